//! What list is wanted, and what an entry of it holds.

use std::fmt;
use std::time::Duration;

use crate::cube::Face;
use crate::names::named;
use crate::notation::{Layers, Step, with_inverse, written};

/// Which algorithms to list. The default lists every shortest solution in face turns.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(default))]
#[non_exhaustive]
pub struct AlgOptions {
    /// The name of an [`AlgGoal`], such as `cross`; or 54 stickers, with `?` for any colour.
    pub goal: String,
    /// The sides on which the goal may be reached: letters, colours or `all`. White is on top and green in
    /// front. If it is empty, the side is D, or F for `eo`.
    pub sides: String,
    /// The moves to use, such as `R U r` or `R2 U D`. A quarter turn stands for all three turns.
    pub moves: String,
    /// Also list those that are up to so many moves longer than the shortest, at most 100.
    pub extra: usize,
    /// List no more than so many.
    pub limit: Option<usize>,
    /// Whether a turn of U before and after is free.
    pub auf: bool,
    /// Also list those that go on after they have reached the goal.
    pub past_goal: bool,
    /// List by [`Algorithm::effort`], not by length. Nothing is sent until all is found.
    pub by_ease: bool,
    /// List all that have at most so many moves, or with [`extra`](Self::extra) only those within both limits.
    pub max_length: Option<usize>,
    /// End the list after so long. If it is still empty, the error is [`Timeout`](crate::ErrorKind::Timeout).
    pub time: Option<Duration>,
    /// Also make moves on the inverse of the cube.
    pub niss: bool,
    /// Of those that differ only in which way their last moves turn, list the clockwise one.
    pub distinct: bool,
}

/// A goal that has a name. It parses from, and displays as, that name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AlgGoal {
    /// The whole cube.
    Solved,
    /// The four edges of one side.
    Cross,
    /// The cross, and one pair.
    XCross,
    /// Every edge is oriented.
    Eo,
    /// Every edge is oriented, and the two of the line are solved.
    EoLine,
    /// Domino reduction: the cube is in H.
    Dr,
    /// Half-turn reduction: half turns can solve the cube.
    Htr,
    /// A block of one corner and three edges.
    Block2x2x2,
    /// A block of two corners and five edges.
    Block2x2x3,
    /// The first two layers.
    F2l,
    /// The first two layers, with the last one oriented.
    Oll,
    /// The corners.
    Corners,
    /// The edges.
    Edges,
    /// The cross, the pairs that are solved, and one more.
    Pair,
    /// The cross, and two pairs.
    XXCross,
    /// Every edge is oriented, and the cross is solved.
    EoCross,
    /// Roux's block on the left.
    FirstBlock,
    /// Both of Roux's blocks.
    SecondBlock,
    /// Both of Roux's blocks, and all the corners.
    Cmll,
    /// Floppy reduction: the half turns of four faces can solve the cube.
    Fr,
}

named! { AlgGoal, "goal":
    Solved = "solved", "The whole cube";
    Cross = "cross", "The four edges of one side";
    XCross = "xcross", "The cross, and one pair";
    Eo = "eo", "Every edge is oriented";
    EoLine = "eoline", "Every edge is oriented, and the two of the line are solved";
    Dr = "dr", "Domino reduction: the cube is in H";
    Htr = "htr", "Half-turn reduction: half turns can solve the cube";
    Block2x2x2 = "2x2x2", "A block of one corner and three edges";
    Block2x2x3 = "2x2x3", "A block of two corners and five edges";
    F2l = "f2l", "The first two layers";
    Oll = "oll", "The first two layers, with the last one oriented";
    Corners = "corners", "The corners";
    Edges = "edges", "The edges";
    Pair = "pair", "The cross, the pairs that are solved, and one more";
    XXCross = "xxcross", "The cross, and two pairs";
    EoCross = "eocross", "Every edge is oriented, and the cross is solved";
    FirstBlock = "first-block", "Roux's block on the left";
    SecondBlock = "second-block", "Both of Roux's blocks";
    Cmll = "cmll", "Both of Roux's blocks, and all the corners";
    Fr = "fr", "Floppy reduction: the half turns of four faces can solve the cube";
}

impl AlgOptions {
    /// These options with another [`goal`](Self::goal).
    ///
    /// ```
    /// use superflip::{AlgGoal, AlgOptions, Face};
    ///
    /// let options = AlgOptions::default().with_goal(AlgGoal::Cross).with_sides(&[Face::U, Face::D]);
    /// assert_eq!((&*options.goal, &*options.sides), ("cross", "UD"));
    /// ```
    #[must_use]
    pub fn with_goal(self, goal: AlgGoal) -> Self {
        Self { goal: goal.to_string(), ..self }
    }

    /// These options with other [`sides`](Self::sides).
    #[must_use]
    pub fn with_sides(self, sides: &[Face]) -> Self {
        Self { sides: sides.iter().map(|side| side.letter()).collect(), ..self }
    }
}

impl Default for AlgOptions {
    fn default() -> Self {
        Self {
            goal: "solved".into(),
            sides: String::new(),
            moves: "U R F D L B".into(),
            extra: 0,
            limit: None,
            auf: false,
            past_goal: false,
            by_ease: false,
            max_length: None,
            time: None,
            niss: false,
            distinct: false,
        }
    }
}

/// Moves that have been replayed on their cube. It displays with any free turns in brackets, as
/// `(U2) R U R' (U')`, which parses as moves. With NISS, the brackets hold the moves on the inverse instead.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Algorithm {
    /// The clockwise quarters of the free turn of U before the moves.
    pub before: u8,
    /// The moves, such as `r U R' M2`.
    pub moves: String,
    /// The clockwise quarters of the free turn of U after them.
    pub after: u8,
    /// The number of moves, without the free ones.
    pub length: usize,
    /// Whether it is proved that none is shorter.
    pub optimal: bool,
    /// How hard it is to execute: 2 for each R or U; 3 for r, M, L, F or D; 5 for any other move;
    /// and 1 more for each half turn.
    pub effort: usize,
    /// The letter of the side on which it reaches the goal, if the goal has sides.
    pub side: Option<char>,
    /// The positions that the search had made when it was found.
    pub nodes: u64,
    /// The time until then, without loading or building tables.
    pub time: Duration,
    /// With NISS, the moves on the inverse of the cube. The length and the effort include them.
    #[cfg_attr(feature = "serde", serde(default))]
    pub inverse: Option<String>,
    /// For the goal `dr`, the name of the subset that it reaches, such as `4b2 2e`.
    #[cfg_attr(feature = "serde", serde(default))]
    pub subset: Option<String>,
}

impl Algorithm {
    /// An algorithm that is known to be shortest, with no search to report.
    pub(crate) fn new(before: u8, steps: &[Step], after: u8) -> Self {
        let effort = |&Step { turn, layers }: &Step| {
            let base = match (layers, turn.face()) {
                (Layers::Outer, Face::R | Face::U) => 2,
                (Layers::Outer, Face::L | Face::F | Face::D) => 3,
                (Layers::Wide, Face::R) | (Layers::Middle, Face::L) => 3,
                _ => 5,
            };
            base + usize::from(turn.quarters() == 2)
        };
        Self {
            before,
            moves: written(steps),
            after,
            length: steps.len(),
            optimal: true,
            effort: steps.iter().map(effort).sum(),
            side: None,
            nodes: 0,
            time: Duration::ZERO,
            inverse: None,
            subset: None,
        }
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let free = |quarters: u8| ["", "(U)", "(U2)", "(U')"][usize::from(quarters % 4)];
        let moves = with_inverse(&self.moves, self.inverse.as_deref().unwrap_or_default());
        let parts = [free(self.before), &moves, free(self.after)];
        f.write_str(&Vec::from_iter(parts.into_iter().filter(|part| !part.is_empty())).join(" "))
    }
}
