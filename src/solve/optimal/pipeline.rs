//! Lookups in one coset filter, with many reads on their way at once.
//!
//! A read from memory takes as long as dozens of lookups take to compute. So each lookup only starts its
//! read, and joins a ring. Its word is tested when its place in the ring comes round again, by which time
//! the word is in the cache.

use std::ops::Range;
use std::slice;

use super::coset_filter::{FilterIndex, choice};
use super::product::{Factor, Left, Lefts, Link};
use super::table::Table;
use crate::coord::k_cosets::{KCosets, between, edge_key};
use crate::pruning::bloom::{hash, word};
use crate::simd::{Simd, prefetch, prefetch_again};

/// The reads that are on their way at once.
const AHEAD: usize = 128;
/// So many lookups before its test, a word is brought to the first-level cache.
const SOON: usize = 12;

/// A lookup, by its left and the number that the asker gave to its link.
#[derive(Clone, Copy, Default)]
pub struct Lookup {
    pub left: Left,
    pub link: u32,
}

/// A lookup on its way, with the low half of its hash.
#[derive(Clone, Copy)]
struct Read<'a> {
    left: Left,
    link: u32,
    hash: u32,
    word: &'a u64,
}

impl Read<'_> {
    /// No filter admits it.
    const NONE: Self = Self { left: Left::ZERO, link: 0, hash: 0, word: &0 };

    #[inline(always)]
    fn admitted(&self, index: &FilterIndex) -> Option<Lookup> {
        let pattern = index.pattern(choice(self.hash.into()));
        (pattern & !self.word == 0).then_some(Lookup { left: self.left, link: self.link })
    }
}

/// Starts each read as it is asked for, and tests its word [`AHEAD`] reads later.
pub struct LookupPipeline<'a> {
    cosets: &'a KCosets,
    index: &'a FilterIndex,
    words: &'a [u64],
    /// Read `n` is at `n % AHEAD`.
    ring: [Read<'a>; AHEAD],
    asked: usize,
    admitted: Vec<Lookup>,
}

impl<'a> LookupPipeline<'a> {
    pub fn new(table: &'a Table, filter: usize) -> Self {
        let (cosets, index, words) = (&table.cosets, &table.indexes[filter], table.words());
        Self { cosets, index, words, ring: [Read::NONE; AHEAD], asked: 0, admitted: Vec::new() }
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
        let Self { cosets, index, words, mut asked, .. } = *self;
        let [backward, right] = factor.motion(simd, cosets, link.to.symmetry);
        let (first, len) = index.block(link.to.class.into());
        let block = &words[first..][..len];
        // One loop that jumps the gap is mispredicted half as often as one on each side of it.
        let jump = |at| std::hint::select_unpredictable(at == skipped.start, skipped.end, at);
        let mut at = jump(0);
        while let Some(left) = lefts.get(at) {
            let hash = hash(edge_key(simd, between(simd, backward, left.edges(simd), right)));
            let word = &block[word(hash, len)];
            prefetch(slice::from_ref(word), 0);
            prefetch_again(self.ring[(asked + SOON) % AHEAD].word);
            let read = &mut self.ring[asked % AHEAD];
            if let Some(lookup) = read.admitted(index) {
                self.admitted.push(lookup);
            }
            *read = Read { left: *left, link: number as u32, hash: hash as u32, word };
            (at, asked) = (jump(at + 1), asked + 1);
        }
        self.asked = asked;
    }

    /// Admits all that [`ask`](Self::ask) would look up, for a search whose cut is switched off.
    #[cold]
    pub fn admit_unread(&mut self, lefts: &Lefts, factor: &Factor, link: Link, number: usize) {
        let conflicting = lefts.conflicting(link.from, factor);
        let joined = lefts.of_class(link.from).filter(|at| !conflicting.contains(at));
        self.admitted
            .extend(joined.map(|at| Lookup { left: lefts.items[at], link: number as u32 }));
    }

    /// How many are admitted so far.
    #[inline(always)]
    pub fn admitted(&self) -> usize {
        self.admitted.len()
    }

    /// Ends all reads, and returns how many there were. It replaces `admitted` with the lookups that
    /// the filter admits, in order.
    pub fn finish(&mut self, admitted: &mut Vec<Lookup>) -> usize {
        for at in self.asked.saturating_sub(AHEAD)..self.asked {
            let read = std::mem::replace(&mut self.ring[at % AHEAD], Read::NONE);
            self.admitted.extend(read.admitted(self.index));
        }
        admitted.clear();
        std::mem::swap(admitted, &mut self.admitted);
        std::mem::take(&mut self.asked)
    }
}
