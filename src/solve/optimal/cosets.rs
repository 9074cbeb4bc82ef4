//! The cosets of K, the subgroup that the optimal solver's tables measure the distance to.
//!
//! In K, every corner is untwisted and in its own tetrad, and every edge is unflipped and in its own
//! slice. It has about 1.1e13 cosets, enough that few are within ten moves. All 48 symmetries keep
//! it, so one entry serves 48 cosets. And it holds the half turns, which the search turns to use.
//!
//! A coset is a class of its corners, out of 3,393, and the slice and flip in each edge slot.

use crate::cube::coordinate::{Classes, Coordinate, FOUR_OF_EIGHT, Member, Twist};
use crate::cube::simd::{Portable, Simd};
use crate::cube::{Cube, Move, MoveSet, Symmetry};

pub const CLASSES: usize = 3393;

/// The twist of the corners, and which four slots hold the second tetrad.
pub struct Corners;

#[inline(always)]
fn tetrads<S: Simd>(simd: S, cube: S::Vector) -> usize {
    FOUR_OF_EIGHT.1[(simd.bits(cube, 2) >> 16) as usize % 256].into()
}

impl Coordinate for Corners {
    const COUNT: usize = 70 * Twist::COUNT;

    #[inline(always)]
    fn of_vector<S: Simd>(simd: S, cube: S::Vector) -> usize {
        tetrads(simd, cube) * Twist::COUNT + Twist::of_vector(simd, cube)
    }

    fn example(value: usize) -> Cube {
        let mut cube = Cube::SOLVED;
        let mut next_piece = [0, 4];
        for slot in 0..8 {
            let tetrad = usize::from(FOUR_OF_EIGHT.0[value / Twist::COUNT] >> slot & 1);
            cube.corners[slot] = next_piece[tetrad];
            next_piece[tetrad] += 1;
        }
        cube * Twist::example(value % Twist::COUNT)
    }
}

/// The bits of an edge that its coset fixes: the slice and the flip.
const COSET_BITS: u64 = 0x1c1c_1c1c_1c1c_1c1c;
const LAST_FOUR: u64 = COSET_BITS >> 32;

/// The edges of a coset as one number.
#[inline(always)]
pub fn edge_key<S: Simd>(simd: S, edges: S::Vector) -> u64 {
    let [first, last, ..] = simd.words(simd.and(edges, simd.lanes(COSET_BITS as u8, 0)));
    first + 8 * u64::from(last as u32)
}

/// Edges that have this key. They name only one piece of each slice, which is all that counts.
#[inline(always)]
pub fn key_edges<S: Simd>(simd: S, key: u64) -> S::Vector {
    simd.both(&bytemuck::cast([(key & COSET_BITS).to_le(), (key >> 3 & LAST_FOUR).to_le()]))
}

/// The edges of `left * cube * right`. Flips are left to carry into higher bits, which keys ignore.
#[inline(always)]
pub fn between<S: Simd>(simd: S, left: S::Vector, cube: S::Vector, right: S::Vector) -> S::Vector {
    let flips = simd.lanes(0x10, 0x10);
    let relabelled = simd.add(simd.shuffle(left, cube), simd.and(cube, flips));
    simd.add(simd.shuffle(relabelled, right), simd.and(right, flips))
}

/// A rotation that takes one placing of the tetrads to the first of its kind. Rotating before
/// looking up a class uses only a few rows of the table of classes, which then stay in the cache.
struct Settling {
    backward: [u8; 16],
    forward: [u8; 16],
    /// Where the row of the rotated corners starts.
    first: usize,
    /// This rotation, followed by each symmetry.
    then: [Symmetry; 64],
}

impl Settling {
    fn new(placing: usize) -> Self {
        let cube = Corners::example(placing * Twist::COUNT);
        let rotations =
            Symmetry::first(Symmetry::COUNT).filter(|symmetry| !symmetry.action().mirrored);
        let image = |rotation: &Symmetry| tetrads(Portable, Portable.load(&rotation.cube(&cube)));
        let rotation = rotations.min_by_key(image).expect("there are rotations");
        Self {
            backward: rotation.action().backward.corners,
            forward: rotation.action().forward.corners,
            first: image(&rotation) * Twist::COUNT,
            then: std::array::from_fn(|at| {
                rotation.then(Symmetry::from_index(at % Symmetry::COUNT))
            }),
        }
    }
}

pub struct Cosets {
    pub corners: Classes,
    settlings: Vec<Settling>,
    /// For each class, the links that start there, and those that end there.
    pub departures: Vec<[Link; Move::COUNT]>,
    pub arrivals: Vec<Vec<Link>>,
    /// For each symmetry: its backward motion, and its forward motion after each move and after none.
    backward: [[u8; 16]; 64],
    forward: Box<[[[u8; 16]; 64]; Move::COUNT + 1]>,
    /// For each move and symmetry, the index of the move whose image it is.
    pub preimages: [[u8; 64]; Move::COUNT],
}

/// Where a move takes the representative of a class.
#[derive(Clone, Copy)]
pub struct Link {
    pub from: u16,
    pub turn: Move,
    pub to: Member,
}

/// A coset, turned by a symmetry so that its corners are their class's representative.
#[derive(Clone, Copy)]
pub struct Coset<S: Simd> {
    pub member: Member,
    pub edges: S::Vector,
}

impl<S: Simd> Coset<S> {
    /// The class of the corners and the key of the edges.
    #[inline(always)]
    pub fn key(self, simd: S) -> (usize, u64) {
        (self.member.class.into(), edge_key(simd, self.edges))
    }
}

impl Cosets {
    pub fn new<S: Simd>(simd: S) -> Self {
        let corners = Classes::of::<Corners>(simd, Symmetry::COUNT);
        let links = |(from, &value)| {
            let cube = Corners::example(value);
            std::array::from_fn(|index| {
                let turn = Move::from_index(index);
                let moved = Corners::of_vector(simd, simd.load(&(cube * *turn.cube())));
                Link { from, turn, to: corners.members[moved] }
            })
        };
        let departures: Vec<[Link; Move::COUNT]> =
            (0..).zip(&corners.representatives).map(links).collect();
        let mut arrivals = vec![Vec::new(); CLASSES];
        for link in departures.as_flattened() {
            arrivals[usize::from(link.to.class)].push(*link);
        }
        let (mut backward, mut preimages) = ([[0; 16]; 64], [[0; 64]; Move::COUNT]);
        let mut forward = bytemuck::zeroed_box::<[[[u8; 16]; 64]; Move::COUNT + 1]>();
        for symmetry in Symmetry::first(Symmetry::COUNT) {
            let (at, action) = (symmetry.index(), symmetry.action());
            backward[at] = action.backward.edges;
            forward[Move::COUNT][at] = action.forward.edges;
            for turn in MoveSet::ALL {
                forward[turn.index()][at] = (*turn.cube() * action.forward).edges;
                preimages[symmetry.turn(turn).index()][at] = turn.index() as u8;
            }
        }
        let settlings = (0..70).map(Settling::new).collect();
        Self { corners, settlings, departures, arrivals, backward, forward, preimages }
    }

    /// The class of a position's corners, and a symmetry that takes them to its representative.
    #[inline(always)]
    pub fn member<S: Simd>(&self, simd: S, cube: S::Vector) -> Member {
        let Settling { backward, forward, first, then } = &self.settlings[tetrads(simd, cube)];
        let rotated = simd.product(simd.product(simd.both(backward), cube), simd.both(forward));
        let Member { class, symmetry } =
            self.corners.members[first + Twist::of_vector(simd, rotated)];
        Member { class, symmetry: then[symmetry.index() % 64] }
    }

    /// The coset of a position.
    #[inline(always)]
    pub fn of<S: Simd>(&self, simd: S, cube: S::Vector) -> Coset<S> {
        let member = self.member(simd, cube);
        let [left, right] = self.motion(simd, Move::COUNT, member.symmetry);
        Coset { member, edges: between(simd, left, cube, right) }
    }

    /// The factors on either side that make the move with this index, and then apply a symmetry.
    #[inline(always)]
    pub fn motion<S: Simd>(&self, simd: S, turn: usize, symmetry: Symmetry) -> [S::Vector; 2] {
        let at = symmetry.index() % 64;
        [simd.both(&self.backward[at]), simd.both(&self.forward[turn][at])]
    }
}
