//! Solving a list of cubes.

use crate::control::Control;
use crate::cube::Cube;
use crate::error::Result;
use crate::search::queue::{self, Threads};
use crate::solve::{Options, Solution, Solver};

/// The outcome for each cube, in order, with a thread for each cube. One that could not be read keeps
/// its error. With `stops_at_error`, the list may end soon after the first failure.
pub fn solve_many(
    solver: &Solver,
    cubes: &[Result<Cube>],
    options: &Options,
    stops_at_error: bool,
    control: &Control,
) -> Result<Vec<Result<Solution>>> {
    solver.prepare(cubes.len() as u64, options, control)?;
    let parts = queue::run(Threads::up_to(solver.threads()), cubes, |mut jobs| {
        let mut outcomes = Vec::new();
        while let Some((at, cube)) = jobs.next() {
            let outcome = cube.clone().and_then(|cube| solver.solve_with(&cube, options, control));
            if control.is_cancelled() || stops_at_error && outcome.is_err() {
                jobs.close();
            }
            outcomes.push((at, outcome));
        }
        outcomes
    });
    Ok(queue::in_order(parts))
}
