//! The long endings: the last seven moves of every path into H, by the coset that they start from.
//! The coset solver and the `sieve` read them.
//!
//! Near H few moves pass the pruning table, so the search tree is made of long thin chains, and each
//! node of a chain waits for memory. This hash table lists the chains outright, so one lookup
//! replaces seven nodes.
//!
//! Three things keep it small, and none loses a path:
//!
//! - As in the phase-one pruning table, a coset is first mapped by a symmetry so that its twist is
//!   the representative of its class. The search maps the result back.
//! - The last move is a quarter turn of R, L, F or B. Turning that face the other way also ends in H,
//!   since the two differ by a half turn. So one entry stands for both: the ending `… R` and its
//!   *twin* `… R'`.
//! - An ending that has a move of H on its last axis is not listed. For example, `… L2 R` equals `… R
//!   L2`, which ends in a move of H, so a shorter path and that move give its position.

mod lookup;

use bytemuck::{Pod, Zeroable};

pub use self::lookup::EndingLookup;
use crate::coord::h_cosets::HCosets;
use crate::coord::{Coordinate, Twist};
use crate::cube::{Cube, Face, Move, MoveSet, Symmetry};
use crate::error::Result;
use crate::platform::files;
use crate::platform::parallel::*;
use crate::pruning::bloom::{hash, word};
use crate::pruning::{Declaration, Progress, TableSpec};
use crate::simd::{Path, Simd, with_simd};

pub const LENGTH: usize = 7;
/// False in WebAssembly, which stores no tables. There the code of the sieve is left out too.
pub const ARE_USED: bool = files::EXIST;
const COUNT: usize = 1_905_427;
const BUCKETS: usize = 1 << 21;
const DIRECTORY_BYTES: usize = 4 * (BUCKETS + 16);

/// The permutation that an ending makes. It leads into H, where all pieces are oriented, so
/// orientations are not stored. It also stands for its twin.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Pod, Zeroable)]
#[repr(C)]
struct Ending {
    edges: [u8; 12],
    /// `16 * coset + opening`.
    tag: u32,
    /// The high half of the first byte holds the face of the last move. Shuffles ignore those bits.
    corners: [u8; 8],
}

impl Ending {
    /// Whether it starts from this coset, and its [`opening`] is in the bit set `openings`.
    #[inline(always)]
    fn fits(&self, coset: u32, openings: u16) -> bool {
        (self.tag / 16 == coset) & (openings >> (self.tag % 16) & 1 == 1)
    }

    /// The number of the face whose half turn makes the twin.
    #[inline(always)]
    fn last_face(&self) -> usize {
        usize::from(self.corners[0] / 16)
    }

    /// The permutation as a vector, to shuffle by. The lanes that hold no piece have arbitrary
    /// values, which may break the rule for a shuffle's indices. So those lanes of its result may differ by code path.
    #[inline(always)]
    fn motion<S: Simd>(&self, simd: S) -> S::Vector {
        let edges = *bytemuck::bytes_of(self).first_chunk().expect("24 bytes");
        simd.load(&Cube { edges, corners: bytemuck::cast([self.corners; 2]) })
    }
}

/// The *opening* of an ending: a number below 12 for the one or two faces that it turns on its first
/// axis. That decides which moves it may follow in a canonical sequence.
fn opening(faces: MoveSet) -> u32 {
    let turned =
        Face::ALL.into_iter().filter(|&face| faces.and(MoveSet::face(face)) != MoveSet::NONE);
    turned.fold(0, |code, face| code | (4 * face.axis() as u32) | (1 << (face as u32 / 3)))
}

/// The bit set of the openings that may follow `last` in a canonical sequence, mapped by the
/// `symmetry` that the lookup uses.
fn openings(last: Move, symmetry: Symmetry) -> u16 {
    let allowed: MoveSet = MoveSet::after(last).map(|turn| symmetry.turn(turn)).collect();
    let blocks = Face::ALL.into_iter().flat_map(|face| [MoveSet::face(face), MoveSet::axis(face)]);
    blocks
        .filter(|block| block.and(allowed) == *block)
        .fold(0, |set, block| set | 1 << opening(block))
}

/// Its file is called `coset`.
pub struct LongEndingsTable;

impl Declaration for LongEndingsTable {
    fn spec(&self) -> TableSpec {
        let bytes = (DIRECTORY_BYTES + COUNT * size_of::<Ending>()) as u64;
        TableSpec {
            name: "coset".to_owned(),
            bytes,
            scratch: 2 * bytes,
            seconds: 1.5,
            has_file: true,
        }
    }

    fn fill(&self, simd: Path, bytes: &mut [u8], progress: Progress<'_>) -> Result<()> {
        with_simd!(simd, simd => build(simd, bytes, progress))
    }
}

/// The bytes of a [`LongEndingsTable`], and the numbering that it uses.
#[derive(Clone, Copy)]
pub struct LongEndings<'a> {
    pub bytes: &'a [u8],
    pub cosets: &'a HCosets,
}

impl<'a> LongEndings<'a> {
    /// Where each bucket starts, and the endings.
    fn parts(self) -> (&'a [u32], &'a [Ending]) {
        let (starts, endings) = self.bytes.split_at(DIRECTORY_BYTES);
        (bytemuck::cast_slice(starts), bytemuck::cast_slice(endings))
    }
}

#[inline(always)]
fn bucket(coset: u32) -> usize {
    word(hash(coset.into()), BUCKETS)
}

/// Lists the paths of seven moves that start in H. The inverse of each is an ending.
fn build<S: Simd>(simd: S, bytes: &mut [u8], progress: Progress<'_>) -> Result<()> {
    let cosets = HCosets::new(simd);
    // An ending whose last axis has a move of H is not listed.
    let exits = MoveSet::CLOCKWISE.without(MoveSet::H);
    let seconds = |first: Move| {
        let absorbed = MoveSet::axis(first.face()).and(MoveSet::H);
        MoveSet::after(first).without(absorbed).map(move |second| [first, second])
    };
    let starts: Vec<_> = exits.flat_map(seconds).collect();
    let step = progress.part(0.0, 0.7).steps(starts.len());
    let found = starts.par_iter().map(|start| step().map(|()| endings_of(simd, &cosets, start)));
    let found = found.collect::<Result<Vec<_>>>()?;

    let (directory, endings) = bytes.split_at_mut(DIRECTORY_BYTES);
    let (starts, endings): (&mut [u32], &mut [Ending]) =
        (bytemuck::cast_slice_mut(directory), bytemuck::cast_slice_mut(endings));
    assert_eq!(found.iter().map(Vec::len).sum::<usize>(), COUNT);
    found.iter().flatten().for_each(|ending| starts[bucket(ending.tag / 16)] += 1);
    (1..starts.len()).for_each(|at| starts[at] += starts[at - 1]);
    for ending in found.iter().flatten() {
        let start = &mut starts[bucket(ending.tag / 16)];
        *start -= 1;
        endings[*start as usize] = *ending;
    }
    Ok(())
}

/// The endings that undo the paths which start with these two moves.
fn endings_of<S: Simd>(simd: S, cosets: &HCosets, start: &[Move; 2]) -> Vec<Ending> {
    let mut endings = Vec::new();
    let mut stack = vec![(Cube::SOLVED.after(start), start[1], LENGTH - 2)];
    simd.enable(
        #[inline(always)]
        || {
            while let Some((cube, last, togo)) = stack.pop() {
                for turn in MoveSet::after(last) {
                    let moved = simd.times(&cube, turn.cube());
                    if togo > 1 {
                        stack.push((moved, turn, togo - 1));
                        continue;
                    }
                    let twist = Twist::of_vector(simd, simd.load(&moved));
                    if cosets.twists.members[twist].symmetry == Symmetry::IDENTITY {
                        let coset = cosets.locate(simd, simd.load(&moved)).0 as u32;
                        let faces =
                            MoveSet::from_iter([last, turn]).and(MoveSet::axis(turn.face()));
                        let Cube { edges, corners } = moved.inverse();
                        let mut corners = std::array::from_fn(|slot| corners[slot] % 16);
                        corners[0] |= 16 * start[0].face() as u8;
                        endings.push(Ending {
                            edges: std::array::from_fn(|slot| edges[slot] % 16),
                            tag: 16 * coset + opening(faces),
                            corners,
                        });
                    }
                }
            }
        },
    );
    endings
}
