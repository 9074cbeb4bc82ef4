//! A proof as text, and the way from the library into the independent checker.

use std::fmt::{self, Write};
use std::str::FromStr;

use super::job::{Job, unreadable};
use super::{check, sample};
use crate::control::{Control, Event};
use crate::cube::Cube;
use crate::error::{Error, ErrorKind, Result};
use crate::platform;
use crate::solve::Solver;

/// A claim that no position needs more than so many moves, and the cosets whose bounds show it. It
/// displays and parses as the text of a certificate file.
pub struct Certificate {
    text: String,
    parsed: check::Certificate,
    cosets: Vec<Job>,
}

impl Certificate {
    pub(super) fn new(claim: u8, cosets: &[Job]) -> Result<Self> {
        let mut text = format!("superflip certificate 1\nclaim {claim}\n");
        cosets.iter().for_each(|job| _ = writeln!(text, "{job}"));
        text.parse()
    }

    /// The moves that are claimed to suffice.
    pub fn claim(&self) -> usize {
        self.parsed.claim.into()
    }

    /// The cosets and their bounds. [`sample`](Self::sample) tests them, and [`Job::run`] proves one again.
    pub fn cosets(&self) -> &[Job] {
        &self.cosets
    }

    /// A position that these bounds do not cover. If there is none, and the bounds are true, then so
    /// is the claim.
    pub fn uncovered(&self, solver: &Solver, control: &Control) -> Result<Option<Cube>> {
        solver.runtime.check_room(check::MEMORY, "checking a certificate")?;
        let go_on = |share| {
            control.report(Event::Proving { stage: "checking", share });
            !control.is_cancelled()
        };
        let verdict = solver.runtime.in_parallel(|| Ok(check::uncovered(&self.parsed, &go_on)))?;
        let stopped = |_| Error::new(ErrorKind::Cancelled, "stopped on request");
        verdict.map_err(stopped)?.map(|position| position.parse()).transpose()
    }

    /// Draws so many random positions from the cosets, and solves each within its coset's bound. It returns
    /// a coset whose bound is false, with a position that is proved to need more, if it meets one.
    ///
    /// This shares no bitmap with the coset solver, so it is a second witness. It cannot prove a bound:
    /// one of 19 may be false for too few positions to be met.
    pub fn sample(
        &self,
        samples: usize,
        solver: &Solver,
        control: &Control,
    ) -> Result<Option<(&Job, Cube)>> {
        sample::refutation(&self.cosets, samples, platform::random()?, solver, control)
    }
}

impl FromStr for Certificate {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let parsed = check::Certificate::parse(text).map_err(unreadable)?;
        let job = |coset: &check::Bounded| format!("{} {}", coset.bound, coset.moves).parse();
        let cosets = parsed.cosets.iter().map(job).collect::<Result<_>>()?;
        Ok(Self { text: text.to_owned(), parsed, cosets })
    }
}

impl fmt::Display for Certificate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl fmt::Debug for Certificate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Certificate").field("claim", &self.claim()).finish_non_exhaustive()
    }
}
