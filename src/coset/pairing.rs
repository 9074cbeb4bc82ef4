//! Eight pieces as four pairs: an *arrangement* says where each pair is, and a *swap* for each pair
//! says which of its two pieces comes first.

use crate::coord::{Coordinate, CornerPermutation, packed_fours};

pub const ARRANGEMENTS: usize = 2520;

pub struct Pairing {
    /// Each arrangement with no swaps.
    pub examples: Vec<[u8; 8]>,
    /// The shares of the first four pieces, and of the last four, in a code. They stay in the cache.
    shares: Box<[[u16; 4096]; 2]>,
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
        examples.sort_by_key(|pieces| pieces.map(|piece| piece / 2));
        let mut shares = bytemuck::zeroed_box::<[[u16; 4096]; 2]>();
        let mut start = 0;
        for (arrangement, example) in examples.iter().enumerate() {
            if example[..4] != examples[start][..4] {
                start = arrangement;
            }
            let early = example[..4].iter().fold(0, |pairs, piece| pairs | 1 << (piece / 2));
            for swaps in 0..16 {
                let [first, last] = packed_fours(u64::from_le_bytes(swapped(*example, swaps)));
                shares[0][first] = (16 * start + (swaps & early)) as u16;
                shares[1][last] = (16 * (arrangement - start) + (swaps & !early)) as u16;
            }
        }
        Self { examples, shares }
    }

    /// `16 * arrangement + swaps` of eight pieces, a byte each.
    #[inline(always)]
    pub fn code(&self, pieces: u64) -> u32 {
        let [first, last] = packed_fours(pieces);
        u32::from(self.shares[0][first]) + u32::from(self.shares[1][last])
    }
}

pub fn first_eight(slots: &[u8; 16]) -> [u8; 8] {
    *slots.first_chunk().expect("sixteen slots")
}

/// With the two pieces of some pairs exchanged.
pub fn swapped<const N: usize>(pieces: [u8; N], swaps: usize) -> [u8; N] {
    pieces.map(|piece| piece ^ (swaps >> (piece % 8 / 2) & 1) as u8)
}

/// After a motion of the first eight slots.
pub fn moved(pieces: [u8; 8], motion: &[u8; 16]) -> [u8; 8] {
    first_eight(motion).map(|from| pieces[usize::from(from % 8)])
}
