use std::fs;
use std::path::Path;
use std::time::{Duration, Instant};

use serde_json::Value;

use crate::model;
use crate::run::{RANDOM, Ran, Superflip};

const CORNERS: [u64; 12] =
    [1, 18, 243, 2874, 28000, 205416, 1168516, 5402628, 20776176, 45391616, 15139616, 64736];

fn field(ran: &Ran, name: &str) -> Vec<Value> {
    ran.json().iter().filter_map(|line| line.get(name).cloned()).collect()
}

fn error(ran: &Ran) -> (i32, String) {
    (ran.status, field(ran, "error")[0]["kind"].as_str().unwrap().to_owned())
}

fn buckets(folder: &Path) -> usize {
    let files = folder.read_dir().into_iter().flatten();
    files.filter(|file| file.as_ref().unwrap().path().extension().unwrap() == "bucket").count()
}

#[test]
fn a_run_that_is_killed_again_and_again_resumes_to_the_same_counts() {
    let superflip = Superflip::new();
    let folder = superflip.0.path().join("census");
    let args = ["census", "corners", "--json", "--dir", folder.to_str().unwrap()];
    let mut kills = 0;
    for finished in [0, 3, 9, 12, 17, 25, 33, 41, 50] {
        let (mut child, start) = (superflip.start(&args), Instant::now());
        while buckets(&folder) < finished && child.try_wait().unwrap().is_none() {
            std::thread::sleep(Duration::from_millis(1));
        }
        // The clock's last digits choose the moment inside a job.
        std::thread::sleep(Duration::from_micros(start.elapsed().subsec_nanos() as u64 % 9973));
        child.kill().unwrap();
        kills += usize::from(!child.wait().unwrap().success());
    }
    assert!(kills >= 3);
    let runs = [superflip.start(&args), superflip.start(&args)];
    runs.map(Ran::of).iter().for_each(|ran| assert_eq!(field(ran, "count"), CORNERS));
}

#[test]
fn damage_and_a_full_disk_are_named_and_lose_no_finished_level() {
    let superflip = Superflip::new();
    let folder = superflip.0.path().join("census");
    let census = |space, more: &[&str]| {
        superflip
            .run(&[&["census", space, "--json", "--dir", folder.to_str().unwrap()], more].concat())
    };
    assert_eq!(field(&census("corners", &["--depth", "5"]), "count"), CORNERS[..=5]);

    let path = folder.join("05-000.bucket");
    let sound = fs::read(&path).unwrap();
    let flipped = |at: usize| [&sound[..at], &[sound[at] ^ 4], &sound[at + 1..]].concat();
    let other = fs::read(folder.join("04-000.bucket")).unwrap();
    let end = sound.len();
    for bytes in
        [flipped(1), flipped(end - 40), flipped(end - 10), sound[1..].into(), other, vec![]]
    {
        fs::write(&path, bytes).unwrap();
        let ran = census("corners", &["--depth", "6"]);
        assert_eq!(error(&ran), (1, "bad-census".into()));
        assert!(ran.stderr.contains("05-000.bucket") && field(&ran, "count")[..5] == CORNERS[..5]);
    }
    fs::remove_file(&path).unwrap();

    #[cfg(target_os = "linux")]
    {
        std::os::unix::fs::symlink("/dev/full", folder.join("06-000.partial")).unwrap();
        let ran = census("corners", &["--depth", "6"]);
        assert!(error(&ran) == (1, "io".into()) && ran.stderr.contains("No space left"));
        assert!(buckets(&folder) == 6 && fs::read(&path).unwrap() == sound);
    }
    let ran = census("corners", &["--disk", "200KB"]);
    assert!(
        error(&ran) == (1, "disk".into()) && ran.stderr.contains("level 7 needs"),
        "{}",
        ran.stderr
    );
    assert_eq!(field(&census("corners", &["--depth", "8"]), "count"), CORNERS[..=8]);

    assert_eq!(error(&census("phase1", &[])), (2, "usage".into()));
    assert_eq!(error(&census("corners", &["--metric", "qtm"])), (2, "usage".into()));
    assert_eq!(error(&census("corners", &["--memory", "20MiB"])), (1, "memory".into()));
    fs::remove_file(folder.join("census.txt")).unwrap();
    assert_eq!(error(&census("phase1", &[])), (1, "bad-census".into()));
    assert_eq!(field(&census("corners", &["--depth", "8"]), "count"), CORNERS[..=8]);
    fs::write(folder.join("census.txt"), "superflip census 2\n").unwrap();
    assert_eq!(error(&census("corners", &[])), (1, "bad-census".into()));
}

#[test]
fn a_tight_ceiling_spills_to_a_folder_that_is_cleared_away_with_any_left_by_a_kill() {
    let superflip = Superflip::new();
    let left = superflip.0.path().join("spill-killed");
    fs::create_dir(&left).and_then(|()| fs::write(left.join("spill.lock"), "")).unwrap();
    let ran =
        superflip.run(&["census", "corners", "--json", "--memory", "45MiB", "--threads", "8"]);
    assert_eq!(field(&ran, "count"), CORNERS);
    assert_eq!(superflip.0.path().read_dir().unwrap().count(), 0);
}

/// One test, since the table takes a while to build.
#[test]
fn the_square_subgroup_is_counted_bounded_and_solved_through() {
    let superflip = Superflip::new();
    let run = |args: &[&str]| superflip.run(&[args, &["--json"]].concat());
    let table_1 = [1, 1, 2, 5, 18, 62, 214, 693, 1871, 4093, 5394, 2774, 620, 4];
    assert_eq!(field(&run(&["census", "squares", "--all-moves", "--symmetry"]), "count"), table_1);
    // Any shortest solutions will do in a stored table, but the order of its classes must stay.
    let table = fs::read(superflip.0.path().join("squares.table")).unwrap();
    let lengths = Vec::from_iter(table[72..].iter().copied().step_by(16));
    assert_eq!(xxhash_rust::xxh3::xxh3_64(&lengths), 14820150529822129285);

    let bound = |more: &[&str]| run(&[&["square-bound", "--level", "2", "--bound"], more].concat());
    let (projected, plain) =
        (bound(&["13", "--symmetry"]), bound(&["13", "--symmetry", "--no-projection"]));
    let beyond = field(&projected, "beyond");
    assert!(projected.status == 1 && field(&projected, "left")[0] == 620 + 4);
    assert_eq!(beyond, field(&plain, "beyond"));
    let shortest = run(&["solve", "--optimal", beyond[0].as_str().unwrap()]);
    assert_eq!(field(&shortest, "length"), [14]);
    let proved = bound(&["14"]);
    assert!(proved.status == 0 && field(&proved, "bound") == [14]);
    let all = run(&["square-bound", "--level", "0", "--bound", "12"]);
    let by_distance = field(&run(&["census", "squares", "--all-moves"]), "count");
    assert_eq!(by_distance[13], field(&all, "beyond").len());

    let record = concat!(env!("CARGO_MANIFEST_DIR"), "/proofs/square-26");
    let checked = run(&["square-bound", "--check", record]);
    #[rustfmt::skip]
    let table_2: [u64; 17] = [
        1, 1, 3, 23, 241, 3002, 38336, 490879, 6298864, 80741117, 1028869318, 12787176355,
        140352357299, 781415318341, 421980213679, 330036864, 17,
    ];
    assert_eq!(field(&checked, "count"), table_2);
    assert!(checked.status == 0 && field(&checked, "bound") == [26]);
    assert!(field(&checked, "farthest").len() == 17 && field(&checked, "recomputed") == [0]);
    let (text, part) = (fs::read_to_string(record).unwrap(), superflip.0.path().join("part"));
    let rows = text.lines().filter(|line| !line.starts_with("level")).take(9);
    fs::write(&part, String::from_iter(rows.flat_map(|line| [line, "\n"]))).unwrap();
    let checked = run(&["square-bound", "--check", part.to_str().unwrap()]);
    assert_eq!((checked.status, field(&checked, "bound")), (1, vec![Value::Null]));
    assert_eq!(field(&checked, "within")[15], 27);
    assert_eq!(error(&run(&["census", "corners", "--record", record])), (2, "usage".into()));

    let folder = superflip.0.path().join("census");
    let folder = folder.to_str().unwrap();
    assert_eq!(error(&run(&["solve", "--census", folder, "R"])), (2, "usage".into()));
    assert_eq!(run(&["census", "square-cosets", "--depth", "6", "--dir", folder]).status, 0);
    let squares = "U2 R2 F2 D2 L2 F2 U2 B2 R2 D2 F2 L2 U2 R2 B2 D2 R2 F2 U2";
    let cubes = ["", "R", "R U' F D2 L B'"].map(|moves| format!("{squares} {moves}"));
    let input = format!("{}\n{RANDOM}", cubes.join("\n"));
    let ran = superflip.feed(&["solve", "--census", folder, "--json"], input);
    for ((cube, line), level) in cubes.iter().zip(ran.json()).zip([0, 1, 6]) {
        let moves = format!("{cube} {}", line["solution"].as_str().unwrap());
        assert_eq!(model::apply(model::SOLVED, &moves), model::SOLVED);
        assert!(line["length"].as_u64().unwrap() <= level + 13);
    }
    assert_eq!(error(&ran), (1, "out-of-reach".into()));
}
