//! Goals, from their names or from masks of stickers.
//!
//! A goal such as the cross is met by a vast number of positions, so it is not kept as a list. A
//! [`Pattern`] says instead which pieces and orientations may be in each slot, relative to the centres.
//!
//! A goal may also be met in several places, each of which is a [`Variant`]: the pattern under one
//! rotation. For example, `xcross` has four variants on D, one for each pair, and 24 on all sides.

use super::AlgGoal;
use super::centres::{CORNER_SLOTS, CubeWithCentres, EDGE_SLOTS, ROTATIONS};
use crate::coord::squares::CORNER_COSETS;
use crate::coord::{Coordinate, CornerPermutation};
use crate::cube::geometry::{CORNERS, EDGES, sticker_index};
use crate::cube::{Face, orientation, piece, placed};
use crate::error::{Error, ErrorKind, Result};
use crate::names::Named;
use crate::notation;
use Face::{B, D, F, L, R, U};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Pattern {
    /// For each edge and corner slot, a bit for each byte (piece and orientation) that may be there.
    pub allowed: [u64; 20],
    /// Whether the permutation of the corners must also be one of the square subgroup, which cannot be
    /// said slot by slot.
    pub has_square_corners: bool,
}

/// The faces of a slot, which are also the colours of the piece that belongs there.
pub fn faces(slot: usize) -> &'static [Face] {
    if EDGE_SLOTS.contains(&slot) { &EDGES[slot] } else { &CORNERS[slot - CORNER_SLOTS.start] }
}

/// The 24 bytes that a slot can hold: each piece in each orientation.
pub fn contents(slot: usize) -> impl Iterator<Item = u8> {
    let ways = faces(slot).len();
    (0..24).map(move |at| placed(at / ways, at % ways))
}

/// The slot where the piece that `slot` holds belongs.
fn home(slot: usize, byte: u8) -> usize {
    piece(byte) + if EDGE_SLOTS.contains(&slot) { 0 } else { CORNER_SLOTS.start }
}

impl Pattern {
    pub fn new(mut allows: impl FnMut(usize, u8) -> bool) -> Self {
        let mut of_slot =
            |slot| contents(slot).map(|byte| u64::from(allows(slot, byte)) << byte).sum();
        Self { allowed: std::array::from_fn(&mut of_slot), has_square_corners: false }
    }

    pub fn solved() -> Self {
        Self::new(|slot, byte| home(slot, byte) == slot && orientation(byte) == 0)
    }

    #[inline]
    pub fn allows(&self, slot: usize, byte: u8) -> bool {
        self.allowed[slot] >> byte & 1 == 1
    }

    /// How many things may be in a slot. With 24, it is free.
    pub fn choices(&self, slot: usize) -> u32 {
        self.allowed[slot].count_ones()
    }

    pub fn allows_corners(&self, cube: &CubeWithCentres) -> bool {
        !self.has_square_corners || CORNER_COSETS.places[CornerPermutation::of(&cube.0)].0 == 0
    }

    /// The cube must be upright.
    pub fn is_met(&self, cube: &CubeWithCentres) -> bool {
        (0..20).all(|slot| self.allows(slot, cube.at(slot))) && self.allows_corners(cube)
    }

    /// The pattern that a cube meets exactly when its conjugate by `rotation` meets this one.
    fn before(&self, rotation: CubeWithCentres) -> Self {
        let (back, mut probe) = (rotation.inverse(), CubeWithCentres::SOLVED);
        let pattern = Self::new(|slot, byte| {
            probe.set(slot, byte);
            let image = home(slot, back.at(slot));
            self.allows(image, (back * probe * rotation).at(image))
        });
        Self { allowed: pattern.allowed, ..*self }
    }
}

/// A pattern, and the ways to turn it that count as reaching the goal.
pub struct Goal {
    pub pattern: Pattern,
    pub variants: Vec<Variant>,
}

pub struct Variant {
    /// Conjugating a cube by this turns the variant into the goal's own pattern.
    pub rotation: CubeWithCentres,
    /// The variant as a pattern, for the cube as it is held.
    pub pattern: Pattern,
    /// None if the goal is the same on every side.
    pub side: Option<Face>,
}

impl Goal {
    /// From a name or a mask, and the letters of the sides on which it may be reached.
    pub fn new(text: &str, sides: &str) -> Result<Self> {
        let name = text.trim().to_ascii_lowercase().parse().ok();
        let pattern = name.map_or_else(|| masked(text), |name| Ok(named(name)))?;
        let usual = if name == Some(AlgGoal::Eo) { F } else { D };
        let variant = |&(symmetry, rotation): &(crate::cube::Symmetry, CubeWithCentres)| {
            let side = Some(symmetry.inverse().face(usual));
            Variant { rotation, pattern: pattern.before(rotation), side }
        };
        let mut all = Vec::from_iter(ROTATIONS.iter().map(variant));
        let has_sides = all.iter().any(|variant| variant.pattern != pattern);
        // `eoline` and masks are meant just as the cube is held, unless a side is asked for.
        if sides.is_empty() && name.is_none_or(|name| name == AlgGoal::EoLine) {
            all.truncate(1);
        }
        let mut variants: Vec<Variant> = Vec::new();
        for side in read_sides(sides, usual)? {
            for variant in all.iter().filter(|variant| variant.side == Some(side)) {
                if variants.iter().all(|earlier| earlier.pattern != variant.pattern) {
                    variants.push(Variant { side: has_sides.then_some(side), ..*variant });
                }
            }
        }
        Ok(Self { pattern, variants })
    }
}

fn read_sides(text: &str, usual: Face) -> Result<Vec<Face>> {
    let letters = text.chars().filter(|&c| c != ',' && c != ' ');
    match Option::<Vec<Face>>::from_iter(letters.map(|c| Face::from_letter(c.to_ascii_uppercase())))
    {
        _ if text.eq_ignore_ascii_case("all") => Ok(vec![D, U, F, B, R, L]),
        Some(sides) if sides.is_empty() => Ok(vec![usual]),
        Some(sides) => Ok(sides),
        None => {
            let message = format!("{text:?} is not a side: write letters of URFDLB, or all");
            Err(Error::new(ErrorKind::Usage, message))
        }
    }
}

fn named(name: AlgGoal) -> Pattern {
    let pattern = Pattern::new(|slot, byte| {
        let (is_edge, home) = (EDGE_SLOTS.contains(&slot), home(slot, byte));
        let is_oriented = orientation(byte) == 0;
        let within = |block: &[Face]| faces(slot).iter().all(|face| block.contains(face));
        let solved_if = |is_wanted: bool| !is_wanted || home == slot && is_oriented;
        let is_in_cross = is_edge && faces(slot)[0] == D;
        let is_in_first_layers = faces(slot)[0] != U;
        match name {
            AlgGoal::Cross => solved_if(is_in_cross),
            AlgGoal::XCross => solved_if(is_in_cross || within(&[D, F, R])),
            AlgGoal::Eo => is_oriented || !is_edge,
            AlgGoal::EoLine => (is_oriented || !is_edge) && solved_if(within(&[D, F, B])),
            AlgGoal::Dr => {
                is_oriented && (faces(slot)[0].axis() == 0) == (faces(home)[0].axis() == 0)
            }
            // Slices and tetrads are runs of four slots.
            AlgGoal::Htr => is_oriented && home / 4 == slot / 4,
            AlgGoal::Block2x2x2 => solved_if(within(&[D, B, L])),
            AlgGoal::Block2x2x3 => solved_if(within(&[D, B, L, F])),
            AlgGoal::F2l => solved_if(is_in_first_layers),
            AlgGoal::Oll => {
                solved_if(is_in_first_layers)
                    && is_oriented
                    && (faces(home)[0] != U) == is_in_first_layers
            }
            AlgGoal::Corners => solved_if(!is_edge),
            AlgGoal::Edges => solved_if(is_edge),
            AlgGoal::Solved => solved_if(true),
        }
    });
    Pattern { has_square_corners: name == AlgGoal::Htr, ..pattern }
}

fn masked(text: &str) -> Result<Pattern> {
    if text.chars().count() < 30 {
        let names = Vec::from_iter(AlgGoal::all().map(|goal| goal.to_string())).join(", ");
        let message =
            format!("{text:?} is not a goal: write one of {names}, or a mask of 54 stickers");
        return Err(Error::new(ErrorKind::Usage, message));
    }
    let mask = notation::mask(text)?;
    let pattern = Pattern::new(|slot, byte| {
        let (sides, colours) = (faces(slot), faces(home(slot, byte)));
        colours.iter().enumerate().all(|(at, &colour)| {
            let face = sides[(at + orientation(byte)) % sides.len()];
            mask[sticker_index(face, sides)].is_none_or(|wanted| wanted == colour)
        })
    });
    match (0..20).find(|&slot| pattern.choices(slot) == 0) {
        Some(slot) => {
            let message = format!("no piece fits the mask at {}", notation::slot_name(faces(slot)));
            Err(Error::new(ErrorKind::ImpossiblePiece, message))
        }
        None => Ok(pattern),
    }
}
