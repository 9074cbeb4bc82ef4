//! Cubes from arguments, files and standard input.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, BufRead, BufReader, IsTerminal, Read, Seek};
use std::path::{Path, PathBuf};

use crate::{Control, Cubes, ErrorKind, FaceOrder, Line, ReadOptions, Reading};

use crate::command::context::Context;
use crate::command::output::{Failure, Input};
use crate::command::pipe::Pipe;

/// The words of a cube that was typed without quotes.
pub fn joined(words: &[OsString]) -> String {
    words.iter().map(|word| word.to_string_lossy()).collect::<Vec<_>>().join(" ")
}

/// How to read one cube.
#[derive(clap::Args)]
pub struct CubeArgs {
    /// The order of stickers: six faces such as ULFRBD, or net for row by row across the net
    #[arg(long, value_name = "ORDER", help_heading = "Reading cubes")]
    faces: Option<FaceOrder>,
}

impl CubeArgs {
    /// Reads a cube that was given as an argument, and passes on any note about it.
    pub fn read(&self, text: &str, context: &Context) -> Result<Reading, Failure> {
        let reading = Reading::new(text, self.faces).map_err(|error| {
            let mut failure = Failure::from(error);
            let is_path =
                Path::new(text).is_file() || Path::new(text).extension().is_some_and(is_of_a_file);
            if is_path {
                failure.message = format!(
                    "this looks like the name of a file, which goes after --file; as a cube, {}",
                    failure.message
                );
            }
            failure
        })?;
        context.progress.note_reading(Input::Argument(text), &reading);
        Ok(reading)
    }
}

fn is_of_a_file(extension: &std::ffi::OsStr) -> bool {
    ["txt", "csv", "tsv", "json", "jsonl"].iter().any(|known| extension.eq_ignore_ascii_case(known))
}

/// A file of cubes, and how to read it.
#[derive(clap::Args)]
pub struct FileArgs {
    /// A file of cubes: one a line, nets, a timer's export, CSV or JSON; - is standard input
    #[arg(long, short)]
    pub file: Option<PathBuf>,
    /// The column or JSON key that holds the cubes: its name, or its number from 1
    #[arg(long, help_heading = "Reading cubes")]
    column: Option<String>,
    /// The whole file is one cube, such as a reconstruction
    #[arg(long, conflicts_with = "column", help_heading = "Reading cubes")]
    whole: bool,
    #[command(flatten)]
    pub each: CubeArgs,
}

pub struct Source {
    pub cubes: Cubes<Pipe>,
    /// The number of cubes, if it can be known; for a long file it is an estimate.
    pub total: Option<u64>,
}

impl FileArgs {
    /// The text of the cube in the arguments, or None if cubes come from a file or standard input.
    pub fn argument(&self, words: &[OsString]) -> Result<Option<String>, Failure> {
        if words.is_empty() || words == ["-"] {
            return Ok(None);
        } else if self.column.is_some() {
            let message = "--column is for a file, which goes after --file".to_owned();
            return Err(Failure::bad_input(ErrorKind::Usage, message));
        }
        Ok(Some(joined(words)))
    }

    /// Opens the file, or else standard input.
    pub fn open(&self, context: &Context) -> Result<Source, Failure> {
        let mut options = ReadOptions::default();
        (options.whole, options.column, options.faces) =
            (self.whole, self.column.clone(), self.each.faces);
        let cubes = |input| Cubes::new(input, &options, &context.control);
        let Some(path) = self.file.as_deref().filter(|&path| path != Path::new("-")) else {
            if io::stdin().is_terminal() {
                let end = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
                context.progress.note(&format!("type one cube a line, and end with {end}"));
            }
            return Ok(Source {
                cubes: cubes(Pipe::new(io::stdin())).live(Pipe::has_input),
                total: None,
            });
        };
        let open = || {
            let mut file = File::open(path)?;
            let metadata = file.metadata()?;
            if metadata.is_dir() {
                return Err(io::ErrorKind::IsADirectory.into());
            } else if !metadata.is_file() {
                return Ok(Source {
                    cubes: cubes(Pipe::new(file)).live(Pipe::has_input),
                    total: None,
                });
            }
            let total = count(&mut file, metadata.len(), &options)?;
            Ok(Source { cubes: cubes(Pipe::new(file)), total })
        };
        open().map_err(|error| unreadable(path, &error))
    }
}

/// Counts the cubes at the start of a file of so many `bytes`, and scales that up.
fn count(file: &mut File, bytes: u64, options: &ReadOptions) -> io::Result<Option<u64>> {
    const SAMPLE: u64 = 1 << 20;
    let sampled =
        Cubes::new(BufReader::new(file.take(SAMPLE)), options, &Control::new()).count() as f64;
    file.rewind()?;
    // The start of one long JSON document shows nothing.
    let is_known = bytes <= SAMPLE || sampled > 1.0;
    Ok(is_known.then_some((sampled * (bytes as f64 / SAMPLE as f64).max(1.0)) as u64))
}

/// Reads the cube of a line, and passes on any note about it.
pub fn read(line: &Line, context: &Context) -> Result<Reading, Failure> {
    let reading = line.read()?;
    context.progress.note_reading(Input::Line(line), &reading);
    Ok(reading)
}

/// What ended the reading of a file. It is the input's fault, even where the system refused.
pub fn broken(error: crate::Error) -> Failure {
    match error.kind() {
        ErrorKind::Io => Failure::bad_input(ErrorKind::Io, error.to_string()),
        _ => error.into(),
    }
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
