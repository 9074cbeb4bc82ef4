//! Cubes from arguments, files and standard input.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, BufRead, BufReader, IsTerminal, Read, Seek};
use std::path::Path;

use superflip::{Cube, ErrorKind, Lines, Reading};

use crate::context::Context;
use crate::output::Failure;

/// The words of a cube that was typed without quotes.
pub fn joined(words: &[OsString]) -> String {
    words.iter().map(|word| word.to_string_lossy()).collect::<Vec<_>>().join(" ")
}

/// Reads a cube, and passes on any note about it.
pub fn cube(text: &str, context: &Context) -> Result<Cube, Failure> {
    let reading: Reading = text.parse()?;
    reading.note.inspect(|note| context.progress.note(note));
    Ok(reading.cube)
}

pub struct Source {
    pub lines: Lines<Box<dyn BufRead + Send>>,
    /// The number of cubes, if it can be known; for a long file it is an estimate.
    pub total: Option<u64>,
}

/// Opens a file of cubes; `-` is standard input.
pub fn open(path: &Path, context: &Context) -> Result<Source, Failure> {
    if path == Path::new("-") {
        if io::stdin().is_terminal() {
            context.progress.note("type one cube a line, and end with Ctrl-D");
        }
        return Ok(Source {
            lines: Lines::new(Box::new(BufReader::new(io::stdin()))),
            total: None,
        });
    }
    let opened = File::open(path).and_then(|mut file| Ok((count(&mut file)?, file)));
    let (total, file) = opened.map_err(|error| unreadable(path, &error))?;
    Ok(Source { lines: Lines::new(Box::new(BufReader::new(file))), total })
}

/// Opens any file; `-` is standard input.
pub fn reader(path: &Path) -> Result<Box<dyn BufRead>, Failure> {
    if path == Path::new("-") {
        return Ok(Box::new(BufReader::new(io::stdin())));
    }
    let file = File::open(path).map_err(|error| unreadable(path, &error))?;
    Ok(Box::new(BufReader::new(file)))
}

fn unreadable(path: &Path, error: &io::Error) -> Failure {
    Failure::bad_input(ErrorKind::Io, format!("cannot read {}: {error}", path.display()))
}

fn count(file: &mut File) -> io::Result<Option<u64>> {
    const SAMPLE: u64 = 1 << 20;
    let metadata = file.metadata()?;
    if metadata.is_dir() {
        return Err(io::ErrorKind::IsADirectory.into());
    } else if !metadata.is_file() {
        return Ok(None);
    }
    let sampled = Lines::new(BufReader::new(file.take(SAMPLE))).count() as f64;
    file.rewind()?;
    Ok(Some((sampled * (metadata.len() as f64 / SAMPLE as f64).max(1.0)) as u64))
}
