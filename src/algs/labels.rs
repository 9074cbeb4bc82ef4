//! Labels, which forget what a goal does not ask: which of some pieces is which, and how some are
//! turned.
//!
//! A pruning table is built outwards from the goal states, but most goals have far too many. So pieces
//! that the goal allows in just the same places get one label, and an orientation that never matters is
//! cleared. For the cross, the four edges of D keep their own labels, the other eight edges share one,
//! and so do the corners. That leaves a single goal state.
//!
//! The labelled state still tells whether each slot holds something allowed, and a move acts on it as
//! on the cube, so it is as far from the goal as the cube is. If too many goal states remain, slots are
//! freed until few do. That looser goal is never farther than the true one, so its table loses no
//! solution.
//!
//! The goal `htr` allows 96 permutations of the corners, which are one coset. So there the corners are relabelled
//! to the first permutation of whatever coset they are in.

use super::centres::{CORNER_SLOTS, CubeWithCentres, EDGE_SLOTS};
use super::pattern::{FLOPPIES, Pattern, Subgroup, faces};
use crate::coord::squares::CORNER_COSETS;
use crate::coord::{Coordinate, CornerPermutation};
use crate::cube::{Cube, Face, orientation, piece, placed};
use crate::simd::{Portable, Simd};

/// A pattern with more goal states than this is loosened, for its table alone.
const MOST_STATES: usize = 3000;
/// So is one whose goal states take more steps than this to list.
const MOST_STEPS: usize = 200_000;

/// The label of the centres that do not count. No piece has it.
const SPARE: u8 = 15;

#[derive(Clone, Copy)]
pub struct Labels {
    /// Multiplying a cube by this on the left labels it: each piece gets the number of the first piece
    /// that the goal treats alike.
    pub names: CubeWithCentres,
    /// For each label, the bits of its byte that count: all, or all but the orientation.
    masks: Cube,
    /// Whether only the coset of the corners' permutation counts.
    pub has_corner_cosets: bool,
}

impl Labels {
    pub fn new(pattern: &Pattern) -> Self {
        let (mut names, mut masks) =
            (CubeWithCentres::SOLVED, CubeWithCentres(Cube { edges: [63; 16], corners: [63; 16] }));
        for slots in [EDGE_SLOTS, CORNER_SLOTS] {
            let ways = faces(slots.start).len();
            // Where a piece may be, and how, once it is turned by so much.
            let fits = |piece: usize, by: usize| {
                let bytes =
                    move |slot| (0..ways).map(move |way| (slot, placed(piece, (way + by) % ways)));
                slots.clone().flat_map(bytes).map(|(slot, byte)| pattern.allows(slot, byte))
            };
            for own in 0..slots.len() {
                let mut others = (0..=own).flat_map(|other| (0..ways).map(move |by| (other, by)));
                let twin = others.find(|&(other, by)| fits(own, 0).eq(fits(other, by)));
                let (label, by) = twin.expect("a piece is like itself");
                names.set(slots.start + own, placed(label, by));
                if fits(own, 0).eq(fits(own, 1)) {
                    masks.set(slots.start + own, 15);
                }
            }
        }
        for face in Face::ALL.into_iter().filter(|&face| !pattern.shows(face)) {
            names.set(CORNER_SLOTS.end + face as usize, SPARE);
        }
        Self { names, masks: masks.0, has_corner_cosets: false }
    }

    /// Clears the orientations that do not count, which moves keep on changing.
    #[inline(always)]
    pub fn tidy<S: Simd>(&self, simd: S, labelled: S::Vector) -> S::Vector {
        let tidy = simd.and(labelled, simd.shuffle(simd.load(&self.masks), labelled));
        if !self.has_corner_cosets {
            return tidy;
        }
        let cosets = &*CORNER_COSETS;
        let leader =
            &cosets.leaders[usize::from(cosets.places[CornerPermutation::of_vector(simd, tidy)].0)];
        let mut cube = simd.store(tidy);
        for (corner, &first) in cube.corners[..8].iter_mut().zip(&leader.corners) {
            *corner = placed(piece(first), orientation(*corner));
        }
        simd.load(&cube)
    }

    pub fn masks(&self) -> CubeWithCentres {
        CubeWithCentres(self.masks)
    }

    pub fn tidied(&self, labelled: CubeWithCentres) -> CubeWithCentres {
        CubeWithCentres(Portable.store(self.tidy(Portable, Portable.load(&labelled.0))))
    }

    /// The labels for a pattern, its goal states (labelled and upright), and whether they are of a
    /// looser goal. Either way they cover every cube that meets the pattern.
    pub fn with_states(mut pattern: Pattern) -> (Self, Vec<CubeWithCentres>, bool) {
        let (has_corner_cosets, solved) =
            (pattern.subgroup == Some(Subgroup::Squares), Pattern::solved());
        if let Some(Subgroup::Floppy(axis)) = pattern.subgroup {
            let states = FLOPPIES[axis].iter().map(|&cube| CubeWithCentres(cube));
            return (
                Self::new(&solved),
                states.filter(|cube| pattern.is_met(cube)).collect(),
                false,
            );
        } else if has_corner_cosets {
            pattern.allowed[CORNER_SLOTS].copy_from_slice(&solved.allowed[CORNER_SLOTS]);
        }
        let mut is_loose = false;
        loop {
            let labels = Self::new(&pattern);
            let mut slots = Vec::from_iter(0..20);
            slots.sort_by_key(|&slot| pattern.choices(slot));
            let mut filling = Filling { labels, pattern, states: Vec::new(), steps: 0 };
            if filling.fill(&slots, labels.names, 0).is_some() {
                return (Self { has_corner_cosets, ..labels }, filling.states, is_loose);
            }
            let loosest = slots.into_iter().rfind(|&slot| pattern.choices(slot) < 24);
            let loosest = loosest.expect("a free pattern has one state");
            is_loose = true;
            pattern.allowed =
                Pattern::new(|slot, byte| slot == loosest || pattern.allows(slot, byte)).allowed;
        }
    }
}

/// A backtracking search that lists the goal states of a pattern.
struct Filling {
    labels: Labels,
    pattern: Pattern,
    states: Vec<CubeWithCentres>,
    steps: usize,
}

impl Filling {
    /// Fills the slots with pieces that are not `used`, in every way. None if there are too many.
    fn fill(&mut self, slots: &[usize], mut cube: CubeWithCentres, used: u32) -> Option<()> {
        self.steps += 1;
        let Some((&slot, rest)) = slots.split_first() else {
            self.states.push(cube);
            return (self.states.len() <= MOST_STATES).then_some(());
        };
        let (Labels { names, masks, .. }, mut tried) = (self.labels, 0_u32);
        let homes = if EDGE_SLOTS.contains(&slot) { EDGE_SLOTS } else { CORNER_SLOTS };
        for home in homes.clone().filter(|home| used >> home & 1 == 0) {
            let label = piece(names.at(home));
            if tried >> label & 1 == 1 {
                continue;
            }
            tried |= 1 << label;
            let mask = CubeWithCentres(masks).at(homes.start + label);
            for byte in (0..faces(slot).len()).map(|way| placed(label, way)) {
                if self.pattern.allows(slot, byte) && orientation(byte & !mask) == 0 {
                    cube.set(slot, byte);
                    self.fill(rest, cube, used | 1 << home)?;
                }
            }
        }
        (self.steps <= MOST_STEPS).then_some(())
    }
}
