//! The reader of any file of cubes. It tells what kind of file it has from the first lines.

use std::collections::VecDeque;
use std::io::BufRead;
use std::time::Duration;

use super::block::{self, Block};
use super::column::{Column, SAMPLE};
use super::table::Table;
use super::text::{HasInput, Text};
use super::{Line, json};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::notation::puzzle::Puzzle;
use crate::notation::source::{MAX_LINE_BYTES, words};
use crate::notation::{FaceOrder, labels, scan};

/// How long a pipe may take over each of the first few lines of a table, and over each of the others.
const PATIENCE: [Duration; 2] = [Duration::from_millis(50), Duration::from_millis(2)];
/// A table is looked for at the start of the input, and again after so many lines that hold no cube.
const MOST_TRIES: usize = 10;

/// How to read a file of cubes. None of these is needed where the file leaves no doubt.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The file is one cube, over many lines.
    pub whole: bool,
    /// The column of a table, or the key of JSON, that holds the cubes: its name, or its number from 1.
    pub column: Option<String>,
    /// The order of stickers.
    pub faces: Option<FaceOrder>,
}

/// The cubes of a file: one a line, a net or a face on each line, a timer's list, CSV, JSON or JSON lines.
///
/// An item's own [`read`](Line::read) fails if that cube is bad, and the others are still read. The iterator
/// gives an error, and then ends, if the file cannot be read or it is not clear which column is meant. It
/// says which column it took in an [`Event::Note`](crate::Event::Note).
///
/// It holds at most a few hundred lines, or one JSON document of up to 64 MiB. It looks ahead only from a
/// line that is not plainly a cube by itself; [`Lines`](crate::Lines) never does.
///
/// ```
/// use superflip::{Control, Cube, Cubes, ReadOptions};
///
/// let file = "No.;Time;Scramble\n1;17.03;R U F2\n2;11.56;D' L B\n";
/// let lines: Vec<_> = Cubes::new(file.as_bytes(), &ReadOptions::default(), &Control::new()).collect::<Result<_, _>>()?;
/// assert_eq!(lines[1].number(), 3);
/// assert_eq!(lines[1].read()?.cube, "D' L B".parse::<Cube>()?);
/// # Ok::<(), superflip::Error>(())
/// ```
pub struct Cubes<R> {
    text: Text<R>,
    options: ReadOptions,
    control: Control,
    kind: Kind,
    /// Cubes that are found, and not yet given out.
    ready: VecDeque<Line>,
    /// The lines up to this one are known not to start a cube over many lines.
    single_until: u64,
    /// The number of the extra scramble on the line before.
    last_extra: u8,
    has_given: bool,
    has_doubted: bool,
}

enum Kind {
    /// No cube has been seen, after so many tries.
    Unknown(usize),
    Plain,
    Table(Box<Table>),
    /// The column is None until a document has had cubes.
    Json {
        column: Option<Column>,
        is_one_a_line: bool,
    },
    Ended,
}

impl<R: BufRead> Cubes<R> {
    /// Reads cubes from `input`.
    pub fn new(input: R, options: &ReadOptions, control: &Control) -> Self {
        let (text, options, control) = (Text::new(input, true), options.clone(), control.clone());
        let (ready, single_until, last_extra, has_given, has_doubted) = Default::default();
        Self {
            text,
            options,
            control,
            kind: Kind::Unknown(0),
            ready,
            single_until,
            last_extra,
            has_given,
            has_doubted,
        }
    }

    /// For an input that may stay open with nothing to give, so that looking ahead never holds an answer back.
    #[doc(hidden)]
    pub fn live(mut self, has_input: HasInput<R>) -> Self {
        self.text.has_input = Some(has_input);
        self
    }

    /// Reads on from a `line` that is not blank.
    fn advance(&mut self, line: Line) -> Result<()> {
        match &mut self.kind {
            Kind::Unknown(_) if self.options.whole => self.whole(line),
            Kind::Table(table) => {
                self.text.put_back(line);
                table
                    .take(&mut self.text)
                    .into_iter()
                    .for_each(|(line, puzzle)| self.give(line, puzzle));
            }
            _ if line.fault.is_some() => self.ready.push_back(line),
            Kind::Json { .. } => self.json(line)?,
            Kind::Unknown(_) if json::is_start(&line.text) => self.json(line)?,
            _ => self.line_or_block(line)?,
        }
        Ok(())
    }

    /// Takes a scan whose first line is one colour such as `#ff8000`, which is otherwise a comment.
    fn unless_hex_scan(&mut self, line: Line) -> Option<Line> {
        let is_colour = || line.text.starts_with('#') && scan::count(&line.text) == Some(3);
        if !matches!(self.kind, Kind::Unknown(_) | Kind::Plain) || !is_colour() {
            return Some(line);
        }
        self.text.put_back(line);
        let Some(scan) = block::take_scan(&mut self.text) else { return self.text.next() };
        self.ready.push_back(scan);
        None
    }

    fn give(&mut self, line: Line, puzzle: Puzzle) {
        match puzzle {
            Puzzle::Other(error) => self.ready.push_back(line.failing(error)),
            Puzzle::Cubes if line.fault.is_none() => {
                let parts = line.text.split(['\n', '|']).filter(|part| !part.trim().is_empty());
                self.ready.extend(parts.map(|part| Line::new(line.number, part.to_owned())));
            }
            _ => self.ready.push_back(line),
        }
    }

    fn whole(&mut self, mut first: Line) {
        while first.fault.is_none()
            && let Some(line) = self.text.next()
        {
            if let Some(fault) = line.fault {
                first = first.failing(fault);
            } else if first.text.len() + line.text.len() >= MAX_LINE_BYTES {
                first =
                    first.failing(Error::new(ErrorKind::TooLarge, "one cube has at most 1 MiB"));
            } else if !line.is_blank_or_comment() {
                first.text = first.text + "\n" + &line.text;
            }
        }
        self.kind = Kind::Ended;
        self.ready.push_back(first);
    }

    fn json(&mut self, first: Line) -> Result<()> {
        let (known, may_go_on) = match std::mem::replace(&mut self.kind, Kind::Ended) {
            Kind::Json { column, is_one_a_line } => (column, !is_one_a_line),
            _ => (None, true),
        };
        let number = first.number;
        let document = json::complete(first, may_go_on.then_some(&mut self.text));
        let is_one_a_line = document.number == number && !document.text.contains('\n');
        if document.fault.is_some() {
            // After a fault in a document of many lines, there is no telling where the next one starts.
            if is_one_a_line {
                self.kind = Kind::Json { column: known, is_one_a_line: true };
            }
            self.ready.push_back(document);
            return Ok(());
        }
        let is_new = known.is_none();
        let column =
            if is_new { json::choose(&document, self.options.column.as_deref())? } else { known };
        let cubes =
            column.as_ref().map_or(Ok(Vec::new()), |column| json::cubes(&document, column))?;
        if let Some(column) = column
            .as_ref()
            .filter(|column| is_new && (!column.name.is_empty() || column.number.is_some()))
        {
            self.control.note(format!("the cubes are read from {}", column.describe()));
        }
        if cubes.is_empty() {
            let place = column
                .as_ref()
                .map_or(String::new(), |column| format!(" under {}", column.describe()));
            self.ready.push_back(
                document.failing(Error::new(
                    ErrorKind::Syntax,
                    format!("this JSON has no cube{place}"),
                )),
            );
        }
        cubes.into_iter().for_each(|(line, puzzle)| self.give(line, puzzle));
        if is_one_a_line && !self.has_given && self.ready.len() > 1 {
            (1..)
                .zip(&mut self.ready)
                .for_each(|(number, line)| (line.number, line.is_record) = (number, true));
        }
        self.kind = Kind::Json { column, is_one_a_line };
        Ok(())
    }

    fn line_or_block(&mut self, line: Line) -> Result<()> {
        let (number, mut is_doubtful) = (line.number, false);
        self.text.put_back(line);
        if number > self.single_until && self.options.column.is_none() {
            match block::take(&mut self.text, self.options.faces) {
                Block::Cube(cube) => {
                    self.kind = Kind::Plain;
                    self.ready.push_back(cube);
                    return Ok(());
                }
                Block::Lines(count) => self.single_until = number + count as u64 - 1,
                Block::Doubtful => is_doubtful = true,
            }
        }
        if let Kind::Unknown(tries) = self.kind
            && self.recognise(tries)?
        {
            return Ok(());
        }
        let Some(mut line) = self.text.next().filter(|line| !line.is_blank_or_comment()) else {
            return Ok(());
        };
        if is_doubtful && !self.has_doubted && line.read().is_ok() {
            self.has_doubted = true;
            self.control.note(format!(
                "line {number} is read as moves; if it is a row of stickers, give --whole"
            ));
        }
        // E2 is also a move, but after E1 it labels the next extra scramble.
        let extra = labels::extra(line.text.trim_start())
            .filter(|&(number, _)| number == 1 || number == self.last_extra + 1);
        self.last_extra = extra.map_or(0, |(number, _)| number);
        if let Some((2.., scramble)) = extra {
            line.text = format!("E{}: {scramble}", self.last_extra);
        }
        self.ready.push_back(line);
        Ok(())
    }

    /// Settles the kind of the file if the next lines show it, and tells whether it has passed over any title.
    fn recognise(&mut self, tries: usize) -> Result<bool> {
        let wanted = self.options.column.as_deref();
        let Some(first) = self.text.peek(0, Duration::ZERO) else { return Ok(false) };
        if wanted.is_none() && (tries == MOST_TRIES || is_cube(first)) {
            self.kind = Kind::Plain;
            return Ok(false);
        }
        let (mut lines, mut bytes) = (Vec::new(), 0);
        while lines.len() < SAMPLE
            && bytes < MAX_LINE_BYTES / 8
            && let Some(line) = self.text.peek(lines.len(), PATIENCE[usize::from(lines.len() > 4)])
        {
            bytes += line.text.len();
            lines.push(line.clone());
        }
        // A timer's list has its averages above the first solve.

        let first_cube =
            lines.iter().position(|line| labels::is_timed(&line.text) || is_cube(line));
        let is_listed = |text: &str| {
            labels::is_timed(text) && !text.contains('\t') && scan::colours(text).is_none()
        };
        let timed = first_cube.filter(|&at| wanted.is_none() && is_listed(&lines[at].text));
        let (preamble, kind) = if let Some(at) = timed {
            (at, Kind::Plain)
        } else if let Some(table) = Table::recognise(&lines, wanted)? {
            self.control.note(format!("the cubes are read from {}", table.description));
            (table.preamble, Kind::Table(table.into()))
        } else {
            (0, Kind::Unknown(tries + 1))
        };
        (0..preamble).for_each(|_| drop(self.text.next()));
        let is_table = matches!(kind, Kind::Table(_));
        self.kind = kind;
        Ok(is_table || preamble > 0)
    }
}

/// Whether a line is plainly one cube. A comment reads as no moves, but may be a row that starts with `#`.
fn is_cube(line: &Line) -> bool {
    !line.is_blank_or_comment() && !has_columns(&line.text) && line.read().is_ok()
}

/// Whether a line that reads as moves could as well be a row: it has several moves in a cell, and another cell.
fn has_columns(line: &str) -> bool {
    if scan::colours(line).is_some_and(|colours| colours.is_ok()) {
        return false;
    }
    let line = line.split(['#', '[', '/']).next().unwrap_or_default();
    let has_cells = |separator: &str| {
        let counts = Vec::from_iter(
            line.split(separator).map(|cell| words(cell).count()).filter(|&count| count > 0),
        );
        counts.len() > 1 && counts.iter().any(|&count| count > 1)
    };
    has_cells("\t") || !line.contains(", ") && has_cells(",")
}

impl<R: BufRead> Iterator for Cubes<R> {
    type Item = Result<Line>;

    fn next(&mut self) -> Option<Result<Line>> {
        while self.ready.is_empty() && !matches!(self.kind, Kind::Ended) {
            let Some(line) = self.text.next() else {
                self.kind = Kind::Ended;
                if !self.has_given && self.text.failure.is_none() {
                    self.control.note("the input has no cubes");
                }
                break;
            };
            let Some(line) = self.unless_hex_scan(line) else { continue };
            let is_heading =
                matches!(self.kind, Kind::Unknown(_)) && is_commented_heading(&line.text);
            let is_row = !matches!(self.kind, Kind::Plain | Kind::Json { .. })
                && line.starts_with_error_cell();
            if (is_heading || is_row || !line.is_blank_or_comment())
                && let Err(error) = self.advance(line)
            {
                self.kind = Kind::Ended;
                return Some(Err(error));
            }
        }
        let Some(line) = self.ready.pop_front() else { return self.text.failure.take().map(Err) };
        self.has_given = true;
        Some(Ok(Line { faces: self.options.faces, ..line }))
    }
}

/// Whether a line that looks like a comment is a heading row whose first column is named `#`.
fn is_commented_heading(line: &str) -> bool {
    matches!(line.as_bytes(), [b'#', b',' | b';' | b'\t', ..])
        && line.to_lowercase().contains("scramble")
}

impl<R> std::fmt::Debug for Cubes<R> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Cubes").field("options", &self.options).finish_non_exhaustive()
    }
}
