//! The hot loops of a pass, each over one block.
//!
//! Each also prefetches its share of the eight blocks that the next step needs. So memory is read at an
//! even rate, and while the processor has other work.

use super::layout::CORNER_SWAPS;
use super::links::{BLOCK, BLOCKS, BlockMap, Link};
use super::page::Page;
use crate::simd::{Line, Simd, Stream, Xor, prefetch};

pub type Block = [Line; BLOCK];
/// What [`merge`] writes: a block, with room for any line that a map can name, so that reading it
/// takes no check.
pub type Merged = [Line; (u16::MAX as usize + 1) / Line::BITS];

/// What one loop prefetches. Memory is fastest if the blocks take turns, a line each.
#[derive(Clone, Copy)]
pub struct Ahead<'a> {
    /// The old blocks of the next step.
    pub blocks: &'a [&'a Block; 8],
    /// Which eighth of their lines falls to this loop.
    pub share: usize,
}

impl Ahead<'_> {
    #[inline(always)]
    fn fetch(self, line: usize) {
        let turn = BLOCK * self.share + line;
        prefetch(self.blocks[turn % 8], turn / 8);
    }
}

/// How a link permutes the bits of one block.
#[derive(Clone, Copy)]
pub struct Motion<'a> {
    map: &'a BlockMap,
    half: bool,
    corners: Option<&'static Xor>,
}

impl<'a> Motion<'a> {
    /// `made` is the corner swaps that were already applied to the link's image, and so are not applied again.
    #[inline(always)]
    pub fn new(link: Link<'a>, block: usize, made: u32) -> Self {
        Self {
            map: link.map(block),
            half: link.swaps >> 8 == 1,
            corners: Xor::of((link.swaps ^ made) & CORNER_SWAPS),
        }
    }

    /// What the link's `image` brings to this line of the block that the link starts from.
    #[inline(always)]
    pub fn line<S: Simd>(self, simd: S, image: &[Line], line: usize) -> Line {
        let to = usize::from(self.map[line]);
        // Within a line the link is an XOR, and so its own inverse.
        let moved = simd.permute_bytes(&image[to / Line::BITS], self.half.into(), to / 8 % 16);
        swap_corners(simd, moved, self.corners)
    }
}

/// Evaluates `$body` in two copies. In the one for motions with no corner swaps, which are most, the compiler
/// then drops all tests for them.
macro_rules! mostly_unswapped {
    ($($motion:ident),* => $body:expr) => {
        if $($motion.corners.is_none())&&* {
            $(let $motion = Motion { corners: None, ..$motion };)*
            $body
        } else {
            $body
        }
    };
}

#[inline(always)]
fn swap_corners<S: Simd>(simd: S, line: Line, xor: Option<&Xor>) -> Line {
    match xor {
        Some(xor) => simd.permute_bits(line, xor),
        None => line,
    }
}

/// Writes the union of `near` and what the `motion` brings to it from `far`, with some corner
/// `swaps` applied to that union.
#[inline(always)]
pub fn merge<S: Simd>(
    simd: S,
    target: &mut Merged,
    [near, far]: [&Block; 2],
    (motion, swaps): (Motion<'_>, u32),
    ahead: Ahead<'_>,
) {
    let xor = Xor::of(swaps);
    simd.enable(
        #[inline(always)]
        move || {
            // A copy cannot be changed by the writes, so it stays in registers.
            let xor = xor.copied();
            mostly_unswapped!(motion => for at in 0..BLOCK {
                ahead.fetch(at);
                let both = simd.union(near[at], motion.line(simd, far, at));
                target[at] = swap_corners(simd, both, xor.as_ref());
            })
        },
    );
}

/// Where a block is in its group.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cell {
    /// The index of its tile.
    pub tile: usize,
    pub place: usize,
    pub block: usize,
}

/// All that a new block is the union of.
#[derive(Clone, Copy)]
pub struct Parts<'a> {
    pub cell: Cell,
    /// The block that is likely to be made next in the same page.
    pub next_block: usize,
    /// The old block, with what the turns of U and of D bring to it.
    pub bases: [&'a Block; 2],
    /// The merged pair of R and L, and that of F and B, and the motions that lead to them.
    pub merged: [&'a Merged; 2],
    pub motions: [Motion<'a>; 2],
    pub ahead: Ahead<'a>,
}

impl Parts<'_> {
    /// Writes the block, bypassing the caches, and returns how many bits it has.
    pub fn write<'t, S: Simd>(self, simd: S, stream: &Stream<'t>, target: &'t mut Block) -> u64 {
        self.for_each(
            simd,
            target.iter_mut(),
            #[inline(always)]
            |target, line| simd.stream(stream, target, line),
        )
    }

    /// Adds the block to that of two unions instead, and returns how many bits it has.
    pub fn add_to<S: Simd>(self, simd: S, [row, column]: [&mut Page; 2]) -> u64 {
        let [first, next] =
            [self.cell.block, self.next_block].map(|block| BLOCK * (block % BLOCKS));
        self.for_each(
            simd,
            0..BLOCK,
            #[inline(always)]
            move |at, line| {
                for union in [&mut *row, &mut *column] {
                    prefetch(union, next + at);
                    union[first + at] = simd.union(union[first + at], line);
                }
            },
        )
    }

    /// Gives `take` each line with one of the `targets`, and returns how many bits they have.
    #[inline(always)]
    fn for_each<S: Simd, T>(
        self,
        simd: S,
        targets: impl Iterator<Item = T>,
        mut take: impl FnMut(T, Line),
    ) -> u64 {
        let Self { bases, merged, motions: [first, second], ahead, .. } = self;
        simd.enable(
            #[inline(always)]
            move || {
                let mut counts = Line::EMPTY;
                mostly_unswapped!(first, second => for (at, target) in (0..BLOCK).zip(targets) {
                    ahead.fetch(at);
                    let moved = simd.union(first.line(simd, merged[0], at), second.line(simd, merged[1], at));
                    let line = simd.union(simd.union(bases[0][at], bases[1][at]), moved);
                    counts = simd.count_bits(counts, line);
                    take(target, line);
                });
                counts.0.iter().sum()
            },
        )
    }
}
