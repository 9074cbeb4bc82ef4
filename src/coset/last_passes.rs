//! The last two prepasses, which write no bitmap.
//!
//! Two depths before the end some two fifths of the positions are reached, and at the end only a few
//! thousand are not. Those are all that is wanted, so neither new bitmap need be stored.
//!
//! A group is closed under U and D. So as soon as the first pass has made its pages, the second can
//! make those turns, in the cache. That reaches all but about one position in 50,000. The half turns
//! are tried for just these, a bit at a time. The pages that they lead to were not stored, so each is
//! followed by every move of H, and looked up in the old bitmap.

use super::block::Cell;
use super::context::Context;
use super::layout::{BitIndex, Layout, MOVES};
use super::page::{self, Page};
use super::pass::{self, Scratch};
use super::schedule::Group;
use crate::simd::{Line, Simd, prefetch};

/// Each pass has one. The unions of the second are empty before and after a group.
pub const SCRATCHES: usize = 2;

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
    [first, second]: &mut [Scratch; SCRATCHES],
) -> Option<Outcome> {
    let (layout, (unions, spare)) = (context.layout, second.parts());
    let (mut count, mut missing) = (0, Vec::new());
    pass::run(
        simd,
        (layout, group),
        |page| &*old[page],
        first,
        |parts| {
            let Cell { tile, place, .. } = parts.cell;
            let (rows, columns) = unions[tile].split_at_mut(4);
            count += parts.add_to(simd, [&mut rows[place / 4], &mut columns[place % 4]]);
        },
    );
    for (&tile, unions) in group.tiles.iter().zip(unions) {
        pass::complete_unions(simd, layout, tile, unions, spare);
        page::take_clear_in_tile(simd, tile, unions, |page, bit| {
            if missing.len() <= most {
                missing.push(BitIndex { page: page as u32, bit });
            }
        });
    }
    (missing.len() <= most).then(|| Outcome { count, missing: unreached(layout, old, missing) })
}

/// Those of the positions that no half turn, followed by a move of H, takes into the `old` pages.
/// The first pass has missed them all, so no single move does.
fn unreached(layout: &Layout, old: &[&mut Page], mut indexes: Vec<BitIndex>) -> Vec<BitIndex> {
    let mut images = Vec::new();
    let pairs = (0..MOVES.len()).flat_map(|second| (0..4).map(move |first| (first, second)));
    // On one axis the half turns commute, and each undoes itself. So only one order is tried.
    for (first, second) in pairs.filter(|(first, second)| first / 2 != second / 2 || first < second)
    {
        images.clear();
        images.extend(indexes.iter().map(|&at| layout.after(layout.after(at, first), second)));
        for image in &images {
            prefetch(old[image.page as usize], image.bit as usize / Line::BITS);
        }
        let mut is_reached =
            images.iter().map(|image| page::has(old[image.page as usize], image.bit));
        indexes.retain(|_| is_reached.next() == Some(false));
    }
    indexes
}
