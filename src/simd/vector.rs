//! The operations that every code path provides.

use super::Stream;
use super::line::{Line, Xor};
use crate::cube::{Action, Cube};

/// Operations on 32 bytes in two lanes of 16, laid out like a [`Cube`].
pub trait Simd: Copy + Send + Sync {
    type Vector: Copy;

    /// Runs `work` with this path's instructions allowed. The closure, and all that it calls on
    /// the hot path, must be `#[inline(always)]`.
    fn enable<R>(self, work: impl FnOnce() -> R) -> R;

    fn load(self, cube: &Cube) -> Self::Vector;
    fn store(self, vector: Self::Vector) -> Cube;
    /// Each byte of `indices` picks, by its low four bits, a byte from its own lane of `table`.
    /// The top bit of each index must be clear.
    fn shuffle(self, table: Self::Vector, indices: Self::Vector) -> Self::Vector;
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn min(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// Bit `bit` of every byte: the edges in the low half, the corners in the high half.
    fn bits(self, vector: Self::Vector, bit: u32) -> u32;
    /// The bytes as little-endian words.
    fn words(self, vector: Self::Vector) -> [u64; 4];

    /// Writes `base + i` for each set bit `i` of `mask` to the start of `out`, and returns how many.
    /// The rest of `out` may be overwritten.
    #[inline(always)]
    fn spread(self, mask: u32, base: u16, out: &mut [u16; 32]) -> usize {
        spread_by_fours(mask, base, out)
    }

    #[inline(always)]
    fn union(self, a: Line, b: Line) -> Line {
        Line(std::array::from_fn(|at| a.0[at] | b.0[at]))
    }

    /// Byte `i` of the result is byte `i ^ 32 * half ^ bytes` of `line`. `bytes` is below 16.
    #[inline(always)]
    fn permute_bytes(self, line: &Line, half: usize, bytes: usize) -> Line {
        line.permuted(half << 8 | bytes << 3)
    }

    /// Bit `i` of the result is bit `i ^ xor` of `line`.
    #[inline(always)]
    fn permute_bits(self, line: Line, xor: &Xor) -> Line {
        line.permuted(xor.number)
    }

    /// Bit `i` tells whether word `i` of `line` has a clear bit.
    #[inline(always)]
    fn open_words(self, line: Line) -> u8 {
        (0..8).map(|at| u8::from(line.0[at] != u64::MAX) << at).sum()
    }

    /// Adds the number of bits in `line` to the sum of the words of `counts`.
    #[inline(always)]
    fn count_bits(self, counts: Line, line: Line) -> Line {
        Line(std::array::from_fn(|at| counts.0[at] + u64::from(line.0[at].count_ones())))
    }

    /// Writes a line past the caches.
    #[inline(always)]
    fn stream<'a>(self, _: &Stream<'a>, target: &'a mut Line, line: Line) {
        *target = line;
    }

    /// The product `a * b`.
    #[inline(always)]
    fn product(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
        let orientations = self.and(b, self.lanes(0x30, 0x30));
        let sum = self.add(self.shuffle(a, b), orientations);
        self.min(sum, self.sub(sum, self.lanes(2 << 4, 3 << 4)))
    }

    /// [`product`](Self::product), from memory to memory.
    #[inline(always)]
    fn times(self, a: &Cube, b: &Cube) -> Cube {
        self.store(self.product(self.load(a), self.load(b)))
    }

    /// These bytes in both lanes, for work on the edges or the corners alone.
    #[inline(always)]
    fn both(self, lane: &[u8; 16]) -> Self::Vector {
        self.load(&Cube { edges: *lane, corners: *lane })
    }

    /// One byte throughout each lane.
    #[inline(always)]
    fn lanes(self, edges: u8, corners: u8) -> Self::Vector {
        self.load(&Cube { edges: [edges; 16], corners: [corners; 16] })
    }
}

/// Writing four at a time keeps the loop's exit predictable: most masks have at most four bits.
#[inline(always)]
pub(super) fn spread_by_fours(mut mask: u32, base: u16, out: &mut [u16; 32]) -> usize {
    let count = mask.count_ones() as usize;
    for four in out.chunks_exact_mut(4) {
        for item in four {
            *item = base.wrapping_add(mask.trailing_zeros() as u16);
            mask &= mask.wrapping_sub(1);
        }
        if mask == 0 {
            break;
        }
    }
    count
}

impl Action {
    /// [`Symmetry::cube`](crate::cube::Symmetry::cube) in a vector register.
    #[inline(always)]
    pub fn apply<S: Simd>(&self, simd: S, mut cube: S::Vector) -> S::Vector {
        if self.mirrored {
            // Doubling negates a twist, modulo 3.
            let doubled = simd.add(cube, simd.and(cube, simd.lanes(0, 0x30)));
            cube = simd.min(doubled, simd.sub(doubled, simd.lanes(0, 0x30)));
        }
        let relabelled = simd.product(simd.load(&self.backward), cube);
        simd.product(relabelled, simd.load(&self.forward))
    }
}
