//! The choice of a code path at run time.

use super::check::wrong_operation;
#[cfg(portable)]
use super::portable::Portable;
#[cfg(two_lanes)]
use super::two_lanes::TwoLanes;
#[cfg(target_arch = "x86_64")]
use super::x86::{Avx2, Avx512};
use crate::error::{Error, ErrorKind, Result};
use crate::platform;

/// A code path that this CPU can run.
#[derive(Clone, Copy, Debug)]
pub enum Path {
    #[cfg(portable)]
    Portable(Portable),
    #[cfg(target_arch = "x86_64")]
    Avx2(Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(Avx512),
    #[cfg(two_lanes)]
    TwoLanes(TwoLanes),
}

/// Evaluates `$body` with `$simd` bound to the [`Simd`] value inside a [`Path`].
macro_rules! with_simd {
    ($path:expr, $simd:ident => $body:expr) => {
        match $path {
            #[cfg(portable)]
            $crate::simd::Path::Portable($simd) => $body,
            #[cfg(target_arch = "x86_64")]
            $crate::simd::Path::Avx2($simd) => $body,
            #[cfg(target_arch = "x86_64")]
            $crate::simd::Path::Avx512($simd) => $body,
            #[cfg(two_lanes)]
            $crate::simd::Path::TwoLanes($simd) => $body,
        }
    };
}
pub(crate) use with_simd;

impl Path {
    /// The paths that this CPU can run, slowest first.
    pub fn available() -> Vec<Self> {
        let paths = [
            #[cfg(portable)]
            Some(Self::Portable(Portable)),
            #[cfg(target_arch = "x86_64")]
            Avx2::detect().map(Self::Avx2),
            #[cfg(target_arch = "x86_64")]
            Avx512::detect().map(Self::Avx512),
            #[cfg(two_lanes)]
            Some(Self::TwoLanes(TwoLanes)),
        ];
        paths.into_iter().flatten().collect()
    }

    /// The path that `SUPERFLIP_SIMD` names, or else the fastest. If that fails its check, it is the next
    /// slower one that passes, with a note that says so.
    pub fn choose() -> Result<(Self, Option<String>)> {
        let paths = Self::available();
        let wanted = platform::variable("SUPERFLIP_SIMD").unwrap_or_default();
        let Some(best) = paths.iter().rposition(|path| wanted.is_empty() || wanted == path.name())
        else {
            let names: Vec<_> = paths.iter().map(|path| path.name()).collect();
            let names = names.join(", ");
            let message = format!("SUPERFLIP_SIMD is {wanted:?}, but this CPU runs only: {names}");
            return Err(Error::new(ErrorKind::Usage, message));
        };
        // In WebAssembly the standard fixes each result, and there is no other path to give way to.
        let fault =
            |path| cfg!(portable).then(|| with_simd!(path, simd => wrong_operation(simd)))?;
        Ok(Self::last_sound(&paths[..=best], fault))
    }

    /// The first of `paths` is the portable one, which the others are checked against.
    fn last_sound(
        paths: &[Self],
        fault: impl Fn(Self) -> Option<&'static str>,
    ) -> (Self, Option<String>) {
        let (&best, slower) = paths.split_last().expect("the portable path");
        let Some(operation) = (!slower.is_empty()).then(|| fault(best)).flatten() else {
            return (best, None);
        };
        let sound = Self::last_sound(slower, fault).0;
        let note = format!(
            "the {} code gives a wrong result for {operation} on this processor, so the {} code is used; please report this",
            best.name(),
            sound.name()
        );
        (sound, Some(note))
    }

    pub fn name(self) -> &'static str {
        match self {
            #[cfg(portable)]
            Self::Portable(_) => "portable",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => "avx2",
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => "avx512",
            #[cfg(two_lanes)]
            Self::TwoLanes(_) => super::lane::NAME,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_that_fails_its_check_gives_way_with_a_note() {
        let paths = [Path::Portable(Portable), *Path::available().last().unwrap()];

        let (path, note) = Path::last_sound(&paths, |_| Some("min"));
        assert!(path.name() == "portable" && note.unwrap().contains("wrong result for min"));
        assert!(Path::last_sound(&paths, |_| None).1.is_none());
    }
}
