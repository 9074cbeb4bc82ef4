use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::phase_one_table::PhaseOneTable;
use super::phase_two::{PhaseTwoTable, key};
use super::steps::{NO_STEP, StepTables};
use super::tables::CostTables;
use super::*;
use crate::coord::h_cosets::HCosets;
use crate::cube::tests::{random_moves, scrambled};
use crate::cube::{AxisMove, Move, MoveSet, Sequence};
use crate::names::Named;
use crate::pruning::bloom::hash;
use crate::pruning::{Progress, TableCache};
use crate::search::depth_first::Pruner;
use crate::simd::{Portable, Simd, bits};

fn kinds() -> impl Iterator<Item = (Cost, Option<Face>)> {
    Cost::all().flat_map(|cost| [(cost, None), (cost, Some(Face::B))])
}

fn options(cost: Cost, without: Option<Face>) -> Options {
    let machine = without.map_or(Machine::SixFaces(cost), |face| Machine::FiveFaces(cost, face));
    Options { machine: Some(machine), ..Options::default() }
}

fn allowed(without: Option<Face>) -> MoveSet {
    MoveSet::ALL.without(without.map_or(MoveSet::NONE, MoveSet::face))
}

/// Each turn of one face or of two opposite ones, with its cost.
fn turns(cost: Cost, moves: MoveSet) -> Vec<(Cube, usize)> {
    let pairs = moves.flat_map(|a| {
        moves.filter(move |b| b.face() == a.face().opposite() && *b > a).map(move |b| vec![a, b])
    });
    moves
        .map(|turn| vec![turn])
        .chain(pairs)
        .map(|turns| (Cube::SOLVED.after(&turns), cost.of(&turns)))
        .collect()
}

/// By the key of each state within some cost, its distance and a position, by a plain search. It ends with the
/// first distance that takes it past `most` states.
fn ball<K: std::hash::Hash + Eq>(
    turns: &[(Cube, usize)],
    most: usize,
    key: impl Fn(&Cube) -> K,
) -> (usize, FxHashMap<K, (usize, Cube)>) {
    let mut found = FxHashMap::from_iter([(key(&Cube::SOLVED), (0, Cube::SOLVED))]);
    let mut spheres = vec![vec![Cube::SOLVED]];
    while found.len() <= most {
        let distance = spheres.len();
        let near = turns.iter().filter(|turn| turn.1 <= distance);
        let cubes = near.flat_map(|&(turn, cost)| {
            spheres[distance - cost].iter().map(move |&cube| cube * turn)
        });
        let is_new = |cube: &Cube| {
            !found.contains_key(&key(cube)) && found.insert(key(cube), (distance, *cube)).is_none()
        };
        spheres.push(cubes.filter(is_new).collect());
    }
    (spheres.len() - 1, found)
}

#[test]
fn the_costs_are_those_of_their_definitions() {
    for (moves, costs) in [
        ("U D'", [2, 2, 1, 1]),
        ("U2", [1, 2, 1, 2]),
        ("U2 D", [2, 3, 1, 2]),
        ("R U2 F B2", [4, 6, 3, 5]),
    ] {
        let moves: Sequence = moves.parse().unwrap();
        assert_eq!(Vec::from_iter(Cost::all().map(|cost| cost.of(&moves))), costs, "{moves}");
    }
    let [u, d] = [Face::U, Face::D].map(|face| Move::new(face, 1));
    assert_eq!(Cost::HalfTurn.of(&[u, d, u, d.inverse()]), 1);
}

#[test]
fn each_axis_move_is_one_path_of_as_many_steps_as_it_costs() {
    for (cost, without) in kinds() {
        let step_tables = StepTables::of(StepTables::kind(cost, without));
        let (mut paths, mut made) = (vec![(NO_STEP, AxisMove::NONE)], Vec::new());
        for length in 1..=5 {
            let longer = paths.iter().flat_map(|&(last, sum)| {
                bits(step_tables.followers[last].0)
                    .filter_map(move |step| Some((step, sum.and(step_tables.moves[step])?)))
            });
            paths = longer.collect();
            assert!(paths.iter().all(|path| cost.of_axis_move(path.1) == length));
            made.extend(paths.iter().map(|path| path.1));
        }
        made.sort_unstable();
        let all =
            AxisMove::all().filter(|turn| turn.moves().all(|it| allowed(without).contains(it)));
        assert_eq!(made, Vec::from_iter(all));
    }
}

#[test]
fn the_tables_have_all_that_a_plain_search_finds_and_little_else() {
    let control = Control::new();
    let (progress, coset) = (Progress::new(&control, None), |cube: &Cube| {
        HCosets::coordinates(Portable, Portable.load(cube))
    });
    for (cost, without) in kinds() {
        let step_tables = StepTables::of(StepTables::kind(cost, without));
        let (radius, cosets) = ball(&turns(cost, allowed(without)), 3000, coset);
        let table = PhaseOneTable::new(Portable, step_tables, radius, progress).unwrap();
        let steps = |cube: &Cube, togo| {
            let pruner = table.within(togo);
            pruner.moves(Portable, cube, pruner.probe(Portable, cube, coset(cube))).0
                & step_tables.followers[NO_STEP].0
        };
        let (mut needed, mut named) = (0, 0);
        for (togo, (_, cube)) in
            cosets.values().flat_map(|it| (it.0.max(1)..=radius).map(move |togo| (togo, it)))
        {
            let is_near = |&step: &usize| {
                cosets.get(&coset(&(*cube * step_tables.cubes[step]))).is_some_and(|it| it.0 < togo)
            };
            let plain: u64 =
                bits(step_tables.followers[NO_STEP].0).filter(is_near).map(|step| 1 << step).sum();
            assert_eq!(plain & !steps(cube, togo), 0, "{cost} {without:?}");
            (needed, named) = (needed + plain.count_ones(), named + steps(cube, togo).count_ones());
        }
        let strays = (0..500).filter(|&seed| steps(&scrambled(seed, 30), radius) != 0).count();
        assert!(
            named < 2 * needed && strays < 50,
            "{cost} {without:?}: {named} for {needed}, and {strays}"
        );

        let (radius, positions) =
            ball(&turns(cost, allowed(without).and(MoveSet::H)), 10_000, |cube| *cube);
        let table = PhaseTwoTable::new(Portable, step_tables, radius, progress).unwrap();
        let filters = table.filters();
        let admits = |cube: &Cube, togo| {
            filters.within(togo).admits(hash(key(Portable, Portable.load(cube))))
        };
        assert!(
            positions
                .values()
                .all(|(distance, cube)| (*distance..=radius).all(|togo| admits(cube, togo)))
        );
        let strays = positions
            .values()
            .filter(|(distance, cube)| *distance > 0 && admits(cube, distance - 1));
        assert!(strays.count() < positions.len() / 20);
    }
}

#[test]
fn short_cubes_cost_what_a_search_of_every_sequence_finds() {
    let (solver, control) = (Solver::new().unwrap(), Control::new());
    for (seed, (cost, without)) in (0..).step_by(100).zip(kinds()) {
        let without = without.map(|_| [Face::U, Face::L, Face::F, Face::B][cost as usize]);
        let (radius, near) = ball(&turns(cost, allowed(without)), 10_000, |cube| *cube);
        let options = Options { method: Method::Optimal, ..options(cost, without) };
        for seed in seed..seed + 12 {
            // Half of them are rich in moves of H, so that phase two is long.
            let some = random_moves(seed, 12, allowed(without));
            let rich =
                [&some[..1], &random_moves(seed, 12, allowed(without).and(MoveSet::H))].concat();
            let moves = if seed % 2 == 0 { some } else { rich };
            let length =
                (0..=12).rev().find(|&length| cost.of(&moves[..length]) <= 2 * radius).unwrap();
            let cube = Cube::SOLVED.after(&moves[..length]);
            let through =
                |(first, half): &(usize, Cube)| Some(first + near.get(&(cube * *half))?.0);
            let least = near.values().filter_map(through).min().unwrap();
            // The plain solvers take the other cases, and have tests of their own.
            if without.is_some() || matches!(cost, Cost::Axial | Cost::AxialQuarterTurn) {
                let found = solver.solve_with(&cube, &options, &control).unwrap();
                assert!(
                    found.optimal && found.cost == Some(least as f64),
                    "{cost} {without:?}: {moves:?}"
                );
            }
            let capped = |most| {
                let options =
                    Options { method: Method::TwoPhase, max_length: Some(most), ..options.clone() };
                solver
                    .solve_with(&cube, &options, &control)
                    .map(|found| found.cost)
                    .map_err(|error| error.kind())
            };
            assert_eq!(capped(least), Ok(Some(least as f64)));
            assert!(least == 0 || capped(least - 1) == Err(ErrorKind::NoSolution));
        }
    }
}

#[test]
#[ignore = "takes two minutes"]
fn a_proof_finds_a_phase_two_that_is_beyond_the_quick_search() {
    let (solver, cost) = (Solver::new().unwrap(), Cost::Axial);
    let moves: Sequence = "U D2 R2 U' F2 U2 D L2 D' B2 U R2 L2".parse().unwrap();
    let options = Options { method: Method::Optimal, ..options(cost, None) };
    let found = solver.solve_with(&moves.cube(), &options, &Control::new()).unwrap();
    let quick = solver.caches.machines.of(cost, None).family.quick_limits().phase_two;
    assert!(
        found.optimal && (quick + 2..=cost.of(&moves)).contains(&found.lower_bound),
        "{found:?}"
    );
}

#[test]
fn the_small_tables_give_the_same_answers_on_every_code_path() {
    the_answers_are_those_of_the_smallest_tables(1);
}

#[test]
#[ignore = "takes a minute"]
fn the_large_tables_give_the_same_answers() {
    the_answers_are_those_of_the_smallest_tables(2);
}

fn the_answers_are_those_of_the_smallest_tables(size: usize) {
    let (mut solver, control) = (Solver::new().unwrap(), Control::new());
    let robot = Machine::Robot("cubotino".parse().unwrap());
    for machine in [
        Machine::SixFaces(Cost::AxialQuarterTurn),
        Machine::FiveFaces(Cost::QuarterTurn, Face::D),
        robot,
    ] {
        let (cost, without) = machine.cost_and_missing_face();
        let (kind, mut answers) = (StepTables::kind(cost, without), Vec::new());
        let paths = crate::simd::Path::available();
        for (size, path) in [(size, paths[0]), (0, paths[paths.len() - 1])] {
            solver.runtime.simd = path;
            let family = CostTables::new(kind);
            let tables = family.build(size, family.radii(size), &solver.runtime, &control).unwrap();
            let cache = TableCache::holding(family, size, Arc::new(tables), Some(0));
            let solve = |seed| {
                search::run(
                    &scrambled(seed, 40),
                    &machine,
                    &Options::default(),
                    &cache,
                    &solver.runtime,
                    &control,
                )
            };
            answers.push([1, 2, 3].map(|seed| solve(seed).unwrap().solutions));
        }
        assert!(answers[0] == answers[1] && answers[0].iter().all(|found| found.len() == 1));
    }
}
