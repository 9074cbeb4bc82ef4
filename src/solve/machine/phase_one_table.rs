//! The pruning table of phase one: for each radius, the cosets within it, each with the steps that lead to within
//! one less.
//!
//! It is a Bloom table of steps. A coset is hashed to a slot, and adds its steps and two marks to what is there.
//! So a lookup may name too many steps, which only costs time, but never too few. A radius that holds a large part
//! of all cosets gives each a slot of its own instead.
//!
//! ```text
//! bit   31 ... 24 | 23 ... 16 | 15 ... 8 | 7 ... 0
//!       marks     | F and B   | R and L  | U and D
//! ```
//!
//! An axis has a bit for each amount by which its first face may turn, and its second. That names the 45 steps of
//! the axial cost in 24 bits, and is exact unless a coset has several steps on one axis.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use super::steps::{NO_STEP, StepTables};
use crate::coord::h_cosets::HCosets;
use crate::coord::{Classes, Coordinate, Flip, Slice, Twist};
use crate::cube::{AxisMove, Cube, Symmetry};
use crate::error::Result;
use crate::platform::parallel::*;
use crate::platform::{Buffer, atomic};
use crate::pruning::Progress;
use crate::pruning::bloom::{hash, word};
use crate::search::depth_first::Pruner;
use crate::search::step_set::{StepSet, Steps};
use crate::simd::{Portable, Simd, bits, prefetch};

const EDGE_STATES: usize = Slice::COUNT * Flip::COUNT;
/// A radius has so many slots for each class that it may hold, but no more than fill 1 GiB, unless every class
/// gets its own.
const SLOTS_A_CLASS: f64 = 2.5;
const MOST_SLOTS: usize = 1 << 28;
/// The neighbours of so many classes are worked out before any is written, so that the writes overlap.
const BURST: usize = 8;
const CLASSES_A_JOB: usize = 1 << 12;

pub struct PhaseOneTable {
    cosets: HCosets,
    /// By radius, two slots in each word.
    radii: Vec<Buffer<u64>>,
    /// By symmetry, axis and byte of a slot, the steps whose images it names.
    steps: Vec<[[u64; 256]; 3]>,
}

/// Where the classes of cosets are among some slots.
#[derive(Clone, Copy)]
struct Layout {
    slots: usize,
    is_direct: bool,
}

impl Layout {
    /// The slot of an index, and its marks.
    #[inline(always)]
    fn place(self, index: usize) -> (usize, u32) {
        let hash = hash(index as u64);
        let marks = 1 << 24 << (hash >> 20 & 7) | 1 << 24 << (hash >> 26 & 7);
        (if self.is_direct { index } else { word(hash, self.slots) }, marks)
    }
}

fn code(turn: AxisMove) -> u32 {
    let [first, second] = turn.quarters();
    (1 << first | 16 << second) << (8 * turn.axis())
}

/// The number of slots for each radius up to this one, with the number of classes that it may hold.
fn sizes(step_tables: &StepTables, radius: usize) -> impl Iterator<Item = (usize, f64)> {
    let all =
        Classes::of::<Twist>(Portable, step_tables.symmetries).representatives.len() * EDGE_STATES;
    let classes = step_tables.cosets_within().map(|cosets| cosets / step_tables.symmetries as f64);
    let slots = move |classes: f64| match (SLOTS_A_CLASS * classes) as usize {
        slots if slots >= all => all,
        slots => (slots | 1023).min(all.min(MOST_SLOTS) - 1) + 1,
    };
    classes.take(radius + 1).map(move |classes| (slots(classes), classes))
}

/// The bytes of a table, and those that its build needs besides.
pub fn memory(step_tables: &StepTables, radius: usize) -> [u64; 2] {
    let sizes = Vec::from_iter(sizes(step_tables, radius));
    [
        sizes.iter().map(|size| 4 * size.0 as u64).sum(),
        (16.0 * sizes[radius - 1].1) as u64 + (1 << 20),
    ]
}

impl PhaseOneTable {
    pub fn new(
        simd: impl Simd,
        step_tables: &StepTables,
        radius: usize,
        progress: Progress<'_>,
    ) -> Result<Self> {
        let mut cosets = HCosets::new(simd);
        cosets.twists = Classes::of::<Twist>(simd, step_tables.symmetries);
        let named = |symmetry| {
            let mut named = [[0; 256]; 3];
            for (step, turn) in
                step_tables.moves.iter().map(|turn| turn.image(symmetry)).enumerate()
            {
                let own = (code(turn) >> (8 * turn.axis())) as usize;
                let bytes = named[turn.axis()].iter_mut().enumerate();
                bytes.for_each(|(byte, steps)| *steps |= u64::from(byte & own == own) << step);
            }
            named
        };
        let steps = Symmetry::first(step_tables.symmetries).map(named).collect();
        let mut table = Self { cosets, radii: Vec::new(), steps };
        let (builder, mut listed) = (Builder::new(simd, step_tables), Vec::new());
        for (own, (slots, _)) in sizes(step_tables, radius).enumerate() {
            let (mut words, layout) = (Buffer::zeroed(slots / 2)?, table.layout(slots));
            let share = if own == radius { 1.0 } else { 0.0 };
            let (shared, step) = (
                atomic(&mut words),
                progress.part(0.0, share).steps(listed.len().div_ceil(CLASSES_A_JOB)),
            );
            let lists = listed.par_chunks(CLASSES_A_JOB).map(|classes| {
                step().map(|()| {
                    builder.add_neighbours(&table.cosets, classes, (shared, layout), own < radius)
                })
            });
            listed.extend(lists.collect::<Result<Vec<_>>>()?.into_iter().flatten().chain([0]));
            if own < radius {
                listed.sort_unstable();
                listed.dedup();
            }
            table.radii.push(words);
        }
        Ok(table)
    }

    pub fn radius(&self) -> usize {
        self.radii.len() - 1
    }

    fn layout(&self, slots: usize) -> Layout {
        Layout { slots, is_direct: slots == self.cosets.twists.representatives.len() * EDGE_STATES }
    }

    /// The pruner for nodes with so many steps to go. Beyond the radius it allows every step.
    #[inline(always)]
    pub fn within(&self, togo: usize) -> PhaseOnePruner<'_> {
        let words = self.radii.get(togo).map(|words| &words[..]);
        PhaseOnePruner { table: self, words, layout: self.layout(2 * words.map_or(0, <[_]>::len)) }
    }
}

#[derive(Clone, Copy)]
pub struct PhaseOnePruner<'a> {
    table: &'a PhaseOneTable,
    words: Option<&'a [u64]>,
    layout: Layout,
}

impl Pruner<Steps> for PhaseOnePruner<'_> {
    #[inline(always)]
    fn coordinates<S: Simd>(self, simd: S, cube: S::Vector) -> u64 {
        if self.words.is_some() { HCosets::coordinates(simd, cube) } else { 0 }
    }

    /// The slot in the high half, and then the marks and the symmetry.
    #[inline(always)]
    fn probe<S: Simd>(self, _: S, _: &Cube, coordinates: u64) -> u64 {
        let coset = self.table.cosets.reduce(coordinates);
        let (slot, marks) = self.layout.place(coset.index());
        (slot as u64) << 32 | u64::from(marks) | coset.symmetry.index() as u64
    }

    #[inline(always)]
    fn fetch(self, probe: u64) {
        self.words.inspect(|words| prefetch(words, (probe >> 33) as usize));
    }

    #[inline(always)]
    fn moves<S: Simd>(self, _: S, _: &Cube, probe: u64) -> Steps {
        let Some(words) = self.words else { return Steps::ALL };
        let slot = (words[(probe >> 33) as usize] >> (probe >> 27 & 32)) as u32;
        if (probe as u32 & !slot) >> 24 != 0 {
            return Steps::NONE;
        }
        let ([first, second, third], bytes) =
            (&self.table.steps[probe as usize % 16], slot.to_le_bytes());
        Steps(
            first[usize::from(bytes[0])]
                | second[usize::from(bytes[1])]
                | third[usize::from(bytes[2])],
        )
    }
}

/// What a step does to each coordinate, and by symmetry the code of the step that undoes it.
struct Neighbour {
    maps: [Vec<u16>; 3],
    codes: Vec<u32>,
}

struct Builder(Vec<Neighbour>);

impl Builder {
    fn new(simd: impl Simd, step_tables: &StepTables) -> Self {
        let tables = [Twist::move_table(simd), Slice::move_table(simd), Flip::move_table(simd)];
        let neighbour = |step: usize| {
            let turn = step_tables.moves[step];
            let maps = tables.each_ref().map(|table| {
                let after = |value| {
                    turn.moves().fold(value, |value, it| table[usize::from(value)][it.index()])
                };
                (0..table.len() as u16).map(after).collect()
            });
            let codes =
                Symmetry::first(step_tables.symmetries).map(|it| code(turn.inverse().image(it)));
            Neighbour { maps, codes: codes.collect() }
        };
        Self(bits(step_tables.followers[NO_STEP].0).map(neighbour).collect())
    }

    /// Gives each neighbour of these classes its step back. If `lists`, it returns their classes.
    fn add_neighbours(
        &self,
        cosets: &HCosets,
        classes: &[u32],
        (words, layout): (&[AtomicU64], Layout),
        lists: bool,
    ) -> Vec<u32> {
        let (twists, mut writes, mut found) = (&cosets.twists, Vec::new(), Vec::new());
        for classes in classes.chunks(BURST) {
            for index in classes.iter().map(|&index| index as usize) {
                let twist = twists.representatives[index / EDGE_STATES];
                let coset = [twist, index % EDGE_STATES / Flip::COUNT, index % Flip::COUNT];
                for Neighbour { maps, codes } in &self.0 {
                    let [twist, slice, flip] =
                        [0, 1, 2].map(|part| usize::from(maps[part][coset[part]]));
                    // A symmetric twist has a class's cosets at several indices, and each needs the step.
                    let mut least = usize::MAX;
                    for symmetry in twists.ways[twist] {
                        let index =
                            cosets.entry(twists.members[twist].class, symmetry, slice, flip);
                        let (slot, marks) = layout.place(index);
                        writes.push((
                            slot / 2,
                            u64::from(marks | codes[symmetry.index()]) << (slot % 2 * 32),
                        ));
                        least = least.min(index);
                    }
                    found.extend(lists.then_some(least as u32));
                }
            }
            writes.iter().for_each(|&(at, _)| prefetch(words, at));
            writes.drain(..).for_each(|(at, bits)| _ = words[at].fetch_or(bits, Relaxed));
        }
        found
    }
}
