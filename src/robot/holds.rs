//! The 24 ways to hold the cube, by number. Each is the rotation that takes a face as it is now held to the
//! face that it was at the start, and 0 is the start.

use std::sync::LazyLock;

use crate::cube::{AxisMove, Symmetry};

pub const COUNT: usize = 24;

pub struct Holds {
    rotations: Vec<Symmetry>,
    /// At `[hold][change]`: the hold after an action that would lead from the start to `change`.
    pub after: Vec<[u8; COUNT]>,
    /// At `[hold][turn]`: which faces of the start such a turn of the robot's moves, and the other way round.
    pub at_start: Vec<[AxisMove; AxisMove::INDICES]>,
    pub as_held: Vec<[AxisMove; AxisMove::INDICES]>,
}

pub static HOLDS: LazyLock<Holds> = LazyLock::new(|| {
    let all = Symmetry::first(Symmetry::COUNT);
    let rotations = Vec::from_iter(all.filter(|symmetry| !symmetry.action().mirrored));
    let images = |rotation: Symmetry| {
        let mut images = [AxisMove::NONE; AxisMove::INDICES];
        AxisMove::all().for_each(|turn| images[turn.index()] = turn.image(rotation));
        images
    };
    let after = |&hold: &Symmetry| {
        std::array::from_fn(|change| number(&rotations, rotations[change].then(hold)) as u8)
    };
    Holds {
        after: rotations.iter().map(after).collect(),
        at_start: rotations.iter().map(|&hold| images(hold)).collect(),
        as_held: rotations.iter().map(|hold| images(hold.inverse())).collect(),
        rotations,
    }
});

fn number(rotations: &[Symmetry], rotation: Symmetry) -> usize {
    rotations.iter().position(|&other| other == rotation).expect("it is no mirror")
}

impl Holds {
    pub fn number(&self, rotation: Symmetry) -> usize {
        number(&self.rotations, rotation)
    }
}
