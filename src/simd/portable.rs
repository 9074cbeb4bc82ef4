//! The plain path: byte arrays, for any CPU.

use std::array::from_fn;

use super::Simd;
use crate::cube::Cube;

#[derive(Clone, Copy, Debug)]
pub struct Portable;

type Bytes = [u8; 32];

impl Simd for Portable {
    type Vector = Bytes;

    #[inline(always)]
    fn enable<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

    #[inline(always)]
    fn load(self, cube: &Cube) -> Bytes {
        bytemuck::cast([cube.edges, cube.corners])
    }

    #[inline(always)]
    fn store(self, vector: Bytes) -> Cube {
        let [edges, corners] = bytemuck::cast(vector);
        Cube { edges, corners }
    }

    #[inline(always)]
    fn shuffle(self, table: Bytes, indices: Bytes) -> Bytes {
        from_fn(|at| table[at & 16 | usize::from(indices[at] & 15)])
    }

    #[inline(always)]
    fn and(self, a: Bytes, b: Bytes) -> Bytes {
        from_fn(|at| a[at] & b[at])
    }

    #[inline(always)]
    fn add(self, a: Bytes, b: Bytes) -> Bytes {
        from_fn(|at| a[at].wrapping_add(b[at]))
    }

    #[inline(always)]
    fn sub(self, a: Bytes, b: Bytes) -> Bytes {
        from_fn(|at| a[at].wrapping_sub(b[at]))
    }

    #[inline(always)]
    fn min(self, a: Bytes, b: Bytes) -> Bytes {
        from_fn(|at| a[at].min(b[at]))
    }

    #[inline(always)]
    fn bits(self, vector: Bytes, bit: u32) -> u32 {
        // The multiplication moves the low bit of byte i to bit 56 + i.
        let gather = |word: u64| {
            let low_bits = word >> bit & 0x0101_0101_0101_0101;
            (low_bits.wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8
        };
        u32::from_le_bytes(self.words(vector).map(gather))
    }

    #[inline(always)]
    fn words(self, vector: Bytes) -> [u64; 4] {
        bytemuck::cast::<_, [u64; 4]>(vector).map(u64::from_le)
    }
}
