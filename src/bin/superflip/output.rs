//! Results on standard output, failures on standard error, and the exit status.

use std::io::{self, Write};
use std::path::Path;
use std::process;

use serde::Serialize;
use superflip::{ErrorKind, Line};

use crate::progress::Progress;

/// The exit status. A batch ends with the greatest of its lines.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Done = 0,
    NoAnswer = 1,
    BadInput = 2,
    Interrupted = 130,
}

#[derive(Serialize)]
pub struct Failure {
    pub kind: String,
    pub message: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    stickers: Vec<usize>,
    #[serde(skip)]
    pub status: Status,
}

impl Failure {
    pub fn bad_input(kind: ErrorKind, message: String) -> Self {
        Self { kind: kind.to_string(), message, stickers: Vec::new(), status: Status::BadInput }
    }

    pub fn unwritable(path: &Path, error: &io::Error) -> Self {
        let message = format!("cannot write {}: {error}", path.display());
        Self::bad_input(ErrorKind::Io, message).without_answer()
    }

    /// The same failure, where the input was not at fault.
    pub fn without_answer(self) -> Self {
        Self { status: Status::NoAnswer, ..self }
    }

    /// Says where the failure is, in front of its message.
    pub fn at(self, place: &str) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }
}

impl From<superflip::Error> for Failure {
    fn from(error: superflip::Error) -> Self {
        use ErrorKind::*;
        let status = match error.kind() {
            NoSolution | OutOfReach | Timeout | Cancelled | Memory | Disk => Status::NoAnswer,
            BadTable | BadCensus | Io | Internal => Status::NoAnswer,
            _ => Status::BadInput,
        };
        Self {
            stickers: error.stickers(),
            status,
            ..Self::bad_input(error.kind(), error.to_string())
        }
    }
}

/// What an answer is about.
#[derive(Clone, Copy)]
pub enum Input<'a> {
    Argument(&'a str),
    Line(&'a Line),
}

impl<'a> Input<'a> {
    pub fn number(self) -> u64 {
        match self {
            Self::Argument(_) => 1,
            Self::Line(line) => line.number(),
        }
    }

    pub fn text(self) -> &'a str {
        match self {
            Self::Argument(text) => text,
            Self::Line(line) => line.text(),
        }
    }

    /// A message, with the place in front if there is one.
    pub fn about(self, message: &str) -> String {
        match self {
            Self::Argument(_) => message.to_owned(),
            Self::Line(line) => format!("{}: {message}", line.place()),
        }
    }

    /// The text on one line, with nothing that a terminal would obey.
    pub fn heading(self) -> String {
        self.text().replace(|c: char| c.is_control() && c != '\t', " ")
    }
}

#[derive(Serialize)]
pub struct Refusal<'a> {
    pub line: u64,
    pub input: &'a str,
    pub error: &'a Failure,
}

#[derive(Clone)]
pub struct Output {
    pub json: bool,
    /// The status with which a closed pipe ends the process.
    pub if_closed: Status,
    pub progress: Progress,
}

impl Output {
    /// One line: `object` with `--json`, else `text`.
    pub fn line(&self, object: &impl Serialize, text: impl FnOnce() -> String) -> String {
        let json = || serde_json::to_string(object).expect("plain data has a JSON form");
        (if self.json { json() } else { text() }) + "\n"
    }

    /// The line that stands for an input which failed.
    pub fn refusal(&self, input: Input<'_>, error: &Failure) -> String {
        let refusal = Refusal { line: input.number(), input: input.text(), error };
        self.line(&refusal, || format!("error: {}", input.about(&error.message)))
    }

    /// Writes and flushes, so that a program at the other end of a pipe has the answer at once.
    pub fn print(&self, text: &str) {
        let mut stdout = io::stdout().lock();
        let write = || stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush());
        match self.progress.hidden_while(&io::stdout(), write) {
            Ok(()) => {}
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => self.exit(self.if_closed),
            Err(error) => {
                self.progress.say(&format!("error: cannot write the results: {error}"));
                self.exit(Status::NoAnswer);
            }
        }
    }

    /// Reports what ended the command.
    pub fn fail(&self, failure: &Failure) -> Status {
        self.progress.say(&format!("error: {}", failure.message));
        if self.json {
            self.print(&self.line(&serde_json::json!({ "error": failure }), String::new));
        }
        failure.status
    }

    pub fn exit(&self, status: Status) -> ! {
        self.progress.finish();
        process::exit(status as i32)
    }
}
