use std::collections::HashSet;
use std::sync::LazyLock;

use super::family::SearchTables;
use super::join_rule::JoinFaces;
use super::move_factors::MOST_BATCHED;
use super::node::Node;
use super::pipeline::LookupPipeline;
use super::plan::{Guess, symmetries};
use super::prefix_batch::{Kind, PrefixBatch};
use super::product::Product;
use super::search::Search;
use super::table::{INNER, OUTER, Table};
use super::*;
use super::{position_filter, prefix_batch};
use crate::control::Control;
use crate::cube::tests::{random_moves, scrambled, sequence, spheres};
use crate::cube::{Cube, Metric, Move, MoveSet, Sequence, Symmetry};
use crate::pruning::bloom::hash;
use crate::runtime::{Resources, Runtime};
use crate::scramble::Scrambler;
use crate::search::Iteration;
use crate::simd::{Path, Portable, Simd};
use crate::solve::korf;
use crate::solve::korf::tests::{Blind, DATABASES, RUNTIME, complete};

const METRICS: [Metric; 2] = [Metric::HalfTurn, Metric::QuarterTurn];

fn table(size: Size, runtime: &Runtime) -> SearchTables {
    SearchTables::new(size, runtime, &Control::new()).unwrap()
}

/// A table of so small a radius that short solutions already go through every part of the plan.
fn tiny_size(metric: Metric, radius: usize) -> Size {
    Size { metric, mebibytes: 2, radius, near: radius - 3 }
}

static TINY: LazyLock<[SearchTables; 2]> =
    LazyLock::new(|| METRICS.map(|metric| table(tiny_size(metric, 5), &RUNTIME)));
static SMALLEST: LazyLock<[SearchTables; 2]> =
    LazyLock::new(|| METRICS.map(|metric| table(Size::family(metric).next().unwrap(), &RUNTIME)));

/// An iteration that has none before it.
fn search(cube: &Cube, table: &SearchTables, cuts: Cuts, iteration: &Iteration<'_>) {
    super::search(cube, table, cuts, iteration, &mut Admitted::default());
}

/// The solutions of the first depth that has any.
fn shortest(search: impl Fn(&Iteration<'_>)) -> Vec<Sequence> {
    (1..).map(|depth| complete(&RUNTIME, depth, &search).0).find(|found| !found.is_empty()).unwrap()
}

fn by_korf(cube: &Cube, metric: Metric) -> Vec<Sequence> {
    shortest(|iteration| korf::search(cube, metric, &*DATABASES, iteration))
}

fn by_table(cube: &Cube, table: &SearchTables, cuts: Cuts) -> Vec<Sequence> {
    shortest(|iteration| search(cube, table, cuts, iteration))
}

/// A position made by at most `length` moves: plain, rich in half turns or in commuting moves, or
/// symmetric. Those are the kinds that the plan treats apart.
fn sample(seed: u64, metric: Metric, length: usize) -> Cube {
    let any = |seed| random_moves(seed, length, MoveSet::ALL);
    let moves: Vec<Move> = match seed % 5 {
        0 => any(seed),
        1 => any(seed)
            .iter()
            .zip(0..)
            .map(|(&m, at)| if seed >> (at % 7) & 1 == 0 { Move::new(m.face(), 2) } else { m })
            .collect(),
        2 => any(seed)
            .iter()
            .zip(any(!seed))
            .flat_map(|(&m, n)| [m, Move::new(m.face().opposite(), n.quarters())])
            .collect(),
        3 => random_moves(seed, length, MoveSet::QUARTER_TURNS),
        _ => return symmetric(seed, metric, length),
    };
    let fitting =
        (1..=length).rev().find(|&count| metric.length(&moves[..count]) <= length).unwrap();
    let cube = Cube::SOLVED.after(&moves[..fitting]);
    if cube == Cube::SOLVED { scrambled(seed, 1) } else { cube }
}

/// A few moves followed by their image, tried until the result has a symmetry.
fn symmetric(seed: u64, metric: Metric, length: usize) -> Cube {
    let candidate = |attempt: u64| {
        let (seed, mut moves) = (hash(seed << 32 | attempt), Vec::new());
        let symmetry = Symmetry::from_index(1 + (seed >> 8) as usize % 47);
        for part in 0..3 {
            let block =
                random_moves(seed ^ part, 1 + (seed >> (16 + 2 * part)) as usize % 2, MoveSet::ALL);
            moves
                .extend(block.iter().copied().chain(block.iter().map(|&turn| symmetry.turn(turn))));
        }
        let moves: Sequence = moves.into_iter().collect();
        let is_good = (length - 2..=length).contains(&metric.length(&moves));
        Some(moves.cube())
            .filter(|cube| is_good && *cube != Cube::SOLVED && symmetries(cube).len() > 1)
    };
    (0..).find_map(candidate).unwrap()
}

#[test]
fn whole_sets_of_solutions_equal_korfs() {
    for (metric, (tiny, smallest)) in METRICS.into_iter().zip(TINY.iter().zip(&*SMALLEST)) {
        let mut several = 0;
        for seed in 0..300 {
            let cube = sample(seed, metric, 7 + seed as usize % 6);
            let expected = by_korf(&cube, metric);
            assert_eq!(by_table(&cube, tiny, Cuts::ALL), expected, "{metric:?} {seed}");
            assert_eq!(by_table(&cube, smallest, Cuts::ALL), expected, "{metric:?} {seed}");
            several += usize::from(expected.len() > 1);
        }
        assert!(several > 20, "only {several} samples have several solutions");
    }
}

#[test]
fn very_symmetric_positions_keep_all_their_solutions() {
    for (metric, tiny) in METRICS.into_iter().zip(&*TINY) {
        for moves in [
            "R2 L2 U2 D2 F2 B2",
            "U D' R L' F B' U D'",
            "U2 D2 F B R2 L2 F B",
            "(R L U D)2",
            "(R2 U2)3",
            "(R L F B U D)",
        ] {
            let cube: Cube = moves.parse().unwrap();
            assert!(symmetries(&cube).len() > 1, "{moves}");
            assert_eq!(
                by_table(&cube, tiny, Cuts::ALL),
                by_korf(&cube, metric),
                "{metric:?} {moves}"
            );
        }
    }
}

#[test]
fn each_cut_can_be_switched_off() {
    for (metric, tiny) in METRICS.into_iter().zip(&*TINY) {
        for seed in 0..60 {
            let cube = sample(seed, metric, 10);
            let expected = by_table(&cube, tiny, Cuts::ALL);
            for cuts in [
                Cuts { suffix: false, ..Cuts::ALL },
                Cuts { symmetry: false, ..Cuts::ALL },
                Cuts { partners: false, ..Cuts::ALL },
                Cuts { face_tests: 0, ..Cuts::ALL },
                Cuts { face_tests: 1, ..Cuts::ALL },
                Cuts { shifts: false, ..Cuts::ALL },
                Cuts { batched: Some(0), ..Cuts::ALL },
                Cuts { batched: Some(1), ..Cuts::ALL },
                Cuts { batched: Some(2), ..Cuts::ALL },
            ] {
                assert_eq!(by_table(&cube, tiny, cuts), expected);
            }
        }
        // A filter of all ones cuts nothing, and a blind search has no cut but the order of moves.
        let size = tiny_size(metric, 4);
        let [outer, inner] = size.layouts().map(|layout| 64 * layout.start..64 * layout.end);
        let near = inner.end..size.spec().bytes as usize;
        let blinded = [outer, inner, near.clone(), 0..near.end].map(|part| {
            let mut table = table(size, &RUNTIME);
            table.pruning.bytes[part].fill(u8::MAX);
            table
        });
        for seed in 0..10 {
            let cube = sample(seed, metric, 6);
            let expected = shortest(|iteration| korf::search(&cube, metric, &Blind, iteration));
            assert_eq!(by_korf(&cube, metric), expected);
            blinded
                .iter()
                .for_each(|table| assert_eq!(by_table(&cube, table, Cuts::ALL), expected));
        }
    }
}

/// The cube of some random moves. Those whose bit is set in `halves` are half turns, and no others.
fn with_half_turns(seed: u64, length: usize, halves: u64) -> Cube {
    let turn = |(turn, at): (Move, u64)| match halves >> at & 1 {
        0 => turn,
        _ => Move::new(turn.face(), 2),
    };
    let quarters = random_moves(seed, length, MoveSet::QUARTER_TURNS);
    Sequence::from_iter(quarters.into_iter().zip(0..).map(turn)).cube()
}

#[test]
fn skipping_runs_of_half_turns_loses_no_solution_wherever_they_are() {
    let table = table(tiny_size(Metric::HalfTurn, 4), &RUNTIME);
    // Each bit of `halves` makes one of ten moves a half turn. So six excess moves meet every pattern at either end.
    for halves in 0..1 << 10 {
        let cube = with_half_turns(halves, 10, halves);
        let cuts = Cuts { runs_from: 5, batched: Some(halves as usize % 3), ..Cuts::ALL };
        let expected = by_korf(&cube, Metric::HalfTurn);
        assert_eq!(by_table(&cube, &table, cuts), expected, "{halves:b}");
    }
}

#[test]
fn the_default_cuts_lose_no_solution_with_a_run_in_a_long_prefix() {
    let table = table(tiny_size(Metric::HalfTurn, 4), &RUNTIME);
    // The run ends at each place of the longest prefix, and just after it.
    for first in 0..7 {
        let cube = with_half_turns(first, 12, 0b11 << first | 1 << 10);
        let expected = by_korf(&cube, Metric::HalfTurn);
        assert_eq!(expected[0].len(), 12);
        assert_eq!(by_table(&cube, &table, Cuts::ALL), expected, "{first}");
    }
}

#[test]
fn the_order_of_moves_loses_no_solution() {
    fn every(
        cube: Cube,
        metric: Metric,
        togo: usize,
        path: &mut Vec<Move>,
        found: &mut Vec<Sequence>,
    ) {
        if togo == 0 && cube == Cube::SOLVED {
            found.push(path.iter().copied().collect());
        }
        for turn in metric.moves().only_if(togo > 0) {
            path.push(turn);
            every(cube * *turn.cube(), metric, togo - 1, path, found);
            path.pop();
        }
    }
    for (metric, seed) in
        METRICS.into_iter().flat_map(|metric| (0..20).map(move |seed| (metric, seed)))
    {
        let (cube, mut found) = (sample(seed, metric, 5), Vec::new());
        let expected = by_korf(&cube, metric);
        every(cube, metric, metric.length(&expected[0]), &mut Vec::new(), &mut found);
        found.sort();
        found.dedup();
        assert_eq!(found, expected);
    }
}

#[test]
fn a_position_its_inverse_and_its_images_agree() {
    for (metric, tiny) in METRICS.into_iter().zip(&*TINY) {
        for seed in 0..10 {
            let cube = sample(seed, metric, 10);
            let solutions = by_table(&cube, tiny, Cuts::ALL);
            let check = |cube: Cube, image: &dyn Fn(&Sequence) -> Sequence| {
                let mut expected: Vec<_> = solutions.iter().map(image).collect();
                expected.sort();
                assert_eq!(by_table(&cube, tiny, Cuts::ALL), expected);
            };
            check(cube.inverse(), &Sequence::inverse);
            Symmetry::first(48).for_each(|symmetry| {
                check(symmetry.cube(&cube), &|moves| symmetry.sequence(moves))
            });
        }
    }
}

#[test]
fn guesses_find_only_true_solutions_and_do_find_some() {
    let (table, mut found) = (&TINY[0], 0);
    let plan = table.pruning.plan();
    for seed in (1..200).step_by(5) {
        let cube = sample(seed, plan.metric, 11);
        let expected = by_korf(&cube, plan.metric);
        let depth = expected[0].len();
        let mut guesses = plan.tiers(
            Portable,
            &cube,
            depth,
            Cuts::ALL,
            &[3, 2].map(|halves| Guess { halves, at_end: true }),
        );
        guesses.truncate(2);
        let run = |iteration: &Iteration<'_>| {
            Search::run(Portable, table, Cuts::ALL, iteration, guesses, None)
        };
        let guessed = complete(&RUNTIME, depth, run).0;
        assert!(guessed.iter().all(|moves| expected.contains(moves)));
        found += usize::from(!guessed.is_empty());
    }
    assert!(found >= 10, "{found}");
}

#[test]
fn the_nodes_of_one_iteration_find_the_next_ones_solutions_that_have_another_half_turn() {
    // Each has a run of half turns within the excess moves at its end, and only quarter turns after that.
    for (table, moves) in [
        (&TINY[0], "R U F' L D B R2 U2 F"),
        (&TINY[0], "R U F' L D B' R2 U2 F' L"),
        (&TINY[0], "B U F' L D2 R2 F2 U' R"),
        (&TINY[1], "R U F' L D R2 U2 F"),
    ] {
        let (moves, metric) = (sequence(moves), table.pruning.size.metric);
        let (cube, depth, control) =
            (moves.cube().inverse(), metric.length(&moves), Control::new());
        let (cuts, mut admitted) = (Cuts { deep: Some(0), ..Cuts::ALL }, Admitted::default());
        let before = Iteration::new(depth - metric.half_turn(), &RUNTIME, &control);
        super::search(&cube, table, cuts, &before, &mut admitted);
        let found = complete(&RUNTIME, depth, |iteration| {
            assert!(admitted.search(Portable, &table.pruning, true, iteration));
        });
        let expected = by_korf(&cube, metric);
        assert!(found.0.contains(&moves), "{moves}");
        assert!(found.0.iter().all(|moves| expected.contains(moves)));
    }
}

/// Whether every filter whose radius is at least `moves` admits the cube.
fn is_admitted(table: &Table, cube: &Cube, moves: usize) -> bool {
    let (simd, cosets, bloom) = (Portable, &table.cosets, table.near());
    let cube = simd.load(cube);
    let key = cosets.key(simd, cube);
    let by_coset =
        [(OUTER, table.size.radius), (INNER, table.size.radius - 1)].map(|(filter, radius)| {
            moves > radius
                || table.indexes[filter].admits(table.words(), table.indexes[filter].probe(key))
        });
    let near = hash(position_filter::key(simd, cube, cosets.member(simd, cube).symmetry));
    by_coset == [true; 2] && (moves..=bloom.radius).all(|radius| bloom.within(radius).admits(near))
}

#[test]
fn no_filter_turns_away_a_position_that_is_within_its_radius() {
    for (metric, SearchTables { pruning: smallest, .. }) in METRICS.into_iter().zip(&*SMALLEST) {
        // At radius 6 the positions within six moves test the filter to its rim.
        let tight = table(tiny_size(metric, 6), &RUNTIME).pruning;
        for (moves, sphere) in spheres(metric.moves(), 6).iter().enumerate() {
            assert!(
                sphere
                    .iter()
                    .all(|cube| is_admitted(&tight, cube, moves)
                        && is_admitted(smallest, cube, moves))
            );
        }
        let in_k = Cube::SOLVED.after(&random_moves(0, 12, MoveSet::HALF_TURNS));
        for seed in 0..300_000 {
            let moves = smallest.size.radius - seed as usize % 3;
            let cube = Cube::SOLVED.after(&random_moves(seed, moves, metric.moves()));
            assert!(is_admitted(smallest, &cube, moves));
            assert!(is_admitted(smallest, &(in_k * cube), moves.max(smallest.size.near + 1)));
        }
        let admitted = (0..10_000).filter(|&number| {
            is_admitted(smallest, &Scrambler::new(1).position(number), smallest.size.radius)
        });
        assert!(admitted.count() < 300);
    }
}

#[test]
fn a_product_admits_what_single_lookups_do() {
    let simd = Portable;
    for (tables, length) in
        TINY.iter().flat_map(|tables| (0..=MOST_BATCHED).map(move |at| (tables, at)))
    {
        let table = &tables.pruning;
        let (plan, index) = (table.plan(), &table.indexes[OUTER]);
        let admits = |cube: &Cube| {
            index.admits(table.words(), index.probe(table.cosets.key(simd, simd.load(cube))))
        };
        let short_node = |seed: u64| {
            let cube = Cube::SOLVED.after(&random_moves(seed, 4 - length, plan.metric.moves()));
            let root = Node::root(cube, plan.radius + length + 2, false);
            let moves = random_moves(!seed, 2, plan.metric.moves());
            let then = |node: Node, &turn| node.then(simd, plan.metric, turn);
            moves.iter().fold(root.closed(plan.metric, false, 0), then)
        };
        let nodes: Vec<Node> = (0..300).map(short_node).collect();
        let mut leaves = nodes.clone();
        for _ in 0..length {
            for node in std::mem::take(&mut leaves) {
                plan.split(simd, &node, |child| leaves.push(child));
            }
        }
        let near = leaves.iter().map(|leaf| leaf.cube).filter(admits);
        let expected: HashSet<Cube> = near.collect();
        assert!((leaves.len() / 20..leaves.len() * 19 / 20).contains(&expected.len()));

        let prefixes = prefix_batch::gather(simd, table, &nodes, MOST_BATCHED).0;
        let kind = Kind { length, skips_runs: false };
        let product: &dyn Product<Portable> =
            &PrefixBatch::new(simd, tables, [&prefixes].into_iter(), kind).unwrap();
        let ((lefts, rights), mut reader) = (product.sides(), LookupPipeline::new(table, OUTER));
        for (at, &link) in rights.links.items.iter().enumerate() {
            reader.ask(simd, lefts, &rights.factors[usize::from(link.factor)], link, at);
        }
        let mut admitted = Vec::new();
        let lookups = reader.finish(&mut admitted);
        let rebuilt = admitted.iter().map(|lookup| {
            let factor = rights.links.items[lookup.link as usize].factor;
            product.node(simd, lookup.left.number as usize, factor.into()).0.cube
        });
        let rebuilt: HashSet<Cube> = rebuilt.collect();
        // In quarter turns a batch also tries a few moves that the order would spare.
        assert!(expected.is_subset(&rebuilt) && rebuilt.iter().all(admits));
        assert!(plan.metric == Metric::QuarterTurn || lookups == leaves.len());
    }
}

#[test]
fn join_faces_conflict_when_they_share_one() {
    for (a, b) in JoinFaces::all().flat_map(|a| JoinFaces::all().map(move |b| (a, b))) {
        assert_eq!(a.conflicts().contains(&b.index()), a.moves().and(b.moves()) != MoveSet::NONE);
        assert_eq!(
            [JoinFaces::of(a.moves()), JoinFaces::barring(MoveSet::ALL.without(a.moves()))],
            [a; 2]
        );
    }
}

#[test]
fn suffix_tables_find_the_solutions_that_end_in_quarter_turns() {
    for metric in METRICS {
        let table = table(tiny_size(metric, 4), &RUNTIME);
        // Before so many quarter turns, and after them: the lengths of a suffix table, and its joins.
        let layouts = [
            ("", 9, ""),
            ("", 10, ""),
            ("", 11, ""),
            ("U F' R B2", 5, ""),
            ("U F' R D B2", 6, ""),
            ("", 10, "D2"),
            ("", 10, "U D'"),
            ("", 10, "U D2"),
            ("", 10, "U2 D"),
        ];
        for (start, quarters, end) in layouts {
            let [start, end] = [start, end].map(sequence);
            let length = metric.length(&start) + quarters + metric.length(&end);
            let solution = |seed| {
                let middle = random_moves(seed, quarters, MoveSet::QUARTER_TURNS);
                Sequence::from_iter([&start[..], &middle, &end].concat())
            };
            let is_whole = |moves: &Sequence| moves.len() == start.len() + quarters + end.len();
            for moves in (0..).map(solution).filter(is_whole).take(if length > 11 { 1 } else { 4 })
            {
                let cube = moves.cube().inverse();
                let expected = by_korf(&cube, metric);
                assert!(expected.contains(&moves), "{moves} is not shortest");
                let found =
                    |cuts| complete(&RUNTIME, length, |at| search(&cube, &table, cuts, at)).0;
                assert_eq!(found(Cuts::ALL), expected, "{metric:?} {moves}");
                if length == 10 {
                    assert_eq!(found(Cuts { suffix_tables: false, ..Cuts::ALL }), expected);
                }
            }
        }
    }
}

#[test]
fn a_search_for_one_solution_finds_one_with_and_without_guesses() {
    for (metric, tiny) in METRICS.into_iter().zip(&*TINY) {
        let ways = [(true, None), (true, Some(0)), (false, None)];
        for (seed, (guesses, deep)) in (0..40).flat_map(|seed| ways.map(|way| (seed, way))) {
            let (cube, control) = (sample(seed, metric, 11), &Control::new());
            let expected = by_korf(&cube, metric);
            let cuts = Cuts { guesses, deep, runs_from: 5, ..Cuts::ALL };
            let length = metric.length(&expected[0]);
            let mut admitted = Admitted::default();
            for depth in (1..=length).filter(|&depth| metric.parity_allows(&cube, depth)) {
                let iteration = Iteration::new(depth, &RUNTIME, control);
                super::search(&cube, tiny, cuts, &iteration, &mut admitted);
                let (found, is_last) = (iteration.solutions(), depth == length);
                assert!(found.len() == usize::from(is_last) && iteration.is_stopped() == is_last);
                assert!(found.iter().all(|moves| expected.contains(moves)));
            }
        }
    }
}

#[test]
fn every_path_builds_the_same_table_and_makes_the_same_nodes() {
    let cube = sample(0, Metric::HalfTurn, 10);
    let outcomes = Path::available().into_iter().map(|path| {
        let mut runtime = Runtime::new(Resources::default()).unwrap();
        (runtime.simd, runtime.folder) = (path, None);
        let table = table(TINY[0].pruning.size, &runtime);
        assert!(*table.pruning.bytes == *TINY[0].pruning.bytes);
        complete(&runtime, 10, |iteration| search(&cube, &table, Cuts::ALL, iteration))
    });
    let outcomes: Vec<_> = outcomes.collect();
    assert!(outcomes.iter().all(|outcome| !outcome.0.is_empty() && *outcome == outcomes[0]));
}

#[test]
fn the_cuts_each_save_nodes() {
    let superflip: Cube = "U R2 F B R B2 R U2 L B2 R U' D' R2 F R' L B2 U2 F2".parse().unwrap();
    let nodes = |cube: &Cube, cuts| {
        complete(&RUNTIME, 14, |iteration| search(cube, &SMALLEST[0], cuts, iteration)).1
    };
    assert!(
        20 * nodes(&superflip, Cuts::ALL)
            < nodes(&superflip, Cuts { symmetry: false, ..Cuts::ALL })
    );
    let random = Scrambler::new(1).position(0);
    assert!(4 * nodes(&random, Cuts::ALL) < nodes(&random, Cuts { suffix: false, ..Cuts::ALL }));
    assert!(nodes(&random, Cuts::ALL) < nodes(&random, Cuts { face_tests: 0, ..Cuts::ALL }));
    // The second test of a face pays where the outer filter is crowded.
    let crowded = table(Size { mebibytes: 5, near: 5, ..SMALLEST[0].pruning.size }, &RUNTIME);
    let [once, twice] = [1, 2].map(|face_tests| {
        let cuts = Cuts { face_tests, ..Cuts::ALL };
        complete(&RUNTIME, 13, |iteration| search(&random, &crowded, cuts, iteration)).1
    });
    assert!(twice < once);
    let spelled = Cuts { suffix_tables: false, ..Cuts::ALL };
    assert!(nodes(&random, spelled) < nodes(&random, Cuts { partners: false, ..spelled }));
    assert!(nodes(&random, Cuts { runs_from: 5, ..Cuts::ALL }) < nodes(&random, Cuts::ALL));
}

#[test]
fn stored_tables_keep_their_bytes() {
    // Files in the wild hold these bytes. A change needs a new format version, and a way to open them.
    let parts: [&[u8]; 3] = [&SMALLEST[0].pruning.bytes, &SMALLEST[1].pruning.bytes, DATABASES.0];
    let pinned = [16035365333539516018, 5226089867830025053, 9543962872452162477];
    assert_eq!(parts.map(xxhash_rust::xxh3::xxh3_64), pinned);
}

#[test]
fn every_size_keeps_its_layout() {
    // Each row: the bytes of the table; then the radius, last line and bits of the outer filter and the inner.
    let rows = METRICS.into_iter().flat_map(Size::family).map(|size| {
        let [outer, inner] = size.layouts();
        assert_eq!((outer.start, inner.start), (0, outer.end));
        let filters = [outer, inner]
            .map(|filter| format!("{} {} {}", filter.radius, filter.end, filter.bits));
        format!("{} {} {}\n", size.spec().name, size.spec().bytes, filters.join(" "))
    });
    assert_eq!(String::from_iter(rows), include_str!("layouts.txt"));
}

#[test]
fn sizes_fit_their_names() {
    for size in METRICS.into_iter().flat_map(Size::family) {
        assert_eq!(Size::within(size.metric, (size.mebibytes as u64) << 20).unwrap(), size);
        assert!(size.near < size.radius && size.spec().name.len() <= 32);
    }
}

#[test]
fn the_plan_makes_the_lookups_that_the_manual_counts() {
    let plan = super::plan::Plan { metric: Metric::HalfTurn, radius: 3 };
    let (mut nodes, mut lookups) =
        (plan.tiers(Portable, &scrambled(1, 7), 7, Cuts::ALL, &[]).concat(), 0);
    while let Some(node) = nodes.pop() {
        match plan.excess(&node) {
            0 => lookups += 1,
            _ => plan.split(Portable, &node, |part| nodes.push(part)),
        }
    }
    assert_eq!(lookups, 3240 + 1458 + 918 + 456 + 4056);
}
