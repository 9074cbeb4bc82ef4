//! The names by which users choose among the variants of an option.
//!
//! Each option type lists its names once, with [`named!`]. That list gives it `FromStr` and `Display`,
//! and gives the command its help, so every front end accepts the same words.

use std::fmt::Display;
use std::str::FromStr;

use crate::error::{Error, ErrorKind, Result};

/// An option that is one of a few named values.
pub trait Named: Copy + Display + FromStr<Err = Error> + Send + Sync + 'static {
    /// Each value, with its name and a line of help.
    const CHOICES: &[(Self, &str, &str)];

    /// Every value.
    fn all() -> impl Iterator<Item = Self> + Clone {
        Self::CHOICES.iter().map(|choice| choice.0)
    }
}

/// Capitals do not matter, since cubers write such names as PLL and CFOP with them.
pub fn parse<T: Named>(what: &str, name: &str) -> Result<T> {
    T::CHOICES
        .iter()
        .find(|choice| choice.1.eq_ignore_ascii_case(name))
        .map(|choice| choice.0)
        .ok_or_else(|| {
            let names = Vec::from_iter(T::CHOICES.iter().map(|choice| choice.1)).join(", ");
            Error::new(ErrorKind::Usage, format!("{name:?} is no {what}; choose from {names}"))
        })
}

/// Implements [`Named`] from a line `Variant = "name", "help";` for each variant.
macro_rules! named {
    ($type:ident, $what:literal: $($variant:ident = $name:literal, $help:literal;)*) => {
        impl $crate::names::Named for $type {
            const CHOICES: &[(Self, &str, &str)] = &[$((Self::$variant, $name, $help)),*];
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(match self {
                    $(Self::$variant => $name,)*
                })
            }
        }

        impl std::str::FromStr for $type {
            type Err = $crate::error::Error;

            fn from_str(name: &str) -> $crate::error::Result<Self> {
                $crate::names::parse($what, name)
            }
        }

        $crate::names::serde_as_text!($type);
    };
}
pub(crate) use named;

/// With the feature `serde`, writes a type by `Display` and reads it by `FromStr`.
macro_rules! serde_as_text {
    ($type:ident) => {
        #[cfg(feature = "serde")]
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
                out.collect_str(self)
            }
        }

        #[cfg(feature = "serde")]
        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
                let text = <String as serde::Deserialize>::deserialize(input)?;
                text.parse().map_err(serde::de::Error::custom)
            }
        }
    };
}
pub(crate) use serde_as_text;
