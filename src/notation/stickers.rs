//! The 54 stickers in Kociemba's order: U, R, F, D, L, B, each row by row.

use std::fmt::{Debug, Display};

use super::colouring::Colouring;
use super::scheme::Centres;
use super::source::{is_space, words};
use super::{FaceOrder, Reading};
use crate::cube::{Cube, Face};
use crate::error::{Error, ErrorKind, Result};

/// So many symbols are stickers even if some are missing, rather than another cube in moves.
const FEWEST: usize = 45;

/// What stands for a colour: a character, a word or a face.
pub(super) trait Symbol: Copy + PartialEq + Debug + Display {}
impl<T: Copy + PartialEq + Debug + Display> Symbol for T {}

fn symbols(text: &str) -> impl Iterator<Item = char> + Clone {
    text.chars().filter(|&c| !is_space(c))
}

fn count_symbols(text: &str) -> usize {
    // Every line of moves is counted, and its bytes can be counted with no branch on each.
    match text.is_ascii() {
        true => text.bytes().filter(|byte| !matches!(byte, b' ' | b'\t'..=b'\r')).count(),
        false => symbols(text).count(),
    }
}

/// Whether the text is exactly nine each of six symbols.
pub(super) fn is_nine_of_six(text: &str) -> bool {
    if count_symbols(text) != 54 {
        return false;
    }
    let mut sorted: Vec<char> = symbols(text).collect();
    sorted.sort_unstable();
    sorted.chunk_by(char::eq).all(|run| run.len() == 9)
}

/// Whether the text is an attempt at stickers, right or wrong.
pub(super) fn is_meant(text: &str) -> bool {
    let count = count_symbols(text);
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

/// The symbols of stickers that are written as one character each.
pub(super) fn characters(text: &str) -> Vec<char> {
    // Case tells colours apart only if it is needed to make six of them.
    let keep_case = is_nine_of_six(text);
    // The cases of other alphabets would be a twentieth of the WebAssembly module.
    let upper = |c: char| match cfg!(target_family = "wasm") {
        true => c.to_ascii_uppercase(),
        false => c.to_uppercase().next().unwrap_or(c),
    };
    symbols(text).map(|c| if keep_case { c } else { upper(c) }).collect()
}

/// Reads stickers in the `order` given. Without one it takes the usual order, or else the one other known
/// order that gives a legal cube, and then the reading has a note.
pub(super) fn read<T: Symbol>(symbols: &[T], order: Option<FaceOrder>) -> Result<Reading> {
    let symbols: &[T; 54] = symbols.try_into().map_err(|_| {
        Error::new(
            ErrorKind::StickerCount,
            format!("a cube has 54 stickers, but this has {}", symbols.len()),
        )
    })?;
    let reading = |order: FaceOrder, cube: Cube, note| {
        let arranged = order.arrange(symbols);
        let centres =
            Centres::with_symbols(std::array::from_fn(|at| arranged[9 * at + 4].to_string()));
        Reading { note, centres, ..cube.into() }
    };
    let arranged = order.unwrap_or_default().arrange(symbols);
    let error = match in_usual_order(&arranged) {
        Ok(cube) => return Ok(reading(order.unwrap_or_default(), cube, None)),
        Err(error) => error,
    };
    let others = FaceOrder::OTHERS.iter().filter(|_| order.is_none());
    let legal = others.filter_map(|&(other, note)| {
        Some((other, in_usual_order(&other.arrange(symbols)).ok()?, note))
    });
    match Vec::from_iter(legal)[..] {
        [(order, cube, note)] => Ok(reading(order, cube, Some(note))),
        [(first, ..), (second, ..)] => Err(Error::usage(format!(
            "these stickers are a cube both in the order {first} and in the order {second}; say which with --faces"
        ))),
        _ => Err(misplaced_face(&arranged, error.kind()).unwrap_or(error)),
    }
}

/// If moving whole faces in just one way makes the cube legal, an error that says so. That is the usual
/// slip in entering a cube, and it makes nearly every piece look wrong.
fn misplaced_face<T: Symbol>(symbols: &[T; 54], kind: ErrorKind) -> Option<Error> {
    // For each sticker of a face, the one that a clockwise quarter turn brings there.
    const TURN: [usize; 9] = [6, 3, 0, 7, 4, 1, 8, 5, 2];
    let mut repairs = Vec::new();
    for (at, face) in Face::ALL.into_iter().enumerate() {
        let mut turned = *symbols;
        for quarters in 1..4 {
            let before = turned;
            (0..9).for_each(|sticker| turned[9 * at + sticker] = before[9 * at + TURN[sticker]]);
            if in_usual_order(&turned).is_ok() {
                let how =
                    ["a quarter turn clockwise", "a half turn", "a quarter turn anticlockwise"]
                        [quarters - 1];
                let message = format!(
                    "the {} face seems to be turned: its stickers make a legal cube after {how}",
                    face.word()
                );
                repairs.push(([at; 2], message));
                break;
            }
        }
        for (other_at, other) in Face::ALL.into_iter().enumerate().skip(at + 1) {
            let mut swapped = *symbols;
            (0..9).for_each(|sticker| swapped.swap(9 * at + sticker, 9 * other_at + sticker));
            if in_usual_order(&swapped).is_ok() {
                let (first, second) = (face.word(), other.word());
                let message = format!(
                    "the {first} and {second} faces seem to be swapped: exchanging them makes a legal cube"
                );
                repairs.push(([at, other_at], message + "; --faces takes another order"));
            }
        }
    }
    let [(faces, message)] = &repairs[..] else { return None };
    Some(Error::new(kind, message).blaming(faces.iter().flat_map(|at| 9 * at..9 * at + 9)))
}

pub(super) fn in_usual_order<T: Symbol>(symbols: &[T; 54]) -> Result<Cube> {
    let miscount = |message: String| Error::new(ErrorKind::StickerCount, message);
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

    let mut stickers = [Face::U; 54];
    for (at, &symbol) in symbols.iter().enumerate() {
        stickers[at] = colour(symbol).ok_or_else(|| {
            let (face, row, column) = (Face::ALL[at / 9].word(), at % 9 / 3 + 1, at % 3 + 1);
            let place = format!("sticker {} ({face} face, row {row}, column {column})", at + 1);
            miscount(format!("{place} is {symbol:?}, which no centre shows")).blaming([at])
        })?;
    }
    let cube = Colouring::of_stickers(&stickers).cube(&centres);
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

/// Fills in each `?` of some stickers that can have only one colour. None if no legal cube shows the others.
pub fn complete(text: &str) -> Result<Option<String>> {
    let (known, symbols) = (mask(text)?, Vec::from_iter(symbols(text)));
    let has_centres = (0..6).all(|face| known[9 * face + 4].is_some());
    let symbol =
        |face: Face| if has_centres { symbols[9 * face as usize + 4] } else { face.letter() };
    Ok(crate::scan::forced(&known)
        .map(|stickers| stickers.iter().map(|face| face.map_or('?', symbol)).collect()))
}

impl Cube {
    /// For each of the 54 stickers, the face whose centre has its colour. They come in the order U, R, F, D,
    /// L, B, each face row by row.
    pub fn stickers(&self) -> [Face; 54] {
        Colouring::of(self).stickers()
    }

    /// The cube that shows these [`stickers`](Self::stickers). Colours are taken from the centres.
    ///
    /// ```
    /// use superflip::{Cube, Face};
    ///
    /// let cube: Cube = "R U".parse()?;
    /// assert_eq!(cube.stickers()[8], Face::F);
    /// assert_eq!(Cube::from_stickers(&cube.stickers())?, cube);
    /// # Ok::<(), superflip::Error>(())
    /// ```
    pub fn from_stickers(stickers: &[Face; 54]) -> Result<Self> {
        read(stickers, Some(FaceOrder::default())).map(|reading| reading.cube)
    }
}
