//! A proof under way: listing its jobs, recording their results, and the loop that does it all.

use std::fmt;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::axes::Axes;
use super::bounds::Bounds;
use super::coset_graph::CosetGraph;
use super::folder::Folder;
use super::job::{Job, Record};
use super::ledger::Ledger;
use super::plan::Plan;
use super::{Certificate, Elimination, cost};
use crate::control::{Control, Event};
use crate::coord::h_cosets::COUNT;
use crate::coset::CosetSolver;
use crate::cube::GODS_NUMBER;
use crate::error::{Error, ErrorKind, Result};
use crate::platform::{PartialFile, files};
use crate::pruning::exact;
use crate::solve::Solver;

/// Some positions need 20 moves. Every coset is within 12 moves of H, so a bound of 20 for H alone
/// proves 32.
const CLAIMS: RangeInclusive<u8> = GODS_NUMBER as u8..=GODS_NUMBER as u8 + 12;

/// Proves that so many moves solve every position, in a folder that keeps all finished work.
///
/// [`run`](Self::run) does everything. To spread the work over machines, send out the
/// [`jobs`](Self::jobs), [run](Job::run) them there, and [`record`](Self::record) what comes back.
pub struct Prover<'a> {
    /// Which cosets new plans do not try to cover.
    pub elimination: Elimination,
    solver: &'a Solver,
    folder: Folder,
    ledger: Ledger,
}

/// How far the proofs in a folder have come.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Standing {
    /// The cosets in the ledger.
    pub cosets: usize,
    /// The time that they took, times their threads.
    pub core_time: Duration,
    /// The least number of moves that they show to suffice.
    pub proved: Option<usize>,
    /// The lowest claim that has a plan.
    pub claim: Option<usize>,
    /// The share of all cosets that are within that claim. A proof is complete a little before it is
    /// 1, since a position needs only one of its three cosets.
    pub covered: f64,
    /// The cosets that the claim still needs. Below 25 it is a projection.
    pub remaining: u64,
    /// The time for those, at the rate of the latest records.
    pub time_left: Duration,
}

fn claim_of(moves: usize) -> Result<u8> {
    u8::try_from(moves).ok().filter(|claim| CLAIMS.contains(claim)).ok_or_else(|| {
        let (least, most) = CLAIMS.into_inner();
        let message =
            format!("the bound must be from {least}, which some positions need, to {most}");
        Error::new(ErrorKind::Usage, message)
    })
}

impl<'a> Prover<'a> {
    /// Reads the folder's ledger, if it has one. The folder is made when there is something to keep.
    pub fn open(solver: &'a Solver, folder: impl Into<PathBuf>) -> Result<Self> {
        let folder = Folder(folder.into());
        let ledger = Ledger::open(folder.ledger(), &solver.runtime)?;
        Ok(Self { elimination: Elimination::None, solver, folder, ledger })
    }

    /// The next cosets to solve for a claim. There are none once the ledger is enough for it.
    pub fn jobs(&mut self, claim: usize, control: &Control) -> Result<Vec<Job>> {
        let plan = self.plan(claim_of(claim)?, control)?;
        Ok(self.pending(&plan).cloned().collect())
    }

    /// Adds the results that are new to the ledger, on the disk. If two runs of one job and strategy
    /// differ, among these or with the ledger, that is an error and none is added.
    pub fn record(&mut self, records: &[Record]) -> Result<()> {
        self.folder.create()?;
        self.ledger.add(records).map(drop)
    }

    /// Records all that another ledger file has, and returns how much of it was new.
    pub fn merge(&mut self, ledger: &Path) -> Result<usize> {
        let other = Ledger::open(ledger.to_owned(), &self.solver.runtime)?;
        if !files::exists(ledger) {
            return Err(Error::new(ErrorKind::Io, format!("{} does not exist", ledger.display())));
        }
        self.folder.create()?;
        self.ledger.add(&other.records)
    }

    /// Solves cosets until the claim is proved, checks the certificate, and writes it to the file
    /// `CLAIM.txt`. Processes that run in one folder share the work.
    pub fn run(&mut self, claim: usize, control: &Control) -> Result<Certificate> {
        let claim = claim_of(claim)?;
        let (cosets, (_, seconds)) = (cost::cosets(claim), cost::best_bound(claim));
        control.note(format!(
            "from nothing, {claim} is projected to take {cosets} cosets and {:.2} core-hours",
            cosets as f64 * seconds / 3600.0
        ));
        loop {
            let plan = self.plan(claim, control)?;
            let jobs = Vec::from_iter(self.pending(&plan).cloned());
            if jobs.is_empty() {
                return self.certify(claim, &plan, control);
            }
            self.solve(jobs, control)?;
        }
    }

    /// Works out what the ledger proves, which takes some seconds.
    pub fn standing(&mut self, control: &Control) -> Result<Standing> {
        self.ledger.refresh()?;
        let (records, runtime) = (&self.ledger.records, &self.solver.runtime);
        let claim = CLAIMS.into_iter().find(|&claim| self.folder.plan(claim).exists());
        let plan =
            claim.map_or(Ok(None), |claim| self.folder.read_plan(claim, &self.solver.runtime))?;
        if records.is_empty() && plan.is_none() {
            let message = format!("there is no proof in {}", self.folder.0.display());
            return Err(Error::new(ErrorKind::Usage, message));
        }
        runtime.check_room(2 * exact::memory(COUNT as u64), "the graph of cosets")?;
        let (proved, covered) = runtime.in_parallel(|| {
            let graph = CosetGraph::new(runtime.simd);
            let solved = Vec::from_iter(records.iter().map(|record| record.proved.vertex()));
            let (known, axes) =
                (Bounds::new(&graph, &solved, *CLAIMS.end(), control)?, Axes::new(&graph));
            let mut proved = None;
            for claim in CLAIMS.rev() {
                if axes.has_uncovered_position(&known.uncovered(claim), control)? {
                    break;
                }
                proved = Some(claim.into());
            }
            Ok((proved, claim.map_or(0.0, |claim| 1.0 - known.uncovered(claim).share())))
        })?;
        let remaining = plan.map_or(0, |plan| {
            let pending = self.pending(&plan).count() as u64;
            let unsolved =
                (plan.jobs.len() as u64 + plan.others).saturating_sub(records.len() as u64);
            if plan.others == 0 { pending } else { unsolved }
        });
        let latest = &records[records.len().saturating_sub(100)..];
        let each = match latest.len() {
            0 => claim.map_or(0.0, |claim| cost::best_bound(claim).1 / runtime.threads as f64),
            count => latest.iter().map(|record| record.seconds).sum::<f64>() / count as f64,
        };
        let time = |seconds| Duration::try_from_secs_f64(seconds).unwrap_or_default();
        Ok(Standing {
            cosets: records.len(),
            core_time: time(records.iter().map(|run| run.seconds * run.threads as f64).sum()),
            proved,
            claim: claim.map(usize::from),
            covered,
            remaining,
            time_left: time(each * remaining as f64),
        })
    }

    fn pending<'p>(&'p self, plan: &'p Plan) -> impl Iterator<Item = &'p Job> {
        plan.jobs.iter().filter(|job| !self.ledger.has_run(job))
    }

    /// The stored plan, while it has work left or proves the claim; else a new one.
    fn plan(&mut self, claim: u8, control: &Control) -> Result<Plan> {
        self.folder.create()?;
        let _lock = loop {
            match self.folder.try_lock(None)? {
                Some(lock) => break lock,
                None => control.wait()?,
            }
        };
        self.ledger.refresh()?;
        if let Some(plan) = self.folder.read_plan(claim, &self.solver.runtime)?
            && (self.pending(&plan).next().is_some() || self.proved(&plan).is_some())
        {
            return Ok(plan);
        }
        let (records, runtime) = (&self.ledger.records, &self.solver.runtime);
        let plan = Plan::new(records, claim, self.elimination, runtime, control)?;
        PartialFile::replace(&self.folder.plan(claim), &plan.to_string())?;
        Ok(plan)
    }

    /// The ledger's bounds for a whole plan, if none is above what was planned.
    fn proved(&self, plan: &Plan) -> Option<Vec<Job>> {
        let proved = |job: &Job| {
            let bounds = self.ledger.of(&job.moves).map(|record| &record.proved);
            bounds.min_by_key(|proved| proved.bound).filter(|best| best.bound <= job.bound).cloned()
        };
        plan.jobs.iter().map(proved).collect::<Option<_>>().filter(|_| plan.others == 0)
    }

    fn solve(&mut self, mut jobs: Vec<Job>, control: &Control) -> Result<()> {
        let (mut solver, count) = (CosetSolver::new(self.solver), jobs.len());
        let stage = &format!("solving {count} cosets");
        loop {
            self.ledger.refresh()?;
            jobs.retain(|job| !self.ledger.has_run(job));
            control.report(Event::Proving { stage, share: 1.0 - jobs.len() as f64 / count as f64 });
            let lock = |job| Some((job, self.folder.try_lock(Some(job)).transpose()?));
            match jobs.iter().find_map(lock) {
                Some((job, lock)) => {
                    let _lock = lock?;
                    self.record(&[job.run(&mut solver, control)?])?;
                }
                None if jobs.is_empty() => return Ok(()),
                None => control.wait()?,
            }
        }
    }

    fn certify(&self, claim: u8, plan: &Plan, control: &Control) -> Result<Certificate> {
        let certificate = Certificate::new(claim, &self.proved(plan).unwrap_or_default())?;
        if certificate.uncovered(self.solver, control)?.is_some() {
            let path = self.folder.plan(claim);
            let message = format!(
                "the checker rejects the cosets of {}; unless that file was edited, please report this",
                path.display()
            );
            return Err(Error::new(ErrorKind::Internal, message));
        }
        PartialFile::replace(&self.folder.certificate(claim), &certificate.to_string())?;
        Ok(certificate)
    }
}

impl fmt::Debug for Prover<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Prover").field("folder", &self.folder.0).finish_non_exhaustive()
    }
}
