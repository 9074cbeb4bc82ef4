//! Text to cube and back.
//!
//! People hold cubes in whatever form their timer, site or program wrote. So the form is recognised from
//! the text, and where two readings give different cubes and nothing decides, that is an error or a note,
//! never a silent guess.
//!
//! | job | files |
//! | --- | --- |
//! | telling which form one cube is in | `reading`, `source`, `labels` |
//! | moves | `moves`, `step`, `link` |
//! | stickers and pieces | `stickers`, `face_order`, `colouring`, `reid`, `pieces`, `list` |
//! | colours from a camera | `scan` |
//! | finding the cubes in a file | `file/` |
//! | showing a cube | `picture` |

mod colouring;
mod face_order;
mod file;
mod labels;
mod link;
mod list;
mod moves;
mod picture;
mod pieces;
mod puzzle;
mod reading;
mod reid;
mod scan;
#[cfg(feature = "serde")]
mod serialize;
mod source;
mod step;
mod stickers;

pub use colouring::name as slot_name;
pub use face_order::FaceOrder;
pub use file::{Cubes, Line, Lines, ReadOptions};
pub use moves::steps;
pub use picture::Picture;
pub use pieces::Pieces;
pub use reading::Reading;
#[cfg(feature = "machines")]
pub use step::perform;
pub use step::{Layers, Step};
pub use stickers::{complete, mask};
