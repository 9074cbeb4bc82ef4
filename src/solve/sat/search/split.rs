//! The splitting solver of Chen (2011), section 5.
//!
//! A SAT solver runs on one core, and does not know that the first moves are the variables to branch
//! on. So the formula is split into *parts*, one for each choice of faces in its first few steps, and
//! the threads solve the parts as sets of assumptions. Probing for failed literals drops the parts that
//! are refuted at once, such as those that turn one face twice running.
//!
//! Every model is in some part, so the formula is unsatisfiable if all its parts are.

use std::sync::Mutex;

use super::{Engine, TaskRunner};
use crate::cube::Sequence;
use crate::error::Result;
use crate::solve::sat::cnf::Literal;
use crate::solve::sat::steps::Step;
use crate::solve::sat::{Encoding, Formula, Refinement, SatOptions};

const USUAL_DEPTH: usize = 4;
/// Each step more makes five times as many parts.
const MOST_DEPTH: usize = 6;
/// So many last steps are never split, since the solver is quick on them.
const UNSPLIT: usize = 6;
/// From this length on, a part in the encoding of Chen (2011) gets a new solver, as it does there. A part that has a
/// path into H takes over ten times as long in a solver that keeps the clauses of other parts.
const LONG: usize = 18;

/// A solution of one of the formulas, and which; None if they are all unsatisfiable.
pub fn solve(
    formulas: &[Formula],
    options: &SatOptions,
    runner: &TaskRunner<'_>,
) -> Result<Option<(usize, Sequence)>> {
    let starts_anew = options.encoding == Encoding::Paper && formulas[0].length >= LONG;
    solve_parts(formulas, options, starts_anew, runner)
}

fn solve_parts(
    formulas: &[Formula],
    options: &SatOptions,
    starts_anew: bool,
    runner: &TaskRunner<'_>,
) -> Result<Option<(usize, Sequence)>> {
    let mut tasks = Vec::new();
    for (number, formula) in formulas.iter().enumerate() {
        tasks.extend(parts(formula, options, runner)?.into_iter().map(|part| (number, part)));
    }
    let depth = formulas[0].phase_one.unwrap_or(formulas[0].length);
    // Unless each part starts anew, a thread keeps its solver, with all that it has learned, while the formula stays the same.
    runner.first(depth, &tasks, &Mutex::default(), |own: &mut Option<(usize, Engine)>, task| {
        let (&(number, ref part), formula) = (task, &formulas[task.0]);
        let engine = match own.take().filter(|(loaded, _)| *loaded == number && !starts_anew) {
            Some(loaded) => own.insert(loaded),
            None => own.insert((number, Engine::new(&formula.cnf, &runner.limits)?)),
        };
        let engine = &mut engine.1;
        if starts_anew {
            engine.require(part);
        }
        let is_solved = engine.solve(part)?;
        Ok(is_solved
            .then(|| (number, engine.moves(&formula.steps, &formula.stops).into_iter().collect())))
    })
}

/// The parts of a formula, as sets of assumptions. Every model satisfies one of them.
fn parts(
    formula: &Formula,
    options: &SatOptions,
    runner: &TaskRunner<'_>,
) -> Result<Vec<Vec<Literal>>> {
    let most = MOST_DEPTH.min(formula.length.saturating_sub(UNSPLIT));
    let depth = options.split_depth.unwrap_or(USUAL_DEPTH).min(most);
    let probes = depth > 0 && options.has(Refinement::Probing);
    let mut prober = probes.then(|| Engine::new(&formula.cnf, &runner.limits)).transpose()?;
    let mut parts = vec![Vec::new()];
    for step in &formula.steps[..depth] {
        let mut finer = Vec::new();
        for mut part in parts {
            runner.check()?;
            let mut fails =
                |part: &[Literal]| prober.as_mut().is_some_and(|p| p.fails_at_once(part));
            // A literal whose assumption is refuted is false in every model of the part.
            for &(_, made) in &step.moves {
                if fails(&[&part[..], &[made]].concat()) {
                    part.push(-made);
                }
            }
            let branches = branches(step).map(|branch| [&part[..], &branch].concat());
            finer.extend(branches.filter(|branch| !fails(branch)));
        }
        parts = finer;
    }
    Ok(parts)
}

/// For each face, and for idling, the assumptions that leave no other choice.
fn branches(step: &Step) -> impl Iterator<Item = Vec<Literal>> {
    let choices =
        Vec::from_iter(step.faces.iter().cloned().chain(step.idle.map(|idle| vec![idle])));
    (0..choices.len()).map(move |kept| {
        let others = choices[..kept].iter().chain(&choices[kept + 1..]);
        others.flatten().map(|&other| -other).collect()
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::Control;
    use crate::cube::Cube;
    use crate::solve::korf::tests::RUNTIME;

    #[test]
    fn a_new_solver_for_each_part_gives_the_same_answers() {
        let cube: Cube = "R U F' L2 D B R' U2".parse().unwrap();
        let options = &SatOptions { encoding: Encoding::Paper, ..SatOptions::default() };
        let runner = &TaskRunner::new(&RUNTIME, 1, &Control::new(), None);
        for (length, starts_anew) in [(7, false), (7, true), (8, false), (8, true)] {
            let formulas = [Formula::new(&cube, length, options, &Control::new()).unwrap()];
            let found = solve_parts(&formulas, options, starts_anew, runner).unwrap();
            let end = found.map(|(_, moves)| cube.after(&moves));
            assert_eq!(end, (length == 8).then_some(Cube::SOLVED));
        }
    }
}
