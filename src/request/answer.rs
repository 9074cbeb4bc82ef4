//! Results as the JSON objects that the front ends give. `docs/usage.md` describes the fields.

use serde::Serialize;

use crate::algs::Algorithm;
use crate::control::Event;
use crate::cube::Sequence;
use crate::notation::{Picture, Reading};
use crate::solve::{Options, Solution};
use crate::steps::{NamedStep, StepSolution};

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
    #[cfg(feature = "machines")]
    #[serde(flatten)]
    machine: Option<MachineAnswer>,
}

#[cfg(feature = "machines")]
#[derive(Serialize)]
struct MachineAnswer {
    /// A whole number has no decimal point.
    cost: Option<serde_json::Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    actions: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    commands: Option<Vec<String>>,
}

#[cfg(feature = "machines")]
impl MachineAnswer {
    fn of(found: &Solution, options: &Options) -> Option<Self> {
        let is_robot = matches!(options.machine, Some(crate::solve::Machine::Robot(_)));
        let each = |part: fn(&crate::robot::Action) -> String| {
            is_robot.then(|| found.actions.iter().map(part).collect())
        };
        let (actions, commands) =
            (each(|action| action.effect.clone()), each(|action| action.name.clone()));
        let number = |cost: f64| {
            if cost.fract() == 0.0 {
                Some((cost as u64).into())
            } else {
                serde_json::Number::from_f64(cost)
            }
        };
        Some(Self { cost: number(found.cost?), actions, commands })
    }
}

impl<'a> SolveAnswer<'a> {
    /// One of the solutions that were `found`.
    pub fn new(
        line: u64,
        input: &'a str,
        found: &Solution,
        moves: &Sequence,
        options: &Options,
    ) -> Self {
        let Solution { optimal, lower_bound, nodes, lookups, time, .. } = *found;
        let (solution, length, seconds) =
            (moves.to_string(), options.metric.length(moves), time.as_secs_f64());
        Self {
            line,
            input,
            solution,
            length,
            optimal,
            lower_bound,
            nodes,
            lookups,
            seconds,
            #[cfg(feature = "machines")]
            machine: MachineAnswer::of(found, options),
        }
    }
}

#[cfg(feature = "machines")]
impl SolveAnswer<'_> {
    /// What a person is shown: the moves, or the effects of a robot's actions.
    pub fn text(&self) -> String {
        let Some(actions) = self.machine.as_ref().and_then(|machine| machine.actions.as_ref())
        else {
            return self.solution.clone();
        };
        Vec::from_iter(actions.iter().flat_map(|effect| effect.split_whitespace())).join(" ")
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
    #[serde(skip_serializing_if = "Option::is_none")]
    normal: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    inverse: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    subset: Option<&'a str>,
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
            normal: algorithm.inverse.as_ref().and(Some(moves)),
            inverse: algorithm.inverse.as_deref(),
            subset: algorithm.subset.as_deref(),
        }
    }
}

#[derive(Serialize)]
pub struct StepsAnswer<'a> {
    line: u64,
    input: &'a str,
    steps: &'a [NamedStep],
    solution: &'a str,
    length: usize,
    nodes: u64,
    seconds: f64,
}

impl<'a> StepsAnswer<'a> {
    pub fn new(line: u64, input: &'a str, found: &'a StepSolution) -> Self {
        let &StepSolution { ref steps, ref solution, length, nodes, time } = found;
        Self { line, input, steps, solution, length, nodes, seconds: time.as_secs_f64() }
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
