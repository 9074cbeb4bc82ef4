//! Every canonical sequence of up to two moves, as the factors of a product.
//!
//! For nodes that skip runs of half turns, a second set has no run, and makes none at its join.
//!
//! They are the same for every cube, so their links are worked out once and kept with the table.

use std::sync::OnceLock;

use arrayvec::ArrayVec;

use super::children::{self, Children};
use super::join_rule::JoinFaces;
use super::prefix_batch::Kind;
use super::product::{Factor, Lefts, Link, Rights};
use super::table::Table;
use crate::coord::k_cosets::CLASSES;
use crate::cube::{Cube, Metric, Move, MoveSet};
use crate::simd::Simd;

/// The most moves in a factor.
pub const MOST_BATCHED: usize = 2;

/// The factors of each kind. Each set is made when it is first needed.
#[derive(Default)]
pub struct MoveFactorCache {
    kinds: [OnceLock<MoveFactors>; Kind::COUNT],
    children: OnceLock<Children>,
}

impl MoveFactorCache {
    pub fn get(&self, simd: impl Simd, table: &Table, kind: Kind) -> &MoveFactors {
        self.kinds[kind.index()].get_or_init(|| MoveFactors::new(simd, table, kind))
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
    fn new(simd: impl Simd, table: &Table, Kind { length, skips_runs }: Kind) -> Self {
        let metric = table.size.metric;
        let mut moves = vec![ArrayVec::<Move, MOST_BATCHED>::new()];
        for _ in 0..length {
            let longer = |moves: ArrayVec<Move, MOST_BATCHED>| {
                let turns = moves.last().map_or(metric.moves(), |&last| metric.after(last, false));
                turns.map(move |turn| moves.iter().copied().chain([turn]).collect())
            };
            moves = moves.into_iter().flat_map(longer).collect();
        }
        let halves = |turns: MoveSet| turns.and(MoveSet::HALF_TURNS).count();
        moves.retain(|moves| !skips_runs || halves(moves.iter().copied().collect()) < 2);
        let factors: Vec<_> = moves.iter().map(|moves| factor(metric, moves)).collect();
        let classes: Vec<u16> = (0..CLASSES as u16).collect();
        let links = |(number, factor): (usize, _)| {
            let mut links = Link::all(simd, &table.cosets, &classes, factor, number);
            if skips_runs && halves(starting(&moves[number])) > 0 {
                links.iter_mut().for_each(|link| link.from += Lefts::BEFORE_HALVES);
            }
            links
        };
        let links: Vec<_> = factors.iter().enumerate().map(links).collect();
        Self { moves, rights: Rights::new(factors, &links) }
    }
}

/// Those of at most two moves that commute to the front.
fn starting(moves: &[Move]) -> MoveSet {
    let axis = moves.first().map_or(MoveSet::NONE, |first| MoveSet::axis(first.face()));
    moves.iter().copied().collect::<MoveSet>().and(axis)
}

/// The factor of at most two moves. It is applied through a symmetry, so nothing here may depend on
/// the order of commuting moves, nor on which way a move turns.
fn factor(metric: Metric, moves: &[Move]) -> Factor {
    let ending = starting(&Vec::from_iter(moves.iter().rev().copied()));
    // A face that could be turned last is not turned again, unless that makes up a half turn.
    let is_whole =
        !metric.splits_half_turns() || matches!(moves, [first, second] if first == second);
    let barred = if is_whole { JoinFaces::of(ending) } else { JoinFaces::NONE };
    let conflicts = JoinFaces::of(starting(moves)).conflicts();
    Factor { cube: Cube::SOLVED.after(moves), conflicts, barred }
}
