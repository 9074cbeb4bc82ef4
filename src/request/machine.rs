//! A request to solve for a machine.

use crate::cube::{Cost, Face, Metric};
use crate::error::{Error, Result};
use crate::robot::Robot;
use crate::solve::Machine;

/// The options `cost`, `moves` and `robot`.
#[derive(Clone, Debug, Default)]
pub struct MachineRequest {
    pub cost: Option<Cost>,
    pub moves: Option<String>,
    pub robot: Option<Robot>,
}

impl MachineRequest {
    /// With faces but no cost, it counts in the `metric`.
    pub fn machine(&self, metric: Metric) -> Result<Option<Machine>> {
        let cost = self.cost.unwrap_or(match metric {
            Metric::HalfTurn => Cost::HalfTurn,
            Metric::QuarterTurn => Cost::QuarterTurn,
        });
        match (&self.robot, self.cost, &self.moves) {
            (robot, None, None) => Ok(robot.clone().map(Machine::Robot)),
            (Some(_), ..) => {
                Err(Error::usage("a robot has costs and moves of its own, so give no others"))
            }
            (None, _, moves) => {
                Ok(Some(match moves.as_deref().map(missing_face).transpose()?.flatten() {
                    Some(face) => Machine::FiveFaces(cost, face),
                    None => Machine::SixFaces(cost),
                }))
            }
        }
    }
}

/// The face that a list such as `U R F D L` or `<U,R,F,D,L>` leaves out.
fn missing_face(moves: &str) -> Result<Option<Face>> {
    let is_face = |letter: char| Face::ALL.iter().any(|face| face.letter() == letter);
    let has_only_faces =
        moves.chars().all(|it| is_face(it) || it.is_whitespace() || "<>⟨⟩,".contains(it));
    match Vec::from_iter(Face::ALL.into_iter().filter(|face| !moves.contains(face.letter())))[..] {
        ref missing @ ([] | [_]) if has_only_faces => Ok(missing.first().copied()),
        _ => Err(Error::usage(
            "solve takes five or six faces, such as \"U R F D L\"; for any other moves, use algs",
        )),
    }
}
