use std::sync::{Arc, Mutex};
use std::time::Duration;

use rayon::prelude::*;
use superflip::{
    Axes, Control, Cube, ErrorKind, Event, Options, Picture, Resources, Scrambler, Solver,
};

use crate::model::{self, SOLVED};
use crate::run::{HARD, RANDOM};

/// A solver with a table folder of its own, which lasts as long as the second value.
pub fn solver() -> (Solver, tempfile::TempDir) {
    let (mut resources, folder) = (Resources::default(), tempfile::tempdir().unwrap());
    resources.tables = Some(folder.path().into());
    (Solver::with(resources).unwrap(), folder)
}

#[test]
fn one_solver_serves_many_threads() {
    let (solver, _folder) = solver();
    let solve_some = |seed| {
        for number in 0..100 {
            let cube = Scrambler::new(seed).position(number);
            let moves = solver.solve(&cube).unwrap().moves;
            assert!(moves.len() <= 20);
            assert_eq!(model::apply(&cube.picture(Picture::Facelets), &moves.to_string()), SOLVED);
        }
    };
    std::thread::scope(|scope| (0..4).for_each(|seed| drop(scope.spawn(move || solve_some(seed)))));
}

#[test]
fn a_fresh_solver_can_be_used_from_a_rayon_pool() {
    let (solver, _folder) = solver();
    let solve = |number| solver.solve(&Scrambler::new(1).position(number)).unwrap().moves.len();
    assert_eq!((0..200).into_par_iter().map(solve).max(), Some(20));
}

#[test]
fn more_axes_and_pre_moves_need_fewer_nodes() {
    let (solver, _folder) = solver();
    let mut options = Options::default();
    options.repeatable = true;
    solver.prepare(5000, &options, &Control::new()).unwrap();
    let nodes = [(Axes::One, false), (Axes::Three, false), (Axes::Six, false), (Axes::Six, true)]
        .map(|choice| {
            (options.axes, options.pre_moves) = choice;
            let solve = |number| {
                solver.solve_with(&Scrambler::new(1).position(number), &options, &Control::new())
            };
            (0..100).map(|number| solve(number).unwrap().nodes).sum::<u64>()
        });
    assert!(nodes.is_sorted_by(|a, b| a > b), "{nodes:?}");
}

#[test]
fn a_watcher_sees_each_improvement_and_cancelling_keeps_the_best() {
    let (solver, _folder) = solver();
    let (lengths, stop) = (Arc::new(Mutex::new(Vec::new())), Control::new());
    let (seen, stopper) = (lengths.clone(), stop.clone());
    let control = stop.watch(move |event| {
        if let Event::Improved(moves) = event {
            seen.lock().unwrap().push(moves.len());
            if moves.len() <= 20 {
                stopper.cancel();
            }
        }
    });
    let mut options = Options::default();
    options.time = Some(Duration::from_secs(8));
    let cube: Cube = RANDOM.parse().unwrap();
    let solution = solver.solve_with(&cube, &options, &control).unwrap();
    let lengths = lengths.lock().unwrap();
    assert!(lengths.is_sorted_by(|a, b| a > b) && lengths.last() == Some(&solution.moves.len()));
    assert!(control.is_cancelled() && !solution.optimal);
    assert_eq!(
        solver.solve_with(&cube, &options, &control).unwrap_err().kind(),
        ErrorKind::Cancelled
    );
}

#[test]
fn a_hard_cube_gets_twenty_moves_when_they_are_demanded() {
    let (solver, _folder) = solver();
    let mut options = Options::default();
    options.max_length = Some(20);
    let solution = solver.solve_with(&HARD.parse().unwrap(), &options, &Control::new()).unwrap();
    assert!(solution.moves.len() == 20 && model::solves(HARD, &solution.moves.to_string()));
}
