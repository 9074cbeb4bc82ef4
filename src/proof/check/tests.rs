use std::collections::HashSet;
use std::sync::{LazyLock, Mutex};

use super::cover::{Cover, Graph, Twists};
use super::cube::{MOVES, Position, SOLVED, SYMMETRIES, TWISTS};
use super::parse::{self, Bounded};
use super::search::{CASES, Cases, counterexample};
use super::{Certificate, Stopped, three_views};

pub static GRAPH: LazyLock<Graph> = LazyLock::new(|| Graph::new(&|_| Ok(())).unwrap());

pub const SUPERFLIP: &str = "U R2 F B R B2 R U2 L B2 R U' D' R2 F R' L B2 U2 F2";

pub fn read(text: &str) -> Result<Certificate, String> {
    Certificate::parse(text, &mut |_, _| Ok(()))
}

pub fn certificate(claim: u8, lines: &str) -> Certificate {
    read(&format!("superflip certificate 1\nclaim {claim}\n{lines}")).unwrap()
}

pub fn made_by(moves: &str) -> Position {
    parse::made_by(&Vec::from_iter(moves.split_whitespace())).unwrap()
}

fn uncovered(
    certificate: &Certificate,
    go_on: &(dyn Fn(f64) -> bool + Sync),
) -> Result<Option<String>, Stopped> {
    let report = |share| if go_on(share) { Ok(()) } else { Err(Stopped::OnRequest) };
    Ok(three_views(certificate, &report)?.map(|position| position.reid()))
}

pub fn random_positions(mut state: u64) -> impl Iterator<Item = Position> {
    std::iter::repeat_with(move || {
        (0..100).fold(Position::solved(), |position, _| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            position.then(&MOVES[(state >> 33) as usize % 18])
        })
    })
}

pub fn coset(position: &Position) -> (usize, usize) {
    (position.row(), position.twist())
}

pub fn cover_of(certificate: &Certificate) -> Cover {
    Cover::of(&GRAPH, certificate, 0, &|_| Ok(())).unwrap().remove(0)
}

pub fn covers(cover: &Cover, position: &Position) -> bool {
    let (class, map) = GRAPH.locate(position.row());
    cover.0[class].covers(map[position.twist()])
}

/// The number of cosets in a cover, images included.
fn size(cover: &Cover) -> usize {
    let rows = |p: &Position| HashSet::from(SYMMETRIES.map(|s| p.conjugate(&s).row())).len();
    let classes = GRAPH.representatives.iter().zip(&cover.0);
    classes.map(|(position, twists)| rows(position) * (TWISTS - twists.gaps)).sum()
}

/// Every coset but those of the given positions and their images.
pub fn all_but(positions: &[Position]) -> Cover {
    static ALL: LazyLock<Twists> = LazyLock::new(|| complement(&Twists::NONE));
    fn complement(twists: &Twists) -> Twists {
        let mut rest = Twists::NONE;
        twists.list(false).for_each(|twist| rest.insert(twist as u16));
        rest
    }
    let mut holes = Cover(vec![Twists::NONE; GRAPH.representatives.len()]);
    positions.iter().for_each(|position| holes.insert(&GRAPH, &Bounded::new(0, position)));
    let rest = |row: &Twists| if row.gaps == TWISTS { ALL.clone() } else { complement(row) };
    Cover(holes.0.iter().map(rest).collect())
}

/// Reads Reid's notation, and panics unless the position is legal.
pub fn read_legal(reid: &str) -> Position {
    let slots: Vec<&str> = SOLVED.split(' ').collect();
    let first_sticker = |slot: usize| slots[..slot].concat().len();
    let mut position = Position([0; 48]);
    let (mut pieces, mut turned) = (Vec::new(), [0; 4]);
    for (slot, shown) in reid.split(' ').enumerate() {
        let n = slots[slot].len();
        let find = |by: usize| {
            let name = format!("{}{}", &shown[by..], &shown[..by]);
            Some((slots.iter().position(|&piece| piece == name)?, by))
        };
        let (piece, by) = (0..n).find_map(find).expect("a real piece");
        assert_eq!(shown.len(), n);
        for i in 0..n {
            position.0[first_sticker(piece) + i] = (first_sticker(slot) + (i + by) % n) as u8;
        }
        pieces.push(piece);
        turned[n] += by;
    }
    assert_eq!(pieces.iter().collect::<HashSet<_>>().len(), 20);
    let inversions = (0..20).map(|i| pieces[..i].iter().filter(|&&p| p > pieces[i]).count());
    assert_eq!([turned[2] % 2, turned[3] % 3, inversions.sum::<usize>() % 2], [0; 3], "{reid}");
    position
}

#[test]
fn reads_comments_blank_lines_crlf_and_a_bom() {
    let text = "\u{feff}# a\r\nsuperflip certificate 1\r\n\r\nclaim 25 # b\r\n20  R\tU' F2#c\r\n19";
    let mut lines = Vec::new();
    let read = Certificate::parse(text, &mut |bound, moves| {
        lines.push(format!("{bound}:{}", moves.join(" ")));
        Ok(())
    });
    assert_eq!((read.unwrap().claim, lines.join(",")), (25, "20:R U' F2,19:".to_owned()));
}

#[test]
fn errors_name_the_line_and_the_cause() {
    let fails = |text: &str, start: &str| {
        let error = read(text).unwrap_err();
        assert!(error.starts_with(start) && error.len() < 200, "{text:?} gives {error:?}");
    };
    fails("", "line 1: not a certificate");
    fails("# a\nclaim 25", "line 2: not a certificate");
    fails("superflip certificate 3\nclaim 25", "line 1: unknown version \"3\"");
    fails("superflip certificate 1\nclaim 25\nleftovers 1", "line 3: the bound must be");
    fails("superflip certificate 2\nclaim 25\nleftovers 1\nleftovers 1", "line 4: the bound must");
    for (rest, start) in [
        ("", "line 2: missing claim"),
        ("20 R", "line 2: missing claim"),
        ("claim 25 26", "line 2: missing claim"),
        ("claim 256", "line 2: the claim \"256\" is out of range"),
        ("claim +25", "line 2: the claim must be a whole number"),
        ("claim 25\nclaim 26", "line 3: the bound must be a whole number"),
        ("claim 25\n-1 R", "line 3: the bound must be a whole number"),
        ("claim 25\nR U", "line 3: the bound must be a whole number"),
        ("claim 25\n20\n\n99999999999999999999 R", "line 5: the bound \"9"),
    ] {
        fails(&format!("superflip certificate 1\n{rest}"), start);
    }
    for word in ["R3", "r", "RU", "R2'", "M", "R’", "é", "20", &"R".repeat(1000)] {
        fails(&format!("superflip certificate 1\nclaim 25\n20 U {word}"), "line 3: bad move");
    }
}

#[test]
fn moves_make_known_positions() {
    assert_eq!(made_by("").reid(), SOLVED);
    let after_f = "LF UR UB UL RF DR DB DL FU FD BR BL LFU URB UBL LDF RUF RFD DLB DBR";
    assert_eq!(made_by("F").reid(), after_f);
    let superflip = "FU RU BU LU FD RD BD LD RF LF RB LB UFR URB UBL ULF DRF DFL DLB DBR";
    assert_eq!(made_by(SUPERFLIP).reid(), superflip);
    // F takes UF to FR, and R takes it on to UR.
    assert_eq!(made_by("F R").reid().split(' ').nth(1), Some("FU"));
}

#[test]
fn a_line_names_a_right_coset() {
    let cover = cover_of(&certificate(20, "20 R U' F2\n21 R"));
    assert!(covers(&cover, &made_by("U R2 D' F2 R U' F2")));
    assert!(covers(&cover, &made_by("L' U F2")), "the mirror image");
    for other in ["R U' F2 U", "F2 U R'", "R", ""] {
        assert!(!covers(&cover, &made_by(other)), "{other}");
    }
}

#[test]
fn distances_from_h_match_reids_counts() {
    let counts = [
        1, 4, 50, 592, 7156, 87236, 1043817, 12070278, 124946368, 821605960, 1199128738, 58202444,
        476,
    ];
    assert_eq!(GRAPH.representatives.len(), 64_430);
    let mut cover = cover_of(&certificate(0, "0"));
    for distance in 0..counts.len() {
        assert_eq!(size(&cover), counts[..=distance].iter().sum::<usize>(), "within {distance}");
        cover = cover.widened(&GRAPH, &|_| Ok(())).unwrap();
    }
}

#[test]
fn the_cover_matches_a_plain_search_without_classes() {
    let lines =
        [(20, "F R' D B"), (18, "L U2 F' R D' B L'"), (19, "R U F"), (21, "B"), (22, "F U R")];
    let text = lines.map(|(bound, moves)| format!("{bound} {moves}\n")).concat();
    let (mut plain, cover) = (HashSet::new(), cover_of(&certificate(21, &text)));
    for (first, moves) in lines {
        let mut ends = SYMMETRIES.map(|s| made_by(moves).conjugate(&s)).to_vec();
        for bound in first..=21 {
            assert!(ends.iter().all(|position| covers(&cover, position)));
            plain.extend(ends.iter().map(coset));
            if bound < 21 {
                ends = ends.iter().flat_map(|p| MOVES.map(|m| p.then(&m))).collect();
            }
        }
    }
    assert_eq!(size(&cover), plain.len());
}

#[test]
fn the_cases_hold_the_three_cosets_of_any_position() {
    let cases = Cases::new(&GRAPH);
    let rows = |position: &Position| position.views().map(|view| view.row());
    for position in random_positions(1).take(2000) {
        let (class, _) = GRAPH.locate(position.row());
        let representative = &GRAPH.representatives[class];
        let images = SYMMETRIES.map(|s| position.conjugate(&s));
        let image = images.iter().find(|image| image.row() == representative.row()).unwrap();
        let mut edges = (0..CASES).map(|case| cases.edges(CASES * class + case));
        let edges = edges.find(|edges| rows(edges) == rows(image)).unwrap();
        let corners = cases.corners[cases.number_of_corners(image)];
        let joined = read_legal(&Position::join(&edges, &corners).reid());
        assert_eq!(joined.views().map(|v| coset(&v)), image.views().map(|v| coset(&v)));
    }
}

#[test]
fn a_planted_triple_is_found_and_a_pair_is_not() {
    let search = |cover: &Cover| counterexample(&GRAPH, cover, &|_| Ok(())).unwrap();
    let symmetric = ["", SUPERFLIP, "R", "R L' U2", "R U F"].map(made_by);
    let mut noise = random_positions(2);
    for (i, position) in random_positions(3).take(27).chain(symmetric).enumerate() {
        let views = position.views();
        // Further gaps put the three rows in every order of sparseness, ties included.
        let mut holes = Vec::new();
        for (view, extra) in views.iter().zip([i % 3, i / 3 % 3, i / 9 % 3]) {
            holes.extend(noise.by_ref().take(extra).map(|other| Position::join(view, &other)));
        }
        let cover = all_but(&[&holes, &views[..]].concat());
        let found = read_legal(&search(&cover).expect("the triple").reid());
        assert!(found.views().iter().all(|view| !covers(&cover, view)));
        if i < 27 {
            holes.extend([views[i % 3], views[(i + 1) % 3]]);
            assert_eq!(search(&all_but(&holes)), None);
        }
    }
}

#[test]
fn the_search_reaches_the_ends_of_every_table() {
    let cases = Cases::new(&GRAPH);
    for (class, twist, case) in [(64_429, TWISTS - 1, 69), (511, 63, 0), (512, 64, 69)] {
        let (edges, corners) =
            (cases.edges(CASES * class + case), cases.corners[CASES * twist + case]);
        let mut holes = Position::join(&edges, &corners).views().to_vec();
        // More gaps in the other two rows leave only this class to find the triple.
        for (i, other) in random_positions(4).take(40).enumerate() {
            holes.push(Position::join(&holes[1 + i % 2], &other));
        }
        assert_ne!(counterexample(&GRAPH, &all_but(&holes), &|_| Ok(())), Ok(None), "{class}");
    }
}

#[test]
fn an_incomplete_certificate_names_the_same_position_on_any_number_of_threads() {
    let certificate = certificate(25, "20\n20 R U' F2\n26 F");
    let [one, three] = [1, 3].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| uncovered(&certificate, &|_| true)).unwrap().unwrap()
    });
    assert_eq!(one, three);
    let cover = cover_of(&certificate);
    assert!(read_legal(&one).views().iter().all(|view| !covers(&cover, view)));
}

#[test]
fn without_a_usable_line_nothing_is_covered() {
    for lines in ["", "26"] {
        assert_eq!(uncovered(&certificate(25, lines), &|_| true), Ok(Some(SOLVED.to_owned())));
    }
}

#[test]
#[ignore = "takes twenty seconds"]
fn a_huge_claim_holds_and_progress_only_rises() {
    let last = Mutex::new(0.0);
    let go_on = |share| {
        let mut last = last.lock().unwrap();
        assert!((*last..=1.0).contains(&share), "{share} after {last}");
        *last = share;
        true
    };
    assert_eq!(uncovered(&certificate(255, "0"), &go_on), Ok(None));
    assert!(*last.lock().unwrap() > 0.99);
}

#[test]
fn stops_in_any_stage() {
    for limit in [0.0, 0.3, 0.6] {
        assert_eq!(
            uncovered(&certificate(21, "20"), &|share| share < limit),
            Err(Stopped::OnRequest)
        );
    }
    let report = |share| if share < 0.5 { Ok(()) } else { Err(Stopped::OnRequest) };
    assert_eq!(counterexample(&GRAPH, &all_but(&[]), &report), Err(Stopped::OnRequest));
}
