//! Lookups in one coset filter, with many reads on their way at once.
//!
//! A read from memory takes as long as dozens of lookups take to compute. So each lookup only starts its
//! read, and joins a ring. Its word is tested when its place in the ring comes round again, by which time
//! the word is in the cache.

use std::ops::Range;

use super::coset_filter::{FilterIndex, choice};
use super::product::{Factor, Left, Lefts, Link};
use super::table::Table;
use crate::coord::k_cosets::{KCosets, between, edge_key};
use crate::pruning::bloom::{hash, word};
use crate::simd::{Simd, prefetch};

/// The reads that are on their way at once.
const AHEAD: usize = 128;

/// A lookup, by its left and the number that the asker gave to its link.
#[derive(Clone, Copy, Default)]
pub struct Lookup {
    pub left: Left,
    pub link: u32,
}

/// Starts each read as it is asked for, and tests its word [`AHEAD`] reads later.
pub struct LookupPipeline<'a> {
    cosets: &'a KCosets,
    index: &'a FilterIndex,
    words: &'a [u64],
    /// The lookups on their way, with their words and patterns. Read `n` is at `n % AHEAD` of each ring.
    lookups: [Lookup; AHEAD],
    places: [usize; AHEAD],
    patterns: [u64; AHEAD],
    asked: usize,
    /// The first `count` are admitted, and the rest is room.
    admitted: Vec<Lookup>,
    count: usize,
}

impl<'a> LookupPipeline<'a> {
    pub fn new(table: &'a Table, filter: usize) -> Self {
        Self {
            cosets: &table.cosets,
            index: &table.indexes[filter],
            words: table.words(),
            lookups: [Lookup::default(); AHEAD],
            places: [0; AHEAD],
            patterns: [0; AHEAD],
            asked: 0,
            admitted: Vec::new(),
            count: 0,
        }
    }

    /// Looks up every left of the class that a link starts from, times its factor, but for those that the join
    /// rule skips. Admitted lookups will carry `number` as that of their link.
    #[inline(always)]
    pub fn ask<S: Simd>(
        &mut self,
        simd: S,
        lefts: &Lefts,
        factor: &Factor,
        link: Link,
        number: usize,
    ) {
        let (all, conflicting) = (lefts.of_class(link.from), lefts.conflicting(link.from, factor));
        let start = all.start;
        let skipped = conflicting.start - start..conflicting.end - start;
        self.ask_about(simd, &lefts.items[all], skipped, factor, link, number);
    }

    /// The same for a list of lefts, but for those at the `skipped` places.
    #[inline(always)]
    pub fn ask_about<S: Simd>(
        &mut self,
        simd: S,
        lefts: &[Left],
        skipped: Range<usize>,
        factor: &Factor,
        link: Link,
        number: usize,
    ) {
        let Self { cosets, index, words, mut asked, mut count, .. } = *self;
        let [backward, right] = factor.motion(simd, cosets, link.to.symmetry);
        let (first, len) = index.block(link.to.class.into());
        let gap = skipped.end - skipped.start;
        if self.admitted.len() < count + lefts.len() {
            self.admitted.resize(2 * count + lefts.len(), Lookup::default());
        }
        let admitted = &mut self.admitted[..];
        // One loop that jumps the gap is mispredicted half as often as one on each side of it.
        for left in 0..lefts.len() - gap {
            let left = std::hint::select_unpredictable(left < skipped.start, left, left + gap);
            let hash =
                hash(edge_key(simd, between(simd, backward, lefts[left].edges(simd), right)));
            let place = first + word(hash, len);
            prefetch(words, place);
            // A busy core drops some prefetches, so each is made again halfway round the ring.
            prefetch(words, self.places[(asked + AHEAD / 2) % AHEAD]);
            let at = asked % AHEAD;
            if self.patterns[at] & !words[self.places[at]] == 0 {
                admitted[count] = self.lookups[at];
                // The rings start with no read.
                count += usize::from(asked >= AHEAD);
            }
            self.lookups[at] = Lookup { left: lefts[left], link: number as u32 };
            (self.places[at], self.patterns[at]) = (place, index.pattern(choice(hash)));
            asked += 1;
        }
        (self.asked, self.count) = (asked, count);
    }

    /// Admits all that [`ask`](Self::ask) would look up, for a search whose cut is switched off.
    #[cold]
    pub fn admit_unread(&mut self, lefts: &Lefts, factor: &Factor, link: Link, number: usize) {
        let conflicting = lefts.conflicting(link.from, factor);
        let joined = lefts.of_class(link.from).filter(|at| !conflicting.contains(at));
        self.admitted.truncate(self.count);
        self.admitted
            .extend(joined.map(|at| Lookup { left: lefts.items[at], link: number as u32 }));
        self.count = self.admitted.len();
    }

    /// How many are admitted so far.
    #[inline(always)]
    pub fn admitted(&self) -> usize {
        self.count
    }

    /// Ends all reads, and returns how many there were. It replaces `admitted` with the lookups that
    /// the filter admits, in order.
    pub fn finish(&mut self, admitted: &mut Vec<Lookup>) -> usize {
        let flying = (self.asked.saturating_sub(AHEAD)..self.asked).map(|at| at % AHEAD);
        let last = flying.filter(|&at| self.patterns[at] & !self.words[self.places[at]] == 0);
        admitted.clear();
        admitted.extend(&self.admitted[..std::mem::take(&mut self.count)]);
        admitted.extend(last.map(|at| self.lookups[at]));
        std::mem::take(&mut self.asked)
    }
}
