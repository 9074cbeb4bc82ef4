//! Bounding every position at one level, as in section 7.4 of Kunkle and Cooperman (2007).
//!
//! A level has far too many positions to try each. But a position at level `l + 1` has a neighbour at
//! level `l`, and if any such neighbour needs at most `n` moves, it needs at most `n + 1`. So only
//! the positions whose closer neighbours all failed are in doubt. Finding those is called
//! *projection*.
//!
//! For example, to prove 14 at level 3, it lists the positions of Q that need more than 11 moves. It
//! projects them to level 1 and tests them against 12, projects the failures to level 2 and tests
//! them against 13, and so on. At each level the cheap test by `words` comes first, and the solvers
//! get what it leaves. Only at the last level must they refute a position: before it, one in doubt can be carried on.

use std::path::PathBuf;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::words::Words;
use super::{SPACE, SquareCensus, representative};
use crate::census::grid::Class;
use crate::census::search::Search;
use crate::control::{Control, Event};
use crate::coord::squares::Square;
use crate::coset::Level;
use crate::cube::{Cube, Metric, MoveSet, Sequence, Symmetry};
use crate::error::{Error, ErrorKind, Result};
use crate::platform::Reserved;
use crate::solve::Solver;
use crate::solve::two_phase::{Demand, Effort};

/// How to bound a level of the square subgroup's cosets.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SquareOptions {
    /// Read the levels from this census folder, and add those that it lacks.
    pub folder: Option<PathBuf>,
    /// List one position for each symmetry class, not all.
    pub symmetry: bool,
    /// Whether to try only what is left over from the level before. Without it, every position of
    /// every coset is tried, which is far slower.
    pub projection: bool,
    /// Add the bound, if it is proved, to this [record](crate::CensusOptions::record) of a census.
    pub record: Option<PathBuf>,
}

impl Default for SquareOptions {
    fn default() -> Self {
        Self { folder: None, symmetry: false, projection: true, record: None }
    }
}

/// What was shown about a level.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SquareReport {
    /// For each level on the way, how many classes of positions were not shown to be within its
    /// bound. That is the final bound, less the levels still to go. A count is exact if each of them
    /// is proved to need more.
    pub left: Vec<Level>,
    /// Every position of the level that needs more than the bound. If there is none, it is proved.
    pub beyond: Vec<Cube>,
}

/// A position as [`Grid::reduce`](crate::census::grid::Grid::reduce) gives it.
type Position = (Class, Cube);

/// No coset is farther from Q, by the census of Kunkle and Cooperman (2007).
const LAST_LEVEL: usize = 16;
/// The nodes of a first try by the two-phase solver: about a millisecond's worth. Four times as many settle only a
/// tenth more, and save less at the next levels than they cost.
const QUICK_EFFORT: Effort = Effort::Assisting(15_000);

/// The bounds from which the method changes. They change the time and the counts on the way, but not the result.
#[derive(Clone, Copy)]
pub struct Thresholds {
    /// From this bound on, refuting a position costs more than carrying it to the next level.
    pub costly: usize,
    /// From this bound on, the two-phase solver settles positions far sooner than words or the optimal solver do.
    pub loose: usize,
}

const THRESHOLDS: Thresholds = Thresholds { costly: 15, loose: 17 };

struct Bounding<'a> {
    solver: &'a Solver,
    search: &'a Search<'a>,
    words: &'a Words,
    control: &'a Control,
}

impl Solver {
    /// Finds every position that is just `level` moves from the square subgroup, and needs more than
    /// `bound` moves. What is left at each level is also sent as an [`Event::Counted`].
    pub fn square_bound(
        &self,
        level: usize,
        bound: usize,
        options: &SquareOptions,
        control: &Control,
    ) -> Result<SquareReport> {
        self.square_bound_by(THRESHOLDS, (level, bound), options, control)
    }

    pub(in crate::census) fn square_bound_by(
        &self,
        Thresholds { costly, loose }: Thresholds,
        (level, bound): (usize, usize),
        options: &SquareOptions,
        control: &Control,
    ) -> Result<SquareReport> {
        if level > LAST_LEVEL || bound < level {
            let message =
                format!("the level must be at most {LAST_LEVEL}, and the bound at least the level");
            return Err(Error::new(ErrorKind::Usage, message));
        }
        // Twice God's number is as good as any higher bound, and keeps the searches finite.
        let bound = bound.min(40);
        let record = options.record.as_deref().map(|path| SquareCensus::open(self, Some(path)));
        let mut record = record.transpose()?;
        record.iter_mut().try_for_each(SquareCensus::check_writable)?;
        let mut search = Search::new(&self.runtime, SPACE, options.folder.as_deref(), true)?;
        let words = &Words::new(self, &mut search, control)?;
        let (mut left, mut positions) = (Vec::new(), Vec::new());
        for depth in if options.projection { 0 } else { level }..=level {
            let is_projected = options.projection && depth > 0;
            if !is_projected || !positions.is_empty() {
                search.reach(depth - usize::from(is_projected), control)?;
            }
            let bounding = Bounding { solver: self, search: &search, words, control };
            let bound = bound - (level - depth);
            positions = self.runtime.in_parallel(|| match is_projected {
                true if bound >= loose => bounding.project(&positions, depth),
                true => bounding.sift(&bounding.project(&positions, depth)?, bound),
                false => bounding.sift_all(depth, bound),
            })?;
            let exact = depth == level || bound < costly;
            // At level 0 the table of Q gives exact distances, so no solver is needed.
            if depth > 0 {
                let _memory = Reserved::new(bytes(positions.len()));
                if bound >= loose || !exact {
                    positions = bounding.try_two_phase(positions, bound, QUICK_EFFORT)?;
                }
                if bound >= loose && exact {
                    positions = bounding.try_two_phase(positions, bound, Effort::DEFAULT)?;
                }
                if exact {
                    positions = bounding.decide(positions, bound)?;
                }
            }
            let exact = exact || positions.is_empty();
            left.push(Level { depth, count: positions.len() as u64, exact });
            left[left.len() - 1].report(control);
        }
        if let Some(record) = record.as_mut().filter(|_| positions.is_empty()) {
            record.add_bound(level, bound)?;
        }
        let symmetries = if options.symmetry { 1 } else { Symmetry::COUNT };
        self.runtime
            .check_room((positions.len() * symmetries * 64) as u64, "the list of positions")?;
        let images = |(_, cube): Position| {
            let mut seen = FxHashSet::default();
            Symmetry::first(symmetries).map(move |s| s.cube(&cube)).filter(move |&c| seen.insert(c))
        };
        Ok(SquareReport { left, beyond: positions.into_iter().flat_map(images).collect() })
    }
}

/// Lists grow by doubling.
fn bytes(positions: usize) -> u64 {
    (2 * positions * size_of::<Position>()) as u64
}

fn in_order(mut positions: Vec<Position>) -> Vec<Position> {
    positions.par_sort_unstable_by_key(|&(class, cube)| (class, cube.edges, cube.corners));
    positions.dedup();
    positions
}

impl Bounding<'_> {
    /// The positions at `depth` whose closer neighbours are all among those `left`.
    fn project(&self, left: &[Position], depth: usize) -> Result<Vec<Position>> {
        let Search { grid, levels, .. } = self.search;
        self.check_room(left.len() * MoveSet::ALL.count())?;
        let neighbours =
            |cube: Cube| MoveSet::ALL.map(move |turn| grid.reduce(&(cube * *turn.cube())));
        let next = in_order(left.par_iter().flat_map_iter(|&(_, cube)| neighbours(cube)).collect());
        let left = FxHashSet::from_iter(left.iter().map(|(_, cube)| cube));
        let stays = |&(class, cube): &Position| {
            self.control.check()?;
            // A neighbour of the level before is at this one unless it is in one of the last two.
            for level in &levels[depth.saturating_sub(2)..depth] {
                if level.contains(class)? {
                    return Ok(None);
                }
            }
            for (closer, neighbour) in neighbours(cube) {
                if !left.contains(&neighbour) && levels[depth - 1].contains(closer)? {
                    return Ok(None);
                }
            }
            Ok(Some((class, cube)))
        };
        next.par_iter().filter_map(|position| stays(position).transpose()).collect()
    }

    /// Those of these positions for which no word shows the bound. They must be sorted, so that each
    /// coset's positions are together.
    fn sift(&self, positions: &[Position], bound: usize) -> Result<Vec<Position>> {
        let sift = |coset: &[Position]| {
            let (g, back) = (coset[0].1, coset[0].1.inverse());
            let unknown = coset.iter().map(|&(_, cube)| Square::of(&(cube * back))).collect();
            Ok((self.words.sift(&self.search.grid, (unknown, &g), bound, self.control)?, g))
        };
        let cosets = positions.par_chunk_by(|a, b| a.0 == b.0);
        self.reduce(cosets.map(sift).collect::<Result<_>>()?, positions.len())
    }

    /// The positions of a whole level for which no word shows the bound.
    fn sift_all(&self, depth: usize, bound: usize) -> Result<Vec<Position>> {
        let (Search { grid, levels, .. }, mut classes) = (self.search, Vec::new());
        self.check_room(levels[depth].classes as usize / 4)?;
        levels[depth].for_each(|class| classes.push(class))?;
        let (all, mut left) = (Vec::from_iter(Square::all()), Vec::new());
        let sift = |&class: &Class| {
            let g = representative(grid, class);
            Ok((self.words.sift(grid, (all.clone(), &g), bound, self.control)?, g))
        };
        for batch in classes.chunks(self.solver.threads()) {
            left.extend(
                self.reduce(batch.par_iter().map(sift).collect::<Result<_>>()?, left.len())?,
            );
        }
        Ok(in_order(left))
    }

    /// The positions `q·g` of some cosets, if there is room for them beside so many `others`.
    fn reduce(&self, cosets: Vec<(Vec<Square>, Cube)>, others: usize) -> Result<Vec<Position>> {
        self.check_room(others + cosets.iter().map(|(squares, _)| squares.len()).sum::<usize>())?;
        let positions =
            cosets.iter().flat_map(|(squares, g)| squares.iter().map(|q| q.cube() * *g));
        Ok(in_order(positions.map(|cube| self.search.grid.reduce(&cube)).collect()))
    }

    /// The positions for which the two-phase solver finds no solution within the bound. That proves nothing of them.
    fn try_two_phase(
        &self,
        positions: Vec<Position>,
        bound: usize,
        effort: Effort,
    ) -> Result<Vec<Position>> {
        let Self { solver, control, .. } = *self;
        let quiet = &control.only_about_tables();
        if !positions.is_empty() {
            // The threads of the pool cannot wait for a table, so the largest is got first.
            solver.caches.two_phase.get(Demand::large(), &solver.runtime, control)?;
        }
        self.unsolved(positions, bound, |cube| solver.solve_alone(cube, bound, effort, quiet))
    }

    /// The positions that are proved to need more than the bound.
    fn decide(&self, positions: Vec<Position>, bound: usize) -> Result<Vec<Position>> {
        let Self { solver, control, .. } = *self;
        if positions.is_empty() {
            return Ok(positions);
        }
        let mebibytes = if bound <= 14 { 240 } else { 1800 };
        let searcher = solver.for_short_cubes(Metric::HalfTurn, mebibytes, control)?;
        self.unsolved(positions, bound, |cube| searcher.shortest(cube, bound, control))
    }

    fn unsolved(
        &self,
        positions: Vec<Position>,
        bound: usize,
        solve: impl Fn(&Cube) -> Result<Option<Sequence>> + Sync,
    ) -> Result<Vec<Position>> {
        let (done, count) = (AtomicUsize::new(0), positions.len());
        let stays = |position @ (_, cube): Position| {
            let share = done.fetch_add(1, Relaxed) as f64 / count as f64;
            self.control.report(Event::Leftovers { count, share });
            match solve(&cube)? {
                None => Ok(Some(position)),
                Some(moves) if moves.len() <= bound && cube.after(&moves) == Cube::SOLVED => {
                    Ok(None)
                }
                Some(moves) => Err(Error::failed_check(&moves)),
            }
        };
        let each = positions.into_par_iter().with_max_len(1);
        self.solver.runtime.in_parallel(|| each.filter_map(|at| stays(at).transpose()).collect())
    }

    fn check_room(&self, positions: usize) -> Result<()> {
        self.solver.runtime.check_room(bytes(positions), "the list of positions in doubt")
    }
}
