//! All the checks of a certificate file, and what they showed.
//!
//! The checker proves that the bounds imply the claim. The bounds themselves are sampled, and on request
//! proved again. What is left is trusted, and the verdict says so.

use std::fmt;
use std::path::Path;

use serde::Serialize;

use super::folder::Folder;
use super::job::read_list;
use super::ledger::Ledger;
use super::sample::shuffled;
use super::{Certificate, Job};
use crate::control::{Control, Event};
use crate::coset::CosetSolver;
use crate::error::{Error, ErrorKind, Result};
use crate::notation::Picture;
use crate::platform::{self, files};
use crate::solve::Solver;

/// The options of `prove check`.
pub struct CheckRequest<'a> {
    /// The file to check.
    pub certificate: &'a Path,
    /// By default, the one beside the certificate, if there is one.
    pub ledger: Option<&'a Path>,
    /// How many random positions to solve.
    pub samples: usize,
    /// How many cosets to solve again.
    pub recompute: usize,
}

/// `docs/proof.md` describes the fields.
#[derive(Default, Serialize)]
pub struct Verdict {
    bound: usize,
    cosets: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    leftovers: Option<usize>,
    covered: bool,
    sampled: usize,
    recomputed: usize,
    matched: usize,
    trusted: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    uncovered: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    refuted: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    beyond: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    mismatch: Option<String>,
}

impl CheckRequest<'_> {
    /// The certificate, and the ledger if reruns will need it.
    pub fn open(&self, solver: &Solver) -> Result<Check> {
        let missing = |path: &Path| {
            Error::new(
                ErrorKind::Io,
                format!("cannot read {}: there is no such file", path.display()),
            )
        };
        let text = read_list(self.certificate, &solver.runtime)?
            .ok_or_else(|| missing(self.certificate))?;
        let in_file = |error: Error| {
            Error::new(error.kind(), format!("{}: {error}", self.certificate.display()))
        };
        let certificate = Certificate::from_text(text).map_err(in_file)?;
        let path = match self.ledger {
            Some(path) if !files::exists(path) => return Err(missing(path)),
            Some(path) => path.to_owned(),
            None => Folder(self.certificate.with_file_name("")).ledger(),
        };
        let ledger = if self.recompute > 0 {
            Ledger::open(path, &solver.runtime)?
        } else {
            Ledger::new(path)
        };
        Ok(Check { certificate, ledger, samples: self.samples, recompute: self.recompute })
    }
}

pub struct Check {
    certificate: Certificate,
    ledger: Ledger,
    samples: usize,
    recompute: usize,
}

impl Check {
    pub fn run(&self, solver: &Solver, control: &Control) -> Result<Verdict> {
        let (certificate, cosets) = (&self.certificate, self.certificate.cosets().len());
        let uncovered =
            certificate.uncovered(solver, control)?.map(|cube| cube.picture(Picture::Facelets));
        let (bound, covered) = (certificate.claim(), uncovered.is_none());
        let mut verdict =
            Verdict { bound, cosets, covered, uncovered, trusted: cosets, ..Verdict::default() };
        verdict.leftovers = certificate.leftovers();
        if !covered {
            return Ok(verdict);
        }
        if let Some((job, cube)) = certificate.sample(self.samples, solver, control)? {
            let (refuted, beyond) = (Some(job.to_string()), Some(cube.picture(Picture::Facelets)));
            return Ok(Verdict { refuted, beyond, ..verdict });
        }
        verdict.sampled = self.samples;
        // The seed comes from the system, so no certificate can foresee the draw.
        let mut jobs = shuffled(certificate.cosets(), platform::random()?, |_| ());
        jobs.truncate(self.recompute);
        let (mut solver, stage) =
            (CosetSolver::new(solver), &format!("solving {} cosets again", jobs.len()));
        for job in &jobs {
            control.report(Event::Proving {
                stage,
                share: verdict.recomputed as f64 / jobs.len() as f64,
            });
            self.recompute(job, &mut solver, &mut verdict, control)?;
            if !verdict.is_accepted() {
                break;
            }
        }
        Ok(verdict)
    }

    fn recompute(
        &self,
        job: &Job,
        solver: &mut CosetSolver<'_>,
        verdict: &mut Verdict,
        control: &Control,
    ) -> Result<()> {
        // The counts depend on a run's goal and strategy, so this repeats the run of the ledger.
        let mut records = self.ledger.of(job.coset())?;
        records.retain(|record| record.proved.moves == job.moves && record.has_known_strategy());
        let rerun = match records.iter().find(|record| record.proved.bound <= job.bound) {
            Some(record) => record.repeat(solver, control)?,
            None => job.run(solver, control)?,
        };
        let earlier = records.iter().find(|record| record.repeats(&rerun));
        if let Some(earlier) = earlier.filter(|earlier| earlier.contradicts(&rerun)) {
            verdict.mismatch = Some(format!("{earlier}\n{rerun}"));
            return Ok(());
        }
        if rerun.proved.bound > job.bound {
            verdict.refuted = Some(job.to_string());
            return Ok(());
        }
        verdict.matched += usize::from(earlier.is_some());
        (verdict.recomputed, verdict.trusted) = (verdict.recomputed + 1, verdict.trusted - 1);
        Ok(())
    }
}

impl Verdict {
    pub fn is_accepted(&self) -> bool {
        self.covered && self.refuted.is_none() && self.mismatch.is_none()
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { bound, cosets, sampled, recomputed, matched, trusted, .. } = *self;
        if let Some(cube) = &self.uncovered {
            return write!(f, "rejected: these cosets do not show that {bound} moves solve {cube}");
        } else if let Some(runs) = &self.mismatch {
            return write!(
                f,
                "rejected: the ledger's run and the new run of one coset differ:\n{runs}"
            );
        } else if let Some(job) = &self.refuted {
            write!(f, "rejected: the bound of this line is false: {job}")?;
            return self
                .beyond
                .iter()
                .try_for_each(|cube| write!(f, "\nthis position of its coset needs more: {cube}"));
        }
        writeln!(
            f,
            "verified: if the bounds of these {cosets} cosets are true, every position needs at most {bound} moves"
        )?;
        writeln!(
            f,
            "sampled: {sampled} random positions of those cosets were solved within their bounds"
        )?;
        writeln!(
            f,
            "recomputed: {recomputed} of those bounds, of which {matched} were compared with a ledger's counts"
        )?;
        match trusted {
            0 => write!(f, "taken on trust: the coset solver, which proved them both times"),
            _ => write!(
                f,
                "taken on trust: the other {trusted}, and the coset solver; --recompute all solves them again"
            ),
        }
    }
}
