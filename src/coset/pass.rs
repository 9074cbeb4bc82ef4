//! The prepass on one group of pages.
//!
//! If each page sent its bits to its ten neighbours, threads would write to the same pages, and many
//! times over. Instead each page gathers from its neighbours, and is written once. That gives the
//! same set, because the inverse of a move of H is a move of H. The pass reads only old pages and
//! writes only new ones, so two moves never count as one.

use std::array::from_fn;

use super::block::Parts;
use super::layout::{Layout, MOVES};
use super::page::{self, Page};
use super::quartet::Quartet;
use super::schedule::{Group, TILES};
use super::tiles::Tile;
use crate::platform::Buffer;
use crate::simd::{Line, Simd};

/// The unions of the rows and the columns of each tile, and a spare page.
pub const SCRATCH_PAGES: usize = 8 * TILES + 1;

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
    let quartet = |&pages| Quartet::new((layout, group), pages, &old, unions);
    let quartets = Vec::from_iter(group.quartets.iter().map(quartet));
    let steps = Vec::from_iter(quartets.iter().flat_map(Quartet::steps));
    let mut merged = [[Line::EMPTY; _]; 4];
    for (at, step) in steps.iter().enumerate() {
        step.run(simd, steps.get(at + 1).unwrap_or(step), &mut merged, &mut take);
    }
}

/// Adds to the unions of a small tile what its missing rows or columns would hold: their own images
/// under U2 or D2.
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
