//! What kind of solution is wanted.

use std::time::Duration;

use super::SatOptions;
use super::two_phase::loose::LOOSE;
use crate::cube::{Cube, Metric};
use crate::names::named;

/// How to solve. The default stops at the first solution of at most 20 moves, and gives a shortest
/// one to a cube within 10 moves of solved.
///
/// ```
/// let mut options = superflip::Options::default();
/// options.max_length = Some(19);
/// ```
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(default))]
#[non_exhaustive]
pub struct Options {
    /// The solver to use.
    pub method: Method,
    /// How lengths are counted. Quarter turns need a method that finds shortest solutions.
    pub metric: Metric,
    /// Find every shortest solution, with a method that finds shortest ones.
    pub all: bool,
    /// A hard cap on the number of moves. The search goes on until it finds such a solution, proves
    /// that there is none, or runs out of [`time`](Self::time).
    pub max_length: Option<usize>,
    /// Keep looking for shorter solutions for this long, or until one is proved shortest.
    pub time: Option<Duration>,
    /// The position to reach.
    pub target: Cube,
    /// Search on the calling thread alone, so that the answer never depends on which of several
    /// threads is first. A solver with one thread is repeatable anyway.
    pub repeatable: bool,
    /// Make [`Method::Optimal`] use the largest table of at most this many bytes, in place of the
    /// one that suits the work.
    pub table_size: Option<u64>,
    /// The axes that a search in two phases tries.
    pub axes: Axes,
    /// Whether a search in two phases also makes moves before the scramble.
    pub pre_moves: bool,
    /// How [`Method::Sat`] works.
    pub sat: SatOptions,
    /// Look for a solution that is cheap for this machine, in place of a short one. Then
    /// [`max_length`](Self::max_length) and the solution's lower bound count in its cost.
    #[cfg(feature = "machines")]
    pub machine: Option<super::Machine>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            method: Method::TwoPhase,
            metric: Metric::HalfTurn,
            all: false,
            table_size: None,
            max_length: None,
            time: None,
            target: Cube::SOLVED,
            repeatable: false,
            axes: Axes::Six,
            pre_moves: true,
            sat: SatOptions::default(),
            #[cfg(feature = "machines")]
            machine: None,
        }
    }
}

impl Options {
    /// Whether only a method that finds shortest solutions by IDA* can do what is asked.
    pub(crate) fn needs_shortest(&self) -> bool {
        match self.metric {
            Metric::HalfTurn => self.all,
            Metric::QuarterTurn => true,
        }
    }

    /// The cap on the length, if it is loose and nothing else is asked of the two-phase solver.
    pub(crate) fn loose_bound(&self) -> Option<usize> {
        #[cfg(feature = "machines")]
        if self.machine.is_some() {
            return None;
        }
        let is_plain = self.method == Method::TwoPhase
            && !self.needs_shortest()
            && self.time.is_none()
            && self.axes == Axes::Six;
        self.max_length.filter(|&most| is_plain && most >= LOOSE)
    }
}

/// A way to solve. It parses from, and displays as, its name in the command, such as `two-phase`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// A short solution at once, by Kociemba's two phases.
    TwoPhase,
    /// A shortest solution, as fast as possible.
    Optimal,
    /// A shortest solution by Korf's solver as published. It is thousands of times slower.
    Korf,
    /// A solution by a SAT solver, in seconds and with no stored table. It needs the feature `sat`.
    Sat,
}

named! { Method, "method":
    TwoPhase = "two-phase", "A short solution at once";
    Optimal = "optimal", "A shortest solution";
    Korf = "korf", "A shortest solution by Korf's solver as published, which is far slower";
    Sat = "sat", "A solution by a SAT solver, with no stored table";
}

/// The views of a cube that the two-phase solver searches. More are faster; fewer are for study.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Axes {
    /// The U-D axis alone.
    One = 1,
    /// All three axes.
    Three = 3,
    /// All three axes, of the cube and of its inverse.
    Six = 6,
}

named! { Axes, "number of axes":
    One = "1", "The U-D axis alone";
    Three = "3", "All three axes";
    Six = "6", "All three axes, of the cube and of its inverse";
}
