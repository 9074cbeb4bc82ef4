//! Michael Reid's list: the colours on each of twenty slots, in a fixed order.

use super::colouring::Colouring;
use super::source::{Source, words};
use crate::cube::geometry::{CORNERS, EDGES, locate};
use crate::cube::{Cube, Face};
use crate::error::{ErrorKind, Result};

const SOLVED: &str = "UF UR UB UL DF DR DB DL FR FL BR BL UFR URB UBL ULF DRF DFL DLB DBR";

/// Whether the text is an attempt at the list, right or wrong. One with a piece missing must not be
/// taken for moves written together.
pub(super) fn is_meant(text: &str) -> bool {
    let is_letters = |word: &str| word.len() <= 4 && word.bytes().all(|b| b.is_ascii_alphabetic());
    let of_length = |length| words(text).filter(|word| word.len() == length).count();
    words(text).take(20).all(is_letters) && of_length(2) >= 8 && of_length(3) >= 4
}

pub(super) fn read(source: &Source<'_>) -> Result<Cube> {
    let mut colouring = Colouring::of(&Cube::SOLVED);
    let mut given = words(source.body());
    for slot in words(SOLVED) {
        let word = given.next().unwrap_or(&source.body()[source.body().len()..]);
        if word.len() != slot.len() {
            let problem = format!("Reid's list needs {} letters for {slot}", slot.len());
            return Err(source.error(ErrorKind::StickerCount, word, problem));
        }
        for (at, letter) in word.char_indices() {
            *sticker(&mut colouring, slot, at) = Face::from_letter(letter.to_ascii_uppercase())
                .ok_or_else(|| {
                    let problem = format!("{letter:?} is not a face");
                    source.error(ErrorKind::Syntax, &word[at..], problem)
                })?;
        }
    }
    if let Some(extra) = given.next() {
        return Err(source.error(ErrorKind::StickerCount, extra, "Reid's list has only 20 pieces"));
    }
    colouring.cube(&Face::ALL)
}

pub(super) fn write(cube: &Cube) -> String {
    let mut colouring = Colouring::of(cube);
    let word = |slot: &str| -> String {
        let letters = (0..slot.len()).map(|at| sticker(&mut colouring, slot, at).letter());
        letters.collect()
    };
    words(SOLVED).map(word).collect::<Vec<_>>().join(" ")
}

/// The colour under letter `at` of a slot as Reid spells it.
fn sticker<'a>(colouring: &'a mut Colouring, slot: &str, at: usize) -> &'a mut Face {
    fn find<const N: usize>(slots: &[[Face; N]], slot: &str, at: usize) -> Option<(usize, usize)> {
        let mut faces: [Face; N] =
            Vec::from_iter(slot.chars().filter_map(Face::from_letter)).try_into().ok()?;
        faces.rotate_left(at);
        locate(slots, faces)
    }
    match (find(&EDGES, slot, at), find(&CORNERS, slot, at)) {
        (Some((edge, face)), _) => &mut colouring.edges[edge][face],
        (_, Some((corner, face))) => &mut colouring.corners[corner][face],
        _ => unreachable!("{slot} is a slot"),
    }
}
