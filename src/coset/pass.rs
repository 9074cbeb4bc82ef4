//! The prepass on one group of pages.
//!
//! If each page sent its bits to its ten neighbours, threads would write to the same pages, and many
//! times over. Instead each page gathers from its neighbours, and is written once. That gives the
//! same set, because the inverse of a move of H is a move of H. The pass reads only old pages and
//! writes only new ones, so two moves never count as one.

use std::array::from_fn;

use super::block::{Block, Cell, Motion, Pair, Parts};
use super::layout::{BOTH, CORNER_SWAPS, Layout, MOVES};
use super::links::{BLOCK, BLOCKS};
use super::page::{self, Page};
use super::schedule::{Group, Quartet, TILES};
use super::tiles::Tile;
use crate::platform::Buffer;
use crate::simd::{Line, Simd};

/// The unions of the rows and the columns of each tile, and a spare page.
pub const SCRATCH_PAGES: usize = 8 * TILES + 1;
/// The members of a quartet that R2 L2 exchanges, and then those that F2 B2 does.
const PAIRS: [[usize; 2]; 4] = [[0, 1], [2, 3], [0, 2], [1, 3]];

/// A thread's working pages.
pub struct Scratch(Buffer<Page>);

impl Default for Scratch {
    fn default() -> Self {
        Self(Buffer::scratch(SCRATCH_PAGES))
    }
}

impl Scratch {
    /// The unions of each tile, and the spare page.
    pub fn parts(&mut self) -> (&mut [[Page; 8]], &mut Page) {
        let (unions, spare) = self.0.as_chunks_mut();
        (unions, &mut spare[0])
    }
}

/// Writes one new page move by move, and returns how many bits it has. It is the plain twin of [`run`].
pub fn plain<'a, S: Simd>(
    simd: S,
    layout: &Layout,
    old: impl Fn(usize) -> &'a Page,
    (number, target): (usize, &mut Page),
    scratch: &mut Scratch,
) -> u64 {
    let union = scratch.parts().1;
    union.copy_from_slice(old(number));
    for link in (0..MOVES.len()).map(|turn| layout.link(number, turn)) {
        page::add_image(simd, union, link, old(link.page));
    }
    simd.enable(
        #[inline(always)]
        || page::take(simd, target, union),
    )
}

/// Gives `take` the parts of each new block of a group. `old` gives a page by its number.
///
/// L2 = (R2 L2)·R2, so what R2 and L2 bring to a block is what R2 alone brings from a union of two
/// blocks, `q ∪ q·R2·L2`. That union serves two new blocks. Their corner swaps, which are the
/// costly part of a move, are nearly always the same, so they are applied once, to the union. F2
/// and B2 go likewise.
pub fn run<'a, S: Simd>(
    simd: S,
    (layout, group): (&Layout, &Group),
    old: impl Fn(usize) -> &'a Page,
    scratch: &mut Scratch,
    mut take: impl FnMut(Parts<'_>),
) {
    let (unions, spare) = scratch.parts();
    for (&tile, unions) in group.tiles.iter().zip(&mut *unions) {
        page::row_and_column_unions(simd, from_fn(|place| old(tile.page(place))), unions);
        complete_unions(simd, layout, tile, unions, spare);
    }
    let steps = group.quartets.iter().flat_map(|quartet| {
        let sources = Sources::new((layout, group), quartet, &old, unions);
        (0..BLOCKS).filter_map(move |block| sources.step(block))
    });
    let (steps, mut merged) = (&mut steps.peekable(), [[Line::EMPTY; BLOCK]; 4]);
    while let Some(step) = steps.next() {
        let next = steps.peek().unwrap_or(&step);
        for (at, merged) in merged.iter_mut().enumerate() {
            step.pairs[at].merge(simd, merged, [next.pairs[at].near, next.bases[at][0]]);
        }
        for (at, &cell) in step.cells.iter().enumerate() {
            if !step.cells[..at].contains(&cell) {
                take(Parts {
                    cell,
                    next_block: next.cells[at].block,
                    bases: step.bases[at],
                    merged: [&merged[at / 2], &merged[2 + at % 2]],
                    motions: step.motions[at],
                    ahead: [next.pairs[at].far, next.bases[at][1]],
                });
            }
        }
    }
}

/// Adds to the unions of a small tile what its missing rows or columns would hold: their own images under U2 or D2.
pub fn complete_unions<S: Simd>(
    simd: S,
    layout: &Layout,
    tile: Tile,
    unions: &mut [Page; 8],
    spare: &mut Page,
) {
    let [u2, d2] = [5, 8];
    let (rows, columns) = unions.split_at_mut(4);
    let (rows, columns) = (&mut rows[..tile.rows], &mut columns[..tile.columns]);
    for (unions, pages, turn) in [(rows, tile.columns, d2), (columns, tile.rows, u2)] {
        for union in unions.iter_mut().filter(|_| pages == 2) {
            spare.copy_from_slice(union);
            page::add_image(simd, union, layout.link(tile.first, turn), spare);
        }
    }
}

/// All that the new pages of a quartet are made from.
struct Sources<'a> {
    layout: &'a Layout,
    quartet: Quartet,
    /// The index of each page's tile, and its place.
    places: [(usize, usize); 4],
    /// The union of each page's row, and of its column.
    bases: [[&'a Page; 2]; 4],
    /// For each of [`PAIRS`], the two pages to which its half turns lead.
    halves: [[&'a Page; 2]; 4],
}

/// A block of each page of a quartet, and all that they are made from. It fits in the first-level cache, or nearly.
struct Step<'a> {
    cells: [Cell; 4],
    bases: [[&'a Block; 2]; 4],
    pairs: [Pair<'a>; 4],
    /// From each block to its merged pair of each axis.
    motions: [[Motion<'a>; 2]; 4],
}

impl<'a> Sources<'a> {
    fn new<'old: 'a>(
        (layout, group): (&'a Layout, &Group),
        &quartet: &Quartet,
        old: impl Fn(usize) -> &'old Page,
        unions: &'a [[Page; 8]],
    ) -> Self {
        let places = quartet.map(|page| {
            let (tile, place) = layout.tile(page);
            (group.tiles.binary_search(&tile).expect("in the group"), place)
        });
        let bases =
            places.map(|(tile, place)| [&unions[tile][place / 4], &unions[tile][4 + place % 4]]);
        let halves =
            from_fn(|pair| PAIRS[pair].map(|at| old(layout.link(quartet[at], pair / 2 * 2).page)));
        Self { layout, quartet, places, bases, halves }
    }

    /// The step that has this block of the first page. None if an earlier step had it.
    fn step(&self, block: usize) -> Option<Step<'a>> {
        let Self { layout, quartet, .. } = *self;
        let after =
            |at: usize, axis: usize, block| layout.link(quartet[at], BOTH[axis]).block(block);
        let blocks =
            [block, after(0, 0, block), after(0, 1, block), after(1, 1, after(0, 0, block))];
        let cells: [_; 4] = from_fn(|at| {
            let (tile, place) = self.places[at];
            Cell { tile, place, block: blocks[at] }
        });
        if cells.iter().any(|&cell| cell < cells[0]) {
            return None;
        }
        let pairs: [_; 4] = from_fn(|pair| {
            let ([first, _], axis, [near, far]) = (PAIRS[pair], pair / 2, self.halves[pair]);
            let to_near = layout.link(quartet[first], 2 * axis);
            let (across, block) =
                (layout.link(to_near.page, BOTH[axis]), to_near.block(blocks[first]));
            Pair {
                near: page::block(near, block),
                far: page::block(far, across.block(block)),
                motion: Motion::new(across, block, 0),
                swaps: to_near.swaps & CORNER_SWAPS,
            }
        });
        let motions = from_fn(|at| {
            // The second block of a pair reaches the near one by the other face.
            [(at / 2, at % 2), (2 + at % 2, 2 + at / 2)].map(|(pair, turn)| {
                Motion::new(layout.link(quartet[at], turn), blocks[at], pairs[pair].swaps)
            })
        });
        let bases = from_fn(|at| self.bases[at].map(|union| page::block(union, blocks[at])));
        Some(Step { cells, bases, pairs, motions })
    }
}
