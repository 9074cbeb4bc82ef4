//! Q, the square subgroup: the 663,552 positions that half turns make.
//!
//! A multiplication table for all of Q would be far too large. But Q is a direct product: its corners
//! take 96 arrangements, and its edges any even arrangement that keeps each in its slice. Nothing is
//! twisted or flipped. So a [`Square`] is four small numbers, one for the corners and one for each
//! slice, and each multiplies by a small table of its own.
//!
//! All 48 symmetries map Q to itself.

use std::ops::Mul;
use std::sync::LazyLock;

use super::{Coordinate, CornerPermutation};
use crate::cube::{Cube, Move, MoveSet, is_odd};

pub const CORNER_ARRANGEMENTS: usize = 96;

/// The permutations of the corners, as cosets of those in Q.
pub struct CornerCosets {
    /// The corners of Q, with the solved ones first.
    pub subgroup: Vec<Cube>,
    /// The first permutation of each coset.
    pub leaders: Vec<Cube>,
    /// For each permutation, its coset and the member of the subgroup that makes it from the leader.
    pub places: Vec<(u16, u8)>,
}

/// The positions that some `generators` make, in breadth-first order. It is for groups of a few hundred.
pub fn small_group(generators: &[Cube]) -> Vec<Cube> {
    let (mut group, mut done) = (vec![Cube::SOLVED], 0);
    while let Some(&cube) = group.get(done) {
        for &generator in generators {
            let next = cube * generator;
            if !group.contains(&next) {
                group.push(next);
            }
        }
        done += 1;
    }
    group
}

pub static CORNER_COSETS: LazyLock<CornerCosets> = LazyLock::new(|| {
    let corners = |turn: Move| Cube { corners: turn.cube().corners, ..Cube::SOLVED };
    let subgroup = small_group(&Vec::from_iter(MoveSet::HALF_TURNS.map(corners)));
    let (mut leaders, mut places) = (Vec::new(), vec![None; CornerPermutation::COUNT]);
    for rank in 0..CornerPermutation::COUNT {
        if places[rank].is_none() {
            let leader = CornerPermutation::example(rank);
            for (at, &member) in subgroup.iter().enumerate() {
                let place = (leaders.len() as u16, at as u8);
                places[CornerPermutation::of(&(member * leader))] = Some(place);
            }
            leaders.push(leader);
        }
    }
    CornerCosets { subgroup, leaders, places: places.into_iter().flatten().collect() }
});

/// The permutations of four things, in lexicographic order. Entries `2k` and `2k + 1` differ by a swap
/// of the last two, so one is even and the other odd.
pub const ORDERS: [[u8; 4]; 24] = {
    let (mut orders, mut count, mut digits) = ([[0; 4]; 24], 0, 0_u16);
    while digits < 256 {
        let packed = digits as u8;
        let [a, b, c, d] = [packed >> 6, packed >> 4 & 3, packed >> 2 & 3, packed & 3];
        if 1 << a | 1 << b | 1 << c | 1 << d == 15 {
            (orders[count], count) = ([a, b, c, d], count + 1);
        }
        digits += 1;
    }
    orders
};

/// The index in [`ORDERS`] of four pieces of one slice.
#[inline(always)]
pub fn order_of(pieces: &[u8]) -> u8 {
    let smaller = |at: usize| pieces[at + 1..4].iter().filter(|&&later| later < pieces[at]).count();
    (6 * smaller(0) + 2 * smaller(1) + smaller(2)) as u8
}

/// A position of Q, which multiplies by four reads of small tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Square {
    corners: u8,
    slices: [u8; 3],
}

struct Products {
    corners: Vec<[u8; CORNER_ARRANGEMENTS]>,
    orders: [[u8; 24]; 24],
}

static PRODUCTS: LazyLock<Products> = LazyLock::new(|| {
    let subgroup = &CORNER_COSETS.subgroup;
    let row = |&a: &Cube| std::array::from_fn(|b| Square::of(&(a * subgroup[b])).corners);
    Products {
        corners: subgroup.iter().map(row).collect(),
        orders: ORDERS.map(|a| ORDERS.map(|b| order_of(&b.map(|from| a[usize::from(from)])))),
    }
});

impl Square {
    pub const COUNT: usize = 663_552;

    /// All of them, by index.
    pub fn all() -> impl Iterator<Item = Self> {
        let is_odd = ORDERS.map(|order| is_odd(&order));
        let orders =
            (0..24_u8).flat_map(|m| (0..24).flat_map(move |s| (0..24).map(move |e| [m, s, e])));
        let even = orders.filter(move |slices| {
            slices.iter().filter(|&&order| is_odd[usize::from(order)]).count() % 2 == 0
        });
        let corners = 0..CORNER_ARRANGEMENTS as u8;
        corners.flat_map(move |corners| even.clone().map(move |slices| Self { corners, slices }))
    }

    /// The cube must be in Q.
    pub fn of(cube: &Cube) -> Self {
        let corners = CORNER_COSETS.places[CornerPermutation::of(cube)].1;
        Self { corners, slices: [0, 4, 8].map(|start| order_of(&cube.edges[start..])) }
    }

    pub fn cube(self) -> Cube {
        let mut cube = CORNER_COSETS.subgroup[usize::from(self.corners)];
        for (slot, edge) in cube.edges[..12].iter_mut().enumerate() {
            *edge = slot as u8 / 4 * 4 + ORDERS[usize::from(self.slices[slot / 4])][slot % 4];
        }
        cube
    }

    /// Parity fixes the last bit of the last slice, so the index leaves it out.
    #[inline]
    pub fn index(self) -> usize {
        let [m, s, e] = self.slices.map(usize::from);
        ((usize::from(self.corners) * 24 + m) * 24 + s) * 12 + e / 2
    }
}

impl Mul for Square {
    type Output = Self;

    #[inline]
    fn mul(self, next: Self) -> Self {
        let Products { corners, orders } = &*PRODUCTS;
        let slice = |at: usize| orders[usize::from(self.slices[at])][usize::from(next.slices[at])];
        Self {
            corners: corners[usize::from(self.corners)][usize::from(next.corners)],
            slices: [slice(0), slice(1), slice(2)],
        }
    }
}
