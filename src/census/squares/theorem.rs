//! From the record of a census to a bound on all positions, as in Kunkle and Cooperman (2007).
//!
//! If every position at level `l` is within `n` moves, then every one at level `l + 1` is within `n + 1`. So a
//! bound for one level carries over to all later ones. The last level has only 17 classes, and is solved outright.

use std::path::Path;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::{SquareCensus, SquareOptions, burnside, representative};
use crate::census::grid::Class;
use crate::census::recompute::{self, Counted, FARTHEST};
use crate::control::{Control, Event};
use crate::coord::squares::Square;
use crate::coset::{Level, leftovers};
use crate::cube::{Cube, GODS_NUMBER};
use crate::error::{Error, ErrorKind, Result};
use crate::platform::{self, files};
use crate::solve::{Solver, Squares};

/// Levels, and bounds for them, that take only a moment to prove again.
const QUICK_BOUNDS: [(usize, usize); 2] = [(0, 13), (3, 15)];
/// The positions of the farthest classes are solved in so many moves.
const THEOREM: usize = 26;

/// What the record of a census shows.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SquareVerdict {
    /// The classes at each level, and so many moves as solve all its positions.
    pub levels: Vec<(Level, usize)>,
    /// So many moves solve every position. None if the record lacks rows.
    pub bound: Option<usize>,
    /// A position of each class at level 16 or beyond.
    pub farthest: Vec<Cube>,
    /// The rows that were counted again, with the same result.
    pub recomputed: usize,
    /// The other rows of the record, which are taken on trust.
    pub trusted: usize,
    /// The rows that it lacks.
    pub missing: usize,
    /// The levels, and their bounds, that are taken on trust.
    pub trusted_bounds: Vec<(usize, usize)>,
}

impl Solver {
    /// Adds up the [record](crate::CensusOptions::record) of a census, compares the total with Burnside's lemma, and
    /// counts so many random rows again. A record that fails is an error of kind [`BadCensus`](ErrorKind::BadCensus).
    pub fn check_square_record(
        &self,
        record: impl AsRef<Path>,
        recompute: usize,
        control: &Control,
    ) -> Result<SquareVerdict> {
        let path = record.as_ref();
        if !files::exists(path) {
            return Err(Error::new(ErrorKind::Usage, format!("there is no {}", path.display())));
        }
        SquareCensus::open(self, Some(path))?.check(recompute, control)
    }
}

impl SquareCensus<'_> {
    fn check(&self, recompute: usize, control: &Control) -> Result<SquareVerdict> {
        let Self { solver, grid, record, .. } = self;
        let (levels, missing) = (self.levels(true), self.missing());
        let total: u64 = levels.iter().map(|level| level.count).sum();
        let lemma = burnside::classes();
        if missing == 0 && total != lemma {
            return Err(
                self.refuted(&format!("has {total} classes, but Burnside's lemma gives {lemma}"))
            );
        }
        let recomputed = self.recompute(recompute, control)?;

        let quiet = &control.only_about_tables();
        for (level, bound) in QUICK_BOUNDS {
            let report = solver.square_bound(level, bound, &SquareOptions::default(), quiet)?;
            if !report.beyond.is_empty() {
                let message = format!("level {level} seems to need over {bound} moves");
                return Err(Error::new(ErrorKind::Internal, message));
            }
        }
        let classes = record.rows.values().flat_map(|counted| {
            counted.farthest.iter().map(|&column| Class { row: counted.row, column: column.into() })
        });
        let farthest = Vec::from_iter(classes.map(|class| representative(grid, class)));
        let squares = Squares::new(solver, control)?;
        for (done, cube) in farthest.iter().enumerate() {
            let share = done as f64 / farthest.len() as f64;
            control.report(Event::Proving { stage: "solving the farthest cosets", share });
            solve_coset(solver, &squares, cube, THEOREM, quiet)?;
        }

        let trusted_bounds = Vec::from_iter(record.bounds.clone());
        let within = |depth: usize| {
            let bounds =
                QUICK_BOUNDS.iter().chain(&trusted_bounds).filter(|(level, _)| *level <= depth);
            let carried = bounds.map(|(level, bound)| bound + depth - level);
            let solved = (depth >= FARTHEST && missing == 0).then_some(THEOREM);
            carried.chain(solved).min().expect("level 0 has a bound")
        };
        let levels = Vec::from_iter(levels.into_iter().map(|level| (level, within(level.depth))));
        let bound = levels.iter().map(|&(_, within)| within).max().filter(|_| missing == 0);
        if let Some(bound) = bound.filter(|&bound| bound < GODS_NUMBER) {
            return Err(self.refuted(&format!(
                "has a false bound: {bound} moves do not solve every position"
            )));
        }
        let trusted = record.rows.len() - recomputed;
        Ok(SquareVerdict { levels, bound, farthest, recomputed, trusted, missing, trusted_bounds })
    }

    /// Counts so many random rows again, or all that there are, and returns how many those were.
    fn recompute(&self, count: usize, control: &Control) -> Result<usize> {
        let mut random = ChaCha8Rng::seed_from_u64(platform::random()?);
        let mut rows = Vec::from_iter(self.record.rows.keys().copied());
        rows.sort_by_cached_key(|_| random.next_u64());
        rows.truncate(count);
        let compare = |again: Vec<Counted>| {
            again.iter().try_for_each(|again| match &self.record.rows[&again.row] {
                known if known == again => Ok(()),
                known => {
                    Err(self.refuted(&format!("has\n{known}\nbut that row comes out as\n{again}")))
                }
            })
        };
        if !rows.is_empty() {
            let search = recompute::search(&self.solver.runtime, None)?;
            recompute::run(search, &rows, compare, control)?;
        }
        Ok(rows.len())
    }
}

/// Shows that all the positions `q·g` of a coset are within a bound of 20 or more. This is Algorithm 2, with
/// the solutions of some of those positions as its words.
fn solve_coset(
    solver: &Solver,
    squares: &Squares,
    g: &Cube,
    bound: usize,
    control: &Control,
) -> Result<()> {
    let mut unknown = Vec::from_iter(Square::all());
    while let Some(square) = unknown.last() {
        let cube = square.cube() * *g;
        let verdicts = leftovers::decide(solver, &[cube], (GODS_NUMBER, 1), control)?;
        let message = || format!("{cube:?} seems to need over {GODS_NUMBER} moves");
        let word = &verdicts
            .within
            .first()
            .ok_or_else(|| Error::new(ErrorKind::Internal, message()))?
            .solution;
        // The word takes q·g to q·end, which the table solves.
        let end = Square::of(&g.after(word));
        unknown.retain(|&square| word.len() + squares.distance(square * end) > bound);
    }
    Ok(())
}
