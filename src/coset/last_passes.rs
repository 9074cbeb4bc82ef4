//! The last two prepasses, which write no bitmap.
//!
//! Two depths before the end about half of the positions are reached, and at the end only a few hundred are
//! not. Those are all that is wanted, so neither new bitmap need be stored.
//!
//! A group is closed under U and D. So as soon as the first pass has made its pages, the second can make those
//! turns, in the cache. That reaches all but about one position in 100,000. The half turns are tried for just
//! these, a bit at a time. The pages that they lead to were not stored, so each is followed by every move of H,
//! and looked up in the old bitmap.

use super::context::Context;
use super::layout::{BitIndex, Layout, MOVES, TILE};
use super::page::{self, Page};
use super::pass::{Pass, Scratch};
use super::schedule::Group;
use crate::simd::{Line, Simd, prefetch};

/// The first pass has one. The second holds what that pass makes, and is empty before and after a group. The third is
/// for the second pass over a group that has no tiles.
pub const SCRATCHES: usize = 3;

/// What the two passes show about the pages of one group.
pub struct Outcome {
    /// How many positions the first reaches.
    pub count: u64,
    /// Those that the second does not reach.
    pub missing: Vec<BitIndex>,
}

/// Makes both passes from the `old` pages. It gives up if the turns of U and D leave over `most` positions.
pub fn run<S: Simd>(
    simd: S,
    context: &Context<'_>,
    (group, most): (&Group, usize),
    old: &[&mut Page],
    [first, between, second]: &mut [Scratch; SCRATCHES],
) -> Option<Outcome> {
    let (pass, new) =
        (Pass::new(simd, context, group, |page| &*old[page], first), &mut between.0[..]);
    let (mut count, mut missing) = (0, Vec::new());
    let mut list = |page: usize, bit| {
        if missing.len() <= most {
            missing.push(BitIndex { page: page as u32, bit });
        }
    };
    let mut pages = Vec::from_iter(group.pages());
    pages.sort_unstable();
    let index = |page| pages.binary_search(&page).expect("in the group");
    if group.is_tiled() {
        let tiles = new.as_chunks_mut::<8>().0;
        pass.finish(|page, parts| {
            let ((rows, columns), place) =
                (tiles[index(page) / TILE].split_at_mut(4), Layout::place(page));
            count += parts.add_to(simd, [&mut rows[place / 4], &mut columns[place % 4]]);
        });
        for (unions, first) in tiles.iter_mut().zip(pages.iter().step_by(TILE)) {
            page::take_clear_in_tile(simd, unions, |place, bit| list(first + place, bit));
        }
    } else {
        pass.finish(|page, parts| count += parts.write(simd, &mut new[index(page)]));
        let pass = Pass::new(simd, context, group, |page| &new[index(page)], second);
        for &page in &pages {
            simd.enable(
                #[inline(always)]
                || page::for_each_clear(simd, pass.bases(page), |bit| list(page, bit)),
            );
        }
        new[..pages.len()].as_flattened_mut().fill(Line::EMPTY);
    }
    (missing.len() <= most)
        .then(|| Outcome { count, missing: unreached(context.layout, old, missing) })
}

/// Those of the positions that no half turn, alone or followed by a move of H, takes into the `old` pages.
fn unreached(layout: &Layout, old: &[&mut Page], mut indexes: Vec<BitIndex>) -> Vec<BitIndex> {
    let mut images = Vec::new();
    for second in [None].into_iter().chain((0..MOVES.len()).map(Some)) {
        for first in 0..4 {
            let image = |&index| {
                let once = layout.after(index, first);
                second.map_or(once, |turn| layout.after(once, turn))
            };
            images.clear();
            images.extend(indexes.iter().map(image));
            for image in &images {
                prefetch(old[image.page as usize], image.bit as usize / Line::BITS);
            }
            let mut is_reached =
                images.iter().map(|image| page::has(old[image.page as usize], image.bit));
            indexes.retain(|_| is_reached.next() == Some(false));
        }
    }
    indexes
}
