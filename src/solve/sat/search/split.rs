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
use crate::solve::sat::{Formula, Refinement, SatOptions};

const USUAL_DEPTH: usize = 4;
/// Each step more makes five times as many parts.
const MOST_DEPTH: usize = 6;
/// So many last steps are never split, since the solver is quick on them.
const UNSPLIT: usize = 6;

/// A solution of one of the formulas, and which; None if they are all unsatisfiable.
pub fn solve(
    formulas: &[Formula],
    options: &SatOptions,
    runner: &TaskRunner<'_>,
) -> Result<Option<(usize, Sequence)>> {
    let mut tasks = Vec::new();
    for (number, formula) in formulas.iter().enumerate() {
        tasks.extend(parts(formula, options, runner)?.into_iter().map(|part| (number, part)));
    }
    let depth = formulas[0].phase_one.unwrap_or(formulas[0].length);
    // A thread keeps its solver, with all that it has learned, while the formula stays the same.
    runner.first(depth, &tasks, &Mutex::default(), |own: &mut Option<(usize, Engine)>, task| {
        let (&(number, ref part), formula) = (task, &formulas[task.0]);
        let engine = match own.take().filter(|(loaded, _)| *loaded == number) {
            Some(loaded) => own.insert(loaded),
            None => own.insert((number, Engine::new(&formula.cnf, &runner.limits)?)),
        };
        let engine = &mut engine.1;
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
