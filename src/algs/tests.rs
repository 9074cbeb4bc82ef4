use super::centres::CubeWithCentres;
use super::goal::Goal;
use super::labels::Labels;
use super::stabilisers::StabiliserChain;
use super::turns::Turns;
use super::*;
use crate::cube::MoveSet;
use crate::cube::tests::{random_moves, scrambled};
use crate::simd::Path;
use crate::{Control, Cube, ErrorKind, Method, Options, Solver};

fn solver() -> Solver {
    let mut solver = Solver::new().unwrap();
    solver.runtime.folder = None;
    solver
}

fn list(solver: &Solver, cube: &Cube, options: &AlgOptions) -> crate::Result<Vec<String>> {
    let mut list = Vec::new();
    let finder = AlgFinder::new(solver, options)?;
    finder.find(cube, &Control::new(), |algorithm| list.push(algorithm.to_string())).map(|()| list)
}

fn options(goal: &str, moves: &str) -> AlgOptions {
    AlgOptions { goal: goal.into(), moves: moves.into(), ..Default::default() }
}

#[test]
fn stabiliser_chains_give_the_known_group_orders() {
    for (moves, order) in [
        ("R2 U2", 12),
        ("M U", 184_320),
        ("U2 R2 F2 D2 L2 B2", 663_552),
        ("R U", 73_483_200),
        ("U D R2 L2 F2 B2", 19_508_428_800),
        ("R U F", 170_659_735_142_400),
        ("R U F D L", 43_252_003_274_489_856_000),
        ("R x y", 24 * 43_252_003_274_489_856_000),
    ] {
        assert_eq!(
            StabiliserChain::new(Turns::new(moves).unwrap().effects, &[]).order(),
            order,
            "{moves}"
        );
    }
}

#[test]
fn canonical_face_turns_are_as_many_as_korf_counts() {
    assert_eq!(Turns::new("URFDLB").unwrap().counts[..6], [1., 18., 243., 3240., 43254., 577368.]);
}

#[test]
fn named_goals_have_their_variants_and_one_labelled_state() {
    for (name, usual, all) in [
        ("solved", 1, 1),
        ("cross", 1, 6),
        ("xcross", 4, 24),
        ("eo", 1, 3),
        ("eoline", 1, 12),
        ("dr", 1, 3),
        ("htr", 1, 1),
        ("2x2x2", 4, 8),
        ("2x2x3", 4, 12),
        ("f2l", 1, 6),
        ("oll", 1, 6),
        ("corners", 1, 1),
        ("edges", 1, 1),
        ("xxcross", 6, 36),
        ("pair", 15, 90),
        ("eocross", 1, 12),
        ("first-block", 4, 96),
        ("second-block", 4, 48),
        ("cmll", 4, 48),
    ] {
        let [goal, anywhere] = ["", "all"].map(|sides| Goal::new(name, sides).unwrap());
        assert_eq!((goal.variants.len(), anywhere.variants.len()), (usual, all), "{name}");
        for variant in anywhere.variants_for(&CubeWithCentres::SOLVED) {
            let pattern = anywhere.variants[variant].pattern;
            assert!(pattern.is_met(&CubeWithCentres::SOLVED) && pattern.is_reversible(), "{name}");
        }
        assert_eq!(Labels::with_states(goal.variants[0].shape).1.len(), 1, "{name}");
    }
}

#[test]
fn impossible_requests_are_refused_and_their_neighbours_are_not() {
    let solver = solver();
    let t_perm = "R U R' U' R' F R2 U' R' U' R U R' F'";
    let u_perm = "R U' R U R U R U' R' U' R2";
    let white_face = "UUUUUUUUU".to_owned() + &"?".repeat(45);
    for (goal, moves, impossible, possible) in [
        ("solved", "R U", t_perm, u_perm),
        ("corners", "R U", t_perm, "R U R' U R U2 R'"),
        ("solved", "M U", t_perm, u_perm),
        ("solved", "U", "R", "U2"),
        ("eo", "R U L D", "R U F L D", "R U L D"),
        ("dr", "R U L D F2 B2", "R U F L D", "R U L D F2"),
        ("oll", "R U", "F R U R' U' F'", &format!("{t_perm} R U R' U R U2 R'")),
        ("htr", "U2 R2 F2 D2 L2 B2", t_perm, "R2 U2"),
        ("htr", "U2 R2 F2 D2 L2 B2", "U R2 U2 F2 U' R2 U R2 U2 F2 U'", "F2"),
        ("fr", "R2 F2 L2 B2 U2", "U", "R2 U2 F2"),
        ("fr", "R2 F2 L2 B2", "R2 U2 F2", "R2 F2"),
        ("second-block", "R U r M", "D", "R U r U' M2"),
        ("cross", "R U r", "L' D", "r U R"),
        (&white_face, "U D R2 L2 F2 B2", "R U R' D2 F", "R2 U F2 D"),
    ] {
        let answer =
            |moves_made: &str| list(&solver, &moves_made.parse().unwrap(), &options(goal, moves));
        assert_eq!(answer(impossible).unwrap_err().kind(), ErrorKind::NoSolution, "{goal} {moves}");
        assert!(!answer(possible).unwrap().is_empty(), "{goal} {moves}");
    }
}

#[test]
fn long_lists_are_those_of_the_optimal_solver_on_any_path_and_threads() {
    let (mut solver, all) =
        (solver(), Options { method: Method::Optimal, all: true, ..Default::default() });
    let squares = Cube::SOLVED.after(&random_moves(3, 10, MoveSet::HALF_TURNS));
    for cube in [scrambled(1, 9), squares, scrambled(2, 12)] {
        let solution = solver.solve_with(&cube, &all, &Control::new()).unwrap();
        let mut expected =
            Vec::from_iter(solution.others.iter().chain([&solution.moves]).map(|m| m.to_string()));
        expected.sort();
        let mut lists = Vec::new();
        for (simd, threads) in Path::available().into_iter().zip([3, 1, 2]) {
            (solver.runtime.simd, solver.runtime.threads) = (simd, threads);
            lists.push(list(&solver, &cube, &AlgOptions::default()).unwrap());
        }
        assert!(lists.iter().all(|list| *list == lists[0]));
        lists[0].sort();
        assert_eq!(lists[0], expected);
    }
}

/// The goal `edges` is searched with no symmetry reduction, so its list serves as the reference.
#[test]
fn symmetry_reduction_loses_no_solution() {
    let (solver, cube) = (solver(), "R U' R U R U R U' R' U' R2".parse::<Cube>().unwrap());
    for (moves, auf) in [("R U F", false), ("R U F", true), ("R U L", false), ("R U D2", true)] {
        let wide = |goal, extra| AlgOptions { extra, auf, past_goal: true, ..options(goal, moves) };
        let length = |text: &String| text.split(' ').filter(|word| !word.starts_with('(')).count();
        let [reduced, edges] =
            ["solved", "edges"].map(|goal| list(&solver, &cube, &wide(goal, 0)).unwrap());
        let extra = length(&reduced[0]) - length(&edges[0]);
        let mut plain = list(&solver, &cube, &wide("edges", extra + 2)).unwrap();
        plain.retain(|text| cube * text.parse().unwrap() == Cube::SOLVED);
        let reduced = list(&solver, &cube, &wide("solved", 2)).unwrap();
        assert!(reduced.len() > 3 && plain.iter().all(|text| reduced.contains(text)), "{moves}");
        assert!(auf || reduced == plain, "{moves}");
    }
}

#[test]
fn half_turn_reduction_ends_in_the_square_subgroup() {
    let solver = solver();
    for seed in 0..5 {
        let cube = Cube::SOLVED.after(&random_moves(seed, 12, MoveSet::H));
        for moves in list(&solver, &cube, &options("htr", "U D R2 L2 F2 B2")).unwrap() {
            let reduced = cube * moves.parse().unwrap();
            let finish = AlgOptions { limit: Some(1), ..options("solved", "U2 D2 R2 L2 F2 B2") };
            assert_eq!(list(&solver, &reduced, &finish).unwrap().len(), 1);
        }
    }
}

const FACES: &str = "U R F D L B";

/// The counts by distance, as cubers have published them.
const DISTANCES: [(&str, &str, &[usize]); 9] = [
    ("eo", FACES, &[1, 2, 25, 202, 620, 900, 285, 13]),
    ("cross", FACES, &[1, 15, 158, 1394, 9809, 46381, 97254, 34966, 102]),
    ("2x2x2", FACES, &[1, 9, 90, 852, 7169, 44182, 131636, 68940, 561]),
    ("eoline", FACES, &[1, 9, 91, 851, 6831, 41703, 130239, 88683, 1927, 1]),
    (
        "eocross",
        FACES,
        &[1, 15, 178, 1982, 21041, 204732, 1645039, 8477633, 12917628, 1061851, 140],
    ),
    (
        "xcross",
        FACES,
        &[1, 15, 172, 1950, 21535, 220368, 1989591, 13431990, 40963892, 16325184, 36022],
    ),
    ("dr", "U D R L F2 B2", &[1, 2, 17, 134, 1065, 8190, 54694, 267576, 560568, 187204, 3114]),
    (
        "htr",
        "U D R2 L2 F2 B2",
        &[1, 2, 9, 36, 124, 530, 1806, 3732, 5158, 7070, 7218, 3202, 488, 24],
    ),
    ("solved", "R2 L2 F2 B2", &[1, 4, 10, 24, 53, 64, 31, 4, 1]),
];

/// Searches the labelled states of each goal breadth first, until a distance has more than `most`.
fn check_distances(most: usize) {
    for (name, moves, counts) in DISTANCES {
        let (labels, goals, _) =
            Labels::with_states(Goal::new(name, "").unwrap().variants[0].shape);
        let effects = Turns::new(moves).unwrap().effects;
        let mut sphere = Vec::from_iter(goals.iter().map(|&goal| labels.tidied(goal)));
        let mut seen = rustc_hash::FxHashSet::from_iter(sphere.clone());
        for &count in counts[1..].iter().chain(&[0]).take_while(|&&count| count <= most) {
            let next = sphere
                .iter()
                .flat_map(|&cube| effects.iter().map(move |&turn| labels.tidied(cube * turn)));
            sphere = next.filter(|&cube| seen.insert(cube)).collect();
            assert_eq!(sphere.len(), count, "{name}");
        }
    }
}

#[test]
fn the_goals_have_the_published_counts_by_distance() {
    check_distances(140_000);
}

#[test]
#[ignore = "takes over twenty minutes, and 8 GiB"]
fn the_largest_goals_have_the_published_counts_too() {
    check_distances(usize::MAX);
}

#[test]
fn domino_reductions_fall_in_48_subsets() {
    let variants = Goal::new("dr", "all").unwrap().variants;
    let name = |cube: Cube| {
        let cube = CubeWithCentres(cube);
        subsets::name(cube, variants.iter().find(|variant| variant.pattern.is_met(&cube)).unwrap())
    };
    for (moves, expected) in [
        ("", "0c0 0e"),
        ("U", "4a1 4e"),
        ("U R2 U", "4b2 2e"),
        ("F U2 F U2 F", "2c3 2e"),
        ("U R2 U2 F2 U", "4a2 4e"),
    ] {
        assert_eq!(name(moves.parse().unwrap()), expected);
    }
    let (labels, ..) = Labels::with_states(Goal::new("htr", "").unwrap().variants[0].shape);
    let (mut names, mut seen) =
        (std::collections::BTreeSet::new(), rustc_hash::FxHashSet::default());
    let mut stack = vec![Cube::SOLVED];
    while let Some(cube) = stack.pop() {
        if seen.insert(labels.tidied(labels.names * CubeWithCentres(cube))) {
            assert_eq!(name(cube.inverse()), name(cube));
            names.insert(name(cube));
            stack.extend(MoveSet::H.map(|turn| cube * *turn.cube()));
        }
    }
    assert_eq!(names.len(), 48);
}
