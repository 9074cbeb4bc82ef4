//! The positions reached, as a bitmap with one bit for each position of H.
//!
//! A prepass must not read what it has written, or two moves would count as one. A second bitmap
//! would double the memory. Instead the bitmap is a list of pages: a pass writes to spare pages, and
//! an old page becomes a spare one as soon as the last job that reads it is done.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::sync::{Arc, Mutex};

use super::block::{Block, Cell};
use super::context::Context;
use super::last_passes;
use super::layout::{BitIndex, PAGES};
use super::links::BLOCKS;
use super::page::{self, Page};
use super::pass::{self, Scratch};
use super::schedule::{Group, TILES};
use super::search::Sink;
use super::seeds::{BAND, BANDS, Band, Seeds};
use super::sparse::{self, Sparse};
use super::tiles::PLACES;
use crate::cube::Cube;
use crate::error::Result;
use crate::platform::atomic;
use crate::simd::{Simd, Stream, prefetch};

/// Listing more missing positions than this would take longer than a pass, and too much memory.
const MOST_LISTED_A_PAGE: usize = 1000;
/// So many bits of a band are set together. All bands then take 16 MB for each thread.
const MOST_WAITING: usize = 1 << 15;

pub struct Dense<'m> {
    pages: Vec<&'m mut Page>,
    /// A stack: a page that was just freed is used first, so memory that is never needed is never
    /// touched.
    spare: Vec<&'m mut Page>,
}

impl<'m> Dense<'m> {
    /// Turns lists into a bitmap, and returns it with its number of positions. With `seeds` it also
    /// does a whole depth: it adds the prepass of the lists, and the seeds.
    pub fn new<S: Simd>(
        simd: S,
        context: &Context<'_>,
        memory: &'m mut [Page],
        lists: &Sparse,
        seeds: Option<Vec<Seeds>>,
    ) -> Result<(Self, u64)> {
        let ((pages, spare), is_depth) = (memory.split_at_mut(PAGES), seeds.is_some());
        let bands = (0..)
            .step_by(BAND)
            .zip(pages.chunks_mut(BAND))
            .zip(Band::all(seeds.unwrap_or_default()));
        let counts =
            context.each(bands, |scratch: &mut sparse::Scratch, ((first, pages), band)| {
                band.sort(&mut scratch.seeds);
                let mut count = 0;
                for ((number, page), seeds) in (first..).zip(pages).zip(&scratch.seeds) {
                    let seeds = is_depth.then_some(&seeds[..]);
                    count += simd.enable(
                        #[inline(always)]
                        || {
                            lists.fill_page(context.layout, seeds, number, &mut scratch.page);
                            page::take(simd, page, &mut scratch.page)
                        },
                    );
                }
                count
            })?;
        let count = counts.into_iter().sum();
        Ok((
            Self { pages: pages.iter_mut().collect(), spare: spare.iter_mut().rev().collect() },
            count,
        ))
    }

    /// Adds all that is one move away, and returns how many positions there now are. After an error
    /// the bitmap is empty.
    pub fn pass<S: Simd>(&mut self, simd: S, context: &Context<'_>) -> Result<u64> {
        let old: Vec<_> = self.pages.drain(..).map(Arc::new).collect();
        let share = |group: &Group| Vec::from_iter(group.sources.iter().map(|&at| old[at].clone()));
        let jobs =
            Vec::from_iter(context.schedule.groups.iter().map(|group| (group, share(group))));
        drop(old);
        let spare = Mutex::new(&mut self.spare);
        let spare = || spare.lock().expect("no panic");
        let new = context.each(jobs, |scratch, (group, sources)| {
            let source = |page| &**sources[group.sources.binary_search(&page).expect("a source")];
            let target = |number| (number, spare().pop().expect("the schedule counts the pages"));
            let mut new = Vec::from_iter(group.pages().map(target));
            let count = write_group(simd, context, group, source, &mut new, scratch);
            spare().extend(sources.into_iter().filter_map(Arc::into_inner));
            (count, new)
        })?;
        let count = new.iter().map(|&(count, _)| count).sum();
        let mut new = Vec::from_iter(new.into_iter().flat_map(|(_, pages)| pages));
        new.sort_unstable_by_key(|&(number, _)| number);
        self.pages = new.into_iter().map(|(_, page)| page).collect();
        Ok(count)
    }

    /// How many positions one more pass would reach, and in order those that two would not. None if those may be
    /// too many to list.
    pub fn after_two_passes<S: Simd>(
        &self,
        simd: S,
        context: &Context<'_>,
    ) -> Result<Option<(u64, Vec<BitIndex>)>> {
        let has_given_up = AtomicBool::new(false);
        let outcomes = context.each(&context.schedule.groups, |scratch, group| {
            let most = (!has_given_up.load(Relaxed))
                .then(|| MOST_LISTED_A_PAGE * group.pages().count())?;
            let outcome = last_passes::run(simd, context, (group, most), &self.pages, scratch);
            has_given_up.fetch_or(outcome.is_none(), Relaxed);
            outcome
        })?;
        Ok(outcomes.into_iter().collect::<Option<Vec<_>>>().map(|outcomes| {
            let count = outcomes.iter().map(|outcome| outcome.count).sum();
            let mut missing =
                Vec::from_iter(outcomes.into_iter().flat_map(|outcome| outcome.missing));
            missing.sort_unstable();
            (count, missing)
        }))
    }

    /// The positions that are not reached, in order.
    pub fn missing<S: Simd>(&self, simd: S) -> impl Iterator<Item = BitIndex> {
        (0..).zip(&self.pages).flat_map(move |(number, page)| {
            let mut indexes = Vec::new();
            simd.enable(
                #[inline(always)]
                || {
                    page::for_each_clear(simd, page, |bit| {
                        indexes.push(BitIndex { page: number, bit })
                    })
                },
            );
            indexes
        })
    }

    #[cfg(test)]
    pub fn pages(&self) -> impl Iterator<Item = &Page> {
        self.pages.iter().map(|page| &**page)
    }

    /// The bitmap, for threads to set bits in.
    pub fn shared(&mut self) -> Vec<&[AtomicU64]> {
        self.pages.iter_mut().map(|page| atomic(bytemuck::cast_slice_mut(&mut page[..]))).collect()
    }
}

/// Writes the `new` pages of a group, which come with their numbers, and returns how many bits they have.
fn write_group<'a, S: Simd>(
    simd: S,
    context: &Context<'_>,
    group: &Group,
    old: impl Fn(usize) -> &'a Page,
    new: &mut [(usize, &mut Page)],
    scratch: &mut Scratch,
) -> u64 {
    let layout = context.layout;
    if !context.options.skips {
        let plain = |(number, page): &mut (usize, &mut Page)| {
            pass::plain(simd, layout, &old, (*number, page), scratch)
        };
        return new.iter_mut().map(plain).sum();
    }
    let (mut pages, mut count) = (new.iter_mut(), 0);
    let mut blocks: [[[Option<&mut Block>; BLOCKS]; PLACES]; TILES] = Default::default();
    for (tile, blocks) in group.tiles.iter().zip(&mut blocks) {
        for (place, (_, page)) in tile.places().zip(&mut pages) {
            let mut of_page = page.as_chunks_mut().0.iter_mut();
            blocks[place].fill_with(|| of_page.next());
        }
    }
    Stream::scope(|stream| {
        pass::run(simd, (layout, group), old, scratch, |parts| {
            let Cell { tile, place, block } = parts.cell;
            count += parts.write(simd, stream, blocks[tile][place][block].take().expect("once"));
        });
    });
    count
}

/// Sets bits for one thread of the search, a band of pages at a time.
pub struct Setter<'a> {
    pages: &'a [&'a [AtomicU64]],
    waiting: Seeds,
    count: u64,
}

impl<'a> Setter<'a> {
    pub fn new(pages: &'a [&'a [AtomicU64]]) -> Self {
        Self { pages, waiting: Seeds::default(), count: 0 }
    }

    /// Sets the bits that still wait, and returns how many of all were clear.
    pub fn finish(mut self) -> u64 {
        (0..BANDS).for_each(|band| self.flush(band));
        self.count
    }

    fn flush(&mut self, band: usize) {
        self.count += self.waiting.flush(band, &self.pages[BAND * band..]);
    }
}

impl Sink for Setter<'_> {
    #[inline(always)]
    fn add(&mut self, indexes: &[BitIndex]) {
        for &index in indexes {
            if self.waiting.push(index) == MOST_WAITING {
                self.flush(index.page as usize / BAND);
            }
        }
    }

    #[inline(always)]
    fn keep_new(&self, cubes: &mut [Cube], indexes: &mut [BitIndex]) -> usize {
        for index in &*indexes {
            prefetch(self.pages[index.page as usize], index.bit as usize / 64);
        }
        let mut kept = 0;
        for at in 0..cubes.len() {
            let BitIndex { page, bit } = indexes[at];
            let word = self.pages[page as usize][bit as usize / 64].load(Relaxed);
            (cubes[kept], indexes[kept]) = (cubes[at], indexes[at]);
            kept += usize::from(word >> (bit % 64) & 1 == 0);
        }
        kept
    }
}
