use std::sync::LazyLock;

use super::databases::{Corners, Databases, PatternDatabases, STARTS, corner_index, edge_indexes};
use super::search::{Heuristic, Node, next_moves};
use super::*;
use crate::control::Control;
use crate::cube::{Cube, Metric, Move, MoveSet, Sequence};
use crate::pruning::{Declaration, Progress, exact};
use crate::runtime::{Resources, Runtime};
use crate::scramble::Scrambler;
use crate::search::Iteration;
use crate::simd::{Portable, Simd};

pub static RUNTIME: LazyLock<Runtime> = LazyLock::new(|| {
    let mut runtime = Runtime::new(Resources::default()).unwrap();
    runtime.folder = None;
    runtime
});

pub static DATABASES: LazyLock<Databases<'_>> = LazyLock::new(|| {
    Databases(Box::leak(Box::new(PatternDatabases.obtain(&RUNTIME, &Control::new()).unwrap())))
});

/// Runs one depth to its end, and returns all its solutions and its nodes.
pub fn complete(
    runtime: &Runtime,
    depth: usize,
    search: impl FnOnce(&Iteration<'_>),
) -> (Vec<Sequence>, u64) {
    let _busy = runtime.occupy();
    let iteration =
        Iteration { all: true, shared: true, ..Iteration::new(depth, runtime, &Control::new()) };
    search(&iteration);
    (iteration.solutions(), iteration.limits.nodes())
}

fn nodes(cube: &Cube, metric: Metric, heuristic: &impl Heuristic, depth: usize) -> u64 {
    complete(&RUNTIME, depth, |iteration| search(cube, metric, heuristic, iteration)).1
}

/// No pruning at all.
pub struct Blind;

impl Heuristic for Blind {
    fn prune<S: Simd>(&self, _: S, _: &mut Vec<Node>, _: usize) -> usize {
        0
    }
}

/// The maximum of the three databases.
fn bound(cube: &Cube) -> usize {
    let indexes = edge_indexes(cube).into_iter().chain([corner_index(Portable, cube)]);
    indexes.map(|index| DATABASES.entry(index)).max().unwrap()
}

/// The search as Korf (1997) has it, a node at a time.
fn plain_nodes(cube: &Cube, metric: Metric, path: &[Move], togo: usize) -> u64 {
    let below = |turn: Move| match cube.after(&[turn]) {
        child if togo == 1 || bound(&child) >= togo => 0,
        child => plain_nodes(&child, metric, &[path, &[turn]].concat(), togo - 1),
    };
    next_moves(metric, path).map(|turn| 1 + below(turn)).sum()
}

#[test]
fn batches_have_the_nodes_of_a_search_that_takes_one_at_a_time() {
    let near = "R U2 F' L D B' R2".parse().unwrap();
    // A deeper search starts from openings, whose nodes are not counted.
    let depth = 11;
    for cube in [near, Scrambler::new(1).position(0)] {
        for metric in [Metric::HalfTurn, Metric::QuarterTurn] {
            let plain = plain_nodes(&cube, metric, &[], depth);
            assert_eq!(nodes(&cube, metric, &*DATABASES, depth), plain);
        }
    }
}

/// Korf's first attempt: the edges' own distances, summed, over the four that a move carries.
struct Manhattan([[u8; 32]; 12]);

impl Manhattan {
    fn new() -> Self {
        let mut distances = [[u8::MAX; 32]; 12];
        for (moves, sphere) in crate::cube::tests::spheres(MoveSet::ALL, 4).iter().enumerate() {
            for (slot, &edge) in sphere.iter().flat_map(|cube| cube.edges[..12].iter().enumerate())
            {
                let distance = &mut distances[slot][usize::from(edge)];
                *distance = (*distance).min(moves as u8);
            }
        }
        Self(distances)
    }

    fn sum(&self, cube: &Cube) -> usize {
        (0..12).map(|slot| usize::from(self.0[slot][usize::from(cube.edges[slot]) % 32])).sum()
    }
}

impl Heuristic for Manhattan {
    fn prune<S: Simd>(&self, _: S, nodes: &mut Vec<Node>, togo: usize) -> usize {
        nodes.retain(|node| self.sum(&node.cube) <= 4 * togo);
        0
    }
}

#[test]
fn the_tree_has_the_nodes_of_korfs_table_1() {
    const TABLE_1: [u128; 18] = [
        18,
        243,
        3_240,
        43_254,
        577_368,
        7_706_988,
        102_876_480,
        1_373_243_544,
        18_330_699_168,
        244_686_773_808,
        3_266_193_870_720,
        43_598_688_377_184,
        581_975_750_199_168,
        7_768_485_393_179_328,
        103_697_388_221_736_960,
        1_384_201_395_738_071_424,
        18_476_969_736_848_122_368,
        246_639_261_965_462_754_048,
    ];
    let mut by_last_move = [1; Move::COUNT];
    for (depth, published) in (1..).zip(TABLE_1) {
        assert_eq!(by_last_move.iter().sum::<u128>(), published);
        if depth <= 6 {
            let searched = nodes(&Cube::SOLVED, Metric::HalfTurn, &Blind, depth);
            assert_eq!(u128::from(searched), TABLE_1[..depth].iter().sum());
        }
        let before = std::mem::take(&mut by_last_move);
        for last in MoveSet::ALL {
            next_moves(Metric::HalfTurn, &[last])
                .for_each(|turn| by_last_move[turn.index()] += before[last.index()]);
        }
    }
}

#[test]
fn the_quarter_turn_tree_has_the_published_counts_until_sequences_coincide() {
    assert_eq!(
        nodes(&Cube::SOLVED, Metric::QuarterTurn, &Blind, 5),
        12 + 114 + 1068 + 10011 + 93840
    );
}

fn histogram(database: usize) -> Vec<u64> {
    let mut counts = vec![0; 12];
    (STARTS[database]..STARTS[database + 1]).for_each(|index| counts[DATABASES.entry(index)] += 1);
    counts
}

#[test]
fn the_databases_have_the_published_counts_and_means() {
    let histograms = [0, 1, 2].map(histogram);
    let corners =
        [1, 18, 243, 2874, 28000, 205416, 1168516, 5402628, 20776176, 45391616, 15139616, 64736];
    assert_eq!(histograms[0], corners);
    let share_within = |counts: &[u64], moves: usize| {
        counts[..=moves].iter().sum::<u64>() as f64 / counts.iter().sum::<u64>() as f64
    };
    // Like Korf, take the databases to be independent.
    let mean_of_maximum = |histograms: &[Vec<u64>]| -> f64 {
        (0..12)
            .map(|moves| {
                1.0 - histograms.iter().map(|counts| share_within(counts, moves)).product::<f64>()
            })
            .sum()
    };
    let means = [0..1, 1..2, 2..3, 0..3].map(|which| mean_of_maximum(&histograms[which]));
    println!("means of the corners, each set of edges, and their maximum: {means:.3?}");
    for (mean, (published, slack)) in
        means.iter().zip([(8.764, 0.0005), (7.668, 0.06), (7.668, 0.06), (8.878, 0.02)])
    {
        assert!((mean - published).abs() < slack, "{means:?}");
    }
    assert_eq!(DATABASES.0.len(), 44_089_920 + 2 * 21_288_960);
}

#[test]
fn the_corners_have_the_published_counts_in_quarter_turns() {
    let control = Control::new();
    let distances = exact::distances(
        Portable,
        &Corners::new(Portable),
        MoveSet::QUARTER_TURNS,
        Progress::new(&control, None),
    );
    let mut counts = [0; 15];
    distances.unwrap().iter().for_each(|&distance| counts[usize::from(distance)] += 1);
    let published = [
        1, 12, 114, 924, 6539, 39528, 199926, 806136, 2761740, 8656152, 22334112, 32420448,
        18780864, 2166720, 6624,
    ];
    assert_eq!(counts, published);
}

#[test]
fn no_heuristic_exceeds_a_true_distance() {
    let manhattan = Manhattan::new();
    for (moves, sphere) in crate::cube::tests::spheres(MoveSet::ALL, 5).iter().enumerate() {
        for cube in sphere {
            assert!(bound(cube) <= moves);
            assert!(manhattan.sum(cube) <= 4 * moves);
        }
    }
}

#[test]
fn the_mean_manhattan_distance_is_the_published_one() {
    let manhattan = Manhattan::new();
    let sums = (0..100_000).map(|number| manhattan.sum(&Scrambler::new(2).position(number)));
    assert!((sums.sum::<usize>() as f64 / 4e5 - 5.5).abs() < 0.01);
}

#[test]
#[ignore = "takes a few minutes"]
fn node_counts_are_those_of_the_benchmark_page() {
    /// The least and the most nodes of three random cubes, in a unit.
    fn range(heuristic: &impl Heuristic, depth: usize, unit: f64) -> [f64; 2] {
        let cubes = [0, 1, 2].map(|number| Scrambler::new(1).position(number));
        let mut counts = cubes.map(|cube| nodes(&cube, Metric::HalfTurn, heuristic, depth));
        counts.sort_unstable();
        [counts[0], counts[2]].map(|count| (count as f64 / unit).round())
    }
    assert_eq!(range(&Manhattan::new(), 12, 1e6), [718.0, 1214.0]);
    assert_eq!(range(&*DATABASES, 12, 1e4), [24.0, 38.0]);
    assert_eq!(range(&*DATABASES, 14, 1e6), [46.0, 62.0]);
}
