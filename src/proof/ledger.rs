//! The ledger: the file of solved cosets.
//!
//! A proof takes hours, may be shared by several processes, and may be killed at any moment. So the
//! file only grows, by whole lines, behind a lock. A kill can then cut only the last line. That line
//! is not read, and the next record overwrites it.

use std::collections::HashMap;
use std::path::PathBuf;

use super::job::{Job, MOST_IN_LINE, Record, unreadable};
use crate::cube::Sequence;
use crate::error::{Error, ErrorKind, Result};
use crate::platform::{BoundedLines, LockedFile, files};
use crate::runtime::Runtime;

const HEADER: &str = "superflip ledger 1";

/// A ledger for a bound of 20 would have about 12 GiB.
const MOST_BYTES: u64 = 32 << 30;
/// The memory that a ledger takes for each byte of its file, with the copies that merging makes.
const MEMORY_A_BYTE: u64 = 12;

pub struct Ledger {
    path: PathBuf,
    pub records: Vec<Record>,
    places: HashMap<Sequence, Vec<usize>>,
    /// How much of the file has been read.
    bytes: u64,
    lines: usize,
}

impl Ledger {
    /// A ledger of which nothing is read yet.
    pub fn new(path: PathBuf) -> Self {
        Self { path, records: Vec::new(), places: HashMap::new(), bytes: 0, lines: 0 }
    }

    /// Reads a ledger, unless it is too large for the memory. It is empty if there is no file.
    pub fn open(path: PathBuf, runtime: &Runtime) -> Result<Self> {
        let bytes = files::size(&path).unwrap_or(0);
        runtime.check_room(
            bytes.saturating_mul(MEMORY_A_BYTE),
            &format!("the ledger {}", path.display()),
        )?;
        let mut ledger = Self::new(path);
        ledger.refresh().map(|()| ledger)
    }

    /// Reads what has been added.
    pub fn refresh(&mut self) -> Result<()> {
        let Some(mut file) = LockedFile::shared(&self.path)? else { return Ok(()) };
        self.read(&mut file)
    }

    /// The records of a coset.
    pub fn of(&self, moves: &Sequence) -> impl Iterator<Item = &Record> {
        self.places.get(moves).into_iter().flatten().map(|&at| &self.records[at])
    }

    /// Whether running the job could show nothing new.
    pub fn has_run(&self, job: &Job) -> bool {
        self.of(&job.moves).any(|record| record.goal.min(record.proved.bound) <= job.bound)
    }

    /// Writes the records that are new through to the disk, and returns how many they are.
    pub fn add(&mut self, records: &[Record]) -> Result<usize> {
        let mut file = LockedFile::exclusive(&self.path)?;
        self.read(&mut file)?;
        let mut new = Self::new(PathBuf::new());
        for record in records {
            if self.is_new(record)? {
                new.keep(record.clone())?;
            }
        }
        let new = Vec::from_iter(new.records.iter().map(Record::to_string));
        // `bytes` stops before the last line's newline, which a kill may have cut off. So each write
        // starts with one.
        let start = if self.bytes == 0 { HEADER } else { "" };
        let text = new.iter().fold(start.to_owned(), |text, line| text + "\n" + line) + "\n";
        file.write_from(self.bytes, text.as_bytes())?;
        self.read(&mut file).map(|()| new.len())
    }

    fn keep(&mut self, record: Record) -> Result<()> {
        if self.is_new(&record)? {
            self.places.entry(record.proved.moves.clone()).or_default().push(self.records.len());
            self.records.push(record);
        }
        Ok(())
    }

    fn is_new(&self, record: &Record) -> Result<bool> {
        let moves = &record.proved.moves;
        if let Some(other) = self.of(moves).find(|other| other.contradicts(record)) {
            let message = format!(
                "two runs of one coset differ, so a machine or this program is at fault:\n{other}\n{record}"
            );
            return Err(Error::new(ErrorKind::Internal, message));
        }
        Ok(!self.of(moves).any(|other| other.repeats(record)))
    }

    fn read(&mut self, file: &mut LockedFile) -> Result<()> {
        let lines = BoundedLines::new(
            file.read_from(self.bytes)?,
            self.path.display().to_string(),
            MOST_IN_LINE,
            MOST_BYTES,
        );
        let (mut start, mut number) = (self.bytes, self.lines.max(1));
        for line in lines {
            let line = &line?;
            let text = String::from_utf8_lossy(line);
            let text = text.trim_start_matches('\u{feff}').trim();
            match self.parse(text) {
                Ok(Some(record)) => self.keep(record)?,
                Ok(None) => {}
                Err(_)
                    if !line.ends_with(b"\n") && (self.bytes > 0 || HEADER.starts_with(text)) =>
                {
                    break;
                }
                Err(error) => {
                    let path = self.path.display();
                    return Err(unreadable(format!("{path}, line {number}: {error}")));
                }
            }
            if !text.is_empty() {
                (self.bytes, self.lines) = (start + line.trim_ascii_end().len() as u64, number);
            }
            (start, number) = (start + line.len() as u64, number + 1);
        }
        Ok(())
    }

    /// A header may come again, so that ledgers can be joined end to end.
    fn parse(&self, line: &str) -> Result<Option<Record>> {
        match line.strip_prefix("superflip ledger ") {
            _ if line.is_empty() || line == HEADER => Ok(None),
            Some(version) => Err(unreadable(format!("version {version} needs a newer superflip"))),
            None if self.bytes == 0 => Err(unreadable(format!("a ledger starts with {HEADER:?}"))),
            None => line.parse().map(Some),
        }
    }
}
