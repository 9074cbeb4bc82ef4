//! The prepass on one group of pages.
//!
//! If each page sent its bits to its ten neighbours, threads would write to the same pages, and many
//! times over. Instead each page gathers from its neighbours, and is written once. That gives the
//! same set, because the inverse of a move of H is a move of H. The pass reads only old pages and
//! writes only new ones, so two moves never count as one.

use std::array::from_fn;

use super::context::Context;
use super::layout::{BOTH, CORNER_SWAPS, Layout, MOVES, TILE};
use super::page::{self, Page, Parts, Source};
use super::schedule::Group;
use crate::platform::Buffer;
use crate::simd::Simd;

/// A union for each page of the largest group, and four pages more.
pub const SCRATCH_PAGES: usize = 68;

/// A thread's working pages.
pub struct Scratch(pub Buffer<Page>);

impl Default for Scratch {
    fn default() -> Self {
        Self(Buffer::scratch(SCRATCH_PAGES))
    }
}

pub struct Pass<'a, S, Old> {
    simd: S,
    layout: &'a Layout,
    group: &'a Group,
    old: Old,
    is_tiled: bool,
    /// The first page of each tile, or else each page.
    firsts: Vec<usize>,
    unions: &'a [Page],
    merged: &'a mut [Page],
}

impl<'a, S: Simd, Old: Fn(usize) -> &'a Page> Pass<'a, S, Old> {
    /// Makes the turns of U and D. `old` gives a page by its number.
    pub fn new(
        simd: S,
        context: &Context<'a>,
        group: &'a Group,
        old: Old,
        scratch: &'a mut Scratch,
    ) -> Self {
        let layout = context.layout;
        let is_tiled = context.options.skips && group.is_tiled();
        let firsts =
            Vec::from_iter(group.pages().filter(|&page| !is_tiled || Layout::place(page) == 0));
        let (merged, unions) = scratch.0.split_at_mut(4);
        for (at, &first) in firsts.iter().enumerate() {
            if is_tiled {
                let tile: [_; TILE] = from_fn(|place| old(first + place));
                page::row_and_column_unions(simd, tile, &mut unions.as_chunks_mut().0[at]);
                continue;
            }
            let (mut next, mut last) = (&mut merged[0], &mut unions[at]);
            for turn in 4..MOVES.len() {
                let base = if turn == 4 { old(first) } else { &*last };
                let link = layout.link(first, turn);
                page::merge(simd, next, base, Source::new(link, old(link.page), 0), 0);
                std::mem::swap(&mut next, &mut last);
            }
        }
        Self { simd, layout, group, old, is_tiled, firsts, unions, merged }
    }

    /// Two pages that hold, between them, this page and what turns of U and D bring to it.
    pub fn bases(&self, page: usize) -> [&'a Page; 2] {
        let place = if self.is_tiled { Layout::place(page) } else { 0 };
        let at = self.firsts.iter().position(|&first| first == page - place).expect("in the group");
        match self.is_tiled {
            true => [&self.unions[8 * at + place / 4], &self.unions[8 * at + 4 + place % 4]],
            false => [&self.unions[at]; 2],
        }
    }

    /// Makes the half turns, and gives `take` the number and the parts of each new page.
    ///
    /// L2 = (R2 L2)·R2, so what R2 and L2 bring to a page is what R2 alone brings from a union of two
    /// pages, `q ∪ q·R2·L2`. That union serves two new pages. Their corner swaps, which are the
    /// costly part of a move, are nearly always the same, so they are applied once, to the union. F2
    /// and B2 go likewise.
    pub fn finish(self, mut take: impl FnMut(usize, Parts<'_>)) {
        let Self { simd, layout, group, ref old, .. } = self;
        for quartet in &group.quartets {
            for (&(page, axis), merged) in quartet.pairs.iter().zip(&mut *self.merged) {
                let near = layout.link(page, 2 * axis);
                let far = layout.link(near.page, BOTH[axis]);
                let source = Source::new(far, old(far.page), 0);
                page::merge(simd, merged, old(near.page), source, near.swaps & CORNER_SWAPS);
            }
            for &page in &quartet.pages {
                let sources = [0, 1].map(|axis| {
                    let first = page.min(layout.link(page, BOTH[axis]).page);
                    let at = quartet
                        .pairs
                        .iter()
                        .position(|&pair| pair == (first, axis))
                        .expect("a pair");
                    let link = layout.link(page, 2 * axis + usize::from(page != first));
                    Source::new(link, &self.merged[at], layout.link(first, 2 * axis).swaps)
                });
                take(page, Parts { bases: self.bases(page), sources });
            }
        }
    }
}
