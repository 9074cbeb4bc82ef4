use std::fs;
use std::path::Path;
use std::time::Duration;

use rustc_hash::FxHashSet;
use serde_json::json;

use crate::model::{self, SOLVED};
use crate::run::{Ran, Superflip};

fn records(folder: &Path) -> Vec<String> {
    let ledger = fs::read_to_string(folder.join("ledger.txt")).unwrap_or_default();
    ledger.lines().skip(1).map(str::to_owned).collect()
}

#[test]
#[ignore = "takes three minutes"]
fn twenty_eight_is_proved_from_nothing_by_two_processes() {
    let superflip = Superflip::with_tables(&["two-phase", "coset"]);
    let dir = superflip.0.path().join("proof");
    let run = ["prove", "run", "28", "--dir", dir.to_str().unwrap(), "--json", "--quiet"];
    for process in [superflip.start(&run), superflip.start(&run)] {
        assert_eq!(Ran::of(process).json()[0]["cosets"], records(&dir).len());
    }
    assert_eq!(superflip.run(&["prove", "check", dir.join("28.txt").to_str().unwrap()]).status, 0);
}

#[test]
#[ignore = "takes a minute"]
fn the_jobs_for_twenty_are_taken_by_number() {
    let superflip = Superflip::with_tables(&["two-phase", "coset"]);
    let folder = superflip.0.path().join("proof");
    let prove = |args: &[&str]| {
        superflip.run(&[&["prove", "--json"], args, &["--dir", folder.to_str().unwrap()]].concat())
    };
    let before = prove(&["run", "20", "--jobs", "1000-1002", "--plan"]).json();
    assert_eq!(prove(&["run", "20", "--jobs", "1001"]).json()[0]["last"], 1001);
    assert!(records(&folder)[0].contains(&before[1]["job"].as_str().unwrap()[2..]));
    let after = prove(&["run", "20", "--jobs", "1000-1002", "--plan"]).json();
    assert_eq!(after, [before[0].clone(), before[2].clone()]);
    let cover = superflip.run(&["prove", "cover", "20", "--json"]).json().remove(0);
    assert!(
        cover["covered"] == true
            && prove(&["status"]).json()[0]["cosets_expected"] == cover["cosets"]
    );
    assert_eq!(prove(&["run", "20", "--jobs", "99999999"]).failure(), (2, "usage".into()));
}

/// The coset's record is a real one, so none need be solved.
#[test]
fn one_coset_proves_twenty_nine_but_only_with_inverses() {
    let superflip = Superflip::new();
    let (folder, coset) = (superflip.0.path(), "20 F' U' R' U F L' B L2 U'");
    let mut ledger = records(Path::new("proofs")).into_iter();
    let record = ledger.find(|record| record.starts_with(&format!("{coset} |"))).unwrap();
    fs::write(folder.join("ledger.txt"), format!("superflip ledger 1\n{record}\n")).unwrap();
    let ran = superflip.run(&["prove", "run", "29", "--dir", folder.to_str().unwrap(), "--json"]);
    assert!(
        ran.json()[0]["cosets"] == 1 && ran.stderr.contains("768096 survivors"),
        "{}",
        ran.stderr
    );
    let text = fs::read_to_string(folder.join("29.txt")).unwrap();
    assert_eq!(text, format!("superflip certificate 2\nclaim 29\nleftovers 2\n{coset}\n"));

    let check = |text: &str| {
        let path = folder.join("changed.txt");
        fs::write(&path, text).unwrap();
        let ran = superflip.run(&["prove", "check", path.to_str().unwrap(), "--json"]);
        (ran.status, ran.json().remove(0))
    };
    let (status, verdict) = check(&text);
    assert!(status == 0 && verdict["covered"] == true && verdict["leftovers"] == 2, "{verdict}");
    let (status, verdict) = check(&format!("superflip certificate 1\nclaim 29\n{coset}"));
    assert!(status == 1 && !is_within_reach(verdict["uncovered"].as_str().unwrap(), [coset]));

    // With one too few allowed, the checker names a leftover, which other cosets cover.
    let (status, verdict) = check(&text.replace("leftovers 2", "leftovers 1"));
    let position = verdict["uncovered"].as_str().unwrap();
    let solution = superflip.run(&["solve", position, "--json"]).json().remove(0);
    let inverse = model::apply(SOLVED, solution["solution"].as_str().unwrap());
    assert!(
        status == 1 && !is_within_reach(position, [coset]) && !is_within_reach(&inverse, [coset])
    );
    assert!(is_within_reach(position, include_str!("../released/proof/29.txt").lines().skip(2)));
}

#[test]
#[ignore = "takes a minute and a half"]
fn twenty_nine_is_finished_across_a_kill_and_needs_every_coset() {
    let superflip = Superflip::with_tables(&["two-phase", "coset"]);
    let folder = superflip.0.path().join("proof");
    let dir = folder.to_str().unwrap();
    let run = ["prove", "run", "29", "--dir", dir, "--json", "--quiet"];
    fs::create_dir(&folder).unwrap();
    fs::write(folder.join("29.plan"), include_str!("../released/proof/29.plan")).unwrap();
    let mut first = superflip.start(&run);
    while records(&folder).is_empty() {
        assert!(first.try_wait().unwrap().is_none(), "{}", Ran::of(first).stderr);
        std::thread::sleep(Duration::from_millis(20));
    }
    first.kill().and_then(|()| first.wait()).unwrap();
    let before = records(&folder);
    let torn = fs::read_to_string(folder.join("ledger.txt")).unwrap() + &before[0][..30];
    fs::write(folder.join("ledger.txt"), torn).unwrap();
    let status = superflip.run(&["prove", "status", "--dir", dir, "--json"]).json().remove(0);
    assert!(status["bound"] == 29 && status["proved"].as_u64() > Some(29), "{status}");

    let resumed = superflip.run(&run);
    assert_eq!(resumed.status, 0, "{}", resumed.stderr);
    let after = records(&folder);
    assert!(after.starts_with(&before) && after.len() > before.len());
    assert!(status["cosets_expected"] == after.len() && resumed.json()[0]["cosets"] == after.len());

    let text = fs::read_to_string(folder.join("29.txt")).unwrap();
    let check = |text: &str, recompute| {
        let path = folder.join("changed.txt");
        fs::write(&path, text).unwrap();
        let path = path.to_str().unwrap();
        let ran = superflip.run(&["prove", "check", path, "--json", "--recompute", recompute]);
        (ran.status, ran.json().remove(0))
    };
    let accepted = json!({
        "bound": 29, "cosets": after.len(), "covered": true,
        "sampled": 200, "recomputed": 1, "matched": 1, "trusted": after.len() - 1,
    });
    assert_eq!(check(&text, "1"), (0, accepted));

    let (rest, removed) = text.trim_end().rsplit_once('\n').unwrap();
    let (status, verdict) = check(rest, "0");
    assert!(status == 1 && verdict["covered"] == false);
    let position = verdict["uncovered"].as_str().unwrap();
    assert!(!is_within_reach(position, rest.lines().skip(2)));
    assert!(is_within_reach(position, [removed]));

    assert!(
        matches!(check(&text.replace("\n20 ", "\n21 "), "0"), (1, verdict) if verdict["uncovered"].is_string())
    );

    // Each record is given a wrong count, and a checksum to go with it.
    let forged = after.iter().map(|record| {
        let text = record.rsplit_once(" | ").unwrap().0.replace("counts=0,", "counts=1,");
        format!("{text} | {:08x}\n", xxhash_rust::xxh3::xxh3_64(text.as_bytes()) as u32)
    });
    fs::write(
        folder.join("ledger.txt"),
        "superflip ledger 1\n".to_owned() + &String::from_iter(forged),
    )
    .unwrap();
    assert!(matches!(check(&text, "1"), (1, verdict) if verdict["mismatch"].is_string()));

    crate::coset::bounds_are_proved_or_refuted(&superflip);
}

#[test]
fn a_false_bound_is_caught_by_a_position_that_needs_more() {
    let superflip = Superflip::new();
    let path = superflip.0.path().join("false.txt");
    // H itself needs 18 moves, and the first line is true.
    fs::write(&path, "superflip certificate 1\nclaim 21\n20 R U\n9\n").unwrap();
    let ran = superflip.run(&["prove", "check", path.to_str().unwrap(), "--json"]);
    let verdict = ran.json().remove(0);
    assert!(
        ran.status == 1 && verdict["covered"] == true && verdict["refuted"] == "9",
        "{verdict}"
    );
    let beyond = verdict["beyond"].as_str().unwrap();
    assert_eq!(pattern(beyond), pattern(SOLVED));
    assert_eq!(
        superflip.run(&["solve", beyond, "--max-length", "9", "--json"]).failure().1,
        "no-solution"
    );
}

#[test]
fn bad_claims_folders_and_certificates_are_refused() {
    let superflip = Superflip::new();
    let folder = superflip.0.path().join("proof");
    let dir = folder.to_str().unwrap();
    let failure = |args: &[&str]| superflip.run(&[&["prove", "--json"], args].concat()).failure();
    assert_eq!(failure(&["run", "19", "--dir", dir]), (2, "usage".into()));
    assert_eq!(failure(&["run", "24", "--dir", dir, "--jobs", "1-2"]), (2, "usage".into()));
    assert_eq!(superflip.run(&["prove", "run", "20", "--dir", dir, "--jobs", "2-1"]).status, 2);
    assert_eq!(superflip.run(&["prove", "cover", "21"]).status, 2);
    assert_eq!(failure(&["status", "--dir", dir]), (2, "usage".into()));
    assert_eq!(failure(&["check", dir]), (2, "io".into()));
    assert_eq!(failure(&["run", "25", "--dir", dir, "--memory", "1GiB"]), (1, "memory".into()));

    let (ledger, certificate) = (folder.join("ledger.txt"), folder.join("25.txt"));
    fs::write(&certificate, "superflip certificate 1\nclaim 25\n20 R Q").unwrap();
    assert_eq!(failure(&["check", certificate.to_str().unwrap()]), (2, "bad-proof".into()));
    fs::write(ledger, "superflip ledger 1\n20 R U\n").unwrap();
    assert_eq!(failure(&["run", "25", "--dir", dir]), (2, "bad-proof".into()));
}

#[test]
fn ledgers_merge_and_count_nothing_twice() {
    let superflip = Superflip::new();
    let (dir, ledger) = (superflip.0.path().to_str().unwrap(), "proofs/ledger.txt");
    let merged = superflip.run(&["prove", "merge", ledger, ledger, "--dir", dir, "--json"]).json();
    assert!(merged[0]["new"] == records(Path::new("proofs")).len() && merged[1]["new"] == 0);
    assert_eq!(records(superflip.0.path()), records(Path::new("proofs")));
}

/// What phase one sees of a cube: the stickers of U and D, and those of F and B on middle edges.
type Pattern = [u64; 2];

fn pattern(stickers: &str) -> Pattern {
    #[rustfmt::skip]
    const EDGES: [[usize; 2]; 12] = [
        [5, 10], [7, 19], [3, 37], [1, 46], [32, 16], [28, 25], [30, 43], [34, 52],
        [23, 12], [21, 41], [50, 39], [48, 14],
    ];
    let is = |at: usize, colours: &[u8; 2]| colours.contains(&stickers.as_bytes()[at]);
    let middle = EDGES.iter().filter(|edge| !edge.iter().any(|&at| is(at, b"UD"))).flatten();
    [
        (0..54).filter(|&at| is(at, b"UD")).map(|at| 1 << at).sum(),
        middle.filter(|&&at| is(at, b"FB")).map(|at| 1 << at).sum(),
    ]
}

/// The patterns within `radius` moves of some cubes, by a plain search on the sticker model.
fn ball(cubes: impl Iterator<Item = String>, radius: usize) -> FxHashSet<Pattern> {
    let labels = String::from_iter((0..54).map(|at| char::from(b'A' + at)));
    let turns = "URFDLB".chars().flat_map(|face| ["", "2", "'"].map(|by| format!("{face}{by}")));
    let sources = Vec::from_iter(turns.map(|turn| model::apply(&labels, &turn).into_bytes()));
    let mut frontier = Vec::from_iter(cubes.map(|cube| pattern(&cube)));
    let mut seen = FxHashSet::from_iter(frontier.clone());
    for _ in 0..radius {
        let moved = |bits: u64, sources: &[u8]| {
            sources.iter().rev().fold(0, |moved, from| moved << 1 | bits >> (from - b'A') & 1)
        };
        let children = |&[a, b]: &Pattern| sources.iter().map(move |s| [moved(a, s), moved(b, s)]);
        frontier = frontier.iter().flat_map(children).filter(|&child| seen.insert(child)).collect();
    }
    seen
}

/// Whether phase one can go in nine moves from an image of a line's coset to a coset of the position.
fn is_within_reach<'a>(position: &str, lines: impl IntoIterator<Item = &'a str>) -> bool {
    let mirrored = |turn: &str| {
        let (face, by) = turn.split_at(1);
        let face =
            [("R", "L"), ("L", "R")].iter().find(|pair| pair.0 == face).map_or(face, |p| p.1);
        format!("{face}{}", ["'", "2", ""][["", "2", "'"].iter().position(|&b| b == by).unwrap()])
    };
    let turned = |cube: &str, rotation: &str| model::by_centres(&model::apply(cube, rotation));
    let images = lines.into_iter().flat_map(|line| {
        let moves = line.strip_prefix("20 ").unwrap();
        let both = [moves.to_owned(), Vec::from_iter(moves.split(' ').map(mirrored)).join(" ")];
        both.into_iter().flat_map(|moves| {
            let rotations = ["y y'", "y", "y2", "y'", "x2", "x2 y", "x2 y2", "x2 y'"];
            rotations.map(|rotation| turned(&model::apply(SOLVED, &moves), rotation))
        })
    });
    let views = ["y y'", "x", "z"].into_iter().map(|rotation| turned(position, rotation));
    !ball(images, 4).is_disjoint(&ball(views, 5))
}
