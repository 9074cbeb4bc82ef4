//! The patterns of the goals, from their names or from masks of stickers.

use super::AlgGoal;
use super::centres::{EDGE_SLOTS, ROTATIONS};
use super::pattern::{Pattern, Subgroup, faces, home};
use crate::cube::geometry::sticker_index;
use crate::cube::{Face, orientation};
use crate::error::{Error, ErrorKind, Result};
use crate::names::Named;
use crate::notation;
use Face::{B, D, F, L, R, U};

/// The pairs of the first two layers, each as the faces of its block.
const FR: &[Face] = &[D, F, R];
const FL: &[Face] = &[D, F, L];
const BL: &[Face] = &[D, B, L];
const BR: &[Face] = &[D, B, R];

/// The shapes that a goal can have, on D. Turning them gives all the rest.
pub fn shapes(name: AlgGoal) -> Vec<Pattern> {
    let with_cross = |pairs: &[&[Face]]| {
        solved_where(|slot| is_in_cross(slot) || pairs.iter().any(|pair| is_within(slot, pair)))
    };
    let roux = |is_wanted: &dyn Fn(usize) -> bool| Pattern {
        shown_centres: Some(1 << L as u8 | 1 << R as u8),
        ..solved_where(is_wanted)
    };
    let in_block = |slot, side| faces(slot).contains(&side) && !faces(slot).contains(&U);
    let in_blocks = |slot| in_block(slot, L) || in_block(slot, R);
    let eo = Pattern::new(|slot, byte| orientation(byte) == 0 || !EDGE_SLOTS.contains(&slot));
    let oriented = |is_like: &dyn Fn(usize, usize) -> bool| {
        Pattern::new(|slot, byte| orientation(byte) == 0 && is_like(slot, home(slot, byte)))
    };
    let f2l = solved_where(|slot| faces(slot)[0] != U);
    // Slices and tetrads are runs of four slots.
    let htr = oriented(&|slot, home| slot / 4 == home / 4);
    vec![match name {
        AlgGoal::Cross => with_cross(&[]),
        AlgGoal::XCross => with_cross(&[FR]),
        AlgGoal::XXCross => return vec![with_cross(&[FR, FL]), with_cross(&[FR, BL])],
        AlgGoal::Pair => {
            let more = [with_cross(&[FR, FL, BL]), with_cross(&[FR, FL, BL, BR])];
            return [&shapes(AlgGoal::XCross)[..], &shapes(AlgGoal::XXCross), &more].concat();
        }
        AlgGoal::Eo => eo,
        AlgGoal::EoLine => eo.and(&solved_where(|slot| is_within(slot, &[D, F, B]))),
        AlgGoal::EoCross => eo.and(&with_cross(&[])),
        AlgGoal::Dr => {
            oriented(&|slot, home| (faces(slot)[0].axis() == 0) == (faces(home)[0].axis() == 0))
        }
        AlgGoal::Htr => Pattern { subgroup: Some(Subgroup::Squares), ..htr },
        AlgGoal::Fr => {
            // An edge of U or D only changes places with the one above or below it.
            let upright = oriented(&|slot, home| slot >= 8 || faces(slot)[1] == faces(home)[1]);
            Pattern { subgroup: Some(Subgroup::Floppy(U.axis())), ..htr.and(&upright) }
        }
        AlgGoal::Block2x2x2 => solved_where(|slot| is_within(slot, BL)),
        AlgGoal::Block2x2x3 => solved_where(|slot| is_within(slot, &[D, B, L, F])),
        AlgGoal::F2l => f2l,
        AlgGoal::Oll => {
            f2l.and(&oriented(&|slot, home| (faces(slot)[0] == U) == (faces(home)[0] == U)))
        }
        AlgGoal::FirstBlock => roux(&|slot| in_block(slot, L)),
        AlgGoal::SecondBlock => roux(&in_blocks),
        AlgGoal::Cmll => roux(&|slot| in_blocks(slot) || !EDGE_SLOTS.contains(&slot)),
        AlgGoal::Corners => solved_where(|slot| !EDGE_SLOTS.contains(&slot)),
        AlgGoal::Edges => solved_where(|slot| EDGE_SLOTS.contains(&slot)),
        AlgGoal::Solved => Pattern::solved(),
    }]
}

fn is_within(slot: usize, block: &[Face]) -> bool {
    faces(slot).iter().all(|face| block.contains(face))
}

fn is_in_cross(slot: usize) -> bool {
    EDGE_SLOTS.contains(&slot) && faces(slot)[0] == D
}

fn solved_where(is_wanted: impl Fn(usize) -> bool) -> Pattern {
    Pattern::new(|slot, byte| {
        !is_wanted(slot) || home(slot, byte) == slot && orientation(byte) == 0
    })
}

pub fn masked(text: &str) -> Result<Pattern> {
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
    if let Some(slot) = (0..20).find(|&slot| pattern.choices(slot) == 0) {
        let message = format!("no piece fits the mask at {}", notation::slot_name(faces(slot)));
        return Err(Error::new(ErrorKind::ImpossiblePiece, message));
    }
    let shown = Face::ALL.into_iter().filter(|&face| mask[9 * face as usize + 4].is_some());
    let as_held =
        Pattern { shown_centres: Some(shown.map(|face| 1 << face as u8).sum()), ..pattern };
    // The centres that are not shown matter only if they can move alone in a way that the pieces would show.
    let mut free = ROTATIONS.iter().filter(|(_, rotation)| as_held.has_centres_of(rotation));
    Ok(if free.all(|&(_, rotation)| pattern.is_kept_by(rotation)) { pattern } else { as_held })
}
