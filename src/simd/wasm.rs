//! The operations on one register of WebAssembly's SIMD, for `two_lanes.rs`.

use std::arch::wasm32::{i8x16_bitmask, i16x8_shl, u8x16_shr, u16x8_extadd_pairwise_u8x16, v128};
pub use std::arch::wasm32::{
    u8x16_add as add, u8x16_min as min, u8x16_popcnt as count_ones, u8x16_sub as sub,
    u8x16_swizzle as look_up, v128_and as and, v128_or as or,
};

pub type Lane = v128;

pub const NAME: &str = "simd128";

#[inline(always)]
pub fn high_nibbles(bytes: Lane) -> Lane {
    u8x16_shr(bytes, 4)
}

#[inline(always)]
pub fn sum(bytes: Lane) -> u16 {
    bytemuck::cast::<_, [u16; 8]>(u16x8_extadd_pairwise_u8x16(bytes)).iter().sum()
}

#[inline(always)]
pub fn bits(bytes: Lane, bit: u32) -> u16 {
    i8x16_bitmask(i16x8_shl(bytes, 7 - bit))
}
