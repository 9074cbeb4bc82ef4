//! The choice of a code path at run time.

use super::portable::Portable;
#[cfg(target_arch = "x86_64")]
use super::x86::{Avx2, Avx512};
use crate::error::{Error, ErrorKind, Result};
use crate::platform;

/// A code path that this CPU can run.
#[derive(Clone, Copy, Debug)]
pub enum Path {
    Portable(Portable),
    #[cfg(target_arch = "x86_64")]
    Avx2(Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(Avx512),
}

/// Evaluates `$body` with `$simd` bound to the [`Simd`] value inside a [`Path`].
macro_rules! with_simd {
    ($path:expr, $simd:ident => $body:expr) => {
        match $path {
            $crate::simd::Path::Portable($simd) => $body,
            #[cfg(target_arch = "x86_64")]
            $crate::simd::Path::Avx2($simd) => $body,
            #[cfg(target_arch = "x86_64")]
            $crate::simd::Path::Avx512($simd) => $body,
        }
    };
}
pub(crate) use with_simd;

impl Path {
    /// The paths that this CPU can run, slowest first.
    pub fn available() -> Vec<Self> {
        let paths = [
            Some(Self::Portable(Portable)),
            #[cfg(target_arch = "x86_64")]
            Avx2::detect().map(Self::Avx2),
            #[cfg(target_arch = "x86_64")]
            Avx512::detect().map(Self::Avx512),
        ];
        paths.into_iter().flatten().collect()
    }

    /// The path that `SUPERFLIP_SIMD` names, or else the fastest.
    pub fn choose() -> Result<Self> {
        let paths = Self::available();
        let wanted = platform::variable("SUPERFLIP_SIMD").unwrap_or_default();
        let fits = |path: &&Self| wanted.is_empty() || wanted == path.name();
        paths.iter().rfind(fits).copied().ok_or_else(|| {
            let names: Vec<_> = paths.iter().map(|path| path.name()).collect();
            let names = names.join(", ");
            let message = format!("SUPERFLIP_SIMD is {wanted:?}, but this CPU runs only: {names}");
            Error::new(ErrorKind::Usage, message)
        })
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Portable(_) => "portable",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => "avx2",
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => "avx512",
        }
    }
}
