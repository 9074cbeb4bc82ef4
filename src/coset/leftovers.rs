//! Solving one by one the positions that the bitmap did not reach.
//!
//! Nearly all yield to a brief two-phase search, so that is tried first, in parallel. Its failure
//! proves nothing, so the rest go to the optimal solver, which finds a solution or proves that there
//! is none. Every solution is replayed.

use rustc_hash::FxHashMap;

use super::Leftover;
use crate::control::{Control, Event};
use crate::cube::{Cube, Sequence, Symmetry};
use crate::error::{Error, ErrorKind, Result};
use crate::search::queue::{self, Threads};
use crate::solve::two_phase::Effort;
use crate::solve::{Method, Options, Solver};

/// Positions, parted by whether they can be done within a bound.
#[derive(Default)]
pub struct Verdicts {
    pub within: Vec<Leftover>,
    pub beyond: Vec<Cube>,
}

/// Decides each position in order, until `most_beyond` are found to need more than `bound`.
pub fn decide(
    solver: &Solver,
    cubes: &[Cube],
    (bound, most_beyond): (usize, usize),
    control: &Control,
) -> Result<Verdicts> {
    // The single searches would each report depths and solutions of their own.
    let (quiet, mut verdicts) = (&control.only_about_tables(), Verdicts::default());
    // A batch may go on past the position that refutes the bound. The lower the bound, the longer
    // each position takes, so the smaller the batch.
    let batch = solver.threads() * [1, 64, 1024][bound.clamp(18, 20) - 18];
    for (number, batch_cubes) in cubes.chunks(batch).enumerate() {
        let share = (number * batch) as f64 / cubes.len() as f64;
        control.report(Event::Leftovers { count: cubes.len(), share });
        let briefly = |cube| solver.solve_alone(cube, bound, Effort::DEFAULT, quiet);
        // Not in the thread pool: a search may stop to build a table, which needs that pool.
        let quick = queue::map(Threads::up_to(solver.threads()), batch_cubes, briefly);
        for (&cube, quick) in batch_cubes.iter().zip(quick) {
            match quick?
                .map_or_else(|| thoroughly(solver, &cube, bound, quiet), |moves| Ok(Some(moves)))?
            {
                Some(solution)
                    if solution.len() <= bound && cube.after(&solution) == Cube::SOLVED =>
                {
                    verdicts.within.push(Leftover { cube, solution });
                }
                Some(solution) => return Err(Error::failed_check(&solution)),
                None => verdicts.beyond.push(cube),
            }
            if verdicts.beyond.len() >= most_beyond {
                return Ok(verdicts);
            }
        }
    }
    Ok(verdicts)
}

/// Positions to solve, each with how many it stands for.
pub type Classes = FxHashMap<Cube, u64>;

/// A position needs as many moves as its images and their inverses. So with `symmetry`, the least of
/// those stands for it.
pub fn classes(
    cubes: impl IntoIterator<Item = Cube>,
    symmetry: bool,
    control: &Control,
) -> Result<Classes> {
    let mut classes = Classes::default();
    for cube in cubes {
        control.check()?;
        let least = if symmetry { cube.least_image(Symmetry::COUNT) } else { cube };
        *classes.entry(least).or_default() += 1;
    }
    Ok(classes)
}

/// How many of the positions need more than `bound`.
pub fn count_beyond(
    solver: &Solver,
    classes: &Classes,
    bound: usize,
    control: &Control,
) -> Result<u64> {
    let cubes = Vec::from_iter(classes.keys().copied());
    let beyond = decide(solver, &cubes, (bound, usize::MAX), control)?.beyond;
    Ok(beyond.iter().map(|cube| classes[cube]).sum())
}

/// None only if it is proved that there is no such solution.
fn thoroughly(
    solver: &Solver,
    cube: &Cube,
    bound: usize,
    control: &Control,
) -> Result<Option<Sequence>> {
    let options =
        Options { method: Method::Optimal, max_length: Some(bound), ..Options::default() };
    match solver.solve_with(cube, &options, control) {
        Err(error) if error.kind() == ErrorKind::NoSolution => Ok(None),
        solved => solved.map(|solution| Some(solution.moves)),
    }
}
