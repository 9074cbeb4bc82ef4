//! The 54 stickers in Kociemba's order: U, R, F, D, L, B, each row by row.

use super::pieces::Colouring;
use super::source::{is_space, words};
use crate::cube::Face::U;
use crate::cube::geometry::{CORNERS, EDGES, sticker_index};
use crate::cube::{Cube, Face};
use crate::error::{Error, ErrorKind, Result};

/// So many symbols are stickers even if some are missing, rather than another cube in moves.
const FEWEST: usize = 45;

pub fn of(cube: &Cube) -> [Face; 54] {
    let colouring = Colouring::of(cube);
    let mut stickers = std::array::from_fn(|at| Face::ALL[at / 9]);
    let mut paint = |slot: &[Face], colours: &[Face]| {
        for (&face, &colour) in slot.iter().zip(colours) {
            stickers[sticker_index(face, slot)] = colour;
        }
    };
    (0..12).for_each(|slot| paint(&EDGES[slot], &colouring.edges[slot]));
    (0..8).for_each(|slot| paint(&CORNERS[slot], &colouring.corners[slot]));
    stickers
}

fn symbols(text: &str) -> impl Iterator<Item = char> + Clone {
    text.chars().filter(|&c| !is_space(c))
}

/// Whether the text is exactly nine each of six symbols.
pub(super) fn is_nine_of_six(text: &str) -> bool {
    if symbols(text).count() != 54 {
        return false;
    }
    let mut sorted: Vec<char> = symbols(text).collect();
    sorted.sort_unstable();
    sorted.chunk_by(char::eq).all(|run| run.len() == 9)
}

/// Whether the text is an attempt at stickers, right or wrong.
pub(super) fn is_meant(text: &str) -> bool {
    let count = symbols(text).count();
    if count < FEWEST {
        return false;
    }
    let letters = symbols(text).filter(|c| c.is_alphabetic()).count();
    let has_wide_suffix = |word: &str| matches!(word.as_bytes(), [b'A'..=b'Z', b'w']);
    if letters == count {
        return !words(text).any(has_wide_suffix);
    }
    // A stray digit among stickers must not turn them into moves. Moves written together have far
    // more suffixes than this.
    let has_long_run =
        |word: &str| word.split(|c: char| !c.is_alphabetic()).any(|run| run.len() >= 9);
    let has_typo = letters >= FEWEST && count - letters <= 3 && words(text).any(has_long_run);
    has_typo || count - letters >= FEWEST && !text.contains(|c| "URFDLBMESxyzurfdlb".contains(c))
}

pub(super) fn read(text: &str) -> Result<Cube> {
    // Case tells colours apart only if it is needed to make six of them.
    let keep_case = is_nine_of_six(text);
    let fold = |c: char| if keep_case { c } else { c.to_uppercase().next().unwrap_or(c) };
    let symbols: Vec<char> = symbols(text).map(fold).collect();
    let miscount = |message: String| Error::new(ErrorKind::StickerCount, message);
    if symbols.len() != 54 {
        let count = symbols.len();
        return Err(miscount(format!("a cube has 54 stickers, but this has {count}")));
    }

    let centres = Face::ALL.map(|face| symbols[9 * face as usize + 4]);
    let colour = |symbol| Face::ALL.into_iter().find(|&face| centres[face as usize] == symbol);
    for (face, centre) in Face::ALL.into_iter().zip(centres) {
        if let Some(twin) = colour(centre).filter(|&first| first != face) {
            let (first, second) = (twin.word(), face.word());
            let message = format!("the {first} and {second} centres both show {centre}");
            return Err(Error::new(ErrorKind::Centres, message)
                .blaming([twin, face].map(|face| 9 * face as usize + 4)));
        }
    }

    let mut stickers = [U; 54];
    for (at, &symbol) in symbols.iter().enumerate() {
        stickers[at] = colour(symbol).ok_or_else(|| {
            let (face, row, column) = (Face::ALL[at / 9].word(), at % 9 / 3 + 1, at % 3 + 1);
            let place = format!("sticker {} ({face} face, row {row}, column {column})", at + 1);
            miscount(format!("{place} is {symbol:?}, which no centre shows")).blaming([at])
        })?;
    }
    let colouring = Colouring {
        edges: EDGES.map(|slot| slot.map(|face| stickers[sticker_index(face, &slot)])),
        corners: CORNERS.map(|slot| slot.map(|face| stickers[sticker_index(face, &slot)])),
    };
    let cube = colouring.cube(centres);
    let counts = centres.map(|centre| (centre, symbols.iter().filter(|&&c| c == centre).count()));
    let wrong = counts.iter().filter(|(_, count)| *count != 9);
    let wrong: Vec<_> = wrong.map(|(centre, count)| format!("{count} of {centre}")).collect();
    if !wrong.is_empty() {
        let wrong = wrong.join(" and ");
        let error = miscount(format!("each colour needs 9 stickers, but there are {wrong}"));
        return Err(error.blaming(cube.err().iter().flat_map(Error::stickers)));
    }

    cube
}

/// Stickers of which some may have any colour. If all six centres are given, they name the colours;
/// else the colours are face letters.
pub fn mask(text: &str) -> Result<Vec<Option<Face>>> {
    const ANY: &str = "?.-_*X";
    let symbols = Vec::from_iter(symbols(text).map(|symbol| symbol.to_ascii_uppercase()));
    if symbols.len() != 54 {
        let message = format!("a mask has 54 stickers, but this has {}", symbols.len());
        return Err(Error::new(ErrorKind::StickerCount, message));
    }
    let centres = Face::ALL.map(|face| symbols[9 * face as usize + 4]);
    let has_centres = !centres.iter().any(|&centre| ANY.contains(centre));
    let colours = if has_centres { centres } else { Face::ALL.map(Face::letter) };
    let colour = |symbol| Face::ALL.into_iter().find(|&face| colours[face as usize] == symbol);
    let read = |(at, &symbol): (usize, &char)| match colour(symbol) {
        _ if ANY.contains(symbol) => Ok(None),
        Some(face) if at % 9 == 4 && face as usize != at / 9 => {
            let (own, other) = (Face::ALL[at / 9].word(), face.word());
            let message =
                format!("the mask's {own} centre shows {symbol}, the colour of the {other} one");
            Err(Error::new(ErrorKind::Centres, message))
        }
        Some(face) => Ok(Some(face)),
        None => {
            let colours = String::from_iter(colours);
            let message = format!(
                "sticker {} of the mask is {symbol:?}: write one of {colours}, or ? for any",
                at + 1
            );
            Err(Error::new(ErrorKind::StickerCount, message))
        }
    };
    symbols.iter().enumerate().map(read).collect()
}
