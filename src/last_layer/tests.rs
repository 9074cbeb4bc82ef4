use rustc_hash::FxHashMap;

use super::*;
use crate::cube::{Move, MoveSet, piece};

const PUBLISHED: [usize; 17] =
    [1, 3, 0, 0, 0, 0, 16, 88, 200, 394, 1102, 3470, 9807, 20505, 20768, 5630, 224];

/// Getting a solution replays it.
fn lengths(metric: Metric) -> Vec<usize> {
    let table = LastLayer::new(metric);
    let length = |number| metric.length(&table.solution(&number::cube(number)).unwrap());
    (0..LastLayer::POSITIONS).map(length).collect()
}

fn histogram(lengths: &[usize]) -> Vec<usize> {
    let count = |length| lengths.iter().filter(|&&other| other == length).count();
    (0..=*lengths.iter().max().unwrap()).map(count).collect()
}

#[test]
fn every_entry_solves_its_position_and_the_lengths_are_the_published_ones() {
    let (face_turns, quarter_turns) = (lengths(Metric::HalfTurn), lengths(Metric::QuarterTurn));
    assert_eq!(histogram(&face_turns), PUBLISHED);
    let table = LastLayer::new(Metric::HalfTurn);
    for (number, (&halves, quarters)) in face_turns.iter().zip(quarter_turns).enumerate().step_by(7)
    {
        let most = Metric::QuarterTurn.length(&table.solution(&number::cube(number)).unwrap());
        assert!((halves..=most).contains(&quarters));
    }
}

#[test]
fn numbers_invert_and_the_five_published_examples_hold() {
    assert!(
        (0..LastLayer::POSITIONS).all(|at| LastLayer::number(&number::cube(at)).unwrap() == at)
    );
    let table = LastLayer::new(Metric::HalfTurn);
    for (number, moves) in [
        (162, "L2B2L'F'LB2L'FL'"),
        (41472, "LRU2L'R'F'B'U2FB"),
        (8424, "L'RD'BDLR'B'U'B"),
        (18, "LFL'F2RU2R'U2FL'U2LU2"),
        (9387, "FRUR'U'F'"),
    ] {
        let cube = moves.parse().unwrap();
        assert_eq!(LastLayer::number(&cube).unwrap(), number);
        assert_eq!(table.solution(&cube).unwrap().len(), notation::steps(moves).unwrap().len());
    }
    assert_eq!(
        table.upper_face(&number::cube(9387)).unwrap(),
        "un=09387 epn=03 etn=4 cpn=11 ctn=18 ep=0231 et=0011 cp=3210 ct=0021 D=06 m=GMAOCI fm=FRUR'U'F'"
    );
}

fn walk(cube: Cube, moves: MoveSet, length: usize, visit: &mut impl FnMut(Cube)) {
    if length == 0 {
        return visit(cube);
    }
    moves.for_each(|turn| walk(cube * *turn.cube(), MoveSet::after(turn), length - 1, visit));
}

/// The method of the upper-face paper (2007): sequences that start with R or R2 meet a stored frontier,
/// hashed on the first two layers. Rotations and mirrors give the other first moves, and a first turn
/// of U or D can be made last instead.
fn meet_in_the_middle(stored: usize, longest: usize) -> FxHashMap<usize, usize> {
    let first_layers = |cube: Cube| {
        let blank_if_up = |byte: u8| if [0, 1, 4, 5].contains(&piece(byte)) { 0 } else { byte };
        [cube.edges, cube.corners].map(|bytes| bytes.map(blank_if_up))
    };
    let mut frontier = FxHashMap::<_, Vec<Cube>>::default();
    walk(Cube::SOLVED, MoveSet::ALL, stored, &mut |cube| {
        frontier.entry(first_layers(cube)).or_default().push(cube)
    });
    let upright = Vec::from_iter(Symmetry::first(48).filter(|s| s.face(Face::U) == Face::U));
    let turns_of_u = MoveSet::face(Face::U).map(|turn| (number::of(turn.cube()), 1));
    let mut lengths = FxHashMap::from_iter(turns_of_u.chain([(0, 0)]));
    for length in stored + 1..=longest {
        for first in [1, 2].map(|quarters| Move::new(Face::R, quarters)) {
            walk(*first.cube(), MoveSet::after(first), length - stored - 1, &mut |front| {
                for back in frontier.get(&first_layers(front)).into_iter().flatten() {
                    for symmetry in &upright {
                        lengths
                            .entry(number::of(&symmetry.cube(&(front * back.inverse()))))
                            .or_insert(length);
                    }
                }
            });
        }
    }
    lengths
}

#[test]
fn meeting_in_the_middle_finds_the_same_lengths_up_to_twelve() {
    let (plain, shipped) = (meet_in_the_middle(5, 12), lengths(Metric::HalfTurn));
    for (number, length) in shipped.into_iter().enumerate() {
        assert_eq!(plain.get(&number).copied(), (length <= 12).then_some(length), "{number}");
    }
}

#[test]
fn cases_are_as_many_as_cubers_count_and_their_algorithms_work() {
    let table = LastLayer::new(Metric::HalfTurn);
    for (set, count) in
        [(CaseSet::Oll, 57), (CaseSet::Pll, 21), (CaseSet::Zbll, 493), (CaseSet::All, 3915)]
    {
        let cases = table.cases(set).unwrap();
        assert_eq!(cases.len(), count);
        assert!(cases.iter().all(|case| case.cube * case.algorithm.to_string().parse().unwrap() == Cube::SOLVED));
        assert_eq!(
            cases.iter().flat_map(|case| case.name).count(),
            if set == CaseSet::Oll { 57 } else { 21 }
        );
    }
    let published = [("AUH", 9), ("JT", 10), ("GZ", 12), ("FNRY", 13), ("EV", 14)];
    for Case { name, algorithm, .. } in table.cases(CaseSet::Pll).unwrap() {
        let family = published.iter().find(|(letters, _)| letters.contains(&name.unwrap()[..1]));
        assert_eq!(algorithm.length, family.unwrap().1, "{name:?}");
    }
}

#[test]
fn each_name_stands_for_the_case_that_has_it() {
    use crate::notation::cases::{NICKNAMES, OLLS, PLLS};
    let names = |text: &str| CaseNames::of(&text.parse().unwrap()).unwrap();
    for (at, (name, _)) in OLLS.iter().enumerate() {
        assert_eq!((names(name).oll, names(name).pll), (Some(at + 1), None));
    }
    for (letters, _) in PLLS {
        assert_eq!(names(&format!("PLL {letters}")).name().unwrap(), format!("PLL {letters}"));
    }
    assert!(NICKNAMES.iter().all(|&(name, number)| names(name).oll == Some(number)));
    assert_eq!(names("U R U2 R' U' R U' R' U2").name().unwrap(), "OLL 27 (Sune)");
    assert_eq!(names("U").name(), None);
}
