//! The positions reached, as a bitmap with one bit for each position of H.
//!
//! A prepass must not read what it has written, or two moves would count as one. A second bitmap
//! would double the memory. Instead the bitmap is a list of pages: a pass writes to spare pages, and
//! an old page becomes a spare one as soon as the last job that reads it is done.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, Mutex};

use rayon::prelude::*;

use super::context::Context;
use super::layout::{BitIndex, PAGES};
use super::page::{self, Page};
use super::pass::Pass;
use super::schedule::Group;
use super::search::Sink;
use super::sparse::{Seeds, Sparse};
use crate::error::Result;
use crate::platform::atomic;
use crate::simd::{Simd, prefetch};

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
        seeds: Option<&[Seeds]>,
    ) -> Result<(Self, u64)> {
        let (pages, spare) = memory.split_at_mut(PAGES);
        let blank = bytemuck::zeroed_box::<Page>;
        let count = pages.par_iter_mut().enumerate().map_init(blank, |scratch, (number, page)| {
            context.control.check()?;
            simd.enable(
                #[inline(always)]
                || lists.fill_page(context.layout, seeds, number, scratch),
            );
            Ok(page::take(simd, page, scratch))
        });
        let count = count.sum::<Result<u64>>()?;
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
        let mut new = context.each(jobs, |scratch, (group, sources)| {
            let source = |page| &**sources[group.sources.binary_search(&page).expect("a source")];
            let blank = || spare().pop().expect("the schedule counts the pages");
            let new = Pass::new(simd, context, group, source, scratch).finish(blank);
            spare().extend(sources.into_iter().filter_map(Arc::into_inner));
            new
        })?;
        new.sort_unstable_by_key(|&(number, ..)| number);
        let count = new.iter().map(|&(_, count, _)| count).sum();
        self.pages = new.into_iter().map(|(.., page)| page).collect();
        Ok(count)
    }

    /// The positions that one more pass would not reach, in order, without writing a new bitmap. When
    /// few are missing, turns of U and D reach nearly all of them, so the half turns are tried only
    /// for the bits that remain.
    pub fn missing_after_pass<S: Simd>(
        &self,
        simd: S,
        context: &Context<'_>,
    ) -> Result<Vec<BitIndex>> {
        let mut missing = context.each(&context.schedule.groups, |scratch, group| {
            Pass::new(simd, context, group, |page| &*self.pages[page], scratch).missing()
        })?;
        missing.sort_unstable();
        Ok(missing)
    }

    /// The positions that are not reached, in order.
    pub fn missing<S: Simd>(&self, simd: S) -> impl Iterator<Item = BitIndex> {
        (0..).zip(&self.pages).flat_map(move |(number, page)| {
            let mut indexes = Vec::new();
            simd.enable(
                #[inline(always)]
                || {
                    page::for_each_clear(simd, [page; 2], |bit| {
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

/// Sets bits for one thread of the search, and counts those that were clear.
pub struct Setter<'a> {
    pub pages: &'a [&'a [AtomicU64]],
    pub count: u64,
}

impl Sink for Setter<'_> {
    #[inline(always)]
    fn add(&mut self, indexes: &[BitIndex], mut if_new: impl FnMut(usize)) {
        let word = |index: &BitIndex| &self.pages[index.page as usize][index.bit as usize / 64];
        indexes.iter().for_each(|index| prefetch(std::slice::from_ref(word(index)), 0));
        for (at, index) in indexes.iter().enumerate() {
            let (word, bit) = (word(index), 1 << (index.bit % 64));
            if word.load(Relaxed) & bit == 0 && word.fetch_or(bit, Relaxed) & bit == 0 {
                self.count += 1;
                if_new(at);
            }
        }
    }
}
