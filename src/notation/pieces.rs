//! A cube as Kociemba's four arrays, which many programs use.

use std::array::from_fn;

use super::colouring::Colouring;
use super::stickers;
use crate::cube::Cube;
use crate::cube::Face::{self, B, D, F, L, R, U};
use crate::cube::geometry::sticker_index;
use crate::error::{Error, ErrorKind, Result};

const CORNERS: [[Face; 3]; 8] =
    [[U, R, F], [U, F, L], [U, L, B], [U, B, R], [D, F, R], [D, L, F], [D, B, L], [D, R, B]];
const EDGES: [[Face; 2]; 12] = [
    [U, R],
    [U, F],
    [U, L],
    [U, B],
    [D, R],
    [D, F],
    [D, L],
    [D, B],
    [F, R],
    [F, L],
    [B, L],
    [B, R],
];

/// The piece in each slot and its orientation, numbered as Kociemba does. They need not make a legal cube.
///
/// The corners are URF, UFL, ULB, UBR, DFR, DLF, DBL and DRB. The edges are UR, UF, UL, UB, DR, DF, DL, DB,
/// FR, FL, BL and BR.
///
/// ```
/// use superflip::Cube;
///
/// let cube: Cube = "R".parse()?;
/// let mut pieces = cube.pieces();
/// assert_eq!((pieces.cp, pieces.co), ([4, 1, 2, 0, 7, 5, 6, 3], [2, 0, 0, 1, 1, 0, 0, 2]));
/// assert_eq!(Cube::from_pieces(&pieces)?, cube);
/// pieces.eo[0] = 1;
/// assert!(Cube::from_pieces(&pieces).is_err());
/// # Ok::<(), superflip::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Pieces {
    /// The corner in each corner slot.
    pub cp: [u8; 8],
    /// Its clockwise twist: 0, 1 or 2.
    pub co: [u8; 8],
    /// The edge in each edge slot.
    pub ep: [u8; 12],
    /// Its flip: 0 or 1.
    pub eo: [u8; 12],
}

impl Cube {
    /// The pieces, and where they are.
    pub fn pieces(&self) -> Pieces {
        let stickers = self.stickers();
        let ((cp, co), (ep, eo)) = (identify(&CORNERS, &stickers), identify(&EDGES, &stickers));
        Pieces { cp, co, ep, eo }
    }

    /// The cube that has these [`pieces`](Self::pieces), or an error that says why no cube has.
    pub fn from_pieces(pieces: &Pieces) -> Result<Self> {
        Colouring::of_stickers(&pieces.stickers(Face::ALL)?).cube(&Face::ALL)
    }
}

impl Pieces {
    /// From labelled lists of numbers. `center`, which cubejs writes, says which centre is on each face.
    pub(super) fn read<'a>(list: impl Fn(&str) -> Option<&'a [&'a str]>) -> Result<Cube> {
        let pieces = Self {
            cp: numbers("cp", list("cp"))?,
            co: numbers("co", list("co"))?,
            ep: numbers("ep", list("ep"))?,
            eo: numbers("eo", list("eo"))?,
        };
        let Some(centres) = list("center") else { return Cube::from_pieces(&pieces) };
        let centres: [u8; 6] = numbers("center", Some(centres))?;
        check_below("center", &centres, 6)?;
        stickers::in_usual_order(
            &pieces.stickers(centres.map(|face| Face::ALL[usize::from(face)]))?,
        )
    }

    fn stickers(&self, centres: [Face; 6]) -> Result<[Face; 54]> {
        check_below("cp", &self.cp, 8).and(check_below("co", &self.co, 3))?;
        check_below("ep", &self.ep, 12).and(check_below("eo", &self.eo, 2))?;
        let mut stickers = from_fn(|at| centres[at / 9]);
        paint(&CORNERS, &self.cp, &self.co, &mut stickers);
        paint(&EDGES, &self.ep, &self.eo, &mut stickers);
        Ok(stickers)
    }
}

fn numbers<const N: usize>(name: &str, words: Option<&[&str]>) -> Result<[u8; N]> {
    let numbers = words.and_then(|words| {
        Option::<Vec<u8>>::from_iter(
            words.iter().map(|word| word.trim_end_matches(".0").parse::<u8>().ok()),
        )
    });
    let missing = || {
        Error::new(ErrorKind::Syntax, format!("{name} must be a list of {N} small whole numbers"))
    };
    numbers.and_then(|numbers| numbers.try_into().ok()).ok_or_else(missing)
}

fn check_below(name: &str, numbers: &[u8], limit: u8) -> Result<()> {
    let Some(at) = numbers.iter().position(|&number| number >= limit) else { return Ok(()) };
    let message = format!("{name}[{at}] is {}, but must be from 0 to {}", numbers[at], limit - 1);
    Err(Error::new(ErrorKind::ImpossiblePiece, message))
}

fn paint<const N: usize>(
    slots: &[[Face; N]],
    pieces: &[u8],
    turns: &[u8],
    stickers: &mut [Face; 54],
) {
    for (slot, (&piece, &turn)) in slots.iter().zip(pieces.iter().zip(turns)) {
        for (at, &colour) in slots[usize::from(piece)].iter().enumerate() {
            stickers[sticker_index(slot[(at + usize::from(turn)) % N], slot)] = colour;
        }
    }
}

fn identify<const N: usize, const SLOTS: usize>(
    slots: &[[Face; N]; SLOTS],
    stickers: &[Face; 54],
) -> ([u8; SLOTS], [u8; SLOTS]) {
    let found = slots.map(|slot| {
        let from =
            |turn: usize| from_fn(|at| stickers[sticker_index(slot[(at + turn) % N], &slot)]);
        let piece =
            |turn| Some((slots.iter().position(|&piece| piece == from(turn))? as u8, turn as u8));
        (0..N).find_map(piece).expect("the cube is legal")
    });
    (found.map(|(piece, _)| piece), found.map(|(_, turn)| turn))
}
