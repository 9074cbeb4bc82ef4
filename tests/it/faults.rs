//! Promises that must hold when something goes wrong around the command.

use std::fs;

use crate::run::{RANDOM, Superflip};

#[test]
fn a_failure_survives_a_closed_pipe() {
    let superflip = Superflip::new();
    let certificate = superflip.0.path().join("empty.txt");
    fs::write(&certificate, "superflip certificate 1\nclaim 20\n").unwrap();
    fs::write(superflip.0.path().join("korf.table"), "damaged").unwrap();
    for (args, status) in [
        (&["prove", "check", certificate.to_str().unwrap()][..], 1),
        (&["tables", "verify"], 1),
        (&["solve", "R U", "--max-length", "1"], 1),
        (&["algs", "Q"], 2),
        (&["show", "Q", "--json"], 2),
        (&["solve", "R U"], 0),
    ] {
        let (_, unread) = std::io::pipe().unwrap();
        assert_eq!(
            superflip.command(args).stdout(unread).output().unwrap().status.code(),
            Some(status),
            "{args:?}"
        );
    }
}

#[test]
fn a_file_is_replaced_only_by_a_whole_one() {
    let superflip = Superflip::new();
    let file = superflip.0.path().join("mine.txt");
    let path = file.to_str().unwrap();
    fs::write(&file, "R U\n").unwrap();
    for args in [
        &["R Q"][..],
        &["R U", "--memory", "100MiB"],
        &["--file", path],
        &["R", "--farthest", path],
    ] {
        assert_ne!(superflip.run(&[&["coset", "--leftovers", path], args].concat()).status, 0);
        assert_eq!(fs::read_to_string(&file).unwrap(), "R U\n", "{args:?}");
    }
    assert_eq!(superflip.run(&["last-layer", "cases", "pll", "--html", path]).status, 0);
    assert!(fs::read_to_string(&file).unwrap().contains("<svg"));
    assert_eq!(superflip.0.path().read_dir().unwrap().count(), 1);
}

#[test]
fn escapes_in_users_text_never_reach_the_terminal() {
    const TEXT: &str = "R # \u{1b}]0;title\u{7}\u{9b}2J\u{202e}";
    let superflip = Superflip::new();
    let json = superflip.feed(&["solve", "--json"], TEXT);
    assert_eq!(json.json()[0]["input"], TEXT);
    for ran in [
        json,
        superflip.feed(&["algs"], TEXT),
        superflip.feed(&["coset", "--file", "-", "--depth", "1", "--search-depth", "0"], TEXT),
        superflip.run(&["solve", "--file", TEXT]),
        superflip.run(&["solve", "--metric", TEXT]),
        superflip.run(&["tables", "list", "--tables", TEXT]),
    ] {
        let printed = ran.stdout + &ran.stderr;
        assert!(
            printed.contains("R # ")
                && !printed.contains(['\u{1b}', '\u{7}', '\u{9b}', '\u{202e}']),
            "{printed:?}"
        );
    }
}

#[test]
#[cfg(unix)]
fn every_reader_stops_in_an_endless_line() {
    let superflip = Superflip::new();
    let (folder, formula) =
        (superflip.0.path().to_str().unwrap(), superflip.0.path().join("cube.cnf"));
    fs::write(&formula, superflip.run(&["sat", "encode", "R", "--length", "1"]).stdout).unwrap();
    for name in ["census.txt", "25.plan"] {
        std::os::unix::fs::symlink("/dev/zero", superflip.0.path().join(name)).unwrap();
    }
    for args in [
        &["sat", "decode", "/dev/zero", "/dev/null"][..],
        &["sat", "decode", formula.to_str().unwrap(), "/dev/zero"],
        &["prove", "check", "/dev/zero"],
        &["prove", "merge", "/dev/zero", "--dir", folder],
        &["prove", "status", "--dir", folder],
        &["census", "corners", "--dir", folder],
    ] {
        assert_eq!(
            superflip.run(&[args, &["--json"]].concat()).failure(),
            (2, "too-large".into()),
            "{args:?}"
        );
    }
    let timed_out =
        superflip.feed(&["sat", "decode", formula.to_str().unwrap(), "-", "--json"], "c UNKNOWN\n");
    assert_eq!(timed_out.failure(), (1, "timeout".into()));
}

#[test]
fn work_that_would_pass_the_ceiling_is_refused() {
    let superflip = Superflip::new();
    let long = superflip.0.path().join("long.txt");
    fs::write(&long, "superflip certificate 1\nclaim 20\n".to_owned() + &"20\n".repeat(500_000))
        .unwrap();
    for args in [
        &["coset", "", "--depth", "7", "--reference"][..],
        &["sat", "encode", RANDOM, "--length", "100"],
        &["prove", "check", long.to_str().unwrap()],
    ] {
        assert_eq!(
            superflip.run(&[args, &["--json", "--memory", "20MiB"]].concat()).failure(),
            (1, "memory".into()),
            "{args:?}"
        );
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_limit_on_the_address_space_gives_a_memory_error() {
    let superflip = Superflip::new();
    for command in
        ["solve --method sat R", "coset R --depth 3 --reference", "tables build two-phase"]
    {
        let script =
            format!("ulimit -v 200000; exec \"$0\" {command} --json --threads 2 --tables \"$1\"");
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_superflip")]).arg(superflip.0.path());
        let ran = crate::run::Ran::of(shell.stdout(std::process::Stdio::piped()).spawn().unwrap());
        assert_eq!(ran.failure(), (1, "memory".into()), "{command}");
    }
}
