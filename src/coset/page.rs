//! A page of the bitmap, and the hot loops over pages.

use super::layout::{CORNER_SWAPS, LINES, LOOKAHEAD, LineMap, Link, TILE};
use crate::simd::{Line, Simd, Xor, prefetch};

pub type Page = [Line; LINES];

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

/// Writes the lines that `make` gives, bypassing the caches, and returns how many bits they have set.
#[inline(always)]
fn write<S: Simd>(simd: S, target: &mut Page, mut make: impl FnMut(usize) -> Line) -> u64 {
    let counts = simd.enable(
        #[inline(always)]
        move || {
            let mut counts = Line::EMPTY;
            simd.stream(
                target,
                #[inline(always)]
                |at| {
                    let line = make(at);
                    counts = simd.count_bits(counts, line);
                    line
                },
            );
            counts
        },
    );
    counts.0.iter().sum()
}

/// Moves the bits of `source` to `target`, and returns how many there are.
pub fn take<S: Simd>(simd: S, target: &mut Page, source: &mut Page) -> u64 {
    write(
        simd,
        target,
        #[inline(always)]
        move |line| std::mem::replace(&mut source[line], Line::EMPTY),
    )
}

/// Gives `visit` each bit that is in neither page, in order.
#[inline(always)]
pub fn for_each_clear<S: Simd>(simd: S, [a, b]: [&Page; 2], mut visit: impl FnMut(u32)) {
    // A branch for each line would often be mispredicted, so the words of 8 lines share one loop.
    let stretches = a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0);
    for (first, (a, b)) in (0..).step_by(64).zip(stretches) {
        let (mut words, mut open) = ([Line::EMPTY; 8], 0);
        for line in 0..8 {
            words[line] = simd.union(a[line], b[line]);
            open |= u64::from(simd.open_words(words[line])) << (8 * line);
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
pub fn row_and_column_unions<S: Simd>(simd: S, tile: [&Page; TILE], unions: &mut [Page; 8]) {
    // Four streams at a time are read faster than sixteen, and a stretch keeps the columns cached.
    const STRETCH: usize = LINES / 9;
    simd.enable(
        #[inline(always)]
        || {
            for (start, row) in
                (0..LINES).step_by(STRETCH).flat_map(|at| (0..4).map(move |row| (at, row)))
            {
                for line in start..start + STRETCH {
                    let mut all = Line::EMPTY;
                    for column in 0..4 {
                        let (own, above) =
                            (tile[4 * row + column][line], &mut unions[4 + column][line]);
                        *above = if row == 0 { own } else { simd.union(*above, own) };
                        all = simd.union(all, own);
                    }
                    unions[row][line] = all;
                }
            }
        },
    );
}

/// A page that is read through a link, so that its bits come in the numbering of the page that the
/// link starts from.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    page: &'a Page,
    lines: &'a LineMap,
    half: usize,
    corners: Option<Xor>,
}

impl<'a> Source<'a> {
    /// `made` is the corner swaps that were already applied to `page`, and so are not applied again.
    pub fn new(link: Link<'a>, page: &'a Page, made: u32) -> Self {
        let corners = Xor::new((link.swaps ^ made) & CORNER_SWAPS);
        Self { page, lines: link.lines, half: link.swaps as usize >> 8, corners }
    }

    #[inline(always)]
    fn line<S: Simd>(&self, simd: S, line: usize) -> Line {
        // The lines come in no order, so the processor cannot foresee them.
        prefetch(self.page, usize::from(self.lines[line + LOOKAHEAD]) / 16);
        let image = usize::from(self.lines[line]);
        let line = simd.permute_bytes(&self.page[image / 16], self.half, image % 16);
        swap_corners(simd, line, &self.corners)
    }
}

#[inline(always)]
fn swap_corners<S: Simd>(simd: S, line: Line, xor: &Option<Xor>) -> Line {
    match xor {
        Some(xor) => simd.permute_bits(line, xor),
        None => line,
    }
}

/// Writes the union of `base` and `source`, with some corner `swaps` applied to it. Meanwhile it
/// prefetches the page `ahead`, which is to be a source soon: fetching a page in order is faster than
/// in the scattered order in which a source is read.
pub fn merge<S: Simd>(
    simd: S,
    target: &mut Page,
    base: &Page,
    source: Source<'_>,
    swaps: u32,
    ahead: &Page,
) {
    let xor = Xor::new(swaps);
    simd.enable(
        #[inline(always)]
        move || {
            for line in 0..LINES {
                prefetch(ahead, line);
                prefetch(base, line + 2 * LOOKAHEAD);
                target[line] =
                    swap_corners(simd, simd.union(base[line], source.line(simd, line)), &xor);
            }
        },
    );
}

/// Writes the union of the `bases` and `sources`, and returns how many bits it has.
pub fn gather<S: Simd>(
    simd: S,
    target: &mut Page,
    bases: [&Page; 2],
    sources: [Source<'_>; 2],
) -> u64 {
    write(
        simd,
        target,
        #[inline(always)]
        move |line| {
            let moved = simd.union(sources[0].line(simd, line), sources[1].line(simd, line));
            simd.union(simd.union(bases[0][line], bases[1][line]), moved)
        },
    )
}
