//! What a plan still has to cover, as a weight for each coset.
//!
//! The aim is to cover every position, but at first far too many are uncovered to list. So each
//! uncovered coset that the elimination keeps weighs 1.
//!
//! Once few cosets are uncovered, the *end game* begins. The positions whose three cosets are all
//! uncovered are listed, and a coset's weight is the sum of the weights of its listed positions. Every
//! position is covered long before every coset is, so the proof ends sooner.

use rayon::prelude::*;

use super::axes::{Axes, Triple};
use super::bounds::Bounds;
use super::coset_graph::{Coset, CosetGraph, Entry};
use super::cost;
use crate::control::Control;
use crate::coord::h_cosets::COUNT;
use crate::error::Result;
use crate::platform::Buffer;
use crate::pruning::bloom::hash;
use crate::simd::prefetch;

/// The end game begins when this share of the cosets is uncovered. Some millions of positions then
/// are.
const END_GAME: f64 = 0.025;
/// Before the end game, a ball is weighed by a sample of about so many classes, which is right to
/// within 1%.
const SAMPLE: u64 = 20_000;
/// Once only so many positions are left, each is graded by how hard it is to cover.
const MOST_GRADED: usize = 200_000;
/// What [`CosetGraph::classes_per_path`] gives for a typical coset.
const USUAL_CLASSES_PER_PATH: f32 = 0.93;

pub struct Targets<'a> {
    graph: &'a CosetGraph,
    axes: &'a Axes<'a>,
    kept: Vec<bool>,
    /// By entry. After an update, it is the same for all copies.
    weights: Buffer<u32>,
    /// By entry, the most paths from one coset that were seen to reach it.
    repeats: Buffer,
    /// The weight of all entries, or of all classes in the end game.
    pub total: u64,
    /// One class in so many is in the sample.
    sample_one_in: u64,
    radius: u8,
    /// In the end game, the positions that are left, each with its weight.
    positions: Option<Vec<(Triple, i32)>>,
    is_graded: bool,
}

impl<'a> Targets<'a> {
    pub fn new(
        graph: &'a CosetGraph,
        axes: &'a Axes<'a>,
        kept: Vec<bool>,
        radius: u8,
    ) -> Result<Self> {
        let (weights, repeats) = (Buffer::zeroed(COUNT)?, Buffer::zeroed(COUNT)?);
        let (positions, is_graded) = (None, false);
        Ok(Self {
            graph,
            axes,
            kept,
            weights,
            repeats,
            total: 0,
            sample_one_in: 1,
            radius,
            positions,
            is_graded,
        })
    }

    /// Brings the weights up to date with the `known` bounds, and begins the end game when it is due.
    pub fn update(&mut self, known: &Bounds<'_>, claim: u8, control: &Control) -> Result<()> {
        if self.positions.is_none() {
            self.weigh_cosets(known, claim);
            let open = known.uncovered(claim);
            if open.share() <= END_GAME || self.total == 0 {
                self.weigh_positions(self.axes.uncovered_positions(&open, control)?, control)?;
            }
        }
        let is_due = |positions: &mut Vec<_>| !self.is_graded && positions.len() <= MOST_GRADED;
        match self.positions.take_if(is_due) {
            Some(old) => self.weigh_positions(old.iter().map(|old| old.0).collect(), control),
            None => Ok(()),
        }
    }

    fn weigh_cosets(&mut self, known: &Bounds<'_>, claim: u8) {
        let states = self.kept.len();
        let twists = self.weights.par_chunks_mut(states).zip(known.bounds.par_chunks(states));
        let totals = twists.map(|(weights, bounds)| {
            for ((weight, &bound), &kept) in weights.iter_mut().zip(bounds).zip(&self.kept) {
                *weight = u32::from(kept & (bound > claim));
            }
            weights.iter().map(|&weight| u64::from(weight)).sum::<u64>()
        });
        self.total = totals.sum();
        self.sample_one_in = (cost::ball(self.radius) * self.total / COUNT as u64 / SAMPLE).max(1);
    }

    /// Weighs the positions of the end game. Few balls reach a position whose cosets are in the same
    /// class, or have few classes near them. Such positions would each need a ball of their own at
    /// the end, so they weigh more, to be covered on the way instead.
    fn weigh_positions(&mut self, triples: Vec<Triple>, control: &Control) -> Result<()> {
        self.is_graded = triples.len() <= MOST_GRADED;
        let ease = |class| match self.is_graded {
            true => self.graph.classes_per_path(self.graph.coset(class)) / USUAL_CLASSES_PER_PATH,
            false => 1.0,
        };
        let weighed = |triple: Triple| {
            let chance = distinct(triple).map(ease).map(|ease| ease * ease).sum::<f32>() / 3.0;
            let squared = (2.0 - chance) * (2.0 - chance);
            control.check().map(|()| (triple, 1 + (3.0 * squared * squared * squared) as i32))
        };
        let positions = triples.into_par_iter().map(weighed).collect::<Result<Vec<_>>>()?;
        self.weights.fill(0);
        (self.total, self.sample_one_in) = (0, 1);
        positions.iter().for_each(|&(triple, weight)| self.add(triple, weight));
        self.positions = Some(positions);
        Ok(())
    }

    /// Some entry that has a weight, unless the total is 0.
    pub fn first(&self) -> Entry {
        self.weights.iter().position(|&weight| weight > 0).unwrap_or(0) as Entry
    }

    /// The weight to give to each path that ends at an entry.
    #[inline]
    pub fn path_weight(&self, entry: usize) -> f32 {
        self.weights[entry] as f32 / f32::from(self.repeats[entry].max(1))
    }

    /// Notes the classes that many paths from one coset reached. The path sums count such a class
    /// once for each path, so without a discount it would dominate every estimate. Then it removes
    /// the duplicates from `classes`.
    pub fn discount_repeats(&mut self, classes: &mut Vec<Entry>) {
        for repeats in classes.chunk_by(|a, b| a == b).filter(|repeats| repeats.len() > 2) {
            let count = u8::try_from(repeats.len()).unwrap_or(u8::MAX);
            if count > self.repeats[repeats[0] as usize] {
                let copies = self.graph.copies(self.graph.coset(repeats[0]));
                copies.for_each(|entry| self.repeats[entry as usize] = count);
            }
        }
        classes.dedup();
    }

    /// The classes of the sample that have some weight, in order, once for each path that
    /// reaches them in the ball around a coset.
    pub fn within(&self, centre: Coset, control: &Control) -> Result<Vec<Entry>> {
        let (mut classes, mut sampled) = (Vec::new(), Vec::<Entry>::new());
        let highest_hash = u64::MAX / self.sample_one_in;
        self.graph.ball(centre, self.radius.into(), control, |entries, _| {
            sampled.clear();
            sampled.extend(entries.iter().filter(|&&entry| hash(entry.into()) <= highest_hash));
            sampled.iter().for_each(|&entry| prefetch(&self.weights, entry as usize));
            classes.extend(sampled.iter().filter(|&&entry| self.weights[entry as usize] > 0));
        })?;
        classes.retain(|&entry| self.graph.is_class(entry));
        classes.sort_unstable();
        Ok(classes)
    }

    pub fn weigh(&self, classes: &[Entry]) -> u64 {
        classes
            .iter()
            .map(|&class| self.sample_one_in * u64::from(self.weights[class as usize]))
            .sum()
    }

    /// Removes the weight of what the `known` bounds now cover. Before the end game, that is these
    /// classes.
    pub fn remove_covered(&mut self, classes: &[Entry], known: &Bounds<'_>, claim: u8) {
        let Some(mut positions) = self.positions.take() else {
            self.total = self.total.saturating_sub(self.weigh(classes));
            classes.iter().for_each(|&class| self.weights[class as usize] = 0);
            return;
        };
        let is_met = |(triple, _): &mut (Triple, _)| {
            triple.iter().any(|&class| known.bounds[class as usize] <= claim)
        };
        positions.extract_if(.., is_met).for_each(|(triple, weight)| self.add(triple, -weight));
        self.positions = Some(positions);
    }

    fn add(&mut self, triple: Triple, change: i32) {
        for class in distinct(triple) {
            let weight = self.weights[class as usize].wrapping_add_signed(change);
            let copies = self.graph.copies(self.graph.coset(class));
            copies.for_each(|entry| self.weights[entry as usize] = weight);
            self.total = self.total.wrapping_add_signed(change.into());
        }
    }
}

fn distinct(triple: Triple) -> impl Iterator<Item = Entry> {
    (0..3).filter(move |&at| at == 0 || triple[at] != triple[at - 1]).map(move |at| triple[at])
}
