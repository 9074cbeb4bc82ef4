//! A formula in either encoding, and the moves that its models mean.

use std::fmt;

use super::cnf::{Cnf, Literal};
use super::steps::Step;
use crate::cube::{Cube, Move};
use crate::error::{Error, ErrorKind};

pub const MOST_MOVES: usize = 100;

/// A formula whose models are the solutions of a cube. It displays as a DIMACS file for any SAT
/// solver, and [`decode`](Self::decode) reads that solver's answer.
///
/// ```
/// use superflip::{Control, Formula, SatOptions};
///
/// let formula = Formula::new(&"R U".parse()?, 2, &SatOptions::default(), &Control::new())?;
/// assert!(formula.to_string().contains("p cnf"));
/// # Ok::<(), superflip::Error>(())
/// ```
pub struct Formula {
    pub(super) cube: Cube,
    pub(super) length: usize,
    pub(super) phase_one: Option<usize>,
    pub(super) cnf: Cnf,
    pub(super) steps: Vec<Step>,
    /// The selector of the sticker encoding: the one that is true says how many of the moves count. The
    /// piece encoding has none.
    pub(super) stops: Vec<Literal>,
}

impl fmt::Debug for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Formula");
        fields.field("variables", &self.cnf.variables).field("clauses", &self.cnf.clause_count);
        fields.finish_non_exhaustive()
    }
}

/// The moves of a model, up to the state that the selector marks as solved, if there is a selector.
pub fn moves<'a>(
    steps: impl IntoIterator<Item = &'a [(Move, Literal)]>,
    stops: &[Literal],
    is_true: impl Fn(Literal) -> bool,
) -> Vec<Move> {
    let count = stops.iter().position(|&stop| is_true(stop)).unwrap_or(usize::MAX);
    let choices = steps.into_iter().take(count).flatten();
    choices.filter(|&&(_, literal)| is_true(literal)).map(|&(turn, _)| turn).collect()
}

/// What a refutation shows. With a phase one, it is not that there is no solution.
pub fn refuted(length: usize, phase_one: Option<usize>) -> Error {
    let solution = format!("no solution of at most {length} moves");
    match phase_one.filter(|&phase_one| phase_one < length) {
        None => Error::new(ErrorKind::NoSolution, format!("{solution} exists")),
        Some(phase_one) => Error::new(
            ErrorKind::OutOfReach,
            format!("{solution} keeps to the moves of H after {phase_one}; there may be others"),
        ),
    }
}
