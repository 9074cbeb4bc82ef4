//! A small set of classes of edges that holds one of the views of every position.
//!
//! To cover three views, the set must hold a class of every triple (see `edge_classes`). With the views of
//! the inverse, it need only do so in one of two inverse double cosets, and may choose which. A greedy
//! choice keeps a tenth more than it need, so the set is found in three steps:
//!
//! 1. Classes that meet the same double cosets are of one *type*. Simulated annealing finds a light set of
//!    the 1,331 types that meets nearly all the double cosets or their inverses.
//! 2. From that start, each class gets a score for being left out. It falls with the number of its triples
//!    that need it, because their other two classes score high. Of two inverse double cosets, the one that
//!    has more such triples is given up. The scores settle over many sweeps.
//! 3. The classes are left out in order of score, each only if the set is still a cover. This step alone
//!    makes the set right.
//!
//! The numbers below were tuned by trial. The arithmetic is exactly rounded and in a fixed order, so every
//! machine finds the same set.

use std::collections::{BTreeMap, BTreeSet};

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::edge_classes::{EdgeClasses, Triple};

const SEED: u64 = 7;
const ANNEALING_SWEEPS: usize = 5000;
/// The first temperature, in classes. It falls evenly to 0.
const TEMPERATURE: f32 = 300.0;
/// Missing a double coset costs so many classes, times the square root of the number of its triples.
const PENALTY: f32 = 2.0;
const SCORING_SWEEPS: usize = 120;
/// From the first sweep to the last: how sharply a score responds, and the cost of a missed triple.
const SHARPNESS: [f32; 2] = [0.33, 1.5];
const COST: [f32; 2] = [0.2, 1.2];
/// How quickly the choice between two inverse double cosets follows the triples that they miss.
const DECISIVENESS: f32 = 4.0;

/// By class, whether it is in a set that holds one of the three views of every position.
pub fn of_three_views(classes: &EdgeClasses) -> Vec<bool> {
    Problem { classes, alternatives: &Vec::from_iter(0..classes.inverses.len()) }.cover()
}

/// The same for the six views of a position and its inverse.
pub fn of_six_views(classes: &EdgeClasses) -> Vec<bool> {
    Problem { classes, alternatives: &classes.inverses }.cover()
}

struct Problem<'a> {
    classes: &'a EdgeClasses,
    /// By double coset, the one for which it may be given up, or else itself.
    alternatives: &'a [usize],
}

impl Problem<'_> {
    fn cover(&self) -> Vec<bool> {
        let (Self { classes, alternatives }, mut scores) = (self, self.scores_of_types());
        let needs = self.settle(&mut scores);
        let mut order = Vec::from_iter(0..scores.len());
        order.sort_by(|&a, &b| scores[b].total_cmp(&scores[a]));
        // One of two is always needed, even in a tie, and so is one that has no alternative.
        let is_needed =
            |own: usize| (needs[own], alternatives[own]) >= (needs[alternatives[own]], own);
        let mut kept = vec![true; scores.len()];
        for class in order {
            kept[class] = false;
            kept[class] = classes.triples[class].iter().any(|triple| {
                is_needed(triple.double_coset.into())
                    && triple.others.iter().all(|&other| !kept[usize::from(other)])
            });
        }
        kept
    }

    /// A symmetric class has fewer cosets.
    fn size(&self, class: usize) -> f32 {
        1.0 / self.classes.representatives[class].1.count_ones() as f32
    }

    /// Step 1. A class scores 0 if its type is in the set, and otherwise 1.
    fn scores_of_types(&self) -> Vec<f32> {
        let (mut types, mut triples) =
            (BTreeMap::<_, Vec<_>>::new(), vec![0.0; self.alternatives.len()]);
        for (class, own) in self.classes.triples.iter().enumerate() {
            let double_cosets = own.map(|triple| usize::from(triple.double_coset));
            double_cosets.iter().for_each(|&at| triples[at] += self.size(class));
            types.entry(BTreeSet::from(double_cosets)).or_default().push(class);
        }
        // For each type, its size, and the lesser of each two alternatives that it meets.
        let described = Vec::from_iter(types.iter().map(|(double_cosets, classes)| {
            let pairs =
                BTreeSet::from_iter(double_cosets.iter().map(|&at| at.min(self.alternatives[at])));
            (classes.iter().map(|&class| self.size(class)).sum::<f32>(), Vec::from_iter(pairs))
        }));
        let penalties = Vec::from_iter(triples.iter().map(|&count: &f32| PENALTY * count.sqrt()));
        let (mut kept, mut meetings) = (vec![0; types.len()], vec![0; penalties.len()]);
        let mut random = ChaCha8Rng::seed_from_u64(SEED);
        for sweep in (0..ANNEALING_SWEEPS).rev() {
            let temperature = TEMPERATURE * sweep as f32 / ANNEALING_SWEEPS as f32;
            for ((size, pairs), kept) in described.iter().zip(&mut kept) {
                let alone = pairs.iter().filter(|&&pair| meetings[pair] == *kept);
                let worth: f32 = alone.map(|&pair| penalties[pair]).sum();
                let noise = random.next_u32() as i32 as f32 / i32::MAX as f32;
                let change = i32::from(size - worth < temperature * noise) - *kept;
                if change != 0 {
                    *kept += change;
                    pairs.iter().for_each(|&pair| meetings[pair] += change);
                }
            }
        }
        let mut scores = vec![0.0; self.classes.triples.len()];
        for (classes, kept) in types.values().zip(kept) {
            classes.iter().for_each(|&class| scores[class] = (1 - kept) as f32);
        }
        scores
    }

    /// Step 2. It returns, for each double coset, how far it must be covered, from 0 to 1.
    fn settle(&self, scores: &mut [f32]) -> Vec<f32> {
        let alternatives = || self.alternatives.iter().copied().enumerate();
        let mut needs =
            Vec::from_iter(alternatives().map(|(a, b)| if a == b { 1.0 } else { 0.5_f32 }));
        for sweep in 0..SCORING_SWEEPS {
            let now = |[first, last]: [f32; 2]| {
                first + (last - first) * sweep as f32 / SCORING_SWEEPS as f32
            };
            let mut missed = vec![0.0_f32; needs.len()];
            for (class, triples) in self.classes.triples.iter().enumerate() {
                let (mut needing, own) = (0.0, self.size(class) * scores[class]);
                for &Triple { others: [a, b], double_coset } in triples {
                    let both = scores[usize::from(a)] * scores[usize::from(b)];
                    needing += needs[usize::from(double_coset)] * both;
                    missed[usize::from(double_coset)] += own * both;
                }
                scores[class] =
                    (0.5 + now(SHARPNESS) * (1.0 - now(COST) * needing)).clamp(0.0, 1.0);
            }
            for (own, other) in alternatives().filter(|(own, other)| own < other) {
                let lead = (missed[other] - missed[own]) / (missed[other] + missed[own] + 0.001);
                needs[own] = (needs[own] + DECISIVENESS * lead).clamp(0.0, 1.0);
                needs[other] = 1.0 - needs[own];
            }
        }
        needs
    }
}
