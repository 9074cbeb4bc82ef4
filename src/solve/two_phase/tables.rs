//! The pruning tables of the two-phase solver, in four sizes.
//!
//! | size | phase one | phase two |
//! | --- | --- | --- |
//! | three small ones, built in memory | the [`PhaseOneFilters`] | a Bloom table of H |
//! | the large one, which is stored | the exact [`PhaseOneTable`] | a wider Bloom table of H |
//!
//! Paths are searched in one fixed order, so all sizes give the same answers. Larger ones give them sooner.

use std::sync::{Arc, OnceLock};

use super::phase_one_filter::{self, PhaseOneFilters};
use super::phase_one_table::{self, PhaseOneTable, Preimages};
use crate::control::Control;
use crate::coord::KeyedSpace;
use crate::coord::h_cosets::{self, HCosets};
use crate::coord::h_positions::HPositions;
use crate::error::Result;
use crate::platform::Buffer;
use crate::pruning::bloom::{self, BloomTable};
use crate::pruning::{Declaration, Progress, TableSpec, bloom_build, exact};
use crate::runtime::Runtime;
use crate::simd::{Path, with_simd};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    /// The radius of the Bloom table of phase one, or None for the exact table.
    phase_one: Option<usize>,
    /// The radius of the Bloom table of phase two.
    phase_two: usize,
    /// About how long the build takes on one core.
    pub seconds: f64,
}

/// The small sizes are built in memory. The last is the large one, which is stored.
pub const SIZES: [Size; 4] = [
    Size { phase_one: Some(6), phase_two: 7, seconds: 0.005 },
    Size { phase_one: Some(7), phase_two: 8, seconds: 0.02 },
    Size { phase_one: Some(8), phase_two: 9, seconds: 0.15 },
    Size { phase_one: None, phase_two: 11, seconds: 12.0 },
];

impl Size {
    pub fn is_large(self) -> bool {
        self.phase_one.is_none()
    }

    /// The bytes of each phase.
    fn bytes(self) -> [usize; 2] {
        let phase_one = self.phase_one.map_or(phase_one_table::BYTES, phase_one_filter::bytes);
        [phase_one, bloom::bytes(&HPositions::KEYS[..=self.phase_two])]
    }
}

/// The numberings that index the tables of the two phases. All sizes share them.
pub struct Coordinates {
    pub cosets: HCosets,
    pub positions: HPositions,
}

/// The table of one size: that of phase one, followed by that of phase two.
pub struct TwoPhaseTable<'a> {
    pub size: Size,
    /// They take some milliseconds to make, so that is done once, when they are first needed.
    pub coordinates: &'a OnceLock<Arc<Coordinates>>,
}

impl TwoPhaseTable<'_> {
    fn coordinates(&self, simd: Path) -> &Arc<Coordinates> {
        self.coordinates.get_or_init(|| {
            let (cosets, positions) =
                with_simd!(simd, simd => (HCosets::new(simd), HPositions::new(simd)));
            Arc::new(Coordinates { cosets, positions })
        })
    }
}

impl Declaration for TwoPhaseTable<'_> {
    fn spec(&self) -> TableSpec {
        let Size { phase_one, phase_two, seconds } = self.size;
        let filling = exact::memory(h_cosets::COUNT as u64) as usize;
        let phase_one = phase_one.map_or(filling, phase_one_filter::scratch);
        TableSpec {
            name: "two-phase".to_owned(),
            bytes: self.size.bytes().iter().sum::<usize>() as u64,
            scratch: phase_one.max(bloom_build::scratch::<HPositions>(phase_two)) as u64,
            seconds,
            has_file: self.size.is_large(),
        }
    }

    fn fill(&self, simd: Path, bytes: &mut [u8], progress: Progress<'_>) -> Result<()> {
        let Coordinates { cosets, positions } = &**self.coordinates(simd);
        let (one, two) = bytes.split_at_mut(self.size.bytes()[0]);
        let (first, second) = (progress.part(0.0, 0.3), progress.part(0.3, 1.0));
        with_simd!(simd, simd => {
            bloom_build::build(simd, positions, self.size.phase_two, two, first)?;
            match self.size.phase_one {
                Some(radius) => phase_one_filter::build(simd, cosets, radius, bytemuck::cast_slice_mut(one), second),
                None => phase_one_table::build(simd, cosets, bytemuck::cast_slice_mut(one), second),
            }
        })
    }
}

/// The tables of one size, ready for a search.
pub struct Tables {
    pub coordinates: Arc<Coordinates>,
    pub size: Size,
    pub bytes: Buffer,
    preimages: Preimages,
}

#[derive(Clone, Copy)]

pub enum PhaseOne<'a> {
    Bloom(PhaseOneFilters<'a>),
    Exact(PhaseOneTable<'a>),
}

impl Tables {
    pub fn new(table: &TwoPhaseTable<'_>, runtime: &Runtime, control: &Control) -> Result<Self> {
        let (size, spec) = (table.size, table.spec());
        if !spec.has_file {
            runtime.check_room(spec.bytes + spec.scratch, "the two-phase solver")?;
        }
        let (coordinates, bytes) =
            (table.coordinates(runtime.simd).clone(), table.obtain(runtime, control)?);
        Ok(Self { coordinates, size, bytes, preimages: Preimages::new() })
    }

    pub fn is_large(&self) -> bool {
        self.size.is_large()
    }

    pub fn phases(&self) -> (PhaseOne<'_>, BloomTable<'_>) {
        let (one, two) = self.bytes.split_at(self.size.bytes()[0]);
        let preimages = &self.preimages;
        let one = match self.size.phase_one {
            Some(radius) => PhaseOne::Bloom(PhaseOneFilters {
                words: bytemuck::cast_slice(one),
                radius,
                preimages,
            }),
            None => {
                PhaseOne::Exact(PhaseOneTable { entries: bytemuck::cast_slice(one), preimages })
            }
        };
        (one, BloomTable::new(two, &HPositions::KEYS[..=self.size.phase_two]))
    }
}
