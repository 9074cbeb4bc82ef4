use std::fs;

use serde_json::Value;

use crate::model::{self, SOLVED};
use crate::run::Superflip;

const SCRAMBLE: &str = "D2 L' F R2 U B' L2 D F2 R' U2 B D' L U' F' R B2 D L' U R2 F";

fn words(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(|word| word.as_str().unwrap()).collect()
}

fn is_solved_by(moves: &str) -> bool {
    model::by_centres(&model::apply(SOLVED, &format!("{SCRAMBLE} {moves}"))) == SOLVED
}

#[test]
fn each_cost_is_solved_with_six_faces_and_with_five() {
    let superflip = Superflip::new();
    for (cost, most) in [("htm", 23), ("qtm", 30), ("axial", 19), ("axial-qtm", 25)] {
        for (faces, missing) in [("URFDLB", '?'), ("<U, F, D, L, B>", 'R')] {
            let answer = superflip
                .run(&["solve", SCRAMBLE, "--cost", cost, "--moves", faces, "--json"])
                .json()
                .remove(0);
            let moves = answer["solution"].as_str().unwrap();
            assert!(is_solved_by(moves) && !moves.contains(missing), "{answer}");
            assert!(
                answer["cost"].as_u64().is_some_and(|cost| cost <= most)
                    && answer["actions"].is_null(),
                "{answer}"
            );
        }
    }
    let proved = superflip
        .run(&["solve", "U2 D R L'", "--cost", "axial-qtm", "--optimal", "--json"])
        .json()
        .remove(0);
    assert!(proved["cost"] == 3 && proved["length"] == 4 && proved["optimal"] == true, "{proved}");
}

#[test]
fn cubotinos_actions_solve_the_cube_and_keep_its_holder_in_range() {
    let superflip = Superflip::new();
    let answers = superflip
        .feed(&["solve", "--robot", "cubotino", "--json"], format!("{SCRAMBLE}\nQ\nR R'\n"))
        .json();
    let (actions, mut holder) = (words(&answers[0]["actions"]), 0);
    for action in &actions {
        holder = match (*action, holder) {
            ("x'", _) => holder,
            ("y'" | "D", -1 | 0) => holder + 1,
            ("y" | "D'", 0 | 1) => holder - 1,
            ("y2" | "D2", -1 | 1) => -holder,
            _ => panic!("{action} at {holder}"),
        };
    }
    assert!(holder == 0 && is_solved_by(&actions.join(" ")) && actions.len() < 68);
    assert!(
        answers[0]["cost"] == actions.len()
            && words(&answers[0]["commands"]).len() == actions.len()
    );
    assert!(
        answers[1]["error"].is_object()
            && answers[2]["cost"] == 0
            && words(&answers[2]["actions"]).is_empty()
    );
    assert_eq!(
        superflip.run(&["solve", SCRAMBLE, "--robot", "cubotino"]).stdout.trim(),
        actions.join(" ")
    );
}

#[test]
fn the_example_robots_reach_a_target_in_a_given_time() {
    let superflip = Superflip::new();
    for file in ["examples/robots/two-grippers.toml", "examples/robots/six-motors.toml"] {
        let args = ["solve", "R U", "--to", SCRAMBLE, "--robot", file, "--time", "50ms", "--json"];
        let answer = superflip.run(&args).json().remove(0);
        let turns = format!("R U {}", answer["solution"].as_str().unwrap());
        assert_eq!(model::apply(SOLVED, &turns), model::apply(SOLVED, SCRAMBLE));
        let undone =
            model::apply(&model::apply(SOLVED, "R U"), &words(&answer["actions"]).join(" "));
        let holds = ["y y'", "x", "x2", "x'", "z", "z'"]
            .map(|up| ["y y'", "y", "y2", "y'"].map(|by| format!("{SCRAMBLE} {up} {by}")));
        assert!(
            holds.as_flattened().iter().any(|held| model::apply(SOLVED, held) == undone),
            "{answer}"
        );
    }
}

#[test]
fn what_a_machine_cannot_do_is_refused() {
    let superflip = Superflip::new();
    let file = superflip.0.path().join("robot.toml");
    fs::write(&file, "format = 1\nactions = [{ effect = \"U\", time = 1 }]").unwrap();
    for (args, kind, words) in [
        (&["--moves", "R U F"][..], "usage", "use algs"),
        (&["--moves", "U R F D L2"], "usage", "use algs"),
        (&["--cost", "axial", "--metric", "qtm"], "usage", "--cost qtm"),
        (&["--cost", "axial", "--all"], "usage", "--all needs"),
        (&["--robot", "cubotino", "--optimal"], "usage", "proves nothing"),
        (&["--robot", "no-such-robot"], "usage", "there is no file"),
        (
            &["--robot", file.to_str().unwrap()],
            "bad-robot",
            "robot.toml: this robot cannot solve every cube",
        ),
    ] {
        let ran = superflip.run(&[&["solve", "R", "--json"], args].concat());
        assert_eq!(ran.failure(), (2, kind.into()), "{args:?}");
        assert!(ran.stdout.contains(words), "{}", ran.stdout);
    }
}
