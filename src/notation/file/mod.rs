//! Finding the cubes in a file or a pipe.
//!
//! | file | job |
//! | --- | --- |
//! | `text` | bytes to lines, in any encoding, with a look at the lines to come |
//! | `line`, `lines` | one cube's text with its place; and the reader of plain files |
//! | `cubes` | the reader that tells what kind of file it has |
//! | `block` | one cube over many lines |
//! | `table`, `json` | CSV and its kin, and JSON |
//! | `column` | which column or key holds the cubes |

mod block;
mod column;
mod cubes;
mod json;
mod line;
mod lines;
mod table;
mod text;

pub use cubes::{Cubes, ReadOptions};
pub use line::Line;
pub use lines::Lines;
