use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::num::NonZeroUsize;
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::layout::{BOTH, BitIndex, LINES, Layout, MOVES, PAGES, POSITIONS};
use super::reference::Reference;
use super::run::{Reached, Run};
use super::*;
use crate::control::Control;
use crate::cube::tests::random_moves;
use crate::cube::{Cube, MoveSet, Sequence};
use crate::error::ErrorKind;
use crate::runtime::Resources;
use crate::simd::{Line, Path, Portable, Simd, Xor, with_simd};
use crate::solve::Solver;

/// The tables take seconds to build, so the tests share them. Each needs a bitmap, so they take turns.
static SOLVER: LazyLock<Mutex<Solver>> = LazyLock::new(|| {
    let mut solver = Solver::new().unwrap();
    solver.runtime.folder = None;
    Mutex::new(solver)
});

fn solver(simd: Path, threads: usize) -> MutexGuard<'static, Solver> {
    let mut solver = SOLVER.lock().unwrap_or_else(PoisonError::into_inner);
    let resources = Resources { threads: NonZeroUsize::new(threads), ..Resources::default() };
    solver.runtime = crate::runtime::Runtime::new(resources).unwrap();
    (solver.runtime.simd, solver.runtime.folder) = (simd, crate::runtime::folder_of_tests());
    solver
}

fn fastest() -> Path {
    *Path::available().last().unwrap()
}

fn cube(text: &str) -> Cube {
    text.parse().unwrap()
}

fn index_of(layout: &Layout, cube: &Cube) -> BitIndex {
    layout.index_of(Portable, Portable.load(cube))
}

#[test]
fn bits_and_positions_of_h_correspond() {
    let (layout, mut random) = (Layout::new(), ChaCha8Rng::seed_from_u64(1));
    assert_eq!(POSITIONS, 19_508_428_800);
    for page in 0..PAGES as u32 {
        let index = BitIndex { page, bit: random.next_u32() % (LINES * Line::BITS) as u32 };
        let position = layout.cube(index);
        assert!(subtrees::is_in_h(&position));
        for path in Path::available() {
            assert_eq!(
                with_simd!(path, simd => layout.index_of(simd, simd.load(&position))),
                index
            );
        }
    }
    for seed in 0..5000 {
        let position = Cube::SOLVED.after(&random_moves(seed, 40, MoveSet::H));
        assert_eq!(layout.cube(index_of(&layout, &position)), position);
    }
}

#[test]
fn links_do_what_their_moves_do() {
    let (layout, mut random) = (Layout::new(), ChaCha8Rng::seed_from_u64(2));
    let turns = MOVES.iter().map(std::slice::from_ref).chain(MOVES[..4].chunks(2));
    assert_eq!(BOTH, [10, 11]);
    for (turn, moves) in turns.enumerate() {
        for page in 0..PAGES {
            let (bit, link) =
                (random.next_u32() % (LINES * Line::BITS) as u32, layout.link(page, turn));
            let moved = layout.cube(BitIndex { page: page as u32, bit }).after(moves);
            assert_eq!(
                index_of(&layout, &moved),
                BitIndex { page: link.page as u32, bit: link.bit(bit) }
            );
        }
    }
}

#[test]
fn every_path_treats_a_line_as_a_list_of_bits() {
    let mut random = ChaCha8Rng::seed_from_u64(3);
    let bits =
        |line: Line| Vec::from_iter((0..512).map(|at| line.0[at / 64] >> (at % 64) & 1 == 1));
    for (path, xor) in
        Path::available().into_iter().flat_map(|path| (0..512).map(move |xor| (path, xor)))
    {
        let [a, b] = [(); 2].map(|()| Line([(); 8].map(|()| random.next_u64())));
        let nearly_full = Line(std::array::from_fn(|at| !((xor as u64 >> at & 1) << (xor % 64))));
        with_simd!(path, simd => {
            let mut moved = simd.permute_bytes(&a, xor >> 8, xor >> 3 & 15);
            if let Some(corners) = Xor::of(xor as u32 & layout::CORNER_SWAPS) {
                moved = simd.permute_bits(moved, corners);
            }
            assert_eq!(bits(moved), Vec::from_iter((0..512).map(|at| bits(a)[at ^ xor])));
            assert_eq!(simd.union(a, b).0, std::array::from_fn(|at| a.0[at] | b.0[at]));
            let count = simd.count_bits(simd.count_bits(Line::EMPTY, a), b).0.iter().sum::<u64>();
            assert_eq!(count as usize, [a, b].into_iter().flat_map(bits).filter(|&bit| bit).count());
            assert_eq!(simd.open_words(nearly_full), xor as u8);
        });
    }
}

#[test]
fn every_shape_of_group_is_made_as_by_one_move_at_a_time_on_any_path() {
    let (layout, mut random) = (Layout::new(), ChaCha8Rng::seed_from_u64(4));
    let (mut old, mut new) = (vec![[Line::EMPTY; LINES]; 61], vec![[Line::EMPTY; LINES]; 66]);
    let words: &mut [u64] = bytemuck::cast_slice_mut(old.as_flattened_mut());
    words.fill_with(|| (0..4).fold(!0, |word, _| word & random.next_u64()));
    let (old, schedule) = (|page: usize| &old[page % 61], schedule::Schedule::new(&layout));
    let shapes = BTreeMap::from_iter(schedule.groups.iter().map(|group| {
        let tiles = Vec::from_iter(group.tiles.iter().map(|tile| (tile.rows, tile.columns)));
        let repeats = group.quartets.iter().map(|pages| pages.map(|page| page == pages[0]));
        ((tiles, BTreeSet::from_iter(repeats)), group)
    }));
    assert!(shapes.len() >= 5 && shapes.keys().any(|(tiles, _)| tiles.contains(&(2, 2))));
    let ([plain, unused, new @ ..], scratch) = (&mut new[..], &mut pass::Scratch::default()) else {
        unreachable!()
    };
    for (path, group) in
        Path::available().into_iter().flat_map(|path| shapes.values().map(move |it| (path, it)))
    {
        new.as_flattened_mut().fill(Line::EMPTY);
        let mut count = 0;
        with_simd!(path, simd => pass::run(simd, (&layout, group), old, scratch, |parts| {
            count += parts.add_to(simd, [&mut new[16 * parts.cell.tile + parts.cell.place], unused]);
        }));
        for (tile, new) in group.tiles.iter().zip(new.chunks(16)) {
            for place in tile.places() {
                let target = (tile.page(place), &mut *plain);
                count -= with_simd!(path, simd => pass::plain(simd, &layout, old, target, scratch));
                assert!(new[place] == *plain);
            }
        }
        assert_eq!(count, 0);
    }
}

/// The positions that a run has reached.
fn positions(run: &Run<'_>, layout: &Layout, coset: &Cube) -> HashSet<Cube> {
    let mut indexes = Vec::new();
    match &run.reached {
        Reached::Sparse(sparse, _) => indexes.extend(sparse.indexes()),
        Reached::Dense(dense) => {
            for (page, lines) in (0..).zip(dense.pages()) {
                let words = (0..).zip(bytemuck::cast_slice::<_, u64>(lines));
                for (at, word) in words.filter(|(_, word)| **word != 0) {
                    let bits = (0..64).filter(|bit| word >> bit & 1 == 1);
                    indexes.extend(bits.map(|bit| BitIndex { page, bit: 64 * at + bit }));
                }
            }
        }
        Reached::AllBut(_) => unreachable!(),
    }
    assert_eq!(indexes.len() as u64, run.count());
    indexes.into_iter().map(|index| layout.cube(index).inverse() * *coset).collect()
}

/// H, the superflip's coset, a less symmetric one and two plain ones, each with a depth that the
/// reference reaches in a moment.
const COSETS: [(&str, usize); 5] = [
    ("", 7),
    ("UBULURUFURURFRBRDRFUFLFRFDFDFDLDRDBDLULBLFLDLBUBRBLBDB", 12),
    ("R' D L2 D' R", 10),
    ("F R U' B L2 D F'", 11),
    ("R U2 F' L D B' R2 U F L' D2 B", 12),
];

/// For each of [`COSETS`]: the counts and positions of the reference, with one pass beyond its search.
static REFERENCES: LazyLock<[(Vec<u64>, HashSet<Cube>); 5]> = LazyLock::new(|| {
    COSETS.map(|(moves, last)| {
        let mut reference = Reference::new(&cube(moves), u64::MAX);
        let mut deepen = |depth| reference.deepen(depth, depth < last, &Control::new()).unwrap();
        (Vec::from_iter((0..=last).map(|depth| deepen(depth) as u64)), reference.reached)
    })
});

/// Compares a run with the reference. It uses lists, and then the bitmap for the last `dense` depths.
fn assert_same_set(
    solver: &mut CosetSolver<'_>,
    which: usize,
    options: &CosetOptions,
    dense: usize,
) {
    let ((moves, last), (counts, expected)) = (COSETS[which], &REFERENCES[which]);
    let (coset, control) = (cube(moves), Control::new());
    let (context, memory) = solver.prepare(&coset, options, &control).unwrap();
    let mut run = Run::new(context, memory);
    for depth in 1..=last {
        run.first_dense = Some(last + 1 - dense);
        run.step(if depth < last { u64::MAX } else { 0 }, usize::MAX).unwrap();
    }
    assert_eq!(matches!(run.reached, Reached::Dense(_)), dense > 0);
    assert_eq!(&Vec::from_iter(run.levels.iter().map(|level| level.count)), counts, "{moves}");
    assert!(run.levels.iter().all(|level| level.exact == (level.depth < last)));
    assert!(
        expected.len() > 1000 && positions(&run, context.layout, &coset) == *expected,
        "{moves}"
    );
}

fn switches(symmetry: bool, cuts: bool, skips: bool) -> CosetOptions {
    CosetOptions { symmetry, cuts, skips, ..CosetOptions::default() }
}

#[test]
fn lists_hold_the_positions_of_the_reference_with_any_switch_on_any_path() {
    for (path, threads) in Path::available().into_iter().zip([2, 1, 3]) {
        let solver = solver(path, threads);
        let mut solver = CosetSolver::new(&solver);
        for (symmetry, cuts) in [(true, true), (true, false), (false, true), (false, false)] {
            (0..COSETS.len()).for_each(|at| {
                assert_same_set(&mut solver, at, &switches(symmetry, cuts, true), 0)
            });
        }
    }
}

#[test]
fn the_bitmap_holds_the_positions_of_the_reference_with_any_switch_and_on_any_path() {
    for (path, threads) in Path::available().into_iter().zip([2, 3, 1]) {
        let solver = solver(path, threads);
        let mut solver = CosetSolver::new(&solver);
        assert_same_set(&mut solver, 0, &switches(true, true, true), 3);
        // The switches do not depend on the path, and a pass on a slow path takes seconds.
        if path.name() == fastest().name() {
            assert_same_set(&mut solver, 2, &switches(true, false, false), 2);
            assert_same_set(&mut solver, 3, &switches(false, true, true), 3);
        }
    }
}

#[test]
fn a_bit_stands_for_the_position_that_its_path_solves() {
    let (solver, control, options) =
        (solver(fastest(), 2), Control::new(), CosetOptions::default());
    let mut solver = CosetSolver::new(&solver);
    for seed in 0..12 {
        // Any position that these moves solve will do as the start of a path, if it is moved by H.
        let path = Sequence::from_iter(random_moves(seed, 10, MoveSet::ALL));
        let h = Cube::SOLVED.after(&random_moves(seed, 30, MoveSet::H));
        let coset = h * path.inverse().cube();
        let (context, memory) = solver.prepare(&coset, &options, &control).unwrap();
        let mut run = Run::new(context, memory);
        run.first_dense = Some(usize::MAX);
        (0..path.len()).for_each(|_| run.step(u64::MAX, usize::MAX).unwrap());
        let (bit, Reached::Sparse(lists, _)) =
            (index_of(context.layout, &coset.after(&path)), &run.reached)
        else {
            unreachable!()
        };
        assert!(lists.indexes().any(|index| index == bit));
        assert_eq!(context.position(bit).after(&path), Cube::SOLVED);
    }
}

fn counts(
    moves: &str,
    depth: Option<usize>,
    search_depth: Option<usize>,
) -> (Vec<u64>, Option<usize>) {
    let options =
        CosetOptions { goal: CosetGoal::Counts, depth, search_depth, ..CosetOptions::default() };
    let solver = solver(fastest(), 2);
    let report = CosetSolver::new(&solver).solve(&cube(moves), &options, &Control::new()).unwrap();
    (Vec::from_iter(report.levels.iter().map(|level| level.count)), report.bound)
}

#[test]
fn counts_are_the_published_ones() {
    let (first, second) = ("B3L1F1L2D1B2R1B1L3U2", "L3F2R1D3U1B3U3F2U3");
    assert_eq!(
        counts(first, Some(15), None).0[9..],
        [0, 14, 534, 11657, 196080, 2937991, 41299927]
    );
    assert_eq!(counts(second, Some(14), None).0[9..], [12, 283, 3909, 50440, 625227, 7523487]);
    // Table 1 of Rokicki (2008).
    let by_all = [1, 10, 67, 456, 3079, 20076, 125218, 756092, 4331124, 23639531, 122749840];
    assert_eq!(counts("", Some(10), None), (by_all.to_vec(), None));
}

#[test]
fn positions_beyond_a_bound_are_counted_with_their_images_and_inverses() {
    let cubes = ["R U", "R U F", "F' U' R'", "L' U' F'", "R U2 F", "R U F D L"].map(cube);
    let (solver, control) = (solver(fastest(), 2), Control::new());
    for (symmetry, solved) in [(true, 4), (false, 6)] {
        let classes = leftovers::classes(cubes, symmetry, &control).unwrap();
        let beyond = |bound| leftovers::count_beyond(&solver, &classes, bound, &control).unwrap();
        assert_eq!((classes.len(), [1, 2, 3, 4, 5].map(beyond)), (solved, [6, 5, 1, 1, 0]));
    }
}

#[test]
#[ignore = "takes a minute"]
fn the_counts_of_h_by_its_own_moves_are_the_published_ones() {
    #[rustfmt::skip]
    let by_h = [
        1, 10, 67, 456, 3079, 19948, 123074, 736850, 4185118, 22630733, 116767872, 552538680,
        2176344160, 5627785188, 7172925794, 3608731814, 224058996, 1575608, 1352,
    ];
    assert_eq!(counts("", None, Some(0)), (by_h.to_vec(), Some(18)));
    // The last two passes leave too many to list after depth 15, and few enough after depth 17.
    for last in [15, 17] {
        assert_eq!(counts("", Some(last), Some(0)), (by_h[..=last].to_vec(), None));
    }
}

#[test]
#[ignore = "takes twenty minutes"]
fn the_counts_of_h_by_all_moves_are_the_published_ones() {
    #[rustfmt::skip]
    let by_all = [
        1, 10, 67, 456, 3079, 20076, 125218, 756092, 4331124, 23639531, 122749840, 582017108,
        2278215506, 5790841966, 7240785011, 3319565322, 145107245, 271112, 36,
    ];
    assert_eq!(counts("", None, None), (by_all.to_vec(), Some(18)));
}

#[test]
#[ignore = "takes a minute"]
fn a_coset_of_rokickis_table_2_has_distance_18() {
    let options = CosetOptions { goal: CosetGoal::Distance, ..CosetOptions::default() };
    let (solver, coset) = (solver(fastest(), 2), cube("R' D L2 D' R"));
    let report = CosetSolver::new(&solver).solve(&coset, &options, &Control::new()).unwrap();
    assert_eq!((report.bound, report.exact), (Some(18), true));
}

const RECORDED: &str = "F' R' L2 D' L2 U' B2 U2 L'";

type Proved = (Vec<Level>, Vec<Leftover>, Option<usize>);

fn prove(path: Path, threads: usize, options: &CosetOptions) -> Proved {
    let solver = solver(path, threads);
    let report = CosetSolver::new(&solver).solve(&cube(RECORDED), options, &Control::new());
    let CosetReport { levels, leftovers, bound, .. } = report.unwrap();
    (levels, leftovers, bound)
}

#[test]
fn a_bound_keeps_the_counts_and_leftovers_of_its_strategy() {
    let coset = cube(RECORDED);
    let (levels, leftovers, bound) = prove(fastest(), 2, &CosetOptions::default());
    let reached: u64 = levels.iter().map(|level| level.count).sum();
    assert_eq!((bound, reached + leftovers.len() as u64), (Some(20), POSITIONS));
    assert!(levels[14].exact && !levels[15].exact);
    for Leftover { cube, solution } in &leftovers {
        assert!(subtrees::is_in_h(&(*cube * coset.inverse())));
        assert!(solution.len() <= 20 && cube.after(solution) == Cube::SOLVED);
    }
    let counts = Vec::from_iter(levels.iter().map(|level| level.count.to_string())).join(",");
    // Ledgers record these, so a change to them must raise the version.
    let recorded = "0,0,0,0,0,0,0,0,0,10,142,1663,20136,247619,3130654,33713770,240127883,\
                    1463798587,6888436802,10166633811,712316592";
    assert_eq!((strategy::VERSION, leftovers.len(), &*counts), (2, 1131, recorded));
}

#[test]
fn a_record_of_the_first_strategy_from_one_thread_is_repeated_count_for_count() {
    let mut records = include_str!("../../proofs/ledger.txt").lines();
    let line = records.find(|line| line.contains(RECORDED)).unwrap();
    let (solver, record) = (solver(fastest(), 2), line.parse::<crate::Record>().unwrap());
    let again = record.repeat(&mut CosetSolver::new(&solver), &Control::new()).unwrap().to_string();
    let run = |line: &str| line.split_once(" seconds=").unwrap().0.to_owned();
    assert!(line.contains("strategy=1") && run(&again) == run(line), "{again}");
}

#[test]
#[ignore = "takes a minute"]
fn a_bound_is_the_same_on_the_portable_path_and_with_full_passes() {
    let [fast, full] = [true, false].map(|skips| switches(true, true, skips));
    let expected = prove(fastest(), 1, &fast);
    assert!(prove(Path::available()[0], 3, &fast) == expected);
    assert!(prove(fastest(), 2, &full) == expected);
}

#[test]
fn a_false_bound_is_refuted_by_a_position_that_needs_more() {
    let solver = solver(fastest(), 2);
    let options = CosetOptions { goal: CosetGoal::Bound(11), ..CosetOptions::default() };
    let coset = cube("F R U' B L2 D F'");
    let report = CosetSolver::new(&solver).solve(&coset, &options, &Control::new()).unwrap();
    let beyond = report.beyond.unwrap();
    assert!(report.bound.is_none() && subtrees::is_in_h(&(beyond * coset.inverse())));
    let options = crate::Options { max_length: Some(11), ..crate::Options::default() };
    let refusal = solver.solve_with(&beyond, &options, &Control::new()).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::NoSolution);
}

#[test]
fn leftovers_are_parted_by_their_true_distance() {
    let (solver, control) = (solver(fastest(), 2), Control::new());
    let [near, far] = [11, 13].map(|length| crate::cube::tests::scrambled(7, length));
    let verdicts = leftovers::decide(&solver, &[far, near, far], (12, 9), &control).unwrap();
    assert!(verdicts.beyond == [far, far] && verdicts.within.len() == 1);
    assert_eq!(near.after(&verdicts.within[0].solution), Cube::SOLVED);
}
