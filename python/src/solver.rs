//! The class `Solver`, whose methods are also the functions of the package.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::Duration;
use std::{mem, process, thread};

use pyo3::exceptions::{PyOSError, PyTypeError};
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyString};
use superflip::{AlgFinder, AlgOptions, Control, Event, LastLayer, Method, Metric, Options};
use superflip::{Resources, Scrambler, Subset};

use crate::call::{self, choose, count, exception, interruptible, raise, usage};
use crate::cube;
use crate::results::{Algorithm, Solution};

/// Solves cubes with so many threads, bytes of memory and this folder of tables.
/// It holds the tables, and may be shared between threads.
#[pyclass(frozen, module = "superflip")]
pub struct Solver {
    pub resources: Resources,
    /// With the process that made it.
    made: Mutex<Option<(u32, Arc<superflip::Solver>)>>,
}

impl Solver {
    fn get(&self) -> PyResult<Arc<superflip::Solver>> {
        let mut made = self.made.lock().expect("no panic");
        // A fork copies no threads, so the parent's solver would wait for its own forever.
        mem::forget(made.take_if(|(maker, _)| *maker != process::id()));
        let solver = match made.take() {
            Some((_, solver)) => Ok(solver),
            None => superflip::Solver::with(self.resources.clone()).map(Arc::new),
        };
        *made = solver.clone().ok().map(|solver| (process::id(), solver));
        drop(made);
        solver.map_err(raise)
    }
}

fn options(
    to: Option<&Bound<'_, PyAny>>,
    max_length: Option<i64>,
    time: Option<f64>,
    optimal: bool,
    metric: &str,
) -> PyResult<Options> {
    let mut options = Options::default();
    options.target = to.map_or(Ok(options.target), cube::read)?;
    options.max_length = max_length.map(|moves| count("max_length", moves)).transpose()?;
    let time = time.map(Duration::try_from_secs_f64).transpose();
    options.time = time.map_err(|error| usage(format!("time: {error}")))?;
    options.metric = call::metric(metric)?;
    if optimal || options.metric != Metric::HalfTurn {
        options.method = Method::Optimal;
    }
    Ok(options)
}

fn solution(found: &superflip::Solution, options: &Options) -> Solution {
    Solution::of(&found.moves, options.metric, found.lower_bound)
}

#[pymethods]
#[expect(clippy::too_many_arguments, reason = "they are Python's keyword arguments")]
impl Solver {
    #[new]
    #[pyo3(signature = (*, threads = None, memory = None, tables = None))]
    fn new(threads: Option<NonZeroUsize>, memory: Option<u64>, tables: Option<PathBuf>) -> Self {
        let mut resources = Resources::default();
        (resources.threads, resources.memory, resources.tables) = (threads, memory, tables);
        Self { resources, made: Mutex::default() }
    }

    /// The first solution of at most 20 moves, or of `max_length`; with `optimal`, a shortest one.
    ///
    /// With `time`, it goes on improving for so many seconds, or until a solution has no more moves
    /// than `enough`.
    #[pyo3(signature = (cube, *, to = None, max_length = None, time = None, enough = None, optimal = false, metric = "htm"))]
    fn solve(
        &self,
        cube: &Bound<'_, PyAny>,
        to: Option<&Bound<'_, PyAny>>,
        max_length: Option<i64>,
        time: Option<f64>,
        enough: Option<i64>,
        optimal: bool,
        metric: &str,
    ) -> PyResult<Solution> {
        let (py, solver, cube) = (cube.py(), self.get()?, cube::read(cube)?);
        let (options, mut control) =
            (options(to, max_length, time, optimal, metric)?, Control::new());
        if let Some(enough) = enough.map(|moves| count("enough", moves)).transpose()? {
            let (stop, metric) = (control.clone(), options.metric);
            control = control.watch(move |event| {
                if matches!(event, Event::Improved(moves) if metric.length(moves) <= enough) {
                    stop.cancel();
                }
            });
        }
        let found = interruptible(py, &control, || solver.solve_with(&cube, &options, &control))?;
        Ok(solution(&found, &options))
    }

    /// A solution for each cube, in order, on all the threads.
    ///
    /// The first cube that fails raises its error. With `return_errors`, errors take their cubes'
    /// places in the list instead.
    #[pyo3(signature = (cubes, *, to = None, max_length = None, time = None, optimal = false, metric = "htm", return_errors = false))]
    fn solve_many(
        &self,
        cubes: &Bound<'_, PyAny>,
        to: Option<&Bound<'_, PyAny>>,
        max_length: Option<i64>,
        time: Option<f64>,
        optimal: bool,
        metric: &str,
        return_errors: bool,
    ) -> PyResult<Vec<Py<PyAny>>> {
        if cubes.is_instance_of::<PyString>() {
            return Err(PyTypeError::new_err("solve_many takes many cubes; solve takes one"));
        }
        let (py, solver, control) = (cubes.py(), self.get()?, Control::new());
        let options = options(to, max_length, time, optimal, metric)?;
        let cubes = cubes.try_iter()?.map(|cube| py.check_signals().and(cube::parse(&cube?)));
        let cubes = cubes.collect::<PyResult<Vec<_>>>()?;
        let failure = |number: usize, error: &superflip::Error| {
            exception(
                &error.kind().to_string(),
                format!("cubes[{number}]: {error}"),
                error.stickers(),
            )
        };
        for (number, cube) in cubes.iter().enumerate().filter(|_| !return_errors) {
            cube.as_ref().map_err(|error| failure(number, error))?;
        }

        let (next, answers) =
            (AtomicUsize::new(0), Vec::from_iter(cubes.iter().map(|_| OnceLock::new())));
        let work = || {
            while let number = next.fetch_add(1, Relaxed)
                && let Some(cube) = cubes.get(number).filter(|_| !control.is_cancelled())
            {
                let found =
                    cube.clone().and_then(|cube| solver.solve_with(&cube, &options, &control));
                if answers[number].get_or_init(|| found).is_err() && !return_errors {
                    next.store(cubes.len(), Relaxed);
                }
            }
        };
        interruptible(py, &control, || {
            solver.prepare(cubes.len() as u64, &options, &control)?;
            thread::scope(|scope| {
                // This thread does the share of one that cannot start.
                (1..solver.threads().min(cubes.len()))
                    .for_each(|_| drop(thread::Builder::new().spawn_scoped(scope, work)));
                work();
            });
            Ok(())
        })?;
        let convert = |(number, answer): (usize, &superflip::Result<_>)| match answer {
            Ok(found) => Ok(Py::new(py, solution(found, &options))?.into_any()),
            Err(error) if return_errors => Ok(failure(number, error).into_value(py).into_any()),
            Err(error) => Err(failure(number, error)),
        };
        answers.iter().map_while(OnceLock::get).enumerate().map(convert).collect()
    }

    /// Moves that make a uniformly random position. A `seed` gives the scrambles of the command's
    /// `--seed`, and `number` says which of them.
    #[pyo3(signature = (*, seed = None, number = 0, subset = None, fmc = false))]
    fn scramble(
        &self,
        py: Python<'_>,
        seed: Option<u64>,
        number: u64,
        subset: Option<&str>,
        fmc: bool,
    ) -> PyResult<String> {
        let subsets = [
            ("last-layer", Subset::LastLayer),
            ("pll", Subset::Pll),
            ("zbll", Subset::Zbll),
            ("edges", Subset::Edges),
            ("corners", Subset::Corners),
        ];
        let seed = seed.map_or_else(getrandom::u64, Ok);
        let mut scrambler =
            Scrambler::new(seed.map_err(|error| PyOSError::new_err(error.to_string()))?);
        scrambler.subset = subset.map(|name| choose("subset", name, &subsets)).transpose()?;
        scrambler.fewest_moves = fmc;
        let (solver, control) = (self.get()?, Control::new());
        Ok(interruptible(py, &control, || scrambler.scramble(number, &solver, &control))?
            .to_string())
    }

    /// The algorithms that reach a goal in some moves: the shortest, and those up to `extra` longer.
    #[pyo3(signature = (cube, *, goal = "solved", moves = "U R F D L B", side = "", extra = 0, limit = None, auf = false, order = "length"))]
    fn algs(
        &self,
        cube: &Bound<'_, PyAny>,
        goal: &str,
        moves: &str,
        side: &str,
        extra: i64,
        limit: Option<i64>,
        auf: bool,
        order: &str,
    ) -> PyResult<Vec<Algorithm>> {
        let mut options = AlgOptions::default();
        (options.goal, options.moves, options.sides) = (goal.into(), moves.into(), side.into());
        (options.extra, options.auf) = (count("extra", extra)?, auf);
        options.limit = limit.map(|limit| count("limit", limit)).transpose()?;
        options.by_ease = choose("order", order, &[("length", false), ("ease", true)])?;
        let (py, solver, cube) = (cube.py(), self.get()?, cube::read(cube)?);
        let (control, mut found) = (Control::new(), Vec::new());
        interruptible(py, &control, || {
            let take = |algorithm: superflip::Algorithm| found.push(algorithm.into());
            AlgFinder::new(&solver, &options)?.find(&cube, &control, take)
        })?;
        Ok(found)
    }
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
    let metric = call::metric(metric)?;
    let moves = LastLayer::new(metric).solution(&cube).map_err(raise)?;
    Ok(Solution::of(&moves, metric, metric.length(&moves)))
}
