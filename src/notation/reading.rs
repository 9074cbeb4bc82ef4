//! Telling which form a cube is written in.

use std::str::FromStr;

use super::source::{MAX_LINE_BYTES, Source, is_space, line_too_long};
use super::{moves, reid, stickers};
use crate::cube::Cube;
use crate::error::{Error, Result};

/// A cube read from text, with anything its writer should be told.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The cube.
    pub cube: Cube,
    /// Set when the text is valid but may not mean what was intended.
    pub note: Option<&'static str>,
}

impl From<Cube> for Reading {
    fn from(cube: Cube) -> Self {
        Self { cube, note: None }
    }
}

impl FromStr for Reading {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if text.len() > MAX_LINE_BYTES {
            return Err(line_too_long());
        }
        // Any six symbols make stickers, even those that would otherwise quote or comment.
        if stickers::is_nine_of_six(text) && !is_suffixed_moves(text) {
            return stickers::read(text).map(Self::from);
        }
        let source = Source::new(text);
        if reid::is_meant(source.body()) {
            reid::read(&source).map(Self::from)
        } else if stickers::is_meant(source.body()) {
            stickers::read(source.body()).map(Self::from)
        } else {
            moves::read(&source).map(|(cube, note)| Self { cube, note })
        }
    }
}

impl FromStr for Cube {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        text.parse().map(|reading: Reading| reading.cube)
    }
}

/// Whether the text reads as moves, and has a suffix to show that it is not stickers.
fn is_suffixed_moves(text: &str) -> bool {
    text.contains(|c: char| !c.is_alphabetic() && !is_space(c))
        && moves::read(&Source::new(text)).is_ok()
}
