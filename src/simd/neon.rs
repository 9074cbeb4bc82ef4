//! The operations on one register of Arm's NEON, for `two_lanes.rs`.

use std::arch::aarch64::*;

use bytemuck::cast;

pub type Lane = uint8x16_t;

pub const NAME: &str = "neon";

macro_rules! operations {
    ($($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty $body:block)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub fn $name($($argument: $type),*) -> $result {
            // SAFETY: this file is compiled only for targets that have NEON.
            unsafe { $body }
        }
    )*};
}

operations! {
    fn and(a: Lane, b: Lane) -> Lane { vandq_u8(a, b) }
    fn or(a: Lane, b: Lane) -> Lane { vorrq_u8(a, b) }
    fn add(a: Lane, b: Lane) -> Lane { vaddq_u8(a, b) }
    fn sub(a: Lane, b: Lane) -> Lane { vsubq_u8(a, b) }
    fn min(a: Lane, b: Lane) -> Lane { vminq_u8(a, b) }
    fn look_up(table: Lane, indices: Lane) -> Lane { vqtbl1q_u8(table, indices) }
    fn high_nibbles(bytes: Lane) -> Lane { vshrq_n_u8::<4>(bytes) }
    fn count_ones(bytes: Lane) -> Lane { vcntq_u8(bytes) }
    fn sum(bytes: Lane) -> u16 { vaddlvq_u8(bytes) }

    /// NEON cannot gather a bit of each byte. So byte `i` is paired with byte `i + 8` in a 16-bit word,
    /// each that has the bit is given its weight, and the words are added up.
    fn bits(bytes: Lane, bit: u32) -> u16 {
        const PAIRS: [u8; 16] = [0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15];
        const WEIGHTS: [u8; 16] = [1, 1, 2, 2, 4, 4, 8, 8, 16, 16, 32, 32, 64, 64, 128, 128];
        let has_bit = vtstq_u8(vqtbl1q_u8(bytes, cast(PAIRS)), vdupq_n_u8(1 << bit));
        vaddvq_u16(cast(vandq_u8(has_bit, cast(WEIGHTS))))
    }
}
