//! Cases and patterns by the names that cubers give them.
//!
//! Each case is known by an algorithm that many cubers learn for it, and its name stands for the position which
//! that algorithm solves.

use super::moves::steps;
use super::step::{invert, perform};
use crate::cube::Cube;

/// The OLL cases, in the order of their usual numbers.
pub const OLLS: [(&str, &str); 57] = [
    ("OLL 1", "R U2 R2 F R F' U2 R' F R F'"),
    ("OLL 2", "F R U R' U' F' f R U R' U' f'"),
    ("OLL 3", "f R U R' U' f' U' F R U R' U' F'"),
    ("OLL 4", "f R U R' U' f' U F R U R' U' F'"),
    ("OLL 5", "r' U2 R U R' U r"),
    ("OLL 6", "r U2 R' U' R U' r'"),
    ("OLL 7", "r U R' U R U2 r'"),
    ("OLL 8", "r' U' R U' R' U2 r"),
    ("OLL 9", "R U R' U' R' F R2 U R' U' F'"),
    ("OLL 10", "R U R' U R' F R F' R U2 R'"),
    ("OLL 11", "r U R' U R' F R F' R U2 r'"),
    ("OLL 12", "M' R' U' R U' R' U2 R U' M"),
    ("OLL 13", "F U R U' R2 F' R U R U' R'"),
    ("OLL 14", "R' F R U R' F' R F U' F'"),
    ("OLL 15", "r' U' r R' U' R U r' U r"),
    ("OLL 16", "r U r' R U R' U' r U' r'"),
    ("OLL 17", "R U R' U R' F R F' U2 R' F R F'"),
    ("OLL 18", "r U R' U R U2 r2 U' R U' R' U2 r"),
    ("OLL 19", "M U R U R' U' M' R' F R F'"),
    ("OLL 20", "r U R' U' M2 U R U' R' U' M'"),
    ("OLL 21", "R U2 R' U' R U R' U' R U' R'"),
    ("OLL 22", "R U2 R2 U' R2 U' R2 U2 R"),
    ("OLL 23", "R2 D R' U2 R D' R' U2 R'"),
    ("OLL 24", "r U R' U' r' F R F'"),
    ("OLL 25", "F' r U R' U' r' F R"),
    ("OLL 26", "R U2 R' U' R U' R'"),
    ("OLL 27", "R U R' U R U2 R'"),
    ("OLL 28", "r U R' U' M U R U' R'"),
    ("OLL 29", "R U R' U' R U' R' F' U' F R U R'"),
    ("OLL 30", "F R' F R2 U' R' U' R U R' F2"),
    ("OLL 31", "R' U' F U R U' R' F' R"),
    ("OLL 32", "S R U R' U' R' F R f'"),
    ("OLL 33", "R U R' U' R' F R F'"),
    ("OLL 34", "R U R2 U' R' F R U R U' F'"),
    ("OLL 35", "R U2 R2 F R F' R U2 R'"),
    ("OLL 36", "L' U' L U' L' U L U L F' L' F"),
    ("OLL 37", "F R' F' R U R U' R'"),
    ("OLL 38", "R U R' U R U' R' U' R' F R F'"),
    ("OLL 39", "L F' L' U' L U F U' L'"),
    ("OLL 40", "R' F R U R' U' F' U R"),
    ("OLL 41", "R U R' U R U2 R' F R U R' U' F'"),
    ("OLL 42", "R' U' R U' R' U2 R F R U R' U' F'"),
    ("OLL 43", "F' U' L' U L F"),
    ("OLL 44", "F U R U' R' F'"),
    ("OLL 45", "F R U R' U' F'"),
    ("OLL 46", "R' U' R' F R F' U R"),
    ("OLL 47", "F' L' U' L U L' U' L U F"),
    ("OLL 48", "F R U R' U' R U R' U' F'"),
    ("OLL 49", "r U' r2 U r2 U r2 U' r"),
    ("OLL 50", "r' U r2 U' r2 U' r2 U r'"),
    ("OLL 51", "f R U R' U' R U R' U' f'"),
    ("OLL 52", "R U R' U R U' B U' B' R'"),
    ("OLL 53", "r' U' R U' R' U R U' R' U2 r"),
    ("OLL 54", "r U R' U R U' R' U R U2 r'"),
    ("OLL 55", "R U2 R2 U' R U' R' U2 F R F'"),
    ("OLL 56", "r U r' U R U' R' U R U' R' r U' r'"),
    ("OLL 57", "R U R' U' M' U R U' r'"),
];

/// The names of the OLL cases whose edges are oriented, each with its number. The first for a number is the
/// most usual.
pub const NICKNAMES: [(&str, usize); 12] = [
    ("Sune", 27),
    ("Antisune", 26),
    ("Double Sune", 21),
    ("Pi", 22),
    ("Headlights", 23),
    ("Chameleon", 24),
    ("Bowtie", 25),
    ("Bruno", 22),
    ("OLL H", 21),
    ("OLL U", 23),
    ("OLL T", 24),
    ("OLL L", 25),
];

/// The PLL cases, by their letters.
pub const PLLS: [(&str, &str); 21] = [
    ("Aa", "x R' U R' D2 R U' R' D2 R2 x'"),
    ("Ab", "x R2 D2 R U R' D2 R U' R x'"),
    ("E", "x' R U' R' D R U R' D' R U R' D R U' R' D' x"),
    ("F", "R' U' F' R U R' U' R' F R2 U' R' U' R U R' U R"),
    ("Ga", "R2 U R' U R' U' R U' R2 U' D R' U R D'"),
    ("Gb", "R' U' R U D' R2 U R' U R U' R U' R2 D"),
    ("Gc", "R2 U' R U' R U R' U R2 U D' R U' R' D"),
    ("Gd", "R U R' U' D R2 U' R U' R' U R' U R2 D'"),
    ("H", "M2 U M2 U2 M2 U M2"),
    ("Ja", "R' U L' U2 R U' R' U2 R L U'"),
    ("Jb", "R U R' F' R U R' U' R' F R2 U' R' U'"),
    ("Na", "R U R' U R U R' F' R U R' U' R' F R2 U' R' U2 R U' R'"),
    ("Nb", "R' U R U' R' F' U' F R U R' F R' F' R U' R"),
    ("Ra", "R U' R' U' R U R D R' U' R D' R' U2 R' U'"),
    ("Rb", "R' U2 R U2 R' F R U R' U' R' F' R2 U'"),
    ("T", "R U R' U' R' F R2 U' R' U' R U R' F'"),
    ("Ua", "M2 U M U2 M' U M2"),
    ("Ub", "M2 U' M U2 M' U' M2"),
    ("V", "R' U R' U' R D' R' D R' U D' R2 U' R2 D R2"),
    ("Y", "F R U' R' U' R U R' F' R U R' U' R' F R F'"),
    ("Z", "M2 U M2 U M' U2 M2 U2 M' U2"),
];

const PATTERNS: [(&str, &str); 6] = [
    ("superflip", "U R2 F B R B2 R U2 L B2 R U' D' R2 F R' L B2 U2 F2"),
    ("checkerboard", "U2 D2 R2 L2 F2 B2"),
    ("pons asinorum", "U2 D2 R2 L2 F2 B2"),
    ("four spots", "F2 B2 U D' R2 L2 U D'"),
    ("six spots", "U D' R L' F B' U D'"),
    ("cube in a cube", "F L F U' R U F2 L2 U' L' B D' B' L2 U"),
];

/// No name has more bytes, however it is spaced.
const LONGEST: usize = 32;

/// The position that one of these algorithms solves.
pub fn solved_by(algorithm: &str) -> Cube {
    let mut steps = steps(algorithm).expect("the algorithms are moves");
    invert(&mut steps);
    perform(Cube::SOLVED, &steps)
}

/// The position with this name. Case, spaces and hyphens do not count, so `OLL 27`, `oll27` and `T-perm` will do.
pub fn named(text: &str) -> Option<Cube> {
    let plain = |text: &str| text.replace([' ', '-', '_'], "").to_ascii_lowercase();
    let name = plain(Some(text).filter(|text| text.len() <= LONGEST)?);
    let find = |list: &[(&str, &'static str)], name: &str| {
        list.iter().find(|entry| plain(entry.0) == name).map(|entry| solved_by(entry.1))
    };
    let nickname = NICKNAMES.iter().find(|entry| plain(entry.0) == name);
    let letters = name.strip_prefix("pll").or(name.strip_suffix("perm")).unwrap_or(&name);
    (nickname.map(|entry| solved_by(OLLS[entry.1 - 1].1)))
        .or_else(|| find(&OLLS, &name))
        .or_else(|| find(&PLLS, letters))
        .or_else(|| Some(find(&PATTERNS, &name)?.inverse()))
}

/// Whether text that reads as moves may well be meant as a PLL. Nobody would doubt a lone `F` or `E`.
pub fn is_also_case(text: &str) -> bool {
    ["Ra", "Rb", "Ua", "Ub", "Y", "Z"].contains(&text)
}

/// What to say of text that is no cube, if it looks like the name of a case.
pub fn advice(text: &str) -> Option<&'static str> {
    let text = Some(text).filter(|text| text.len() <= LONGEST)?.to_ascii_uppercase();
    if text.starts_with("OLL") {
        return Some("there is no such case: OLL has the numbers 1 to 57");
    }
    let plls =
        "there is no such case: PLL has Aa Ab E F Ga Gb Gc Gd H Ja Jb Na Nb Ra Rb T Ua Ub V Y Z";
    (text.starts_with("PLL") || text.ends_with("PERM")).then_some(plls)
}
