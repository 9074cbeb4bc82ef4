//! A page of the bitmap, and the hot loops over pages.

use std::array::from_fn;

use super::layout::{CORNER_SWAPS, LINES, LOOKAHEAD, LineMap, Link, TILE};
use crate::simd::{Line, Simd, Xor, bits, prefetch};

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

/// Writes the lines that `make` gives, bypassing the caches, and returns how many bits they have set.
#[inline(always)]
fn write<S: Simd>(simd: S, target: &mut Page, mut make: impl FnMut(usize) -> Line) -> u64 {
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
    counts.0.iter().sum()
}

/// Moves the bits of `source` to `target`, and returns how many there are.
#[inline(always)]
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
    simd.enable(
        #[inline(always)]
        || {
            for line in 0..LINES {
                let mut columns = [Line::EMPTY; 4];
                for row in 0..4 {
                    let mut all = Line::EMPTY;
                    for (column, page) in columns.iter_mut().zip(&tile[4 * row..]) {
                        prefetch(*page, line + IN_FLIGHT / TILE);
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

/// Gives `visit` each bit that is missing from both the row and the column of a page, with the place of that
/// page. The `unions` are as [`row_and_column_unions`] writes them, and are left empty.
pub fn take_clear_in_tile<S: Simd>(
    simd: S,
    unions: &mut [Page; 8],
    mut visit: impl FnMut(usize, u32),
) {
    simd.enable(
        #[inline(always)]
        || {
            for line in 0..LINES {
                let lines =
                    unions.each_mut().map(|union| std::mem::replace(&mut union[line], Line::EMPTY));
                let in_all =
                    |lines: &[Line], word| lines.iter().fold(!0, |all, line| all & line.0[word]);
                let (rows, columns) = lines.split_at(4);
                let full = Line(from_fn(|word| in_all(rows, word) | in_all(columns, word)));
                for word in bits(simd.open_words(full).into()) {
                    for place in 0..TILE {
                        let clear = !(rows[place / 4].0[word] | columns[place % 4].0[word]);
                        let first = Line::BITS * line + 64 * word;
                        bits(clear).for_each(|bit| visit(place, (first + bit) as u32));
                    }
                }
            }
        },
    );
}

/// A page, and a link that leads to it.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    page: &'a Page,
    lines: &'a LineMap,
    half: bool,
    corners: Option<Xor>,
}

impl<'a> Source<'a> {
    /// `made` is the corner swaps that were already applied to `page`, and so are not applied again.
    pub fn new(link: Link<'a>, page: &'a Page, made: u32) -> Self {
        let corners = Xor::new((link.swaps ^ made) & CORNER_SWAPS);
        Self { page, lines: link.lines, half: link.swaps >> 8 == 1, corners }
    }

    /// What the page brings to this line of the page that the link starts from. The lines come in no order, which the
    /// processor cannot foresee, so a later one is prefetched.
    #[inline(always)]
    fn line<S: Simd>(&self, simd: S, line: usize) -> Line {
        let page: &[u8] = bytemuck::cast_slice(self.page);
        prefetch(page, self.lines[line + LOOKAHEAD] as usize / 8);
        let image = self.lines[line] as usize;
        // Within a line the link is an XOR, and so its own inverse.
        let (bits, bytes) = (&self.page[image / Line::BITS], image / 8 % 16);
        swap_corners(simd, simd.permute_bytes(bits, self.half.into(), bytes), &self.corners)
    }
}

/// Evaluates `$body` in two copies. In the one for sources with no corner swaps, which are most, the compiler
/// then drops all tests for them.
macro_rules! mostly_unswapped {
    ($($source:ident),* => $body:expr) => {
        if $($source.corners.is_none())&&* {
            $(let $source = Source { corners: None, ..$source };)*
            $body
        } else {
            $body
        }
    };
}

#[inline(always)]
fn swap_corners<S: Simd>(simd: S, line: Line, xor: &Option<Xor>) -> Line {
    match xor {
        Some(xor) => simd.permute_bits(line, xor),
        None => line,
    }
}

/// Writes the union of `base` and what `source` brings to it, with some corner `swaps` applied to that union.
pub fn merge<S: Simd>(simd: S, target: &mut Page, base: &Page, source: Source<'_>, swaps: u32) {
    let xor = Xor::new(swaps);
    simd.enable(
        #[inline(always)]
        move || {
            mostly_unswapped!(source => for line in 0..LINES {
                prefetch(base, line + LOOKAHEAD);
                let both = simd.union(base[line], source.line(simd, line));
                target[line] = swap_corners(simd, both, &xor);
            })
        },
    );
}

/// All that a new page is the union of.
#[derive(Clone, Copy)]
pub struct Parts<'a> {
    /// What the turns of U and D bring.
    pub bases: [&'a Page; 2],
    /// What the half turns of R and L bring, and those of F and B.
    pub sources: [Source<'a>; 2],
}

impl Parts<'_> {
    /// Writes the page, bypassing the caches, and returns how many bits it has.
    pub fn write<S: Simd>(self, simd: S, target: &mut Page) -> u64 {
        let Self { bases, sources: [first, second] } = self;
        simd.enable(
            #[inline(always)]
            move || {
                mostly_unswapped!(first, second => write(
                    simd,
                    target,
                    #[inline(always)]
                    |at| line_of(simd, bases, [&first, &second], at),
                ))
            },
        )
    }

    /// Adds the page to two unions instead, and returns how many bits it has.
    pub fn add_to<S: Simd>(self, simd: S, unions: [&mut Page; 2]) -> u64 {
        let (Self { bases, sources: [first, second] }, [row, column]) = (self, unions);
        simd.enable(
            #[inline(always)]
            move || {
                let mut counts = Line::EMPTY;
                mostly_unswapped!(first, second => for at in 0..LINES {
                    let line = line_of(simd, bases, [&first, &second], at);
                    counts = simd.count_bits(counts, line);
                    prefetch(row, at + LOOKAHEAD);
                    prefetch(column, at + LOOKAHEAD);
                    (row[at], column[at]) = (simd.union(row[at], line), simd.union(column[at], line));
                });
                counts.0.iter().sum()
            },
        )
    }
}

#[inline(always)]
fn line_of<S: Simd>(simd: S, bases: [&Page; 2], sources: [&Source<'_>; 2], at: usize) -> Line {
    bases.iter().for_each(|base| prefetch(*base, at + LOOKAHEAD));
    let moved = simd.union(sources[0].line(simd, at), sources[1].line(simd, at));
    simd.union(simd.union(bases[0][at], bases[1][at]), moved)
}
