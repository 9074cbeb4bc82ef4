//! A page of the bitmap, and the loops over whole pages.

use std::array::from_fn;

use super::block::{Block, Motion};
use super::layout::LINES;
use super::links::{BLOCK, Link};
use super::tiles::{PLACES, Tile};
use crate::simd::{Line, Simd, Stream, bits, prefetch};

pub type Page = [Line; LINES];

/// Memory delivers about so many lines in the time that it takes to answer, so a loop asks that far ahead.
const IN_FLIGHT: usize = 128;

/// Sets a bit, and tells whether it was clear.
#[inline(always)]
pub fn set(page: &mut Page, bit: u32) -> bool {
    let word = &mut bytemuck::cast_slice_mut::<_, u64>(page)[bit as usize / 64];
    let was_clear = *word >> (bit % 64) & 1 == 0;
    *word |= 1 << (bit % 64);
    was_clear
}

#[inline(always)]
pub fn has(page: &Page, bit: u32) -> bool {
    bytemuck::cast_slice::<_, u64>(page)[bit as usize / 64] >> (bit % 64) & 1 == 1
}

#[inline(always)]
pub fn block(page: &Page, at: usize) -> &Block {
    &page.as_chunks().0[at]
}

/// Moves the bits of `source` to `target`, bypassing the caches, and returns how many there are.
#[inline(always)]
pub fn take<S: Simd>(simd: S, target: &mut Page, source: &mut Page) -> u64 {
    Stream::scope(
        #[inline(always)]
        |stream| {
            let mut counts = Line::EMPTY;
            for (target, source) in target.iter_mut().zip(source) {
                let line = std::mem::replace(source, Line::EMPTY);
                counts = simd.count_bits(counts, line);
                simd.stream(stream, target, line);
            }
            counts.0.iter().sum()
        },
    )
}

/// Gives `visit` each bit that is clear, in order.
#[inline(always)]
pub fn for_each_clear<S: Simd>(simd: S, page: &Page, mut visit: impl FnMut(u32)) {
    // A branch for each line would often be mispredicted, so the words of 8 lines share one loop.
    for (first, &(mut words)) in (0..).step_by(64).zip(page.as_chunks::<8>().0) {
        let mut open = 0;
        for (at, &line) in words.iter().enumerate() {
            open |= u64::from(simd.open_words(line)) << (8 * at);
        }
        while open != 0 {
            let at = open.trailing_zeros();
            let word = &mut words[at as usize / 8].0[at as usize % 8];
            visit(64 * (first + at) + word.trailing_ones());
            *word |= word.wrapping_add(1);
            open ^= u64::from(*word == u64::MAX) << at;
        }
    }
}

/// Makes the turns of U and D on a tile, seen as 4 × 4 pages. It writes the union of each row, and
/// then of each column. U moves a page within its column and D within its row, so those two unions
/// hold the page and all that one such turn brings to it.
pub fn row_and_column_unions<S: Simd>(simd: S, tile: [&Page; PLACES], unions: &mut [Page; 8]) {
    simd.enable(
        #[inline(always)]
        || {
            for line in 0..LINES {
                let mut columns = [Line::EMPTY; 4];
                for row in 0..4 {
                    let mut all = Line::EMPTY;
                    for (column, page) in columns.iter_mut().zip(&tile[4 * row..]) {
                        prefetch(*page, line + IN_FLIGHT / PLACES);
                        (*column, all) =
                            (simd.union(*column, page[line]), simd.union(all, page[line]));
                    }
                    unions[row][line] = all;
                }
                for (union, column) in unions[4..].iter_mut().zip(columns) {
                    union[line] = column;
                }
            }
        },
    );
}

/// Gives `visit` each bit that is missing from both the row and the column of a page, with the number of that
/// page. The `unions` are as [`row_and_column_unions`] writes them, and are left empty.
pub fn take_clear_in_tile<S: Simd>(
    simd: S,
    tile: Tile,
    unions: &mut [Page; 8],
    mut visit: impl FnMut(usize, u32),
) {
    simd.enable(
        #[inline(always)]
        || {
            let of_tile = tile.places().fold(0, |places, place| places | 1 << place);
            for line in 0..LINES {
                let (rows, columns) = unions.split_at(4);
                let in_all = |unions: &[Page], word: usize| {
                    unions.iter().fold(!0, |all, union| all & union[line].0[word])
                };
                let full = Line(from_fn(|word| in_all(rows, word) | in_all(columns, word)));
                for word in bits(simd.open_words(full).into()) {
                    let clear = |place: usize| {
                        !(rows[place / 4][line].0[word] | columns[place % 4][line].0[word])
                    };
                    // A branch for each place would often be mispredicted.
                    let open =
                        (0..PLACES).fold(0, |open, at| open | u64::from(clear(at) != 0) << at);
                    for place in bits(open & of_tile) {
                        let first = Line::BITS * line + 64 * word;
                        bits(clear(place))
                            .for_each(|bit| visit(tile.page(place), (first + bit) as u32));
                    }
                }
                for union in &mut *unions {
                    prefetch(union, line + IN_FLIGHT / 8);
                    union[line] = Line::EMPTY;
                }
            }
        },
    );
}

/// Adds to `target` what a `link` from it brings from the link's `image`.
pub fn add_image<S: Simd>(simd: S, target: &mut Page, link: Link<'_>, image: &Page) {
    simd.enable(
        #[inline(always)]
        || {
            for (at, target) in target.as_chunks_mut::<BLOCK>().0.iter_mut().enumerate() {
                let (motion, image) = (Motion::new(link, at, 0), block(image, link.block(at)));
                (0..BLOCK).for_each(|line| prefetch(image, line));
                for (at, line) in target.iter_mut().enumerate() {
                    *line = simd.union(*line, motion.line(simd, image, at));
                }
            }
        },
    );
}
