//! The cubes in a JSON document.
//!
//! Every program nests its JSON in its own way. So this walks the whole document, takes all the values
//! under one key as a column, and chooses a column as in a table. It keeps the text and no tree, so a
//! document takes little more memory than its size.

use std::borrow::Cow;
use std::fmt;
use std::io::{self, BufRead, Read};

use serde::de::{Deserialize, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::Line;
use super::column::{self, Column, SAMPLE};
use super::text::{MAX_JSON_BYTES, Text, json_too_long};
use crate::cube::Cube;
use crate::error::{Error, ErrorKind, Result};
use crate::notation::list::{self, List};
use crate::notation::puzzle::Puzzle;
use crate::notation::scan;

const MOST_DEPTH: usize = 16;
const MOST_COLUMNS: usize = 1000;
const MOST_CUBES: usize = 1_000_000;

/// Whether a line is a JSON list or object, or the start of one.
pub fn is_start(line: &str) -> bool {
    let line = line.trim_start();
    // A cube as Python prints it is not always JSON.
    (line.starts_with("{\"") || line.starts_with("[{\""))
        && (line.len() > list::MOST_BYTES || line.parse::<Cube>().is_err())
        || line.starts_with(['[', '{'])
            && serde_json::from_str::<IgnoredAny>(line)
                .map_or_else(|error| error.is_eof(), |_| true)
}

/// Feeds lines to the JSON parser as it asks for them, so that none is read past the end of a document.
struct Feed<'a, R> {
    lines: Option<&'a mut Text<R>>,
    document: String,
    at: usize,
}

impl<R: BufRead> Read for Feed<'_, R> {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        if self.at == self.document.len() {
            let Some(line) = self.lines.as_mut().and_then(|lines| lines.next()) else {
                return Ok(0);
            };
            if line.fault.is_some() || self.document.len() + line.text.len() > MAX_JSON_BYTES {
                return Err(io::ErrorKind::FileTooLarge.into());
            }
            self.document += "\n";
            self.document += &line.text;
        }
        let count = (&self.document.as_bytes()[self.at..]).read(bytes)?;
        self.at += count;
        Ok(count)
    }
}

/// The document that starts on `first`. It goes on into the `lines` if it must, and may.
pub fn complete<R: BufRead>(first: Line, lines: Option<&mut Text<R>>) -> Line {
    let mut feed = Feed { lines, document: first.text, at: 0 };
    let parsed = IgnoredAny::deserialize(&mut serde_json::Deserializer::from_reader(&mut feed));
    let parsed = parsed.and_then(|_| serde_json::from_str::<IgnoredAny>(&feed.document));
    let document = Line::new(first.number, feed.document);
    match parsed {
        Ok(_) => document,
        Err(error) if error.is_io() => document.failing(json_too_long()),
        Err(error) => {
            let (reason, column) = (error.to_string(), error.column());
            let reason = reason.split(" at line").next().unwrap_or_default();
            let (line, message) = (
                first.number + error.line().max(1) as u64 - 1,
                format!("this is not valid JSON: {reason}, at column {column}"),
            );
            Line { number: line, ..document.failing(Error::new(ErrorKind::Syntax, message)) }
        }
    }
}

/// Calls its function with the key, or else the index, and the text of each value in an object or a list.
struct Children<F>(F);

impl<'a, F: FnMut(Result<&str, usize>, &'a str)> Visitor<'a> for Children<F> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object or a list")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> Result<(), A::Error> {
        while let Some((key, value)) = map.next_entry::<String, &RawValue>()? {
            self.0(Ok(&key), value.get());
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut list: A) -> Result<(), A::Error> {
        for at in 0.. {
            let Some(value) = list.next_element::<&RawValue>()? else { break };
            self.0(Err(at), value.get());
        }
        Ok(())
    }
}

/// Any other value has no children.
fn for_each_child<'a>(json: &'a str, visit: impl FnMut(Result<&str, usize>, &'a str)) {
    let _ = serde_json::Deserializer::from_str(json).deserialize_any(Children(visit));
}

fn child<'a>(json: &'a str, wanted: Result<&str, usize>) -> Option<&'a str> {
    let mut found = None;
    for_each_child(json, |key, value| found = found.or((key == wanted).then_some(value)));
    found
}

fn string(json: &str) -> Option<String> {
    json.starts_with('"').then(|| serde_json::from_str(json).ok()).flatten()
}

/// The value itself, or the JSON inside it if it is a string, as csTimer nests them.
fn unquoted(json: &str) -> Cow<'_, str> {
    string(json).map_or(json.into(), Cow::Owned)
}

/// A value that could be a cube.
struct Cell<'a> {
    /// The nearest key above it, and its place if it is in a list of lists.
    column: (&'a str, Option<usize>),
    text: String,
    /// A part of the document that starts on its line.
    json: &'a str,
    puzzle: &'a Puzzle,
}

/// Whether a list or an object is one cube, and not many.
fn is_one_cube(json: &str) -> bool {
    if json.len() > list::MOST_BYTES {
        return false;
    } else if json.starts_with('[') && !json.contains(':') && scan::colours(json).is_some() {
        return true;
    }
    let list = List::new(json);
    if json.starts_with('{') {
        let has_faces = || {
            list.stickers().is_some_and(|(_, order)| order.is_some()) && !json[1..].contains('{')
        };
        return list.is_pieces() && child(json, Ok("cp")).or(child(json, Ok("ep"))).is_some()
            || has_faces();
    }
    let is_flat = !json[1..].contains('[');
    !list.has_labels()
        && list.words.len() > 1
        && (list.stickers().is_some() || is_flat && list.is_moves())
}

fn walk(
    json: &str,
    column: (&str, Option<usize>),
    is_in_list: bool,
    puzzle: &Puzzle,
    depth: usize,
    visit: &mut dyn FnMut(Cell<'_>),
) {
    let is_nested = json.starts_with(['[', '{']);
    if !is_nested || is_one_cube(json) {
        let text = if is_nested {
            Some(json.to_owned())
        } else {
            string(json).or((json == "null").then(String::new))
        };
        return text.into_iter().for_each(|text| visit(Cell { column, text, json, puzzle }));
    } else if depth == MOST_DEPTH {
        return;
    }
    let mut own_puzzle = None;
    if json.starts_with('{') {
        for_each_child(json, |key, value| {
            // In the WCA's format, an event is an object with an id.
            let names_it = key
                .is_ok_and(|key| Puzzle::is_named_by(key) || key == "id" && column.0 == "events");
            if names_it && !matches!(own_puzzle, Some(Puzzle::Other(_) | Puzzle::Cubes)) {
                own_puzzle = Some(Puzzle::named(&unquoted(value)));
            }
        });
    }
    let puzzle = own_puzzle.as_ref().filter(|own| !matches!(own, Puzzle::Cube)).unwrap_or(puzzle);
    for_each_child(json, |key, value| {
        let column = match key {
            Ok("extraScrambles") => ("scrambles", None),
            Ok(key) => (key, None),
            Err(at) => (column.0, is_in_list.then_some(at + 1)),
        };
        walk(value, column, key.is_err(), puzzle, depth + 1, visit);
    });
}

/// Walks a backup of csTimer, and tells whether the document is one. It has a list of solves for each session,
/// and says elsewhere which puzzle each session is for.
fn walk_cstimer(json: &str, visit: &mut dyn FnMut(Cell<'_>)) -> bool {
    let properties = unquoted(child(json, Ok("properties")).unwrap_or_default());
    let sessions = unquoted(child(&properties, Ok("sessionData")).unwrap_or_default());
    let sessions: serde_json::Value = serde_json::from_str(&sessions).unwrap_or_default();
    let mut is_backup = false;
    for_each_child(json, |key, solves| {
        let Some(number) = key
            .ok()
            .and_then(|key| key.strip_prefix("session"))
            .filter(|number| number.parse::<u32>().is_ok())
        else {
            return;
        };
        let session = &sessions[number];
        let puzzle = &Puzzle::in_cstimer(
            session["opt"]["scrType"].as_str().or(session["scr"].as_str()).unwrap_or("333"),
        );
        let list = unquoted(solves);
        for_each_child(&list, |_, solve| {
            let Some(text) = child(solve, Err(1)).and_then(string) else { return };
            let json = if let Cow::Borrowed(_) = list { solve } else { solves };
            visit(Cell { column: ("scramble", None), text, json, puzzle });
            is_backup = true;
        });
    });
    is_backup
}

fn for_each_cell(json: &str, visit: &mut dyn FnMut(Cell<'_>)) {
    let json = json.trim();
    if !(json.contains("\"session") && walk_cstimer(json, visit)) {
        walk(json, ("", None), false, &Puzzle::Cube, 0, visit);
    }
}

/// The column of a document that holds cubes, if one does.
pub fn choose(document: &Line, wanted: Option<&str>) -> Result<Option<Column>> {
    let mut columns = Vec::<Column>::new();
    for_each_cell(&document.text, &mut |Cell { column: (name, number), text, .. }| {
        let at = columns.iter().position(|column| column.name == name && column.number == number);
        match at {
            Some(at) if columns[at].cells.len() < SAMPLE => columns[at].cells.push(text),
            None if columns.len() < MOST_COLUMNS => {
                columns.push(Column { name: name.into(), number, cells: vec![text] })
            }
            _ => {}
        }
    });
    let column = wanted.map_or_else(
        || column::choose(&columns),
        |wanted| column::find(&columns, wanted).map(Some),
    )?;
    Ok(column.map(|column| Column {
        name: column.name.clone(),
        number: column.number,
        cells: Vec::new(),
    }))
}

/// The cubes of a document in one column, each with its puzzle.
pub fn cubes(document: &Line, column: &Column) -> Result<Vec<(Line, Puzzle)>> {
    let (mut cubes, mut number, mut counted) = (Vec::new(), document.number, 0);
    for_each_cell(&document.text, &mut |cell| {
        if cell.column == (&*column.name, column.number) && cubes.len() <= MOST_CUBES {
            let offset = cell.json.as_ptr().addr() - document.text.as_ptr().addr();
            number += document.text[counted..offset].matches('\n').count() as u64;
            counted = offset;
            let (is_empty, line) = (cell.text.trim().is_empty(), Line::new(number, cell.text));
            let empty = || {
                Error::new(
                    ErrorKind::Syntax,
                    format!("there is nothing under {}", column.describe()),
                )
            };
            cubes.push((if is_empty { line.failing(empty()) } else { line }, cell.puzzle.clone()));
        }
    });
    if cubes.len() > MOST_CUBES {
        return Err(Error::new(
            ErrorKind::TooLarge,
            "a JSON document has at most a million cubes; JSON lines may have any number",
        ));
    }
    Ok(cubes)
}
