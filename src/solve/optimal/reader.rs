//! Lookups in one filter, with many reads on their way at once.

use super::cosets::{Cosets, between, edge_key};
use super::filter::{Index, choice};
use super::product::{Factor, Left, Lefts, Link};
use super::tables::Table;
use crate::cube::simd::{Simd, prefetch};
use crate::table::ball::{hash, word};

/// The reads that are on their way at once.
const AHEAD: usize = 128;

/// A lookup, by its left and the number of its link.
#[derive(Clone, Copy, Default)]
pub struct Question {
    pub left: Left,
    pub link: u32,
}

/// Starts each read as it is asked, and looks at its word [`AHEAD`] reads later.
pub struct Reader<'a> {
    cosets: &'a Cosets,
    index: &'a Index,
    words: &'a [u64],
    /// Rings, by the count of reads.
    questions: [Question; AHEAD],
    places: [usize; AHEAD],
    patterns: [u64; AHEAD],
    asked: usize,
    /// The first `count` are admitted, and the rest is room.
    admitted: Vec<Question>,
    count: usize,
}

impl<'a> Reader<'a> {
    pub fn new(table: &'a Table, filter: usize) -> Self {
        Self {
            cosets: &table.cosets,
            index: &table.indexes[filter],
            words: table.words(),
            questions: [Question::default(); AHEAD],
            places: [0; AHEAD],
            patterns: [0; AHEAD],
            asked: 0,
            admitted: Vec::new(),
            count: 0,
        }
    }

    /// Asks about the lefts that a link starts from, times its factor. The link is known as `number`.
    #[inline(always)]
    pub fn ask<S: Simd>(
        &mut self,
        simd: S,
        lefts: &Lefts,
        factor: &Factor,
        link: Link,
        number: usize,
    ) {
        let Self { cosets, index, words, mut asked, mut count, .. } = *self;
        let (all, clashing) = (lefts.of_class(link.from), lefts.clashing(link.from, factor));
        let [backward, right] = factor.motion(simd, cosets, link.to.symmetry);
        let (first, len) = index.block(link.to.class.into());
        let (items, gap) = (&lefts.items[..], clashing.end - clashing.start);
        if self.admitted.len() < count + all.len() {
            self.admitted.resize(2 * count + all.len(), Question::default());
        }
        let admitted = &mut self.admitted[..];
        // One loop that jumps the gap is mispredicted half as often as one on each side of it.
        for left in all.start..all.end - gap {
            let left = std::hint::select_unpredictable(left < clashing.start, left, left + gap);
            let hash =
                hash(edge_key(simd, between(simd, backward, items[left].edges(simd), right)));
            let place = first + word(hash, len);
            prefetch(words, place);
            // A busy core drops some prefetches.
            prefetch(words, self.places[(asked + AHEAD / 2) % AHEAD]);
            let at = asked % AHEAD;
            if self.patterns[at] & !words[self.places[at]] == 0 {
                admitted[count] = self.questions[at];
                // The rings start with no read.
                count += usize::from(asked >= AHEAD);
            }
            self.questions[at] = Question { left: items[left], link: number as u32 };
            (self.places[at], self.patterns[at]) = (place, index.pattern(choice(hash)));
            asked += 1;
        }
        (self.asked, self.count) = (asked, count);
    }

    /// How many are admitted so far.
    #[inline(always)]
    pub fn admitted(&self) -> usize {
        self.count
    }

    /// Ends all reads, and returns how many there were. It replaces `admitted` with the questions that
    /// the filter admits, in order.
    pub fn finish(&mut self, admitted: &mut Vec<Question>) -> usize {
        let flying = (self.asked.saturating_sub(AHEAD)..self.asked).map(|at| at % AHEAD);
        let last = flying.filter(|&at| self.patterns[at] & !self.words[self.places[at]] == 0);
        admitted.clear();
        admitted.extend(&self.admitted[..std::mem::take(&mut self.count)]);
        admitted.extend(last.map(|at| self.questions[at]));
        std::mem::take(&mut self.asked)
    }
}
