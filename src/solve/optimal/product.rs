//! Lookups in bulk: each of many cosets times each of a few positions.
//!
//! A scattered read misses the TLB, and finding a position's class costs more than the read. But a
//! factor on the right takes all the cosets of one class to one class, by one motion of their edges.
//! So the cosets are sorted by class, and the links between classes by where they arrive. Then each
//! lookup costs two shuffles, and all those in one block of the table are made together.

use std::ops::Range;

use bytemuck::{Pod, Zeroable};

use super::clash::Clash;
use super::cosets::{CLASSES, Cosets};
use crate::cube::coordinate::Member;
use crate::cube::simd::Simd;
use crate::cube::{Cube, Symmetry};

/// A coset on the left of a product, turned so that its corners are their class's representative.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C, align(16))]
pub struct Left {
    edges: [u8; 12],
    /// What its maker knows it by.
    pub number: u32,
}

impl Left {
    #[inline(always)]
    pub fn new<S: Simd>(simd: S, edges: S::Vector, number: usize) -> Self {
        let edges = *simd.store(edges).edges.first_chunk().expect("twelve edges");
        Self { edges, number: number as u32 }
    }

    /// The edges in both lanes. The spare bytes hold the number, so a shuffle leaves anything there.
    #[inline(always)]
    pub fn edges<S: Simd>(&self, simd: S) -> S::Vector {
        simd.both(bytemuck::cast_ref(self))
    }
}

/// A position on the right of a product.
pub struct Factor {
    pub cube: Cube,
    /// The [`Clash::rivals`] of its start.
    pub rivals: Range<usize>,
    /// The faces that may not follow it.
    pub barred: Clash,
}

impl Factor {
    /// What to put on either side of edges, to multiply them by this and then apply a symmetry.
    #[inline(always)]
    pub fn motion<S: Simd>(&self, simd: S, cosets: &Cosets, symmetry: Symmetry) -> [S::Vector; 2] {
        let [backward, forward] = cosets.motion(simd, symmetry);
        let flips = simd.and(forward, simd.lanes(0x10, 0x10));
        [backward, simd.add(simd.shuffle(simd.both(&self.cube.edges), forward), flips)]
    }
}

/// Where a factor takes the representative of a class.
#[derive(Clone, Copy)]
pub struct Link {
    pub from: u16,
    pub factor: u16,
    pub to: Member,
}

impl Default for Link {
    fn default() -> Self {
        Self { from: 0, factor: 0, to: Member::SOLVED }
    }
}

impl Link {
    /// The links of the factor with this `number`, from each of some classes.
    pub fn all(
        simd: impl Simd,
        cosets: &Cosets,
        classes: &[u16],
        factor: &Factor,
        number: usize,
    ) -> Vec<Self> {
        let mut links = vec![Self::default(); classes.len()];
        simd.enable(
            #[inline(always)]
            || {
                let right = simd.load(&factor.cube);
                for (link, &from) in links.iter_mut().zip(classes) {
                    let moved = simd.product(simd.load(&cosets.examples[usize::from(from)]), right);
                    *link = Self { from, factor: number as u16, to: cosets.member(simd, moved) };
                }
            },
        );
        links
    }
}

/// Items in the order of their keys.
#[derive(Default)]
pub struct Sorted<T> {
    pub items: Vec<T>,
    /// Where the items of each key start, and where the last ones end.
    pub starts: Vec<u32>,
}

impl<T: Copy + Default> Sorted<T> {
    /// From items whose keys are less than `keys`.
    pub fn new(keys: usize, items: impl Iterator<Item = (usize, T)> + Clone) -> Self {
        let mut sorted = Self::default();
        sorted.refill(keys, items);
        sorted
    }

    #[inline(always)]
    pub fn refill(&mut self, keys: usize, items: impl Iterator<Item = (usize, T)> + Clone) {
        self.starts.clear();
        self.starts.resize(keys + 1, 0);
        let (starts, mut total) = (&mut self.starts[..], 0);
        items.clone().for_each(|(key, _)| starts[key] += 1);
        for start in &mut *starts {
            total += *start;
            *start = total;
        }
        self.items.resize(total as usize, T::default());
        let sorted = &mut self.items[..];
        items.for_each(|(key, item)| {
            starts[key] -= 1;
            sorted[starts[key] as usize] = item;
        });
    }

    /// Where the items of some keys are.
    #[inline(always)]
    pub fn range(&self, keys: Range<usize>) -> Range<usize> {
        self.starts[keys.start] as usize..self.starts[keys.end] as usize
    }
}

/// The left side of a product, by class and then by clash.
pub type Lefts = Sorted<Left>;

impl Lefts {
    pub const KEYS: usize = CLASSES * Clash::COUNT;

    #[inline(always)]
    pub fn key(class: u16, clash: Clash) -> usize {
        usize::from(class) * Clash::COUNT + clash.index()
    }

    #[inline(always)]
    pub fn of_class(&self, class: u16) -> Range<usize> {
        let first = usize::from(class) * Clash::COUNT;
        self.range(first..first + Clash::COUNT)
    }

    /// Where those of a class are that clash with a factor.
    #[inline(always)]
    pub fn clashing(&self, class: u16, factor: &Factor) -> Range<usize> {
        let first = usize::from(class) * Clash::COUNT;
        self.range(first + factor.rivals.start..first + factor.rivals.end)
    }
}

/// The right side of a product.
pub struct Rights {
    pub factors: Vec<Factor>,
    /// By the class at which they arrive.
    pub links: Sorted<Link>,
}

impl Rights {
    /// From the links of each factor.
    pub fn new(factors: Vec<Factor>, links: &[Vec<Link>]) -> Self {
        let links = links.iter().flatten().map(|link| (link.to.class.into(), *link));
        Self { factors, links: Sorted::new(CLASSES, links) }
    }
}
