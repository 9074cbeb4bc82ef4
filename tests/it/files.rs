//! Files as timers, spreadsheets and programs save them.

use std::io::{BufRead, BufReader, Write};

use superflip::{Control, Cube, Cubes, ErrorKind, Picture, ReadOptions, Scrambler};

use crate::model::{self, SOLVED};
use crate::run::{HARD, RANDOM, Superflip};

/// The place and the cube, or the kind of the error, of each item. An error of the whole file is at "end".
type Items = Vec<(String, Result<Cube, ErrorKind>)>;

fn read_with(file: impl AsRef<[u8]>, options: &ReadOptions) -> Items {
    let item = |line: superflip::Result<superflip::Line>| match line {
        Ok(line) => {
            (line.place(), line.read().map(|reading| reading.cube).map_err(|error| error.kind()))
        }
        Err(error) => ("end".to_owned(), Err(error.kind())),
    };
    Cubes::new(file.as_ref(), options, &Control::new()).map(item).collect()
}

fn read(file: impl AsRef<[u8]>) -> Items {
    read_with(file, &ReadOptions::default())
}

fn at(place: &str, cube: &str) -> (String, Result<Cube, ErrorKind>) {
    (place.to_owned(), Ok(cube.parse().unwrap()))
}

#[test]
fn every_sample_file_gives_its_cubes_however_it_is_saved() {
    let superflip = Superflip::new();
    let rows = Vec::from_iter(include_str!("../files/expected.tsv").lines().skip(1));
    assert_eq!(rows.len(), 30);
    for row in rows {
        let [name, option, _, cubes] = Vec::from_iter(row.split('\t'))[..] else { panic!("{row}") };
        let stickers = |cube: &str| match cube.contains(' ') {
            true => model::by_centres(&model::apply(SOLVED, &cube.replace("Rw", "r"))),
            false => cube.to_owned(),
        };
        let expected = Vec::from_iter(cubes.split_terminator(" | ").map(stickers));
        let path = format!("tests/files/{name}");
        let args = ["show", "--as", "facelets", "--file", &path, option];
        let ran = superflip.run(&args[..5 + usize::from(!option.is_empty())]);
        assert_eq!(
            (ran.status, Vec::from_iter(ran.stdout.lines().map(str::to_owned))),
            (0, expected.clone()),
            "{name}"
        );
        assert!(!expected.is_empty() || ran.stderr.contains("no cubes"));

        let (text, mut options) =
            (std::fs::read_to_string(path).unwrap().replace("\r\n", "\n"), ReadOptions::default());
        options.whole = option == "--whole";
        let windows =
            format!("\u{feff}{}", text.trim_start_matches('\u{feff}').replace('\n', "\r\n"));
        let utf16 = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for saved in
            [windows.into_bytes(), utf16, text.replace('\n', "\r").into(), text.trim_end().into()]
        {
            let cubes = read_with(saved, &options)
                .into_iter()
                .map(|(_, cube)| cube.unwrap().picture(Picture::Facelets));
            assert_eq!(Vec::from_iter(cubes), expected, "{name}");
        }
    }
}

#[test]
fn a_table_may_have_any_separator_a_title_headings_and_quotes() {
    for separator in [",", ";", "\t", "|"] {
        for (top, lines) in
            [("", 0), ("No.~Note~Scramble\n", 1), ("My solves\n\nNo.~Note~Moves\n", 3)]
        {
            let file = format!(
                "{top}1~\"two\nlines, \"\"quoted\"\"\"~{HARD}\n2~~R Q U F D L\n3~ok~\"{RANDOM}\"\n"
            );
            let place = |line: usize| format!("line {}", lines + line);
            let expected =
                [at(&place(1), HARD), (place(3), Err(ErrorKind::Syntax)), at(&place(4), RANDOM)];
            assert_eq!(read(file.replace('~', separator)), expected, "{separator:?} {top:?}");
        }
    }
}

#[test]
fn no_row_is_lost_to_what_is_around_it() {
    for file in [
        format!(
            "No.\tTime\tScramble\tDate\n1\t17.03\t{HARD}\t2024-05-03\n2\t9.12\t{RANDOM}\t2024-05-04\n"
        ),
        format!("#,Time,Scramble\n1,17.03,{HARD}\n2,9.12,{RANDOM}\n"),
        format!("\n#N/A;{HARD}\n#REF!;{RANDOM}\n"),
        format!("```json\n{{\"scramble\": \"{HARD}\"}}\n{{\"scramble\": \"{RANDOM}\"}}\n```\n"),
    ] {
        assert_eq!(read(&file), [at("line 2", HARD), at("line 3", RANDOM)], "{file}");
    }
    let lines =
        format!("{{\"time\": NaN, \"scramble\": \"{HARD}\"}}\n{{\"scramble\": \"{RANDOM}\"}}\n");
    assert_eq!(read(lines), [("line 1".to_owned(), Err(ErrorKind::Syntax)), at("line 2", RANDOM)]);
    let with_a_comma_too_many = format!("[{{\"a\": \"{HARD}\"}}, {{\"a\": \"{RANDOM}\"}},]");
    assert_eq!(read(with_a_comma_too_many), [("line 1".to_owned(), Err(ErrorKind::Syntax))]);
}

#[test]
fn two_columns_of_cubes_need_the_option() {
    let superflip = Superflip::new();
    for file in
        [format!("a;b\n{HARD};{RANDOM}\n"), format!("{{\"a\": \"{HARD}\", \"b\": \"{RANDOM}\"}}\n")]
    {
        let ran = superflip.feed(&["solve"], &file);
        assert!(
            ran.status == 2 && ran.stdout.is_empty() && ran.stderr.contains("--column"),
            "{}",
            ran.stderr
        );
        let ran = superflip.feed(&["solve", "--column", "b"], &file);
        assert!(model::solves(RANDOM, &ran.stdout) && ran.stderr.contains("\"b\""));
        assert!(superflip.feed(&["solve", "--column", "c"], &file).stderr.contains("is not there"));
    }
}

#[test]
fn scrambles_for_other_puzzles_are_named_and_not_solved() {
    let other = |place: &str| (place.to_owned(), Err(ErrorKind::OtherPuzzle));
    let table = format!("Puzzle,Time,Scramble\n222,3.1,R U F2 R' U\n333,9.9,{HARD}\n");
    assert_eq!(read(table), [other("line 2"), at("line 3", HARD)]);
    let sessions = r#"{"1":{"opt":{"scrType":"222so"}},"2":{"opt":{}}}"#;
    let backup = serde_json::json!({
        "session1": [[[0, 3100], "R U F2 R' U", "", 1]],
        "session2": [[[0, 9900], HARD, "", 2]],
        "properties": {"sessionData": sessions},
    });
    assert_eq!(read(backup.to_string()), [other("record 1"), at("record 2", HARD)]);
}

#[test]
fn whatever_is_printed_as_a_cube_reads_back() {
    let superflip = Superflip::new();
    let mut printed = vec![superflip.feed(&["solve", "--json"], RANDOM).stdout];
    for form in ["net", "facelets", "reid", "link"] {
        printed.push(superflip.run(&["show", "--as", form, RANDOM]).stdout);
        printed.push(superflip.run(&["show", "--as", form, RANDOM, "--json"]).stdout);
    }
    printed.push(RANDOM.parse::<Cube>().unwrap().picture(Picture::ColouredNet));
    for text in printed {
        let ran = superflip.feed(&["solve"], &text);
        assert!(ran.stdout.lines().count() == 1 && model::solves(RANDOM, &ran.stdout), "{text}");
    }
    let scrambles = superflip.run(&["scramble", "--seed", "1", "-n", "3", "--json"]).stdout;
    let cubes = read(scrambles).into_iter().map(|(_, cube)| cube.unwrap());
    assert!(cubes.eq((0..3).map(|number| Scrambler::new(1).position(number))));
}

#[test]
fn nets_and_lines_may_be_mixed_and_a_net_cut_short_is_one_error() {
    let net = HARD.parse::<Cube>().unwrap().picture(Picture::Net);
    let net = net.trim_end();
    let expected =
        [at("line 1", "R U"), at("line 2", HARD), at("line 11", HARD), at("line 21", "F")];
    assert_eq!(read(format!("R U\n{net}\n{net}\n\nF\n")), expected);
    let cut = Vec::from_iter(net.lines().take(7)).join("\n");
    assert_eq!(read(cut), [("line 1".to_owned(), Err(ErrorKind::StickerCount))]);
}

#[test]
fn short_scrambles_are_never_taken_for_rows_of_stickers() {
    for length in 1..=12 {
        let mut scrambler = Scrambler::new(1);
        scrambler.length = Some(length);
        let solver = superflip::Solver::new().unwrap();
        let scramble =
            |number| scrambler.scramble(number, &solver, &Control::new()).unwrap().to_string();
        let lines =
            Vec::from_iter((0..300).map(|number| scramble(number).replace(['2', '\''], "")));
        let expected =
            Vec::from_iter((1..).zip(&lines).map(|(line, text)| at(&format!("line {line}"), text)));
        assert_eq!(read(lines.join("\n")), expected, "{length}");
    }
}

#[test]
fn an_open_pipe_gets_each_answer_whatever_its_form() {
    let superflip = Superflip::new();
    let net = RANDOM.parse::<Cube>().unwrap().picture(Picture::Net);
    for (heading, text, cube) in [
        ("", "R U F".to_owned(), "R U F"),
        ("", net.trim_end().to_owned(), RANDOM),
        ("No.;Scramble\n", format!("1;{RANDOM}"), RANDOM),
        ("", format!("{{\"scramble\": \"{RANDOM}\"}}"), RANDOM),
    ] {
        let mut child = superflip.start(&["solve"]);
        let (mut stdin, mut answers) =
            (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
        for heading in [heading, "", ""] {
            stdin.write_all(format!("{heading}{text}\r\n").as_bytes()).unwrap();
            assert!(model::solves(cube, &answers.next().unwrap().unwrap()), "{text}");
        }
        drop(stdin);
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn json_may_pass_the_limit_of_a_line_but_has_its_own() {
    let document =
        |bytes: usize| format!("{{\"scramble\": \"{HARD}\", \"note\": \"{}\"}}", "-".repeat(bytes));
    assert_eq!(read(document(2 << 20)), [at("line 1", HARD)]);
    assert_eq!(read(document(64 << 20))[0].1, Err(ErrorKind::TooLarge));
    let nested = "[".repeat(100_000) + &"]".repeat(100_000);
    assert!(read(nested).iter().all(|(_, cube)| cube.is_err()));
}

#[test]
fn slips_on_the_command_line_get_advice() {
    let superflip = Superflip::new();
    assert!(superflip.run(&["solve", "scrambles.txt"]).stdout.contains("--file"));
    assert!(superflip.run(&["solve", "--time", "0.5", "R"]).stderr.contains("0.5s"));
    for command in ["solve", "algs", "scramble", "coset"] {
        let help = superflip.run(&[command, "--help"]).stdout;
        assert!(help.find("Examples:").unwrap() < help.find("Usage:").unwrap());
    }
}
