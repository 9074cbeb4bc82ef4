//! The ledger: the file of solved cosets.
//!
//! A proof takes hours, may be shared by several processes, and may be killed at any moment. So the
//! file only grows, by whole lines, behind a lock. A kill can then cut only the last line. That line
//! is not read, and the next record overwrites it.
//!
//! A proof of 20 has 44 million records, too many to keep in memory. So only an index is kept, and a record
//! is read again when all of it is needed.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::fmt::Write;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::io::{BufRead, Read};
use std::path::PathBuf;

use super::coset_graph::Coset;
use super::job::{Job, MOST_IN_LINE, Record, unreadable};
use crate::error::{Error, ErrorKind, Result};
use crate::platform::{BoundedLines, LockedFile, files};
use crate::runtime::Runtime;

const HEADER: &str = "superflip ledger 1";

/// A ledger for a bound of 20 would have about 9 GiB.
const MOST_BYTES: u64 = 32 << 30;
/// The index takes a byte of memory for so many of the file.
const BYTES_A_BYTE: u64 = 4;
/// So many whole records are held at a time.
const RECORDS_AT_ONCE: usize = 1 << 16;
/// The pace of a run is judged by so many records.
const LATEST: usize = 100;

/// A coset, and a digest of the moves, the goal and the strategy of a run on it.
type Run = (Coset, u32);

/// What the index keeps of a record.
#[derive(Clone, Copy)]
pub struct Outcome {
    pub bound: u8,
    goal: u8,
    /// A digest of all that a repeat of the run must reproduce.
    digest: u32,
    /// Where its line starts.
    pub offset: u64,
}

pub struct Ledger {
    path: PathBuf,
    index: BTreeMap<Run, Outcome>,
    /// The time of all the records, times their threads.
    pub core_seconds: f64,
    /// The seconds of the latest records.
    pub latest: VecDeque<f64>,
    /// How much of the file has been read.
    bytes: u64,
    lines: usize,
}

fn digest(value: impl Hash) -> u32 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value) as u32
}

fn run_of(record: &Record) -> Run {
    (record.proved.coset(), digest((&record.proved.moves, record.goal, record.strategy)))
}

fn result_of(record: &Record) -> u32 {
    digest((record.proved.bound, record.leftovers, &record.counts))
}

fn contradiction(earlier: &Record, record: &Record) -> Error {
    let message = format!(
        "two runs of one coset differ, so a machine or this program is at fault:\n{earlier}\n{record}"
    );
    Error::new(ErrorKind::Internal, message)
}

fn trimmed(line: &str) -> &str {
    line.trim_start_matches('\u{feff}').trim()
}

/// The records whose lines start at these offsets, which are best in order.
fn records_at(file: &mut LockedFile, offsets: &[u64]) -> Result<Vec<Record>> {
    let (path, mut position) = (file.path.clone(), 0);
    let mut reader = file.read_from(0)?;
    let record = |&offset: &u64| {
        let mut line = String::new();
        let read = reader.seek_relative(offset as i64 - position as i64);
        let read = read.and_then(|()| reader.by_ref().take(MOST_IN_LINE).read_line(&mut line));
        position = offset + read.map_err(|error| files::io_error("read", &path, &error))? as u64;
        let changed = |_| unreadable(format!("{} changed while it was in use", path.display()));
        trimmed(&line).parse().map_err(changed)
    };
    offsets.iter().map(record).collect()
}

impl Ledger {
    /// A ledger of which nothing is read yet.
    pub fn new(path: PathBuf) -> Self {
        let (index, latest) = Default::default();
        Self { path, index, core_seconds: 0.0, latest, bytes: 0, lines: 0 }
    }

    /// Reads a ledger, unless it is too large for the memory. It is empty if there is no file.
    pub fn open(path: PathBuf, runtime: &Runtime) -> Result<Self> {
        let bytes = files::size(&path).unwrap_or(0);
        runtime.check_room(bytes / BYTES_A_BYTE, &format!("the ledger {}", path.display()))?;
        let mut ledger = Self::new(path);
        ledger.refresh().map(|()| ledger)
    }

    /// Reads what has been added.
    pub fn refresh(&mut self) -> Result<()> {
        let Some(mut file) = LockedFile::shared(&self.path)? else { return Ok(()) };
        self.read(&mut file)
    }

    /// How many records it has.
    pub fn count(&self) -> usize {
        self.index.len()
    }

    /// Every record's coset and outcome, in no useful order.
    pub fn outcomes(&self) -> impl Iterator<Item = (Coset, Outcome)> {
        self.index.iter().map(|(&(coset, _), &outcome)| (coset, outcome))
    }

    /// The outcome of a coset that has the least bound.
    pub fn best(&self, coset: Coset) -> Option<&Outcome> {
        self.outcomes_of(coset).min_by_key(|outcome| (outcome.bound, outcome.offset))
    }

    /// Whether a run on this coset that aims at this bound could show nothing new.
    pub fn has_run(&self, coset: Coset, bound: u8) -> bool {
        self.outcomes_of(coset).any(|outcome| outcome.goal.min(outcome.bound) <= bound)
    }

    /// The records of a coset, under any of its names.
    #[cfg(any(test, feature = "serde"))]
    pub fn of(&self, coset: Coset) -> Result<Vec<Record>> {
        let mut offsets = Vec::from_iter(self.outcomes_of(coset).map(|outcome| outcome.offset));
        offsets.sort_unstable();
        self.records(&offsets)
    }

    /// The records at these offsets.
    pub fn records(&self, offsets: &[u64]) -> Result<Vec<Record>> {
        if offsets.is_empty() {
            return Ok(Vec::new());
        }
        let gone = || unreadable(format!("{} was deleted while in use", self.path.display()));
        records_at(&mut LockedFile::shared(&self.path)?.ok_or_else(gone)?, offsets)
    }

    /// The cosets and the bounds of the records at these offsets.
    pub fn proved(&self, offsets: &[u64]) -> Result<Vec<Job>> {
        let mut jobs = Vec::with_capacity(offsets.len());
        for offsets in offsets.chunks(RECORDS_AT_ONCE) {
            jobs.extend(self.records(offsets)?.into_iter().map(|record| record.proved));
        }
        Ok(jobs)
    }

    /// Writes the records that are new through to the disk, and returns how many they are.
    pub fn add(&mut self, records: &[Record]) -> Result<usize> {
        let mut file = LockedFile::exclusive(&self.path)?;
        self.read(&mut file)?;
        // `bytes` stops before the last line's newline, which a kill may have cut off. So each write
        // starts with one.
        let (mut text, mut new) =
            (String::from(if self.bytes == 0 { HEADER } else { "" }), HashMap::new());
        for record in records {
            let run = run_of(record);
            match (self.index.get(&run), new.get(&run)) {
                (Some(known), _) if known.digest != result_of(record) => {
                    return Err(contradiction(&records_at(&mut file, &[known.offset])?[0], record));
                }
                (_, Some(&other)) if record.contradicts(other) => {
                    return Err(contradiction(other, record));
                }
                (None, None) => {
                    _ = write!(text, "\n{record}");
                    new.insert(run, record);
                }
                _ => {}
            }
        }
        file.write_from(self.bytes, (text + "\n").as_bytes())?;
        self.read(&mut file).map(|()| new.len())
    }

    /// Adds the records of another ledger that are new, and returns how many they are. If any contradicts
    /// this one, none is added.
    pub fn merge(&mut self, other: &Self) -> Result<usize> {
        self.add(&[])?;
        let mut offsets = Vec::new();
        for (run, theirs) in &other.index {
            match self.index.get(run) {
                None => offsets.push(theirs.offset),
                Some(ours) if ours.digest == theirs.digest => {}
                Some(ours) => {
                    let earlier = self.records(&[ours.offset])?;
                    return Err(contradiction(&earlier[0], &other.records(&[theirs.offset])?[0]));
                }
            }
        }
        offsets.sort_unstable();
        offsets.chunks(RECORDS_AT_ONCE).map(|offsets| self.add(&other.records(offsets)?)).sum()
    }

    fn outcomes_of(&self, coset: Coset) -> impl Iterator<Item = &Outcome> {
        self.index.range((coset, 0)..=(coset, u32::MAX)).map(|(_, outcome)| outcome)
    }

    /// Indexes a record, unless it repeats one. If it differs from that one, it returns that one's offset.
    fn keep(&mut self, record: &Record, offset: u64) -> Result<(), u64> {
        let (bound, goal, digest) = (record.proved.bound, record.goal, result_of(record));
        let known =
            self.index.entry(run_of(record)).or_insert(Outcome { bound, goal, digest, offset });
        if known.offset == offset {
            self.core_seconds += record.seconds * record.threads as f64;
            self.latest.push_front(record.seconds);
            self.latest.truncate(LATEST);
        }
        if known.digest == digest { Ok(()) } else { Err(known.offset) }
    }

    fn read(&mut self, file: &mut LockedFile) -> Result<()> {
        let name = self.path.display().to_string();
        if files::size(&self.path).unwrap_or(0) < self.bytes {
            return Err(unreadable(format!(
                "{name} got shorter while it was in use; run this again"
            )));
        }
        let lines = BoundedLines::new(file.read_from(self.bytes)?, name, MOST_IN_LINE, MOST_BYTES);
        let (mut start, mut number) = (self.bytes, self.lines.max(1));
        for line in lines {
            let line = &line?;
            let text = String::from_utf8_lossy(line);
            let text = trimmed(&text);
            match self.parse(text) {
                Ok(Some(record)) => {
                    if let Err(offset) = self.keep(&record, start) {
                        return Err(contradiction(&records_at(file, &[offset])?[0], &record));
                    }
                }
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
