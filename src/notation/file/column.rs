//! Which column of a table, or key of JSON, holds the cubes.

use crate::cube::Cube;
use crate::error::{Error, ErrorKind, Result};
use crate::notation::list::List;
use crate::notation::moves::{is_one_move, steps};
use crate::notation::source::words;
use crate::notation::{cases, scan};

/// The choice rests on so many rows.
pub const SAMPLE: usize = 100;

/// A column, with its first cells.
pub struct Column {
    /// Its heading or key, which may be empty.
    pub name: String,
    /// Its place in a row, from 1, if it has one.
    pub number: Option<usize>,
    pub cells: Vec<String>,
}

/// How much a cell looks like a cube.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likeness {
    None,
    /// It reads as a move or two, as initials and short words do.
    Weak,
    /// It is a cube, or a plain attempt at one.
    Strong,
}

pub fn likeness(cell: &str) -> Likeness {
    if scan::colours(cell).is_some() {
        return Likeness::Strong;
    }
    let count = words(cell).count();
    match cell.parse::<Cube>() {
        // The names of cases often stand beside their algorithms.
        Ok(_) if cases::named(cell).is_some() && steps(cell).is_err() => Likeness::None,
        Ok(_) if count >= 3 || cell.len() >= 20 => Likeness::Strong,
        Ok(_) if cell.contains(char::is_alphabetic) => Likeness::Weak,
        Ok(_) => Likeness::None,
        Err(error) if error.kind() == ErrorKind::OtherPuzzle => Likeness::Strong,
        Err(_)
            if count >= 4
                && 3 * words(cell).filter(|word| is_one_move(word)).count() > 2 * count =>
        {
            Likeness::Strong
        }
        Err(_) if cell.len() < 1000 && List::new(cell).stickers().is_some() => Likeness::Strong,
        Err(_) => Likeness::None,
    }
}

fn plain(name: &str) -> String {
    String::from_iter(name.chars().filter(|c| c.is_alphanumeric())).to_lowercase()
}

/// Whether a heading says that its column holds scrambles, whatever is in it.
pub fn is_scramble_heading(name: &str) -> bool {
    ["scramble", "scrambles", "facelets"].contains(&&*plain(name))
}

/// Whether a heading says that the cubes in its column, if there are any, are the ones to solve.
pub fn is_cube_heading(name: &str) -> bool {
    let names = [
        "cube",
        "cubes",
        "cubestring",
        "facelets",
        "stickers",
        "state",
        "position",
        "input",
        "setup",
    ];
    plain(name).contains("scramble") || names.contains(&&*plain(name))
}

impl Column {
    /// Such as `column 4, "Scramble"`, or `the key "scramble"`.
    pub fn describe(&self) -> String {
        let name = String::from_iter(self.name.chars().take(40));
        match self.number {
            Some(number) if name.is_empty() => format!("column {number}"),
            Some(number) => format!("column {number}, {name:?}"),
            None => format!("the key {name:?}"),
        }
    }

    /// Whether it is the one that the user asked for, by name or by number.
    pub fn is(&self, wanted: &str) -> bool {
        match wanted.parse::<usize>() {
            Ok(number) if self.number.is_some() => self.number == Some(number),
            _ => self.name.trim().eq_ignore_ascii_case(wanted.trim()),
        }
    }

    fn count(&self, least: Likeness) -> usize {
        self.cells.iter().filter(|cell| likeness(cell) >= least).count()
    }
}

fn list<'a>(columns: impl Iterator<Item = &'a Column>, separator: &str) -> String {
    Vec::from_iter(columns.take(12).map(Column::describe)).join(separator)
}

/// The column that the user asked for.
pub fn find<'a>(columns: &'a [Column], wanted: &str) -> Result<&'a Column> {
    columns.iter().find(|column| column.is(wanted)).ok_or_else(|| {
        Error::usage(format!(
            "--column {wanted:?} is not there; the input has {}",
            list(columns.iter(), "; ")
        ))
    })
}

/// The column that holds cubes, if there is one. A heading such as `Scramble` decides between two that do,
/// and if nothing decides, that is an error.
pub fn choose(columns: &[Column]) -> Result<Option<&Column>> {
    let fullest = |least: Likeness| {
        let counts = Vec::from_iter(columns.iter().map(|column| column.count(least)));
        let most = counts.iter().copied().max().unwrap_or(0);
        Vec::from_iter(
            columns
                .iter()
                .zip(counts)
                .filter(|&(_, count)| 2 * count > most)
                .map(|(column, _)| column),
        )
    };
    let rules: [&dyn Fn() -> _; 4] =
        [
            &|| {
                Vec::from_iter(columns.iter().filter(|column| {
                    is_cube_heading(&column.name) && column.count(Likeness::Weak) > 0
                }))
            },
            &|| Vec::from_iter(columns.iter().filter(|column| is_scramble_heading(&column.name))),
            &|| fullest(Likeness::Strong),
            &|| {
                Vec::from_iter(columns.iter().filter(|column| {
                    !column.cells.is_empty() && column.count(Likeness::Weak) == column.cells.len()
                }))
            },
        ];
    let Some(found) = rules.iter().map(|rule| rule()).find(|found| !found.is_empty()) else {
        return Ok(None);
    };
    let cubes =
        |column: &Column| Vec::from_iter(column.cells.iter().map(|cell| cell.parse::<Cube>().ok()));
    if found[1..].iter().all(|other| cubes(other) == cubes(found[0])) {
        return Ok(Some(found[0]));
    }
    Err(Error::usage(format!(
        "the cubes could be in {}; say which with --column",
        list(found.into_iter(), " or in ")
    )))
}
