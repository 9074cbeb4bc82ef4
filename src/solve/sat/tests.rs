use std::collections::BTreeSet;
use std::time::Duration;

use super::search::{Engine, TaskRunner};
use super::tables::Table;
use super::*;
use crate::control::Control;
use crate::cube::tests::{random_moves, scrambled, sequence};
use crate::cube::{Cube, Move, MoveSet, Symmetry};
use crate::error::{ErrorKind, Result};
use crate::runtime::Resources;
use crate::solve::korf::tests::RUNTIME;
use crate::solve::{Axes, Method, Options, Solution, Solver};

fn variant(encoding: Encoding, without: &[Refinement]) -> SatOptions {
    SatOptions { encoding, without: without.to_vec(), ..SatOptions::default() }
}

fn both() -> [SatOptions; 2] {
    [Encoding::Pieces, Encoding::Paper].map(|encoding| variant(encoding, &[]))
}

/// Each encoding whole, with each of its refinements off, and with all of them off.
fn variants() -> Vec<SatOptions> {
    use Refinement::*;
    let paper = [ThreeBits, TwoBits, Faces, TwoProduct, LastState, Order];
    let each = paper.map(|refinement| variant(Encoding::Paper, &[refinement]));
    let others = [variant(Encoding::Paper, &paper), variant(Encoding::Pieces, &[Order, Tables])];
    [&both()[..], &each, &others].concat()
}

fn solve(cube: &Cube, options: Options) -> Result<Solution> {
    let folder = tempfile::tempdir().unwrap();
    let resources = Resources { tables: Some(folder.path().into()), ..Resources::default() };
    let solved = Solver::with(resources).unwrap().solve_with(cube, &options, &Control::new());
    assert_eq!(folder.path().read_dir().unwrap().count(), 0, "no table is stored");
    solved
}

fn by_sat(sat: SatOptions, max_length: Option<usize>) -> Options {
    Options { method: Method::Sat, sat, max_length, ..Options::default() }
}

/// The moves of each model, of up to `most` models.
fn models(cube: &Cube, length: usize, options: &SatOptions, most: usize) -> Vec<Vec<Move>> {
    let (formula, control) =
        (Formula::new(cube, length, options, &Control::new()).unwrap(), Control::new());
    let runner = TaskRunner::new(&RUNTIME, 1, &control, None);
    let (mut engine, mut models) = (Engine::new(&formula.cnf, &runner.limits).unwrap(), Vec::new());
    let keep = |engine: &Engine| {
        models.push(engine.moves(&formula.steps, &formula.stops));
        Ok(models.len() < most)
    };
    engine.all(&[], &formula.steps, keep).unwrap();
    models
}

#[test]
fn a_formula_is_satisfiable_from_the_true_distance_on() {
    let folder = tempfile::tempdir().unwrap();
    let resources = Resources { tables: Some(folder.path().into()), ..Resources::default() };
    let solver = Solver::with(resources).unwrap();
    for seed in 0..16 {
        let cube =
            scrambled(seed, [1, 2, 3, 4, 5, 5, 6, 7][seed as usize % 8] + seed as usize / 15);
        let optimal = Options { method: Method::Optimal, ..Options::default() };
        let distance = solver.solve_with(&cube, &optimal, &Control::new()).unwrap().moves.len();
        for options in if distance <= 5 { variants() } else { both().into() } {
            let found = models(&cube, distance, &options, 1);
            assert_eq!(cube.after(&found[0]), Cube::SOLVED, "{cube:?} {options:?}");
            assert!(models(&cube, distance - 1, &options, 1).is_empty(), "{cube:?} {options:?}");
        }
    }
}

/// Every solution that the options allow, by trying every sequence.
fn plainly(cube: &Cube, length: usize, options: &SatOptions) -> BTreeSet<Vec<Move>> {
    let (mut solutions, mut stack) = (BTreeSet::new(), vec![(Vec::<Move>::new(), *cube)]);
    while let Some((moves, at)) = stack.pop() {
        let is_second = options.phase_one.is_some_and(|first| moves.len() >= first);
        let mut next = if is_second { MoveSet::H } else { MoveSet::ALL };
        if let Some(&last) = moves.last().filter(|_| options.has(Refinement::Order)) {
            let is_fixed = options.phase_one == Some(moves.len()) && !MoveSet::H.contains(last);
            let follows = |turn: &Move| match is_fixed {
                true => turn.face() != last.face(),
                false => MoveSet::after(last).contains(*turn),
            };
            next = next.filter(follows).collect();
        }
        let next = next.filter(|_| moves.len() < length);
        stack.extend(next.map(|turn| ([&moves[..], &[turn]].concat(), at * *turn.cube())));
        if at == Cube::SOLVED {
            solutions.insert(moves);
        }
    }
    solutions
}

#[test]
fn the_models_are_exactly_the_solutions() {
    let mut count = 0;
    for cube in ["R2 L2 U2 D2", "U R2 F", "U D R' L", "F' U2 R2", "U R2 L' F'"] {
        let cube = cube.parse().unwrap();
        for (options, phase_one) in variants().iter().flat_map(|options| {
            [None, Some(0), Some(1), Some(2), Some(4)].map(|first| (options, first))
        }) {
            let options = SatOptions { phase_one, ..options.clone() };
            let (found, wanted) = (models(&cube, 4, &options, 9999), plainly(&cube, 4, &options));
            // The formula of Chen (2011) goes on moving after the cube is solved, so it repeats
            // solutions.
            assert!(options.encoding == Encoding::Paper || found.len() == wanted.len());
            let unordered = SatOptions { without: vec![Refinement::Order], ..options.clone() };
            assert_eq!(wanted.is_empty(), plainly(&cube, 4, &unordered).is_empty());
            count += wanted.len();
            assert_eq!(BTreeSet::from_iter(found), wanted, "{cube:?} {options:?}");
        }
    }
    assert!(count > 300, "{count}");
}

#[test]
fn the_tables_have_the_published_sizes() {
    let size = |table: &Table| table.states_within(&|| Ok(())).unwrap().len();
    assert_eq!(size(&Table::of_cosets(5)), 1 + 4 + 50 + 592 + 7156 + 87236);
    assert_eq!(size(&Table::within_h(5)[0]), 1 + 10 + 67 + 456 + 3079 + 19948);
}

#[test]
fn the_tables_lose_no_solution() {
    let in_h = Cube::SOLVED.after(&random_moves(3, 7, MoveSet::H));
    let cases =
        [("(R2 U2)3 F".parse().unwrap(), 7, None), (scrambled(5, 6), 7, None), (in_h, 8, Some(0))];
    for (cube, length, phase_one) in cases {
        let [with, without] = [&[][..], &[Refinement::Tables]].map(|without| {
            let options = SatOptions { phase_one, ..variant(Encoding::Pieces, without) };
            let size =
                Formula::new(&cube, length, &options, &Control::new()).unwrap().cnf.clause_count;
            (BTreeSet::from_iter(models(&cube, length, &options, 9999)), size)
        });
        assert!(!with.0.is_empty() && with.1 > without.1 + 10_000);
        assert_eq!(with.0, without.0);
    }
}

#[test]
fn every_way_of_splitting_proves_the_same_length() {
    let cube = scrambled(2, 7);
    for sat in both().into_iter().chain([variant(Encoding::Paper, &[Refinement::Faces])]) {
        for (depth, off) in [(0, None), (4, None), (4, Some(Refinement::Probing))] {
            let mut sat = SatOptions { shortest: true, split_depth: Some(depth), ..sat.clone() };
            sat.without.extend(off);
            let solution = solve(&cube, by_sat(sat, None)).unwrap();
            assert_eq!((solution.moves.len(), solution.optimal), (7, true));
        }
    }
}

#[test]
fn the_three_cases_of_the_last_axis_lose_no_solution() {
    // Each has one shortest solution, which ends with a quarter turn on an axis of its own.
    for scramble in ["U R F' L2 D B R' U F", "R F U' B2 L D F' R U", "F U R' D2 B L U' F R"] {
        let cube: Cube = scramble.parse().unwrap();
        let sat = SatOptions { shortest: true, ..SatOptions::default() };
        let solution = solve(&cube, Options { axes: Axes::One, ..by_sat(sat, Some(9)) }).unwrap();
        assert_eq!(
            (solution.moves.inverse().to_string(), solution.optimal),
            (scramble.into(), true)
        );
    }
}

#[test]
fn a_model_that_wanders_from_a_solved_cube_proves_no_bound() {
    let solution = Solution::unproved(&Cube::SOLVED, sequence(&"R2 U2 ".repeat(6)));
    assert_eq!((solution.moves.len(), solution.lower_bound, solution.optimal), (12, 0, false));
}

#[test]
fn making_a_formula_can_be_cancelled() {
    let control = Control::new();
    control.cancel();
    let error = Formula::new(&Cube::SOLVED, 12, &SatOptions::default(), &control).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Cancelled);
}

#[test]
fn only_a_refutation_in_one_phase_says_that_there_is_no_solution() {
    let cube = "R U F L B".parse().unwrap();
    for sat in both() {
        let kind = |phase_one, length| {
            let sat = SatOptions { phase_one, ..sat.clone() };
            solve(&cube, by_sat(sat, Some(length))).map(drop).map_err(|error| error.kind())
        };
        assert_eq!(kind(None, 4), Err(ErrorKind::NoSolution));
        assert_eq!(kind(Some(2), 6), Err(ErrorKind::OutOfReach));
        assert_eq!(kind(Some(5), 6), Ok(()));
        assert_eq!(kind(Some(7), 6), Err(ErrorKind::Usage));
    }
}

#[test]
fn one_formula_solves_both_phases_on_any_axis() {
    // It keeps to the moves of H only with R and L as U and D.
    let cube: Cube = "R U2 L' F2 R D2 F U".parse().unwrap();
    for sat in both() {
        let options = by_sat(SatOptions { phase_one: Some(2), ..sat }, Some(8));
        let solution = solve(&cube, options.clone()).unwrap();
        assert_eq!((solution.moves.len(), solution.optimal), (8, false));
        let error = solve(&cube, Options { axes: Axes::One, ..options }).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::OutOfReach);
    }
}

#[test]
fn the_relay_finds_a_solution_with_pre_moves_on_another_axis_of_the_inverse() {
    let cube: Cube = "U F R' D B  R U2 L' F2 R D2 B2 L U2  F' D".parse().unwrap();
    let solution = solve(&cube, by_sat(SatOptions::default(), Some(16))).unwrap();
    assert!(solution.moves.len() <= 16 && !solution.optimal && solution.nodes > 0);
}

#[test]
fn the_relay_keeps_to_a_given_phase_one() {
    let sat = SatOptions { phase_one: Some(3), ..SatOptions::default() };
    let solved = |cube: Cube| solve(&cube, by_sat(sat.clone(), Some(12)));
    let cube: Cube = "U R2 D' F2 U2 L2 D B2 U R' U F".parse().unwrap();
    // Pre-moves or the inverse would solve this, but leave H at the end.
    assert_eq!(solved(cube.inverse()).unwrap_err().kind(), ErrorKind::OutOfReach);
    let moves = solved(cube).unwrap().moves;
    assert!(moves[3..].iter().all(|&turn| MoveSet::H.contains(turn)), "{moves}");
}

#[test]
fn the_relay_solves_a_symmetric_cube_with_the_repeats_skipped() {
    let cube: Cube = "R L F B U R2 L2 D' F2 B2 U2 R2 L2 D".parse().unwrap();
    assert!(Symmetry::first(Symmetry::OF_H).filter(|it| it.cube(&cube) == cube).count() > 1);
    let solution = solve(&cube, by_sat(SatOptions::default(), Some(14))).unwrap();
    assert!(solution.moves.len() <= 14 && !solution.optimal);
}

#[test]
fn a_search_that_is_out_of_time_says_so() {
    for sat in both() {
        let options = Options { time: Some(Duration::from_millis(300)), ..by_sat(sat, Some(16)) };
        assert_eq!(solve(&scrambled(1, 40), options).unwrap_err().kind(), ErrorKind::Timeout);
    }
}
