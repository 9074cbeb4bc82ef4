//! A table of the optimal solver in memory, and the choice of which to use.
//!
//! Before each depth, the solver takes the size that would have been cheapest for all its work so
//! far and a little more, counting the build. So an easy cube never waits for a big table, and a
//! hard one, or a long batch, is not left with a small one.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use super::cosets::Cosets;
use super::fans::Steps;
use super::filter::{self, Index, WORDS_A_LINE};
use super::near;
use super::plan::Plan;
use super::sheet::Sheets;
use super::size::Size;
use crate::control::Control;
use crate::cube::Metric;
use crate::cube::simd::with_simd;
use crate::error::Result;
use crate::table::ball::{Ball, Writer};
use crate::table::store::Slot;
use crate::table::{Buffer, Machine, Meter};

pub const OUTER: usize = 0;
pub const INNER: usize = 1;

pub struct Table {
    pub size: Size,
    pub cosets: Cosets,
    pub indexes: Box<[Index; 2]>,
    pub bytes: Buffer,
    pub steps: Steps,
    pub sheets: Sheets,
    /// The memory that is left for each thread that searches.
    pub room: u64,
}

fn build(
    size: Size,
    cosets: &Cosets,
    machine: &Machine,
    bytes: &mut [u8],
    meter: Meter<'_>,
) -> Result<()> {
    let shapes = size.shapes();
    let (words, near) = bytemuck::cast_slice_mut(bytes).split_at_mut(shapes[1].end * WORDS_A_LINE);
    let writer = Writer::new(near, size.near_keys());
    with_simd!(machine.simd, simd => {
        near::build(simd, cosets, size.metric, &writer, meter.part(0.0, 0.1))?;
        filter::build(simd, cosets, size.metric, shapes, words, meter.part(0.1, 1.0))
    })
}

pub fn store(size: Size, machine: &Machine, control: &Control) -> Result<()> {
    let cosets = with_simd!(machine.simd, simd => Cosets::new(simd));
    let build = |bytes: &mut [u8], meter: Meter<'_>| build(size, &cosets, machine, bytes, meter);
    Slot { machine, spec: &size.spec() }.store(control, build)
}

impl Table {
    pub fn new(size: Size, machine: &Machine, control: &Control) -> Result<Self> {
        let cosets = with_simd!(machine.simd, simd => Cosets::new(simd));
        let build =
            |bytes: &mut [u8], meter: Meter<'_>| build(size, &cosets, machine, bytes, meter);
        let bytes = Slot { machine, spec: &size.spec() }.obtain(control, build)?;
        let indexes = size.shapes().map(|shape| Index::read(bytemuck::cast_slice(&bytes), shape));
        let room = machine.room() / machine.threads as u64;
        let (steps, sheets) = Default::default();
        Ok(Self { size, cosets, indexes: indexes.into(), bytes, steps, sheets, room })
    }

    #[inline(always)]
    pub fn plan(&self) -> Plan {
        Plan { metric: self.size.metric, radius: self.size.radius }
    }

    #[inline]
    pub fn words(&self) -> &[u64] {
        bytemuck::cast_slice(&self.bytes)
    }

    pub fn near(&self) -> Ball<'_> {
        Ball::new(&self.bytes[64 * self.size.shapes()[1].end..], self.size.near_keys())
    }
}

/// What a search is about to do.
#[derive(Clone, Copy)]
pub struct Need {
    pub metric: Metric,
    pub depth: usize,
    /// Take the largest table of at most this many bytes, whatever the work.
    pub pinned: Option<u64>,
    /// The longest that it can wait for a table.
    pub patience: Option<Duration>,
}

/// The table in use, shared by all the threads of a solver.
#[derive(Default)]
pub struct Ladder(Mutex<Rung>);

#[derive(Default)]
struct Rung {
    table: Option<Arc<Table>>,
    /// How many times each depth has been searched, by metric.
    searches: [[u32; 32]; 2],
    /// The work at which the choice is next worth making again.
    review_at: f64,
}

const SECONDS_A_LOOKUP: f64 = 12e-9;
/// Work so far foretells more: the next depth costs ten times as much, and a batch has more cubes.
const FORESIGHT: f64 = 3.0;

impl Ladder {
    /// The size of the table in use.
    pub fn size(&self, control: &Control) -> Result<Option<Size>> {
        Ok(control.lock(&self.0)?.table.as_ref().map(|table| table.size))
    }

    pub fn table(&self, need: Need, machine: &Machine, control: &Control) -> Result<Arc<Table>> {
        let rung = &mut *control.lock(&self.0)?;
        let searches = &mut rung.searches[need.metric.half_turn() - 1];
        searches[need.depth] += 1;
        let searches = *searches;
        let work = |size: Size| {
            let lookups = (0..32).filter(|&depth| searches[depth] > 0);
            let lookups = lookups.map(|depth| f64::from(searches[depth]) * size.lookups(depth));
            FORESIGHT * SECONDS_A_LOOKUP * lookups.sum::<f64>()
        };
        let current =
            rung.table.as_ref().map(|table| table.size).filter(|size| size.metric == need.metric);
        let size = match (need.pinned, current) {
            (Some(bytes), _) => Size::within(need.metric, bytes)?,
            (None, Some(size)) if work(size) < rung.review_at => size,
            (None, _) => {
                let held = rung.table.as_ref().map_or(0, |table| table.bytes.len() as u64);
                let size = cheapest(need, current, held, work, machine);
                rung.review_at = 1.2 * work(size).max(0.01);
                size
            }
        };
        if Some(size) != current {
            // If both tables do not fit, the other threads must first be done with the old one.
            let slot = Slot { machine, spec: &size.spec() };
            let is_tight = slot.check_room(slot.stored().is_none()).is_err();
            while is_tight && rung.table.as_ref().is_some_and(|old| Arc::strong_count(old) > 1) {
                control.wait()?;
            }
            rung.table = None;
            rung.table = Some(Arc::new(Table::new(size, machine, control)?));
        }
        Ok(rung.table.clone().expect("a table was just made"))
    }
}

/// The size for which getting the table and doing the `work` take least. If none fits, the smallest,
/// so that its refusal says what is needed.
fn cheapest(
    need: Need,
    current: Option<Size>,
    held: u64,
    work: impl Fn(Size) -> f64,
    machine: &Machine,
) -> Size {
    let room = machine.room().saturating_add(held);
    let total = |size: Size| {
        if Some(size) == current {
            return Some(work(size));
        }
        let (bytes, wait) = Slot { machine, spec: &size.spec() }.cost();
        let is_in_time =
            need.patience.is_none_or(|time| wait / machine.threads as f64 <= time.as_secs_f64());
        (bytes <= room && is_in_time).then(|| wait + work(size))
    };
    let mut family = Size::family(need.metric);
    let costs = family.clone().filter_map(|size| Some((size, total(size)?)));
    costs
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map(|(size, _)| size)
        .or(family.next())
        .expect("a family")
}
