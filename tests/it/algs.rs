//! Lists are compared with a search of every sequence, on the sticker model.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use crate::model;
use crate::run::{RANDOM, Superflip};

type Stickers = [u8; 54];

/// Where each sticker comes from.
fn permutation(moves: &str) -> Stickers {
    let numbered = String::from_iter((48..102).map(char::from));
    std::array::from_fn({
        let moved = model::apply(&numbered, moves).into_bytes();
        move |at| moved[at] - 48
    })
}

fn then(stickers: &Stickers, turn: &Stickers) -> Stickers {
    turn.map(|from| stickers[usize::from(from)])
}

static ROTATIONS: LazyLock<Vec<Stickers>> = LazyLock::new(|| {
    let spins = |tip| ["", "y", "y2", "y'"].map(|spin| permutation(&format!("{tip} {spin}")));
    ["", "x", "x2", "x'", "z", "z'"].into_iter().flat_map(spins).collect()
});

/// In a mask, a face letter is that colour; `u` is U or D, and `f` is F or B. A mask that a user gives with no
/// centres is judged as the cube is held.
fn meets(stickers: &Stickers, mask: &str) -> bool {
    let is_upright = |turn: &&Stickers| {
        mask == ODD_COLOURS
            || stickers[usize::from(turn[4])] == b'U' && stickers[usize::from(turn[22])] == b'F'
    };
    let upright = then(stickers, ROTATIONS.iter().find(is_upright).unwrap());
    mask.bytes().filter(|&wanted| wanted != b' ').zip(upright).all(
        |(wanted, colour)| match wanted {
            b'?' => true,
            b'u' => b"UD".contains(&colour),
            b'f' => b"FB".contains(&colour),
            _ => wanted == colour,
        },
    )
}

fn axis(word: &str) -> usize {
    ["UDudEy", "RLrlMx", "FBfbSz"].iter().position(|axis| axis.contains(&word[..1])).unwrap()
}

/// What a sequence is, whatever its spelling: the effect of each run of moves on one axis.
fn essence(words: &[&str]) -> Vec<Stickers> {
    words.chunk_by(|a, b| axis(a) == axis(b)).map(|run| permutation(&run.join(" "))).collect()
}

struct Brute<'a> {
    moves: Vec<(&'a str, Stickers)>,
    masks: &'a [&'a str],
    path: Vec<&'a str>,
    /// The fewest moves of each, and whether some spelling of so many meets the goal early.
    found: BTreeMap<Vec<Stickers>, (usize, bool)>,
}

impl Brute<'_> {
    fn search(&mut self, stickers: Stickers, left: usize, was_met: bool) {
        let is_met = self.masks.iter().any(|mask| meets(&stickers, mask));
        if left == 0 && is_met {
            let (essence, length) = (essence(&self.path), self.path.len());
            if !essence.contains(&permutation("")) {
                let entry = self.found.entry(essence).or_insert((length, false));
                entry.1 |= was_met && entry.0 == length;
            }
        }
        for (word, turn) in self.moves.clone().into_iter().filter(|_| left > 0) {
            if self.path.last().is_none_or(|last| last[..1] != word[..1]) {
                self.path.push(word);
                self.search(then(&stickers, &turn), left - 1, was_met || is_met);
                self.path.pop();
            }
        }
    }
}

const CROSS: &str = "????????? ???????R? ???????F? ?D?D?D?D? ???????L? ???????B?";
const UP_CROSS: &str = "?U?U?U?U? ?R??????? ?F??????? ????????? ?L??????? ?B???????";
const F2L: &str = "????????? ???RRRRRR ???FFFFFF DDDDDDDDD ???LLLLLL ???BBBBBB";
const OLL: &str = "UUUUUUUUU ???RRRRRR ???FFFFFF DDDDDDDDD ???LLLLLL ???BBBBBB";
const CORNERS: &str = "U?U???U?U R?R???R?R F?F???F?F D?D???D?D L?L???L?L B?B???B?B";
const DR: &str = "uuuuuuuuu ????????? ???f?f??? uuuuuuuuu ????????? ???f?f???";
const ODD_COLOURS: &str = "U???????R ??F?????? ?U??????? ????????? ????????? ??????D??";

#[test]
fn lists_are_those_of_a_search_of_every_sequence() {
    let superflip = Superflip::new();
    let all = "U R F D L B";
    let requests: [(_, _, _, &[_], &[_]); 11] = [
        ("R U R' U'", "R U", "solved", &[model::SOLVED], &["--extra", "4", "--past-goal"]),
        ("M' U2 M U2", "M U", "solved", &[model::SOLVED], &["--extra", "4"]),
        ("r U R' U'", "R U r M", "f2l", &[F2L], &["--extra", "2", "--past-goal"]),
        ("R2 U D' R2", "R2 U D", "solved", &[model::SOLVED], &["--extra", "4"]),
        ("F R D", all, "cross", &[CROSS], &["--extra", "2"]),
        ("F R L'", all, "cross", &[CROSS, UP_CROSS], &["--extra", "2", "--side", "UD"]),
        ("R U2 R' U' R U' R'", "R U", "oll", &[OLL], &["--extra", "2"]),
        ("R U f", "R U f", "corners", &[CORNERS], &["--extra", "3"]),
        ("U R2 F R", all, "dr", &[DR], &["--extra", "3"]),
        ("R D x", "R U F y", "f2l", &[F2L], &["--extra", "0"]),
        ("R U", "R U F E", ODD_COLOURS, &[ODD_COLOURS], &["--extra", "1"]),
    ];
    for (scramble, moves, goal, masks, more) in requests {
        let ran =
            superflip.run(&[&["algs", scramble, "--moves", moves, "--goal", goal], more].concat());
        let lines = ran.stdout.lines().map(|line| line.split('#').next().unwrap());
        let listed = Vec::from_iter(lines.map(|line| Vec::from_iter(line.split_whitespace())));
        assert!(ran.status == 0 && listed.is_sorted_by_key(Vec::len), "{scramble}: {}", ran.stderr);

        let powers = |name: &str| match name.len() {
            1 => ["", "2", "'"].map(|suffix| format!("{name}{suffix}")).to_vec(),
            _ => vec![name.to_owned()],
        };
        let words = Vec::from_iter(moves.split(' ').flat_map(powers));
        let moves = words.iter().map(|word| (&word[..], permutation(word))).collect();
        let mut brute = Brute { moves, masks, path: Vec::new(), found: BTreeMap::new() };
        let start = model::by_centres(&model::apply(model::SOLVED, scramble)).into_bytes();
        for length in 0..=listed[0].len() + more[1].parse::<usize>().unwrap() {
            brute.search(start[..].try_into().unwrap(), length, false);
        }
        brute.found.retain(|_, &mut (_, goes_on)| !goes_on || more.contains(&"--past-goal"));
        let mut ours = Vec::from_iter(listed.iter().map(|words| (essence(words), words.len())));
        ours.sort();
        let plain =
            Vec::from_iter(brute.found.into_iter().map(|(essence, (length, _))| (essence, length)));
        assert!(ours == plain, "{scramble}: {} against {}", ours.len(), plain.len());
    }
}

#[test]
fn with_free_turns_the_list_is_that_of_every_start_and_end() {
    let scramble = "U R U2 R' U' R U' R' U2";
    let args = ["algs", scramble, "--moves", "R U", "--auf", "--extra", "2", "--json"];
    let lines = Superflip::new().run(&args).json();
    let words = |line: &serde_json::Value| {
        essence(&Vec::from_iter(line["moves"].as_str().unwrap().split(' ')))
    };
    let mut ours = Vec::from_iter(lines.iter().map(words));
    ours.sort();

    let turns = ["", "U", "U2", "U'"];
    let ends = turns.map(|turn| model::apply(model::SOLVED, turn));
    let moves = ["R", "R2", "R'", "U", "U2", "U'"].map(|word| (word, permutation(word))).to_vec();
    let masks = &ends.each_ref().map(String::as_str);
    let mut brute = Brute { moves, masks, path: Vec::new(), found: BTreeMap::new() };
    for turn in turns {
        let start = model::apply(model::SOLVED, &format!("{scramble} {turn}")).into_bytes();
        (1..=9).for_each(|length| brute.search(start[..].try_into().unwrap(), length, false));
    }
    let is_up = |run: &Stickers| turns.map(permutation).contains(run);
    brute.found.retain(|runs, _| !is_up(&runs[0]) && !is_up(&runs[runs.len() - 1]));
    assert_eq!(ours, Vec::from_iter(brute.found.into_keys()));
}

#[test]
fn free_turns_are_shown_apart_and_a_large_table_is_kept() {
    let superflip = Superflip::new();
    let t_perm = "U R U R' U' R' F R2 U' R' U' R U R' F' U";
    let args = ["algs", t_perm, "--moves", "R U F", "--auf", "--extra", "2", "--json"];
    let (first, again) = (superflip.run(&args), superflip.run(&args));
    let mut seen = std::collections::BTreeSet::new();
    for line in first.json() {
        let parts =
            ["before", "moves", "after"].map(|part| line[part].as_str().unwrap().to_owned());
        assert!(model::solves(t_perm, &parts.join(" ")) && seen.insert(parts[1].clone()));
        assert!(
            !parts[1].starts_with('U')
                && !parts[1].split(' ').next_back().unwrap().starts_with('U')
        );
    }
    assert!(seen.contains("R U R' U' R' F R2 U' R' U' R U R' F'"));
    assert!(first.stderr.contains("building") && !again.stderr.contains("building"));
    assert_eq!(again.json().len(), seen.len());

    let easiest = superflip.run(&[&args[..], &["--order", "ease", "--limit", "1"]].concat()).json();
    let least = first.json().iter().map(|line| line["effort"].as_u64().unwrap()).min();
    assert!(easiest.len() == 1 && easiest[0]["effort"].as_u64() == least);
    // Files in the wild hold these bytes. A change needs a new name, or a way to open them.
    let tables = superflip.run(&["tables", "list", "--json"]).json();
    let bytes = std::fs::read(tables[0]["path"].as_str().unwrap()).unwrap();
    assert_eq!(xxhash_rust::xxh3::xxh3_64(&bytes), 7428363788769527534);
    let verified = superflip.run(&["tables", "verify", "algs"]);
    assert!(verified.status == 0 && verified.stdout.contains("algs-"));
    superflip.run(&["tables", "remove", "algs"]);
    assert_eq!(superflip.run(&["tables", "list"]).stdout, "");
}

#[test]
fn a_file_gets_a_cross_on_each_side_and_bad_requests_are_named() {
    let superflip = Superflip::new();
    let args = ["algs", "--goal", "cross", "--side", "each", "--limit", "1", "--json"];
    let lines = superflip.feed(&args, format!("{RANDOM}\nR Q\n")).json();
    assert_eq!(
        String::from_iter(lines[..6].iter().map(|line| line["side"].as_str().unwrap())),
        "DUFBRL"
    );
    for (line, mask) in lines.iter().zip([CROSS, UP_CROSS]) {
        let moves = format!("{RANDOM} {}", line["solution"].as_str().unwrap());
        assert!(meets(&model::apply(model::SOLVED, &moves).as_bytes().try_into().unwrap(), mask));
    }
    assert_eq!(lines[6]["error"]["kind"], "syntax");

    let no_such_corner = "????????U D???????? ".to_owned() + &"?".repeat(36);
    for (option, value, status, kind) in [
        ("--moves", "R U", 1, "no-solution"),
        ("--moves", "R Q", 2, "syntax"),
        ("--moves", "", 2, "usage"),
        ("--goal", "crosss", 2, "usage"),
        ("--goal", &CROSS[1..], 2, "sticker-count"),
        ("--goal", &no_such_corner, 2, "impossible-piece"),
        ("--side", "top", 2, "usage"),
    ] {
        let ran = superflip.run(&["algs", RANDOM, "--json", option, value]);
        assert_eq!(ran.failure(), (status, kind.into()), "{value}");
    }
}
