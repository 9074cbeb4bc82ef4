//! A cache line as a set of 512 bits, and the one way in which the coset solver permutes it.
//!
//! The coset solver applies a move to a whole bitmap of positions, which would be slow bit by bit. Its
//! layout is chosen so that, inside a line, a move only XORs the index of every bit with one number.
//! Each bit of that number swaps neighbouring blocks of one size: 1 swaps adjacent bits, 8 adjacent
//! bytes, and 256 the halves of the line. So a few vector shuffles move all 512 bits.

use std::array::from_fn;
use std::sync::LazyLock;

use bytemuck::{Pod, Zeroable};

#[derive(Clone, Copy, Debug, PartialEq, Pod, Zeroable)]
#[repr(C, align(64))]
pub struct Line(pub [u64; 8]);

impl Line {
    pub const BITS: usize = 512;
    pub const EMPTY: Self = Self([0; 8]);

    /// Bit `i` of the result is bit `i ^ xor` of this line.
    #[inline(always)]
    pub(super) fn permuted(&self, xor: usize) -> Self {
        let mut words: [u64; 8] = from_fn(|at| self.0[(at ^ xor >> 6) % 8]);
        for step in (0..6).filter(|step| xor >> step & 1 == 1) {
            let width = 1 << step;
            let low = u64::MAX / ((1 << width) + 1);
            words = words.map(|word| (word & low) << width | word >> width & low);
        }
        Self(words)
    }
}

/// For each number below 16, the indices of the bytes of a lane XOR that number.
#[cfg(any(target_arch = "x86_64", two_lanes))]
pub(super) static XORED_INDICES: [[u8; 16]; 16] = {
    let (mut indices, mut at) = ([[0; 16]; 16], 0);
    while at < 256 {
        indices[at / 16][at % 16] = ((at / 16) ^ (at % 16)) as u8;
        at += 1;
    }
    indices
};

/// A number to XOR with the index of every bit of a line, prepared for each SIMD code path. Only
/// bits 7, 2, 1 and 0 may be set, since `Simd::permute_bytes` deals with the others:
///
/// ```text
/// bit   8    | 7    | 6 5 4 3      | 2 1 0
///       half | lane | byte of lane | bit of byte
/// ```
#[derive(Clone, Copy)]
#[cfg_attr(not(target_arch = "x86_64"), expect(dead_code))]
pub struct Xor {
    pub(super) number: usize,
    /// Lookup tables for permuting the bits of a byte: the image of each low nibble, and of each high
    /// one.
    pub(super) nibbles: [[u8; 16]; 2],
    /// The same, as a matrix over GF(2).
    pub(super) matrix: u64,
}

impl Xor {
    /// None for 0, which moves nothing.
    #[inline(always)]
    pub fn of(number: u32) -> Option<&'static Self> {
        static ALL: LazyLock<[Xor; 16]> =
            LazyLock::new(|| from_fn(|at| Xor::new(at / 8 * 128 + at % 8)));
        (number != 0).then(|| &ALL[(number / 128 * 8 + number % 8) as usize])
    }

    fn new(number: usize) -> Self {
        let image = |bit: usize| 1_u8 << ((bit ^ number) % 8);
        let byte = |bits: usize| (0..8).filter(|bit| bits >> bit & 1 == 1).map(image).sum();
        Self {
            number,
            nibbles: [from_fn(byte), from_fn(|high| byte(high << 4))],
            matrix: u64::from_be_bytes(from_fn(image)),
        }
    }
}
