//! Making a formula, in the encoding that the options name.

use super::formula::MOST_MOVES;
use super::tables::Check;
use super::{Encoding, Formula, SatOptions, pieces, stickers};
use crate::control::Control;
use crate::cube::Cube;
use crate::error::{Error, ErrorKind, Result};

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
