//! The colours seen on each piece, and the checks that make them a legal [`Cube`].

use std::fmt::Display;

use crate::cube::geometry::{CORNERS, EDGES, locate, sticker_index};
use crate::cube::{Cube, Face, is_odd, orientation, piece, placed};
use crate::error::{Error, ErrorKind, Result};

/// For each slot, the colour on each of its faces, named by the centre that has it. Unchecked.
pub(super) struct Colouring {
    pub edges: [[Face; 2]; 12],
    pub corners: [[Face; 3]; 8],
}

impl Colouring {
    pub fn of(cube: &Cube) -> Self {
        Self { edges: colours(&EDGES, &cube.edges), corners: colours(&CORNERS, &cube.corners) }
    }

    pub fn of_stickers(stickers: &[Face; 54]) -> Self {
        Self {
            edges: EDGES.map(|slot| slot.map(|face| stickers[sticker_index(face, &slot)])),
            corners: CORNERS.map(|slot| slot.map(|face| stickers[sticker_index(face, &slot)])),
        }
    }

    pub fn stickers(&self) -> [Face; 54] {
        let mut stickers = std::array::from_fn(|at| Face::ALL[at / 9]);
        let mut paint = |slot: &[Face], colours: &[Face]| {
            for (&face, &colour) in slot.iter().zip(colours) {
                stickers[sticker_index(face, slot)] = colour;
            }
        };
        (0..12).for_each(|slot| paint(&EDGES[slot], &self.edges[slot]));
        (0..8).for_each(|slot| paint(&CORNERS[slot], &self.corners[slot]));
        stickers
    }

    /// The cube that looks like this. `symbols` are the colours as the user wrote them.
    pub fn cube(&self, symbols: &[impl Display; 6]) -> Result<Cube> {
        let mut cube = Cube::SOLVED;
        identify(&CORNERS, &self.corners, symbols, &mut cube.corners)?;
        identify(&EDGES, &self.edges, symbols, &mut cube.edges)?;
        let (edges, corners) = (&cube.edges[..12], &cube.corners[..8]);
        check_distinct(&CORNERS, corners, symbols)?;
        check_distinct(&EDGES, edges, symbols)?;

        let total = |slots: &[u8]| slots.iter().copied().map(orientation).sum::<usize>();
        if total(edges) % 2 != 0 {
            let (place, suspects) = culprit(&EDGES, edges);
            let message = format!("{place} is flipped, which no turns can do");
            return Err(Error::new(ErrorKind::FlippedEdge, message).blaming(suspects));
        }
        if total(corners) % 3 != 0 {
            let (place, suspects) = culprit(&CORNERS, corners);
            let way = ["clockwise", "anticlockwise"][total(corners) % 3 - 1];
            let message = format!("{place} is twisted {way}, which no turns can do");
            return Err(Error::new(ErrorKind::TwistedCorner, message).blaming(suspects));
        }
        if is_odd(edges) != is_odd(corners) {
            let suspects = [misplaced(&EDGES, edges), misplaced(&CORNERS, corners)].concat();
            let pair = match suspects[..] {
                [a, b] => format!("{} and {}", name(a), name(b)),
                _ => "two edges or two corners".to_owned(),
            };
            let message = format!("{pair} are swapped, which no turns can do");
            return Err(Error::new(ErrorKind::Parity, message).blaming(stickers_of(suspects)));
        }
        Ok(cube)
    }
}

fn colours<const N: usize, const SLOTS: usize>(
    slots: &[[Face; N]; SLOTS],
    pieces: &[u8],
) -> [[Face; N]; SLOTS] {
    std::array::from_fn(|slot| {
        let mut faces = slots[piece(pieces[slot])];
        faces.rotate_right(orientation(pieces[slot]));
        faces
    })
}

fn identify<const N: usize>(
    slots: &[[Face; N]],
    seen: &[[Face; N]],
    symbols: &[impl Display; 6],
    pieces: &mut [u8],
) -> Result<()> {
    for (slot, &faces) in seen.iter().enumerate() {
        let problem = match locate(slots, faces) {
            Some((piece, first)) if (0..N).all(|i| slots[piece][(first + i) % N] == faces[i]) => {
                pieces[slot] = placed(piece, (N - first) % N);
                continue;
            }
            Some(_) => "in mirrored order: two of its stickers are swapped".to_owned(),
            None => format!("together, which no {} has", noun(N)),
        };
        let (place, shown) = (name(slots[slot]), list(faces, symbols));
        let message = format!("{place} shows {shown} {problem}");
        return Err(Error::new(ErrorKind::ImpossiblePiece, message)
            .blaming(stickers_of([&slots[slot][..]])));
    }
    Ok(())
}

fn check_distinct<const N: usize>(
    slots: &[[Face; N]],
    pieces: &[u8],
    symbols: &[impl Display; 6],
) -> Result<()> {
    for (second, &byte) in pieces.iter().enumerate() {
        if let Some(first) = pieces[..second].iter().position(|&b| piece(b) == piece(byte)) {
            let twins = stickers_of([&slots[first][..], &slots[second]]);
            let (first, second) = (name(slots[first]), name(slots[second]));
            let shown = list(slots[piece(byte)], symbols);
            let message = format!("{first} and {second} both show {shown}");
            return Err(Error::new(ErrorKind::DuplicatePiece, message).blaming(twins));
        }
    }
    Ok(())
}

/// The piece to blame for a wrong orientation, and its stickers. Only on a cube that is otherwise
/// solved is there just one.
fn culprit<const N: usize>(slots: &[[Face; N]], pieces: &[u8]) -> (String, Vec<usize>) {
    let mut wrong = (0..slots.len()).filter(|&slot| pieces[slot] != placed(slot, 0));
    match (wrong.next(), wrong.next()) {
        (Some(slot), None) => (name(slots[slot]), stickers_of([&slots[slot][..]])),
        _ => {
            let all = stickers_of(slots.iter().map(|slot| &slot[..]));
            (format!("one {} (it could be any)", noun(N)), all)
        }
    }
}

fn misplaced<'a, const N: usize>(slots: &'a [[Face; N]], pieces: &[u8]) -> Vec<&'a [Face]> {
    let wrong = (0..slots.len()).filter(|&slot| piece(pieces[slot]) != slot);
    wrong.map(|slot| &slots[slot][..]).collect()
}

fn stickers_of<'a>(slots: impl IntoIterator<Item = &'a [Face]>) -> Vec<usize> {
    let of_slot = |slot: &'a [Face]| slot.iter().map(|&face| sticker_index(face, slot));
    slots.into_iter().flat_map(of_slot).collect()
}

fn noun(faces: usize) -> &'static str {
    if faces == 2 { "edge" } else { "corner" }
}

/// Such as "the up-front-right corner".
pub fn name(slot: impl AsRef<[Face]>) -> String {
    let mut slot = slot.as_ref().to_vec();
    slot.sort_by_key(|face| [0, 2, 1][face.axis()]);
    format!(
        "the {} {}",
        Vec::from_iter(slot.iter().map(|face| face.word())).join("-"),
        noun(slot.len())
    )
}

/// Such as "U, R and F".
fn list<const N: usize>(faces: [Face; N], symbols: &[impl Display; 6]) -> String {
    let shown = faces.map(|face| symbols[face as usize].to_string());
    format!("{} and {}", shown[..N - 1].join(", "), shown[N - 1])
}
