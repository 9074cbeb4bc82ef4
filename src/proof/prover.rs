//! A proof under way: listing its jobs, recording their results, and the loop that does it all.

use std::fmt;
use std::ops::{Range, RangeInclusive};
use std::path::{Path, PathBuf};
use std::time::Duration;

use rayon::prelude::*;

use super::folder::{Folder, Work};
use super::job::{Job, Record, read_list};
use super::ledger::Ledger;
use super::plan::Plan;
use super::planner::Planner;
use super::{Certificate, Cover, Elimination, Standing, cost, cover, end_game};
use crate::control::{Control, Event};
use crate::coset::CosetSolver;
use crate::cube::GODS_NUMBER;
use crate::error::{Error, ErrorKind, Result};
use crate::platform::clock::Instant;
use crate::platform::{PartialFile, files};
use crate::solve::Solver;

/// Some positions need 20 moves. Every coset is within 12 moves of H, so a bound of 20 for H alone
/// proves 32.
pub const CLAIMS: RangeInclusive<u8> = GODS_NUMBER as u8..=GODS_NUMBER as u8 + 12;
/// The jobs of the cover for 20 are made so many at a time.
const NUMBERS_AT_ONCE: usize = 1 << 14;
/// The memory for each coset of a certificate, while that is made: its job, its line, and the checker's copy.
const MEMORY_A_LINE: u64 = 130;
const PAUSE: Duration = Duration::from_millis(300);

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
    /// The cover for 20, once it has been needed.
    cover: Option<Cover>,
    /// All its jobs below this number are in the ledger.
    solved_numbers: u64,
}

/// Waits for another process, long enough not to take a core from it.
fn pause(control: &Control) -> Result<()> {
    let start = Instant::now();
    while start.elapsed() < PAUSE {
        control.wait()?;
    }
    Ok(())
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
        let (folder, elimination) = (Folder(folder.into()), Elimination::None);
        let ledger = Ledger::open(folder.ledger(), &solver.runtime)?;
        Ok(Self { elimination, solver, folder, ledger, cover: None, solved_numbers: 0 })
    }

    /// The next cosets to solve for a claim. There are none once the ledger is enough for it.
    ///
    /// It returns once all are chosen, which can take minutes. Meanwhile another `Prover` of the folder can
    /// hand out what is [`planned`](Self::planned).
    pub fn jobs(&mut self, claim: usize, control: &Control) -> Result<Vec<Job>> {
        loop {
            match self.next(claim_of(claim)?, control)? {
                (jobs, true) => return Ok(jobs),
                (_, false) => pause(control)?,
            }
        }
    }

    /// The unsolved cosets that have been chosen for a claim so far. It chooses none.
    pub fn planned(&mut self, claim: usize) -> Result<Vec<Job>> {
        Ok(self.stored_plan(claim_of(claim)?)?.pending(&self.ledger).cloned().collect())
    }

    /// The cover for 20, whose jobs are those of that claim.
    pub fn cover(&mut self, control: &Control) -> Result<&Cover> {
        let cover = self.cover.take().map_or_else(|| Cover::new(self.solver, control), Ok)?;
        Ok(self.cover.insert(cover))
    }

    /// The unsolved jobs of the [`cover`](Self::cover) that have these numbers.
    pub fn numbered(&mut self, numbers: Range<u64>, control: &Control) -> Result<Vec<Job>> {
        let cosets = self.cover(control)?.cosets();
        let plan = self.folder.plan(cover::BOUND);
        if !files::exists(&plan) {
            // The plan only tells `standing` which claim is being worked on.
            self.folder.create()?;
            PartialFile::replace(&plan, &Plan { others: cosets, ..Plan::EMPTY }.to_string())?;
        }
        self.ledger.refresh()?;
        let (cover, ledger) = (self.cover.as_ref().expect("it was just made"), &self.ledger);
        let all = (numbers.start..numbers.end.min(cosets)).map(|number| cover.coset(number));
        let unsolved = all.filter(|&coset| !ledger.has_run(coset, cover::BOUND));
        Ok(unsolved.map(|coset| cover.job(coset)).collect())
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
        self.ledger.merge(&other)
    }

    /// Runs and records those of these jobs that the ledger lacks. Processes that do so in one folder share
    /// the work.
    pub fn solve(&mut self, mut jobs: Vec<Job>, control: &Control) -> Result<()> {
        self.folder.create()?;
        let (mut solver, count) = (CosetSolver::new(self.solver), jobs.len());
        let (stage, mut done) = (&format!("solving {count} cosets"), 0);
        while done < count {
            for job in std::mem::take(&mut jobs) {
                control.check()?;
                control.report(Event::Proving { stage, share: done as f64 / count as f64 });
                let Some(_lock) = self.folder.try_lock(Work::Solving(&job))? else {
                    jobs.push(job);
                    continue;
                };
                self.ledger.refresh()?;
                if !self.ledger.has_run(job.coset(), job.bound) {
                    self.record(&[job.run(&mut solver, control)?])?;
                }
                done += 1;
            }
            if done < count {
                pause(control)?;
            }
        }
        Ok(())
    }

    /// Solves cosets until the claim is proved, checks the certificate, and writes it to the file
    /// `CLAIM.txt`. Processes that run in one folder share the work: one chooses while the others solve.
    pub fn run(&mut self, claim: usize, control: &Control) -> Result<Certificate> {
        let claim = claim_of(claim)?;
        let (cosets, (_, seconds)) = (cost::cosets(claim), cost::best_bound(claim));
        control.note(format!(
            "from nothing, {claim} is projected to take {cosets} cosets and {:.2} core-hours",
            cosets as f64 * seconds / 3600.0
        ));
        loop {
            match self.next(claim, control)? {
                (jobs, _) if !jobs.is_empty() => self.solve(jobs, control)?,
                (_, false) => pause(control)?,
                (_, true) => match self.certify(claim, control)? {
                    Some(certificate) => return Ok(certificate),
                    None => self.solved_numbers = 0,
                },
            }
        }
    }

    /// Works out what the ledger proves, which takes some seconds.
    pub fn standing(&mut self, control: &Control) -> Result<Standing> {
        self.ledger.refresh()?;
        let claim = CLAIMS.into_iter().find(|&claim| self.folder.plan(claim).exists());
        if self.ledger.count() == 0 && claim.is_none() {
            let message = format!("there is no proof in {}", self.folder.0.display());
            return Err(Error::new(ErrorKind::Usage, message));
        }
        let work = claim.map(|claim| Ok((claim, self.remaining(claim, control)?))).transpose()?;
        Standing::new((&self.folder, &self.ledger), work, &self.solver.runtime, control)
    }

    /// How many cosets a claim still needs.
    fn remaining(&mut self, claim: u8, control: &Control) -> Result<u64> {
        let plan = self.stored_plan(claim)?;
        let pending = plan.pending(&self.ledger).count() as u64;
        if plan.is_whole() {
            return Ok(pending);
        } else if claim != cover::BOUND {
            let expected = plan.others.saturating_add(plan.jobs.len() as u64);
            return Ok(expected.saturating_sub(self.ledger.count() as u64).max(pending));
        }
        let numbers = 0..self.cover(control)?.cosets();
        let (cover, ledger) = (self.cover.as_ref().expect("it was just made"), &self.ledger);
        let is_unsolved = |&number: &u64| !ledger.has_run(cover.coset(number), claim);
        let unsolved = || Ok(numbers.into_par_iter().filter(is_unsolved).count() as u64);
        Ok(pending + self.solver.runtime.in_parallel(unsolved)?)
    }

    /// Some jobs to run, and whether choosing is over. If it is and there are none, the ledger is enough.
    fn next(&mut self, claim: u8, control: &Control) -> Result<(Vec<Job>, bool)> {
        self.folder.create()?;
        let lock = self.folder.try_lock(Work::Choosing(claim))?;
        let mut plan = self.stored_plan(claim)?;
        let mut jobs = Vec::from_iter(plan.pending(&self.ledger).cloned());
        if plan.is_whole() {
            return Ok((jobs, true));
        } else if claim == cover::BOUND {
            drop(lock);
            while jobs.is_empty() && self.solved_numbers < self.cover(control)?.cosets() {
                let numbers = self.solved_numbers..self.solved_numbers + NUMBERS_AT_ONCE as u64;
                jobs = self.numbered(numbers.clone(), control)?;
                self.solved_numbers = if jobs.is_empty() { numbers.end } else { numbers.start };
            }
            return Ok((jobs, true));
        } else if lock.is_none() {
            return Ok((jobs, false));
        }
        let Self { elimination, ref ledger, ref folder, .. } = *self;
        let publish = |plan: &Plan| PartialFile::replace(&folder.plan(claim), &plan.to_string());
        let planner =
            Planner { claim, elimination, ledger, runtime: &self.solver.runtime, control };
        plan = planner.plan(jobs, publish)?;
        publish(&plan)?;
        Ok((plan.pending(ledger).cloned().collect(), true))
    }

    /// The plan in the folder, unless it has been run and some of its bounds proved false.
    fn stored_plan(&mut self, claim: u8) -> Result<Plan> {
        self.ledger.refresh()?;
        let is_of_use = |plan: &Plan| {
            !plan.is_whole()
                || plan.pending(&self.ledger).next().is_some()
                || plan.proved(&self.ledger).is_some()
        };
        Ok(self
            .folder
            .read_plan(claim, &self.solver.runtime)?
            .filter(is_of_use)
            .unwrap_or(Plan::EMPTY))
    }

    /// What the ledger's own lines say of all the cosets of a claim, unless it lacks some.
    fn solved_cosets(&mut self, claim: u8, control: &Control) -> Result<Option<Vec<Job>>> {
        let plan = self.stored_plan(claim)?;
        let offsets = if plan.is_whole() || claim != cover::BOUND {
            plan.proved(&self.ledger).filter(|_| plan.is_whole())
        } else {
            let count = self.cover(control)?.cosets();
            self.solver.runtime.check_room(count * MEMORY_A_LINE, "the certificate for 20")?;
            let (cover, ledger) = (self.cover.as_ref().expect("it was just made"), &self.ledger);
            let offset = |number| Some(ledger.best(cover.coset(number))?.offset);
            let offsets = || Ok((0..count).into_par_iter().map(offset).collect::<Option<Vec<_>>>());
            let mut offsets = self.solver.runtime.in_parallel(offsets)?;
            offsets.iter_mut().for_each(|offsets| offsets.sort_unstable());
            offsets
        };
        offsets.map(|offsets| self.ledger.proved(&offsets)).transpose()
    }

    /// It gives None if the plan was changed meanwhile, so that there is more to solve.
    fn certify(&mut self, claim: u8, control: &Control) -> Result<Option<Certificate>> {
        let (path, start) = (self.folder.certificate(claim), Instant::now());
        let _lock = loop {
            match self.folder.try_lock(Work::Checking(claim))? {
                Some(lock) => break lock,
                None => pause(control)?,
            }
        };
        // The check can take many minutes, so a process that waited for another's takes what that wrote.
        let is_new =
            start.elapsed() >= PAUSE && files::age(&path).is_some_and(|age| age < start.elapsed());
        let Some(cosets) = self.solved_cosets(claim, control)? else { return Ok(None) };
        if is_new
            && let Some(text) = read_list(&path, &self.solver.runtime)?
            && let Ok(theirs) = Certificate::from_text(text)
            && (theirs.claim(), theirs.cosets()) == (claim.into(), &cosets)
        {
            return Ok(Some(theirs));
        }
        let finished =
            end_game::finish(Certificate::new(claim, cosets, None), self.solver, control)?;
        let certificate = finished.ok_or_else(|| {
            let message = format!(
                "the cosets of {} leave too many positions uncovered; add some to that file, or delete it \
                 if it was edited",
                self.folder.plan(claim).display()
            );
            Error::new(ErrorKind::Internal, message)
        })?;
        PartialFile::replace(&path, &certificate.text)?;
        Ok(Some(certificate))
    }
}

impl fmt::Debug for Prover<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Prover").field("folder", &self.folder.0).finish_non_exhaustive()
    }
}
