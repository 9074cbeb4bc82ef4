//! The last four moves of every path into H, by the coset that they start from.
//!
//! So near H a node has seldom more than one move to make, so the search would end in long thin chains. This
//! hash table lists them outright, and one lookup replaces four nodes.
//!
//! The `long_endings` have seven moves, and are reduced by symmetry and stored. This table is made in a
//! moment, and lists the endings of a coset in the order in which a depth-first search would find them.
//!
//! The last move is a quarter turn of R, F, L or B. Turning that face the other way also ends in H, and comes
//! next in the order, so only the clockwise turn is listed.

use super::phase_one::{FOLLOWERS, LAST_MOVES};
use crate::cube::{Cube, Move, MoveSet};
use crate::pruning::bloom::word;
use crate::search::depth_first::NO_MOVE;
use crate::simd::{Simd, prefetch};

pub const LENGTH: usize = 4;
const BUCKETS: usize = 1 << 14;
const MOVE_BITS: usize = 5 * LENGTH;

/// The [`key`] of its coset, followed by its moves, five bits each.
#[derive(Clone, Copy, Default)]
pub struct Ending(u64);

impl Ending {
    /// Its moves, if it starts from the coset with this [`key`] and may follow the move `last`.
    #[inline(always)]
    pub fn moves_after(self, key: u64, last: usize) -> Option<[Move; LENGTH]> {
        let moves: [Move; LENGTH] = std::array::from_fn(|at| {
            Move::from_index((self.0 >> (MOVE_BITS - 5 - 5 * at)) as usize % 32)
        });
        ((self.0 >> MOVE_BITS == key) & FOLLOWERS[last].contains(moves[0])).then_some(moves)
    }
}

/// The flips, the twists and the slots of the slice's edges, side by side. Together they are the coset.
#[inline(always)]
pub fn key<S: Simd>(simd: S, cube: S::Vector) -> u64 {
    let orientations = simd.bits(cube, 4) | simd.bits(cube, 5) << 8;
    u64::from(orientations) << 12 | u64::from(simd.bits(cube, 3) % 4096)
}

/// No flips or twists, and the edges of the slice in the last four slots.
pub const KEY_OF_H: u64 = 0xf00;

pub struct Endings {
    /// Where each bucket starts, and where the last one ends.
    starts: Box<[u16; BUCKETS + 1]>,
    endings: Vec<Ending>,
}

#[inline(always)]
fn bucket(key: u64) -> usize {
    word(key.wrapping_mul(0x9e37_79b9_7f4a_7c15), BUCKETS)
}

/// Lists the endings that have `togo` more moves after some `moves`. Their `inverse` is in the coset that they solve.
fn list<S: Simd>(
    simd: S,
    (moves, inverse): (u64, &Cube),
    last: usize,
    togo: usize,
    found: &mut Vec<Ending>,
) {
    let turns = if togo > 1 { FOLLOWERS[last] } else { LAST_MOVES[last].and(MoveSet::CLOCKWISE) };
    simd.enable(
        #[inline(always)]
        || {
            for turn in turns {
                let (moves, inverse) =
                    (moves << 5 | turn.index() as u64, simd.times(turn.inverse().cube(), inverse));
                match togo {
                    1 => found.push(Ending(key(simd, simd.load(&inverse)) << MOVE_BITS | moves)),
                    _ => list(simd, (moves, &inverse), turn.index(), togo - 1, found),
                }
            }
        },
    );
}

impl Endings {
    pub fn new<S: Simd>(simd: S) -> Self {
        let mut found = Vec::with_capacity(BUCKETS);
        list(simd, (0, &Cube::SOLVED), NO_MOVE, LENGTH, &mut found);
        let (mut starts, mut endings) =
            (bytemuck::zeroed_box::<[u16; BUCKETS + 1]>(), found.clone());
        found.iter().for_each(|ending| starts[bucket(ending.0 >> MOVE_BITS)] += 1);
        (1..=BUCKETS).for_each(|at| starts[at] += starts[at - 1]);
        for ending in found.into_iter().rev() {
            let start = &mut starts[bucket(ending.0 >> MOVE_BITS)];
            *start -= 1;
            endings[usize::from(*start)] = ending;
        }
        Self { starts, endings }
    }

    /// The endings of the coset with this [`key`], among a few others. It starts to read them.
    #[inline(always)]
    pub fn around(&self, key: u64) -> &[Ending] {
        let bucket = bucket(key);
        let endings = &self.endings[self.starts[bucket].into()..self.starts[bucket + 1].into()];
        prefetch(endings, 0);
        endings
    }
}
