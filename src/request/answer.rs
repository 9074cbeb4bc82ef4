//! Results as the JSON objects that the front ends give. `docs/usage.md` describes the fields.

use serde::Serialize;

use crate::algs::Algorithm;
use crate::control::Event;
use crate::cube::{Metric, Sequence};
use crate::notation::{Picture, Reading};
use crate::solve::Solution;

#[derive(Serialize)]
pub struct SolveAnswer<'a> {
    line: u64,
    input: &'a str,
    pub solution: String,
    length: usize,
    optimal: bool,
    lower_bound: usize,
    nodes: u64,
    lookups: u64,
    seconds: f64,
}

impl<'a> SolveAnswer<'a> {
    /// One of the solutions that were `found`.
    pub fn new(
        line: u64,
        input: &'a str,
        found: &Solution,
        moves: &Sequence,
        metric: Metric,
    ) -> Self {
        let Solution { optimal, lower_bound, nodes, lookups, time, .. } = *found;
        let (solution, length, seconds) =
            (moves.to_string(), metric.length(moves), time.as_secs_f64());
        Self { line, input, solution, length, optimal, lower_bound, nodes, lookups, seconds }
    }
}

#[derive(Serialize)]
pub struct AlgAnswer<'a> {
    pub solution: String,
    length: usize,
    optimal: bool,
    before: &'a str,
    moves: &'a str,
    after: &'a str,
    effort: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    side: Option<char>,
}

impl<'a> From<&'a Algorithm> for AlgAnswer<'a> {
    fn from(algorithm: &'a Algorithm) -> Self {
        let &Algorithm { length, optimal, ref moves, effort, side, .. } = algorithm;
        let [before, after] = [algorithm.before, algorithm.after]
            .map(|turn| ["", "U", "U2", "U'"][usize::from(turn)]);
        Self {
            solution: algorithm.to_string(),
            length,
            optimal,
            before,
            moves,
            after,
            effort,
            side,
        }
    }
}

#[derive(Serialize)]
pub struct ScrambleAnswer {
    scramble: String,
    length: usize,
    facelets: String,
}

impl ScrambleAnswer {
    pub fn of(moves: &Sequence) -> Self {
        let facelets = moves.cube().picture(Picture::Facelets);
        Self { scramble: moves.to_string(), length: moves.len(), facelets }
    }
}

/// An answer, with what the command would say on standard error about the reading of its cube.
#[derive(Serialize)]
pub struct Noted<T> {
    #[serde(flatten)]
    answer: T,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    doubtful: Vec<usize>,
}

impl<T> Noted<T> {
    pub fn new(answer: T, reading: &Reading) -> Self {
        Self { answer, note: reading.warning(), doubtful: reading.doubtful.clone() }
    }
}

/// How far some long work is.
#[derive(Serialize)]
#[serde(untagged)]
pub enum ProgressAnswer<'a> {
    Searching { depth: usize, share: f64 },
    Building { share: f64, table: &'a str },
}

impl<'a> ProgressAnswer<'a> {
    pub fn of(event: &Event<'a>) -> Option<Self> {
        match *event {
            Event::Searching { depth, share } => Some(Self::Searching { depth, share }),
            Event::Building { table, share } => Some(Self::Building { share, table }),
            _ => None,
        }
    }
}
