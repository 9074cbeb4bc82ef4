//! The end game: when enough cosets are covered, and what is done about the positions that are then left.
//!
//! A greedy choice pays most for its last few cosets, so it stops while a few percent are still uncovered.
//! Billions of positions are then *survivors*, which are uncovered in all six views. The checker lists them,
//! and clears nearly all by their neighbours. The few *leftovers* are solved one by one, and the certificate
//! says how many they are.

use super::axes::Axes;
use super::bounds::Bounds;
use super::coset_graph::CosetGraph;
use super::{Certificate, check, cost, survivors};
use crate::control::Control;
use crate::error::Result;
use crate::solve::Solver;

/// By the radius of a ball, how many survivors a plan may leave. The smaller the balls, the more cosets it
/// takes to halve that number, so the more it pays to leave to the checker. But the smallest balls also give
/// fewer neighbours, and so more leftovers.
const MOST_SURVIVORS: [f64; 8] = [0.0, 2e8, 2e9, 1e10, 5e10, 1e9, 1e8, 2e7];
/// All positions, up to symmetry and inversion.
const POSITIONS: f64 = 4.5e17;

fn most_survivors(claim: u8) -> f64 {
    MOST_SURVIVORS[usize::from(claim - cost::best_bound(claim).0).min(MOST_SURVIVORS.len() - 1)]
}

/// The share of the cosets that could be left uncovered, if the six views of a position were independent.
pub fn share(claim: u8) -> f64 {
    (most_survivors(claim) / POSITIONS).powf(1.0 / 6.0)
}

/// Tells when the bounds of a growing plan leave few enough survivors.
pub struct Threshold<'a> {
    graph: &'a CosetGraph,
    axes: Axes<'a>,
    claim: u8,
    /// An estimate takes a second, so the next is not made while more than this share is uncovered.
    share: f64,
}

impl<'a> Threshold<'a> {
    pub fn new(graph: &'a CosetGraph, claim: u8) -> Self {
        Self { graph, axes: Axes::new(graph), claim, share: share(claim) }
    }

    pub fn is_reached(&mut self, known: &Bounds<'_>) -> bool {
        let (uncovered, most) = (known.share_uncovered(), most_survivors(self.claim));
        if uncovered > self.share {
            return false;
        }
        let survivors =
            survivors::estimate(self.graph, &self.axes, &known.uncovered(self.claim), most);
        if survivors > most {
            // They fall about as the sixth power of the share, so this goes half of the way.
            self.share = uncovered * (most / survivors).powf(1.0 / 12.0).min(0.99);
        }
        survivors <= most
    }
}

/// Makes a certificate that the checker accepts from one that has only cosets, unless they are far too few.
/// It stays in version 1 if that is enough.
pub fn finish(
    cosets: Certificate,
    solver: &Solver,
    control: &Control,
) -> Result<Option<Certificate>> {
    if cosets.uncovered(solver, control)?.is_none() {
        return Ok(Some(cosets));
    }
    let room = solver.runtime.room() / 4 / check::MEMORY_A_LEFTOVER;
    let allowed = room.min(4_000_000 + 4 * cosets.cosets().len() as u64);
    let solved = cosets.solve_leftovers(allowed as usize, solver, control)?;
    // That was the whole check of the certificate that has this number.
    Ok(solved.ok().map(|count| cosets.with_leftovers(count)))
}
