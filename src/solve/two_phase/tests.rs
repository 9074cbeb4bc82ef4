use std::sync::{Arc, LazyLock, OnceLock};

use rustc_hash::FxHashMap;

use super::family::History;
use super::move_entry;
use super::phase_one::{LAST_MOVES, Scratch, Worker};
use super::phase_one_table::PhaseOneTable;
use super::shared::{QUICK_PHASE_TWO, Round, SharedState};
use super::tables::{Coordinates, Phases, SIZES, Tables, TwoPhaseTable};
use super::*;
use crate::control::Control;
use crate::coord::h_cosets::{HCosetGrid, HCosets};
use crate::coord::{Coordinate, CornerPermutation, Flip, Slice, Twist};
use crate::cube::tests::{random_moves, scrambled, spheres};
use crate::cube::{Cube, Move, MoveSet, Sequence};
use crate::platform::Buffer;
use crate::pruning::bloom::{self, hash};
use crate::pruning::{Declaration, Progress, TableCache, exact};
use crate::runtime::{Resources, Runtime};
use crate::scramble::Scrambler;
use crate::search::depth_first::{NO_MOVE, Tree};
use crate::simd::{Path, Portable, Simd, with_simd};
use crate::solve::solution::Outcome;
use crate::solve::view::View;

fn runtime(simd: Path) -> Runtime {
    let mut runtime = Runtime::new(Resources::default()).unwrap();
    (runtime.simd, runtime.folder) = (simd, crate::runtime::folder_of_tests());
    runtime
}

fn fastest() -> Runtime {
    runtime(*Path::available().last().unwrap())
}

fn tables(size: Size, runtime: &Runtime) -> Tables {
    let (table, control) = (TwoPhaseTable { size, coordinates: &OnceLock::new() }, &Control::new());
    // Another test may have stored the large table alone.
    if size.is_large() && runtime.folder.is_some() {
        long_endings::LongEndingsTable.store(runtime, control).unwrap();
    }
    Tables::new(&table, runtime, control).unwrap()
}

static TABLES: LazyLock<[Arc<Tables>; 4]> =
    LazyLock::new(|| SIZES.map(|size| Arc::new(tables(size, &fastest()))));

static DISTANCES: LazyLock<(HCosets, Buffer)> = LazyLock::new(|| {
    let (cosets, control) = (HCosets::new(Portable), Control::new());
    let (grid, progress) = (HCosetGrid::new(Portable, &cosets), Progress::new(&control, None));
    let distances =
        with_simd!(fastest().simd, simd => exact::distances(simd, &grid, MoveSet::ALL, progress));
    drop(grid);
    (cosets, distances.unwrap())
});

fn distance(cube: &Cube) -> usize {
    let (cosets, distances) = &*DISTANCES;
    distances[cosets.locate(Portable, Portable.load(cube)).0].into()
}

fn is_in_h(cube: &Cube) -> bool {
    [Twist::of(cube), Flip::of(cube), Slice::of(cube)] == [0; 3]
}

const FIRST: Goal = Goal {
    max_length: 20,
    improve: false,
    time: None,
    persist: false,
    effort: Effort::Unlimited,
    views: 6,
    pre_moves: true,
    shared: false,
    cuts: true,
};

fn cache(size: usize) -> TableCache<TwoPhaseTables> {
    // With every size refused, the cache stays on the one that it holds.
    let history = History { refused: Some(SIZES[0]), ..History::default() };
    TableCache::holding(TwoPhaseTables::default(), SIZES[size], TABLES[size].clone(), history)
}

fn solve(cube: &Cube, goal: Goal, size: usize, runtime: &Runtime) -> Outcome {
    let outcome = run(cube, goal, &cache(size), runtime, &Control::new()).unwrap();
    outcome.solutions.iter().for_each(|moves| assert_eq!(cube.after(moves), Cube::SOLVED));
    outcome
}

#[test]
fn cosets_by_distance_are_the_published_counts() {
    let (cosets, distances) = &*DISTANCES;
    let mut counts = [0_u64; 13];
    for (class, entries) in distances.chunks(Slice::COUNT * Flip::COUNT).enumerate() {
        let twists = cosets.twists.members.iter().filter(|twist| usize::from(twist.class) == class);
        let twists = twists.count() as u64;
        entries.iter().for_each(|&distance| counts[usize::from(distance)] += twists);
    }
    let published = [
        1, 4, 50, 592, 7156, 87236, 1043817, 12070278, 124946368, 821605960, 1199128738, 58202444,
        476,
    ];
    assert_eq!(counts, published);
}

#[test]
fn phase_one_tables_agree_with_the_plain_distances() {
    let (mut far, mut admitted) = (0, 0);
    for seed in 0..20_000 {
        let cube = scrambled(seed, seed as usize % 16);
        let coset = DISTANCES.0.reduce(HCosets::coordinates(Portable, Portable.load(&cube)));
        assert_eq!(coset.index() == 0, is_in_h(&cube));
        assert_eq!(
            endings::key(Portable, Portable.load(&cube)) == endings::KEY_OF_H,
            is_in_h(&cube)
        );
        let after: Vec<_> = MoveSet::ALL.map(|turn| distance(&cube.after(&[turn]))).collect();
        for (tables, togo) in
            TABLES.iter().flat_map(|tables| (1..=13).map(move |togo| (tables, togo)))
        {
            let plain: MoveSet = MoveSet::ALL.filter(|turn| after[turn.index()] < togo).collect();
            let phases = tables.phases();
            if let Some(exact_table) = phases.exact {
                assert_eq!(exact_table.moves(PhaseOneTable::probe(coset), togo), plain);
            }
            if let Some(filter) = phases.filters.within(togo) {
                let moves = filter.moves(filter.probe(coset));
                assert_eq!(plain.without(moves), MoveSet::NONE);
                far += MoveSet::ALL.without(plain).count();
                admitted += moves.without(plain).count();
            }
        }
    }
    assert!(admitted * 20 < far, "{admitted} of {far} wrong moves were admitted");
}

#[test]
fn phase_two_tables_admit_every_position_that_is_near_enough() {
    let check = |cube: &Cube, moves: usize| {
        for tables in TABLES.iter() {
            let (positions, vector) = (&tables.coordinates.positions, Portable.load(cube));
            let (symmetry, filter) =
                (positions.class(CornerPermutation::of(cube)).1, tables.phases().two.within(moves));
            assert!(filter.admits(hash(positions.key(Portable, vector, symmetry))));
        }
    };
    for (moves, sphere) in spheres(MoveSet::H, 6).iter().enumerate() {
        sphere.iter().for_each(|cube| check(cube, moves));
    }
    for seed in 0..50_000 {
        let moves = 7 + seed as usize % 5;
        check(&Cube::SOLVED.after(&random_moves(seed, moves, MoveSet::H)), moves);
    }
}

/// The plain twin of phase one: it calls `visit` on each path, in order, until that gives a result.
fn paths<T>(
    cube: Cube,
    togo: usize,
    path: &mut Vec<Move>,
    visit: &mut impl FnMut(&[Move], Cube) -> Option<T>,
) -> Option<T> {
    if distance(&cube) > togo {
        return None;
    } else if togo == 0 {
        return visit(path, cube);
    }
    let last = path.last();
    let mut turns = match togo {
        1 => LAST_MOVES[last.map_or(NO_MOVE, |turn| turn.index())],
        _ => last.map_or(MoveSet::ALL, |&turn| MoveSet::after(turn)),
    };
    turns.find_map(|turn| {
        path.push(turn);
        let found = paths(cube * *turn.cube(), togo - 1, path, visit);
        path.pop();
        found
    })
}

#[test]
fn the_corner_table_agrees_with_a_plain_search() {
    let (moves, coordinates) = (CornerPermutation::move_table(Portable), &TABLES[0].coordinates);
    let (mut distances, mut queue) = (vec![usize::MAX; CornerPermutation::COUNT], vec![0]);
    distances[0] = 0;
    for at in 0..distances.len() {
        let corners = queue[at];
        for next in MoveSet::H.map(|turn| usize::from(moves[corners][turn.index()])) {
            if distances[next] == usize::MAX {
                distances[next] = distances[corners] + 1;
                queue.push(next);
            }
        }
    }
    for (corners, togo) in
        queue.into_iter().flat_map(|corners| (1..15).map(move |togo| (corners, togo)))
    {
        let (class, symmetry) = coordinates.positions.class(corners);
        let entry = coordinates.corners[class];
        let named = coordinates.preimages.of(move_entry::moves(entry, togo), symmetry.index());
        let plain =
            MoveSet::H.filter(|turn| distances[usize::from(moves[corners][turn.index()])] < togo);
        assert_eq!(
            (move_entry::distance(entry), named.and(MoveSet::H)),
            (distances[corners], plain.collect())
        );
    }
}

#[test]
fn the_endings_of_a_coset_are_its_plain_paths_in_order() {
    let mut count = 0;
    for seed in 0..20_000 {
        let (cube, mut plain) = (scrambled(seed, seed as usize % 6), Vec::new());
        paths::<()>(cube, endings::LENGTH, &mut Vec::new(), &mut |path, _| {
            plain.push(path.to_vec());
            None
        });
        let key = endings::key(Portable, Portable.load(&cube));
        let listed = TABLES[0].coordinates.endings.around(key).iter();
        let twins = listed
            .filter_map(|ending| ending.moves_after(key, crate::search::depth_first::NO_MOVE))
            .flat_map(|[a, b, c, d]| [[a, b, c, d], [a, b, c, d.inverse()]]);
        assert_eq!(plain, Vec::from_iter(twins));
        count += plain.len();
    }
    assert!(count > 20_000);
}

#[test]
fn the_cuts_change_no_answer() {
    for number in 0..60 {
        let (cube, size) = (Scrambler::new(5).position(number), 2 + number as usize % 2);
        let goal = Goal {
            max_length: [20, 20, 22][number as usize % 3],
            pre_moves: number % 5 < 2,
            ..FIRST
        };
        let [with, without] =
            [true, false].map(|cuts| solve(&cube, Goal { cuts, ..goal }, size, &fastest()));
        // With pre-moves, the four candidates of one path come in another order.
        assert!(
            with.solutions == without.solutions
                || goal.pre_moves && with.solutions[0][..4] == without.solutions[0][..4]
        );
        assert!(with.nodes < without.nodes && with.lower_bound == without.lower_bound);
    }
}

#[test]
fn the_sieve_changes_neither_the_best_solution_of_a_round_nor_its_count_of_candidates() {
    let (sieved, paths) = (TABLES[3].phases(), Path::available());
    let (plain, mut solved) = (Phases { long_endings: None, ..TABLES[3].phases() }, 0);
    for number in 0..400 {
        let (cube, path) =
            (Scrambler::new(11).position(number as u64), paths[number % paths.len()]);
        let (length, pre_moves) = [(10, 0), (10, 1), (10, 2), (11, 0), (11, 3)][number % 5];
        let round = Round { length, pre_moves, longest_phase_two: QUICK_PHASE_TWO, part: None };
        let [with, without] = [&sieved, &plain].map(|phases| {
            let state = SharedState::new(Goal { improve: true, ..FIRST }, &Control::new());
            let reached = with_simd!(path, simd => {
                let (scratch, views) = (&mut Scratch::default(), View::all(simd, &cube));
                let worker = Worker::new(simd, &state, round, phases, scratch);
                worker.search(&mut Tree::new(), &views, MoveSet::ALL)
            });
            (state.limits.nodes(), (reached, state.into_best()))
        });
        assert_eq!(with.1, without.1, "{number}");
        assert!(with.0 < without.0 || without.1.0 < 100, "{number}");
        solved += usize::from(with.1.1.is_some());
    }
    assert!(solved > 50, "{solved}");
}

/// Distances by meeting in the middle, up to twice the radius of the spheres.
struct Plain(Vec<Vec<Cube>>, FxHashMap<Cube, usize>);

impl Plain {
    fn new(moves: MoveSet, radius: usize) -> Self {
        let spheres = spheres(moves, radius);
        let all =
            spheres.iter().enumerate().flat_map(|(at, cubes)| cubes.iter().map(move |&c| (c, at)));
        let distances = all.collect();
        Self(spheres, distances)
    }

    fn distance(&self, cube: &Cube) -> Option<usize> {
        self.0.iter().enumerate().find_map(|(first, sphere)| {
            sphere
                .iter()
                .filter_map(|&step| self.1.get(&(*cube * step)))
                .min()
                .map(|rest| first + rest)
        })
    }
}

#[test]
fn the_batched_search_finds_what_a_plain_one_finds_first() {
    let plain = Plain::new(MoveSet::H, 6);
    let goal = Goal { max_length: 23, views: 1, pre_moves: false, ..FIRST };
    for number in 0..12 {
        let cube = Scrambler::new(3).position(number);
        let (path, rest) = (0..)
            .find_map(|length| {
                paths(cube, length, &mut Vec::new(), &mut |path, reached| {
                    let rest = plain.distance(&reached).filter(|rest| length + rest <= 23)?;
                    Some((path.to_vec(), rest))
                })
            })
            .unwrap();
        let found = solve(&cube, goal, number as usize % 4, &fastest()).solutions[0].clone();
        let undone: Sequence =
            path.iter().rev().map(|turn| turn.inverse()).chain(found.iter().copied()).collect();
        assert_eq!(undone.len(), rest);
        assert_eq!(MoveSet::from_iter(undone.iter().copied()).without(MoveSet::H), MoveSet::NONE);
    }
}

#[test]
fn near_cubes_get_the_plain_shortest_length_and_a_proof_of_none_shorter() {
    let plain = Plain::new(MoveSet::ALL, 5);
    for seed in 0..120 {
        // A third of them are in H, where the shortest solution may still leave it.
        let moves = if seed % 3 == 0 { MoveSet::H } else { MoveSet::ALL };
        let cube = Cube::SOLVED.after(&random_moves(seed, 1 + seed as usize % 10, moves));
        let shortest = plain.distance(&cube).unwrap();
        let goal = Goal { views: [1, 3, 6, 6, 6][seed as usize % 5], ..FIRST };
        let found = solve(&cube, goal, seed as usize % 4, &fastest());
        assert_eq!((found.solutions[0].len(), found.lower_bound), (shortest, shortest));
        let none = solve(&cube, Goal { max_length: shortest - 1, ..goal }, 1, &fastest());
        assert_eq!((none.solutions.len(), none.lower_bound), (0, shortest));
    }
}

#[test]
fn a_solution_whose_phase_two_is_long_is_still_found() {
    // Most of these have no solution of 13 moves but the one inside H that made them.
    let goal = Goal { max_length: 13, views: 1, ..FIRST };
    let lengths = [0, 1, 2, 3, 4, 5].map(|seed| {
        let cube = Cube::SOLVED.after(&random_moves(seed, 13, MoveSet::H));
        solve(&cube, goal, 3, &fastest()).solutions[0].len()
    });
    assert!(lengths.contains(&13));
}

#[test]
fn every_size_and_path_gives_the_same_answers_and_every_path_the_same_nodes() {
    for number in 0..24 {
        let cube = Scrambler::new(1).position(number);
        let expected = solve(&cube, FIRST, 3, &fastest()).solutions;
        for size in 0..4 {
            let run = |path| solve(&cube, FIRST, size, &runtime(path));
            let outcomes: Vec<_> = Path::available().into_iter().map(run).collect();
            assert!(
                outcomes.iter().all(|o| o.solutions == expected && o.nodes == outcomes[0].nodes)
            );
        }
    }
}

/// The solutions, the lower bound and the nodes of each cube that a loose search does not leave to the whole one.
fn together(
    cubes: &[Cube],
    max_length: usize,
    path: Path,
) -> Vec<Option<(Vec<Sequence>, usize, u64)>> {
    let outcomes = loose::run(cubes, max_length, &cache(3), &runtime(path), &Control::new());
    let parts = |Outcome { solutions, lower_bound, nodes, .. }| {
        (!solutions.is_empty()).then_some((solutions, lower_bound, nodes))
    };
    outcomes.into_iter().map(parts).collect()
}

#[test]
fn cubes_that_are_searched_together_get_what_each_gets_alone() {
    let cube = |seed: u64| match seed % 4 {
        0 => Scrambler::new(7).position(seed),
        1 => scrambled(seed, seed as usize / 4 % 16),
        2 => Cube::SOLVED.after(&random_moves(seed, 8 + seed as usize / 4 % 8, MoveSet::H)),
        // Its phase two is so short that the search starts below the budget.
        _ => {
            Cube::SOLVED.after(&random_moves(seed, seed as usize / 4 % 12, MoveSet::H))
                * scrambled(seed, 9)
        }
    };
    let (cubes, runtime) = (Vec::from_iter((0..4000).map(cube)), fastest());
    for max_length in loose::LOOSE..=25 {
        let outcomes = together(&cubes, max_length, runtime.simd);
        let random = outcomes.iter().step_by(4).flatten().count();
        assert!(
            random > if max_length == loose::LOOSE { 500 } else { 950 },
            "{max_length}: {random}"
        );
        for (cube, (solutions, lower_bound, _)) in
            cubes.iter().zip(outcomes).filter_map(|(cube, it)| Some((cube, it?)))
        {
            let alone = solve(cube, Goal { max_length, ..FIRST }, 3, &runtime);
            assert_eq!(solutions, alone.solutions, "{cube:?} {max_length}");
            assert_eq!(lower_bound, alone.lower_bound, "{cube:?} {max_length}");
        }
    }
}

#[test]
fn the_work_of_a_cube_depends_on_neither_its_group_nor_the_path() {
    let cubes = Vec::from_iter((0..300).map(|number| Scrambler::new(8).position(number)));
    let expected = together(&cubes, 24, fastest().simd);
    for (path, size) in Path::available().into_iter().flat_map(|path| [(path, 1), (path, 7)]) {
        let groups = cubes.chunks(size).flat_map(|group| together(group, 24, path));
        assert!(Vec::from_iter(groups) == expected, "{} {size}", path.name());
    }
}

#[test]
fn threads_that_share_a_search_find_what_one_finds_first() {
    let mut runtime = fastest();
    runtime.threads = 8;
    for number in 0..150 {
        let (cube, size) = (Scrambler::new(9).position(number), number as usize % 4);
        let goal = Goal { max_length: if size == 3 { 19 } else { 20 }, ..FIRST };
        let [alone, shared] =
            [false, true].map(|shared| solve(&cube, Goal { shared, ..goal }, size, &runtime));
        assert_eq!((shared.solutions, shared.lower_bound), (alone.solutions, alone.lower_bound));
    }
}

/// What the builders make for the radii of the built-in tables.
fn smallest_tables(path: Path) -> [Vec<u8>; 2] {
    let (Coordinates { cosets, positions, corners, .. }, control) =
        (&*tables(SIZES[0], &runtime(path)).coordinates, Control::new());
    let ([first, second], progress) = (built_in::RADII, Progress::new(&control, None));
    let bytes = [phase_one_filter::bytes(first), bloom::bytes(&phase_two_filter::KEYS[..=second])];
    let [mut one, mut two] = bytes.map(|bytes| vec![0; bytes / 8]);
    with_simd!(path, simd => {
        phase_one_filter::build(simd, cosets, first, &mut one, progress).unwrap();
        phase_two_filter::build(simd, (positions, corners), second, &mut two, progress).unwrap();
    });
    [one, two].map(|words| words.into_iter().flat_map(u64::to_le_bytes).collect())
}

#[test]
fn every_path_builds_the_built_in_tables() {
    let files: [&[u8]; 2] =
        [include_bytes!("built_in/phase_one.bin"), include_bytes!("built_in/phase_two.bin")];
    for path in Path::available() {
        assert!(smallest_tables(path) == files, "{}", path.name());
    }
}

#[test]
#[ignore = "it writes the files of the built-in tables"]
fn remake_the_built_in_tables() {
    for (name, bytes) in ["phase_one", "phase_two"].into_iter().zip(smallest_tables(fastest().simd))
    {
        std::fs::write(format!("src/solve/two_phase/built_in/{name}.bin"), bytes).unwrap();
    }
}

#[test]
fn the_stored_table_keeps_its_bytes() {
    // Files in the wild hold these bytes. A change needs a new format version, and a way to open them.
    assert_eq!(xxhash_rust::xxh3::xxh3_64(&TABLES[3].bytes), 14623001956422863866);
}

#[test]
fn the_effort_limit_stops_at_the_same_place_with_every_small_size() {
    let goal =
        Goal { improve: true, persist: true, effort: Effort::Candidates([20_000; 2]), ..FIRST };
    let outcomes =
        [0, 1, 2].map(|size| solve(&Scrambler::new(2).position(0), goal, size, &fastest()));
    assert!(outcomes.iter().all(|o| o.solutions == outcomes[0].solutions && o.lower_bound < 15));
}
