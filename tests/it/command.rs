use std::io::{BufRead, BufReader, Write};

use crate::model::{self, SOLVED};
use crate::run::{HARD, RANDOM, Ran, SUPERFLIP, Superflip};

#[test]
fn a_first_solve_prints_one_line_and_stores_nothing() {
    let superflip = Superflip::new();
    let ran = superflip.run(&["solve", RANDOM]);
    assert_eq!((ran.status, ran.stdout.lines().count()), (0, 1));
    assert!(ran.stdout.split(' ').count() <= 20 && model::solves(RANDOM, &ran.stdout));
    assert_eq!(superflip.0.path().read_dir().unwrap().count(), 0);
    assert_eq!(superflip.run(&["solve", "R", "U"]).stdout, "U' R'\n");
    assert_eq!(superflip.run(&["solve", ""]).stdout, "\n");
}

#[test]
fn a_batch_keeps_its_order_and_a_bad_line_costs_no_other() {
    let superflip = Superflip::new();
    let mut lines: Vec<_> = superflip
        .run(&["scramble", "-n", "300", "--seed", "1"])
        .stdout
        .lines()
        .map(String::from)
        .collect();
    lines[100] = "R Q".into();
    let file = superflip.0.path().join("cubes.txt");
    std::fs::write(&file, lines.join("\n")).unwrap();
    let ran = superflip.run(&["solve", "--threads", "4", "--file", file.to_str().unwrap()]);
    assert_eq!((ran.status, ran.stdout.lines().count()), (2, 300));
    for (at, (scramble, answer)) in lines.iter().zip(ran.stdout.lines()).enumerate() {
        assert!(if at == 100 {
            answer.starts_with("error: line 101: ")
        } else {
            model::solves(scramble, answer)
        });
    }
}

#[test]
fn under_a_loose_bound_the_large_table_changes_no_line_of_a_file_or_of_an_open_pipe() {
    let (plain, superflip) = (Superflip::new(), Superflip::with_tables(&["two-phase"]));
    let scrambles = superflip.run(&["scramble", "-n", "600", "--seed", "2"]).stdout;
    let mut lines = Vec::from_iter(scrambles.lines());
    (lines[3], lines[255], lines[256], lines[599]) = ("R U F", "R Q", SUPERFLIP, "R Q");
    let file = plain.0.path().join("cubes.txt");
    std::fs::write(&file, lines.join("\n")).unwrap();
    for target in ["", "R2 L2 U2 D2 F2 B2"] {
        let solve = ["solve", "--max-length", "23", "--to", target, "--file"];
        let [expected, ran] = [&plain, &superflip]
            .map(|it| it.run(&[&solve[..], &[file.to_str().unwrap()]].concat()));
        assert_eq!((ran.status, ran.stdout.lines().count()), (2, 600));
        assert!(ran.stdout == expected.stdout);

        let mut child = superflip.start(&[&solve[..], &["-"]].concat());
        let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
        let mut expected = expected.stdout.lines();
        for burst in [&lines[..1], &lines[1..300], &lines[300..302], &lines[302..]] {
            writeln!(child.stdin.as_mut().unwrap(), "{}", burst.join("\n")).unwrap();
            for expected in expected.by_ref().take(burst.len()) {
                assert_eq!(answers.next().unwrap().unwrap(), expected);
            }
        }
        assert_eq!(Ran::of(child).status, 2);
    }
}

#[test]
fn json_has_the_promised_fields() {
    let answers =
        Superflip::new().feed(&["solve", "--json", "--file", "-"], "# two\nR U\nQ\n").json();
    let expected = serde_json::json!({"line": 2, "input": "R U", "solution": "U' R'", "length": 2, "optimal": true});
    expected
        .as_object()
        .unwrap()
        .iter()
        .for_each(|(name, value)| assert_eq!(&answers[0][name], value));
    assert!(answers[0]["nodes"].is_u64() && answers[0]["seconds"].is_f64());
    assert!(
        answers[1]["line"] == 3
            && answers[1]["input"] == "Q"
            && answers[1]["error"]["kind"] == "syntax"
    );
}

#[test]
fn a_robot_gets_each_answer_while_its_pipe_is_open() {
    let superflip = Superflip::new();
    let mut child = superflip.start(&["solve", "--file", "-"]);
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (cube, answer) in [("R\n", "R'"), ("F2 U\r", "U' F2"), ("\nL\r\n", "L'")] {
        child.stdin.as_mut().unwrap().write_all(cube.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    assert_eq!(Ran::of(child).status, 0);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let superflip = Superflip::new();
    let mut child = superflip.start(&["scramble", "--count", "1000"]);
    drop(child.stdout.take());
    let ran = Ran::of(child);
    assert!(ran.status == 0 && !ran.stderr.contains("error") && !ran.stderr.contains("panic"));
}

#[test]
fn no_solution_and_timeout_are_different_failures() {
    let superflip = Superflip::new();
    let none = superflip.run(&["solve", "--json", "--max-length", "12", RANDOM]);
    assert_eq!(none.failure(), (1, "no-solution".into()));
    let late = superflip.run(&["solve", "--json", "--max-length", "19", "--time", "20ms", HARD]);
    assert_eq!(late.failure(), (1, "timeout".into()));
}

#[test]
fn time_always_gives_an_answer_and_ends_early_on_a_proof() {
    let superflip = Superflip::new();
    assert!(model::solves(RANDOM, &superflip.run(&["solve", "--time", "0s", RANDOM]).stdout));
    let answer = &superflip
        .run(&["solve", "--json", "--time", "5s", "R U R' U' R' F R2 U' R' U' R U R' F'"])
        .json()[0];
    assert!(answer["length"] == 11 && answer["optimal"] == true, "{answer}");
}

#[test]
fn to_reaches_a_pattern() {
    let ran = Superflip::new().run(&["solve", RANDOM, "--to", SUPERFLIP]);
    assert_eq!(model::apply(&model::apply(SOLVED, RANDOM), &ran.stdout), SUPERFLIP);
}

#[test]
fn the_hardest_cubes_end_by_default_and_say_if_they_pass_twenty() {
    let superflip = Superflip::new();
    for cube in [SUPERFLIP, &model::apply(SOLVED, HARD)] {
        let ran = superflip.run(&["solve", "--threads", "1", cube]);
        assert_eq!(model::apply(cube, &ran.stdout), SOLVED);
        assert_eq!(ran.stdout.split(' ').count() > 20, ran.stderr.contains("--max-length 20"));
    }
}

#[test]
#[cfg(unix)]
fn ctrl_c_keeps_the_finished_work() {
    let superflip = Superflip::new();
    let mut child =
        superflip.start(&["solve", "--max-length", "19", "--threads", "2", "--memory", "200MiB"]);
    write!(child.stdin.take().unwrap(), "R\n{HARD}\nU\n").unwrap();
    let ran = crate::run::interrupt(child, "depth");
    assert_eq!((ran.status, &*ran.stdout), (130, "R'\nerror: line 2: stopped on request\nU'\n"));
}

#[test]
fn bad_usage_names_its_cause() {
    let superflip = Superflip::new();
    for (args, words) in [
        (&["solve", "--file", "missing.txt"][..], "cannot read missing.txt"),
        (&["solve", "--file", "."], "cannot read ."),
        (&["solve", "R", "--time", "50"], "50s for seconds, or 50ms"),
        (&["solve", "R", "--memory", "lots"], "such as 2.5GiB"),
        (&["solve", "R", "--threads", "0"], "--threads"),
        (&["solve", "R", "--to", "Q"], "--to: 'Q' is not a move"),
        (&["show", "R Q"], "'Q' is not a move"),
    ] {
        let ran = superflip.run(args);
        assert!(ran.status == 2 && ran.stdout.is_empty() && ran.stderr.contains(words), "{args:?}");
    }
    let unknown =
        Ran::of(superflip.command(&["solve", "R"]).env("SUPERFLIP_SIMD", "mmx").spawn().unwrap());
    assert!(unknown.status == 2 && unknown.stderr.contains("portable"));
    assert_eq!(
        superflip.run(&["solve", "R", "--json", "--memory", "1MiB"]).failure(),
        (1, "memory".into())
    );
}

#[test]
fn notes_go_to_standard_error_unless_quiet() {
    let superflip = Superflip::new();
    assert!(superflip.run(&["solve", "r u"]).stderr.contains("lower case"));
    assert_eq!(superflip.run(&["solve", "r u", "--quiet"]).stderr, "");
}

#[test]
fn show_has_five_forms() {
    let superflip = Superflip::new();
    let show = |form| superflip.run(&["show", "R U", "--as", form]).stdout;
    assert_eq!(show("facelets").trim_end(), model::apply(SOLVED, "R U"));
    assert_eq!(
        show("reid"),
        "FR UB UL UF DF BR DB DL DR FL UR BL FRU UBL ULF FDR BRD DFL DLB BUR\n"
    );
    assert_eq!(show("net").lines().nth(3).unwrap().replace(' ', ""), "FFDRRRUBBLLL");
    assert_eq!(show("svg").matches("<rect").count(), 54);
    assert!(show("link").ends_with("?setup-alg=R+U&alg=U%27+R%27\n"));
    let coloured = superflip
        .command(&["show", "R"])
        .env_remove("NO_COLOR")
        .env("CLICOLOR_FORCE", "1")
        .output();
    assert!(coloured.unwrap().stdout.contains(&0x1b));
}

#[test]
fn the_bench_gets_a_named_table_before_its_clock_starts() {
    // A solved cube needs no table, so only the preparation can have built it.
    let bench = ["bench", "--optimal", "--table-size", "120MiB", "--file", "-"];
    let ran = Superflip::new().feed(&bench, "R R'\n");
    assert!(ran.status == 0 && ran.stderr.contains("note: building"), "{}", ran.stderr);
}

#[test]
fn the_bench_has_one_node_count_on_any_number_of_threads() {
    let superflip = Superflip::new();
    let nodes = |threads| {
        superflip.run(&["bench", "--json", "-n", "1500", "--threads", threads]).json()[0]["nodes"]
            .as_u64()
            .unwrap()
    };
    assert_eq!(nodes("1"), nodes("3"));
}

#[test]
fn completions_know_the_options() {
    assert!(Superflip::new().run(&["completions", "bash"]).stdout.contains("--max-length"));
}

#[test]
fn with_preload_the_first_cube_has_the_tables_of_the_last() {
    let superflip = Superflip::new();
    let cube = superflip.run(&["scramble", "--seed", "1"]).stdout;
    let nodes = |flags: &[&str]| {
        let flags = [&["solve", "--json", "--threads", "1", "--memory", "256MiB"], flags].concat();
        let lines = superflip.feed(&flags, cube.repeat(3)).json();
        [0, 2].map(|line| lines[line]["nodes"].as_u64().unwrap())
    };
    let ([first, last], [growing, _]) = (nodes(&["--preload"]), nodes(&[]));
    assert!(first == last && growing > 2 * first, "{first}, {last}, {growing}");
    assert_eq!(superflip.run(&["solve", "R", "--optimal", "--preload"]).status, 2);
    assert_eq!(
        superflip.run(&["solve", "R", "--optimal", "--preload", "--table-size", "14MiB"]).stdout,
        "R'\n"
    );
}

#[test]
fn an_answer_from_a_file_does_not_wait_for_the_next() {
    let superflip = Superflip::new();
    let path = superflip.0.path().join("cubes.txt");
    // The second would take the two-phase solver hours to refute.
    std::fs::write(&path, format!("R U\n{HARD}\n")).unwrap();
    let args = ["solve", "--max-length", "19", "--threads", "1", "--file", path.to_str().unwrap()];
    let (mut child, mut first) = (superflip.start(&args), String::new());
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut first).unwrap();
    assert_eq!((first.as_str(), child.try_wait().unwrap()), ("U' R'\n", None));
    child.kill().and_then(|()| child.wait()).unwrap();
}
