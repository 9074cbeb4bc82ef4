//! The class `Cube`.

use std::collections::BTreeMap;

use pyo3::prelude::*;
use pyo3::types::{PyString, PyType};
use superflip::{FaceOrder, Picture, Pieces, Reading};

use crate::call::{named, raise, warn};
use crate::results::{Algorithm, Solution};

/// A position that a real cube can reach, from moves, stickers or pieces: as text, a list or an array.
///
/// `a * b` is `a` followed by `b`. Moves are made on the cube as it is held.
#[pyclass(frozen, eq, hash, module = "superflip")]
#[derive(PartialEq, Eq, Hash)]
pub struct Cube(Box<superflip::Cube>);

/// The cube that an argument makes of `start`. The outer error is of its type, the inner of its text.
fn parse_after(
    start: superflip::Cube,
    value: &Bound<'_, PyAny>,
    faces: Option<FaceOrder>,
) -> PyResult<superflip::Result<Reading>> {
    if let Ok(cube) = value.cast::<Cube>() {
        return Ok(Ok((start * *cube.get().0).into()));
    }
    if let Some([normal, inverse]) =
        value.cast::<Algorithm>().ok().and_then(|it| it.get().with_niss())
    {
        // Undone, the moves on the inverse go before the whole cube.
        let start = inverse.parse().map(|inverse: superflip::Cube| inverse.inverse() * start);
        return Ok(start.and_then(|start| Reading::after(start, &normal, None)));
    }
    let reading = Reading::after(start, &text(value)?, faces);
    if let Some(warning) = reading.as_ref().ok().and_then(Reading::warning) {
        warn(value.py(), &warning)?;
    }
    Ok(reading)
}

fn text(value: &Bound<'_, PyAny>) -> PyResult<String> {
    let is_moves = value.is_instance_of::<Solution>() || value.is_instance_of::<Algorithm>();
    let text = if is_moves || value.is_instance_of::<PyString>() {
        value.str()?
    } else {
        value.py().import("superflip._lists")?.call_method1("as_text", (value,))?.str()?
    };
    Ok(text.to_string_lossy().into_owned())
}

/// The work of `superflip.resolve`.
#[pyfunction]
pub fn resolve(colours: &Bound<'_, PyAny>, faces: Option<&str>) -> PyResult<(Cube, Vec<usize>)> {
    let reading = Reading::new(&text(colours)?, faces.map(named).transpose()?).map_err(raise)?;
    if let Some(note) = reading.note.filter(|_| reading.doubtful.is_empty()) {
        warn(colours.py(), note)?;
    }
    Ok((reading.cube.into(), reading.doubtful))
}

pub fn parse(value: &Bound<'_, PyAny>) -> PyResult<superflip::Result<superflip::Cube>> {
    Ok(parse_after(superflip::Cube::SOLVED, value, None)?.map(|reading| reading.cube))
}

/// The cube, with what its text tells about the colours of its centres.
pub fn reading(value: &Bound<'_, PyAny>) -> PyResult<Reading> {
    parse_after(superflip::Cube::SOLVED, value, None)?.map_err(raise)
}

pub fn read(value: &Bound<'_, PyAny>) -> PyResult<superflip::Cube> {
    parse(value)?.map_err(raise)
}

impl From<superflip::Cube> for Cube {
    fn from(cube: superflip::Cube) -> Self {
        Self(cube.into())
    }
}

#[pymethods]
impl Cube {
    #[new]
    #[pyo3(signature = (cube = None, *, faces = None))]
    fn new(cube: Option<&Bound<'_, PyAny>>, faces: Option<&str>) -> PyResult<Self> {
        let (solved, faces) = (superflip::Cube::SOLVED, faces.map(named).transpose()?);
        let Some(cube) = cube else { return Ok(solved.into()) };
        parse_after(solved, cube, faces)?.map(|reading| reading.cube.into()).map_err(raise)
    }

    /// The 54 stickers, as numbers from 0 to 5 for the faces U, R, F, D, L and B.
    #[getter]
    fn stickers(&self) -> Vec<usize> {
        self.0.stickers().map(|face| face as usize).into()
    }

    /// Kociemba's lists `cp`, `co`, `ep` and `eo`.
    #[getter]
    fn pieces(&self) -> BTreeMap<&'static str, Vec<usize>> {
        let Pieces { cp, co, ep, eo } = self.0.pieces();
        let lists = [("cp", &cp[..]), ("co", &co), ("ep", &ep), ("eo", &eo)];
        lists.map(|(name, list)| (name, list.iter().copied().map(usize::from).collect())).into()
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
        self.0.is_solved()
    }

    /// The position that undoes this one.
    fn inverse(&self) -> Self {
        Self(self.0.inverse().into())
    }

    fn __mul__(&self, next: &Bound<'_, PyAny>) -> PyResult<Self> {
        parse_after(*self.0, next, None)?.map(|reading| reading.cube.into()).map_err(raise)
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
