use std::collections::BTreeSet;
use std::hint::black_box;
use std::sync::LazyLock;
use std::time::Duration;

use proptest::prelude::*;
use rustc_hash::FxHashSet;
use xxhash_rust::xxh3::Xxh3;

use super::grid::{Class, Grid};
use super::level::Location;
use super::search::Search;
use super::set::{Bitmap, List, Set};
use super::squares::bound::Thresholds;
use super::squares::{SquareCensus, burnside, representative};
use super::*;
use crate::coord::q_cosets::SquareCorners;
use crate::coord::squares::Square;
use crate::coord::{Both, Coordinate, CornerPermutation, Flip, Slice};
use crate::cube::tests::{random_moves, scrambled};
use crate::cube::{Cube, Metric, MoveSet, Symmetry};
use crate::platform::LockedFile;
use crate::platform::clock::Instant;
use crate::runtime::Runtime;
use crate::simd::Path;
use crate::{Control, Resources, Solver};

const HTM: Metric = Metric::HalfTurn;
const QTM: Metric = Metric::QuarterTurn;
const TABLE_2: [u64; 17] = [
    1,
    1,
    3,
    23,
    241,
    3002,
    38336,
    490879,
    6298864,
    80741117,
    1028869318,
    12787176355,
    140352357299,
    781415318341,
    421980213679,
    330036864,
    17,
];

/// The square subgroup, by a plain search.
static SQUARES: LazyLock<FxHashSet<Cube>> = LazyLock::new(|| {
    crate::cube::tests::spheres(MoveSet::HALF_TURNS, 15).into_iter().flatten().collect()
});

fn counts(space: Space, metric: Metric, depth: usize, symmetry: bool) -> Vec<u64> {
    let options = CensusOptions { metric, depth: Some(depth), symmetry, ..Default::default() };
    let levels = Solver::new().unwrap().census(space, &options, &Control::new()).unwrap();
    levels.iter().map(|level| level.count).collect()
}

#[test]
fn counts_are_the_published_ones() {
    assert_eq!(counts(Space::Cube, HTM, 6, false), [1, 18, 243, 3240, 43239, 574908, 7618438]);
    assert_eq!(counts(Space::Cube, QTM, 6, false), [1, 12, 114, 1068, 10011, 93840, 878880]);
    assert_eq!(
        counts(Space::Corners, QTM, 99, false),
        [
            1, 12, 114, 924, 6539, 39528, 199926, 806136, 2761740, 8656152, 22334112, 32420448,
            18780864, 2166720, 6624
        ]
    );
    let phase_one = [1, 4, 50, 592, 7156, 87236, 1043817, 12070278];
    assert_eq!(counts(Space::Phase1, HTM, 7, false), phase_one);
    assert_eq!(counts(Space::SquareCosets, HTM, 8, true), TABLE_2[..=8]);
    assert_eq!(
        counts(Space::Squares, HTM, 99, false),
        [
            1, 6, 27, 120, 519, 1932, 6484, 20310, 55034, 113892, 178495, 179196, 89728, 16176,
            1488, 144
        ]
    );
    assert_eq!(
        counts(Space::Squares, HTM, 99, true),
        [1, 1, 2, 5, 18, 56, 162, 482, 1258, 2627, 4094, 4137, 2231, 548, 114, 16]
    );
}

#[test]
fn the_census_and_the_coset_solver_count_h_alike() {
    let runtime = Runtime::new(Resources::default()).unwrap();
    let mut search = Search::new(&runtime, (Space::Phase2, HTM), None, true).unwrap();
    let states = Vec::from_iter((0..=8).map(|_| search.deepen(&Control::new()).unwrap().states));
    assert_eq!(states, counts(Space::Phase2, HTM, 8, false));
}

/// The least row value and column over all the images of a position.
fn plain_class<R: Coordinate>(grid: &Grid, cube: &Cube) -> (usize, u64) {
    let images = Symmetry::first(grid.symmetries).map(|symmetry| symmetry.cube(cube));
    images.map(|image| (R::of(&image), grid.columns.of(&image))).min().unwrap()
}

fn multiplies_plainly<R: Coordinate>(space: Space, moves: MoveSet) {
    for simd in Path::available() {
        let (grid, mut symmetric) = (space.grid(HTM, simd), 0);
        for seed in 0..300 {
            // Short scrambles are in symmetric rows, and a position times its image often is too.
            let cube = Cube::SOLVED.after(&random_moves(seed, seed as usize % 25, moves));
            let twin = Symmetry::from_index(seed as usize % 8).cube(&cube);
            let (class, cube) = grid.reduce(&if seed % 3 == 0 { cube * twin } else { cube });
            assert_eq!((R::of(&cube), class.column), plain_class::<R>(&grid, &cube));
            symmetric +=
                usize::from(grid.states(class.row, &[class.column]) < grid.symmetries as u64);
            for turn in moves {
                let mut column = [class.column];
                let row = &grid.rows[grid.multiply(class.row, &mut column, turn)];
                let plain = plain_class::<R>(&grid, &(cube * *turn.cube()));
                assert_eq!((R::of(&row.example), column[0]), plain, "{space} {seed} {turn}");
            }
        }
        assert!(symmetric >= 10, "{space} {symmetric}");
    }
}

#[test]
fn the_fast_product_is_the_least_image_of_the_plain_one() {
    multiplies_plainly::<SquareCorners>(Space::SquareCosets, MoveSet::ALL);
    multiplies_plainly::<SquareCorners>(Space::Cube, MoveSet::ALL);
    multiplies_plainly::<CornerPermutation>(Space::Corners, MoveSet::ALL);
    multiplies_plainly::<Both<Slice, Flip>>(Space::Phase1, MoveSet::ALL);
    multiplies_plainly::<CornerPermutation>(Space::Phase2, MoveSet::H);
    multiplies_plainly::<CornerPermutation>(Space::Squares, MoveSet::HALF_TURNS);
}

#[test]
fn the_numbering_of_square_cosets_inverts_and_is_nearly_minimal() {
    let grid = Space::SquareCosets.grid(HTM, Path::choose().unwrap().0);
    for seed in 0..2000 {
        let (class, cube) = grid.reduce(&scrambled(seed, seed as usize % 30));
        let square = Cube::SOLVED.after(&random_moves(seed, 20, MoveSet::HALF_TURNS));
        assert_eq!(grid.reduce(&(square * cube)).0, class);
        assert!(SQUARES.contains(&(cube * representative(&grid, class).inverse())));
    }
    let range = grid.rows.len() as u64 * grid.columns.count();
    let published_range = 1_471_074_877_440;
    assert!((TABLE_2.iter().sum()..published_range).contains(&range));
}

#[test]
fn squares_multiply_as_cubes_do_and_have_an_index_each() {
    assert!(Square::all().enumerate().all(|(index, square)| square.index() == index));
    assert!(Square::all().count() == SQUARES.len() && SQUARES.len() == Square::COUNT);
    for (&a, &b) in SQUARES.iter().zip(SQUARES.iter().skip(1)) {
        assert_eq!((Square::of(&a) * Square::of(&b)).cube(), a * b);
    }
}

#[test]
fn burnsides_lemma_gives_the_total_of_table_2() {
    assert_eq!([burnside::classes(), TABLE_2.iter().sum()], [1_357_981_544_340; 2]);
}

#[test]
fn the_square_subgroup_bounds_all_positions_by_a_made_up_record() {
    let (solver, control) = (Solver::new().unwrap(), Control::new());
    let (grid, folder) =
        (Space::SquareCosets.grid(HTM, solver.runtime.simd), tempfile::tempdir().unwrap());
    let (path, far) = (folder.path().join("record"), grid.reduce(&scrambled(1, 40)).0);
    let classes = burnside::classes_by_row(&grid);
    // All is at level 14, but for one class at each of the next two.
    let line = |row| {
        let (before, states) = ("0,".repeat(14), grid.columns.count() * grid.states_a_column(row));
        match classes[row] {
            all if row == far.row => {
                format!("{row} {before}{},1,1 farthest={} {:016}", all - 2, far.column, 0)
            }
            all if 48 * all == states => format!("{row} {before}{all} {:016}", 0),
            all => format!("{row} {before}{all} states={before}{states} {:016}", 0),
        }
    };
    let check = || solver.check_square_record(&path, 0, &control);
    assert!(check().err().unwrap().to_string().contains("there is no"));
    let jobs = solver.square_jobs(&path, 1).unwrap();
    assert_eq!(jobs.len(), 2);
    for (done, job) in jobs.iter().enumerate() {
        assert_eq!(
            solver.square_jobs(&path, 1).unwrap().concat().len(),
            jobs[done..].concat().len()
        );
        solver.record_square_rows(&path, &Vec::from_iter(job.iter().copied().map(line))).unwrap();
        if done == 0 {
            let verdict = check().unwrap();
            assert_eq!((verdict.bound, verdict.missing), (None, 19_926 - job.len()));
        }
    }
    let verdict = check().unwrap();
    let within = Vec::from_iter(verdict.levels.iter().map(|&(_, within)| within));
    assert_eq!(within, [13, 14, 15, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 26]);
    assert_eq!(
        (verdict.bound, verdict.trusted, grid.reduce(&verdict.farthest[0]).0),
        (Some(27), 19_926, far)
    );

    // A census takes a whole record as it is.
    let options =
        CensusOptions { symmetry: true, record: Some(path.clone()), ..Default::default() };
    let levels = solver.census(Space::SquareCosets, &options, &control).unwrap();
    assert_eq!(levels[14].count + 2, TABLE_2.iter().sum::<u64>());

    let options = SquareOptions { record: Some(path.clone()), ..Default::default() };
    for bound in [12, 13] {
        solver.square_bound(0, bound, &options, &control).unwrap();
    }
    let text = std::fs::read_to_string(&path).unwrap();
    let changed = |text: String| std::fs::write(&path, text).map(|()| check()).unwrap();
    let verdict = changed(format!("{text}level 9 within 20\n")).unwrap();
    assert_eq!((verdict.bound, verdict.trusted_bounds), (Some(26), vec![(0, 13), (9, 20)]));
    for (sound, damaged, cause) in [
        (",1,1 farthest".into(), ",2,1 farthest".into(), "do not add up"),
        (format!(" farthest={}", far.column), String::new(), "does not list"),
        (format!("farthest={}", far.column), "farthest=99999999".into(), "does not list"),
        (format!("{} states", classes[0]), "7 states".to_owned(), "do not add up"),
        ("within 13".into(), "within 1".into(), "false bound"),
    ] {
        let error = changed(text.replacen::<&String>(&sound, &damaged, 1)).err().unwrap();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn the_square_subgroup_has_the_same_positions_beyond_a_bound_when_doubtful_ones_are_carried_on() {
    let (solver, options) =
        (Solver::new().unwrap(), SquareOptions { symmetry: true, ..Default::default() });
    let report = |costly, loose| {
        let thresholds = Thresholds { costly, loose };
        solver.square_bound_by(thresholds, (2, 13), &options, &Control::new()).unwrap()
    };
    let plain = report(usize::MAX, usize::MAX);
    assert!(plain.beyond.len() == 20 && plain.left[1].exact);
    for loose in [usize::MAX, 13] {
        let carried = report(12, loose);
        assert!(!carried.left[1].exact && carried.left[1].count >= plain.left[1].count);
        assert_eq!(carried.beyond, plain.beyond);
    }
}

#[test]
fn a_writer_of_a_record_waits_for_another_and_keeps_what_that_wrote() {
    let (solver, folder) = (Solver::new().unwrap(), tempfile::tempdir().unwrap());
    let path = folder.path().join("mine");
    let mut census = SquareCensus::open(&solver, Some(&path)).unwrap();
    let lock = LockedFile::exclusive(&folder.path().join("mine.record.lock")).unwrap();
    std::thread::scope(|scope| {
        scope.spawn(|| census.add_bound(3, 15).unwrap());
        // A writer that did not wait would be done by then, and its line would be lost.
        std::thread::sleep(Duration::from_millis(200));
        std::fs::write(&path, "superflip square-census 1\nlevel 0 within 13\n").unwrap();
        drop(lock);
    });
    let text = std::fs::read_to_string(&path).unwrap();
    assert_eq!(text, "superflip square-census 1\nlevel 0 within 13\nlevel 3 within 15\n");
}

fn drained(set: &mut dyn Set, added: &[u64], removed: &[u64]) -> Vec<u64> {
    let mut columns = Vec::new();
    loop {
        set.add(added);
        set.remove(removed);
        let mut emit = |batch: &[u64]| {
            columns.extend(batch);
            Ok(())
        };
        if set.drain(&mut emit).unwrap() {
            return columns;
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, failure_persistence: None, ..Default::default() })]

    #[test]
    fn chunks_decode_to_what_was_encoded(
        numbers in prop::collection::vec(any::<u64>(), 1..3000),
        shift in 1..60_u32,
    ) {
        let columns = Vec::from_iter(BTreeSet::from_iter(numbers.iter().map(|number| number >> shift)));
        let (mut bytes, mut decoded) = (Vec::new(), Vec::new());
        chunk::encode(&columns, &mut bytes);
        chunk::decode(&bytes, columns[0], columns.len(), |batch| decoded.extend_from_slice(batch));
        prop_assert_eq!(decoded, columns);
    }

    #[test]
    fn both_sets_find_the_difference_however_little_room_a_list_has(
        numbers in prop::collection::vec(0..1_u64 << 22, 0..5000),
        capacity in 50..6000_usize,
    ) {
        let (added, removed) = (&numbers[numbers.len() / 4..].repeat(2), &numbers[..numbers.len() / 2]);
        let plain = Vec::from_iter(&BTreeSet::from_iter(added) - &BTreeSet::from_iter(removed));
        for set in [&mut List::new(capacity) as &mut dyn Set, &mut Bitmap::new(1 << 22).unwrap()] {
            prop_assert!(drained(set, added, removed).iter().eq(plain.iter().copied()));
            prop_assert_eq!(drained(set, &[7], &[]), [7]);
        }
    }
}

#[test]
fn memory_a_tiny_room_and_a_folder_hold_the_same_classes_in_both_forms() {
    let (tables, folder) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let resources = Resources { tables: Some(tables.path().into()), ..Default::default() };
    let runtime = Runtime::new(resources).unwrap();
    let start = |folder| Search::new(&runtime, (Space::Corners, HTM), folder, true).unwrap();
    let mut searches = [start(None), start(None), start(Some(folder.path()))];
    searches[1].most_in_memory = 15_000;
    let published =
        [1, 18, 243, 2874, 28000, 205416, 1168516, 5402628, 20776176, 45391616, 15139616, 64736, 0];
    let mut locations = BTreeSet::new();
    for states in published {
        let mut lists = [const { Vec::<Class>::new() }; 3];
        for (at, search) in searches.iter_mut().enumerate() {
            search.forget_old();
            let (level, mut bytes) = (search.deepen(&Control::new()).unwrap(), Vec::new());
            assert_eq!(level.states, states);
            level.for_each(|class| lists[at].push(class)).unwrap();
            for chunk in &level.chunks {
                chunk.read(&mut bytes, |_| ()).unwrap();
                locations.insert((
                    at,
                    matches!(chunk.location, Location::File { .. }).then(|| bytes[0]),
                ));
            }
        }
        assert!(lists[0] == lists[1] && lists[0] == lists[2]);
    }
    let (sparse, dense) = (Some(chunk::SPARSE), Some(chunk::DENSE));
    let expected = [(0, None), (1, None), (1, sparse), (1, dense), (2, sparse), (2, dense)];
    assert_eq!(Vec::from_iter(locations), expected);
    drop(searches);
    assert_eq!(tables.path().read_dir().unwrap().count(), 0);
}

/// A change here would misread stored folders: it needs a new version, and a way to open the old.
#[test]
fn the_files_of_format_1_do_not_change() {
    use Space::*;
    let mut hash = Xxh3::new();
    let runs =
        [(Cube, 4), (Corners, 9), (Phase1, 5), (Phase2, 5), (Squares, 15), (SquareCosets, 6)];
    for (space, depth) in runs {
        let folder = tempfile::tempdir().unwrap();
        let options = CensusOptions {
            depth: Some(depth),
            folder: Some(folder.path().into()),
            ..Default::default()
        };
        Solver::new().unwrap().census(space, &options, &Control::new()).unwrap();
        for path in
            BTreeSet::from_iter(folder.path().read_dir().unwrap().map(|file| file.unwrap().path()))
        {
            hash.update(path.file_name().unwrap().as_encoded_bytes());
            hash.update(&std::fs::read(path).unwrap());
        }
    }
    assert_eq!(hash.digest(), 12285084155401711374);
}

/// `cargo test --release --lib products_a_second -- --ignored --nocapture`
#[test]
#[ignore = "a benchmark"]
fn products_a_second() {
    let grid = Space::SquareCosets.grid(HTM, Path::choose().unwrap().0);
    let reduced = Vec::from_iter((0..200_000).map(|seed| grid.reduce(&scrambled(seed, 40))));
    let time = |name: &str, count: usize, product: &mut dyn FnMut(usize) -> u64| {
        let (start, sum) = (Instant::now(), (0..count).map(product).sum::<u64>());
        (name.to_owned(), start.elapsed().as_secs_f64(), black_box(sum))
    };
    let report = |(name, seconds, sum): (String, f64, u64), products: usize| {
        println!("{name}: {:.2} million a second", products as f64 / seconds / 1e6);
        sum
    };
    let turn = |at: usize| crate::cube::Move::from_index(at % 18);
    let mut plain =
        |at: usize| plain_class::<SquareCorners>(&grid, &(reduced[at].1 * *turn(at).cube())).1;
    let plain = report(time("plain", reduced.len(), &mut plain), reduced.len());
    let classes = Vec::from_iter(reduced.iter().map(|(class, _)| *class));
    let mut single = |at: usize| {
        let Class { row, mut column } = classes[at % 200_000];
        grid.multiply(row, std::slice::from_mut(&mut column), turn(at % 200_000));
        column
    };
    assert_eq!(
        report(time("one at a time", 100 * 200_000, &mut single), 100 * 200_000),
        100 * plain
    );
    // A row of level 10 has some 50,000 classes, in order.
    let mut row = Vec::from_iter(classes[..51_200].iter().map(|class| class.column));
    row.sort();
    let mut whole = |at: usize| {
        let mut batch: [u64; 512] = row[at % 100 * 512..][..512].try_into().unwrap();
        grid.multiply(classes[at / 100].row, &mut batch, turn(at / 100));
        batch[at % 512]
    };
    report(time("a row at a time", 400_000, &mut whole), 512 * 400_000);
}
