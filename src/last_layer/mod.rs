//! The last layer: a shortest solution for each of its 62,208 positions, and its cases.
//!
//! Solving them all takes too long to do at each start, so the answers are shipped in the program. To
//! keep that table small, it uses symmetry reduction. The eight symmetries that leave U in place, and
//! inversion, do not change a position's distance, and group the positions into 4,623 classes. The
//! table has a solution only for the least number of each class. A lookup maps that solution back to
//! the position asked for, and replays it.
//!
//! | file | job |
//! | --- | --- |
//! | `number.rs` | numbers the positions |
//! | `cases.rs` | groups them into the cases of OLL, PLL, ZBLL and 1LLL |
//! | `names.rs` | tells what cubers call a position |
//! | `sheet.rs` | draws a set of cases as a printable page |
//! | `upper_face.rs` | writes the file format of the upper-face paper (2007) |
//! | `htm.txt`, `qtm.txt` | the tables, in face turns and in quarter turns |
//!
//! The tables are what `superflip last-layer table --compute --symmetry` prints, with `--metric qtm`
//! for the second.

mod cases;
mod names;
mod number;
mod sheet;
#[cfg(test)]
mod tests;
mod upper_face;

use std::borrow::Cow;
use std::fmt;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use rayon::prelude::*;

use crate::control::{Control, Event};
use crate::cube::geometry::{CORNERS, EDGES};
use crate::cube::{Cube, Face, Metric, Sequence, Symmetry, piece, placed};
use crate::error::{Error, ErrorKind, Result};
use crate::notation;
use crate::solve::Solver;
pub use cases::{Case, CaseSet};
pub use names::CaseNames;

/// A shortest solution for every position whose first two layers are solved. The last layer is U.
///
/// ```
/// use superflip::{LastLayer, Metric};
///
/// let cube = LastLayer::position(9387)?;
/// assert_eq!(cube, "F R U R' U' F'".parse()?);
/// assert_eq!(LastLayer::new(Metric::HalfTurn).solution(&cube)?.len(), 6);
/// # Ok::<(), superflip::Error>(())
/// ```
#[derive(Clone)]
pub struct LastLayer {
    metric: Metric,
    /// A line for each class, in order: its number in five columns, and moves.
    lines: Cow<'static, str>,
}

/// The least number in a position's class, and how to get there: by a symmetry, and perhaps inversion.
fn class(cube: &Cube) -> (usize, Symmetry, bool) {
    let upright =
        Symmetry::first(Symmetry::OF_H).filter(|symmetry| symmetry.face(Face::U) == Face::U);
    let images = upright.flat_map(|symmetry| {
        let image = symmetry.cube(cube);
        [(number::of(&image), symmetry, false), (number::of(&image.inverse()), symmetry, true)]
    });
    images.min_by_key(|&(number, ..)| number).expect("the identity")
}

impl LastLayer {
    /// How many positions there are. They are numbered from 0.
    pub const POSITIONS: usize = 62_208;

    /// The table that comes with the library. It takes no time to get.
    pub fn new(metric: Metric) -> Self {
        let lines = match metric {
            Metric::HalfTurn => include_str!("htm.txt"),
            Metric::QuarterTurn => include_str!("qtm.txt"),
        };
        Self { metric, lines: lines.into() }
    }

    /// The table in the text of one of the shipped files. A web page fetches that only when it is needed.
    pub(crate) fn from_file(metric: Metric, text: String) -> Result<Self> {
        let is_whole =
            text.is_ascii() && text.lines().filter(|line| line.len() >= 5).count() == 4623;
        let damaged = || Error::new(ErrorKind::BadTable, "the table of the last layer is damaged");
        is_whole.then(|| Self { metric, lines: text.into() }).ok_or_else(damaged)
    }

    /// Finds the table anew, by the optimal solver.
    pub fn compute(solver: &Solver, metric: Metric, control: &Control) -> Result<Self> {
        let mebibytes = match metric {
            Metric::HalfTurn => 240,
            Metric::QuarterTurn => 1800,
        };
        let (searcher, done) =
            (solver.for_short_cubes(metric, mebibytes, control)?, AtomicUsize::new(0));
        let numbers =
            Vec::from_iter((0..Self::POSITIONS).filter(|&at| Self::is_first_of_class(at)));
        let line = |&number: &usize| {
            let share = done.fetch_add(1, Relaxed) as f64 / numbers.len() as f64;
            control.report(Event::Proving { stage: "solving the last layer", share });
            let moves = searcher.shortest(&number::cube(number), 26, control)?;
            let moves = moves.ok_or_else(|| Error::failed_check(&number))?;
            Ok(format!("{number:>5} {moves}").trim_end().to_owned() + "\n")
        };
        let each = numbers.par_iter().with_max_len(1);
        let lines: String = solver.runtime.in_parallel(|| each.map(line).collect())?;
        Ok(Self { metric, lines: lines.into() })
    }

    /// The number of a position, as in "God's Algorithm for the Rubik's Cube Upper Face" (2007).
    pub fn number(cube: &Cube) -> Result<usize> {
        let edges = EDGES.iter().map(|faces| &faces[..]).zip(cube.edges.into_iter().enumerate());
        let corners =
            CORNERS.iter().map(|faces| &faces[..]).zip(cube.corners.into_iter().enumerate());
        let is_out = |&(faces, (slot, byte)): &(&[Face], (usize, u8))| {
            faces[0] != Face::U && byte != placed(slot, 0)
        };
        let mut out = edges.chain(corners).filter(is_out);
        let Some((faces, (slot, byte))) = out.next() else { return Ok(number::of(cube)) };
        let fault = match (piece(byte) == slot, faces.len()) {
            (false, _) => "out of place",
            (true, 2) => "flipped",
            (true, _) => "twisted",
        };
        let more = match out.count() {
            0 => String::new(),
            others => format!(", and {others} more of their pieces are out"),
        };
        let message = format!(
            "the first two layers are not solved: {} is {fault}{more}",
            notation::slot_name(faces)
        );
        Err(Error::new(ErrorKind::NotLastLayer, message))
    }

    /// The position with a number.
    pub fn position(number: usize) -> Result<Cube> {
        let last = Self::POSITIONS - 1;
        let too_large =
            || Error::new(ErrorKind::Usage, format!("last-layer numbers are from 0 to {last}"));
        (number <= last).then(|| number::cube(number)).ok_or_else(too_large)
    }

    /// Whether this is the least number of its class, under the symmetries that keep U, and inversion.
    pub fn is_first_of_class(number: usize) -> bool {
        number < Self::POSITIONS && class(&number::cube(number)).0 == number
    }

    /// A shortest solution, which has been replayed. If a piece of the first two layers is out, the
    /// error names it.
    pub fn solution(&self, cube: &Cube) -> Result<Sequence> {
        Self::number(cube)?;
        let (number, symmetry, is_inverse) = class(cube);
        let stored =
            notation::steps(self.line(number))?.into_iter().map(|step| step.turn).collect();
        let moves = symmetry.inverse().sequence(&stored);
        let moves = if is_inverse { moves.inverse() } else { moves };
        if cube.after(&moves) == Cube::SOLVED {
            Ok(moves)
        } else {
            Err(Error::failed_check(&moves))
        }
    }

    /// The moves on the line of a number, by bisection.
    fn line(&self, number: usize) -> &str {
        let (mut lines, key) = (&*self.lines, format!("{number:>5}"));
        while !lines.is_empty() {
            let start = lines[..lines.len() / 2].rfind('\n').map_or(0, |end| end + 1);
            let (line, later) = lines[start..].split_once('\n').unwrap_or((&lines[start..], ""));
            lines = match line[..5].cmp(&key) {
                std::cmp::Ordering::Less => later,
                std::cmp::Ordering::Equal => return &line[5..],
                std::cmp::Ordering::Greater => &lines[..start],
            };
        }
        ""
    }
}

impl fmt::Debug for LastLayer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LastLayer").field("metric", &self.metric).finish_non_exhaustive()
    }
}
