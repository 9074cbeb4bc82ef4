//! What is asked of a coset, and what comes back.

use std::time::Duration;

use super::strategy;
use crate::cube::{Cube, Sequence};

/// What to find out about a coset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CosetGoal {
    /// Count the positions up to [`depth`](CosetOptions::depth), or else until all are reached.
    Counts,
    /// Prove that every position needs at most so many moves, or find one that needs more.
    Bound(usize),
    /// Find the most moves that any position needs.
    Distance,
    /// Find that, and send each position that needs so many as an
    /// [`Event::Farthest`](crate::Event::Farthest).
    Farthest,
}

/// How to solve a coset. The default proves a bound of 20 as fast as it can.
///
/// The same coset and options give the same counts and leftovers on any number of threads and on any
/// code path, for as long as [`CosetReport::strategy`] is the same.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CosetOptions {
    /// What to find out.
    pub goal: CosetGoal,
    /// Count exactly up to this depth.
    pub depth: Option<usize>,
    /// Search every path up to this depth and none beyond, whatever else is asked.
    pub search_depth: Option<usize>,
    /// Use the coset's symmetries: of the paths that they map to one another, search only one, and
    /// record the images of the position that it solves. Where a leftover's solution is not reported, solve
    /// only one of its images.
    pub symmetry: bool,
    /// Shorten the search in two ways. It leaves out the paths that end in a move of H, since the
    /// prepass reaches the same positions. And it reads the last seven moves of the other paths from
    /// a table, instead of searching for them.
    pub cuts: bool,
    /// Shorten the prepass in three ways. While few positions are reached, they are kept in lists,
    /// not in the bitmap. The last two prepasses only list the few positions that they miss. And the moves
    /// share their work: turns of U and D, for example, are plain unions of parts of the bitmap.
    pub skips: bool,
    /// Count with the plain reference solver, which holds a few million positions.
    pub reference: bool,
    /// The version of the strategy. Only a check of a ledger asks for an earlier one.
    pub(crate) strategy: u32,
}

impl Default for CosetOptions {
    fn default() -> Self {
        Self {
            goal: CosetGoal::Bound(20),
            depth: None,
            search_depth: None,
            symmetry: true,
            cuts: true,
            skips: true,
            reference: false,
            strategy: strategy::VERSION,
        }
    }
}

/// The positions first reached at one depth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Level {
    /// The number of moves.
    pub depth: usize,
    /// How many positions.
    pub count: u64,
    /// Whether these are exactly the positions that need so many moves. If not, some may have shorter
    /// solutions that were not searched, and some that need so many may be missing.
    pub exact: bool,
}

/// A position that was solved on its own.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Leftover {
    /// The position.
    pub cube: Cube,
    /// A solution, which has been checked by applying it to the position.
    pub solution: Sequence,
}

/// What was shown about a coset.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CosetReport {
    /// The counts, from depth 0.
    pub levels: Vec<Level>,
    /// It is proved that no position needs more moves than this.
    pub bound: Option<usize>,
    /// Whether it is proved that some position needs as many as [`bound`](Self::bound).
    pub exact: bool,
    /// The positions that the levels did not reach, as far as they were solved.
    pub leftovers: Vec<Leftover>,
    /// A position that is proved to need more than the bound that was asked for.
    pub beyond: Option<Cube>,
    /// The time taken, without loading or building tables.
    pub time: Duration,
    /// The version of the rules that choose how far to search.
    pub strategy: u32,
}
