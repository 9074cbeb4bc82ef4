//! Names, NISS and steps, checked on the sticker model and against the lengths and counts of `steps.tsv`, which
//! are those of nissy-classic 2.0.8 and of a separate breadth-first search.

use std::collections::BTreeSet;

use serde_json::Value;
use superflip::{AlgFinder, AlgOptions, Algorithm, Control, Cube, Resources, Solver};

use crate::model::{self, SOLVED};
use crate::run::{RANDOM, SUPERFLIP, Superflip};

fn solver() -> Solver {
    let mut resources = Resources::default();
    resources.tables = Some(std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("steps"));
    Solver::with(resources).unwrap()
}

fn rows() -> Vec<Vec<&'static str>> {
    include_str!("steps.tsv").lines().map(|line| line.split('\t').collect()).collect()
}

fn list(finder: &AlgFinder<'_>, cube: &str) -> Vec<Algorithm> {
    let mut list = Vec::new();
    let found =
        finder.find(&cube.parse().unwrap(), &Control::new(), |algorithm| list.push(algorithm));
    assert_eq!(found.is_err(), list.is_empty());
    list
}

fn undone(moves: &str) -> String {
    let undo = |word: &str| {
        word.strip_suffix('\'').map_or_else(|| format!("{word}'").replace("2'", "2"), str::to_owned)
    };
    Vec::from_iter(moves.split_whitespace().rev().map(undo)).join(" ")
}

/// In a mask, a face letter is that colour, and in lower case it is either colour of that axis.
fn meets(stickers: &str, mask: &str) -> bool {
    mask.replace(' ', "").chars().zip(stickers.chars()).all(|(wanted, colour)| match wanted {
        '?' => true,
        'u' => "UD".contains(colour),
        'r' => "RL".contains(colour),
        'f' => "FB".contains(colour),
        _ => wanted == colour,
    })
}

/// An edge is oriented if its sticker of U or D, or else of F or B, is on U or D, or else on F or B.
fn is_oriented(stickers: &[u8]) -> bool {
    let edges = [
        [1, 46],
        [3, 37],
        [5, 10],
        [7, 19],
        [28, 25],
        [30, 43],
        [32, 16],
        [34, 52],
        [21, 41],
        [23, 12],
        [48, 14],
        [50, 39],
    ];
    edges.iter().all(|&[first, second]| {
        !b"RL".contains(&stickers[first]) && !b"UD".contains(&stickers[second])
    })
}

#[test]
fn lengths_and_counts_are_those_of_nissy() {
    let (solver, rows) = (solver(), rows());
    for (column, heading) in rows[0].iter().enumerate().skip(1) {
        let (kind, place) = heading.rsplit_once('_').unwrap_or((heading, ""));
        let mut options = AlgOptions::default();
        (options.goal, options.sides) = match (kind, place) {
            ("b222", "DBL") => (
                "????????? ????????? ????????? ???DD?DD? ???LL?LL? ????BB?BB".into(),
                String::new(),
            ),
            ("b222", _) => ("2x2x2".into(), "all".into()),
            _ => (
                kind.split('_').next().unwrap().replace("n5", "eo"),
                place.chars().take(1).collect(),
            ),
        };
        let is_count = kind.starts_with("n5");
        options.niss = kind.ends_with("niss") || kind.ends_with("linear");
        (options.max_length, options.limit, options.distinct) =
            (is_count.then_some(5), (!is_count).then_some(1), is_count);
        let finder = AlgFinder::new(&solver, &options).unwrap();
        for row in &rows[1..] {
            let mut list = list(&finder, row[0]);
            list.retain(|one| {
                kind != "n5_linear" || one.moves.is_empty() || one.inverse.as_deref() == Some("")
            });
            let found = if is_count { list.len() } else { list[0].length };
            assert_eq!(found.to_string(), row[column], "{heading} of {}", row[0]);
        }
    }
}

#[test]
fn distinct_lists_with_niss_are_those_of_a_search_of_every_sequence() {
    let turns = Vec::from_iter(
        "URFDLB".chars().flat_map(|face| ["", "2", "'"].map(|suffix| format!("{face}{suffix}"))),
    );
    let face = |word: &str| "URFDLB".find(&word[..1]).unwrap();
    let (mut sequences, mut done) = (vec![Vec::<&str>::new()], 0);
    while sequences[done].len() < 4 {
        let last = sequences[done].last().map(|word| face(word));
        for turn in turns
            .iter()
            .filter(|turn| last.is_none_or(|last| last != face(turn) && last != face(turn) + 3))
        {
            sequences.push([&sequences[done][..], &[turn]].concat());
        }
        done += 1;
    }
    sequences.retain(|words| match words[..] {
        [.., before, "B"] => face(before) != 2 || before == "F",
        [] | [.., "F" | "B"] => true,
        _ => false,
    });
    let (solver, mut options) = (solver(), AlgOptions::default());
    (options.goal, options.max_length, options.niss, options.distinct) =
        ("eo".into(), Some(4), true, true);
    let finder = AlgFinder::new(&solver, &options).unwrap();
    // The model is slow, so each move is made once, on numbered stickers.
    let numbered = String::from_iter((48..102).map(char::from));
    let effects =
        Vec::from_iter(turns.iter().map(|turn| model::apply(&numbered, turn).into_bytes()));
    let after = |stickers: Vec<u8>, word: &str| {
        let effect = &effects[turns.iter().position(|turn| turn == word).unwrap()];
        effect.iter().map(|&from| stickers[usize::from(from - 48)]).collect()
    };
    for scramble in [rows()[3][0], "F R U' B"] {
        let reaches = |normal: &[&str], inverse: &[&str]| {
            let moves = format!("{} {scramble} {}", undone(&inverse.join(" ")), normal.join(" "));
            is_oriented(&moves.split_whitespace().fold(SOLVED.into(), after))
        };
        let mut expected = BTreeSet::new();
        for normal in &sequences {
            for inverse in sequences.iter().take_while(|inverse| normal.len() + inverse.len() <= 4)
            {
                if reaches(normal, inverse)
                    && !(0..normal.len()).any(|end| reaches(&normal[..end], inverse))
                    && !(0..inverse.len()).any(|end| reaches(normal, &inverse[..end]))
                {
                    expected.insert((normal.join(" "), inverse.join(" ")));
                }
            }
        }
        let found = Vec::from_iter(
            list(&finder, scramble).into_iter().map(|one| (one.moves, one.inverse.unwrap())),
        );
        assert!(expected.len() > 5 && found.len() == expected.len());
        assert_eq!(BTreeSet::from_iter(found), expected);
    }
}

const CROSS: &str = "????????? ???????R? ???????F? ?D?DDD?D? ???????L? ???????B?";
const F2L: &str = "????????? ???RRRRRR ???FFFFFF DDDDDDDDD ???LLLLLL ???BBBBBB";
const FIRST_BLOCK: &str = "????????? ????????? ???F??F?? D??D??D?? ???LLLLLL ?????B??B";
const BLOCKS: &str = "????????? ???RRRRRR ???F?FF?F D?DD?DD?D ???LLLLLL ???B?BB?B";
const CMLL: &str = "U?U???U?U R?RRRRRRR F?FF?FF?F D?DD?DD?D L?LLLLLLL B?BB?BB?B";
const DR: &str = "uuuuuuuuu ????????? ???f?f??? uuuuuuuuu ????????? ???f?f???";
const HTR: &str = "uuuuuuuuu rrrrrrrrr fffffffff uuuuuuuuu rrrrrrrrr fffffffff";

fn pairs(stickers: &str) -> usize {
    let pairs =
        [[23, 26, 12, 15, 29], [21, 24, 41, 44, 27], [48, 51, 14, 17, 35], [50, 53, 39, 42, 33]];
    pairs
        .iter()
        .filter(|pair| pair.iter().all(|&at| stickers.as_bytes()[at] == SOLVED.as_bytes()[at]))
        .count()
}

/// Checks that each step reaches its goal, that the counts add up, and that the whole solves the cube.
fn check(scramble: &str, answer: &Value) -> Vec<String> {
    let (mut moves, mut names, mut total) = (scramble.to_owned(), Vec::new(), 0);
    let count = |moves: &str| {
        moves.split_whitespace().filter(|word| !word.starts_with(['x', 'y', 'z'])).count() as u64
    };
    let mut stickers = model::apply(SOLVED, scramble);
    for step in answer["steps"].as_array().unwrap() {
        let [name, normal, inverse] =
            ["name", "normal", "inverse"].map(|key| step[key].as_str().unwrap());
        moves = format!("{} {moves} {normal}", undone(inverse));
        stickers = if inverse.is_empty() {
            model::apply(&stickers, normal)
        } else {
            model::apply(SOLVED, &moves)
        };
        if name == "inspection" {
            stickers = model::by_centres(&stickers);
        }
        names.push(name.to_owned());
        let on_some_axis = |test: &dyn Fn(&str) -> bool| {
            ["", "x", "y", "z"]
                .iter()
                .any(|turn| test(&model::by_centres(&model::apply(&stickers, turn))))
        };
        let is_met = match name {
            "start" | "inspection" => true,
            "eo" => on_some_axis(&|stickers| is_oriented(stickers.as_bytes())),
            "dr" => on_some_axis(&|stickers| meets(stickers, DR)),
            "htr" | "fr" => meets(&stickers, HTR),
            "cross" => meets(&stickers, CROSS),
            "pair" => {
                meets(&stickers, CROSS)
                    && pairs(&stickers) >= names.iter().filter(|name| *name == "pair").count()
            }
            "eoline" => {
                is_oriented(stickers.as_bytes())
                    && meets(&stickers, &CROSS.replace(['R', 'L'], "?").replace("DDD", "???"))
            }
            "2x2x3" => is_oriented(stickers.as_bytes()) && pairs(&stickers) >= 2,
            "f2l" => meets(&stickers, F2L),
            "oll" => meets(&stickers, F2L) && stickers.starts_with("UUUUUUUUU"),
            "first-block" => meets(&stickers, FIRST_BLOCK),
            "second-block" => meets(&stickers, BLOCKS),
            "cmll" => meets(&stickers, CMLL),
            _ => stickers == SOLVED,
        };
        assert!(is_met, "{name} in {answer}");
        if name == "finish" {
            let faces = BTreeSet::from_iter(
                format!("{normal}{inverse}")
                    .chars()
                    .filter(char::is_ascii_uppercase)
                    .map(|face| "URFDLB".find(face).unwrap() % 3),
            );
            assert!(
                !names.contains(&"htr".to_owned())
                    || format!("{normal} {inverse}")
                        .split_whitespace()
                        .all(|word| word.ends_with('2'))
            );
            assert!(!names.contains(&"fr".to_owned()) || faces.len() <= 2);
        }
        assert_eq!(step["length"], count(normal) + count(inverse));
        total = total + count(normal) + count(inverse) - step["cancelled"].as_u64().unwrap();
        assert_eq!(step["total"], total);
    }
    let solution = answer["solution"].as_str().unwrap();
    assert!(
        model::solves(scramble, solution) && answer["length"] == total && count(solution) == total
    );
    names
}

#[test]
fn each_step_reaches_its_goal_and_the_whole_solves_the_cube() {
    let (superflip, rows) = (Superflip::new(), rows());
    let scrambles = [rows[1][0], rows[2][0], "R2 U2", ""];
    let input = scrambles.map(|moves| format!("{moves} U U'\n")).concat();
    for (flags, names, most) in [
        (&[][..], "eo dr htr finish", 23),
        (&["--niss"], "eo dr htr finish", 21),
        (
            &["--chain", "eo:5 dr htr fr finish", "--niss", "--time", "50ms"],
            "eo dr htr fr finish",
            45,
        ),
        (
            &["--chain", "eo > dr > finish", "--start", "R U (F' D)", "--time", "1ms"],
            "start eo dr finish",
            45,
        ),
        (
            &["--method", "cfop", "--side", "white"],
            "inspection cross pair pair pair pair oll pll",
            65,
        ),
        (&["--method", "zz"], "eoline 2x2x3 f2l oll pll", 60),
        (&["--method", "roux"], "first-block second-block cmll lse", 50),
    ] {
        let answers = superflip.feed(&[&["steps", "--json"], flags].concat(), &input).json();
        assert_eq!(answers.len(), scrambles.len());
        for (scramble, answer) in scrambles.iter().zip(&answers) {
            assert_eq!(check(scramble, answer).join(" "), names);
            assert!(answer["length"].as_u64().unwrap() <= most, "{answer}");
        }
    }
}

#[test]
fn an_answer_repeats_and_is_written_as_competitors_do() {
    let superflip = Superflip::new();
    let together = superflip
        .feed(&["steps", "--json", "--niss"], format!("{}\n{RANDOM}", rows()[1][0]))
        .json();
    assert_eq!(
        together[1]["steps"],
        superflip.run(&["steps", "--json", "--niss", RANDOM]).json()[0]["steps"]
    );
    let ran = superflip.run(&[
        "steps",
        "U2 R F",
        "--start",
        "F2",
        "--chain",
        "eo dr finish",
        "--side",
        "F",
    ]);
    assert_eq!(ran.stdout.lines().last(), Some("Solution (3): F' R' U2"));
    assert!(ran.stdout.contains("// eo F-B (1-1/1)\n"), "{}", ran.stdout);
}

#[test]
fn a_chain_that_stops_early_keeps_its_brackets_and_its_limits() {
    let superflip = Superflip::new();
    let answer = &superflip
        .run(&["steps", "--json", "F R U", "--chain", "eo", "--side", "F", "--niss"])
        .json()[0];
    assert_eq!((&answer["solution"], &answer["length"]), (&"(F)".into(), &1.into()));
    for (flags, status, words) in [
        (&["--chain", "eo:1 dr"][..], 1, "step eo within its limit of 1"),
        (&["--chain", "eo domino"], 2, "\"domino\" is no step"),
        (&["--chain", "eo:x"], 2, "no number"),
        (&["--chain", ""], 2, "from 1 to 12 steps"),
        (&["--chain", "finish eo"], 2, "follow the finish"),
        (&["--start", "R (U"], 2, "the start: this bracket is never closed"),
        (&["--start", "M (U)"], 2, "only face turns"),
        (&["--start", "(U)", "--method", "zz"], 2, "no moves on the inverse"),
        (&["--side", "pink"], 2, "not a side"),
        (&["--top", "white", "--front", "yellow"], 2, "colours that touch"),
    ] {
        let ran = superflip.run(&[&["steps", RANDOM], flags].concat());
        assert!(
            ran.status == status && (ran.stdout + &ran.stderr).contains(words),
            "{flags:?}: {}",
            ran.stderr
        );
    }
}

#[test]
fn a_name_stands_for_its_case_unless_it_is_a_move() {
    let cube = |text: &str| text.parse::<Cube>().unwrap();
    for name in ["Sune", "sune", "OLL 27", "oll-27", "\"OLL27\""] {
        assert_eq!(cube(name) * cube("R U R' U R U2 R'"), Cube::SOLVED);
    }
    assert!(["T perm", "T-Perm", "PLL T", "t"].iter().all(|name| cube(name) == cube("T")));
    assert_eq!([cube("superflip"), cube("Checkerboard")], [cube(SUPERFLIP), cube("M2 E2 S2")]);
    assert_eq!(
        [cube("F"), cube("E"), cube("Ua"), cube("Ra'")],
        ["F1", "E1", "U D", "R' L'"].map(cube)
    );
    assert_eq!(cube("PLL Ua") * cube("M2 U M U2 M' U M2"), Cube::SOLVED);
    assert!("OLL 58".parse::<Cube>().unwrap_err().to_string().contains("1 to 57"));
    let superflip = Superflip::new();
    assert!(superflip.run(&["show", "Ub"]).stderr.contains("write PLL in front"));
    let ran = superflip.run(&["last-layer", "lookup", "Antisune"]);
    assert!(ran.stderr.contains("OLL 26 (Antisune)") && ran.stdout.split(' ').count() == 7);
    assert_eq!(superflip.run(&["last-layer", "lookup", "PLL F", "--json"]).json()[0]["pll"], "F");
    let table =
        superflip.feed(&["solve", "--json"], "name,moves\nT,R U\nOLL 27,F\nSune,D L\n").json();
    assert_eq!(table[0]["solution"], "U' R'");
}

#[test]
fn a_colour_names_the_side_that_has_it() {
    let superflip = Superflip::new();
    let side = |cube: &str, flags: &[&str]| {
        superflip.run(&[&["algs", "--json", cube], flags].concat()).json()[0]["side"].clone()
    };
    let white = ["--goal", "cross", "--side", "white"];
    let held = model::apply(SOLVED, "R U F x");
    let paint = |colours: [&str; 6]| {
        Vec::from_iter(held.chars().map(|face| colours["URFDLB".find(face).unwrap()])).join(" ")
    };
    assert_eq!(side("R U F", &white), "U");
    assert_eq!(side("R U F", &["--goal", "Orange cross"]), "L");
    assert_eq!(side("R U F", &[&white[..], &["--top", "yellow"]].concat()), "D");
    assert_eq!(side("R U F", &["--goal", "red cross", "--top", "yellow", "--front", "blue"]), "R");
    assert_eq!(side("R U F x", &white), "B");
    assert_eq!(side(&paint(["W", "R", "G", "Y", "O", "B"]), &white), "B");
    assert_eq!(
        side(&paint(["#f0f0e6", "#be1e28", "#14a050", "#e6d21e", "#f05a14", "#1446aa"]), &white),
        "B"
    );
}

#[test]
fn roux_ignores_the_middle_slice_and_a_pair_keeps_the_others() {
    let solver = solver();
    let find = |goal: &str, moves: &str, cube: &str| {
        let mut options = AlgOptions::default();
        (options.goal, options.moves) = (goal.into(), moves.into());
        Vec::from_iter(
            list(&AlgFinder::new(&solver, &options).unwrap(), cube)
                .into_iter()
                .map(|one| one.moves),
        )
    };
    for goal in ["second-block", BLOCKS] {
        assert_eq!(find(goal, "R U r M", "M U M' U2 M'"), [""]);
        assert_eq!(find(goal, "R U r M", "M U R"), ["R'", "r'"]);
        let scramble = "R U r U' R2 U M' R";
        assert!(
            find(goal, "R U r M", scramble)
                .iter()
                .all(|moves| meets(&model::apply(SOLVED, &format!("{scramble} {moves}")), BLOCKS))
        );
    }
    assert_eq!(find("first-block", "U R F D L B r M", "U R F"), ["F'"]);
    for (scramble, solved) in
        [("R U R' L' U' L", 3), ("R U2 R'", 4), ("R U R' F' U F B U B' L U L' U L' U L", 1)]
    {
        for moves in find("pair", "U R F D L B", scramble) {
            let stickers = model::apply(SOLVED, &format!("{scramble} {moves}"));
            assert!(meets(&stickers, CROSS) && pairs(&stickers) >= solved && !moves.is_empty());
        }
    }
    assert_eq!(find("xxcross", "U R F D L B", "R U R' L U L'"), [""]);
    assert_eq!(find("fr", "U2 R2 F2 D2 L2 B2", "R2 F2 U2"), ["U2"]);
}

#[test]
fn a_list_ends_at_its_length_or_its_time() {
    let superflip = Superflip::new();
    let run = |flags: &[&str]| superflip.run(&[&["algs", "--json", RANDOM], flags].concat());
    assert_eq!(run(&["--goal", "cross", "--max-length", "2"]).failure(), (1, "no-solution".into()));
    assert_eq!(run(&["--goal", "f2l", "--time", "20ms"]).failure(), (1, "timeout".into()));
    let ran = run(&["--goal", "eo", "--max-length", "30", "--time", "300ms"]);
    assert!(ran.status == 0 && ran.stderr.contains("may not be whole"));
    assert_eq!(run(&["--goal", "eo", "--niss", "--moves", "R U M"]).status, 2);
    assert_eq!(
        run(&["--niss", "--goal", &format!("R{}", "?".repeat(53))]).failure(),
        (2, "usage".into())
    );
    assert_eq!(
        superflip.run(&["algs", "--goal", "dr", "--distinct", "U R2 U R'"]).stdout,
        "R  # 4b2 2e\n"
    );
}

#[test]
fn a_step_goes_on_from_what_is_already_built() {
    let superflip = Superflip::new();
    let steps = |flags: &[&str]| {
        superflip.run(&[&["steps", "--json"], flags].concat()).json()[0]["steps"].clone()
    };
    let roux = steps(&[RANDOM, "--method", "roux", "--side", "D", "--start", "M"]);
    let block = roux[1]["normal"].as_str().unwrap();
    assert!(meets(&model::apply(SOLVED, &format!("{RANDOM} M {block}")), FIRST_BLOCK));
    assert_eq!(steps(&["R U R'", "--method", "cfop"])[1]["detail"], "FR");
    let white = steps(&["R' D R D2 F", "--method", "cfop", "--start", "F'"]);
    assert_eq!((&white[1]["normal"], &white[2]["length"]), (&"z2".into(), &0.into()));
    // After blocks, EO must not leave only the moves that keep those too.
    assert_eq!(steps(&["R U F D L", "--chain", "cross eo f2l", "--time", "1ms"])[2]["name"], "f2l");
    let ran =
        superflip.run(&["algs", "F R", "--goal", "eo", "--side", "each", "--max-length", "1"]);
    assert!(ran.status == 0 && ran.stdout.contains("R'  # R") && ran.stderr.contains("on side F"));
    let cross = CROSS.replace("DDD", "D?D");
    assert_eq!(superflip.run(&["algs", "M", "--moves", "M U", "--goal", &cross]).stdout, "M'\n");
}
