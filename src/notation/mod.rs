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
//! | cases and patterns by name | `cases` |
//! | sides by colour | `scheme` |
//! | finding the cubes in a file | `file/` |
//! | showing a cube | `picture` |

pub mod cases;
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
mod scheme;
#[cfg(feature = "serde")]
mod serialize;
mod source;
mod step;
mod stickers;

pub use colouring::name as slot_name;
pub use face_order::FaceOrder;
pub use file::{Cubes, Line, Lines, ReadOptions};
pub use moves::{steps, with_niss};
pub use picture::Picture;
pub use pieces::Pieces;
pub use reading::Reading;
pub use scheme::{Scheme, is_colour};
pub use step::{
    Layers, Step, face_steps, invert, perform, perform_and_hold, with_inverse, written,
};
pub use stickers::{complete, mask};
