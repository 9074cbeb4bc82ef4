//! The module `superflip._native`. Its types are in `superflip/_native.pyi`.

mod call;
mod cluster;
mod cube;
mod results;
mod solver;

use pyo3::prelude::*;

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<cube::Cube>()?;
    module.add_class::<results::Solution>()?;
    module.add_class::<results::Algorithm>()?;
    module.add_class::<solver::Solver>()?;
    module.add_class::<cluster::Prover>()?;
    module.add_class::<cluster::CosetSolver>()?;
    module.add_class::<cluster::Census>()?;
    module.add_function(wrap_pyfunction!(solver::last_layer, module)?)
}
