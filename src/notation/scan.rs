//! A scan: the colours of the 54 stickers, as `R,G,B` or `#rrggbb`, in any brackets.

use std::array::from_fn;
use std::fmt::Display;

use super::scheme::Centres;
use super::source::is_space;
use super::{FaceOrder, Reading, stickers};
use crate::cube::Face;
use crate::error::{Error, ErrorKind, Result};
use crate::scan::{self, Resolved, Rgb};

/// A longer text is no scan.
const MOST_BYTES: usize = 16 << 10;
/// With more stickers in doubt, the likeliest cube is no more than a guess.
const MOST_DOUBTFUL: usize = 27;

/// The amounts of red, green and blue in a text, and its other words. None if it has more than `most_others`.
fn split(text: &str, most_others: usize) -> Option<(Vec<f32>, Vec<&str>)> {
    let is_punctuation = |c: char| is_space(c) || ",;|[](){}\"'".contains(c);
    let is_padding =
        |word: &str| ["", "rgb", "array"].contains(&word) || word.starts_with("dtype=");
    let text = Some(text).filter(|text| text.len() <= MOST_BYTES)?;
    let (mut numbers, mut others) = (Vec::new(), Vec::new());
    for word in text.split(is_punctuation).filter(|word| !is_padding(word)) {
        let digits = word.strip_prefix('#').filter(|digits| digits.len() == 6);
        match (digits.and_then(|digits| u32::from_str_radix(digits, 16).ok()), word.parse()) {
            (Some(colour), _) => {
                numbers.extend(colour.to_be_bytes()[1..].iter().map(|&byte| f32::from(byte)))
            }
            (_, Ok(number)) => numbers.push(number),
            _ if others.len() < most_others => others.push(word),
            _ => return None,
        }
    }
    Some((numbers, others))
}

/// How many amounts of red, green and blue a text has, if it has nothing else.
pub(super) fn count(text: &str) -> Option<usize> {
    split(text, 0).map(|(numbers, _)| numbers.len())
}

/// The colours of a text that is an attempt at a scan, right or wrong.
pub(super) fn colours(text: &str) -> Option<Result<Vec<Rgb>>> {
    // A few colours of the form #rrggbb would otherwise pass for a comment, and so for a solved cube.
    let fewest = if text.trim_start().starts_with('#') { 3 } else { 45 };
    // This turns moves and stickers away before any real work.
    let (numbers, others) = split(Some(text).filter(|text| text.len() >= 5 * fewest)?, 2)?;
    let (colours, rest) = numbers.as_chunks();
    if colours.len() < if others.is_empty() { fewest } else { 45 } {
        return None;
    }
    Some(match (others.first(), rest) {
        (Some(word), _) => Err(no_amount(word)),
        (None, []) => Ok(colours.to_vec()),
        (None, _) => {
            let message = format!(
                "a scan has 54 colours of three numbers each, but this has {} numbers",
                numbers.len()
            );
            Err(Error::new(ErrorKind::StickerCount, message))
        }
    })
}

fn no_amount(what: impl Display) -> Error {
    Error::new(ErrorKind::Syntax, format!("'{what}' is no amount of red, green or blue"))
}

impl Reading {
    /// The likeliest legal cube that shows these colours, with the stickers that are [`doubtful`](Self::doubtful).
    ///
    /// Each colour is red, green and blue, on any scale from 0. They come in the order of `faces`, or else as
    /// [`new`](Self::new) takes stickers. Any colour scheme will do, a centre may bear a logo, and the light
    /// may differ from face to face. It fails if the colours clearly show an impossible cube, or show nothing
    /// clearly.
    ///
    /// ```
    /// use superflip::{Cube, Reading};
    ///
    /// let paints = [[240, 240, 230], [190, 30, 40], [20, 160, 80], [230, 210, 30], [240, 90, 20], [20, 70, 170]];
    /// let cube: Cube = "R U F".parse()?;
    /// let colours = cube.stickers().map(|face| paints[face as usize].map(|value: u8| f32::from(value)));
    /// let reading = Reading::from_colours(&colours, None)?;
    /// assert!(reading.cube == cube && reading.doubtful.is_empty());
    /// # Ok::<(), superflip::Error>(())
    /// ```
    pub fn from_colours(colours: &[[f32; 3]], faces: Option<FaceOrder>) -> Result<Self> {
        let colours: &[Rgb; 54] = colours.try_into().map_err(|_| {
            let message = format!("a scan has 54 colours, but this has {}", colours.len());
            Error::new(ErrorKind::StickerCount, message)
        })?;
        if let Some(number) =
            colours.as_flattened().iter().find(|number| !(0.0..1e9).contains(*number))
        {
            return Err(no_amount(number));
        }
        let resolve = |order: FaceOrder| in_usual_order(&order.arrange(colours));
        let usual = resolve(faces.unwrap_or_default());

        if faces.is_some() || usual.is_ok() {
            return usual;
        }
        let clear = FaceOrder::OTHERS.into_iter().filter_map(|(order, note)| {
            let reading = resolve(order).ok().filter(|reading| reading.doubtful.is_empty())?;
            Some(Self { note: Some(note), ..reading })
        });
        <[Self; 1]>::try_from(Vec::from_iter(clear)).map_or(usual, |[only]| Ok(only))
    }
}

fn in_usual_order(colours: &[Rgb; 54]) -> Result<Reading> {
    let (labels, doubtful) = match scan::resolve(colours) {
        Resolved::Legal { labels, doubtful } => (labels, doubtful),
        Resolved::Impossible(labels) => (labels, Vec::new()),
    };
    if doubtful.len() > MOST_DOUBTFUL {
        let message =
            "the colours are too unclear to read: scan again, in even light and with no glare";
        return Err(Error::new(ErrorKind::UnclearScan, message).blaming(doubtful));
    }
    let faces: [Face; 54] = from_fn(|at| Face::ALL[labels[at]]);
    let cube = stickers::read(&faces, Some(FaceOrder::default()))?.cube;
    let note = (!doubtful.is_empty())
        .then_some("the scan leaves some stickers in doubt, so this may be the wrong cube");
    Ok(Reading { cube, note, doubtful, centres: Centres::seen(from_fn(|at| colours[9 * at + 4])) })
}
