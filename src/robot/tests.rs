use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use super::*;
use crate::cube::tests::random_moves;
use crate::cube::{AxisMove, MoveSet, Symmetry};

const TWO_GRIPPERS: &str = include_str!("../../examples/robots/two-grippers.toml");
const SIX_MOTORS: &str = include_str!("../../examples/robots/six-motors.toml");
/// It holds the top layer, and turns the two below. It can also turn the middle slice.
const WIDE: &str = r#"format = 1
actions = [{ effect = "Dw", time = 2 }, { effect = "z", time = 3 }, { effect = "M'", time = 0.5 }]"#;

fn motors(effects: &str) -> String {
    let actions =
        effects.split(',').map(|effect| format!("{{ effect = \"{effect}\", time = 1 }},"));
    format!("format = 1\nactions = [{}]", String::from_iter(actions))
}

/// Dijkstra's algorithm over the robot's state and the cube as it sees it, kept within an axis move of the solution.
fn plain_time(robot: &Robot, moves: &Sequence) -> f64 {
    let automaton = &robot.0.automaton;
    let on_the_way = (0..=moves.len()).map(|done| moves.inverse().cube().after(&moves[..done]));
    let near = on_the_way.flat_map(|cube| {
        AxisMove::all().chain([AxisMove::NONE]).map(move |turn| cube * turn.cube())
    });
    let near = FxHashSet::from_iter(
        near.flat_map(|cube| Symmetry::first(Symmetry::COUNT).map(move |it| it.cube(&cube))),
    );
    let steps = Vec::from_iter(
        automaton.rules.iter().map(|rule| notation::steps(&rule.action.effect).unwrap()),
    );
    let (mut nodes, mut done) =
        (vec![(automaton.start, moves.inverse().cube())], FxHashSet::default());
    let mut open = BinaryHeap::from([Reverse((0, 0))]);
    while let Some(Reverse((thousandths, node))) = open.pop() {
        let (state, cube) = nodes[node];
        if automaton.ends[state] && cube == Cube::SOLVED {
            return f64::from(thousandths) / 1000.0;
        } else if near.contains(&cube) && done.insert((state, cube)) {
            for (rule, steps) in automaton.rules.iter().zip(&steps) {
                let Some(next) = rule.next[state] else { continue };
                open.push(Reverse((
                    thousandths + (1000.0 * rule.action.time).round() as u32,
                    nodes.len(),
                )));
                nodes.push((next, perform(cube, steps)));
            }
        }
    }
    f64::INFINITY
}

#[test]
fn a_translation_takes_as_long_as_a_plain_shortest_path() {
    for text in ["cubotino", TWO_GRIPPERS, SIX_MOTORS, WIDE] {
        let robot: Robot = text.parse().unwrap();
        for seed in 0..8 {
            let moves = Sequence::from_iter(random_moves(seed, 2 * seed as usize, MoveSet::ALL));
            let time: f64 = robot.actions(&moves).unwrap().iter().map(|action| action.time).sum();
            assert!(
                (time - plain_time(&robot, &moves)).abs() < 1e-6,
                "{moves} takes {time} in {text}"
            );
            assert!((robot.time(&moves, time + 1e-6) - time).abs() < 1e-6);
            assert_eq!(robot.time(&moves, time - 1e-6), f64::INFINITY);
        }
    }
}

#[test]
fn cubotino_brings_a_face_down_and_its_holder_back() {
    let robot: Robot = "cubotino".parse().unwrap();
    let actions = robot.actions(&"F".parse().unwrap()).unwrap();
    let names = Vec::from_iter(actions.iter().map(|action| &*action.name));
    assert_eq!(names, ["flip", "turn +90", "spin -90"]);
}

#[test]
fn the_search_counts_in_the_cost_that_is_most_like_the_times() {
    let search = |text: &str| text.parse::<Robot>().unwrap().cost_and_missing_face();
    let quarters = "U,U',R,R',F,F',D,D',B,B'";
    assert_eq!(search("cubotino"), (Cost::HalfTurn, None));
    assert_eq!(search(SIX_MOTORS), (Cost::AxialQuarterTurn, None));
    assert_eq!(search(&SIX_MOTORS.replace("time = 52", "time = 35")), (Cost::Axial, None));
    assert_eq!(search(&motors(quarters)), (Cost::QuarterTurn, Some(Face::L)));
    let error =
        motors(quarters).parse::<Robot>().unwrap().actions(&"L".parse().unwrap()).unwrap_err();
    assert_eq!(error.to_string(), "this robot cannot make the moves L");
}

#[test]
fn a_bad_description_is_refused_with_its_cause() {
    let action = |fields: &str| {
        format!("format = 1\nstates = [\"a\", \"b\"]\nstart = \"a\"\nactions = [{{ {fields} }}]")
    };
    let once = motors("U,R,F,D,L").replace("time = 1", "time = 1, next = { a = \"b\" }")
        + "\nstates = [\"a\", \"b\"]\nstart = \"a\"";
    // It can turn each face by a quarter again and again, but only after R and R'.
    let turns = ["U", "R", "F", "D", "L"]
        .map(|face| format!("{{ effect = '{face}', time = 1, next = {{ c = 'a' }} }}"));
    let gear = format!(
        "format = 1\nstates = ['a', 'b', 'c']\nstart = 'a'\nactions = [{}, {}, {}]",
        "{ effect = 'R', time = 1, next = { a = 'b' } }",
        "{ effect = \"R'\", time = 1, next = { b = 'c' } }",
        turns.join(", ")
    );
    for (text, words) in [
        (String::new(), "format = 1"),
        ("format = 2\nlegs = 4".into(), "newer superflip"),
        ("format = 1\nactions = []\nlegs = 4".into(), "line 3: unknown field `legs`"),
        ("format = 1\n\nactions = [".into(), "line 3"),
        ("format = 1".into(), "missing field `actions`"),
        ("format = 1\nactions = []".into(), "no actions"),
        ("format = 1\nstates = [\"a\", \"a\"]\nactions = []".into(), "\"a\" is listed twice"),
        ("format = 1\nstates = [\"a\", \"b\"]\nactions = []".into(), "with the key start"),
        (action("effect = \"U\""), "missing field `time`"),
        (action("effect = \"U\", time = -1"), "action 1: its time"),
        (action("effect = \"U\", time = nan"), "action 1: its time"),
        (action("effect = \"Q\", time = 1"), "action 1: its effect"),
        (action("effect = \"R U\", time = 1"), "one axis"),
        (action("time = 1"), "needs a name"),
        (action("effect = \"U\", time = 1, next = { a = \"c\" }"), "\"c\" is not among the states"),
        (action("effect = \"U\", time = 1") + "\nend = [\"b\"]", "from its start to an end"),
        (motors("U,R,F,D"), "only U, R, F, D, and five faces are needed"),
        (motors("D,x"), "only U, F, D, B,"),
        (motors("U2,x,y"), "no quarter turn"),
        (gear, "cannot make every turn"),
        (once, "some turns lead to a state"),
    ] {
        let error = text.parse::<Robot>().unwrap_err();
        assert!(
            error.kind() == ErrorKind::BadRobot && error.to_string().contains(words),
            "{text}: {error}"
        );
    }
    for text in [motors(&["U"; 129].join(",")), "#".repeat(70_000)] {
        assert_eq!(text.parse::<Robot>().unwrap_err().kind(), ErrorKind::TooLarge);
    }
    // Actions may take no time at all.
    assert!(motors("D,x,y").replace("time = 1", "time = -0.0").parse::<Robot>().is_ok());
}
