//! A goal, and the places in which it can be met.
//!
//! Each place is a [`Variant`]: one of the goal's shapes under one rotation. For example, `xcross` has four
//! variants on D, one for each pair, and 24 on all sides.
//!
//! For two kinds of goal, the cube decides which variants count. `pair` asks for one pair more than the cube
//! has. And a cube's colours are named by its centres, so after a turn of the M slice, Roux's first block is in
//! its place but has another colour below. A goal that ignores centres therefore has a variant in each *colouring*.

use super::centres::{CubeWithCentres, ROTATIONS};
use super::pattern::Pattern;
use super::{AlgGoal, named};
use crate::cube::Face;
use crate::error::{Error, Result};
use crate::notation::Scheme;
use Face::{B, D, F, L, R, U};

/// A colouring counts, in place of the usual one, if five of its pieces are in place, as in a block of Roux's. For
/// a smaller goal all will do, but not fewer than three, which could well be there by chance.
const PIECES_THAT_CHOOSE: [usize; 2] = [3, 5];

#[derive(Clone)]
pub struct Goal {
    /// None for a mask.
    pub name: Option<AlgGoal>,
    pub variants: Vec<Variant>,
}

#[derive(Clone)]
pub struct Variant {
    /// The variant as a pattern, for the cube as it is held.
    pub pattern: Pattern,
    /// The same, without what earlier steps add to it.
    pub own: Pattern,
    /// The pattern that it has on the usual side. Its tables are for that, so that all sides can share them.
    pub shape: Pattern,
    /// Conjugating a cube by any of these turns the pattern into the shape.
    pub rotations: Vec<CubeWithCentres>,
    /// None if the goal is the same on every side.
    pub side: Option<Face>,
    /// Variants have the same place if they differ only in their colouring. The usual one comes first.
    place: usize,
}

impl Goal {
    /// From a name or a mask, and the sides on which it may be reached.
    pub fn new(text: &str, sides: &str) -> Result<Self> {
        let name = text.trim().to_ascii_lowercase().parse().ok();
        let shapes = name.map_or_else(
            || named::masked(text).map(|mask| vec![mask]),
            |name| Ok(named::shapes(name)),
        )?;
        let usual = if name == Some(AlgGoal::Eo) { F } else { D };
        let turned = |shape: Pattern| {
            ROTATIONS.iter().map(move |&rotation| (rotation, shape, shape.before(rotation)))
        };
        let all = Vec::from_iter(shapes.into_iter().flat_map(turned));
        let has_sides = all.iter().any(|(_, shape, pattern)| pattern != shape);
        // These differ in more than their side, and are meant just as the cube is held unless a side is asked for.
        let is_as_held = sides.is_empty()
            && name.is_none_or(|name| {
                use AlgGoal::{Cmll, EoCross, EoLine, FirstBlock, SecondBlock};
                matches!(name, EoLine | EoCross | FirstBlock | SecondBlock | Cmll)
            });
        let mut variants: Vec<Variant> = Vec::new();
        for side in read_sides(sides, usual)? {
            for &((symmetry, _), shape, pattern) in &all[..if is_as_held { 1 } else { all.len() }] {
                if symmetry.face(side) == usual
                    && variants.iter().all(|earlier| earlier.pattern != pattern)
                {
                    let same = all.iter().filter(|other| (other.1, other.2) == (shape, pattern));
                    let rotations = same.map(|((_, rotation), ..)| *rotation).collect();
                    let (side, place) = (has_sides.then_some(side), variants.len());
                    variants.extend(
                        Variant { pattern, own: pattern, shape, rotations, side, place }
                            .colourings(),
                    );
                }
            }
        }
        Ok(Self { name, variants })
    }

    /// The variants that count for this cube, by number.
    pub fn variants_for(&self, cube: &CubeWithCentres) -> Vec<usize> {
        let pieces = |variant: &Variant| variant.pattern.fixed_slots().count();
        let is_next_pair = |own: &Variant| {
            let met = self
                .variants
                .iter()
                .filter(|other| other.side == own.side && other.pattern.is_met(cube));
            match met.max_by_key(|other| pieces(other)) {
                Some(met) => {
                    own.pattern.implies(&met.pattern) && pieces(own) == (pieces(met) + 2).min(12)
                }
                // A chain may have dropped the smaller variants, so this takes the smallest that there are.
                None => self.variants.iter().all(|other| pieces(other) >= pieces(own)),
            }
        };
        let is_best_colouring = |at: usize| {
            let placed = |&other: &usize| {
                let pattern = &self.variants[other].pattern;
                let count = pattern
                    .fixed_slots()
                    .filter(|&slot| pattern.allows(slot, cube.at(slot)))
                    .count();
                let [least, most] = PIECES_THAT_CHOOSE;
                if count >= pattern.fixed_slots().count().clamp(least, most) { count } else { 0 }
            };
            let rivals = (0..self.variants.len())
                .filter(|&other| self.variants[other].place == self.variants[at].place);
            rivals.rev().max_by_key(placed) == Some(at)
        };
        let counts = |&at: &usize| match &self.variants[at] {
            own if self.name == Some(AlgGoal::Pair) => is_next_pair(own),
            own => own.pattern.shown_centres.is_none() || is_best_colouring(at),
        };
        (0..self.variants.len()).filter(counts).collect()
    }

    /// This goal, for a step that must keep what an `earlier` one reached. Where some variants include that, as
    /// DR on two axes includes EO on the third, only they are left. Otherwise each is made to include it.
    pub fn keeping(mut self, earlier: &Pattern) -> Self {
        if self.variants.iter().any(|variant| variant.pattern.implies(earlier)) {
            self.variants.retain(|variant| variant.pattern.implies(earlier));
        } else if self.name != Some(AlgGoal::Solved) {
            for variant in &mut self.variants {
                let rotation = variant.rotations[0];
                variant.pattern = variant.pattern.and(earlier);
                variant.shape = variant.shape.and(&earlier.between(rotation, rotation.inverse()));
                variant.rotations = vec![rotation];
            }
        }
        self
    }
}

impl Variant {
    fn colourings(self) -> Vec<Self> {
        let mut colourings = vec![self.clone()];
        let renamings =
            ROTATIONS[1..].iter().filter(|(_, renaming)| self.shape.has_centres_of(renaming));
        for &(_, renaming) in renamings {
            let (shape, rotation) =
                (self.shape.between(renaming, CubeWithCentres::SOLVED), self.rotations[0]);
            let pattern = Pattern {
                allowed: shape.between(rotation.inverse(), rotation).allowed,
                ..self.pattern
            };
            colourings.push(Self {
                pattern,
                own: pattern,
                shape,
                rotations: vec![rotation],
                ..self
            });
        }
        colourings
    }
}

/// The sides in a list of letters and colours, or `all`.
pub fn read_sides(text: &str, usual: Face) -> Result<Vec<Face>> {
    let letters = Scheme::USUAL.letters(text);
    let letters = letters.chars().filter(|&c| c != ' ');
    match Option::<Vec<Face>>::from_iter(letters.map(|c| Face::from_letter(c.to_ascii_uppercase())))
    {
        _ if text.eq_ignore_ascii_case("all") => Ok(vec![D, U, F, B, R, L]),
        Some(sides) if sides.is_empty() => Ok(vec![usual]),
        Some(sides) => Ok(sides),
        None => Err(Error::usage(format!(
            "{text:?} is not a side: write letters of URFDLB, colours, or all"
        ))),
    }
}
