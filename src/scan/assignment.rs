//! The cheapest legal cube, given what each colour costs at each sticker.
//!
//! A legal cube has each piece once, orientations that add up to whole turns, and the same parity in its
//! edges and its corners. There are too many to try, but the slots can be filled in order, and all that
//! matters of the slots so far is which pieces they took, their parity and their total orientation. So
//! dynamic programming over those finds the exact optimum: the edges have 4,096 × 2 × 2 such states.

use std::array::from_fn;

use super::{Costs, Labels, least};
use crate::cube::Face;
use crate::cube::geometry::{CORNERS, EDGES, sticker_index};

const NEVER: f32 = f32::INFINITY;

/// The least cost of some slots, by their parity and their total orientation.
type Totals<const N: usize> = [[f32; N]; 2];

/// The edges or the corners, which have `N` stickers each.
struct Pieces<const N: usize> {
    slots: &'static [[Face; N]],
    /// The cost of each slot, piece and orientation.
    costs: Vec<[[f32; N]; 12]>,
    /// For each set of pieces that fill the first slots, the totals of the other slots.
    rest: Vec<Totals<N>>,
}

/// A piece, put into the next slot.
#[derive(Clone, Copy)]
struct Step {
    slot: usize,
    piece: usize,
    turn: usize,
    /// Whether it changes the parity.
    parity: usize,
}

impl<const N: usize> Pieces<N> {
    const NONE_FILLED: Totals<N> = {
        let mut totals = [[NEVER; N]; 2];
        totals[0][0] = 0.0;
        totals
    };

    fn new(slots: &'static [[Face; N]], costs: &Costs) -> Self {
        let mut pieces =
            Self { slots, costs: vec![[[NEVER; N]; 12]; slots.len()], rest: Vec::new() };
        for (slot, piece, turn) in (0..slots.len().pow(2) * N)
            .map(|at| (at / N / slots.len(), at / N % slots.len(), at % N))
        {
            let stickers = pieces.stickers(Step { slot, piece, turn, parity: 0 });
            pieces.costs[slot][piece][turn] =
                stickers.iter().map(|&(at, label)| costs[at][label]).sum();
        }
        let mut rest = vec![Self::NONE_FILLED; 1 << slots.len()];
        for used in (0..rest.len() - 1).rev() {
            let mut totals = [[NEVER; N]; 2];
            pieces.for_each_step(used, |step| {
                pieces.relax(&mut totals, &rest[used | 1 << step.piece], step)
            });
            rest[used] = totals;
        }
        Self { rest, ..pieces }
    }

    /// The stickers that a step colours, with their labels.
    fn stickers(&self, Step { slot, piece, turn, .. }: Step) -> [(usize, usize); N] {
        let slot = &self.slots[slot];
        from_fn(|at| (sticker_index(slot[(at + turn) % N], slot), self.slots[piece][at] as usize))
    }

    #[inline(always)]
    fn for_each_step(&self, used: usize, mut visit: impl FnMut(Step)) {
        let (slot, mut unused) = (used.count_ones() as usize, !used % (1 << self.slots.len()));
        // A piece makes an inversion with each smaller one that comes after it.
        let mut parity = 0;
        while unused != 0 {
            let piece = unused.trailing_zeros() as usize;
            (0..N).for_each(|turn| visit(Step { slot, piece, turn, parity }));
            (unused, parity) = (unused & (unused - 1), parity ^ 1);
        }
    }

    /// Lowers `totals` to what a step adds to `others`.
    #[inline(always)]
    fn relax(&self, totals: &mut Totals<N>, others: &Totals<N>, step: Step) {
        let cost = self.costs[step.slot][step.piece][step.turn];
        for (parity, totals) in totals.iter_mut().enumerate() {
            for (turn, total) in totals.iter_mut().enumerate() {
                let other = cost + others[parity ^ step.parity][(turn + N - step.turn) % N];
                *total = if other < *total { other } else { *total };
            }
        }
    }

    fn least(&self, parity: usize) -> f32 {
        self.rest[0][parity][0]
    }

    /// The least cost of a step and all after it, if they are to have this parity and total orientation.
    fn onward(&self, used: usize, step: Step, parity: usize, turn: usize) -> f32 {
        let rest = &self.rest[used | 1 << step.piece];
        self.costs[step.slot][step.piece][step.turn]
            + rest[parity ^ step.parity][(turn + N - step.turn) % N]
    }

    /// Writes the labels of the cheapest arrangement that has this parity.
    fn write_cheapest(&self, mut parity: usize, labels: &mut Labels) {
        let (mut used, mut turn) = (0, 0);
        for _ in self.slots {
            let mut steps = Vec::new();
            self.for_each_step(used, |step| steps.push(step));
            let step = least(steps, |&step| self.onward(used, step, parity, turn));
            self.stickers(step).into_iter().for_each(|(at, label)| labels[at] = label);
            (used, parity, turn) =
                (used | 1 << step.piece, parity ^ step.parity, (turn + N - step.turn) % N);
        }
    }

    /// For each sticker and label, writes the least cost of a whole cube that has it. The other kind of
    /// piece costs `others`, by parity.
    fn write_totals(&self, others: [f32; 2], totals: &mut Costs) {
        let mut before = vec![[[NEVER; N]; 2]; self.rest.len()];
        // Starting from the other kind's parity, a legal cube ends at an even one.
        (before[0][0][0], before[0][1][0]) = others.into();
        for used in 0..before.len() {
            let own = before[used];
            self.for_each_step(used, |step| {
                self.relax(&mut before[used | 1 << step.piece], &own, step);
                let whole = |state: usize| {
                    own[state % 2][state / 2]
                        + self.onward(used, step, state % 2, (N - state / 2) % N)
                };
                let total = (0..2 * N).map(whole).fold(NEVER, f32::min);
                for (at, label) in self.stickers(step) {
                    totals[at][label] = totals[at][label].min(total);
                }
            });
        }
    }
}

pub(super) fn cheapest(costs: &Costs) -> Labels {
    let (edges, corners) = (Pieces::new(&EDGES, costs), Pieces::new(&CORNERS, costs));
    let parity = least(0..2, |&parity| edges.least(parity) + corners.least(parity));
    let mut labels = from_fn(|at| at / 9);
    edges.write_cheapest(parity, &mut labels);
    corners.write_cheapest(parity, &mut labels);
    labels
}

/// For each sticker but the centres, and each label, the cost of the cheapest legal cube that has it.
pub(super) fn cheapest_with_each_label(costs: &Costs) -> Costs {
    let (edges, corners) = (Pieces::new(&EDGES, costs), Pieces::new(&CORNERS, costs));
    let mut totals = [[NEVER; 6]; 54];
    edges.write_totals([0, 1].map(|parity| corners.least(parity)), &mut totals);
    corners.write_totals([0, 1].map(|parity| edges.least(parity)), &mut totals);
    totals
}

/// Fills in each sticker that is the same in all the legal cubes that show the `known` ones. None if no
/// legal cube does.
pub fn forced(known: &[Option<Face>]) -> Option<[Option<Face>; 54]> {
    let allows = |at: usize, label: usize| known[at].is_none_or(|face| face as usize == label);
    let totals = cheapest_with_each_label(&from_fn(|at| {
        from_fn(|label| if allows(at, label) { 0.0 } else { NEVER })
    }));
    let only = |at: usize| {
        let mut possible = Face::ALL.into_iter().filter(|&face| totals[at][face as usize] < NEVER);
        if at % 9 == 4 {
            Some(Face::ALL[at / 9])
        } else {
            possible.next().filter(|_| possible.next().is_none())
        }
    };
    totals[0].iter().any(|&total| total < NEVER).then(|| from_fn(only))
}
