//! Every canonical sequence of up to two moves, as the factors of a product.
//!
//! They are the same for every cube, so their links are worked out once and kept with the table.

use std::sync::OnceLock;

use arrayvec::ArrayVec;

use super::children::{self, Children};
use super::join_rule::JoinFaces;
use super::product::{Factor, Link, Rights};
use super::table::Table;
use crate::coord::k_cosets::CLASSES;
use crate::cube::{Cube, Metric, Move, MoveSet};
use crate::simd::Simd;

/// The most moves in a factor.
pub const MOST_BATCHED: usize = 2;

/// The factors of each length. Each set is made when it is first needed.
#[derive(Default)]
pub struct MoveFactorCache {
    lengths: [OnceLock<MoveFactors>; MOST_BATCHED + 1],
    children: OnceLock<Children>,
}

impl MoveFactorCache {
    pub fn get(&self, simd: impl Simd, table: &Table, length: usize) -> &MoveFactors {
        self.lengths[length].get_or_init(|| MoveFactors::new(simd, table, length))
    }

    pub fn children(&self, simd: impl Simd, table: &Table) -> &Children {
        self.children.get_or_init(|| children::all(simd, table))
    }
}

pub struct MoveFactors {
    pub moves: Vec<ArrayVec<Move, MOST_BATCHED>>,
    pub rights: Rights,
}

impl MoveFactors {
    fn new(simd: impl Simd, table: &Table, length: usize) -> Self {
        let metric = table.size.metric;
        let mut moves = vec![ArrayVec::<Move, MOST_BATCHED>::new()];
        for _ in 0..length {
            let longer = |moves: ArrayVec<Move, MOST_BATCHED>| {
                let turns = moves.last().map_or(metric.moves(), |&last| metric.after(last, false));
                turns.map(move |turn| moves.iter().copied().chain([turn]).collect())
            };
            moves = moves.into_iter().flat_map(longer).collect();
        }
        let factors: Vec<_> = moves.iter().map(|moves| factor(metric, moves)).collect();
        let classes: Vec<u16> = (0..CLASSES as u16).collect();
        let links = |(number, factor)| Link::all(simd, &table.cosets, &classes, factor, number);
        let links: Vec<_> = factors.iter().enumerate().map(links).collect();
        Self { moves, rights: Rights::new(factors, &links) }
    }
}

/// The factor of at most two moves. It is applied through a symmetry, so nothing here may depend on
/// the order of commuting moves, nor on which way a move turns.
fn factor(metric: Metric, moves: &[Move]) -> Factor {
    let commuting_with = |other: Option<&Move>| {
        let axis = other.map_or(MoveSet::NONE, |other| MoveSet::axis(other.face()));
        JoinFaces::of(moves.iter().copied().collect::<MoveSet>().and(axis))
    };
    // A face that could be turned last is not turned again, unless that makes up a half turn.
    let is_whole =
        !metric.splits_half_turns() || matches!(moves, [first, second] if first == second);
    let barred = if is_whole { commuting_with(moves.last()) } else { JoinFaces::NONE };
    let conflicts = commuting_with(moves.first()).conflicts();
    Factor { cube: Cube::SOLVED.after(moves), conflicts, barred }
}
