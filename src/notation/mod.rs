//! Text to cube and back: moves, stickers, Reid's list, pictures and text files.

mod lines;
mod moves;
mod picture;
mod pieces;
mod reading;
mod reid;
mod source;
mod stickers;

pub use lines::{Line, Lines};
pub use moves::{Layers, Step, steps};
pub use picture::Picture;
pub use pieces::name as slot_name;
pub use reading::Reading;
pub use stickers::{mask, of as stickers_of};
