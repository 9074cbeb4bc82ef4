//! What a plan still aims at, as a weight for each coset.
//!
//! At first that is each uncovered coset that an elimination keeps. Once few cosets are uncovered,
//! the positions with three of them are listed, and a coset weighs as much as it has such positions.
//! Those run out long before the cosets do.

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

/// With this share of the cosets uncovered, some millions of positions are.
const END_GAME: f64 = 0.025;
/// Before then, a sample of about so many classes weighs a ball to within 1%.
const SAMPLE: u64 = 20_000;
/// The room around their cosets is measured once there are only so many positions.
const MOST_GRADED: usize = 200_000;
const USUAL_ROOM: f32 = 0.93;

pub struct Targets<'a> {
    graph: &'a CosetGraph,
    axes: &'a Axes<'a>,
    kept: Vec<bool>,
    /// By entry. After a review, it is the same for all copies.
    weights: Buffer<u32>,
    /// By entry, the most paths from one coset that were seen to reach it.
    echoes: Buffer,
    /// The weight of all entries, or of all classes in the end game.
    pub total: u64,
    /// One class in so many is in the sample.
    rarity: u64,
    radius: u8,
    /// In the end game, the positions that are left, each with its weight.
    exposed: Option<Vec<(Triple, i32)>>,
    is_graded: bool,
}

impl<'a> Targets<'a> {
    pub fn new(
        graph: &'a CosetGraph,
        axes: &'a Axes<'a>,
        kept: Vec<bool>,
        radius: u8,
    ) -> Result<Self> {
        let (weights, echoes) = (Buffer::zeroed(COUNT)?, Buffer::zeroed(COUNT)?);
        let (exposed, is_graded) = (None, false);
        Ok(Self {
            graph,
            axes,
            kept,
            weights,
            echoes,
            total: 0,
            rarity: 1,
            radius,
            exposed,
            is_graded,
        })
    }

    /// Brings the weights up to date with the graph.
    pub fn review(&mut self, known: &Bounds<'_>, claim: u8, control: &Control) -> Result<()> {
        if self.exposed.is_none() {
            self.weigh_cosets(known, claim);
            let open = known.uncovered(claim);
            if open.share() <= END_GAME || self.total == 0 {
                self.weigh_positions(self.axes.exposed(&open, control)?, control)?;
            }
        }
        let is_due = |exposed: &mut Vec<_>| !self.is_graded && exposed.len() <= MOST_GRADED;
        match self.exposed.take_if(is_due) {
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
        self.rarity = (cost::ball(self.radius) * self.total / COUNT as u64 / SAMPLE).max(1);
    }

    /// A ball seldom meets a position whose cosets are alike or crowded, so such positions would
    /// each need a ball of their own at the end. They weigh more, to be met on the way instead.
    fn weigh_positions(&mut self, triples: Vec<Triple>, control: &Control) -> Result<()> {
        self.is_graded = triples.len() <= MOST_GRADED;
        let ease = |class| match self.is_graded {
            true => self.graph.room(self.graph.coset(class)) / USUAL_ROOM,
            false => 1.0,
        };
        let weighed = |triple: Triple| {
            let chance = distinct(triple).map(ease).map(|ease| ease * ease).sum::<f32>() / 3.0;
            let squared = (2.0 - chance) * (2.0 - chance);
            control.check().map(|()| (triple, 1 + (3.0 * squared * squared * squared) as i32))
        };
        let exposed = triples.into_par_iter().map(weighed).collect::<Result<Vec<_>>>()?;
        self.weights.fill(0);
        (self.total, self.rarity) = (0, 1);
        exposed.iter().for_each(|&(triple, weight)| self.add(triple, weight));
        self.exposed = Some(exposed);
        Ok(())
    }

    /// Some entry that has a weight, unless the total is 0.
    pub fn first(&self) -> Entry {
        self.weights.iter().position(|&weight| weight > 0).unwrap_or(0) as Entry
    }

    /// The weight to give to each path that ends at an entry.
    #[inline]
    pub fn pull(&self, entry: usize) -> f32 {
        self.weights[entry] as f32 / f32::from(self.echoes[entry].max(1))
    }

    /// Marks down the classes that many paths from one coset reached, or they would draw every
    /// estimate to themselves. It keeps each class once.
    pub fn damp(&mut self, classes: &mut Vec<Entry>) {
        for echoes in classes.chunk_by(|a, b| a == b).filter(|echoes| echoes.len() > 2) {
            let count = u8::try_from(echoes.len()).unwrap_or(u8::MAX);
            if count > self.echoes[echoes[0] as usize] {
                let copies = self.graph.copies(self.graph.coset(echoes[0]));
                copies.for_each(|entry| self.echoes[entry as usize] = count);
            }
        }
        classes.dedup();
    }

    /// The classes of the sample that have some weight, in order, once for each path that
    /// reaches them in the ball around a coset.
    pub fn within(&self, centre: Coset, control: &Control) -> Result<Vec<Entry>> {
        let (mut classes, mut sampled) = (Vec::new(), Vec::<Entry>::new());
        let highest_hash = u64::MAX / self.rarity;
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
        classes.iter().map(|&class| self.rarity * u64::from(self.weights[class as usize])).sum()
    }

    /// Drops what the graph now covers, which was among these classes.
    pub fn strike(&mut self, classes: &[Entry], known: &Bounds<'_>, claim: u8) {
        let Some(mut exposed) = self.exposed.take() else {
            self.total = self.total.saturating_sub(self.weigh(classes));
            classes.iter().for_each(|&class| self.weights[class as usize] = 0);
            return;
        };
        let is_met = |(triple, _): &mut (Triple, _)| {
            triple.iter().any(|&class| known.bounds[class as usize] <= claim)
        };
        exposed.extract_if(.., is_met).for_each(|(triple, weight)| self.add(triple, -weight));
        self.exposed = Some(exposed);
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
