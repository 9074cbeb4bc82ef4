//! Whether a robot can solve every cube, and how to search for it.
//!
//! Any five faces solve every cube, and no four do. It is not enough that the robot can turn each once: it
//! must be able to go on doing so, in any order, and then stop.

use super::file::{Automaton, bad};
use super::translation::Translator;
use crate::cube::{AxisMove, Cost, Face, Move};
use crate::error::Result;

/// The cost that is most like the robot's times, and the face that it cannot turn.
pub fn cost_and_missing_face(
    automaton: &Automaton,
    translator: &Translator,
) -> Result<(Cost, Option<Face>)> {
    let faces =
        |without| Vec::from_iter(Face::ALL.into_iter().filter(|&face| Some(face) != without));
    let mut choices = [None].into_iter().chain(Face::ALL.into_iter().rev().map(Some));
    match choices.find(|&without| can_go_on(translator, &faces(without))) {
        Some(without) => Ok((closest_cost(translator, without), without)),
        None => Err(bad(format!(
            "this robot cannot solve every cube: {}",
            why_not(automaton, translator)
        ))),
    }
}

fn quarter_turn(face: Face) -> AxisMove {
    AxisMove::of(Move::new(face, 1))
}

/// Whether the start is among some poses from each of which the robot can stop, and can make each axis move of
/// these faces into such a pose again.
fn can_go_on(translator: &Translator, faces: &[Face]) -> bool {
    let turns =
        AxisMove::all().filter(|turn| turn.moves().all(|turn| faces.contains(&turn.face())));
    let mut good = Vec::from_iter((0..translator.poses()).map(|pose| translator.can_end(pose)));
    loop {
        let can_make = |pose, turn| translator.after(pose, turn).any(|next| good[next]);
        let is_good = |pose: usize| good[pose] && turns.clone().all(|turn| can_make(pose, turn));
        match Vec::from_iter((0..good.len()).map(is_good)) {
            same if same == good => return good[translator.start],
            fewer => good = fewer,
        }
    }
}

fn why_not(automaton: &Automaton, translator: &Translator) -> String {
    let can_turn =
        |&face: &Face| translator.after(translator.start, quarter_turn(face)).next().is_some();
    match Vec::from_iter(
        Face::ALL.into_iter().filter(can_turn).map(|face| face.letter().to_string()),
    ) {
        _ if automaton.rules.is_empty() => "it has no actions".to_owned(),
        _ if !translator.can_end(translator.start) => {
            "it cannot get from its start to an end".to_owned()
        }
        faces if faces.is_empty() => "it can make no quarter turn of one face alone".to_owned(),
        faces if faces.len() < 5 => {
            format!(
                "it can make quarter turns of only {}, and five faces are needed",
                faces.join(", ")
            )
        }
        _ => "some turns lead to a state from which it cannot make every turn of five faces, or cannot end"
            .to_owned(),
    }
}

/// It times one sequence in three forms. A half turn, or a turn of the opposite face too, counts as a second
/// move if it adds more than half of the time.
fn closest_cost(translator: &Translator, without: Option<Face>) -> Cost {
    use Face::*;
    let all = [U, R, F, L, D, B, R, D, F, U, B, L, U, F, R, B, D, L];
    let faces = Vec::from_iter(
        all.into_iter().filter(|face| without.is_none_or(|it| it.axis() != face.axis())),
    );
    let faces = Vec::from_iter(faces.chunk_by(|a, b| a.axis() == b.axis()).map(|run| run[0]));
    let time = |quarters: [usize; 2]| {
        let turns = faces.iter().zip([1, 3, 3].iter().cycle()).flat_map(|(&face, &way)| {
            let turns = [face, face.opposite()].into_iter().zip(quarters).filter(|turn| turn.1 > 0);
            turns.map(move |(face, quarters)| Move::new(face, (quarters * way % 4) as u8))
        });
        translator.time(&Vec::from_iter(turns), f64::INFINITY)
    };
    match [[2, 0], [1, 1]].map(|form| time(form) > 1.5 * time([1, 0])) {
        [false, true] => Cost::HalfTurn,
        [true, true] => Cost::QuarterTurn,
        [false, false] => Cost::Axial,
        [true, false] => Cost::AxialQuarterTurn,
    }
}
