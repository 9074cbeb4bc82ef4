//! One cube, in each way that people and programs write it.

use superflip::{
    AlgGoal, AlgOptions, Cube, ErrorKind, Face, Move, Picture, Reading, Scrambler, Sequence,
};

use crate::model::{self, SOLVED};

fn cube(text: &str) -> Cube {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn error(text: &str) -> superflip::Error {
    text.parse::<Cube>().expect_err(text)
}

#[test]
fn notation_means_what_the_sticker_model_does() {
    for (text, plain) in [
        ("Scramble: R U", "R U"),
        ("12. 17.03 R U", "R U"),
        ("3. DNF(9.50)[pop] R U @2024-03-11 18:20:00", "R U"),
        ("E1 R U F R U F R U F D", "R U F R U F R U F D"),
        ("(R U) x3", "R U R U R U"),
        ("(R U)x3 F'", "R U R U R U F'"),
        ("(R U) x4", "R U R U R U R U"),
        ("(R U) x2", "R U x2"),
        ("(R3 U1) x3", "R' U x'"),
        ("R, U', F2", "R U' F2"),
        ("R . U .. F", "R U F"),
        ("R /* U */ F", "R F"),
        ("R@131 U'@290", "R U'"),
        ("R U F [3]", "R U F"),
        ("Ri Ui F", "R' U' F"),
        ("2R 2U'", "M' E"),
        ("3Rw U", "x U"),
        ("2Rw 3R", "r L'"),
        ("[U/R]", "U R U2 R' U"),
        ("[r] U", "x U"),
        ("R ^(U F) D", "F' U' R D"),
        ("R -> L -> U2", "R L U2"),
        ("['R', \"U'\"]", "R U'"),
        ("https://alg.cubing.net/?setup=R_U-_F2&alg=F2", "R U' F2"),
        ("https://alg.cubing.net/?alg=R_U-&type=alg", "U R'"),
        ("https://alpha.twizzle.net/edit/?setup-alg=R+U%27&alg=U", "R U'"),
        ("https://cubedb.net/?puzzle=3x3&scramble=R_U-&alg=U", "R U'"),
    ] {
        assert_eq!(
            cube(text).picture(Picture::Facelets),
            model::by_centres(&model::apply(SOLVED, plain)),
            "{text}"
        );
    }
}

#[test]
fn a_reading_that_could_be_another_has_a_note() {
    for text in ["(R U) x2", "[r] U", "R U F, D L B", "E2 R U F R U F R U F D"] {
        assert!(text.parse::<Reading>().unwrap().note.is_some(), "{text}");
    }
    assert!("(R U) x3".parse::<Reading>().unwrap().note.is_none());
}

#[test]
fn what_is_not_a_cube_is_named() {
    assert_eq!(
        error("https://alg.cubing.net/?puzzle=4x4x4&setup=R").kind(),
        ErrorKind::OtherPuzzle
    );
    assert!(error("https://cubedb.net/solve/123").to_string().contains("never fetched"));
    assert!(error("R /* U").to_string().contains("never closed"));
    assert_eq!(error(&"((R)999999)0 ".repeat(1000)).kind(), ErrorKind::TooLarge);
}

#[test]
fn stickers_in_other_orders_are_taken_with_a_note_unless_the_order_is_given() {
    for number in 0..50 {
        let position = Scrambler::new(4).position(number);
        let stickers = position.picture(Picture::Facelets);
        let face = |at: usize| &stickers[9 * at..][..9];
        let by_net: String = position.picture(Picture::Net).split_whitespace().collect();
        for (text, order) in [([0, 4, 2, 1, 5, 3].map(face).concat(), "ULFRBD"), (by_net, "net")] {
            let guessed: Reading = text.parse().unwrap();
            assert!(guessed.cube == position && guessed.note.is_some());
            let given = Reading::new(&text, order.parse().ok()).unwrap();
            assert!(given.cube == position && given.note.is_none());
            assert!(Reading::new(&text, "URFDLB".parse().ok()).is_err());
        }
    }
}

#[test]
fn a_turned_face_and_swapped_faces_are_named() {
    let stickers = Scrambler::new(4).position(0).picture(Picture::Facelets);
    let face = |at: usize| stickers[9 * at..][..9].to_owned();
    let upside_down =
        [face(0), face(1), face(2), face(3).chars().rev().collect(), face(4), face(5)];
    let message = error(&upside_down.concat()).to_string();
    assert!(message.contains("turned"), "{message}");
    let message = error(&[0, 1, 2, 3, 5, 4].map(face).concat()).to_string();
    assert!(message.contains("swapped"), "{message}");
}

#[test]
fn lists_are_read_flat_or_nested_in_any_symbols() {
    let position = Scrambler::new(5).position(0);
    let numbers = position.stickers().map(|face| face as usize);
    let names = numbers.map(|at| ["white", "red", "green", "yellow", "orange", "blue"][at]);
    let by_rows = Vec::from_iter(numbers.chunks(9).map(|face| Vec::from_iter(face.chunks(3))));
    for text in [
        format!("{numbers:?}"),
        format!("{by_rows:?}"),
        format!("{by_rows:#?}"),
        format!("{names:?}"),
        names.join(" "),
        format!("{:?}", numbers.map(|at| char::from(b"wrgyob"[at]))),
        serde_json::to_string(&position.pieces()).unwrap(),
    ] {
        assert_eq!(cube(&text), position, "{text}");
    }
}

#[test]
fn reids_list_over_two_lines_is_not_taken_for_stickers() {
    let position = Scrambler::new(5).position(1);
    assert_eq!(cube(&position.picture(Picture::Reid).replacen(' ', "\n", 1)), position);
}

#[test]
fn moves_pieces_and_stickers_go_both_ways() {
    for turn in Move::ALL {
        assert_eq!(turn.to_string().parse::<Move>().unwrap(), turn);
    }
    assert!("R U".parse::<Move>().is_err() && "M".parse::<Sequence>().is_err());
    let (moves, position): (Sequence, _) =
        ("(R U')2".parse().unwrap(), Scrambler::new(6).position(0));
    assert_eq!(moves.to_string(), "R U' R U'");
    assert!(Cube::SOLVED.is_solved() && !position.is_solved());
    assert_eq!(Cube::from_pieces(&position.pieces()).unwrap(), position);
    assert_eq!(Cube::from_stickers(&position.stickers()).unwrap(), position);
    let json = serde_json::to_string(&(position, &moves)).unwrap();
    assert_eq!(json, format!("[\"{}\",\"R U' R U'\"]", position.picture(Picture::Facelets)));
    assert_eq!(serde_json::from_str::<(Cube, Sequence)>(&json).unwrap(), (position, moves));
    let options = AlgOptions::default().with_goal(AlgGoal::Cross).with_sides(&[Face::U, Face::F]);
    assert_eq!((&*options.goal, &*options.sides), ("cross", "UF"));
}

#[test]
fn moves_made_one_at_a_time_give_the_cube_of_all_at_once() {
    let moves = "R F M y U r' E2 z S' b M2 U x' F";
    let step = |cube, turn| Reading::after(cube, turn, None).unwrap().cube;
    assert_eq!(moves.split(' ').fold(Cube::SOLVED, step), cube(moves));
}
