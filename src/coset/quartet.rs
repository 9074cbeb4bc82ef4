//! The half turns of a pass, on the four pages that R2 L2 and F2 B2 exchange.
//!
//! L2 = (R2 L2)·R2, so what R2 and L2 bring to a block is what R2 alone brings from the *merged*
//! block `q ∪ q·R2·L2`. That serves two new blocks. Their corner swaps, which are the costly part
//! of a move, are nearly always the same, so they are applied once, to the merged block. F2 and B2
//! go likewise. R and L are axis 0 here, and F and B are axis 1.
//!
//! A *step* makes one block of each of the four pages, the *members*. So its four merged blocks
//! stay in the first-level cache.

use std::array::from_fn;

use super::block::{self, Ahead, Block, Cell, Merged, Motion, Parts};
use super::layout::{BOTH, CORNER_SWAPS, Layout};
use super::links::{BLOCKS, Link};
use super::page::{self, Page};
use super::schedule::Group;
use crate::simd::Simd;

/// The members that R2 L2 exchanges, and then those that F2 B2 does.
const PAIRS: [[usize; 2]; 4] = [[0, 1], [2, 3], [0, 2], [1, 3]];
/// For each member and axis, the index in [`PAIRS`] of its pair.
const PAIRS_OF: [[usize; 2]; 4] = [[0, 2], [0, 3], [1, 2], [1, 3]];

pub struct Quartet<'a> {
    members: [Member<'a>; 4],
    sources: [Source<'a>; 4],
}

/// One of the four new pages.
struct Member<'a> {
    /// The index of its tile in the group, and its place there.
    tile: usize,
    place: usize,
    /// The unions of its row and of its column.
    bases: [&'a Page; 2],
    /// The links of R2 L2 and of F2 B2.
    across: [Link<'a>; 2],
    /// On each axis, the link to the `near` page of its pair.
    to_near: [Link<'a>; 2],
}

/// The two old pages to which the half turns of one axis take a pair.
struct Source<'a> {
    near: &'a Page,
    far: &'a Page,
    to_far: Link<'a>,
}

impl<'a> Quartet<'a> {
    /// `old` gives a page by its number, and `unions` are those of the group's tiles.
    pub fn new<'old: 'a>(
        (layout, group): (&'a Layout, &Group),
        pages: [usize; 4],
        old: impl Fn(usize) -> &'old Page,
        unions: &'a [[Page; 8]],
    ) -> Self {
        let members: [_; 4] = from_fn(|at| {
            let (tile, place) = layout.tile(pages[at]);
            let tile = group.tiles.binary_search(&tile).expect("in the group");
            // The second of a pair reaches the same page by the opposite face.
            let turn = |axis: usize| 2 * axis + usize::from(PAIRS[PAIRS_OF[at][axis]][0] != at);
            Member {
                tile,
                place,
                bases: [&unions[tile][place / 4], &unions[tile][4 + place % 4]],
                across: BOTH.map(|both| layout.link(pages[at], both)),
                to_near: from_fn(|axis| layout.link(pages[at], turn(axis))),
            }
        });
        let sources = from_fn(|pair| {
            let near = members[PAIRS[pair][0]].to_near[pair / 2].page;
            let to_far = layout.link(near, BOTH[pair / 2]);
            Source { near: old(near), far: old(to_far.page), to_far }
        });
        Self { members, sources }
    }

    /// Together they make each block of each page once.
    pub fn steps(&self) -> impl Iterator<Item = Step<'_>> {
        let step = move |first| {
            let [second, third] = self.members[0].across.map(|link| link.block(first));
            let fourth = self.members[1].across[1].block(second);
            Step { quartet: self, blocks: [first, second, third, fourth] }
        };
        // If two members are one page, several of its blocks lead to the same four.
        (0..BLOCKS).map(step).filter(|step| (1..4).all(|at| step.cell(0) <= step.cell(at)))
    }
}

#[derive(Clone, Copy)]
pub struct Step<'a> {
    quartet: &'a Quartet<'a>,
    /// The block of each member.
    blocks: [usize; 4],
}

impl<'a> Step<'a> {
    /// Gives `take` the parts of its new blocks, and prefetches the old blocks of the `next` step.
    #[inline(always)]
    pub fn run<S: Simd>(
        &self,
        simd: S,
        next: &Self,
        merged: &mut [Merged; 4],
        take: &mut impl FnMut(Parts<'_>),
    ) {
        let blocks = &from_fn(|at| next.sources(at / 2)[at % 2]);
        for (pair, merged) in merged.iter_mut().enumerate() {
            let (to_far, later) = (self.quartet.sources[pair].to_far, next.near_block(pair));
            next.quartet.sources[pair].to_far.fetch(later);
            let motion = Motion::new(to_far, self.near_block(pair), 0);
            let ahead = Ahead { blocks, share: pair };
            block::merge(simd, merged, self.sources(pair), (motion, self.swaps(pair)), ahead);
        }
        for (at, member) in self.quartet.members.iter().enumerate() {
            let (cell, pairs, next_block) = (self.cell(at), PAIRS_OF[at], next.blocks[at]);
            next.quartet.members[at].to_near.iter().for_each(|link| link.fetch(next_block));
            let motion = |axis: usize| {
                Motion::new(member.to_near[axis], cell.block, self.swaps(pairs[axis]))
            };
            if (0..at).all(|earlier| self.cell(earlier) != cell) {
                take(Parts {
                    cell,
                    next_block,
                    bases: self.bases(at),
                    merged: [&merged[pairs[0]], &merged[pairs[1]]],
                    motions: [motion(0), motion(1)],
                    ahead: Ahead { blocks, share: 4 + at },
                });
            }
        }
    }

    #[inline(always)]
    fn cell(&self, at: usize) -> Cell {
        let Member { tile, place, .. } = self.quartet.members[at];
        Cell { tile, place, block: self.blocks[at] }
    }

    #[inline(always)]
    fn bases(&self, at: usize) -> [&'a Block; 2] {
        let [row, column] = self.quartet.members[at].bases;
        [page::block(row, self.blocks[at]), page::block(column, self.blocks[at])]
    }

    /// The link from the first of a pair to its `near` page.
    #[inline(always)]
    fn link(&self, pair: usize) -> Link<'a> {
        self.quartet.members[PAIRS[pair][0]].to_near[pair / 2]
    }

    /// The corner swaps that are applied to a pair's merged block.
    #[inline(always)]
    fn swaps(&self, pair: usize) -> u32 {
        self.link(pair).swaps & CORNER_SWAPS
    }

    #[inline(always)]
    fn near_block(&self, pair: usize) -> usize {
        self.link(pair).block(self.blocks[PAIRS[pair][0]])
    }

    /// The near and the far block of a pair.
    #[inline(always)]
    fn sources(&self, pair: usize) -> [&'a Block; 2] {
        let (Source { near, far, to_far }, at) =
            (&self.quartet.sources[pair], self.near_block(pair));
        [page::block(near, at), page::block(far, to_far.block(at))]
    }
}
