//! Korf's three pattern databases: the eight corners, and two sets of six edges, at four bits an
//! entry. Korf (1997) does not say which six; these are the first and the last six of the edge list.

use arrayvec::ArrayVec;

use super::search::{BATCH, Heuristic, Node};
use crate::coord::{ColumnMap, Coordinate, CornerPermutation, GridSpace, RowMove, Twist};
use crate::cube::{Cube, Move, MoveSet, orientation, piece, placed};
use crate::error::Result;
use crate::platform::Buffer;
use crate::pruning::{Declaration, Progress, TableSpec, exact};
use crate::simd::{Path, Simd, prefetch, with_simd};

const CORNER_STATES: usize = CornerPermutation::COUNT * Twist::COUNT;
/// The ways to put six edges in twelve slots.
const PLACEMENTS: usize = 665_280;
const EDGE_STATES: usize = PLACEMENTS * 64;
/// Where each database starts, in entries, and where the last ends.
pub const STARTS: [usize; 4] =
    [0, CORNER_STATES, CORNER_STATES + EDGE_STATES, CORNER_STATES + 2 * EDGE_STATES];

#[derive(Default)]
pub struct PatternDatabases;

impl Declaration for PatternDatabases {
    fn spec(&self) -> TableSpec {
        let (bytes, scratch) = (STARTS[3] as u64 / 2, exact::memory(CORNER_STATES as u64));
        TableSpec { name: "korf".to_owned(), bytes, scratch, seconds: 8.0, has_file: true }
    }

    fn fill(&self, simd: Path, bytes: &mut [u8], progress: Progress<'_>) -> Result<()> {
        let mut pack = |database: usize, distances: Buffer| {
            let packed = bytes[STARTS[database] / 2..].iter_mut().zip(distances.as_chunks().0);
            packed.for_each(|(byte, [low, high])| *byte = low | high << 4);
        };
        with_simd!(simd, simd => {
            pack(0, exact::distances(simd, &Corners::new(simd), MoveSet::ALL, progress.part(0.0, 0.3))?);
            let mut edges = Edges::new();
            for (set, progress) in [progress.part(0.4, 0.7), progress.part(0.7, 1.0)].into_iter().enumerate() {
                edges.goal = number(&Cube::SOLVED.edges[6 * set..][..6]).0;
                pack(1 + set, exact::distances(simd, &edges, MoveSet::ALL, progress)?);
            }
        });
        Ok(())
    }
}

/// The bytes of [`PatternDatabases`], as a heuristic.
#[derive(Clone, Copy)]
pub struct Databases<'a>(pub &'a [u8]);

impl Databases<'_> {
    #[inline(always)]
    pub fn entry(&self, index: usize) -> usize {
        usize::from(self.0[index / 2] >> (index % 2 * 4) & 15)
    }

    /// Keeps the nodes whose entries are all at most `togo`, and returns how many it read.
    #[inline(always)]
    fn keep<const N: usize>(
        &self,
        nodes: &mut Vec<Node>,
        togo: usize,
        indexes_of: impl Fn(&Cube) -> [usize; N],
    ) -> usize {
        let (mut all, mut kept) = (ArrayVec::<_, BATCH>::new(), 0);
        for node in nodes.iter() {
            let indexes = indexes_of(&node.cube);
            indexes.iter().for_each(|index| prefetch(self.0, index / 2));
            all.push(indexes);
        }
        for (at, indexes) in all.iter().enumerate() {
            nodes[kept] = nodes[at];
            let bound = indexes.iter().fold(0, |most, &index| most.max(self.entry(index)));
            kept += usize::from(bound <= togo);
        }
        nodes.truncate(kept);
        N * all.len()
    }
}

#[inline(always)]
pub fn corner_index<S: Simd>(simd: S, cube: &Cube) -> usize {
    let cube = simd.load(cube);
    CornerPermutation::of_vector(simd, cube) * Twist::COUNT + Twist::of_vector(simd, cube)
}

#[inline(always)]
pub fn edge_indexes(cube: &Cube) -> [usize; 2] {
    // For each edge, where it is.
    let mut places = [0; 16];
    for (slot, &edge) in cube.edges[..12].iter().enumerate() {
        places[piece(edge)] = placed(slot, orientation(edge));
    }
    let ((first, first_flips), (last, last_flips)) = (number(&places[..6]), number(&places[6..12]));
    [STARTS[1] + 64 * first + first_flips, STARTS[2] + 64 * last + last_flips]
}

impl Heuristic for Databases<'_> {
    /// The maximum of the three passes `togo` as soon as one of them does.
    #[inline(always)]
    fn prune<S: Simd>(&self, simd: S, nodes: &mut Vec<Node>, togo: usize) -> usize {
        let corners = self.keep(
            nodes,
            togo,
            #[inline(always)]
            |cube| [corner_index(simd, cube)],
        );
        let edges = self.keep(
            nodes,
            togo,
            // Passed by name, the function would be compiled without the instructions of this path.
            #[expect(clippy::redundant_closure)]
            #[inline(always)]
            |cube| edge_indexes(cube),
        );
        corners + edges
    }
}

/// The rank of the slots of six edges, and their flips.
#[inline(always)]
fn number(places: &[u8]) -> (usize, usize) {
    let (mut rank, mut flips, mut taken) = (0, 0, 0_u32);
    for (at, &place) in places.iter().enumerate() {
        let slot = piece(place);
        rank = rank * (12 - at) + slot - (taken & ((1 << slot) - 1)).count_ones() as usize;
        flips |= orientation(place) << at;
        taken |= 1 << slot;
    }
    (rank, flips)
}

/// A row for each permutation, and a column for each twist.
pub struct Corners {
    permutations: Vec<[u16; Move::COUNT]>,
    twists: Vec<ColumnMap>,
}

impl Corners {
    pub fn new(simd: impl Simd) -> Self {
        let twists = Twist::move_table(simd);
        let twists = MoveSet::ALL.map(|turn| twists.iter().map(|row| row[turn.index()]).collect());
        Self { permutations: CornerPermutation::move_table(simd), twists: twists.collect() }
    }
}

impl GridSpace for Corners {
    const COLUMNS: usize = Twist::COUNT;

    fn rows(&self) -> usize {
        CornerPermutation::COUNT
    }

    fn goal(&self) -> (usize, usize) {
        (0, 0)
    }

    fn step(&self, row: usize, turn: Move) -> RowMove<'_> {
        RowMove {
            row: self.permutations[row][turn.index()].into(),
            columns: &self.twists[turn.index()],
            offset: 0,
        }
    }
}

/// A row for each placement, and a column for each set of flips.
struct Edges {
    /// For each placement and move: 64 times the new placement, plus the edges that it flips.
    moves: Vec<[u32; Move::COUNT]>,
    unchanged: ColumnMap,
    goal: usize,
}

impl Edges {
    fn new() -> Self {
        let destinations = Move::cubes().map(|turn| turn.inverse().edges);
        let moves = (0..PLACEMENTS).map(|rank| {
            let mut free: Vec<u8> = (0..12).map(|slot| placed(slot, 0)).collect();
            let weights = [55_440, 5040, 504, 56, 7, 1];
            let slots = weights.map(|weight| free.remove(rank / weight % free.len()));
            destinations.map(|to| {
                let (placement, flips) = number(&slots.map(|slot| to[usize::from(slot)]));
                (64 * placement + flips) as u32
            })
        });
        Self { moves: moves.collect(), unchanged: (0..64).collect(), goal: 0 }
    }
}

impl GridSpace for Edges {
    const COLUMNS: usize = 64;

    fn rows(&self) -> usize {
        PLACEMENTS
    }

    fn goal(&self) -> (usize, usize) {
        (self.goal, 0)
    }

    fn step(&self, row: usize, turn: Move) -> RowMove<'_> {
        let moved = self.moves[row][turn.index()];
        RowMove { row: moved as usize / 64, columns: &self.unchanged, offset: moved as u16 % 64 }
    }
}
