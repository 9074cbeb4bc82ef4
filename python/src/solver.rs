//! The class `Solver`, whose methods are also the functions of the package.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};
use std::time::Duration;
use std::{mem, process};

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyString, PyTuple};
use superflip::request::{
    self, AlgsRequest, MachineRequest, ScrambleRequest, Sides, SolveRequest, StepsRequest,
};
use superflip::{
    CaseNames, Control, Event, LastLayer, Machine, Metric, Move, Options, Resources, Robot,
};

use crate::call::{count, interruptible, named, raise, raise_at, usage, warn};
use crate::results::{Algorithm, Solution};
use crate::{cube, dataset};

/// Solves cubes with so many threads, bytes of memory and this folder of tables.
/// It builds no table of more than `largest_build` bytes. It holds the tables, and may be shared between threads.
#[pyclass(frozen, module = "superflip")]
pub struct Solver {
    pub resources: Resources,
    /// With the process that made it.
    made: Mutex<Option<(u32, Arc<superflip::Solver>)>>,
}

impl Solver {
    pub fn get(&self) -> PyResult<Arc<superflip::Solver>> {
        let mut made = self.made.lock().expect("no panic");
        // A fork copies no threads, so the parent's solver would wait for its own forever.
        mem::forget(made.take_if(|(maker, _)| *maker != process::id()));
        let is_new = made.is_none();
        let solver = match made.take() {
            Some((_, solver)) => Ok(solver),
            None => superflip::Solver::with(self.resources.clone()).map(Arc::new),
        };
        *made = solver.clone().ok().map(|solver| (process::id(), solver));
        drop(made);
        let solver = solver.map_err(raise)?;
        if let Some(note) = solver.simd_note().filter(|_| is_new) {
            Python::attach(|py| warn(py, note))?;
        }
        Ok(solver)
    }
}

fn seconds(time: Option<f64>) -> PyResult<Option<Duration>> {
    time.map(request::seconds).transpose().map_err(|error| usage(format!("time: {error}")))
}

fn options(
    to: Option<&Bound<'_, PyAny>>,
    max_length: Option<i64>,
    time: Option<f64>,
    optimal: bool,
    metric: &str,
    machine: MachineRequest,
) -> PyResult<Options> {
    let request = SolveRequest {
        max_length: max_length.map(|moves| count("max_length", moves)).transpose()?,
        time: seconds(time)?,
        optimal,
        metric: named(metric)?,
        machine,
        ..SolveRequest::default()
    };
    let mut options = request.options().map_err(raise)?;
    options.target = to.map_or(Ok(options.target), cube::read)?;
    Ok(options)
}

fn machine(
    cost: Option<&str>,
    moves: Option<String>,
    robot: Option<PathBuf>,
) -> PyResult<MachineRequest> {
    let robot = robot.map(Robot::open).transpose().map_err(raise)?;
    Ok(MachineRequest { cost: cost.map(named).transpose()?, moves, robot })
}

#[pymethods]
#[expect(clippy::too_many_arguments, reason = "they are Python's keyword arguments")]
impl Solver {
    #[new]
    #[pyo3(signature = (*, threads = None, memory = None, tables = None, largest_build = None))]
    fn new(
        threads: Option<NonZeroUsize>,
        memory: Option<u64>,
        tables: Option<PathBuf>,
        largest_build: Option<u64>,
    ) -> Self {
        let mut resources = Resources::default();
        (resources.threads, resources.memory, resources.tables) = (threads, memory, tables);
        resources.largest_build = largest_build;
        Self { resources, made: Mutex::default() }
    }

    /// A pickle has no tables. Each process that loads one keeps a single solver with those resources.
    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyAny>, Bound<'py, PyTuple>)> {
        let Resources { threads, memory, tables, largest_build, .. } = self.resources.clone();
        let shared = py.import("superflip._solvers")?.getattr("shared")?;
        Ok((shared, (threads, memory, tables, largest_build).into_pyobject(py)?))
    }

    /// Gets the best tables that fit in memory, so that no later `solve` for this machine, without `optimal`, pauses for one.
    #[pyo3(signature = (*, cost = None, moves = None, robot = None))]
    fn preload(
        &self,
        py: Python<'_>,
        cost: Option<&str>,
        moves: Option<String>,
        robot: Option<PathBuf>,
    ) -> PyResult<()> {
        let options = options(None, None, None, false, "htm", machine(cost, moves, robot)?)?;
        let (solver, control) = (self.get()?, Control::new());
        interruptible(py, &control, || solver.preload(&options, &control))
    }

    /// The first solution of at most 20 moves, or of `max_length`; with `optimal`, a shortest one.
    ///
    /// With `time`, it goes on improving for so many seconds, or until a solution has no more moves
    /// than `enough`.
    ///
    /// With a `cost`, five faces as `moves`, or a `robot`, it looks for what is cheap for that machine. A robot is
    /// "cubotino", or the path of its file.
    #[pyo3(signature = (cube, *, to = None, max_length = None, time = None, enough = None, optimal = false, metric = "htm", cost = None, moves = None, robot = None))]
    fn solve(
        &self,
        cube: &Bound<'_, PyAny>,
        to: Option<&Bound<'_, PyAny>>,
        max_length: Option<i64>,
        time: Option<f64>,
        enough: Option<i64>,
        optimal: bool,
        metric: &str,
        cost: Option<&str>,
        moves: Option<String>,
        robot: Option<PathBuf>,
    ) -> PyResult<Solution> {
        let (py, solver, cube) = (cube.py(), self.get()?, cube::read(cube)?);
        let (options, mut control) = (
            options(to, max_length, time, optimal, metric, machine(cost, moves, robot)?)?,
            Control::new(),
        );
        if let Some(enough) = enough.map(|moves| count("enough", moves)).transpose()? {
            let (stop, metric) = (control.clone(), options.metric);
            let cost = match &options.machine {
                Some(Machine::Robot(_)) => {
                    return Err(usage("a robot's search takes no enough".to_owned()));
                }
                Some(Machine::SixFaces(cost) | Machine::FiveFaces(cost, _)) => Some(*cost),
                _ => None,
            };
            let length =
                move |moves: &[Move]| cost.map_or(metric.length(moves), |cost| cost.of(moves));
            control = control.watch(move |event| {
                if matches!(event, Event::Improved(moves) if length(moves) <= enough) {
                    stop.cancel();
                }
            });
        }
        let found = interruptible(py, &control, || solver.solve_with(&cube, &options, &control))?;
        Ok(Solution::found(&found, options.metric))
    }

    /// A solution for each cube, in order, on all the threads.
    ///
    /// The first cube that fails raises its error. With `return_errors`, errors take their cubes'
    /// places in the list instead.
    #[pyo3(signature = (cubes, *, to = None, max_length = None, time = None, optimal = false, metric = "htm", cost = None, moves = None, robot = None, return_errors = false))]
    fn solve_many(
        &self,
        cubes: &Bound<'_, PyAny>,
        to: Option<&Bound<'_, PyAny>>,
        max_length: Option<i64>,
        time: Option<f64>,
        optimal: bool,
        metric: &str,
        cost: Option<&str>,
        moves: Option<String>,
        robot: Option<PathBuf>,
        return_errors: bool,
    ) -> PyResult<Vec<Py<PyAny>>> {
        if cubes.is_instance_of::<PyString>() {
            return Err(PyTypeError::new_err("solve_many takes many cubes; solve takes one"));
        }
        let (py, solver, control) = (cubes.py(), self.get()?, Control::new());
        let options = options(to, max_length, time, optimal, metric, machine(cost, moves, robot)?)?;
        let cubes = cubes.try_iter()?.map(|cube| py.check_signals().and(cube::parse(&cube?)));
        let cubes = cubes.collect::<PyResult<Vec<_>>>()?;
        let failure =
            |number: usize, error: &superflip::Error| raise_at(&format!("cubes[{number}]"), error);
        for (number, cube) in cubes.iter().enumerate().filter(|_| !return_errors) {
            cube.as_ref().map_err(|error| failure(number, error))?;
        }

        let solve = || request::solve_many(&solver, &cubes, &options, !return_errors, &control);
        let answers = interruptible(py, &control, solve)?;
        let convert = |(number, answer): (usize, &superflip::Result<_>)| match answer {
            Ok(found) => Ok(Py::new(py, Solution::found(found, options.metric))?.into_any()),
            Err(error) if return_errors => Ok(failure(number, error).into_value(py).into_any()),
            Err(error) => Err(failure(number, error)),
        };
        answers.iter().enumerate().map(convert).collect()
    }

    /// Moves that make a uniformly random position. A `seed` gives the scrambles of the command's
    /// `--seed`, and `number` says which of them. With `length`, it makes so many random moves instead.
    #[pyo3(signature = (*, seed = None, number = 0, subset = None, fmc = false, length = None))]
    fn scramble(
        &self,
        py: Python<'_>,
        seed: Option<u64>,
        number: u64,
        subset: Option<&str>,
        fmc: bool,
        length: Option<i64>,
    ) -> PyResult<String> {
        let length = length.map(|moves| count("length", moves)).transpose()?;
        let subset = subset.map(named).transpose()?;
        let scrambler = ScrambleRequest { seed, subset, fmc, length }.scrambler().map_err(raise)?;
        let (solver, control) = (self.get()?, Control::new());
        Ok(interruptible(py, &control, || scrambler.scramble(number, &solver, &control))?
            .to_string())
    }

    /// The work of `superflip.dataset`.
    fn _dataset(
        &self,
        py: Python<'_>,
        cubes: i64,
        seed: Option<u64>,
        length: Option<i64>,
        subset: Option<&str>,
        optimal: bool,
        metric: &str,
    ) -> PyResult<dataset::Arrays> {
        let (cubes, subset) = (count("count", cubes)? as u64, subset.map(named).transpose()?);
        let length = length.map(|moves| count("length", moves)).transpose()?;
        let scrambler =
            ScrambleRequest { seed, subset, fmc: false, length }.scrambler().map_err(raise)?;
        // A hard cap and one thread for each cube make the arrays depend on the seed alone.
        let cap = (!optimal && metric == "htm").then_some(20);
        let (mut options, solver, control) = (
            options(None, cap, None, optimal, metric, MachineRequest::default())?,
            self.get()?,
            Control::new(),
        );
        options.repeatable = true;
        interruptible(py, &control, || {
            dataset::make(&solver, &scrambler, cubes, &options, &control)
        })
    }

    /// The algorithms that reach a goal in some moves: the shortest, and those up to `extra` longer.
    ///
    /// With `max_length`, it lists all that have at most so many moves. A `side` may be a colour: `top` and `front`
    /// are the colours that were there before the scramble, if not white and green.
    #[pyo3(signature = (cube, *, goal = "solved", moves = "U R F D L B", side = "", extra = 0, limit = None, auf = false, past_goal = false, order = "length", max_length = None, time = None, niss = false, distinct = false, top = None, front = None))]
    fn algs(
        &self,
        cube: &Bound<'_, PyAny>,
        goal: &str,
        moves: &str,
        side: &str,
        extra: i64,
        limit: Option<i64>,
        auf: bool,
        past_goal: bool,
        order: &str,
        max_length: Option<i64>,
        time: Option<f64>,
        niss: bool,
        distinct: bool,
        top: Option<&str>,
        front: Option<&str>,
    ) -> PyResult<Vec<Algorithm>> {
        let (extra, order) = (count("extra", extra)?, named(order)?);
        let limit = limit.map(|limit| count("limit", limit)).transpose()?;
        let max_length = max_length.map(|moves| count("max_length", moves)).transpose()?;
        let (sides, time) = (Sides { side, top, front }, seconds(time)?);
        let request = AlgsRequest {
            goal,
            moves,
            sides,
            extra,
            limit,
            auf,
            past_goal,
            order,
            max_length,
            time,
            niss,
            distinct,
        };
        let (py, solver, cube) = (cube.py(), self.get()?, cube::reading(cube)?);
        let (control, mut found) = (Control::new(), Vec::new());
        interruptible(py, &control, || {
            let take = |algorithm: superflip::Algorithm| found.push(algorithm.into());
            request.lists(&solver)?.find(&cube, &control, take)
        })?;
        Ok(found)
    }

    /// A whole solution in steps: those of a `chain`, by default "eo dr htr finish", or of a `method` for speed.
    ///
    /// A chain looks for the shortest whole, for `time` seconds if that is given. The solution begins with the moves
    /// of `start`, where those in brackets are on the inverse. `side`, `top` and `front` are as in `algs`.
    #[pyo3(signature = (cube, *, chain = None, method = None, niss = false, time = None, start = "", side = "", top = None, front = None))]
    fn steps<'py>(
        &self,
        cube: &Bound<'py, PyAny>,
        chain: Option<&str>,
        method: Option<&str>,
        niss: bool,
        time: Option<f64>,
        start: &str,
        side: &str,
        top: Option<&str>,
        front: Option<&str>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (method, time, sides) =
            (method.map(named).transpose()?, seconds(time)?, Sides { side, top, front });
        let request = StepsRequest { chain, method, niss, time, start, sides };
        let (py, solver, cube, control) =
            (cube.py(), self.get()?, cube::reading(cube)?, Control::new());
        let found = interruptible(py, &control, || {
            request.finders(&solver, LastLayer::new(Metric::HalfTurn))?.find(&cube, &control)
        })?;
        let steps = found.steps.iter().map(|step| {
            (
                &step.name,
                &step.detail,
                &step.normal,
                &step.inverse,
                step.length,
                step.cancelled,
                step.total,
            )
        });
        let fields = (Vec::from_iter(steps), &found.solution, found.length, found.to_string());
        py.import("superflip._steps")?.call_method1("from_fields", fields)
    }
}

/// What cubers call the last layer of a cube whose first two layers are solved, such as "OLL 27 (Sune)" or
/// "PLL T". It is None if a turn of U solves the cube.
#[pyfunction]
pub fn case_name(cube: &Bound<'_, PyAny>) -> PyResult<Option<String>> {
    Ok(CaseNames::of(&cube::read(cube)?).map_err(raise)?.name())
}

/// A shortest solution for a cube whose first two layers are solved, or for the position with a
/// number from 0 to 62207. It is looked up, not searched.
#[pyfunction]
#[pyo3(signature = (cube, *, metric = "htm"))]
pub fn last_layer(cube: &Bound<'_, PyAny>, metric: &str) -> PyResult<Solution> {
    let cube = match cube.is_instance_of::<PyInt>() {
        true => {
            LastLayer::position(count("a position's number", cube.extract()?)?).map_err(raise)?
        }
        false => cube::read(cube)?,
    };
    let metric = named(metric)?;
    let moves = LastLayer::new(metric).solution(&cube).map_err(raise)?;
    Ok(Solution::of(&moves, metric, metric.length(&moves)))
}
