use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use superflip::{Cube, ErrorKind, Lines, Picture, Reading, Scrambler};

use crate::model::{self, SOLVED};
use crate::run::Superflip;

fn kind(text: &str) -> ErrorKind {
    text.parse::<Cube>().unwrap_err().kind()
}

#[test]
fn every_sample_input_gives_its_stated_result() {
    let rows: Vec<Vec<_>> =
        include_str!("inputs.tsv").lines().skip(1).map(|row| row.split('\t').collect()).collect();
    let input: String = rows.iter().map(|row| format!("{}\n", row[0])).collect();
    let ran = Superflip::new().feed(&["solve", "--json"], input);
    assert_eq!((ran.status, ran.json().len()), (2, rows.len()));
    for (row, answer) in rows.iter().zip(ran.json()) {
        match row[1].parse::<u64>() {
            Ok(length) => {
                assert!(answer["length"] == length && answer["optimal"] == true, "{answer}")
            }
            Err(_) => assert_eq!(answer["error"]["kind"], row[1], "{answer}"),
        }
    }
}

#[test]
fn brackets_expand_as_cubers_mean() {
    for (short, long) in [
        ("[R U, F]", "R U F U' R' F'"),
        ("[F: [R, U]]", "F R U R' U' F'"),
        ("(R U2)2'", "U2 R' U2 R'"),
        ("((R)2 U)2", "R2 U R2 U"),
        ("[x: U]", "F"),
        ("\"3) R U (2f*)\" # comment", "R U"),
    ] {
        assert_eq!(short.parse::<Cube>().unwrap(), long.parse().unwrap(), "{short}");
    }
}

#[test]
fn limits_are_exact() {
    let nested = |depth| format!("{}R{}", "(".repeat(depth), ")".repeat(depth));
    let padded = |length: usize| format!("R{}", " ".repeat(length - 1));
    for (fits, past) in [
        (nested(100), nested(101)),
        (padded(1 << 20), padded((1 << 20) + 1)),
        ("(R U)500000".into(), "(R U)500000 F".into()),
    ] {
        assert!(fits.parse::<Cube>().is_ok());
        assert_eq!(kind(&past), ErrorKind::TooLarge);
    }
    assert_eq!(kind("(R)99999999999999999999999"), ErrorKind::TooLarge);
}

#[test]
fn errors_point_at_the_place() {
    let error = "R U Q F".parse::<Cube>().unwrap_err().to_string();
    assert_eq!(error, "'Q' is not a move, at column 5: R U >>Q<< F");
    let reid = format!("{} 2nd try", Cube::SOLVED.picture(Picture::Reid));
    assert!(reid.parse::<Cube>().unwrap_err().to_string().ends_with("DBR >>2<<nd try"));
    for text in ["R4", "R U)", "[R, U", "(R, U)", "R22", "R U 3", "(R U)x2", "(R", "R]", "[R)]"] {
        assert_eq!(kind(text), ErrorKind::Syntax, "{text}");
    }
}

#[test]
fn only_a_scramble_all_in_lower_case_gets_a_note() {
    let has_note = |text: &str| text.parse::<Reading>().unwrap().note.is_some();
    assert_eq!(["r u f'", "r U", "x y", "R U"].map(has_note), [true, false, false, false]);
}

#[test]
fn files_read_the_same_however_they_are_saved() {
    let text = "R U’\n\n# café\n\"F2 D\"\nL’\n";
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let files: [Vec<u8>; 9] = [
        text.into(),
        text.trim_end().into(),
        format!("\u{feff}{text}").into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        utf16(&format!("\u{feff}{}", text.replace('\n', "\r\n")), u16::to_le_bytes),
        utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        b"R U\x92\r\n\r\n# caf\xe9\r\n\"F2 D\"\r\nL\x92\r\n".into(),
    ];
    let expected =
        [(1, "R U'"), (4, "F2 D"), (5, "L'")].map(|(at, moves)| (at, moves.parse().unwrap()));
    for file in files {
        let lines = Lines::new(&file[..]).map(Result::unwrap);
        let read: Vec<_> = lines.map(|line| (line.number(), line.read().unwrap().cube)).collect();
        assert_eq!(read, expected, "{file:?}");
    }
}

#[test]
fn a_line_past_the_limit_does_not_cost_the_next() {
    let file = format!("{}\nU\n", "R ".repeat(1 << 20));
    let lines: Vec<_> = Lines::new(file.as_bytes()).map(|line| line.unwrap().read()).collect();
    assert_eq!(lines[0].as_ref().unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(lines[1].as_ref().unwrap().cube, "U".parse().unwrap());
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 2000, ..ProptestConfig::default() })]

    #[test]
    fn moves_do_what_the_sticker_model_does(moves in "([URFDLBurfdlbMESxyz][2']? ){0,18}") {
        let stickers = model::apply(SOLVED, &moves);
        let cube: Cube = moves.parse().unwrap();
        prop_assert_eq!(cube.picture(Picture::Facelets), model::by_centres(&stickers));
        prop_assert_eq!(stickers.parse::<Cube>().unwrap(), cube);
    }

    #[test]
    fn pictures_parse_back(seed: u64) {
        let cube = Scrambler::new(seed).position(0);
        prop_assert_eq!(cube.picture(Picture::Facelets).parse::<Cube>().unwrap(), cube);
        prop_assert_eq!(cube.picture(Picture::Reid).parse::<Cube>().unwrap(), cube);
    }

    #[test]
    fn a_sticker_lost_or_changed_is_an_error(seed: u64, at in 0..54_usize, typo in "[URFDLB2']?") {
        let stickers = Scrambler::new(seed).position(0).picture(Picture::Facelets);
        let changed = format!("{}{typo}{}", &stickers[..at], &stickers[at + 1..]);
        prop_assert_eq!(changed.parse::<Cube>().is_ok(), changed == stickers);
    }

    /// ASCII spaces have fast paths, and a no-break space has none.
    #[test]
    fn the_kind_of_space_changes_no_reading(
        text in prop_oneof![
            "([URFDLB][2']?  ?){1,30}",
            "(2?[URFDLBrMx][2'3wa]{0,2} ){1,6}",
            "([URFDLB] ?){44,56}",
        ],
        space in "[ \t\x0b\x0c]",
    ) {
        let read = |space: &str| {
            let reading = text.replace(' ', space).parse::<Reading>();
            reading.map(|reading| (reading.cube, reading.note)).map_err(|error| error.kind())
        };
        prop_assert_eq!(read(" "), read("\u{a0}"));
        prop_assert_eq!(read(&space), read(" "));
    }

    #[test]
    fn any_text_is_a_legal_cube_or_an_error(
        text in prop_oneof![
            "\\PC{0,60}",
            "[URFDLBrxM w0-9'’()\\[\\],:*+#/\"\n.-]{0,40}",
            "[URFDLB]{50,56}",
            "([URFDLB]{2} ){10,13}([URFDLB]{3} ){7,9}",
        ]
    ) {
        match text.parse::<Cube>() {
            Ok(cube) => prop_assert_eq!(cube.picture(Picture::Facelets).parse::<Cube>().unwrap(), cube),
            Err(error) => prop_assert!(!error.to_string().contains('\n')),
        }
    }

    #[test]
    fn any_bytes_are_lines_in_rising_order(bytes in prop::collection::vec(any::<u8>(), 0..200)) {
        let lines: Vec<_> = Lines::new(&bytes[..]).map(Result::unwrap).collect();
        lines.iter().for_each(|line| drop(line.read()));
        prop_assert!(lines.is_sorted_by(|a, b| a.number() < b.number()));
    }
}
