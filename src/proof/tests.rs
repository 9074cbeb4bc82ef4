use std::collections::HashSet;
use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::axes::Axes;
use super::bounds::{Bounds, EntrySet};
use super::coset_graph::{CLASSES, COLUMNS, Coset, CosetGraph, Entry};
use super::edge_classes::EdgeClasses;
use super::ledger::Ledger;
use super::path_sums::PathSums;
use super::*;
use crate::control::Control;
use crate::coord::h_cosets::COUNT;
use crate::coord::{Coordinate, Slice};
use crate::cube::tests::scrambled;
use crate::cube::{Cube, Face, MoveSet, Symmetry};
use crate::error::ErrorKind;
use crate::pruning::bloom::hash;
use crate::simd;
use crate::solve::Solver;

static GRAPH: LazyLock<CosetGraph> =
    LazyLock::new(|| CosetGraph::new(*simd::Path::available().last().unwrap()));

fn cube(text: &str) -> Cube {
    text.parse().unwrap()
}

fn class(cube: &Cube) -> Entry {
    GRAPH.class(Coset::of(cube))
}

fn views(cube: &Cube) -> [Cube; 3] {
    Symmetry::AXIS_CYCLE.map(|axis| axis.cube(cube))
}

fn open(cubes: &[Cube]) -> EntrySet {
    let mut open = EntrySet(vec![0; COUNT / 64]);
    for entry in cubes.iter().flat_map(|cube| GRAPH.copies(Coset::of(cube))) {
        open.0[entry as usize / 64] |= 1 << (entry % 64);
    }
    open
}

#[test]
fn the_graph_has_the_published_number_of_classes() {
    let classes = (0..COUNT as Entry).into_par_iter().filter(|&entry| GRAPH.is_class(entry));
    assert_eq!(classes.count() as u64, CLASSES);
}

#[test]
fn bounds_spread_as_in_a_plain_search_without_symmetry() {
    let (cap, control) = (23, Control::new());
    let solved = [(cube("R' D L2 D' R"), 19), (scrambled(1, 30), 20), (cube("R' D L2 F"), 22)];
    let mut plain = FxHashMap::default();
    let mut frontier = Vec::<Cube>::new();
    for bound in 19..=cap {
        let moved = frontier.iter().flat_map(|cube| MoveSet::ALL.map(|turn| cube.after(&[turn])));
        let new = solved.iter().filter(|solved| solved.1 == bound);
        let images = new.flat_map(|(cube, _)| Symmetry::first(16).map(|image| image.cube(cube)));
        frontier = Vec::from_iter(moved.chain(images).filter(|cube| {
            let known = plain.len();
            plain.entry(Coset::of(cube)).or_insert(bound);
            plain.len() > known
        }));
    }
    let solved = solved.map(|(cube, bound)| (Coset::of(&cube), bound));
    let known = Bounds::new(&GRAPH, &solved, cap, &control).unwrap();
    assert!(plain.len() > 100_000);
    assert!(
        plain.iter().all(|(&coset, &bound)| known.bounds[GRAPH.class(coset) as usize] == bound)
    );
    for (entry, bound) in (0..).zip(&*known.bounds).filter(|(_, bound)| **bound != u8::MAX) {
        assert_eq!(plain.get(&GRAPH.coset(entry)), Some(bound));
    }

    let far = (Coset::of(&scrambled(2, 30)), cap - 6);
    let mut lowered = Bounds::new(&GRAPH, &[], cap, &control).unwrap();
    let all = [&solved[..], &[far]].concat();
    all.iter().for_each(|&(coset, bound)| lowered.lower(coset, bound, &control).unwrap());
    assert!(*lowered.bounds == *Bounds::new(&GRAPH, &all, cap, &control).unwrap().bounds);

    let uncovered = lowered.uncovered(cap).share();
    assert!(lowered.share_uncovered() == uncovered && uncovered < 0.99);
}

#[test]
fn a_position_is_uncovered_just_when_its_three_cosets_are_open() {
    let (axes, control) = (Axes::new(&GRAPH), Control::new());
    let positions = Vec::from_iter((0..200).map(|seed| scrambled(seed, 40)));
    let (whole, broken) = positions.split_at(100);
    let pairs = Vec::from_iter(broken.iter().flat_map(|cube| views(cube).into_iter().take(2)));
    assert!(!axes.has_uncovered_position(&open(&pairs), &control).unwrap());

    let open = open(&Vec::from_iter(whole.iter().flat_map(views).chain(pairs)));
    assert!(axes.has_uncovered_position(&open, &control).unwrap());
    let classes = |cube: &Cube| HashSet::from(views(cube).map(|view| class(&view)));
    for (at, position) in positions.iter().enumerate() {
        let found = axes.uncovered_in(&open, class(position)).map(|cube| classes(&cube));
        assert_eq!(
            Vec::from_iter(found),
            Vec::from_iter((at < whole.len()).then(|| classes(position)))
        );
    }
}

#[test]
fn a_random_tenth_of_the_cosets_leaves_a_millionth_of_the_positions() {
    let is_open =
        |entry: usize| hash(GRAPH.class(GRAPH.coset(entry as Entry)).into()) < u64::MAX / 10;
    let word = |at: usize| (0..64).map(|bit| u64::from(is_open(64 * at + bit)) << bit).sum();
    let open = EntrySet((0..COUNT / 64).into_par_iter().map(word).collect());
    let survivors = survivors::estimate(&GRAPH, &Axes::new(&GRAPH), &open, 1e11);
    assert!((0.8..1.3).contains(&(survivors / 4.5e11)), "{survivors}");
}

#[test]
fn the_cover_for_20_is_accepted_whole_and_refused_without_a_class() {
    let (solver, control) = (Solver::new().unwrap(), Control::new());
    let cover = Cover::new(&solver, &control).unwrap();
    // Runs on different machines share the work by these numbers.
    let first = Vec::from_iter(cover.jobs(0..3).map(|job| job.to_string()));
    assert_eq!(
        (cover.cosets(), cover.classes(), first.join(", ")),
        (
            43_065_795,
            20_050,
            "20, 20 L' F B' R2 B' R2 D' F' R2, 20 F' D R' U' B2 R F2 D2 F2".to_owned()
        )
    );
    assert_eq!(cover.jobs(cover.cosets() - 1..u64::MAX).count(), 1);
    assert_eq!(cover.uncovered(&solver, &control).unwrap(), None);

    let edges = EdgeClasses::new(&GRAPH);
    let mut twists = FxHashMap::default();
    let in_class = |&(_, kept): &_| {
        *twists.entry(kept).or_insert_with(|| cover::least_twists(kept).len() as u64)
    };
    assert_eq!(edges.representatives.iter().map(in_class).sum::<u64>(), CLASSES);
    let class_of = |Coset { slice, flip, .. }| {
        edges.of_state[usize::from(slice) * COLUMNS + usize::from(flip)]
    };
    let mut classes = cover.one_of_each_class().cosets().to_vec();
    let whole = HashSet::<_>::from_iter(classes.iter().map(|job| class_of(job.coset())));
    let jobs = Vec::from_iter(cover.jobs(0..50_000).map(|job| job.coset()));
    assert!(jobs.iter().all(|&coset| whole.contains(&class_of(coset))));
    assert_eq!(
        HashSet::<_>::from_iter(jobs.iter().map(|&coset| GRAPH.class(coset))).len(),
        jobs.len()
    );

    let missing = class_of(classes.remove(classes.len() / 2).coset());
    let found = Certificate::new(20, classes, None).uncovered_by_edges(&solver, &control);
    let found = found.unwrap().expect("a position");
    let six = [found, found.inverse()].into_iter().flat_map(|cube| views(&cube));
    let six = HashSet::<_>::from_iter(six.map(|view| class_of(Coset::of(&view))));
    assert_eq!(Vec::from_iter(six.intersection(&whole)), [&missing]);
}

#[test]
fn each_elimination_keeps_a_coset_of_every_position() {
    let axes = Axes::new(&GRAPH);
    let [corners, edges] = [Elimination::OddCorners, Elimination::Edges].map(|elimination| {
        let kept = elimination.kept(&GRAPH);
        for state in (0..kept.len()).filter(|&state| !kept[state]) {
            let others = axes.edges(state / COLUMNS, state % COLUMNS);
            assert!(others.iter().all(|pair| pair.iter().any(|&(s, f)| kept[s * COLUMNS + f])));
        }
        kept.iter().filter(|&&kept| kept).count()
    });
    assert_eq!(corners, (Slice::COUNT - 78) * COLUMNS);
    let share = edges as f64 / (Slice::COUNT * COLUMNS) as f64;
    println!("the edges keep {share:.4} of the cosets");
    assert!((0.33..0.45).contains(&share));
}

#[test]
fn path_sums_add_the_weight_at_the_ends_of_the_paths() {
    fn plain(cube: Cube, last: Option<Face>, togo: usize, weight: &dyn Fn(Entry) -> f32) -> f32 {
        if togo == 0 {
            return weight(class(&cube));
        }
        let turns = MoveSet::ALL.filter(|turn| Some(turn.face()) != last);
        turns.map(|turn| plain(cube.after(&[turn]), Some(turn.face()), togo - 1, weight)).sum()
    }
    let start = scrambled(3, 30);
    let weighted = ["R U F2 L", "D B' R2 F", "R U"].map(|moves| class(&(start * cube(moves))));
    let copies = weighted.map(|class| Vec::from_iter(GRAPH.copies(GRAPH.coset(class)))).concat();
    let weight = |entry| f32::from(copies.contains(&entry));
    let mut path_sums = PathSums::new(&GRAPH).unwrap();
    let sums = path_sums.sums(4, |entry| weight(entry as Entry), &Control::new()).unwrap();
    let probes = ["", "R L", "D", "R U F2 B' D L", "R U F2 L"].map(|moves| start * cube(moves));
    let expected = probes.map(|probe| plain(probe, None, 4, &weight));
    assert_eq!(probes.map(|probe| sums.as_flattened()[class(&probe) as usize]), expected);
    assert!(expected[0] >= 2.0);
}

fn record(moves: &str, leftovers: usize) -> Record {
    let proved = format!("20 {moves}").parse().unwrap();
    let counts = vec![0, 1, 19_508_428_799 - leftovers as u64];
    Record { proved, goal: 20, strategy: 1, leftovers, counts, seconds: 4.25, threads: 2 }
}

fn read(path: &Path) -> crate::Result<Vec<Record>> {
    let mut ledger = Ledger::new(path.to_owned());
    ledger.refresh()?;
    let mut offsets = Vec::from_iter(ledger.outcomes().map(|(_, outcome)| outcome.offset));
    offsets.sort_unstable();
    ledger.records(&offsets)
}

#[test]
fn a_ledger_that_is_cut_anywhere_keeps_its_whole_records_and_grows_again() {
    let folder = tempfile::tempdir().unwrap();
    let (path, records) = (folder.path().join("ledger"), [record("R U", 1), record("", 2)]);
    assert_eq!(Ledger::new(path.clone()).add(&records).unwrap(), 2);
    let text = fs::read_to_string(&path).unwrap();
    for cut in 0..=text.len() {
        fs::write(&path, &text[..cut]).unwrap();
        let whole = records.iter().filter(|record| text[..cut].contains(&record.to_string()));
        let mut expected = Vec::from_iter(whole.cloned());
        assert_eq!(read(&path).unwrap(), expected);
        Ledger::new(path.clone()).add(&[record("F", 3)]).unwrap();
        expected.push(record("F", 3));
        assert_eq!(read(&path).unwrap(), expected, "{cut}");
    }
}

#[test]
fn a_damaged_or_foreign_ledger_is_an_error_and_is_left_as_it_is() {
    let folder = tempfile::tempdir().unwrap();
    let (path, line) = (folder.path().join("ledger"), record("R U", 1).to_string());
    let cases = [
        (format!("superflip ledger 1\n\n{}\n{line}\n", line.replace("R U", "R F")), "line 3"),
        (format!("superflip ledger 2\n{line}\n"), "version 2"),
        ("some notes".to_owned(), "a ledger starts with"),
    ];
    for (text, words) in cases {
        fs::write(&path, &text).unwrap();
        let error = Ledger::new(path.clone()).add(&[record("F", 3)]).unwrap_err();
        assert!(
            error.kind() == ErrorKind::BadProof && error.to_string().contains(words),
            "{error}"
        );
        assert_eq!(fs::read_to_string(&path).unwrap(), text);
    }
}

#[test]
fn ledgers_are_shared_and_joined_and_a_rerun_must_match() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("ledger");
    let records = Vec::from_iter(MoveSet::ALL.map(|turn| record(&turn.to_string(), 5)));
    std::thread::scope(|scope| {
        for part in [&records[..12], &records[6..]] {
            let mut ledger = Ledger::new(path.clone());
            scope.spawn(move || part.chunks(1).for_each(|one| _ = ledger.add(one).unwrap()));
        }
    });
    let text = fs::read_to_string(&path).unwrap();
    assert_eq!((text.lines().count(), read(&path).unwrap().len()), (19, 18));

    fs::write(&path, format!("\u{feff}{}{text}", text.replace('\n', "\r\n"))).unwrap();
    let mut ledger = Ledger::new(path.clone());
    let slower = Record { seconds: 9.0, threads: 1, ..record("R", 5) };
    let retuned = Record { strategy: 2, ..record("R", 6) };
    assert_eq!(ledger.add(&[slower, retuned.clone(), retuned]).unwrap(), 1);
    assert_eq!(ledger.add(&[record("R", 6)]).unwrap_err().kind(), ErrorKind::Internal);
    assert_eq!(read(&path).unwrap().len(), 19);

    // Another name of a coset has its bound, and a merge is all or nothing.
    assert_eq!(ledger.best(Coset::of(&cube("U F2 R"))).unwrap().bound, 20);
    let mut other = Ledger::new(folder.path().join("other"));
    other.add(&[record("R U", 5), record("F", 5)]).unwrap();
    let mut faulty = Ledger::new(folder.path().join("faulty"));
    faulty.add(&[record("R F", 5), record("F", 6)]).unwrap();
    assert!(ledger.merge(&faulty).unwrap_err().to_string().contains("leftovers=6"));
    assert_eq!((ledger.merge(&other).unwrap(), read(&path).unwrap().len()), (1, 20));

    fs::write(folder.path().join("other"), "").unwrap();
    assert!(other.add(&[record("B", 5)]).unwrap_err().to_string().contains("got shorter"));

    let joined =
        [&path, &folder.path().join("faulty")].map(|path| fs::read_to_string(path).unwrap());
    fs::write(&path, joined.concat()).unwrap();
    assert_eq!(read(&path).unwrap_err().kind(), ErrorKind::Internal);
}

#[test]
fn the_committed_certificates_open_and_the_ledger_has_their_cosets() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("proofs");
    let mut ledger = Ledger::new(folder.join("ledger.txt"));
    ledger.refresh().unwrap();
    let all = [(24, "24.txt"), (25, "25.txt"), (25, "25-with-inverses.txt"), (26, "26.txt")];
    for (claim, name) in all {
        let certificate: Certificate =
            fs::read_to_string(folder.join(name)).unwrap().parse().unwrap();
        let is_solved =
            |job: &Job| ledger.of(job.coset()).unwrap().iter().any(|record| record.proved == *job);
        assert!(certificate.claim() == claim && certificate.cosets().iter().all(is_solved));
    }
}
