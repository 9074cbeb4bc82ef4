//! The path for processors whose registers have 128 bits: Arm's NEON and WebAssembly's SIMD.
//!
//! A cube takes two registers, one for its edges and one for its corners, and a line takes four. The two
//! instruction sets differ only in the few operations on one register, which are in `neon.rs` and `wasm.rs`.

use std::array::from_fn;

use bytemuck::{cast, cast_ref};

use super::lane::{self, Lane};
use super::line::XORED_INDICES;
use super::{Line, Simd, Xor};
use crate::cube::Cube;

/// It exists only in a build for a target that always has the instructions.
#[derive(Clone, Copy, Debug)]
pub struct TwoLanes;

/// Defines methods that are each one operation on both lanes of two vectors.
macro_rules! binary {
    ($($name:ident),*) => {$(
        #[inline(always)]
        fn $name(self, a: [Lane; 2], b: [Lane; 2]) -> [Lane; 2] {
            [lane::$name(a[0], b[0]), lane::$name(a[1], b[1])]
        }
    )*};
}

#[inline(always)]
fn low_nibbles(bytes: Lane) -> Lane {
    lane::and(bytes, cast([15_u8; 16]))
}

impl Simd for TwoLanes {
    type Vector = [Lane; 2];

    /// The WebAssembly module is compiled for size, but every hot loop passes through here.
    #[cfg_attr(optimize_hot_loops, optimize(speed), inline(never))]
    #[cfg_attr(not(optimize_hot_loops), inline(always))]
    fn enable<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

    #[inline(always)]
    fn load(self, cube: &Cube) -> [Lane; 2] {
        [cast(cube.edges), cast(cube.corners)]
    }

    #[inline(always)]
    fn store(self, [edges, corners]: [Lane; 2]) -> Cube {
        Cube { edges: cast(edges), corners: cast(corners) }
    }

    /// These instructions read the whole index, so its orientation bits must be cleared.
    #[inline(always)]
    fn shuffle(self, table: [Lane; 2], indices: [Lane; 2]) -> [Lane; 2] {
        [
            lane::look_up(table[0], low_nibbles(indices[0])),
            lane::look_up(table[1], low_nibbles(indices[1])),
        ]
    }

    binary!(and, add, sub, min);

    #[inline(always)]
    fn bits(self, [edges, corners]: [Lane; 2], bit: u32) -> u32 {
        u32::from(lane::bits(edges, bit)) | u32::from(lane::bits(corners, bit)) << 16
    }

    #[inline(always)]
    fn words(self, vector: [Lane; 2]) -> [u64; 4] {
        cast(vector)
    }

    #[inline(always)]
    fn union(self, a: Line, b: Line) -> Line {
        let [a, b]: [[Lane; 4]; 2] = [cast(a), cast(b)];
        cast(from_fn::<_, 4, _>(|at| lane::or(a[at], b[at])))
    }

    #[inline(always)]
    fn permute_bytes(self, line: &Line, half: usize, bytes: usize) -> Line {
        let (lanes, order): (&[Lane; 4], _) = (cast_ref(line), cast(XORED_INDICES[bytes % 16]));
        cast(from_fn::<_, 4, _>(|at| lane::look_up(lanes[at ^ (half % 2) << 1], order)))
    }

    #[inline(always)]
    fn permute_bits(self, line: Line, xor: &Xor) -> Line {
        let [a, b, c, d]: [Lane; 4] = cast(line);
        let [low, high]: [Lane; 2] = cast(xor.nibbles);
        let lanes = if xor.number >> 7 == 0 { [a, b, c, d] } else { [b, a, d, c] };
        cast(lanes.map(|bytes| {
            lane::or(
                lane::look_up(low, low_nibbles(bytes)),
                lane::look_up(high, lane::high_nibbles(bytes)),
            )
        }))
    }

    #[inline(always)]
    #[allow(clippy::redundant_closure, reason = "an intrinsic cannot be passed by name")]
    fn count_bits(self, mut counts: Line, line: Line) -> Line {
        let [a, b, c, d] = cast::<_, [Lane; 4]>(line).map(|bytes| lane::count_ones(bytes));
        counts.0[0] += u64::from(lane::sum(lane::add(lane::add(a, b), lane::add(c, d))));
        counts
    }
}
