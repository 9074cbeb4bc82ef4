//! Formulas for outside solvers, and `solve --method sat`.

use std::fs;
use std::process::Command;

use crate::run::{Ran, Superflip};

const CUBE: &str = "R U' F2 L D";

fn encode(superflip: &Superflip, cube: &str, args: &[&str]) -> String {
    let ran = superflip.run(&[&["sat", "encode", cube], args].concat());
    assert_eq!(ran.status, 0, "{}", ran.stderr);
    ran.stdout
}

fn decode(superflip: &Superflip, formula: &str, answer: &str) -> Ran {
    let path = superflip.0.path().join("formula.cnf");
    fs::write(&path, formula).unwrap();
    superflip.feed(&["sat", "decode", path.to_str().unwrap(), "-", "--json"], answer)
}

/// What the `cadical` command answers, if it is installed.
fn cadical(superflip: &Superflip, formula: &str) -> Option<String> {
    let path = superflip.0.path().join("outside.cnf");
    fs::write(&path, formula).unwrap();
    let Ok(output) = Command::new("cadical").arg(&path).output() else {
        // The test harness captures `eprintln`, but not this.
        let _ = std::io::Write::write_all(&mut std::io::stderr(), b"SKIPPED: no cadical command\n");
        return None;
    };
    Some(String::from_utf8(output.stdout).unwrap())
}

#[test]
fn a_formula_goes_through_an_outside_solver_and_back() {
    let superflip = Superflip::new();
    for encoding in ["pieces", "paper"] {
        let formula =
            |args: &[&str]| encode(&superflip, CUBE, &[&["--encoding", encoding], args].concat());
        let good = formula(&["--length", "5"]);
        let Some(answer) = cadical(&superflip, &good) else { return };
        let lines = answer.lines().filter_map(|line| line.strip_prefix("v "));
        let minisat = format!("SAT\r\n{}\r\n", Vec::from_iter(lines).join(" "));
        for answer in [&answer, &minisat] {
            let line = &decode(&superflip, &good, answer).json()[0];
            assert_eq!(
                (&line["solution"], &line["optimal"]),
                (&"D' L' F2 U R'".into(), &false.into())
            );
        }

        let refusal = |formula: &str, answer: &str, words: &str| {
            let ran = decode(&superflip, formula, answer);
            assert!(ran.stderr.contains(words), "{}", ran.stderr);
            ran.failure()
        };
        let (bad_model, bad_formula) = ((2, "bad-model".into()), (2, "bad-formula".into()));
        let other = encode(&superflip, "R U' F2 L B", &["--encoding", encoding, "--length", "5"]);
        let short = formula(&["--length", "4"]);
        assert_eq!(refusal(&good, &minisat[..minisat.len() / 2], "cut off"), bad_model);
        assert_eq!(refusal(&other, &answer, "another formula"), bad_model);
        assert_eq!(refusal(&short, &answer, "another formula"), bad_model);
        let cut = good.split_inclusive('\n').take(500).collect::<String>();
        assert_eq!(refusal(&cut, &answer, "cut off"), bad_formula);
        assert_eq!(refusal(&good.replace(" R'=", " B'="), &answer, "do not solve"), bad_formula);

        let refuted = cadical(&superflip, &short).unwrap();
        assert_eq!(refusal(&short, &refuted, "unsatisfiable"), (1, "no-solution".into()));
        let narrow = formula(&["--length", "6", "--phase1", "2"]);
        let refuted = cadical(&superflip, &narrow).unwrap();
        assert_eq!(refusal(&narrow, &refuted, "may be others"), (1, "out-of-reach".into()));
    }
}

#[test]
fn bad_files_and_options_are_refused() {
    let superflip = Superflip::new();
    let formula = encode(&superflip, "R", &["--length", "1"]);
    let narrow = encode(&superflip, "R U F", &["--length", "3", "--phase1", "1"]);
    for (formula, answer, status, kind) in [
        (&formula[..], "", 2, "bad-model"),
        (&formula, "hello", 2, "bad-model"),
        (&formula, "s SATISFIABLE\n", 2, "bad-model"),
        (&formula, "SAT\n1 -1 0", 2, "bad-model"),
        (&formula, "SAT\n-2147483648 0", 2, "bad-model"),
        (&formula, "UNSAT\n", 1, "no-solution"),
        (&formula, "SAT\n1 0\nUNSAT\n", 2, "bad-model"),
        (&narrow, "UNSAT\n", 1, "out-of-reach"),
        (&narrow.replace("c phase1 1\n", ""), "UNSAT\n", 2, "bad-formula"),
        (&formula, "s UNKNOWN\n", 1, "timeout"),
        ("p cnf 1 1\n1 0\n", "SAT\n1 0", 2, "bad-formula"),
        (&formula.replace("sat 1", "sat 2"), "UNSAT", 2, "bad-formula"),
    ] {
        assert_eq!(
            decode(&superflip, formula, answer).failure(),
            (status, kind.into()),
            "{answer}"
        );
    }
    for (args, kind) in [
        ("sat encode R --length 101", "too-large"),
        ("sat encode R --length 3 --phase1 4", "usage"),
        ("sat encode R --length 3 --without faces", "usage"),
        ("sat encode R --length 3 --without relay", "usage"),
        ("solve R --encoding paper", "usage"),
        ("solve R --method sat --all", "usage"),
        ("solve R --method sat --optimal --phase1 1", "usage"),
    ] {
        let args = Vec::from_iter(args.split(' ').chain(["--json"]));
        assert_eq!(superflip.run(&args).failure(), (2, kind.into()), "{args:?}");
    }
}

#[cfg(all(unix, feature = "sat"))]
#[test]
fn ctrl_c_stops_a_search_that_shows_progress() {
    let superflip = Superflip::new();
    let args = ["solve", "--method", "sat", "--optimal", "--threads", "1", crate::run::HARD];
    assert_eq!(crate::run::interrupt(superflip.start(&args), "depth").status, 130);
}
