use std::fs::OpenOptions;
use std::io::{Read, Seek, SeekFrom, Write};
use std::path::Path;

use crate::run::{Ran, Superflip};

pub fn flip_a_bit(path: &Path, at: u64) {
    let mut file = OpenOptions::new().read(true).write(true).open(path).unwrap();
    let mut byte = [0];
    file.seek(SeekFrom::Start(at)).and_then(|_| file.read_exact(&mut byte)).unwrap();
    file.seek(SeekFrom::Start(at)).and_then(|_| file.write_all(&[byte[0] ^ 4])).unwrap();
}

#[test]
fn two_processes_build_a_table_once() {
    let superflip = Superflip::new();
    let builders = [(); 2]
        .map(|()| superflip.start(&["tables", "build", "optimal", "--size", "120MiB"]))
        .map(Ran::of);
    assert!(builders.iter().all(|ran| ran.status == 0));
    assert_eq!(builders.iter().filter(|ran| ran.stderr.contains("note: building")).count(), 1);
}

#[test]
fn the_large_table_is_used_checked_and_removed() {
    let superflip = Superflip::with_tables(&["two-phase"]);

    let listed = &superflip.run(&["tables", "list", "--json"]).json()[0];
    assert!(listed["name"] == "two-phase" && listed["bytes"].as_u64().unwrap() < 3 << 29);
    assert_eq!(superflip.run(&["tables", "verify"]).status, 0);
    let used = |memory| {
        superflip.run(&["bench", "--json", "-n", "1", "--memory", memory]).json()[0]["table_bytes"]
            .as_u64()
            .unwrap()
    };
    assert!(used("2GiB") > 500 << 20 && used("100MiB") < 100 << 20);

    // The long endings are loaded if they are stored and fit, but a solve does not build them.
    superflip.run(&["tables", "remove", "coset"]);
    let alone = used("2GiB");
    assert_eq!(superflip.run(&["tables", "list", "--json"]).json().len(), 1);
    assert_eq!(superflip.run(&["tables", "build", "two-phase"]).status, 0);
    assert!(used("2GiB") > alone + (50 << 20) && used("810MiB") == alone);
    superflip.run(&["tables", "remove", "coset"]);

    flip_a_bit(Path::new(listed["path"].as_str().unwrap()), 123_456_789);
    let verified = superflip.run(&["tables", "verify", "two-phase"]);
    assert!(verified.status == 1 && verified.stdout.contains("is damaged"));

    assert!(superflip.run(&["tables", "remove", "two-phase"]).stdout.contains("removed"));
    assert_eq!(superflip.run(&["tables", "list"]).stdout, "");
}

#[test]
#[cfg(unix)]
fn ctrl_c_during_a_build_leaves_no_table() {
    let superflip = Superflip::new();
    let ran = crate::run::interrupt(superflip.start(&["tables", "build", "two-phase"]), "building");
    assert!(ran.status == 130 && ran.stderr.contains("stopped"));
    let files: Vec<_> =
        superflip.0.path().read_dir().unwrap().map(|file| file.unwrap().file_name()).collect();
    assert_eq!(files, ["two-phase.lock"]);
}

#[test]
fn a_build_that_cannot_fit_is_refused() {
    let superflip = Superflip::new();
    let ran = superflip.run(&["tables", "build", "two-phase", "--json", "--memory", "300MiB"]);
    assert_eq!(ran.failure(), (1, "memory".into()));
    assert!(ran.stderr.contains("needs 1.") && ran.stderr.contains("300 MiB"), "{}", ran.stderr);
    assert_eq!(superflip.run(&["tables", "build", "two-phase", "--size", "1MiB"]).status, 2);
}
