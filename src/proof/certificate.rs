//! A proof as text, and the way from the library into the independent checker.

use std::collections::BTreeSet;
use std::fmt::{self, Write};
use std::str::FromStr;
use std::sync::Mutex;

use super::check::{self, Position, Stopped};
use super::job::{Job, unreadable};
use super::sample;
use crate::control::{Control, Event};
use crate::cube::{Cube, Sequence};
use crate::error::{Error, ErrorKind, Result};
use crate::platform;
use crate::solve::Solver;

/// The most cosets of K that a check may list. So many would take it most of a day.
const MOST_LISTED: u64 = 1 << 27;

/// A claim that no position needs more than so many moves, and the cosets whose bounds show it. It
/// displays and parses as the text of a certificate file.
pub struct Certificate {
    pub(super) text: String,
    parsed: check::Certificate,
    cosets: Vec<Job>,
}

/// Runs a part of the checker on the solver's threads.
fn checking<T: Send>(
    memory: u64,
    solver: &Solver,
    control: &Control,
    check: impl FnOnce(check::Report<'_>) -> Result<T, Stopped> + Send,
) -> Result<T> {
    solver.runtime.check_room(memory, "checking a certificate")?;
    let report = |share| {
        control.report(Event::Proving { stage: "checking", share });
        control.check().map_err(|_| Stopped::OnRequest)
    };
    solver.runtime.in_parallel(|| Ok(check(&report)))?.map_err(|stopped| match stopped {
        Stopped::OnRequest => Error::new(ErrorKind::Cancelled, "stopped on request"),
        Stopped::TooMany if most_listed(solver) < MOST_LISTED => Error::new(
            ErrorKind::Memory,
            "these cosets leave too much uncovered to check in this memory",
        ),
        Stopped::TooMany => Error::new(
            ErrorKind::TooLarge,
            format!(
                "these cosets leave too much to check: over {MOST_LISTED} cosets of K are open"
            ),
        ),
    })
}

fn most_listed(solver: &Solver) -> u64 {
    let room = solver.runtime.room().saturating_sub(check::MEMORY_WITH_INVERSES);
    MOST_LISTED.min(room / check::MEMORY_A_COSET)
}

fn cube(position: Option<Position>) -> Result<Option<Cube>> {
    position.map(|position| position.reid().parse()).transpose()
}

impl Certificate {
    /// It has version 2 if it is given `positions`, even none, each as the moves that make it.
    pub(super) fn new(
        claim: u8,
        cosets: impl IntoIterator<Item = Job>,
        positions: Option<&[Sequence]>,
    ) -> Self {
        let version = if positions.is_some() { 2 } else { 1 };
        let mut text = format!("superflip certificate {version}\nclaim {claim}\n");
        cosets.into_iter().for_each(|job| _ = writeln!(text, "{job}"));
        positions.into_iter().flatten().for_each(|moves| _ = writeln!(text, "position {moves}"));
        Self::from_text(text).expect("jobs and moves display as the checker reads them")
    }

    /// The same claim and cosets, with these positions.
    pub(super) fn with_positions(self, positions: &[Sequence]) -> Self {
        drop(self.text);
        Self::new(self.parsed.claim, self.cosets, Some(positions))
    }

    pub(super) fn from_text(text: String) -> Result<Self> {
        // The cosets that are sampled and solved again are just those that the checker trusts.
        let mut cosets = Vec::new();
        let mut trusted = |bound, moves: &[&str]| {
            Job::new(bound, moves).map(|job| cosets.push(job)).map_err(|error| error.to_string())
        };
        let parsed = check::Certificate::parse(&text, &mut trusted).map_err(unreadable)?;
        Ok(Self { text, parsed, cosets })
    }

    /// The moves that are claimed to suffice.
    pub fn claim(&self) -> usize {
        self.parsed.claim.into()
    }

    /// The cosets and their bounds. [`sample`](Self::sample) tests them, and [`Job::run`] proves one again.
    pub fn cosets(&self) -> &[Job] {
        &self.cosets
    }

    /// A position that it does not show to be within the claim. If there is none, and the bounds are
    /// true, then so is the claim.
    pub fn uncovered(&self, solver: &Solver, control: &Control) -> Result<Option<Cube>> {
        if self.parsed.version == 1 {
            let check = |report: check::Report<'_>| check::three_views(&self.parsed, report);
            return cube(checking(check::MEMORY, solver, control, check)?);
        }
        cube(self.leftover(&|leftover| self.parsed.lists(leftover), solver, control)?)
    }

    /// How many positions it lists, if its version allows any.
    #[cfg(feature = "serde")]
    pub(super) fn positions(&self) -> Option<usize> {
        (self.parsed.version > 1).then(|| self.parsed.listed())
    }

    pub(super) fn lists(&self, position: &Position) -> bool {
        self.parsed.lists(position)
    }

    /// The positions that it would have to list, in order, unless they are more than `most`.
    pub(super) fn leftovers(
        &self,
        most: usize,
        solver: &Solver,
        control: &Control,
    ) -> Result<Option<BTreeSet<Position>>> {
        let found = Mutex::new(BTreeSet::new());
        let keep = |leftover: &Position| {
            let (least, mut found) = (leftover.least_image(), found.lock().expect("no panic"));
            found.insert(least);
            found.len() <= most
        };
        let one_too_many = self.leftover(&keep, solver, control)?;
        Ok(one_too_many.is_none().then(|| found.into_inner().expect("no panic")))
    }

    /// A position that is uncovered in all six views, even if each coset stands for all its twists.
    pub(super) fn uncovered_by_edges(
        &self,
        solver: &Solver,
        control: &Control,
    ) -> Result<Option<Cube>> {
        let check = |report: check::Report<'_>| check::edge_classes(&self.parsed, report);
        cube(checking(check::MEMORY, solver, control, check)?)
    }

    fn leftover(
        &self,
        is_listed: &(dyn Fn(&Position) -> bool + Sync),
        solver: &Solver,
        control: &Control,
    ) -> Result<Option<Position>> {
        let most = most_listed(solver) as usize;
        let check =
            |report: check::Report<'_>| check::leftover(&self.parsed, is_listed, most, report);
        let (unlisted, survivors) = checking(check::MEMORY_WITH_INVERSES, solver, control, check)?;
        if unlisted.is_none() {
            control.note(format!("cleared {survivors} survivors, about one for each 96 images"));
        }
        Ok(unlisted)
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
        Self::from_text(text.to_owned())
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
