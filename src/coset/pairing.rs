//! A permutation of eight pieces, split into an arrangement of four pairs and a swap for each pair.
//!
//! Pieces 0 and 1 are a pair, then 2 and 3, and so on. The *arrangement* says which pair each slot
//! holds, and a pair's *swap* says which of its two pieces comes first. For example,
//! `1 0 2 4 3 5 6 7` has the arrangement `0 0 1 2 1 2 3 3`, and only pair 0 is swapped. So 8! = 2520
//! × 16. `layout` says why this helps.

use std::collections::HashMap;

use crate::coord::{Coordinate, CornerPermutation, packed_fours};

pub const ARRANGEMENTS: usize = 2520;

pub struct Pairing {
    /// Each arrangement with no swaps. Those that have pair 0 in the same slots are consecutive.
    pub examples: Vec<[u8; 8]>,
    /// A code is the sum of an entry for the first four slots and one for the last four. Two such
    /// tables are small enough to stay in the cache.
    halves: Box<[[u16; 4096]; 2]>,
}

impl Pairing {
    pub fn new() -> Self {
        let has_no_swap = |pieces: &[u8; 8]| {
            (0..8)
                .all(|at| pieces[at].is_multiple_of(2) || pieces[..at].contains(&(pieces[at] - 1)))
        };
        let permutations = (0..CornerPermutation::COUNT)
            .map(|rank| first_eight(&CornerPermutation::example(rank).corners));
        let mut examples = Vec::from_iter(permutations.filter(has_no_swap));
        examples.sort_by_key(|pieces| {
            let slots = pieces.map(|piece| piece < 2);
            // With the count first, an arrangement's number is still a sum over the two halves.
            (slots[..4].iter().filter(|&&slot| slot).count(), slots, pieces.map(|piece| piece / 2))
        });
        let mut halves = bytemuck::zeroed_box::<[[u16; 4096]; 2]>();
        let mut starts = HashMap::new();
        for (arrangement, example) in examples.iter().enumerate() {
            let start = *starts.entry(&example[..4]).or_insert(arrangement);
            let early = example[..4].iter().fold(0, |pairs, piece| pairs | 1 << (piece / 2));
            for swaps in 0..16 {
                let [first, last] = packed_fours(u64::from_le_bytes(swapped(*example, swaps)));
                halves[0][first] = (16 * start + (swaps & early)) as u16;
                halves[1][last] = (16 * (arrangement - start) + (swaps & !early)) as u16;
            }
        }
        Self { examples, halves }
    }

    /// `16 * arrangement + swaps` of eight pieces, a byte each.
    #[inline(always)]
    pub fn code(&self, pieces: u64) -> u32 {
        let [first, last] = packed_fours(pieces);
        u32::from(self.halves[0][first]) + u32::from(self.halves[1][last])
    }
}

pub fn first_eight(slots: &[u8; 16]) -> [u8; 8] {
    *slots.first_chunk().expect("sixteen slots")
}

/// With the two pieces of some pairs exchanged.
pub fn swapped<const N: usize>(pieces: [u8; N], swaps: usize) -> [u8; N] {
    pieces.map(|piece| piece ^ (swaps >> (piece % 8 / 2) & 1) as u8)
}

/// The pieces after a permutation of the first eight slots.
pub fn moved(pieces: [u8; 8], motion: &[u8; 16]) -> [u8; 8] {
    first_eight(motion).map(|from| pieces[usize::from(from % 8)])
}
