//! Telling the 3x3x3 from the other puzzles that timers keep in the same file.
//!
//! A scramble for the 2x2x2 or the 4x4x4 reads as moves, so only the name beside it can tell.

use crate::error::{Error, ErrorKind};

/// The names of other puzzles start with one of these, or with a size other than 3.
const OTHERS: [&str; 19] = [
    "pyra", "skewb", "mega", "minx", "kilo", "giga", "sq1", "square", "clock", "fto", "redi",
    "ivy", "gear", "dino", "heli", "curvy", "master", "baby", "magic",
];

/// The kinds of scramble that csTimer makes for the 3x3x3, besides those whose names start with 333.
const CSTIMER: &str = "edges corners nocache_333bldspec nocache_333patspec pll oll lsll lsll2 ll zbll coll cll ell \
    2gll zzll zbls eols wvls vls f2l eoline eocross easyc easyxc sbrx cmll lse lsemu mt3qb mteole mttdr mt6cp \
    mtcdrll mtl5ep ttll 2gen 2genl roux 3gen_F 3gen_L RrU half r3 r3ni input remoteComp remoteBattle remoteOther";

#[derive(Clone)]
pub enum Puzzle {
    Cube,
    /// Several 3x3x3 cubes, whose scrambles are the lines of one text.
    Cubes,
    Other(Error),
}

impl Puzzle {
    /// From a name such as `333oh`, `4x4` or `Pyraminx`. A name that is not known says nothing.
    pub fn named(name: &str) -> Self {
        let plain = name.trim().to_ascii_lowercase().replace('×', "x");
        let is_other_size = match plain.as_bytes() {
            [a @ b'0'..=b'9', b, c, ..] => *a != b'3' && a == c && (a == b || *b == b'x'),
            _ => false,
        };
        if is_other_size || OTHERS.iter().any(|other| plain.starts_with(other)) {
            Self::other(name)
        } else if plain.starts_with("333mb") || plain.contains("multi") {
            Self::Cubes
        } else {
            Self::Cube
        }
    }

    /// From the kind of scramble of a csTimer session. Most are for other puzzles, so an unknown one is too.
    pub fn in_cstimer(kind: &str) -> Self {
        match kind {
            "r3" | "r3ni" => Self::Cubes,
            _ if kind.starts_with("333") || CSTIMER.split_whitespace().any(|own| own == kind) => {
                Self::Cube
            }
            _ => Self::other(kind),
        }
    }

    fn other(name: &str) -> Self {
        let name = String::from_iter(name.chars().take(40));
        Self::Other(Error::new(
            ErrorKind::OtherPuzzle,
            format!("this is for the puzzle {name:?}, not the 3x3x3"),
        ))
    }

    /// Whether a column or a key with this name says what the puzzle is.
    pub fn is_named_by(heading: &str) -> bool {
        let plain = String::from_iter(heading.chars().filter(char::is_ascii_alphabetic))
            .to_ascii_lowercase();
        ["puzzle", "puzzletype", "cubetype", "event", "eventid", "scrambler"].contains(&&*plain)
    }
}
