//! The class `Cube`.

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyString, PyType};
use superflip::Picture;

use crate::call::raise;
use crate::results::{Algorithm, Solution};

/// A position that a real cube can reach, from moves, 54 stickers or Reid's list.
///
/// `a * b` is `a` followed by `b`, and `b` may be text or a solution.
#[pyclass(frozen, eq, hash, module = "superflip")]
#[derive(PartialEq, Eq, Hash)]
pub struct Cube(Box<superflip::Cube>);

/// The cube that an argument stands for. The outer error is of its type, the inner of its text.
pub fn parse(value: &Bound<'_, PyAny>) -> PyResult<superflip::Result<superflip::Cube>> {
    if let Ok(cube) = value.cast::<Cube>() {
        return Ok(Ok(*cube.get().0));
    }
    let is_moves = value.is_instance_of::<Solution>() || value.is_instance_of::<Algorithm>();
    if !is_moves && !value.is_instance_of::<PyString>() {
        let name = value.get_type().name()?;
        return Err(PyTypeError::new_err(format!("a cube is a str or a Cube, not {name}")));
    }
    Ok(value.str()?.to_string_lossy().parse())
}

pub fn read(value: &Bound<'_, PyAny>) -> PyResult<superflip::Cube> {
    parse(value)?.map_err(raise)
}

#[pymethods]
impl Cube {
    #[new]
    #[pyo3(signature = (cube = None))]
    fn new(cube: Option<&Bound<'_, PyAny>>) -> PyResult<Self> {
        Ok(Self(cube.map_or(Ok(superflip::Cube::SOLVED), read)?.into()))
    }

    /// The 54 stickers, as face letters in Kociemba's order.
    #[getter]
    fn facelets(&self) -> String {
        self.0.picture(Picture::Facelets)
    }

    /// Reid's list of the twenty pieces.
    #[getter]
    fn reid(&self) -> String {
        self.0.picture(Picture::Reid)
    }

    /// The unfolded cube, on nine lines.
    #[getter]
    fn net(&self) -> String {
        self.0.picture(Picture::Net)
    }

    /// The unfolded cube, as an image.
    #[getter]
    fn svg(&self) -> String {
        self.0.picture(Picture::Svg)
    }

    /// Whether it is the solved cube.
    #[getter]
    fn is_solved(&self) -> bool {
        *self.0 == superflip::Cube::SOLVED
    }

    /// The position that undoes this one.
    fn inverse(&self) -> Self {
        Self(self.0.inverse().into())
    }

    fn __mul__(&self, next: &Bound<'_, PyAny>) -> PyResult<Self> {
        Ok(Self((*self.0 * read(next)?).into()))
    }

    fn __str__(&self) -> String {
        self.facelets()
    }

    fn __repr__(&self) -> String {
        format!("Cube('{}')", self.facelets())
    }

    fn _repr_svg_(&self) -> String {
        self.svg()
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (String,)) {
        (py.get_type::<Self>(), (self.facelets(),))
    }
}
