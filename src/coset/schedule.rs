//! The order of a pass over the bitmap, chosen to read little and to need few spare pages.
//!
//! Each new page is made from eleven old ones, and a pass is limited by the speed of memory. So pages
//! that have the same sources are made together. R2 and L2 take the pages `p` and `p·R2·L2` to the
//! same two pages, and F2 and B2 do likewise. A *group* is therefore a set of pages that is closed
//! under U, D, R2 L2 and F2 B2. It reads its own pages once, and only twice as many others.
//!
//! An old page can be reused once the three groups that read it are done. The groups are ordered
//! greedily so that this happens soon.

use std::collections::BTreeSet;

use super::layout::{BOTH, Layout, MOVES, PAGES};
use super::tiles::Tile;

/// The most tiles in a group.
pub const TILES: usize = 4;

pub struct Group {
    /// In order of number.
    pub tiles: Vec<Tile>,
    /// Each is a page, and its images under R2 L2, F2 B2 and both. A few pages are their own images.
    pub quartets: Vec<[usize; 4]>,
    /// The pages that it reads, in order of number.
    pub sources: Vec<usize>,
}

pub struct Schedule {
    pub groups: Vec<Group>,
    /// The most pages in use when the groups are done one at a time.
    peak: usize,
}

impl Schedule {
    pub fn new(layout: &Layout) -> Self {
        let (mut seen, mut waiting) = (vec![false; PAGES], Vec::new());
        for first in 0..PAGES {
            if !seen[first] {
                let group = Group::new(layout, first);
                group.pages().for_each(|page| seen[page] = true);
                waiting.push(group);
            }
        }
        let mut readers = vec![0_usize; PAGES];
        waiting.iter().flat_map(|group| &group.sources).for_each(|&page| readers[page] += 1);
        let (mut groups, mut in_use, mut peak) = (Vec::new(), PAGES, 0);
        // Next comes the group that brings its sources nearest to being free.
        let urgency = |group: &Group, readers: &[usize]| {
            group.sources.iter().map(|&page| 600 / readers[page]).sum::<usize>()
                / group.pages().count()
        };
        while let Some(next) = (0..waiting.len()).max_by_key(|&at| urgency(&waiting[at], &readers))
        {
            let group = waiting.swap_remove(next);
            in_use += group.pages().count();
            peak = peak.max(in_use);
            for &page in &group.sources {
                readers[page] -= 1;
                in_use -= usize::from(readers[page] == 0);
            }
            groups.push(group);
        }
        Self { groups, peak }
    }

    /// The pages that a pass may need. A thread that lags holds on to the sources of one group.
    pub fn pages(&self, threads: usize) -> usize {
        let largest = self.groups.iter().map(|group| group.sources.len()).max().unwrap_or(0);
        (self.peak + (threads - 1) * largest).min(2 * PAGES)
    }
}

impl Group {
    /// The group that has this page.
    fn new(layout: &Layout, page: usize) -> Self {
        let tiles = BTreeSet::from(quartet(layout, page).map(|page| layout.tile(page).0));
        let pages = || tiles.iter().flat_map(|tile| tile.pages());
        let sources =
            pages().flat_map(|page| (0..MOVES.len()).map(move |turn| layout.link(page, turn).page));
        let quartets = pages().map(|page| quartet(layout, page));
        Self {
            quartets: quartets.filter(|pages| pages.iter().all(|&page| pages[0] <= page)).collect(),
            sources: BTreeSet::from_iter(sources).into_iter().collect(),
            tiles: tiles.into_iter().collect(),
        }
    }

    pub fn pages(&self) -> impl Iterator<Item = usize> {
        self.tiles.iter().flat_map(|tile| tile.pages())
    }
}

fn quartet(layout: &Layout, first: usize) -> [usize; 4] {
    let after = |page, axis: usize| layout.link(page, BOTH[axis]).page;
    [first, after(first, 0), after(first, 1), after(after(first, 0), 1)]
}
