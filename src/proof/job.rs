//! One coset to solve, and the record of having solved it. Each is a line of text, so it can be sent
//! to another machine and back.

use std::fmt;
use std::path::Path;
use std::str::FromStr;

use xxhash_rust::xxh3::xxh3_64;

use super::coset_graph::Coset;
use crate::control::Control;
use crate::coset::{CosetGoal, CosetOptions, CosetSolver, STRATEGY};
use crate::cube::{GODS_NUMBER, Move, Sequence};
use crate::error::{Error, ErrorKind, Result};
use crate::platform::files;
use crate::runtime::Runtime;

/// The most bytes in a line of a certificate, a plan or a ledger.
pub const MOST_IN_LINE: u64 = 64 << 10;

/// A coset, and the bound to prove for it. It displays and parses as `20 R U' F2`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Job {
    pub(super) bound: u8,
    pub(super) moves: Sequence,
}

/// What solving a [`Job`] showed. It displays and parses as a line of a ledger.
#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    /// The coset, with the bound that was proved.
    pub(super) proved: Job,
    /// The bound that the job asked for. With the strategy it fixes the work, so the run can be
    /// repeated.
    pub(super) goal: u8,
    pub(super) strategy: u32,
    pub(super) leftovers: usize,
    pub(super) counts: Vec<u64>,
    pub(super) seconds: f64,
    pub(super) threads: usize,
}

impl Job {
    pub(super) fn new(bound: u8, moves: &[&str]) -> Result<Self> {
        let turn = |word: &&str| {
            let (letter, rest) = word.split_at_checked(1).unwrap_or_default();
            let is_named = |turn: &Move| {
                letter.starts_with(turn.letter())
                    && rest == ["", "", "2", "'"][usize::from(turn.quarters())]
            };
            let turn = Move::ALL.into_iter().find(is_named);
            turn.ok_or_else(|| unreadable(format!("{word:?} is not a move")))
        };
        Ok(Self { bound, moves: moves.iter().map(turn).collect::<Result<_>>()? })
    }

    /// Solves the coset. If its bound is false, the record has a bound of 20 instead.
    pub fn run(&self, solver: &mut CosetSolver<'_>, control: &Control) -> Result<Record> {
        self.run_by(STRATEGY, solver, control)
    }

    fn run_by(
        &self,
        strategy: u32,
        solver: &mut CosetSolver<'_>,
        control: &Control,
    ) -> Result<Record> {
        let (cube, quiet, mut seconds) = (self.moves.cube(), control.only_about_tables(), 0.0);
        for bound in [self.bound.into(), GODS_NUMBER] {
            let options =
                CosetOptions { goal: CosetGoal::Bound(bound), strategy, ..CosetOptions::default() };
            let report = solver.solve(&cube, &options, &quiet)?;
            seconds += report.time.as_secs_f64();
            if let Some(bound) = report.bound {
                return Ok(Record {
                    proved: Self { bound: bound as u8, moves: self.moves.clone() },
                    goal: self.bound,
                    strategy: report.strategy,
                    leftovers: report.leftovers.len(),
                    counts: report.levels.iter().map(|level| level.count).collect(),
                    seconds,
                    threads: solver.threads(),
                });
            }
        }
        let message =
            format!("no bound was proved for the coset {}; please report this", self.moves);
        Err(Error::new(ErrorKind::Internal, message))
    }

    pub(super) fn coset(&self) -> Coset {
        Coset::of(&self.moves.cube())
    }
}

impl Record {
    /// Whether it proves the bound that its job asked for.
    pub fn is_met(&self) -> bool {
        self.proved.bound <= self.goal
    }

    /// Solves its job again by the same version of the strategy, so the counts must be the same.
    /// A strategy of a later release is an error.
    pub fn repeat(&self, solver: &mut CosetSolver<'_>, control: &Control) -> Result<Self> {
        let (job, strategy) = (Job { bound: self.goal, ..self.proved.clone() }, self.strategy);
        if !self.has_known_strategy() {
            let message = format!("repeating {job} by strategy {strategy} needs a newer superflip");
            return Err(unreadable(message));
        }
        job.run_by(strategy, solver, control)
    }

    pub(super) fn has_known_strategy(&self) -> bool {
        (1..=STRATEGY).contains(&self.strategy)
    }

    /// Whether both are runs of one job by one strategy, and yet they differ.
    pub(super) fn contradicts(&self, other: &Self) -> bool {
        self.repeats(other)
            && (&self.proved, self.leftovers, &self.counts)
                != (&other.proved, other.leftovers, &other.counts)
    }

    pub(super) fn repeats(&self, other: &Self) -> bool {
        (&self.proved.moves, self.goal, self.strategy)
            == (&other.proved.moves, other.goal, other.strategy)
    }
}

/// The text of a certificate or a plan, or None if there is no file. It refuses as soon as the jobs that
/// it has seen would not fit in memory.
pub fn read_list(path: &Path, runtime: &Runtime) -> Result<Option<String>> {
    /// A certificate for a bound of 20 would have about 1.2 GiB.
    const MOST_BYTES: u64 = 4 << 30;
    const MEMORY_A_LINE: u64 = 110;
    const MEMORY_A_BYTE: u64 = 2;
    let Some(lines) = files::lines(path, MOST_IN_LINE, MOST_BYTES)? else { return Ok(None) };
    let (mut text, mut needed, mut granted) = (String::new(), 0, 0);
    for line in lines {
        let line = line?;
        needed += MEMORY_A_LINE + MEMORY_A_BYTE * line.len() as u64;
        if needed > granted {
            granted = needed + needed / 4;
            runtime.check_room(granted, &format!("reading {}", path.display()))?;
        }
        text += &String::from_utf8_lossy(&line);
    }
    Ok(Some(text))
}

pub fn unreadable(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::BadProof, message)
}

pub fn number<T: FromStr>(word: &str) -> Result<T> {
    word.parse().map_err(|_| unreadable(format!("{word:?} is not a number in range")))
}

impl fmt::Display for Job {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(format!("{} {}", self.bound, self.moves).trim_end())
    }
}

impl FromStr for Job {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut words = text.split_whitespace();
        Self::new(number(words.next().unwrap_or_default())?, &Vec::from_iter(words))
    }
}

fn checksum(text: &str) -> String {
    format!("{:08x}", xxh3_64(text.as_bytes()) as u32)
}

impl fmt::Display for Record {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { proved, goal, strategy, leftovers, counts, seconds, threads } = self;
        let counts = Vec::from_iter(counts.iter().map(u64::to_string)).join(",");
        let text = format!(
            "{proved} | goal={goal} strategy={strategy} leftovers={leftovers} counts={counts} \
             seconds={seconds:.2} threads={threads}"
        );
        write!(f, "{text} | {}", checksum(&text))
    }
}

impl FromStr for Record {
    type Err = Error;

    fn from_str(line: &str) -> Result<Self> {
        let parts = line.trim().rsplit_once(" | ").filter(|(text, sum)| checksum(text) == *sum);
        let (proved, fields) = parts
            .and_then(|(text, _)| text.split_once(" | "))
            .ok_or_else(|| unreadable("the record does not match its checksum"))?;
        let field = |name: &str| {
            let value =
                fields.split(' ').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='));
            value.ok_or_else(|| unreadable(format!("the record has no {name}")))
        };
        Ok(Self {
            proved: proved.parse()?,
            goal: number(field("goal")?)?,
            strategy: number(field("strategy")?)?,
            leftovers: number(field("leftovers")?)?,
            counts: field("counts")?.split(',').map(number).collect::<Result<_>>()?,
            seconds: number(field("seconds")?)?,
            threads: number(field("threads")?)?,
        })
    }
}
