//! A formula in either encoding, and the moves that its models mean.

use std::fmt;

use super::cnf::{Cnf, Literal};
use super::steps::Step;
use super::tables::Check;
use super::{Encoding, SatOptions, pieces, stickers};
use crate::control::Control;
use crate::cube::{Cube, Move};
use crate::error::{Error, ErrorKind, Result};

const MOST_MOVES: usize = 100;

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
    /// If there are any, the one that is true says how many of the moves count.
    pub(super) stops: Vec<Literal>,
}

impl Formula {
    /// The formula for the solutions of at most `length` moves, which may be up to 100.
    pub fn new(
        cube: &Cube,
        length: usize,
        options: &SatOptions,
        control: &Control,
    ) -> Result<Self> {
        Self::with_radius(cube, length, options, pieces::RADII[0], &|| control.check())
    }

    pub(super) fn with_radius(
        cube: &Cube,
        length: usize,
        options: &SatOptions,
        most_radius: usize,
        check: Check<'_>,
    ) -> Result<Self> {
        let phase_one = options.phase_one;
        if length > MOST_MOVES {
            let message = format!("a formula has at most {MOST_MOVES} moves, not {length}");
            return Err(Error::new(ErrorKind::TooLarge, message));
        } else if let Some(phase_one) = phase_one.filter(|&phase_one| phase_one > length) {
            let message = format!("a phase one of {phase_one} moves does not fit in {length}");
            return Err(Error::new(ErrorKind::Usage, message));
        }
        let (cnf, steps, stops) = Default::default();
        let mut formula = Self { cube: *cube, length, phase_one, cnf, steps, stops };
        match options.encoding {
            Encoding::Paper => stickers::encode(&mut formula, options),
            Encoding::Pieces => pieces::encode(&mut formula, options, most_radius, check)?,
        }
        Ok(formula)
    }
}

impl fmt::Debug for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Formula");
        fields.field("variables", &self.cnf.variables).field("clauses", &self.cnf.clause_count);
        fields.finish_non_exhaustive()
    }
}

/// The moves of a model, as far as its stop.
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
