//! A chunk: some rising columns of one row, compressed.
//!
//! Early levels hold a tiny share of all classes, and the largest hold much of them, so no one form
//! suits all. Each chunk takes whichever of two is shorter.
//!
//! | form | first byte | the rest |
//! | --- | --- | --- |
//! | sparse | 0 | groups of 32 gaps: a byte with the width of the widest, then each in that many bits |
//! | dense | 1 | a bit for each column from the first on |
//!
//! A gap is a column less the one before it: the columns 100, 103 and 109 have the gaps 0, 3 and 6,
//! of three bits each. Bits fill each byte from its low end. Both forms end in 16 zero bytes, so that
//! a wide read never runs past the end.

use crate::simd::bits;

/// The most columns in a chunk.
pub const COLUMNS: usize = 1 << 16;
/// The most bytes in a chunk.
pub const BYTES: usize = 1 + COLUMNS / GROUP * (1 + 8 * GROUP) + PADDING;
/// About so many columns are decoded at a time, so that they stay in the first cache.
const BATCH: usize = 512;
const GROUP: usize = 32;
const PADDING: usize = 16;
pub const SPARSE: u8 = 0;
pub const DENSE: u8 = 1;

/// There must be at least one column. The caller keeps the first, and the count.
pub fn encode(columns: &[u64], bytes: &mut Vec<u8>) {
    let (first, mut previous) = (columns[0], columns[0]);
    bytes.clear();
    bytes.push(SPARSE);
    for group in columns.chunks(GROUP) {
        let mut gaps = [0; GROUP];
        for (gap, &column) in gaps.iter_mut().zip(group) {
            (*gap, previous) = (column - previous, column);
        }
        let width = 64 - gaps.iter().fold(0, |all, gap| all | gap).leading_zeros() as usize;
        let (mut packed, mut pending, mut at) = ([0; 8 * GROUP + 16], 0_u128, 0);
        for gap in gaps {
            pending |= u128::from(gap) << (at % 8);
            packed[at / 8..][..16].copy_from_slice(&pending.to_le_bytes());
            (pending, at) = (pending >> ((at % 8 + width) / 8 * 8), at + width);
        }
        bytes.push(width as u8);
        bytes.extend_from_slice(&packed[..width * GROUP / 8]);
    }
    let dense_bytes = (previous - first) / 8 + 2;
    if dense_bytes < bytes.len() as u64 {
        bytes.clear();
        bytes.resize(dense_bytes as usize, 0);
        bytes[0] = DENSE;
        for place in columns.iter().map(|column| (column - first) as usize) {
            bytes[1 + place / 8] |= 1 << (place % 8);
        }
    }
    bytes.extend([0; PADDING]);
}

/// Gives the columns to `take` in order, a batch at a time. It may overwrite them.
pub fn decode(bytes: &[u8], first: u64, count: usize, mut take: impl FnMut(&mut [u64])) {
    let (mut batch, mut filled) = ([0; BATCH + 64], 0);
    if bytes[0] == DENSE {
        for (at, word) in bytes[1..].as_chunks::<8>().0.iter().enumerate() {
            for bit in bits(u64::from_le_bytes(*word)) {
                (batch[filled], filled) = (first + (64 * at + bit) as u64, filled + 1);
            }
            if filled >= BATCH {
                take(&mut batch[..std::mem::take(&mut filled)]);
            }
        }
        return take(&mut batch[..filled]);
    }
    let (mut rest, mut column) = (&bytes[1..], first);
    for done in (0..count).step_by(BATCH) {
        let filled = BATCH.min(count - done);
        for group in batch[..filled].chunks_mut(GROUP) {
            let (width, packed) = (usize::from(rest[0]), &rest[1..]);
            let mask = (1 << width) - 1;
            for (at, next) in group.iter_mut().enumerate() {
                let (wide, shift) = (&packed[at * width / 8..][..16], at * width % 8);
                let wide = u128::from_le_bytes(wide.try_into().expect("16 bytes"));
                column += (wide >> shift) as u64 & mask;
                *next = column;
            }
            rest = &packed[width * GROUP / 8..];
        }
        take(&mut batch[..filled]);
    }
}
