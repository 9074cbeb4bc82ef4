//! The six ways to look at one problem: along each axis, forwards and inverted.

use arrayvec::ArrayVec;

use crate::cube::{Cube, Move, Sequence, Symmetry};
use crate::simd::Simd;

#[derive(Clone, Copy)]
pub struct View {
    /// 0 to 2 for the cube on each axis, and 3 to 5 for its inverse.
    pub number: u8,
    pub cube: Cube,
}

pub type Views = ArrayVec<View, 6>;

impl View {
    pub fn all(simd: impl Simd, cube: &Cube) -> [View; 6] {
        let (sides, mut views) = ([*cube, cube.inverse()], [View { number: 0, cube: *cube }; 6]);
        simd.enable(
            #[inline(always)]
            || {
                for (number, view) in views.iter_mut().enumerate() {
                    let action = Symmetry::AXIS_CYCLE[number % 3].action();
                    let cube = simd.store(action.apply(simd, simd.load(&sides[number / 3])));
                    *view = View { number: number as u8, cube };
                }
            },
        );
        views
    }

    /// Those of the first `count` views whose cubes differ.
    #[cfg(feature = "sat")]
    pub fn unequal(count: usize, cube: &Cube) -> Views {
        let views = Self::all(crate::simd::Portable, cube);
        let is_new =
            |view: &&View| views[..view.number.into()].iter().all(|other| other.cube != view.cube);
        views.iter().take(count).filter(is_new).copied().collect()
    }

    pub fn is_inverted(&self) -> bool {
        self.number >= 3
    }

    /// The solution of the cube itself, from a solution of the view with this number.
    pub fn translate(number: u8, moves: impl Iterator<Item = Move>) -> Sequence {
        let back = Symmetry::AXIS_CYCLE[usize::from(6 - number) % 3];
        let solution: Sequence = moves.map(|turn| back.turn(turn)).collect();
        if number >= 3 { solution.inverse() } else { solution }
    }

    /// Drops each view that a symmetry of H takes to an earlier one: its search would be the image
    /// of that one's, and find solutions of the same lengths.
    pub fn distinct(views: &[View]) -> Views {
        let mut distinct = Views::new();
        for view in views {
            let mut images = Symmetry::first(Symmetry::OF_H).map(|s| s.cube(&view.cube));
            if !images.any(|image| distinct.iter().any(|earlier| earlier.cube == image)) {
                distinct.push(*view);
            }
        }
        distinct
    }
}
