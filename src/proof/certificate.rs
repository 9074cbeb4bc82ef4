//! A proof as text, and the way from the library into the independent checker.

use std::fmt::{self, Write};
use std::str::FromStr;

use super::check::{self, Leftovers, Position, Stopped};
use super::job::{Job, unreadable};
use super::sample;
use crate::control::{Control, Event};
use crate::coset::leftovers;
use crate::cube::Cube;
use crate::error::{Error, ErrorKind, Result};
use crate::platform;
use crate::solve::Solver;

/// The most cosets of K that a check may list. So many would take it hours.
const MOST_LISTED: u64 = 1 << 27;
/// So many leftovers are solved at a time.
const LEFTOVERS_AT_ONCE: usize = 1 << 16;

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
        Stopped::TooMany if most_listed(memory, solver) < MOST_LISTED => Error::new(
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

/// The cosets of K that there is room for, beside so much other `memory`.
fn most_listed(memory: u64, solver: &Solver) -> u64 {
    MOST_LISTED.min(solver.runtime.room().saturating_sub(memory) / check::MEMORY_A_COSET)
}

fn cube(position: Option<Position>) -> Result<Option<Cube>> {
    position.map(|position| position.reid().parse()).transpose()
}

impl Certificate {
    /// It has version 2 if it is given a number of `leftovers`, even 0.
    pub(super) fn new(
        claim: u8,
        cosets: impl IntoIterator<Item = Job>,
        leftovers: Option<usize>,
    ) -> Self {
        let mut text = match leftovers {
            None => format!("superflip certificate 1\nclaim {claim}\n"),
            Some(count) => format!("superflip certificate 2\nclaim {claim}\nleftovers {count}\n"),
        };
        cosets.into_iter().for_each(|job| _ = writeln!(text, "{job}"));
        Self::from_text(text).expect("jobs display as the checker reads them")
    }

    /// The same claim and cosets, with so many leftovers.
    pub(super) fn with_leftovers(self, count: usize) -> Self {
        drop(self.text);
        Self::new(self.parsed.claim, self.cosets, Some(count))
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
        let Some(allowed) = self.leftovers() else {
            let check = |report: check::Report<'_>| check::three_views(&self.parsed, report);
            return cube(checking(check::MEMORY, solver, control, check)?);
        };
        cube(self.solve_leftovers(allowed, solver, control)?.err())
    }

    /// How many leftovers it may have, if its version allows any.
    pub(super) fn leftovers(&self) -> Option<usize> {
        (self.parsed.version > 1).then_some(self.parsed.leftovers as usize)
    }

    /// Solves every leftover within the claim, and returns how many there are up to their images. Or else it
    /// returns one that cannot be solved so, or one that is more than `allowed`.
    pub(super) fn solve_leftovers(
        &self,
        allowed: usize,
        solver: &Solver,
        control: &Control,
    ) -> Result<Result<usize, Position>> {
        let memory = check::memory_with_inverses(allowed, solver.threads());
        let most = most_listed(memory, solver) as usize;
        let check =
            |report: check::Report<'_>| check::leftovers(&self.parsed, allowed, most, report);
        let (all, survivors) = match checking(memory, solver, control, check)? {
            Leftovers::All(all, survivors) => (all, survivors),
            Leftovers::TooMany(leftover) => return Ok(Err(leftover)),
        };
        let (count, mut rest) = (all.len(), all.into_iter());
        let (stage, quiet) = (&format!("solving {count} leftovers"), &control.only_about_tables());
        for done in (0..count).step_by(LEFTOVERS_AT_ONCE) {
            control.report(Event::Proving { stage, share: done as f64 / count as f64 });
            let positions = Vec::from_iter(rest.by_ref().take(LEFTOVERS_AT_ONCE));
            let cubes = positions.iter().map(|position| position.reid().parse());
            let cubes = cubes.collect::<Result<Vec<Cube>>>()?;
            let solved = leftovers::decide(solver, &cubes, (self.claim(), 1), quiet)?.within;
            // The solver is not trusted: the checker replays a solution for each of its own positions.
            let mut solutions = solved.iter().map(|leftover| leftover.solution.to_string());
            for position in positions {
                let accepts = |moves: String| self.parsed.accepts_solution(&position, &moves);
                if !solutions.next().is_some_and(accepts) {
                    return Ok(Err(position));
                }
            }
        }
        control.note(format!(
            "met {survivors} survivors, and solved the {count} that no neighbour clears"
        ));
        Ok(Ok(count))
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
