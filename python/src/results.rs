//! The classes `Solution` and `Algorithm`. Each prints as its moves, and can be pickled.

use pyo3::prelude::*;
use pyo3::types::{PyIterator, PyList, PyType};
use superflip::Metric;

/// Moves that have been replayed on their cube.
#[pyclass(frozen, eq, get_all, module = "superflip")]
#[derive(PartialEq)]
pub struct Solution {
    /// Such as `["R", "U'", "F2"]`.
    moves: Vec<String>,
    /// The number of moves, in the metric that was asked for.
    length: usize,
    /// Whether it is proved that no solution is shorter, or for a machine cheaper.
    optimal: bool,
    /// It is proved that no solution is shorter than this.
    lower_bound: usize,
    /// For a machine, what the moves cost it, or a robot's time.
    cost: Option<f64>,
    /// For a robot, the effect of each of its actions, such as `["x'", "D"]`.
    actions: Vec<String>,
    /// The names of those actions.
    commands: Vec<String>,
}

type SolutionFields = (Vec<String>, usize, bool, usize, Option<f64>, Vec<String>, Vec<String>);

impl Solution {
    pub fn of(moves: &superflip::Sequence, metric: Metric, lower_bound: usize) -> Self {
        let (length, moves) = (metric.length(moves), moves.iter().map(ToString::to_string));
        Self::new(
            moves.collect(),
            length,
            length == lower_bound,
            lower_bound,
            None,
            Vec::new(),
            Vec::new(),
        )
    }

    pub fn found(found: &superflip::Solution, metric: Metric) -> Self {
        let actions =
            found.actions.iter().map(|action| (action.effect.clone(), action.name.clone()));
        let ((actions, commands), cost, optimal) = (actions.unzip(), found.cost, found.optimal);
        Self {
            optimal,
            cost,
            actions,
            commands,
            ..Self::of(&found.moves, metric, found.lower_bound)
        }
    }
}

#[pymethods]
impl Solution {
    #[new]
    #[pyo3(signature = (moves, length, optimal, lower_bound, cost = None, actions = Vec::new(), commands = Vec::new()))]
    fn new(
        moves: Vec<String>,
        length: usize,
        optimal: bool,
        lower_bound: usize,
        cost: Option<f64>,
        actions: Vec<String>,
        commands: Vec<String>,
    ) -> Self {
        Self { moves, length, optimal, lower_bound, cost, actions, commands }
    }

    fn __len__(&self) -> usize {
        self.moves.len()
    }

    fn __iter__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyIterator>> {
        PyList::new(py, &self.moves)?.try_iter()
    }

    /// It is true even with no moves, so that `if` asks whether there is an answer.
    fn __bool__(&self) -> bool {
        true
    }

    fn __str__(&self) -> String {
        self.moves.join(" ")
    }

    fn __repr__(&self) -> String {
        format!("<Solution {} ({}{})>", self.__str__(), self.length, mark(self.optimal))
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, SolutionFields) {
        let Self { moves, length, optimal, lower_bound, cost, actions, commands } = self;
        let fields = (
            moves.clone(),
            *length,
            *optimal,
            *lower_bound,
            *cost,
            actions.clone(),
            commands.clone(),
        );
        (py.get_type::<Self>(), fields)
    }
}

fn mark(optimal: bool) -> &'static str {
    if optimal { ", optimal" } else { "" }
}

/// Moves that reach a goal. It prints with any free turns of U in brackets.
#[pyclass(frozen, eq, module = "superflip")]
#[derive(PartialEq)]
pub struct Algorithm {
    text: String,
    /// The number of moves, without the free ones.
    #[pyo3(get)]
    length: usize,
    /// Whether it is proved that none is shorter.
    #[pyo3(get)]
    optimal: bool,
    /// How hard it is to execute.
    #[pyo3(get)]
    effort: usize,
    /// The side on which it reaches the goal, if the goal has sides.
    #[pyo3(get)]
    side: Option<char>,
    /// With NISS, the moves on the inverse of the cube. They are not among its `moves`.
    #[pyo3(get)]
    inverse: Vec<String>,
    /// For the goal "dr", the name of its subset, such as "4b2 2e".
    #[pyo3(get)]
    subset: Option<String>,
}

type AlgorithmFields = (String, usize, bool, usize, Option<char>, Vec<String>, Option<String>);

impl Algorithm {
    /// The moves on the cube and those on its inverse, if there are any of those.
    pub fn with_niss(&self) -> Option<[String; 2]> {
        (!self.inverse.is_empty()).then(|| [self.moves().join(" "), self.inverse.join(" ")])
    }
}

impl From<superflip::Algorithm> for Algorithm {
    fn from(algorithm: superflip::Algorithm) -> Self {
        let superflip::Algorithm { length, optimal, effort, side, .. } = algorithm;
        let inverse = algorithm
            .inverse
            .iter()
            .flat_map(|moves| moves.split_whitespace())
            .map(str::to_owned)
            .collect();
        Self {
            text: algorithm.to_string(),
            length,
            optimal,
            effort,
            side,
            inverse,
            subset: algorithm.subset,
        }
    }
}

#[pymethods]
impl Algorithm {
    #[new]
    #[pyo3(signature = (text, length, optimal, effort, side, inverse = Vec::new(), subset = None))]
    fn new(
        text: String,
        length: usize,
        optimal: bool,
        effort: usize,
        side: Option<char>,
        inverse: Vec<String>,
        subset: Option<String>,
    ) -> Self {
        Self { text, length, optimal, effort, side, inverse, subset }
    }

    /// Every move to make, the free ones too.
    #[getter]
    fn moves(&self) -> Vec<&str> {
        let mut moves =
            Vec::from_iter(self.text.split_whitespace().map(|word| word.trim_matches(['(', ')'])));
        moves.truncate(moves.len().saturating_sub(self.inverse.len()));
        moves
    }

    fn __len__(&self) -> usize {
        self.moves().len()
    }

    fn __iter__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyIterator>> {
        PyList::new(py, self.moves())?.try_iter()
    }

    /// It is true even with no moves, so that `if` asks whether there is an answer.
    fn __bool__(&self) -> bool {
        true
    }

    fn __str__(&self) -> &str {
        &self.text
    }

    fn __repr__(&self) -> String {
        format!("<Algorithm {} ({}{})>", self.text, self.length, mark(self.optimal))
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, AlgorithmFields) {
        let fields = (
            self.text.clone(),
            self.length,
            self.optimal,
            self.effort,
            self.side,
            self.inverse.clone(),
            self.subset.clone(),
        );
        (py.get_type::<Self>(), fields)
    }
}
