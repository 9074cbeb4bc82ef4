//! The ways to reach a goal with so many moves on the cube and so many on its inverse (NISS), on one thread.
//!
//! The moves N on the cube and I on its inverse reach the goal if I⁻¹·cube·N meets it. So for each I, the usual
//! search from I⁻¹·cube finds every N. The goal holds the inverse of each of its positions, so the two parts can also
//! change places. The shorter part is therefore listed outright, and the longer one is searched for.

use std::ops::ControlFlow::{self, Break, Continue};

use super::AlgFinder;
use super::centres::CubeWithCentres;
use super::search::DepthFirst;
use super::solution_filter::Arrival;
use super::tables::Demand;
use super::turns::{START, State, Turns};
use crate::error::{Error, ErrorKind, Result};
use crate::search::Tally;
use crate::simd::with_simd;

pub struct Way {
    pub variant: usize,
    /// The moves on the cube and those on its inverse, by their numbers among the finder's.
    pub paths: [Vec<u8>; 2],
    /// The position that is reached.
    pub end: CubeWithCentres,
}

/// Fails if the search was cancelled, or its time has run out.
pub fn check(tally: &Tally<'_>) -> Result<()> {
    tally.limits.control.check()?;
    if tally.limits.is_stopped() {
        Err(Error::new(ErrorKind::Timeout, "the time ran out"))
    } else {
        Ok(())
    }
}

impl AlgFinder<'_> {
    /// Gives `take` each way whose two parts have these `lengths`, for as long as it wants more. Of the `active`
    /// variants, each must be reversible if the second length is not 0.
    pub(crate) fn each_way(
        &self,
        (start, active): (CubeWithCentres, &[usize]),
        lengths: [usize; 2],
        tally: &mut Tally<'_>,
        take: &mut dyn FnMut(Way) -> ControlFlow<()>,
    ) -> Result<ControlFlow<()>> {
        let (filter, is_inverse) = (self.solution_filter(active), lengths[1] > lengths[0]);
        let (start, searched) =
            (if is_inverse { start.inverse() } else { start }, usize::from(is_inverse));
        let mut with_other_part = |other: &[u8], product: CubeWithCentres| {
            let back = product.inverse();
            let from = if other.is_empty() { start } else { back * start };
            let mut take = |path: &[u8], Arrival { variant, cube, .. }| {
                // The other part must keep the rules of the list too.
                if !other.is_empty() && filter.admit(cube.inverse() * back, 0, other).is_none() {
                    return Continue(());
                }
                let mut paths = [path.to_vec(), other.to_vec()];
                paths.rotate_left(searched);
                take(Way { variant, paths, end: if is_inverse { cube.inverse() } else { cube } })
            };
            self.each_path((from, active), [lengths[searched]; 2], tally, &mut take)
        };
        let root = (CubeWithCentres::SOLVED, START);
        each_sequence(
            &self.turns,
            root,
            lengths[1 - searched],
            &mut Vec::new(),
            &mut with_other_part,
        )
    }

    /// Whether the goal can be reached in at most so many moves.
    pub(crate) fn is_within(
        &self,
        start: CubeWithCentres,
        moves: usize,
        tally: &mut Tally<'_>,
    ) -> Result<bool> {
        let active = &self.goal.variants_for(&start)[..];
        Ok(self.each_path((start, active), [0, moves], tally, &mut |_, _| Break(()))?.is_break())
    }

    fn each_path(
        &self,
        (start, active): (CubeWithCentres, &[usize]),
        [least, most]: [usize; 2],
        tally: &mut Tally<'_>,
        take: &mut dyn FnMut(&[u8], Arrival) -> ControlFlow<()>,
    ) -> Result<ControlFlow<()>> {
        let (filter, runtime, limits) =
            (self.solution_filter(active), &self.solver.runtime, tally.limits);
        let demand = Demand { depth: most, deepest: most, searches: 1, deadline: limits.deadline };
        for &variant in active {
            let search = self.search(variant);
            let table = search.shared.tables.get(demand, runtime, &limits.control)?;
            let (frame, bloom, root) = (&*search.frame, &table.bloom(), search.root(start, START));
            // What is not within the radius has no solution of any length up to that.
            let near = most.min(bloom.radius);
            let is_far = least < near
                && !with_simd!(runtime.simd, simd => frame.is_admitted(simd, bloom.within(near), &root));
            let mut flow = Continue(());
            for length in if is_far { near + 1 } else { least }..=most {
                let filtered = &mut |path: &[u8], _| {
                    // One that reaches several variants counts for the first.
                    let arrival =
                        filter.admit(start, 0, path).filter(|arrival| arrival.variant == variant);
                    flow = arrival.map_or(Continue(()), |arrival| take(path, arrival));
                    flow.is_continue()
                };
                with_simd!(runtime.simd, simd => DepthFirst::run(simd, (frame, bloom), &root, length, tally, filtered));
                if flow.is_break() {
                    return Ok(flow);
                }
            }
            // A search that ends at its root takes about as long as so many nodes.
            let _ = tally.add(16, 0);
            check(tally)?;
        }
        Ok(Continue(()))
    }
}

type Visit<'a> = &'a mut dyn FnMut(&[u8], CubeWithCentres) -> Result<ControlFlow<()>>;

/// Visits each canonical way to go on from `path` by `togo` moves, with the product of all its moves.
fn each_sequence(
    turns: &Turns,
    (product, state): (CubeWithCentres, State),
    togo: usize,
    path: &mut Vec<u8>,
    visit: Visit<'_>,
) -> Result<ControlFlow<()>> {
    if togo == 0 {
        return visit(path, product);
    }
    for &(turn, next) in turns.after(state) {
        path.push(turn);
        let flow = each_sequence(
            turns,
            (product * turns.effects[usize::from(turn)], next),
            togo - 1,
            path,
            visit,
        )?;
        path.pop();
        if flow.is_break() {
            return Ok(flow);
        }
    }
    Ok(Continue(()))
}
