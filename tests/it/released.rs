//! The two promises: what the release 8c9790f stored still opens, and what programs use of it is still there.
//! That release wrote everything in `tests/released/`, so none of it may ever be changed.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::run::Superflip;

/// Copies a folder of the release into the test's own.
fn copy_of(name: &str, superflip: &Superflip) -> PathBuf {
    let copy = superflip.0.path().join(name);
    fs::create_dir(&copy).unwrap();
    for file in Path::new("tests/released").join(name).read_dir().unwrap().map(Result::unwrap) {
        fs::copy(file.path(), copy.join(file.file_name())).unwrap();
    }
    copy
}

fn rows(table: &str) -> impl Iterator<Item = (Vec<&str>, Vec<&str>)> {
    table.lines().map(|row| row.split_once('\t').unwrap()).map(|(arguments, expected)| {
        (arguments.split_whitespace().collect(), expected.split(' ').collect())
    })
}

#[test]
fn its_table_opens() {
    let ran = Superflip::new().run(&[
        "tables",
        "verify",
        "squares",
        "--tables",
        "tests/released/tables",
        "--json",
    ]);
    assert!(ran.status == 0 && ran.json()[0]["status"] == "ok");
}

#[test]
fn its_census_is_read_whole_and_goes_on() {
    let superflip = Superflip::new();
    let folder = copy_of("census", &superflip);
    let written = || fs::metadata(folder.join("04-000.bucket")).unwrap().modified().unwrap();
    let before = written();
    let ran = superflip.run(&[
        "census",
        "corners",
        "--depth",
        "5",
        "--json",
        "--dir",
        folder.to_str().unwrap(),
    ]);
    let counts = Vec::from_iter(ran.json().iter().map(|line| line["count"].as_u64().unwrap()));
    assert_eq!((counts, written()), (vec![1, 18, 243, 2874, 28000, 205416], before));
}

#[test]
fn its_plan_and_ledger_make_its_certificate_again() {
    let superflip = Superflip::new();
    let folder = copy_of("proof", &superflip);
    fs::remove_file(folder.join("29.txt")).unwrap();
    // There is no room to plan or to solve anything anew.
    let ran = superflip.run(&[
        "prove",
        "run",
        "29",
        "--memory",
        "200MiB",
        "--dir",
        folder.to_str().unwrap(),
    ]);
    assert_eq!(ran.status, 0, "{}", ran.stderr);
    assert_eq!(
        fs::read_to_string(folder.join("29.txt")).unwrap(),
        include_str!("../released/proof/29.txt")
    );
}

#[test]
fn its_commands_have_all_their_flags_and_values() {
    let superflip = Superflip::new();
    for (command, expected) in rows(include_str!("../released/flags.tsv")) {
        let help = superflip.run(&[&command[..], &["--help"]].concat()).stdout;
        let words = Vec::from_iter(help.split(|c: char| !c.is_alphanumeric() && c != '-'));
        expected
            .iter()
            .for_each(|word| assert!(words.contains(word), "{command:?} has lost {word}"));
    }
}

#[test]
fn its_json_has_all_its_fields() {
    let superflip = Superflip::new();
    for (command, expected) in rows(include_str!("../released/fields.tsv")) {
        let command = Vec::from_iter(command.iter().map(|word| word.replace(',', " ")));
        let lines = superflip
            .run(&Vec::from_iter(command.iter().map(String::as_str).chain(["--json"])))
            .json();
        for (path, kind) in expected.iter().map(|field| field.split_once(':').unwrap()) {
            let is_it = |value: &Value| format!("{value:?}").to_lowercase().starts_with(kind);
            assert!(
                lines.iter().any(|line| line.pointer(path).is_some_and(is_it)),
                "{command:?} has lost {path}"
            );
        }
    }
}

#[test]
fn its_seeds_give_its_positions() {
    let superflip = Superflip::new();
    for (options, expected) in rows(include_str!("../released/positions.tsv")) {
        let ran = superflip
            .run(&[&["scramble", "--seed", "2026", "-n", "2", "--json"], &options[..]].concat());
        assert_eq!(
            Vec::from_iter(ran.json().iter().map(|line| line["facelets"].clone())),
            expected
        );
    }
}
