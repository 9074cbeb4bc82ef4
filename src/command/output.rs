//! Results on standard output, failures on standard error, and the exit status.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};
use std::process;

use crate::{ErrorKind, Line};
use serde::Serialize;

use crate::command::progress::Progress;
use crate::command::text::harmless;

/// The exit status. A batch ends with the greatest of its lines.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    #[default]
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

    pub fn usage(message: &str) -> Self {
        Self::bad_input(ErrorKind::Usage, message.to_owned())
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

impl From<crate::Error> for Failure {
    fn from(error: crate::Error) -> Self {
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

    /// The text on one line.
    pub fn heading(self) -> String {
        harmless(self.text().replace(['\n', '\r'], " "))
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
    /// The status with which a closed pipe ends the process. With None, the work goes on.
    pub if_closed: Option<Status>,
    pub progress: Progress,
}

impl Output {
    /// One line: `object` with `--json`, else `text`.
    pub fn line(&self, object: &impl Serialize, text: impl FnOnce() -> String) -> String {
        let json = || serde_json::to_string(object).expect("plain data has a JSON form");
        harmless(if self.json { json() } else { text() }) + "\n"
    }

    /// For work whose exit status is its result, which must not depend on anybody reading the output.
    pub fn for_verdict(&self) -> Self {
        Self { if_closed: None, ..self.clone() }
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
        self.settle(self.progress.hidden_while(&io::stdout(), write));
    }

    /// Prints a long text without holding all of it in memory.
    pub fn stream(&self, text: &impl Display) {
        let mut stdout = BufWriter::new(io::stdout().lock());
        self.settle(write!(stdout, "{text}").and_then(|()| stdout.flush()));
    }

    fn settle(&self, written: io::Result<()>) {
        match written {
            Ok(()) => {}
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {
                self.if_closed.inspect(|&status| self.exit(status));
            }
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
            self.for_verdict()
                .print(&self.line(&serde_json::json!({ "error": failure }), String::new));
        }
        failure.status
    }

    pub fn exit(&self, status: Status) -> ! {
        self.progress.finish();
        process::exit(status as i32)
    }
}
