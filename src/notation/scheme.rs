//! Which colour each centre has, so that a side can be named by its colour.

use super::source::words;
use crate::cube::{Face, Symmetry};
use crate::error::{Error, Result};
use crate::scan::Rgb;

/// The usual colours, in the order of [`Face::ALL`] with white on top and green in front.
const COLOURS: [(&str, Rgb); 6] = [
    ("white", [1.0, 1.0, 1.0]),
    ("red", [1.0, 0.1, 0.15]),
    ("green", [0.1, 1.0, 0.45]),
    ("yellow", [1.0, 0.95, 0.15]),
    ("orange", [1.0, 0.45, 0.1]),
    ("blue", [0.1, 0.4, 1.0]),
];

/// For each face, the index in [`COLOURS`] of its centre.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scheme([usize; 6]);

/// What the text of a cube tells about its centres.
#[derive(Clone, Copy, Debug)]
pub enum Centres {
    /// They are where they were before the moves, but for this rotation.
    Turned(Symmetry),
    Coloured(Scheme),
}

fn colour(word: &str) -> Option<usize> {
    COLOURS.iter().position(|(name, _)| name.eq_ignore_ascii_case(word))
}

pub fn is_colour(word: &str) -> bool {
    colour(word).is_some()
}

impl Scheme {
    /// White on top and green in front.
    pub const USUAL: Self = Self([0, 1, 2, 3, 4, 5]);

    /// The 24 ways to hold a cube of the usual colours.
    fn holds() -> impl Iterator<Item = Self> {
        let symmetries = Symmetry::first(Symmetry::COUNT);
        symmetries.filter(|symmetry| !symmetry.action().mirrored).map(|by| Self::USUAL.turned(by))
    }

    fn turned(self, rotation: Symmetry) -> Self {
        Self(Face::ALL.map(|face| self.0[rotation.face(face) as usize]))
    }

    /// The usual colours with these on top and in front. One that is not given stays as usual if it can.
    pub fn held(top: Option<&str>, front: Option<&str>) -> Result<Self> {
        let read = |word: &str| {
            colour(word).ok_or_else(|| {
                let names = COLOURS.map(|colour| colour.0).join(", ");
                Error::usage(format!("{word:?} is no colour; choose from {names}"))
            })
        };
        let wanted =
            [(Face::U, top.map(read).transpose()?), (Face::F, front.map(read).transpose()?)];
        let has = |hold: &Self, face: Face, colour: usize| hold.0[face as usize] == colour;
        let fitting = Self::holds().filter(|hold| {
            wanted.iter().all(|&(face, colour)| colour.is_none_or(|colour| has(hold, face, colour)))
        });
        let changes =
            |hold: &Self| [Face::U, Face::F, Face::R].map(|face| !has(hold, face, face as usize));
        let hold = fitting.min_by_key(changes);
        hold.ok_or_else(|| Error::usage("the top and the front must be two colours that touch"))
    }

    /// The colours of a cube that was held like this before its moves, unless its stickers say otherwise.
    pub fn of(self, centres: Centres) -> Self {
        match centres {
            Centres::Turned(rotation) => self.turned(rotation),
            Centres::Coloured(scheme) => scheme,
        }
    }

    /// A list of sides, with the letter of its face in place of each colour.
    pub fn letters(self, sides: &str) -> String {
        let sides = sides.replace(',', " ");
        let letter = |word: &str| {
            let face =
                Face::ALL.into_iter().find(|&face| Some(self.0[face as usize]) == colour(word));
            face.map_or_else(|| word.to_owned(), |face| face.to_string())
        };
        Vec::from_iter(words(&sides).map(letter)).join(" ")
    }
}

impl Centres {
    pub const UNMOVED: Self = Self::Turned(Symmetry::IDENTITY);

    /// From the symbols on the centres, which tell their colours if they start with the six initials.
    pub(super) fn with_symbols(symbols: [String; 6]) -> Self {
        let initial = |text: &str| text.bytes().next().map(|byte| byte.to_ascii_lowercase());
        let scheme = symbols.map(|symbol| {
            COLOURS
                .iter()
                .position(|(name, _)| initial(name) == initial(&symbol))
                .unwrap_or(usize::MAX)
        });
        let has_all = (0..6).all(|colour| scheme.contains(&colour));
        if has_all { Self::Coloured(Scheme(scheme)) } else { Self::UNMOVED }
    }

    /// The hold of the usual colours that is most like what a camera saw on the centres.
    pub(super) fn seen(centres: [Rgb; 6]) -> Self {
        let distance = |hold: &Scheme| {
            let mut sum = 0.0;
            for (seen, &colour) in centres.iter().zip(&hold.0) {
                let brightest = seen.iter().fold(1e-6, |most: f32, &part| most.max(part));
                for (part, usual) in seen.iter().zip(COLOURS[colour].1) {
                    sum += (part / brightest - usual).abs();
                }
            }
            (1000.0 * sum) as u32
        };
        Self::Coloured(Scheme::holds().min_by_key(distance).unwrap_or(Scheme::USUAL))
    }
}
