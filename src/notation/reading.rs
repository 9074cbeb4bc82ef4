//! Telling which form a cube is written in.

use std::str::FromStr;

use super::list::{self, List};
use super::scheme::Centres;
use super::source::{MAX_LINE_BYTES, Source, has_line_end, is_space, line_too_long};
use super::step::{Step, perform_and_hold};
use super::{FaceOrder, Pieces, cases, labels, link, moves, reid, scan, stickers};
use crate::cube::{Cube, Face};
use crate::error::{Error, ErrorKind, Result};

/// A cube read from text, with anything its writer should be told.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The cube.
    pub cube: Cube,
    /// Set when the text is valid but may not mean what was intended.
    pub note: Option<&'static str>,
    /// For a scan, the stickers that may well have another colour. They are numbered from 0, in the order of
    /// [`Cube::stickers`]. If there are any, there is a note too.
    pub doubtful: Vec<usize>,
    pub(crate) centres: Centres,
}

impl From<Cube> for Reading {
    fn from(cube: Cube) -> Self {
        Self { cube, note: None, doubtful: Vec::new(), centres: Centres::UNMOVED }
    }
}

impl Reading {
    /// Reads a cube in any form. Stickers are taken to be in the order of `faces`. Without it, they are in
    /// the usual order, unless only another known order makes a legal cube.
    pub fn new(text: &str, faces: Option<FaceOrder>) -> Result<Self> {
        Self::after(Cube::SOLVED, text, faces)
    }

    /// Reads `text` as what follows `start`. Moves are made on that cube as it is held, so slices, wide turns
    /// and rotations do what they would in the hand. A position is multiplied on.
    ///
    /// ```
    /// use superflip::{Cube, Reading};
    ///
    /// let start: Cube = "R F".parse()?;
    /// assert_eq!(Reading::after(start, "M", None)?.cube, "R F M".parse()?);
    /// # Ok::<(), superflip::Error>(())
    /// ```
    pub fn after(start: Cube, text: &str, faces: Option<FaceOrder>) -> Result<Self> {
        if let Some(colours) = scan::colours(text) {
            let scanned = Self::from_colours(&colours?, faces)?;
            return Ok(Self { cube: start * scanned.cube, ..scanned });
        }
        Ok(match parse(text, faces)? {
            Form::Moves(steps, note) => {
                let (cube, held) = perform_and_hold(start, &steps);
                Self { note, centres: Centres::Turned(held), ..cube.into() }
            }
            Form::Position(reading) => Self { cube: start * reading.cube, ..reading },
        })
    }

    /// The note, with the places of any stickers that are in doubt.
    pub fn warning(&self) -> Option<String> {
        let places =
            self.doubtful.iter().map(|at| format!(" {}{}", Face::ALL[at / 9 % 6], at % 9 + 1));
        let colon = if self.doubtful.is_empty() { "" } else { "; check" };
        Some(format!("{}{colon}{}", self.note?, String::from_iter(places)))
    }
}

impl FromStr for Reading {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::new(text, None)
    }
}

impl FromStr for Cube {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        text.parse().map(|reading: Reading| reading.cube)
    }
}

enum Form {
    Moves(Vec<Step>, Note),
    Position(Reading),
}

type Note = Option<&'static str>;

const MOVE_NOT_CASE: &str = "this is read as moves; for the case, write PLL in front of it";

fn as_moves((steps, note): (Vec<Step>, Note)) -> Form {
    Form::Moves(steps, note)
}

fn as_position(cube: impl Into<Reading>) -> Form {
    Form::Position(cube.into())
}

fn parse(text: &str, faces: Option<FaceOrder>) -> Result<Form> {
    if text.len() > MAX_LINE_BYTES {
        return Err(line_too_long());
    }
    // Stickers with commas or line ends between them could pass for moves, or for another order.
    let is_list_first = text.contains(',') || has_line_end(text);
    if is_list_first && let Some(listed) = parse_list(text, faces, false) {
        return listed;
    }
    parse_line(text, faces).or_else(|error| parse_list(text, faces, true).unwrap_or(Err(error)))
}

/// A link, stickers, Reid's list, moves or a name.
fn parse_line(text: &str, faces: Option<FaceOrder>) -> Result<Form> {
    let read_stickers = |text| stickers::read(&stickers::characters(text), faces).map(as_position);
    // Any six symbols make stickers, even those that would otherwise quote or comment.
    if stickers::is_nine_of_six(text) && !is_suffixed_moves(text) {
        return read_stickers(text);
    } else if let Some(parts) = link::parts(labels::skip(text.trim_start())) {
        return link::read(parts).map(as_moves);
    }
    let source = Source::new(text);
    let body = source.body();
    if reid::is_meant(body) {
        reid::read(&source).map(as_position)
    } else if stickers::is_meant(body) && !body.contains("//") && !body.contains("/*") {
        read_stickers(body)
    } else {
        match (moves::read(&source), cases::advice(body)) {
            (Ok((steps, _)), _) if cases::is_also_case(body) => {
                Ok(Form::Moves(steps, Some(MOVE_NOT_CASE)))
            }
            (Ok(moves), _) => Ok(as_moves(moves)),
            (Err(error), advice) => cases::named(body).map(as_position).ok_or_else(|| {
                advice.map_or(error, |advice| Error::new(ErrorKind::Syntax, advice))
            }),
        }
    }
}

/// None if the text is no list of stickers or pieces, nor, if `may_wrap` is set, a list or a quotation
/// around another form.
fn parse_list(text: &str, faces: Option<FaceOrder>, may_wrap: bool) -> Option<Result<Form>> {
    let text = list::without_colours(Some(text).filter(|text| text.len() <= list::MOST_BYTES)?);
    let list = List::new(&text);
    let inside = list.words.join(" ");
    if list.is_pieces() {
        return Some(Pieces::read(|label| list.under(label)).map(as_position));
    } else if let Some((symbols, order)) =
        list.stickers().filter(|_| list.words.len() > 1 && !reid::is_meant(&inside))
    {
        return Some(stickers::read(&symbols, order.or(faces)).map(as_position));
    }

    let is_call = text.trim_start().starts_with("Cube(") || text.trim_start().starts_with("u\"");
    // Without quotes, two moves in brackets are a commutator, and a missing bracket is a slip.
    let items = text.trim().strip_prefix('[').and_then(|items| items.strip_suffix(']'));
    let is_flat = items.is_some_and(|items| {
        !items.contains(['[', ']', '(', ')']) && items.split(',').count() == list.words.len()
    });
    let is_items = is_flat && (list.is_moves() || reid::is_meant(&inside));
    (may_wrap && (is_call || is_items)).then(|| parse_line(&inside, faces))
}

/// Whether the text reads as moves, and has a suffix to show that it is not stickers.
fn is_suffixed_moves(text: &str) -> bool {
    text.contains(|c: char| !c.is_alphabetic() && !is_space(c) && !".,@".contains(c))
        && moves::read(&Source::new(text)).is_ok()
}
