//! The fast optimal solver: one depth of an iterative-deepening search.
//!
//! A table tells whether a position can reach the subgroup K within a radius of about ten moves
//! (`cosets`, `filter`). Of a solution's other moves, the `plan` spells out as few as it can. The
//! `search` writes those choices as products (`product`, `fans`, `sheet`), the `sweep` looks each up
//! (`reader`), and `finish` searches the rare one that passes.

mod clash;
mod cosets;
mod fans;
mod filter;
mod finish;
mod many;
mod near;
mod node;
mod plan;
mod product;
mod reader;
mod search;
mod sheet;
pub mod size;
mod sweep;
pub mod tables;
#[cfg(test)]
mod tests;

use super::iteration::Iteration;
use crate::cube::simd::with_simd;
use crate::cube::{Cube, Metric, Symmetry};
pub use cosets::Corners;
pub use many::Searcher;
pub use plan::Cuts;
use search::Search;
use tables::Table;

/// Finds the solutions of exactly the iteration's depth, which is at least 1. There must be no
/// shorter ones.
pub fn search(cube: &Cube, table: &Table, cuts: Cuts, iteration: &Iteration<'_>) {
    let (depth, plan) = (iteration.depth, table.plan());
    // A guess is wasted if there is no solution. Most cubes that get this far have several.
    let guesses: &[u8] = match (plan.metric, depth) {
        _ if iteration.all => &[],
        (Metric::HalfTurn, 18..) | (Metric::QuarterTurn, 21..) => &[3, 2],
        _ => &[3],
    };
    with_simd!(iteration.machine.simd, simd => {
        Search::run(simd, table, cuts, iteration, plan.tiers(simd, cube, depth, cuts, guesses));
    });
    if iteration.all && cuts.symmetry {
        let symmetries: Vec<Symmetry> = plan::symmetries(cube);
        let found = iteration.solutions();
        let images = found.iter().flat_map(|moves| symmetries.iter().map(|s| s.sequence(moves)));
        images.for_each(|image| iteration.record(image));
    }
}
