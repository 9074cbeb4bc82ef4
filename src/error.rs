//! The one error type, and the kinds that programs can match on.

use std::fmt;

/// The result of anything in this crate that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What went wrong: a [kind](Error::kind) for programs and a message for people.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: String,
    /// A bit for each sticker at fault.
    stickers: u64,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { kind, message, stickers: 0 }
    }

    pub(crate) fn usage(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Usage, message)
    }

    pub(crate) fn blaming(self, stickers: impl IntoIterator<Item = usize>) -> Self {
        Self { stickers: stickers.into_iter().fold(0, |set, sticker| set | 1 << sticker), ..self }
    }

    /// Says where the error is, in front of its message.
    pub(crate) fn at(self, place: &str) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    /// A solution that does not solve its cube, or is not as short as it must be.
    pub(crate) fn failed_check(moves: &impl fmt::Debug) -> Self {
        let message = format!("the solution {moves:?} failed its check; please report this");
        Self::new(ErrorKind::Internal, message)
    }

    /// The kind of the error.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// For an impossible cube, the stickers of the pieces that are or may be at fault. They are
    /// numbered from 0, in the order of [`Picture::Facelets`](crate::Picture::Facelets).
    pub fn stickers(&self) -> Vec<usize> {
        (0..54).filter(|sticker| self.stickers >> sticker & 1 == 1).collect()
    }
}

/// The kinds of [`Error`]. Each displays as the name used in JSON, such as `twisted-corner`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not a cube in any known form.
    Syntax,
    /// There are not 54 stickers, or not nine of each colour.
    StickerCount,
    /// Two centres have the same colour.
    Centres,
    /// A piece shows colours that no piece has, or has them in mirrored order.
    ImpossiblePiece,
    /// A piece appears twice.
    DuplicatePiece,
    /// An odd number of edges is flipped.
    FlippedEdge,
    /// The twists of the corners do not add up to whole turns.
    TwistedCorner,
    /// Two pieces are swapped.
    Parity,
    /// The first two layers are not solved, and must be.
    NotLastLayer,
    /// The input is past a stated limit.
    TooLarge,
    /// An option or an environment variable has a value that cannot be used.
    Usage,
    /// It was proved that no solution of the length asked for exists.
    NoSolution,
    /// The cube is beyond the levels that a census has stored, or the phase one that was asked for.
    OutOfReach,
    /// The time ran out before a solution of the length asked for was found.
    Timeout,
    /// The work was stopped by [`Control::cancel`](crate::Control::cancel).
    Cancelled,
    /// The work needs more memory than it may use.
    Memory,
    /// The work needs more disk than it may use.
    Disk,
    /// A table file is damaged, or is not one that this version can read.
    BadTable,
    /// A certificate, ledger or plan is damaged, or is not one that this version can read.
    BadProof,
    /// A census folder is damaged, or is not one that this version can read.
    BadCensus,
    /// A formula's file is damaged, or is not one that this version wrote.
    BadFormula,
    /// A SAT solver's answer is cut off, or is not a model of the formula.
    BadModel,
    /// A file could not be read or written.
    Io,
    /// A result failed this crate's own check: a bug, or faulty hardware.
    Internal,
    /// A file or a link says that its scramble is for another puzzle.
    OtherPuzzle,
    /// The colours of a scan leave most of its stickers in doubt.
    UnclearScan,
    /// A robot's description is malformed, or the robot cannot solve every cube.
    #[cfg(feature = "machines")]
    BadRobot,
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::UnclearScan => "unclear-scan",
            #[cfg(feature = "machines")]
            Self::BadRobot => "bad-robot",
            Self::Syntax => "syntax",
            Self::StickerCount => "sticker-count",
            Self::Centres => "centres",
            Self::ImpossiblePiece => "impossible-piece",
            Self::DuplicatePiece => "duplicate-piece",
            Self::FlippedEdge => "flipped-edge",
            Self::TwistedCorner => "twisted-corner",
            Self::Parity => "parity",
            Self::NotLastLayer => "not-last-layer",
            Self::TooLarge => "too-large",
            Self::Usage => "usage",
            Self::NoSolution => "no-solution",
            Self::OutOfReach => "out-of-reach",
            Self::Timeout => "timeout",
            Self::Cancelled => "cancelled",
            Self::Memory => "memory",
            Self::Disk => "disk",
            Self::BadTable => "bad-table",
            Self::BadProof => "bad-proof",
            Self::BadCensus => "bad-census",
            Self::BadFormula => "bad-formula",
            Self::BadModel => "bad-model",
            Self::Io => "io",
            Self::Internal => "internal",
            Self::OtherPuzzle => "other-puzzle",
        })
    }
}
