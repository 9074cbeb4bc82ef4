//! Lookups in bulk, as a product: each of many cosets, the *lefts*, times each of a few *factors*.
//!
//! A lookup made on its own is slow twice over. Finding the symmetry class of its corners takes longer
//! than the read, and the read goes to a random page, so it misses the TLB.
//!
//! But the class of `left · factor` depends only on the class of `left` and on the factor. A [`Link`]
//! records that once for each class and factor. So the lefts are sorted by class, and the links by the
//! class at which they arrive. Each lookup then costs two shuffles and a hash, and all the lookups in one
//! block of the table are made together.

use std::ops::Range;

use bytemuck::{Pod, Zeroable};

use super::join_rule::JoinFaces;
use super::node::Node;
use crate::coord::Member;
use crate::coord::k_cosets::{CLASSES, KCosets};
use crate::cube::{Cube, Symmetry};
use crate::simd::{Simd, prefetch};

/// A coset on the left of a product, turned so that its corners are their class's representative.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C, align(16))]
pub struct Left {
    edges: [u8; 12],
    /// Its index in the list from which the product was made.
    pub number: u32,
}

impl Left {
    pub const ZERO: Self = Self { edges: [0; 12], number: 0 };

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
    /// The numbers of the [`JoinFaces`] of the lefts that it may not follow.
    pub conflicts: Range<usize>,
    /// The faces that may not follow it.
    pub barred: JoinFaces,
}

impl Factor {
    /// What to put on either side of edges, to multiply them by this and then apply a symmetry.
    #[inline(always)]
    pub fn motion<S: Simd>(&self, simd: S, cosets: &KCosets, symmetry: Symmetry) -> [S::Vector; 2] {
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
        cosets: &KCosets,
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
                    let moved =
                        simd.product(simd.load(&cosets.corners.examples[usize::from(from)]), right);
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

/// The left side of a product, by class and then by the faces at the join.
pub type Lefts = Sorted<Left>;

impl Lefts {
    pub const KEYS: usize = CLASSES * JoinFaces::COUNT;
    /// Where runs of half turns are skipped, a left that a half turn may follow is listed again, with this added to its
    /// class. The links of the factors that start with a half turn lead from there.
    pub const BEFORE_HALVES: u16 = CLASSES as u16;

    #[inline(always)]
    pub fn key(class: u16, faces: JoinFaces) -> usize {
        usize::from(class) * JoinFaces::COUNT + faces.index()
    }

    #[inline(always)]
    pub fn of_class(&self, class: u16) -> Range<usize> {
        let first = usize::from(class) * JoinFaces::COUNT;
        self.range(first..first + JoinFaces::COUNT)
    }

    /// About how many cache lines the lefts of a class lie in, with some to spare.
    #[inline(always)]
    pub fn lines_a_class(&self) -> usize {
        self.items.len() * JoinFaces::COUNT / self.starts.len() / 3 + 2
    }

    /// Prefetches what [`of_class`](Self::of_class) reads.
    #[inline(always)]
    pub fn fetch_starts(&self, class: u16) {
        let first = usize::from(class) * JoinFaces::COUNT;
        prefetch(&self.starts, first);
        prefetch(&self.starts, first + JoinFaces::COUNT);
    }

    /// Prefetches the lefts of a class, but at most so many `lines`. A fixed count keeps the loop predictable.
    #[inline(always)]
    pub fn fetch(&self, class: u16, lines: usize) {
        let Range { start, end } = self.of_class(class);
        (0..lines).for_each(|line| prefetch(&self.items, end.min(start + 4 * line)));
    }

    /// Where the lefts of a class are that the join rule keeps from a factor.
    #[inline(always)]
    pub fn conflicting(&self, class: u16, factor: &Factor) -> Range<usize> {
        let first = usize::from(class) * JoinFaces::COUNT;
        self.range(first + factor.conflicts.start..first + factor.conflicts.end)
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

/// A set of lookups, and the way back from one that is admitted to the node that it stands for.
pub trait Product<S: Simd>: Sync {
    fn sides(&self) -> (&Lefts, &Rights);

    /// Tells that a [`node`](Self::node) of this left will soon be wanted.
    fn prepare(&self, left: usize);

    /// The node whose coset, turned by the symmetry, is the left times the factor with these numbers.
    fn node(&self, simd: S, left: usize, factor: usize) -> (Node, Symmetry);
}
