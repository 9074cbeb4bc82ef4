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

pub struct Group {
    pub quartets: Vec<Quartet>,
    /// The pages that it reads, in order of number.
    pub sources: Vec<usize>,
}

/// Up to four pages that R2 L2 and F2 B2 exchange.
pub struct Quartet {
    pub pages: Vec<usize>,
    /// The unions that a pass makes, each as a page and an axis: 0 for R and L, or 1 for F and B.
    /// Each joins the two pages to which that axis's half turns take that page.
    pub pairs: Vec<(usize, usize)>,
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
            let (mut quartets, mut stack) = (Vec::new(), vec![first]);
            while let Some(page) = stack.pop() {
                if !seen[page] {
                    let quartet = Quartet::new(layout, page);
                    for &page in &quartet.pages {
                        seen[page] = true;
                        stack.extend([4, 7].map(|turn| layout.link(page, turn).page));
                    }
                    quartets.push(quartet);
                }
            }
            if !quartets.is_empty() {
                waiting.push(Group::new(layout, quartets));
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
    fn new(layout: &Layout, quartets: Vec<Quartet>) -> Self {
        let pages = quartets.iter().flat_map(|quartet| &quartet.pages);
        let sources =
            pages.flat_map(|&page| (0..MOVES.len()).map(move |turn| layout.link(page, turn).page));
        Self { sources: BTreeSet::from_iter(sources).into_iter().collect(), quartets }
    }

    pub fn is_tiled(&self) -> bool {
        self.pages().all(Layout::is_tiled)
    }

    pub fn pages(&self) -> impl Iterator<Item = usize> {
        self.quartets.iter().flat_map(|quartet| quartet.pages.iter().copied())
    }
}

impl Quartet {
    fn new(layout: &Layout, first: usize) -> Self {
        let after = |page, turn| layout.link(page, turn).page;
        let [second, third] = BOTH.map(|both| after(first, both));
        let pages = BTreeSet::from([first, second, third, after(second, BOTH[1])]);
        let pairs = pages.iter().flat_map(|&page| [(page, 0), (page, 1)]);
        let pairs = pairs.filter(|&(page, axis)| page <= after(page, BOTH[axis])).collect();
        Self { pages: pages.into_iter().collect(), pairs }
    }
}
