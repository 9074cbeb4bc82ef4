use std::path::Path;
use std::time::Duration;

use superflip::{Control, Event, Method, Options, Scrambler};

use crate::model;
use crate::run::{HARD, RANDOM, SUPERFLIP, Superflip};
use crate::tables::flip_a_bit;

/// Shortest PLL algorithms, with their published lengths: those of the best of the four U turns.
const PERMUTATIONS: [(&str, &str, usize); 6] = [
    ("A", "R' F R' B2 R F' R' B2 R2", 9),
    ("T", "R U R' U' R' F R2 U' R' U' R U R' F'", 10),
    ("Z", "M2 U M2 U M' U2 M2 U2 M' U2", 12),
    ("Y", "F R U' R' U' R U R' F' R U R' U' R' F R F'", 13),
    ("N", "R U R' U R U R' F' R U R' U' R' F R2 U' R' U2 R U' R'", 13),
    ("E", "x' R U' R' D R U R' D' R U R' D R U' R' D' x", 14),
];

#[test]
#[ignore = "takes twenty seconds"]
fn permutations_of_the_last_layer_have_their_published_lengths() {
    let superflip = Superflip::new();
    for (name, moves, published) in PERMUTATIONS {
        let input = ["", "U", "U2", "U'"].map(|turn| format!("{moves} {turn}\n")).concat();
        let answers =
            superflip.feed(&["solve", "--optimal", "--json", "--memory", "200MiB"], input).json();
        assert!(answers.iter().all(|answer| answer["optimal"] == true));
        assert_eq!(
            answers.iter().map(|answer| answer["length"].as_u64()).min(),
            Some(Some(published as u64)),
            "{name}"
        );
    }
}

#[test]
fn an_easy_cube_builds_no_table() {
    let superflip = Superflip::new();
    assert_eq!(superflip.run(&["solve", "--optimal", "R U F' L2 D"]).stdout, "D' L2 F U' R'\n");
    assert_eq!(superflip.run(&["tables", "list"]).stdout, "");
}

#[test]
fn all_lists_each_solution_once_and_both_methods_agree() {
    let superflip = Superflip::new();
    let all = |cube, method, metric| {
        superflip.run(&["solve", cube, "--all", "--method", method, "--metric", metric]).stdout
    };
    assert_eq!(all("R2 L2 U2 D2", "optimal", "htm"), "U2 D2 R2 L2\nR2 L2 U2 D2\n");
    assert_eq!(all("R R'", "optimal", "htm"), "\n");
    for metric in ["htm", "qtm"] {
        let solutions = all("(R U R' U')3", "optimal", metric);
        assert!(
            solutions.lines().count() > 1
                && solutions.lines().all(|moves| model::solves(&"R U R' U' ".repeat(3), moves))
        );
        assert_eq!(solutions, all("(R U R' U')3", "korf", metric));
    }
}

#[test]
fn quarter_turns_count_a_half_turn_twice() {
    let superflip = Superflip::new();
    let answers = superflip
        .feed(&["solve", "--optimal", "--metric", "qtm", "--json"], "R2 U\nR2 L2 U2 D2 F2 B2\n")
        .json();
    assert!(
        answers[0]["solution"] == "U' R2"
            && answers[0]["length"] == 3
            && answers[1]["length"] == 12
    );
    let capped =
        superflip.run(&["solve", "R2 U2", "--metric", "qtm", "--max-length", "3", "--json"]);
    assert_eq!(capped.failure(), (1, "no-solution".into()));
    assert_eq!(
        superflip.run(&["solve", "R", "--metric", "qtm", "--method", "two-phase"]).status,
        2
    );
}

#[test]
fn to_gives_the_shortest_way_to_a_pattern() {
    let start = model::apply(SUPERFLIP, "R U2 F' L D B2 R' U F2 D' L2 B");
    let ran = Superflip::new().run(&["solve", "--optimal", &start, "--to", SUPERFLIP]);
    assert!(ran.stdout.split(' ').count() == 12 && model::apply(&start, &ran.stdout) == SUPERFLIP);
}

#[test]
fn time_gives_the_best_known_and_a_lower_bound() {
    let ran = Superflip::new().run(&["solve", "--optimal", "--json", "--time", "300ms", HARD]);
    let answer = &ran.json()[0];
    assert!(
        ran.status == 0 && answer["optimal"] == false && answer["lower_bound"].as_u64() < Some(20)
    );
    assert!(
        model::solves(HARD, answer["solution"].as_str().unwrap())
            && ran.stderr.contains("none has under")
    );
}

#[test]
#[cfg(unix)]
fn ctrl_c_gives_the_best_known_and_progress_was_shown() {
    let superflip = Superflip::new();
    let child = superflip.start(&["solve", "--optimal", "--json", "--table-size", "14MiB", HARD]);
    let ran = crate::run::interrupt(child, "left");
    let answer = &ran.json()[0];
    assert!(ran.status == 130 && answer["optimal"] == false && ran.stderr.contains("depth"));
    assert_eq!(
        model::apply(&model::apply(model::SOLVED, HARD), answer["solution"].as_str().unwrap()),
        model::SOLVED
    );
}

#[test]
fn a_flipped_bit_is_noticed_before_the_table_is_trusted() {
    let superflip = Superflip::new();
    let built =
        &superflip.run(&["tables", "build", "optimal", "--size", "32MiB", "--json"]).json()[0];
    assert_eq!(built["name"], "optimal-30mib");
    flip_a_bit(Path::new(built["path"].as_str().unwrap()), 20_000_000);
    let ran = superflip.run(&["solve", "--optimal", "--max-length", "14", "--json", RANDOM]);
    assert!(ran.stderr.contains("is damaged") && ran.failure() == (1, "no-solution".into()));
    assert_eq!(superflip.run(&["tables", "verify", "optimal"]).status, 0);
    assert!(superflip.run(&["tables", "remove", "optimal-30mib"]).stdout.contains("removed"));
}

#[test]
fn too_little_memory_names_the_size_that_would_fit() {
    let superflip = Superflip::new();
    let build =
        superflip.run(&["tables", "build", "optimal", "--size", "2GiB", "--memory", "400MiB"]);
    assert!(
        build.status == 1 && build.stderr.contains("a size of 240 MiB would fit"),
        "{}",
        build.stderr
    );
    let solve = superflip.run(&["solve", "--optimal", "--memory", "20MiB", RANDOM]);
    assert!(
        solve.status == 1 && solve.stdout.contains("optimal-14mib table needs 40 MiB"),
        "{}",
        solve.stdout
    );
}

#[test]
fn a_search_that_is_stopped_by_its_clock_is_no_worse_than_a_plain_solve() {
    let ((solver, _folder), mut options) = (crate::library::solver(), Options::default());
    (options.method, options.time) = (Method::Optimal, Some(Duration::from_secs(3600)));
    for number in 0..30 {
        // In place of the clock, this stops it when the optimal search proper begins.
        let stop = Control::new();
        let control = stop.clone().watch(move |event| {
            if matches!(event, Event::Searching { .. })
                || matches!(event, Event::Building { table, .. } if table.contains("optimal"))
            {
                stop.cancel();
            }
        });
        let cube = Scrambler::new(8).position(number);
        assert!(solver.solve_with(&cube, &options, &control).unwrap().moves.len() <= 20);
    }
}
