//! The pruning tables of the two-phase solver, in four sizes.
//!
//! | size | phase one | phase two |
//! | --- | --- | --- |
//! | three small ones, which have no file | the [`PhaseOneFilters`] | a Bloom table of H |
//! | the large one, which is stored | the exact [`PhaseOneTable`], and near H the smallest filters | a wider Bloom table of H |
//!
//! Paths are searched in one fixed order, so all sizes give the same answers. Larger ones give them sooner.

use std::sync::{Arc, OnceLock};

use super::built_in;
use super::corner_table::{self, CornerTable};
use super::endings::Endings;
use super::long_endings::{self, LongEndings, LongEndingsTable};
use super::move_entry::Preimages;
use super::phase_one_filter::{self, PhaseOneFilters};
use super::phase_one_table::{self, PhaseOneTable};
use super::phase_two_filter;
use crate::control::Control;
use crate::coord::h_cosets::{self, HCosets};
use crate::coord::h_positions::HPositions;
use crate::error::{ErrorKind, Result};
use crate::platform::parallel::join;
use crate::platform::{Buffer, Reserved};
use crate::pruning::bloom::{self, BloomTable};
use crate::pruning::{Declaration, Progress, TableFile, TableSpec, exact};
use crate::runtime::Runtime;
use crate::simd::{Path, Simd, with_simd};
use crate::solve::view::View;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    /// The radius of the Bloom table of phase one, or None for the exact table.
    phase_one: Option<usize>,
    /// The radius of the Bloom table of phase two.
    phase_two: usize,
    /// About how long the build takes on one core.
    pub seconds: f64,
}

/// The small sizes are built in memory, but for their [`built_in`] parts. The last is the large one, which is stored.
pub const SIZES: [Size; 4] = [
    Size { phase_one: Some(6), phase_two: 7, seconds: 0.005 },
    Size { phase_one: Some(7), phase_two: 7, seconds: 0.02 },
    Size { phase_one: Some(8), phase_two: 9, seconds: 0.15 },
    Size { phase_one: None, phase_two: 11, seconds: 12.0 },
];

/// The large table spreads the few cosets within this radius over all its pages. So filters that stay in the cache
/// are built for those when it is loaded.
const NEAR: usize = 7;

impl Size {
    pub fn is_large(self) -> bool {
        self.phase_one.is_none()
    }

    /// The bytes of each phase.
    fn bytes(self) -> [usize; 2] {
        let phase_one = self.phase_one.map_or(phase_one_table::BYTES, phase_one_filter::bytes);
        [phase_one, bloom::bytes(&phase_two_filter::KEYS[..=self.phase_two])]
    }

    pub fn total_bytes(self) -> u64 {
        self.bytes().iter().sum::<usize>() as u64
    }

    fn built_in(self) -> [Option<&'static [u8]>; 2] {
        built_in::tables([self.phase_one, Some(self.phase_two)])
    }

    /// The bytes of each phase that must be built or loaded.
    fn bytes_to_get(self) -> [usize; 2] {
        [0, 1].map(|phase| if self.built_in()[phase].is_some() { 0 } else { self.bytes()[phase] })
    }
}

/// What all sizes share: the numberings that index the tables of the two phases, and the tables that are tiny.
pub struct Coordinates {
    pub cosets: HCosets,
    pub positions: HPositions,
    pub preimages: Preimages,
    pub endings: Endings,
    pub corners: Box<CornerTable>,
}

impl Coordinates {
    fn new(simd: impl Simd) -> Self {
        let ((corners, positions), (cosets, preimages, endings)) = join(
            || {
                let positions = HPositions::new(simd);
                (corner_table::build(simd, &positions), positions)
            },
            || (HCosets::new(simd), Preimages::new(), Endings::new(simd)),
        );
        Self { cosets, positions, preimages, endings, corners }
    }
}

/// The table of one size: that of phase one, followed by that of phase two.
pub struct TwoPhaseTable<'a> {
    pub size: Size,
    /// They take some milliseconds to make, so that is done once, when they are first needed.
    pub coordinates: &'a OnceLock<Arc<Coordinates>>,
}

impl TwoPhaseTable<'_> {
    fn coordinates(&self, simd: Path) -> &Arc<Coordinates> {
        // They are made outside the cell's lock. A thread of the pool takes other jobs while it waits, and one of those
        // could ask for them too.
        self.coordinates.get().unwrap_or_else(|| {
            let made = Arc::new(with_simd!(simd, simd => Coordinates::new(simd)));
            self.coordinates.get_or_init(|| made)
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
            bytes: self.size.bytes_to_get().iter().sum::<usize>() as u64,
            scratch: (phase_one + phase_two_filter::scratch(phase_two)) as u64,
            seconds,
            has_file: self.size.is_large(),
        }
    }

    fn fill(&self, simd: Path, bytes: &mut [u8], progress: Progress<'_>) -> Result<()> {
        let Coordinates { cosets, positions, corners, .. } = &**self.coordinates(simd);
        let (one, two) = bytes.split_at_mut(self.size.bytes_to_get()[0]);
        let (one, two): (&mut [u64], _) =
            (bytemuck::cast_slice_mut(one), bytemuck::cast_slice_mut(two));
        let Size { phase_one, phase_two, .. } = self.size;
        let unreported = Progress::new(progress.control, None);
        // The small tables keep few threads busy, so the two phases are built side by side.
        let (first, second) = with_simd!(simd, simd => join(
            || match phase_one {
                _ if one.is_empty() => Ok(()),
                Some(radius) => phase_one_filter::build(simd, cosets, radius, one, progress),
                None => phase_one_table::build(simd, cosets, bytemuck::cast_slice_mut(one), progress),
            },
            || match two {
                [] => Ok(()),
                two => phase_two_filter::build(simd, (positions, corners), phase_two, two, unreported),
            },
        ));
        first.and(second)
    }
}

/// The tables of one size, ready for a search.
pub struct Tables {
    pub coordinates: Arc<Coordinates>,
    pub size: Size,
    pub bytes: Buffer,
    /// Beside the large table, the filters up to [`NEAR`].
    near: Option<Buffer<u64>>,
    /// The table of the sieve. It is loaded with the large table if it is stored, and built with it.
    pub long_endings: Option<Arc<Buffer>>,
    /// The built-in parts count against the ceiling on memory too.
    _built_in: Reserved,
}

/// The parts of some [`Tables`].
pub struct Phases<'a> {
    pub coordinates: &'a Coordinates,
    pub filters: PhaseOneFilters<'a>,
    pub exact: Option<PhaseOneTable<'a>>,
    pub two: BloomTable<'a>,
    pub long_endings: Option<LongEndings<'a>>,
}

impl Phases<'_> {
    /// Writes for each view a lower bound for the length of a path into H. The small tables give none.
    pub fn distances(&self, simd: impl Simd, views: &[View], distances: &mut [usize]) {
        let Some(table) = self.exact else { return };
        let distances = &mut distances[..views.len()];
        simd.enable(
            #[inline(always)]
            || {
                // Until it is read, each entry's index is kept in the place of its distance.
                for (index, view) in distances.iter_mut().zip(views) {
                    *index = self.coordinates.cosets.locate(simd, simd.load(&view.cube)).0;
                }
            },
        );
        distances.iter().for_each(|&index| table.fetch(index as u64));
        distances.iter_mut().for_each(|index| *index = table.distance(*index as u64));
    }
}

impl Tables {
    pub fn new(table: &TwoPhaseTable<'_>, runtime: &Runtime, control: &Control) -> Result<Self> {
        let (size, spec, endings_spec) = (table.size, table.spec(), LongEndingsTable.spec());
        if !spec.has_file {
            runtime.check_room(size.total_bytes() + spec.scratch, "the two-phase solver")?;
        }
        let coordinates = runtime.in_parallel(|| Ok(table.coordinates(runtime.simd).clone()))?;
        let is_stored = |spec| TableFile { runtime, spec }.stored().is_some();
        // A caller that expects only to load is not kept waiting for a table that has no file.
        let wants_endings = long_endings::ARE_USED
            && size.is_large()
            && (!is_stored(&spec) || is_stored(&endings_spec));
        let bytes =
            if spec.bytes == 0 { Buffer::zeroed(0)? } else { table.obtain(runtime, control)? };
        let near = size.is_large().then(|| {
            let bytes = phase_one_filter::bytes(NEAR);
            runtime.check_room((bytes + phase_one_filter::scratch(NEAR)) as u64, "the two-phase solver")?;
            let mut words = Buffer::zeroed(bytes / 8)?;
            let progress = Progress::new(control, None);
            let cosets = &coordinates.cosets;
            runtime.in_parallel(|| {
                with_simd!(runtime.simd, simd => phase_one_filter::build(simd, cosets, NEAR, &mut words, progress))
            })?;
            Ok(words)
        });
        let near = near.transpose()?;
        let long_endings = match wants_endings.then(|| LongEndingsTable.obtain(runtime, control)) {
            // They only save time, so the search goes on if there is no room for them.
            Some(Err(error)) if error.kind() == ErrorKind::Memory => None,
            obtained => obtained.transpose()?.map(Arc::new),
        };
        let _built_in = Reserved::new(size.total_bytes() - spec.bytes);
        Ok(Self { near, long_endings, coordinates, size, bytes, _built_in })
    }

    /// The size that a solution reports.
    pub fn total_bytes(&self) -> u64 {
        self.size.total_bytes() + self.long_endings.as_ref().map_or(0, |bytes| bytes.len() as u64)
    }

    pub fn phases(&self) -> Phases<'_> {
        let ((one, two), [ready_one, ready_two]) =
            (self.bytes.split_at(self.size.bytes_to_get()[0]), self.size.built_in());
        let (one, two) = (ready_one.unwrap_or(one), ready_two.unwrap_or(two));
        let preimages = &self.coordinates.preimages;
        let words = self.near.as_deref().unwrap_or_else(|| bytemuck::cast_slice(one));
        let filters =
            PhaseOneFilters { words, radius: self.size.phase_one.unwrap_or(NEAR), preimages };
        let exact = || PhaseOneTable { entries: bytemuck::cast_slice(one), preimages };
        let exact = self.size.is_large().then(exact);
        let two = BloomTable::new(two, &phase_two_filter::KEYS[..=self.size.phase_two]);
        let cosets = &self.coordinates.cosets;
        let long_endings = self.long_endings.as_ref().map(|bytes| LongEndings { bytes, cosets });
        Phases { coordinates: &self.coordinates, filters, exact, two, long_endings }
    }
}
