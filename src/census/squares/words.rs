//! Bounding the positions of one coset of Q together: Algorithm 2 of Kunkle and Cooperman (2007).
//!
//! Solving each position alone is slow. But a word that takes `g` to `end` in Q takes every position
//! `q·g` of the coset to `q·end`, whose distance is in the table of Q. So each word is tried on all
//! positions still in doubt, at one product and one lookup each. It settles those for which the word
//! and that distance together are within the bound.
//!
//! The search for words stops when it would cost too much. That is safe, since what it has not
//! settled stays in doubt.

use std::ops::ControlFlow::{self, Break, Continue};

use rustc_hash::FxHashMap;

use crate::census::grid::{Class, Grid};
use crate::census::search::Search;
use crate::control::Control;
use crate::coord::squares::Square;
use crate::cube::{Cube, MoveSet};
use crate::error::Result;
use crate::platform::Reserved;
use crate::solve::{Solver, Squares};

/// The levels up to this one are the pruning table of the search for words.
const RADIUS: u8 = 7;
/// The memory of those levels, and of the table of Q.
const BYTES: u64 = 24 << 20;
/// The nodes that may be made for each position in doubt: far less than the solvers would take.
const NODES_EACH: usize = 2_000;
/// So many products in Q take as long as a node.
const PRODUCTS_A_NODE: usize = 32;

pub struct Words {
    squares: Squares,
    levels: FxHashMap<u64, u8>,
    _memory: Reserved,
}

fn key(Class { row, column }: Class) -> u64 {
    (row as u64) << 32 | column
}

impl Words {
    pub fn new(solver: &Solver, search: &mut Search<'_>, control: &Control) -> Result<Self> {
        solver.runtime.check_room(BYTES, "bounding a coset")?;
        let (memory, mut levels) = (Reserved::new(BYTES), FxHashMap::default());
        let squares = Squares::new(solver, control)?;
        search.reach(RADIUS.into(), control)?;
        levels.reserve(search.levels.iter().map(|level| level.classes as usize).sum());
        for (depth, level) in (0..=RADIUS).zip(&search.levels) {
            level.for_each(|class| _ = levels.insert(key(class), depth))?;
        }
        Ok(Self { squares, levels, _memory: memory })
    }

    /// Of the positions `q·g`, returns those for which no word shows the bound. It tries the words
    /// shortest first, while that is cheap for the positions that are left.
    pub fn sift(
        &self,
        grid: &Grid,
        (unknown, g): (Vec<Square>, &Cube),
        bound: usize,
        control: &Control,
    ) -> Result<Vec<Square>> {
        let mut sieve = Sieve { words: self, grid, control, unknown, nodes: 0 };
        let _ = (0..=bound)
            .try_for_each(|length| sieve.try_words(g, length, MoveSet::ALL, bound - length));
        sieve.unknown.shrink_to_fit();
        control.check().map(|()| sieve.unknown)
    }
}

struct Sieve<'a> {
    words: &'a Words,
    grid: &'a Grid,
    control: &'a Control,
    unknown: Vec<Square>,
    nodes: usize,
}

impl Sieve<'_> {
    /// Tries the words that go on for `left` more moves. Each leaves `spare` moves for the solution
    /// inside Q.
    fn try_words(
        &mut self,
        cube: &Cube,
        left: usize,
        mut moves: MoveSet,
        spare: usize,
    ) -> ControlFlow<()> {
        self.nodes += 1;
        if self.nodes > NODES_EACH * self.unknown.len() || self.control.is_cancelled() {
            return Break(());
        }
        let Words { squares, levels, .. } = self.words;
        match (*levels.get(&key(self.grid.reduce(cube).0)).unwrap_or(&(RADIUS + 1)), left) {
            // The word takes q·g to q·end, which the table solves.
            (0, 0) => {
                let end = Square::of(cube);
                self.nodes += self.unknown.len() / PRODUCTS_A_NODE;
                self.unknown.retain(|&square| squares.distance(square * end) > spare);
                Continue(())
            }
            // A word that goes on from Q does no better than the table, which has shortest solutions.
            (0, _) => Continue(()),
            (least, _) if usize::from(least) > left => Continue(()),
            _ => moves.try_for_each(|turn| {
                self.try_words(&(*cube * *turn.cube()), left - 1, MoveSet::after(turn), spare)
            }),
        }
    }
}
