//! The module `superflip._native`. Its types are in `superflip/_native.pyi`.

mod call;
mod cluster;
mod cube;
mod dataset;
mod file;
mod results;
mod solver;

use std::ffi::OsString;

use pyo3::prelude::*;

/// Python aligns an object to 16 bytes and a cube needs 32, so whatever holds one must be boxed.
fn add<T: pyo3::PyClass>(module: &Bound<'_, PyModule>) -> PyResult<()> {
    const { assert!(align_of::<T>() <= 16) };
    module.add_class::<T>()
}

/// Runs the command, and ends the process.
#[pyfunction]
fn command(py: Python<'_>, arguments: Vec<OsString>) {
    /// What the interpreter itself takes, which counts against `--memory`.
    const INTERPRETER_BYTES: u64 = 12 << 20;
    let _interpreter = superflip::request::Reserved::new(INTERPRETER_BYTES);
    py.detach(|| superflip::command::main(arguments))
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    add::<cube::Cube>(module)?;
    add::<results::Solution>(module)?;
    add::<results::Algorithm>(module)?;
    add::<solver::Solver>(module)?;
    add::<cluster::Prover>(module)?;
    add::<cluster::CosetSolver>(module)?;
    add::<cluster::Census>(module)?;
    module.add_function(wrap_pyfunction!(command, module)?)?;
    module.add_function(wrap_pyfunction!(cluster::check_record, module)?)?;
    module.add_function(wrap_pyfunction!(cluster::square_jobs, module)?)?;
    module.add_function(wrap_pyfunction!(cluster::count_square_rows, module)?)?;
    module.add_function(wrap_pyfunction!(cluster::record_square_rows, module)?)?;
    module.add_function(wrap_pyfunction!(cluster::square_counts, module)?)?;
    module.add_function(wrap_pyfunction!(cluster::size, module)?)?;
    module.add_function(wrap_pyfunction!(cluster::memory_limit, module)?)?;
    module.add_function(wrap_pyfunction!(cube::resolve, module)?)?;
    module.add_function(wrap_pyfunction!(file::read, module)?)?;
    module.add_function(wrap_pyfunction!(solver::case_name, module)?)?;
    module.add_function(wrap_pyfunction!(solver::last_layer, module)?)
}
