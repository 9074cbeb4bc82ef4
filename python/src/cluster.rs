//! What `superflip.cluster` needs. Jobs and their results are text or numbers, so they can travel.

use std::path::PathBuf;
use std::sync::Mutex;

use pyo3::prelude::*;
use superflip::{CensusOptions, Control, Job, Record, SharedCensus, Space, request};

use crate::call::{self, interruptible, named, raise};
use crate::solver::Solver;

/// A driver or a worker keeps its solver for as long as its process lives.
fn for_life(solver: &Solver) -> PyResult<&'static superflip::Solver> {
    Ok(Box::leak(Box::new(superflip::Solver::with(solver.resources.clone()).map_err(raise)?)))
}

/// A size in bytes, from text as the command reads it.
#[pyfunction]
pub fn size(text: &str) -> PyResult<u64> {
    request::size(text).map_err(raise)
}

fn lines(jobs: Vec<Job>) -> Vec<String> {
    jobs.iter().map(Job::to_string).collect()
}

/// The folder of a proof.
#[pyclass(frozen)]
pub struct Prover(Mutex<superflip::Prover<'static>>);

impl Prover {
    fn with<T: Send>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&mut superflip::Prover<'_>, &Control) -> superflip::Result<T> + Send,
    ) -> PyResult<T> {
        let control = Control::new();
        interruptible(py, &control, || work(&mut self.0.lock().expect("no panic"), &control))
    }
}

#[pymethods]
impl Prover {
    #[new]
    fn new(solver: &Solver, folder: PathBuf) -> PyResult<Self> {
        Ok(Self(superflip::Prover::open(for_life(solver)?, folder).map_err(raise)?.into()))
    }

    /// The next cosets to solve; none once the ledger is enough.
    fn jobs(&self, py: Python<'_>, bound: i64) -> PyResult<Vec<String>> {
        let bound = call::count("the bound", bound)?;
        self.with(py, |prover, control| prover.jobs(bound, control).map(lines))
    }

    /// The unsolved cosets that have been chosen so far.
    fn planned(&self, py: Python<'_>, bound: i64) -> PyResult<Vec<String>> {
        let bound = call::count("the bound", bound)?;
        self.with(py, |prover, _| prover.planned(bound).map(lines))
    }

    /// The start and the end of the numbers that a text names in the cover, or of all its numbers.
    fn numbers(&self, py: Python<'_>, bound: i64, text: Option<&str>) -> PyResult<(u64, u64)> {
        let bound = call::count("the bound", bound)?;
        let numbers = text.map_or(Ok(0..u64::MAX), request::job_numbers).map_err(raise)?;
        let numbers = self.with(py, |prover, control| {
            request::numbers_in_cover(prover, bound, numbers, control)
        })?;
        Ok((numbers.start, numbers.end))
    }

    /// The unsolved cosets of the cover from one number up to another.
    fn numbered(&self, py: Python<'_>, start: u64, end: u64) -> PyResult<Vec<String>> {
        self.with(py, |prover, control| prover.numbered(start..end, control).map(lines))
    }

    /// Adds results to the ledger, all or none. Two that contradict each other are an error.
    fn record(&self, py: Python<'_>, records: Vec<String>) -> PyResult<()> {
        self.with(py, |prover, _| {
            let records = records.iter().map(|record| record.parse::<Record>());
            prover.record(&records.collect::<Result<Vec<_>, _>>()?)
        })
    }

    /// Checks and writes the certificate, and returns the number of its cosets.
    fn certify(&self, py: Python<'_>, bound: usize) -> PyResult<usize> {
        self.with(py, |prover, control| Ok(prover.run(bound, control)?.cosets().len()))
    }
}

/// Keeps its tables and its bitmap from one coset to the next.
#[pyclass(frozen)]
pub struct CosetSolver(Box<Mutex<superflip::CosetSolver<'static>>>);

#[pymethods]
impl CosetSolver {
    #[new]
    fn new(solver: &Solver) -> PyResult<Self> {
        Ok(Self(Box::new(superflip::CosetSolver::new(for_life(solver)?).into())))
    }

    /// Solves a job, or repeats the run of a record.
    fn run(&self, py: Python<'_>, job: &str) -> PyResult<String> {
        let control = Control::new();
        let run = || {
            let solver = &mut self.0.lock().expect("no panic");
            match job.contains('|') {
                true => job.parse::<Record>()?.repeat(solver, &control),
                false => job.parse::<Job>()?.run(solver, &control),
            }
        };
        Ok(interruptible(py, &control, run)?.to_string())
    }
}

/// Raises an error if this is no line of a ledger.
#[pyfunction]
pub fn check_record(line: &str) -> PyResult<()> {
    line.parse::<Record>().map(drop).map_err(raise)
}

/// The folder of a census.
#[pyclass(frozen)]
pub struct Census(SharedCensus<'static>);

#[pymethods]
impl Census {
    #[new]
    #[pyo3(signature = (solver, space, folder, metric, depth = None, symmetry = false, disk = None))]
    fn new(
        solver: &Solver,
        space: &str,
        folder: PathBuf,
        metric: &str,
        depth: Option<i64>,
        symmetry: bool,
        disk: Option<u64>,
    ) -> PyResult<Self> {
        let mut options = CensusOptions::default();
        (options.folder, options.metric, options.symmetry) =
            (Some(folder), named(metric)?, symmetry);
        options.disk = disk;
        options.depth = depth.map(|depth| call::count("the depth", depth)).transpose()?;
        let space = named(space)?;
        SharedCensus::open(for_life(solver)?, space, &options).map(Self).map_err(raise)
    }

    /// The first depth that is not whole, and the buckets that it lacks.
    fn jobs(&self, py: Python<'_>) -> PyResult<Option<(usize, Vec<usize>)>> {
        py.detach(|| self.0.jobs()).map_err(raise)
    }

    fn counts(&self) -> Vec<u64> {
        self.0.levels().iter().map(|level| level.count).collect()
    }

    fn run(&self, py: Python<'_>, depth: usize, bucket: usize) -> PyResult<()> {
        let control = Control::new();
        interruptible(py, &control, || self.0.run(depth, bucket, &control))
    }
}

/// The rows that the record of a census lacks, in about so many jobs.
#[pyfunction]
pub fn square_jobs(solver: &Solver, record: PathBuf, count: usize) -> PyResult<Vec<Vec<usize>>> {
    solver.get()?.square_jobs(record, count).map_err(raise)
}

/// The line of each row.
#[pyfunction]
pub fn count_square_rows(
    py: Python<'_>,
    solver: &Solver,
    rows: Vec<usize>,
) -> PyResult<Vec<String>> {
    let (solver, control) = (solver.get()?, Control::new());
    interruptible(py, &control, || solver.count_square_rows(&rows, &control))
}

#[pyfunction]
pub fn record_square_rows(solver: &Solver, record: PathBuf, lines: Vec<String>) -> PyResult<()> {
    solver.get()?.record_square_rows(record, &lines).map_err(raise)
}

/// The count of each depth, from a record that has every row.
#[pyfunction]
pub fn square_counts(
    py: Python<'_>,
    solver: &Solver,
    record: PathBuf,
    symmetry: bool,
) -> PyResult<Vec<u64>> {
    let (solver, mut options, control) = (solver.get()?, CensusOptions::default(), Control::new());
    (options.record, options.symmetry) = (Some(record), symmetry);
    let census = || solver.census(Space::SquareCosets, &options, &control);
    Ok(interruptible(py, &control, census)?.iter().map(|level| level.count).collect())
}

/// The least limit of this process's control groups.
#[pyfunction]
pub fn memory_limit() -> u64 {
    superflip::request::memory_limit()
}
