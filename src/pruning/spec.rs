//! What is known of a table before it is built.

use crate::error::{Error, ErrorKind, Result};
use crate::platform::{Buffer, Bytes};

#[derive(Clone, Debug)]
pub struct TableSpec {
    /// At most 32 bytes. It names the file.
    pub name: String,
    pub bytes: u64,
    /// The memory that a build needs besides the table.
    pub scratch: u64,
    /// About how long a build takes on one core.
    pub seconds: f64,
    /// Whether the table is kept in a file. One that is built as fast as it is read is not.
    pub has_file: bool,
}

impl TableSpec {
    pub(super) fn allocate(&self) -> Result<Buffer> {
        Buffer::zeroed(usize::try_from(self.bytes).unwrap_or(usize::MAX))
    }

    /// The index of the last of a family, listed smallest first, that has at most so many bytes.
    pub fn largest_within(family: &[Self], bytes: u64) -> Result<usize> {
        family.iter().rposition(|spec| spec.bytes <= bytes).ok_or_else(|| {
            let Self { name, bytes, .. } = &family[0];
            let message = format!("no table is that small: the {name} table has {}", Bytes(*bytes));
            Error::new(ErrorKind::Usage, message)
        })
    }
}
