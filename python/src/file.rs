//! The cubes of a file, for `superflip.read`.

use std::sync::mpsc;

use pyo3::prelude::*;
use superflip::{Control, Cubes, Event, ReadOptions};

use crate::call::{named, raise, raise_at, warn};
use crate::cube::Cube;

#[pyfunction]
pub fn read(
    py: Python<'_>,
    bytes: &[u8],
    column: Option<String>,
    whole: bool,
    faces: Option<&str>,
    return_errors: bool,
) -> PyResult<Vec<Py<PyAny>>> {
    let mut options = ReadOptions::default();
    (options.column, options.whole, options.faces) = (column, whole, faces.map(named).transpose()?);
    let (mut cubes, mut noted) = (Vec::new(), Vec::new());
    let (sender, notes) = mpsc::channel();
    let control = Control::new().watch(move |event| {
        if let Event::Note(note) = event {
            let _ = sender.send(note.to_string());
        }
    });
    for line in Cubes::new(bytes, &options, &control) {
        py.check_signals()?;
        let line = line.map_err(raise)?;
        cubes.push(match line.read() {
            Ok(reading) => {
                // Each scan that is in doubt gets a warning of its own.
                let is_new = |note: &String| !reading.doubtful.is_empty() || !noted.contains(note);
                if let Some(note) = reading.warning().filter(is_new) {
                    warn(py, &format!("{}: {note}", line.place()))?;
                    noted.extend(reading.doubtful.is_empty().then_some(note));
                }
                Py::new(py, Cube::from(reading.cube))?.into_any()
            }
            Err(error) if return_errors => {
                raise_at(&line.place(), &error).into_value(py).into_any()
            }
            Err(error) => return Err(raise_at(&line.place(), &error)),
        });
    }
    notes.try_iter().try_for_each(|note| warn(py, &note))?;
    Ok(cubes)
}
