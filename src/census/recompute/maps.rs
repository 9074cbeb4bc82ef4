//! What sequences of up to two moves, and symmetries, do to the columns of a row.
//!
//! A column is a *line* and, in its low 11 bits, the flips. The two change independently, so each has a table.

use std::array::from_fn;

use crate::census::grid::Grid;
use crate::cube::{Cube, Move, MoveSet, Symmetry};

/// The columns in a line.
pub const FLIPS: usize = 2048;
/// The most that [`Maps`] takes.
pub const BYTES: u64 = 44 << 20;

/// A permutation of the columns.
struct Table {
    /// It is padded, so that no 16-bit number is out of bounds.
    lines: Box<[u16; 1 << 16]>,
    flips: Box<[u16; FLIPS]>,
}

impl Table {
    fn new(grid: &Grid, moves: &[Move], symmetry: Symmetry) -> Self {
        let lines = (0..grid.columns.count()).step_by(FLIPS);
        let mut columns = Vec::from_iter((0..FLIPS as u64).chain(lines));
        for turn in moves {
            grid.columns.transform(&Cube::SOLVED, Some(*turn), Symmetry::IDENTITY, &mut columns);
        }
        grid.columns.transform(&Cube::SOLVED, None, symmetry, &mut columns);
        let mut lines = bytemuck::zeroed_box::<[u16; 1 << 16]>();
        for (line, &column) in lines.iter_mut().zip(&columns[FLIPS..]) {
            *line = (column as usize / FLIPS) as u16;
        }
        Self { lines, flips: Box::new(from_fn(|at| (columns[at] as usize % FLIPS) as u16)) }
    }

    #[inline(always)]
    fn of(&self, column: u32) -> u32 {
        let line = self.lines[usize::from((column / FLIPS as u32) as u16)];
        u32::from(line) * FLIPS as u32 + u32::from(self.flips[column as usize % FLIPS])
    }
}

/// One table after another, for use on many columns.
pub struct Map<'a> {
    lines: [&'a [u16; 1 << 16]; 2],
    pub flips: [u16; FLIPS],
}

impl<'a> Map<'a> {
    fn new(first: &'a Table, second: &'a Table) -> Self {
        let flips = from_fn(|at| second.flips[usize::from(first.flips[at]) % FLIPS]);
        Self { lines: [&first.lines, &second.lines], flips }
    }

    #[inline(always)]
    pub fn line(&self, line: usize) -> usize {
        self.lines[1][usize::from(self.lines[0][usize::from(line as u16)])].into()
    }

    #[inline(always)]
    pub fn of(&self, column: u32) -> u32 {
        let flips = self.flips[column as usize % FLIPS];
        (self.line(column as usize / FLIPS) * FLIPS) as u32 + u32::from(flips)
    }
}

/// A canonical sequence of at most two moves.
struct Word {
    moves: Vec<Move>,
    cube: Cube,
    table: Table,
    /// The number of the word that undoes it.
    inverse: usize,
}

/// Where a word takes a row.
#[derive(Clone, Copy)]
pub struct Step {
    word: u16,
    pub first: Option<Move>,
    row: u16,
    symmetry: Symmetry,
}

impl Step {
    pub fn row(self) -> usize {
        self.row.into()
    }
}

pub struct Maps<'a> {
    pub grid: &'a Grid,
    /// The moves come first, in their own order.
    words: Vec<Word>,
    symmetries: Vec<Table>,
}

impl<'a> Maps<'a> {
    /// The columns of the grid must be [`Tabled`](crate::census::columns::Tabled) for all 18 moves, and end in
    /// the flips.
    pub fn new(grid: &'a Grid) -> Self {
        let pairs = MoveSet::ALL.flat_map(|a| MoveSet::after(a).map(move |b| vec![a, b]));
        let words = Vec::from_iter(MoveSet::ALL.map(|a| vec![a]).chain(pairs).chain([vec![]]));
        let cubes = Vec::from_iter(words.iter().map(|moves| Cube::SOLVED.after(moves)));
        let words = Vec::from_iter(words.into_iter().zip(&cubes).map(|(moves, &cube)| Word {
            table: Table::new(grid, &moves, Symmetry::IDENTITY),
            inverse: cubes.iter().position(|&it| it == cube.inverse()).expect("it is as short"),
            cube,
            moves,
        }));
        let symmetries = Symmetry::first(grid.symmetries).map(|it| Table::new(grid, &[], it));
        Self { grid, words, symmetries: symmetries.collect() }
    }

    pub fn lines(&self) -> usize {
        self.grid.columns.count() as usize / FLIPS
    }

    /// Where each word of this length takes a row.
    pub fn steps(&self, row: usize, length: usize) -> impl Iterator<Item = Step> {
        let words = (0..).zip(&self.words).filter(move |(_, word)| word.moves.len() == length);
        words.map(move |(word, Word { moves, cube, .. })| {
            let (row, symmetry) = self.grid.locate(&(self.grid.rows[row].example * *cube));
            Step { word, first: moves.first().copied(), row: row as u16, symmetry }
        })
    }

    /// From the columns where a step starts to those where it ends.
    pub fn forth(&self, step: Step) -> Map<'_> {
        Map::new(&self.words[usize::from(step.word)].table, &self.symmetries[step.symmetry.index()])
    }

    /// The inverse of that.
    pub fn back(&self, step: Step) -> Map<'_> {
        let undo = &self.words[self.words[usize::from(step.word)].inverse];
        Map::new(&self.symmetries[step.symmetry.inverse().index()], &undo.table)
    }

    pub fn turned(&self, column: u32, turn: Move) -> u32 {
        self.words[turn.index()].table.of(column)
    }

    pub fn image(&self, column: u32, symmetry: Symmetry) -> u32 {
        self.symmetries[symmetry.index()].of(column)
    }

    /// The columns that a symmetry keeps.
    pub fn fixed(&self, symmetry: Symmetry) -> impl Iterator<Item = u32> {
        let Table { lines, flips } = &self.symmetries[symmetry.index()];
        let kept = |table: &'_ [u16]| {
            Vec::from_iter(
                (0..table.len() as u32).filter(|&at| at == u32::from(table[at as usize])),
            )
        };
        let (lines, flips) = (kept(&lines[..self.lines()]), kept(&flips[..]));
        (0..lines.len() * flips.len())
            .map(move |at| lines[at / flips.len()] * FLIPS as u32 + flips[at % flips.len()])
    }
}
