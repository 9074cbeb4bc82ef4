//! A shortest solution, by all 18 moves, for every position of the square subgroup.
//!
//! The table has 16 bytes for each class, in the order of their first positions: the length of a
//! solution of that position, and then its moves.

use std::sync::OnceLock;

use rayon::prelude::*;

use super::{ShortCubeSolver, Solver};
use crate::control::Control;
use crate::coord::Member;
use crate::coord::squares::Square;
use crate::cube::{Metric, Move, Sequence, Symmetry};
use crate::error::{Error, Result};
use crate::pruning::{Declaration, Progress, TableSpec};
use crate::simd::Path;

const CLASSES: usize = 15_752;
/// Half turns alone solve any position in one move fewer than this.
const ENTRY: usize = 16;

pub struct Squares {
    /// For each position, its class and the symmetry that makes it from the first of the class.
    members: Vec<Member>,
    distances: Vec<u8>,
    /// For each class, a solution of its first position.
    pub solutions: Vec<Sequence>,
}

impl Squares {
    pub fn new(solver: &Solver, control: &Control) -> Result<Self> {
        let (table, members) =
            (SquaresTable::new(solver).obtain(&solver.runtime, control)?, classes().1);
        let solutions = Vec::from_iter(table.chunks(ENTRY).map(|entry| {
            let moves = entry[1..=entry[0].into()].iter();
            Sequence::from_iter(moves.map(|&turn| Move::from_index(turn.into())))
        }));
        let length = |member: &Member| solutions[usize::from(member.class)].len() as u8;
        Ok(Self { distances: members.iter().map(length).collect(), members, solutions })
    }

    #[inline]
    pub fn distance(&self, square: Square) -> usize {
        self.distances[square.index()].into()
    }

    pub fn solution(&self, square: Square) -> Sequence {
        let Member { class, symmetry } = self.members[square.index()];
        symmetry.sequence(&self.solutions[usize::from(class)])
    }
}

/// The first position of each class, and the class of each position.
fn classes() -> (Vec<Square>, Vec<Member>) {
    let (mut firsts, mut members) = (Vec::new(), vec![None; Square::COUNT]);
    for square in Square::all() {
        if members[square.index()].is_none() {
            let (cube, class) = (square.cube(), firsts.len() as u16);
            for symmetry in Symmetry::first(Symmetry::COUNT) {
                let image = Square::of(&symmetry.cube(&cube));
                members[image.index()].get_or_insert(Member { class, symmetry });
            }
            firsts.push(square);
        }
    }
    (firsts, members.into_iter().flatten().collect())
}

pub struct SquaresTable<'a> {
    solver: &'a Solver,
    searcher: OnceLock<ShortCubeSolver<'a>>,
}

impl<'a> SquaresTable<'a> {
    pub fn new(solver: &'a Solver) -> Self {
        Self { solver, searcher: OnceLock::new() }
    }
}

impl Declaration for SquaresTable<'_> {
    fn spec(&self) -> TableSpec {
        let (name, bytes) = ("squares".into(), (CLASSES * ENTRY) as u64);
        TableSpec { name, bytes, scratch: 0, seconds: 10.0, has_file: true }
    }

    fn prepare(&self, control: &Control) -> Result<()> {
        let searcher = self.solver.for_short_cubes(Metric::HalfTurn, 240, control)?;
        self.searcher.get_or_init(|| searcher);
        Ok(())
    }

    fn fill(&self, _: Path, table: &mut [u8], progress: Progress<'_>) -> Result<()> {
        let (searcher, step) =
            (self.searcher.get().expect("it is prepared"), progress.steps(CLASSES));
        table.par_chunks_mut(ENTRY).zip(classes().0).try_for_each(|(entry, first)| {
            let moves = searcher.shortest(&first.cube(), ENTRY - 1, progress.control)?;
            let moves = moves.ok_or_else(|| Error::failed_check(&Sequence::default()))?;
            entry[0] = moves.len() as u8;
            entry[1..].iter_mut().zip(&*moves).for_each(|(byte, turn)| *byte = turn.index() as u8);
            step()
        })
    }
}
