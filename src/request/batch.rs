//! Solving a list of cubes.

use crate::control::Control;
use crate::cube::Cube;
use crate::error::Result;
use crate::search::queue::{self, Threads};
use crate::solve::{Options, Solution, Solver};

/// The outcome for each cube, in order, on all threads. One that could not be read keeps
/// its error. With `stops_at_error`, the list may end soon after the first failure.
pub fn solve_many(
    solver: &Solver,
    cubes: &[Result<Cube>],
    options: &Options,
    stops_at_error: bool,
    control: &Control,
) -> Result<Vec<Result<Solution>>> {
    solver.prepare(cubes.len() as u64, options, control)?;
    let groups = cubes.chunks(solver.group_size(options, control)?);
    let parts = queue::run(Threads::up_to(solver.threads()), groups, |mut jobs| {
        let mut part = Vec::new();
        while let Some((at, group)) = jobs.next() {
            let read = Vec::from_iter(group.iter().flatten().copied());
            let mut solutions = solver.solve_group(&read, options, control).into_iter();
            let outcome =
                |cube: &Result<_>| cube.clone().and_then(|_| solutions.next().expect("one each"));
            let outcomes = Vec::from_iter(group.iter().map(outcome));
            if control.is_cancelled() || stops_at_error && outcomes.iter().any(Result::is_err) {
                jobs.close();
            }
            part.push((at, outcomes));
        }
        part
    });
    Ok(queue::in_order(parts).into_iter().flatten().collect())
}
