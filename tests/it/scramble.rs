use std::collections::{HashMap, HashSet};

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use superflip::{Cube, Picture, Scrambler, Subset};

use crate::model::{self, SOLVED};
use crate::run::Superflip;

/// By how many standard deviations the chi-square of these counts exceeds its mean.
fn excess(counts: &HashMap<String, u32>, cells: usize) -> f64 {
    let expected = f64::from(counts.values().sum::<u32>()) / cells as f64;
    let seen = counts.values().map(|&count| (f64::from(count) - expected).powi(2) / expected);
    let chi_square = seen.sum::<f64>() + (cells - counts.len()) as f64 * expected;
    (chi_square - (cells - 1) as f64) / (2.0 * (cells - 1) as f64).sqrt()
}

/// The worst excess among the 20 slots, each of which should show its 24 states equally often.
fn worst_slot(cubes: impl Iterator<Item = Cube>) -> f64 {
    let mut slots = vec![HashMap::new(); 20];
    for cube in cubes {
        for (counts, piece) in slots.iter_mut().zip(cube.picture(Picture::Reid).split(' ')) {
            *counts.entry(piece.to_owned()).or_default() += 1;
        }
    }
    slots.iter().map(|counts| excess(counts, 24)).fold(0.0, f64::max)
}

#[test]
fn positions_are_uniform_and_fifteen_random_moves_are_not() {
    const SAMPLES: u64 = 50_000;
    assert!(worst_slot((0..SAMPLES).map(|number| Scrambler::new(1).position(number))) < 5.0);

    let mut random = ChaCha8Rng::seed_from_u64(1);
    let mut below = |count: usize| random.next_u32() as usize % count;
    let by_moves = (0..SAMPLES).map(|_| {
        let mut face = below(6);
        let moves = (0..15).map(|_| {
            face = (face + 1 + below(5)) % 6;
            format!("{}{} ", &"URFDLB"[face..=face], ["", "2", "'"][below(3)])
        });
        moves.collect::<String>().parse().unwrap()
    });
    assert!(worst_slot(by_moves) > 10.0);
}

fn subset(subset: Subset, count: u64) -> impl Iterator<Item = String> {
    let mut scrambler = Scrambler::new(2);
    scrambler.subset = Some(subset);
    (0..count).map(move |number| scrambler.position(number).picture(Picture::Facelets))
}

#[test]
fn small_subsets_are_covered_evenly() {
    for (which, size) in [(Subset::Pll, 288), (Subset::Zbll, 7776), (Subset::LastLayer, 62_208)] {
        let mut counts = HashMap::new();
        subset(which, 16 * size as u64).for_each(|cube| *counts.entry(cube).or_default() += 1);
        assert_eq!(counts.len(), size);
        assert!(excess(&counts, size) < 4.0);
    }
}

#[test]
fn subsets_move_exactly_their_stickers() {
    let is_top_row = |at: usize| at % 9 < 3 && ![0, 3].contains(&(at / 9));
    let cases: [(Subset, &dyn Fn(usize) -> bool); 5] = [
        (Subset::LastLayer, &|at| is_top_row(at) || at < 9 && at != 4),
        (Subset::Zbll, &|at| is_top_row(at) || [0, 2, 6, 8].contains(&at)),
        (Subset::Pll, &is_top_row),
        (Subset::Edges, &|at| at % 9 % 2 == 1),
        (Subset::Corners, &|at| at % 9 % 2 == 0 && at % 9 != 4),
    ];
    for (which, moves) in cases {
        let changes = |cube: String| {
            assert!(cube.parse::<Cube>().is_ok());
            (0..54).filter(move |&at| cube[at..=at] != SOLVED[at..=at])
        };
        let moved: HashSet<_> = subset(which, 200).flat_map(changes).collect();
        assert_eq!(moved, (0..54).filter(|&at| moves(at)).collect(), "{which:?}");
    }
}

#[test]
fn a_seed_gives_the_same_scrambles_everywhere() {
    let superflip = Superflip::new();
    let args = ["scramble", "--seed", "7", "--count", "40", "--threads"];
    let one = superflip.run(&[&args[..], &["1"]].concat()).stdout;
    let mut portable = superflip.command(&[&args[..], &["3"]].concat());
    assert_eq!(portable.env("SUPERFLIP_SIMD", "portable").output().unwrap().stdout, one.as_bytes());
    // The moves may differ between versions, but never the position.
    let released = "B' L2 F' U2 R2 L2 F2 U2 R2 B' R' U2 F U' F2 B2 L' F' U' B2";
    assert_eq!(model::apply(SOLVED, one.lines().next().unwrap()), model::apply(SOLVED, released));
    for (number, scramble) in (0..).zip(one.lines()) {
        let position = Scrambler::new(7).position(number).picture(Picture::Facelets);
        assert_eq!(model::apply(SOLVED, scramble), position);
    }
    assert_ne!(superflip.run(&["scramble"]).stdout, superflip.run(&["scramble"]).stdout);
}

#[test]
fn padding_never_cancels_and_keeps_the_position() {
    let ran = Superflip::new().run(&["scramble", "--fmc", "--seed", "3", "--count", "60"]);
    assert_eq!(ran.stdout.lines().count(), 60);
    for (number, scramble) in (0..).zip(ran.stdout.lines()) {
        assert!(scramble.starts_with("R' U' F ") && scramble.ends_with(" R' U' F"), "{scramble}");
        let faces: Vec<_> = scramble.split(' ').map(|turn| &turn[..1]).collect();
        assert!(faces.windows(2).all(|pair| pair[0] != pair[1]));
        assert_eq!(scramble.parse::<Cube>().unwrap(), Scrambler::new(3).position(number));
    }
}

#[test]
fn last_layer_scrambles_are_shortest_and_need_no_search() {
    let args = ["scramble", "--subset", "pll", "--seed", "2", "-n", "20", "--memory", "1MiB"];
    let ran = Superflip::new().run(&args);
    assert_eq!(ran.stdout.lines().count(), 20, "{}", ran.stderr);
    for (scramble, stickers) in ran.stdout.lines().zip(subset(Subset::Pll, 20)) {
        assert!(model::apply(SOLVED, scramble) == stickers && scramble.split(' ').count() <= 16);
    }
}

#[test]
fn a_length_gives_so_many_moves_and_goes_with_no_subset() {
    let superflip = Superflip::new();
    let ran = superflip.run(&["scramble", "--length", "25", "-n", "200", "--json"]);
    assert!(ran.json().len() == 200 && ran.json().iter().all(|line| line["length"] == 25));
    let ran = superflip.run(&["scramble", "--length", "5", "--subset", "pll", "--json"]);
    assert_eq!(ran.failure(), (2, "usage".into()));
}
