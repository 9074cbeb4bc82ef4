//! The pruning table of the optimal solver: building one, and reading it.

use super::coset_filter::{self, FilterIndex, WORDS_A_LINE};
use super::join_rule::JoinImages;
use super::plan::Plan;
use super::{Size, position_filter};
use crate::control::Control;
use crate::coord::k_cosets::KCosets;
use crate::error::Result;
use crate::platform::Buffer;
use crate::pruning::bloom::{BloomTable, BloomWriter};
use crate::pruning::{Declaration, Progress, TableSpec};
use crate::runtime::Runtime;
use crate::simd::{Path, with_simd};

/// The places of the two coset filters in [`Table::indexes`].
pub const OUTER: usize = 0;
pub const INNER: usize = 1;

impl Declaration for Size {
    fn spec(&self) -> TableSpec {
        Size::spec(*self)
    }

    fn fill(&self, simd: Path, bytes: &mut [u8], progress: Progress<'_>) -> Result<()> {
        let layouts = self.layouts();
        let (words, near) =
            bytemuck::cast_slice_mut(bytes).split_at_mut(layouts[INNER].end * WORDS_A_LINE);
        let writer = BloomWriter::new(near, self.near_keys());
        with_simd!(simd, simd => {
            let cosets = &KCosets::new(simd);
            position_filter::build(simd, cosets, self.metric, &writer, progress.part(0.0, 0.1))?;
            coset_filter::build(simd, cosets, self.metric, layouts, words, progress.part(0.1, 1.0))
        })
    }
}

pub struct Table {
    pub size: Size,
    pub cosets: KCosets,
    pub join_images: JoinImages,
    pub indexes: Box<[FilterIndex; 2]>,
    pub bytes: Buffer,
}

impl Table {
    pub fn new(size: Size, runtime: &Runtime, control: &Control) -> Result<Self> {
        let bytes = size.obtain(runtime, control)?;
        let cosets = with_simd!(runtime.simd, simd => KCosets::new(simd));
        let indexes =
            size.layouts().map(|layout| FilterIndex::read(bytemuck::cast_slice(&bytes), layout));
        Ok(Self { size, cosets, join_images: JoinImages::new(), indexes: indexes.into(), bytes })
    }

    #[inline(always)]
    pub fn plan(&self) -> Plan {
        Plan { metric: self.size.metric, radius: self.size.radius }
    }

    #[inline]
    pub fn words(&self) -> &[u64] {
        bytemuck::cast_slice(&self.bytes)
    }

    /// The filters of the positions near solved.
    pub fn near(&self) -> BloomTable<'_> {
        BloomTable::new(&self.bytes[64 * self.size.layouts()[INNER].end..], self.size.near_keys())
    }
}
