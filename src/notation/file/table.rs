//! Tables of text: CSV with any separator, with or without a heading row or a title above it.
//!
//! Nothing in such a file says how it is laid out. So its first rows are split by each likely separator, and
//! the separator is taken that leaves the most cells that are cubes.

use std::io::BufRead;
use std::time::Duration;

use csv_core::{ReadRecordResult, Reader, ReaderBuilder, Terminator};

use super::Line;
use super::column::{self, Column, Likeness, likeness};
use super::text::Text;
use crate::error::{Error, ErrorKind, Result};
use crate::notation::puzzle::Puzzle;

/// The likeliest come first. A space stands for a run of two or more, as in a table that is lined up.
const SEPARATORS: &[u8] = b";\t,|~^!:\x1f ";
/// The most lines in a row, whose quoted cells may have line ends.
const MOST_LINES: usize = 100;

/// Splits rows into cells.
struct Splitter {
    separator: u8,
    reader: Reader,
}

impl Splitter {
    fn new(separator: u8) -> Self {
        let delimiter = if separator == b' ' { b'\t' } else { separator };
        Self {
            separator,
            reader: ReaderBuilder::new()
                .delimiter(delimiter)
                .terminator(Terminator::Any(b'\n'))
                .build(),
        }
    }

    /// The cells of the row that starts with the first of `lines`, and how many lines it has. It is None if
    /// a quote is never closed.
    fn row(
        &mut self,
        mut lines: impl FnMut(usize) -> Option<String>,
    ) -> Option<(Vec<String>, usize)> {
        let (mut bytes, mut ends, mut written, mut cells) = (Vec::new(), Vec::new(), 0, 0);
        self.reader.reset();
        for at in 0..MOST_LINES {
            let mut line = lines(at)?;
            if self.separator == b' ' {
                line =
                    Vec::from_iter(line.split("  ").map(str::trim).filter(|cell| !cell.is_empty()))
                        .join("\t");
            }
            if at == 0 && line.is_empty() {
                return Some((Vec::new(), 1));
            }
            line.push('\n');
            bytes.resize(written + line.len() + 1, 0);
            ends.resize(cells + line.len() + 1, 0);
            let (result, _, more_bytes, more_cells) =
                self.reader.read_record(line.as_bytes(), &mut bytes[written..], &mut ends[cells..]);
            (written, cells) = (written + more_bytes, cells + more_cells);
            if result == ReadRecordResult::Record {
                let starts = [0].into_iter().chain(ends.iter().copied());
                let cell =
                    |(start, &end)| String::from_utf8_lossy(&bytes[start..end]).trim().to_owned();
                return Some((starts.zip(&ends[..cells]).map(cell).collect(), at + 1));
            }
        }
        None
    }

    /// The rows of some lines, each with the index of its first line. Blank rows and comments are left out.
    fn rows(&mut self, lines: &[Line]) -> Vec<(usize, Vec<String>)> {
        let (mut rows, mut start) = (Vec::new(), 0);
        while start < lines.len() {
            let row = self.row(|at| lines.get(start + at).map(|line| line.text.clone()));
            let (cells, count) = row.unwrap_or_else(|| (vec![lines[start].text.clone()], 1));
            // A heading row may start with the sign #.
            let is_comment = lines[start].is_blank_or_comment()
                && !lines[start].starts_with_error_cell()
                && !cells.iter().skip(1).any(|cell| column::is_scramble_heading(cell));
            if !is_comment && cells.iter().any(|cell| !cell.is_empty()) {
                rows.push((start, cells));
            }
            start += count;
        }
        rows
    }
}

/// The layout of a table.
pub struct Table {
    splitter: Splitter,
    headings: Vec<String>,
    /// The indexes of the columns of cubes and of the puzzle's name.
    column: usize,
    puzzle: Option<usize>,
    /// The column in words.
    pub description: String,
    /// How many lines come before the first row of cubes.
    pub preamble: usize,
}

/// The first lines of a table, split by one separator.
struct Split {
    separator: u8,
    headings: Vec<String>,
    preamble: usize,
    columns: Vec<Column>,
    /// How many rows have a cube.
    score: usize,
}

fn is_number(cell: &str) -> bool {
    cell.starts_with(|c: char| c.is_ascii_digit()) && !cell.contains(char::is_alphabetic)
}

impl Split {
    /// None unless the separator makes a table of the lines.
    fn new(separator: u8, lines: &[Line], wanted: Option<&str>) -> Option<Self> {
        let rows = Splitter::new(separator).rows(lines);
        let best = |cells: &Vec<String>| {
            cells.iter().map(|cell| likeness(cell)).max().unwrap_or(Likeness::None)
        };
        let likenesses = Vec::from_iter(rows.iter().map(|(_, cells)| best(cells)));
        let first_cube = [Likeness::Strong, Likeness::Weak]
            .into_iter()
            .find_map(|least| likenesses.iter().position(|&own| own >= least));
        let above = &rows[..first_cube.unwrap_or(rows.len())];
        let width = first_cube.map_or(0, |at| rows[at].1.len());

        // Twisty Timer separates its headings by commas, and its cells by semicolons.
        let headings_of = |(start, cells): &(usize, Vec<String>)| match cells.len() {
            1 => Splitter::new(b',')
                .rows(&lines[*start..=*start])
                .pop()
                .filter(|_| width > 1)
                .map_or(cells.clone(), |row| row.1),
            _ => cells.clone(),
        };
        let is_known = |name: &String| {
            column::is_cube_heading(name) && !name.contains(' ')
                || wanted.is_some_and(|wanted| name.eq_ignore_ascii_case(wanted))
        };
        let named = above.iter().rposition(|row| {
            let headings = headings_of(row);
            headings.len() >= width.min(2) && headings.iter().any(is_known)
        });
        // Rows above the first cube are data too if they are as wide and have a number: their cube is bad.
        let is_data = |(_, cells): &&(usize, Vec<String>)| {
            cells.len() >= width.max(2)
                && (cells.iter().any(|cell| is_number(cell)) || best(cells) > Likeness::None)
        };
        let first_row = named.map_or_else(
            || above.len() - above.iter().rev().take_while(is_data).count(),
            |at| at + 1,
        );
        let headings = first_row.checked_sub(1).map(|at| headings_of(&rows[at]));
        let is_full = |headings: &Vec<String>| {
            headings.iter().filter(|name| !name.is_empty()).count() * 2 > width.max(2)
        };
        let headings =
            headings.filter(|headings| named.is_some() || is_full(headings)).unwrap_or_default();

        let is_split = width > 1 || named.is_some() && (headings.len() > 1 || first_cube.is_some());
        if !is_split && wanted.is_none() {
            return None;
        }
        let data = &rows[if is_split { first_row } else { 0 }..];
        let count =
            data.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0).max(headings.len());
        let column = |at: usize| Column {
            name: headings.get(at).cloned().unwrap_or_default(),
            number: Some(at + 1),
            cells: data
                .iter()
                .filter_map(|(_, cells)| cells.get(at).cloned())
                .filter(|cell| !cell.is_empty())
                .collect(),
        };
        let columns = (0..count.min(1000)).map(column).collect();
        let with_cubes = rows
            .iter()
            .zip(likenesses)
            .filter(|((_, cells), own)| cells.len() > 1 && *own > Likeness::None);
        let score = with_cubes.map(|(_, own)| own as usize).sum::<usize>()
            + usize::from(headings.len() > 1);
        Some(Self {
            separator,
            preamble: data.first().map_or(lines.len(), |row| row.0),
            headings,
            columns,
            score,
        })
    }
}

impl Table {
    /// The layout of the table that starts with these lines, or None if they are no table of cubes.
    pub fn recognise(lines: &[Line], wanted: Option<&str>) -> Result<Option<Self>> {
        let is_used = |&separator: &u8| {
            separator == b';' || lines.iter().any(|line| line.text.contains(char::from(separator)))
        };
        let splits = SEPARATORS
            .iter()
            .copied()
            .filter(is_used)
            .filter_map(|separator| Split::new(separator, lines, wanted));
        let Some(split) =
            splits.reduce(|best, split| if split.score > best.score { split } else { best })
        else {
            return Ok(None);
        };
        let Split { separator, headings, preamble, columns, .. } = split;
        let column = wanted.map_or_else(
            || column::choose(&columns),
            |wanted| column::find(&columns, wanted).map(Some),
        )?;
        Ok(column.map(|column| Self {
            splitter: Splitter::new(separator),
            column: column.number.map_or(0, |number| number - 1),
            puzzle: headings.iter().position(|name| Puzzle::is_named_by(name)),
            description: column.describe(),
            headings,
            preamble,
        }))
    }

    /// Takes the next row from the text. It gives the row's cube and its puzzle, or None for a row that is blank
    /// or repeats the headings.
    pub fn take<R: BufRead>(&mut self, text: &mut Text<R>) -> Option<(Line, Puzzle)> {
        // A row that has begun will be finished, so this waits for it.
        let row = self
            .splitter
            .row(|at| text.peek(at, Duration::from_secs(5)).map(|line| line.text.clone()));
        let first = text.next()?;
        let syntax = |message: String| Error::new(ErrorKind::Syntax, message);
        let (mut cells, count) = match row {
            _ if first.fault.is_some() => return Some((first, Puzzle::Cube)),
            Some(row) => row,
            None => {
                return Some((
                    first.failing(syntax("a quote in this row is never closed".into())),
                    Puzzle::Cube,
                ));
            }
        };
        (1..count).for_each(|_| drop(text.next()));
        if cells.iter().all(String::is_empty) || cells == self.headings {
            return None;
        }
        let puzzle = self
            .puzzle
            .and_then(|at| cells.get(at))
            .map_or(Puzzle::Cube, |name| Puzzle::named(name));
        let line = match cells.get_mut(self.column).filter(|cell| !cell.is_empty()) {
            Some(cell) => Line::new(first.number, std::mem::take(cell)),
            None => first.failing(syntax(format!("this row has nothing in {}", self.description))),
        };
        Some((line, puzzle))
    }
}
