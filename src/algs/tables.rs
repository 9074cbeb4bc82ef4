//! The Bloom pruning tables of one goal and set of moves, and the choice of their radius.
//!
//! A larger radius makes each search faster, but takes longer to build, and how much searching is to
//! come is not known. So the table grows with the work: a larger one is built once it would have repaid
//! its cost on the searches so far and those that are sure to follow. Large tables are stored, under a
//! hash of the goal states and the moves. The radius affects only the speed, never the list.
//!
//! A table is filled outwards from the goal states, which is right because the inverse of each move is
//! a move too. The first *spheres*, the states at each exact distance, are listed by breadth-first
//! search. Beyond them a list would be too large, so every canonical sequence is walked from the last
//! sphere, and a state that is met twice is just inserted twice.

use std::cell::LazyCell;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use xxhash_rust::xxh3::Xxh3;

use super::centres::CubeWithCentres;
use super::search::Frame;
use super::turns::{LONGEST, START, State};
use crate::control::Control;
use crate::error::Result;
use crate::platform::Buffer;
use crate::platform::clock::Instant;
use crate::platform::parallel::*;
use crate::pruning::bloom::{self, BloomTable, BloomWriter};
use crate::pruning::{Declaration, Family, Progress, TableFile, TableSpec};
use crate::runtime::Runtime;
use crate::simd::{Path, Simd, with_simd};

/// The names of the stored tables start with this.
pub const TABLE_PREFIX: &str = "algs-";
const MOST_RADIUS: usize = 14;
/// A sphere is listed only if that takes at most so many nodes.
const MOST_LISTED: f64 = 200_000.0;
/// A smaller table is built faster than it is read.
const LEAST_STORED: u64 = 4 << 20;
/// The stored tables take no more disk than this, unless the one in use alone does.
const MOST_STORED: u64 = 1 << 30;
const SECONDS_A_NODE: f64 = 12e-9;

pub struct Table {
    keys: Vec<usize>,
    bytes: Buffer,
}

impl Table {
    pub fn bloom(&self) -> BloomTable<'_> {
        BloomTable::new(&self.bytes, &self.keys)
    }
}

/// The tables of every radius for one goal and set of moves. A `TableCache` holds the one in use.
pub struct AlgTables {
    /// A hash of the goal states and the moves, which determine the contents of the tables.
    identity: u64,
    frame: Arc<Frame>,
    goals: Vec<CubeWithCentres>,
}

/// The work that is about to be done: so many `searches` of this `depth`, and then as many of each
/// depth up to the `deepest`.
#[derive(Clone, Copy)]
pub struct Demand {
    pub depth: usize,
    pub deepest: usize,
    pub searches: usize,
    /// When the work must end. No table is begun that would take over half of the time until then.
    pub deadline: Option<Instant>,
}

#[derive(Default)]
pub struct History {
    /// The states at each distance, each with the [`State`] in which its first shortest sequence ends.
    /// Every prefix of a first shortest sequence is one itself, so only the moves that may follow that
    /// `State` are needed to reach all that lies beyond.
    spheres: Vec<Vec<(CubeWithCentres, State)>>,

    /// How many searches there have been of each depth.
    searches: Vec<f64>,
    /// The nodes that may yet be made before the radius is chosen again.
    until_review: f64,
}

impl AlgTables {
    pub fn new(frame: Arc<Frame>, goals: impl Iterator<Item = CubeWithCentres>) -> Self {
        let bytes = |cube: &CubeWithCentres| [cube.0.edges, cube.0.corners];
        let mut goals = Vec::from_iter(goals.map(|goal| frame.canonical(goal)));
        let (mut moves, mut hash) = (frame.effects.clone(), Xxh3::new());
        let mut masks = vec![frame.labels.masks()];
        for list in [&mut goals, &mut moves, &mut masks] {
            list.sort_by_key(bytes);
            list.dedup();
            hash.update(&(list.len() as u64).to_le_bytes());
            list.iter().for_each(|cube| hash.update(bytes(cube).as_flattened()));
        }
        if frame.labels.has_corner_cosets {
            hash.update(b"corner cosets");
        }
        Self { identity: hash.digest(), frame, goals }
    }

    /// How many keys to make room for within each radius. The listed spheres are counted, and the later
    /// ones are estimated from their growth.
    fn keys(&self, history: &History, radius: usize) -> Vec<usize> {
        let sizes = Vec::from_iter(history.spheres.iter().map(|sphere| sphere.len() as f64));
        // Under symmetry reduction the first spheres grow more slowly than the later ones, so their
        // ratio is not trusted until there are five.
        let factor = match sizes[..] {
            [.., before, last] if sizes.len() > 4 => last / before.max(1.0),
            _ => self.frame.turns.counts[1],
        };
        let ties = if self.frame.reduction.is_some() { 1.25 } else { 1.0 };
        let (mut size, mut sum) = (0.0, 0.0);
        let within = |depth: usize| {
            size = sizes.get(depth).copied().unwrap_or(size * factor);
            sum += ties * size;
            sum.clamp(1.0, 1e13) as usize
        };
        (0..=radius).map(within).collect()
    }

    fn spec(&self, history: &History, radius: usize) -> TableSpec {
        let (keys, listed) = (self.keys(history, radius), history.spheres.len() - 1);
        let walked = history.spheres[listed].len() as f64
            * self.frame.turns.counts[radius.saturating_sub(listed)];
        // A walked state takes as long as three nodes of a search, and a listed one as twenty.
        let nodes = 3.0 * walked + 20.0 * (keys[radius] as f64).min(MOST_LISTED) + 1000.0;
        let bytes = bloom::bytes(&keys) as u64;
        TableSpec {
            name: format!("{TABLE_PREFIX}{:016x}-{radius}", self.identity),
            bytes,
            scratch: 0,
            seconds: nodes * SECONDS_A_NODE,
            has_file: bytes >= LEAST_STORED,
        }
    }

    /// Lists more spheres, up to the `radius` or until they grow too large.
    fn list_spheres(&self, spheres: &mut Vec<Vec<(CubeWithCentres, State)>>, radius: usize) {
        let frame = &*self.frame;
        // A listed state stands for all its images, and a symmetry may swap two opposite faces, and so
        // their canonical order. The last move then cannot rule out any next move.
        let tries_all_moves = frame.reduction.is_some() && frame.turns.has_opposite_faces();
        while spheres.len() <= radius
            && spheres[spheres.len() - 1].len() as f64 * frame.turns.counts[1] <= MOST_LISTED
        {
            // Moves can be undone, so a state that was seen before is in one of the last two spheres.
            let latest = &spheres[spheres.len().saturating_sub(2)..];
            let mut seen = FxHashSet::from_iter(
                latest.iter().flatten().map(|&(cube, _)| frame.canonical(cube)),
            );
            let neighbours = spheres[spheres.len() - 1].iter().flat_map(|&(cube, state)| {
                let moved = move |turn: u8| cube * frame.effects[usize::from(turn)];
                frame.turns.after(state).iter().map(move |&(turn, next)| {
                    (moved(turn), if tries_all_moves { START } else { next })
                })
            });
            let sphere =
                neighbours.filter(|&(cube, _)| seen.insert(frame.canonical(cube))).collect();
            spheres.push(sphere);
        }
    }
}

impl Family for AlgTables {
    /// The radius.
    type Size = usize;
    type Table = Table;
    type Demand = Demand;
    type History = History;

    /// Picks the radius with the least total of its own cost and the cost of all the searches, past and
    /// sure to come, as if they had used it.
    fn choose(
        &self,
        history: &mut History,
        demand: Demand,
        held: Option<&Table>,
        runtime: &Runtime,
    ) -> Result<Vec<usize>> {
        let (Demand { depth, deepest, .. }, searches) = (demand, demand.searches as f64);
        if history.spheres.is_empty() {
            history.spheres.push(self.goals.iter().map(|&goal| (goal, START)).collect());
            history.searches = vec![0.0; LONGEST + 1];
        }
        let (counts, least) =
            (&self.frame.turns.counts, held.map_or(0, |table| table.keys.len() - 1));
        history.searches[depth] += searches;
        history.until_review -= searches * counts[deepest.saturating_sub(least)];
        if history.until_review > 0.0 && held.is_some() {
            return Ok(Vec::new());
        }
        let work = |radius: usize| {
            let nodes =
                |(depth, times): (usize, &f64)| times * counts[depth.saturating_sub(radius)];
            let to_come = (depth + 1..=deepest).map(|depth| nodes((depth, &searches)));
            history.searches.iter().enumerate().map(nodes).chain(to_come).sum::<f64>()
        };
        let room =
            LazyCell::new(|| runtime.room() + held.map_or(0, |table| table.bytes.len() as u64));
        let left =
            demand.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
        let patience = left.map_or(f64::MAX, |time| time.as_secs_f64() / 2.0);
        let (mut least_total, mut best) = (work(least), least);
        for radius in least + 1..=MOST_RADIUS {
            let spec = &self.spec(history, radius);
            let seconds = TableFile { runtime, spec }.cost().1;
            let total = seconds / SECONDS_A_NODE + work(radius);
            if total < least_total {
                if spec.has_file && spec.bytes > *room || seconds > patience {
                    break;
                }
                (least_total, best) = (total, radius);
            }
        }
        history.until_review = (work(best) / 4.0).max(100.0);
        // The true size is known only once more spheres are listed. In case it does not fit, every
        // smaller radius is offered too.
        Ok((0..=best).rev().collect())
    }

    fn make(
        &self,
        history: &mut History,
        radius: usize,
        runtime: &Runtime,
        control: &Control,
    ) -> Result<Table> {
        self.list_spheres(&mut history.spheres, radius);
        let bytes = AlgTable { family: self, history, radius }.obtain(runtime, control)?;
        TableFile { runtime, spec: &self.spec(history, radius) }.keep_recent(
            TABLE_PREFIX,
            MOST_STORED,
            control,
        );
        Ok(Table { keys: self.keys(history, radius), bytes })
    }
}

struct AlgTable<'a> {
    family: &'a AlgTables,
    history: &'a History,
    radius: usize,
}

impl Declaration for AlgTable<'_> {
    fn spec(&self) -> TableSpec {
        self.family.spec(self.history, self.radius)
    }

    fn fill(&self, simd: Path, bytes: &mut [u8], progress: Progress<'_>) -> Result<()> {
        let Self { family, history, radius } = *self;
        let writer =
            BloomWriter::new(bytemuck::cast_slice_mut(bytes), &family.keys(history, radius));
        with_simd!(simd, simd => fill(simd, &family.frame, &history.spheres, &writer, progress))
    }
}

fn fill<S: Simd>(
    simd: S,
    frame: &Frame,
    spheres: &[Vec<(CubeWithCentres, State)>],
    writer: &BloomWriter<'_>,
    progress: Progress<'_>,
) -> Result<()> {
    const BATCH: usize = 1024;
    let (radius, listed) = (writer.radius(), spheres.len() - 1);
    for depth in 0..=radius {
        let (starts, length) = (&spheres[depth.min(listed)], depth.saturating_sub(listed));
        let insert = |keys: &mut Vec<u64>| {
            (depth..=radius).for_each(|within| writer.insert(simd, within, keys));
            keys.clear();
        };
        let batch = (100_000.0 / frame.turns.counts[length].max(1.0)).clamp(1.0, 4096.0) as usize;
        let progress =
            if depth == radius { progress.part(0.2, 1.0) } else { progress.part(0.0, 0.0) };
        let step = progress.steps(starts.len().div_ceil(batch));
        starts.par_chunks(batch).try_for_each(|starts| {
            let mut keys = Vec::with_capacity(2 * BATCH);
            let mut take = |keys: &mut Vec<u64>| {
                if keys.len() >= BATCH {
                    insert(keys);
                }
            };
            for (cube, state) in starts {
                frame.keys(simd, (&cube.0, *state), length, &mut keys, &mut take);
            }
            insert(&mut keys);
            step()
        })?;
    }
    Ok(())
}
