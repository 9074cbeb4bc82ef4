//! Coordinates, and the subgroups and cosets that they number.
//!
//! A pruning table cannot have an entry for each of the 4.3e19 positions. So it forgets part of the
//! cube, and is indexed by what is left: a few *coordinates*, each a small number. What is left is
//! always a coset of some subgroup, and three subgroups serve the solvers:
//!
//! | subgroup | its positions | its cosets |
//! | --- | --- | --- |
//! | H = ⟨U, D, R2, L2, F2, B2⟩, of the two-phase and coset solvers | [`h_positions`] | [`h_cosets`] |
//! | K, of the optimal solver | | [`k_cosets`] |
//! | Q, the square subgroup, of the census | [`squares`] | [`q_cosets`] |

mod classes;
mod coordinate;
pub mod h_cosets;
pub mod h_positions;
pub mod k_cosets;
pub mod q_cosets;
mod space;
pub mod squares;

pub use classes::{Classes, Member};
pub use coordinate::{
    Both, Coordinate, CornerPermutation, FOUR_OF_EIGHT, Flip, Nothing, OuterEdges, Slice, Twist,
    packed_fours,
};
pub use space::{ColumnMap, GridSpace, RowMove};
