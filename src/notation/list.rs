//! A cube as programs print it: a list, nested or flat, a dictionary, or a picture of letters.
//!
//! JSON, Python, NumPy and drawings in text differ only in their punctuation. So this drops all of that, and
//! keeps the words, the labels in front of them, and how many are on each line.

use super::FaceOrder;
use super::moves::is_one_move;
use super::source::is_space;
use crate::cube::Face;

/// A longer text is no list of one cube.
pub const MOST_BYTES: usize = 16 << 10;
/// How many stickers a net has on each line.
pub const NET_ROWS: [usize; 9] = [3, 3, 3, 12, 12, 12, 3, 3, 3];

/// The words of a text, without its punctuation.
#[derive(Default)]
pub struct List<'a> {
    pub words: Vec<&'a str>,
    /// Each label, with the index of the first word after it.
    labels: Vec<(&'a str, usize)>,
    /// For each line, the index of its first word.
    lines: Vec<usize>,
}

fn is_punctuation(c: char) -> bool {
    is_space(c) || ",;|[]{}()*=:".contains(c) || ('\u{2500}'..='\u{257f}').contains(&c)
}

/// The text without the escape codes that colour it on a terminal.
pub fn without_colours(text: &str) -> String {
    let mut parts = text.split("\x1b[");
    let first = parts.next().unwrap_or_default();
    let after_code = |part| {
        str::trim_start_matches(part, |c: char| c.is_ascii_digit() || c == ';')
            .strip_prefix('m')
            .unwrap_or(part)
    };
    [first].into_iter().chain(parts.map(after_code)).collect()
}

impl<'a> List<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut list = Self::default();
        for mut rest in text.split(['\n', '\r']) {
            list.lines.push(list.words.len());
            loop {
                rest = rest.trim_start_matches(|c| is_punctuation(c) || c == '+' || c == '-');
                // Python 2 wrote text as u"...".
                rest = rest.strip_prefix('u').filter(|rest| rest.starts_with('"')).unwrap_or(rest);
                let quote = rest.chars().next().filter(|&c| c == '"' || c == '\'');
                let (word, after) = match quote.and_then(|quote| rest[1..].split_once(quote)) {
                    Some(quoted) => quoted,
                    None if rest.is_empty() => break,
                    None => rest.split_at(rest.find(is_punctuation).unwrap_or(rest.len())),
                };
                rest = after
                    .strip_prefix(" face")
                    .filter(|rest| rest.starts_with(':'))
                    .unwrap_or(after);
                if rest.trim_start().starts_with([':', '=']) {
                    list.labels.push((word, list.words.len()));
                } else if !(rest.starts_with('(') && word.len() > 3) {
                    // That passed over the name in array(...) or Cube(...).
                    list.words.push(word);
                }
            }
        }
        if let Some(&("dtype", at)) = list.labels.last() {
            list.labels.pop();
            list.words.truncate(at);
        }
        list
    }

    /// The words after a label, up to the next label.
    pub fn under(&self, label: &str) -> Option<&[&'a str]> {
        let at = self.labels.iter().position(|&(own, _)| own.eq_ignore_ascii_case(label))?;
        Some(
            &self.words[self.labels[at].1
                ..self.labels.get(at + 1).map_or(self.words.len(), |next| next.1)],
        )
    }

    pub fn has_labels(&self) -> bool {
        !self.labels.is_empty()
    }

    /// Whether it is Kociemba's arrays of pieces.
    pub fn is_pieces(&self) -> bool {
        self.under("cp").or(self.under("ep")).is_some()
    }

    /// Whether it is a row of single moves, with nothing else.
    pub fn is_moves(&self) -> bool {
        !self.has_labels()
            && !self.words.is_empty()
            && self.words.iter().all(|word| is_one_move(word))
    }

    /// The symbols and their order, if the list is an attempt at stickers, right or wrong. A symbol is a word,
    /// or else a character. The order is None unless the labels or the lines show it.
    pub fn stickers(&self) -> Option<(Vec<&'a str>, Option<FaceOrder>)> {
        let is_by_word = self.words.len() >= 45;
        let symbols_of = |words: &[&'a str]| -> Vec<&'a str> {
            let characters = |word: &&'a str| word.split_inclusive(|_| true);
            if is_by_word { words.to_vec() } else { words.iter().flat_map(characters).collect() }
        };
        let symbols = symbols_of(&self.words);
        let mut colours = symbols.clone();
        colours.sort_unstable();
        // One or two symbols may be slips. A prime shows moves.
        let common = colours
            .chunk_by(|a, b| a == b)
            .filter(|run| run.len() >= 6 && !run[0].contains([' ', '\'']));
        let common = Vec::from_iter(common.map(<[_]>::len));
        if !(45..=63).contains(&symbols.len())
            || common.len() != 6
            || common.iter().sum::<usize>() + 2 < symbols.len()
        {
            return None;
        }
        let widths = |starts: Vec<usize>| {
            let ends = starts.iter().copied().skip(1).chain([self.words.len()]);
            let widths = starts
                .iter()
                .zip(ends)
                .map(|(&start, end)| symbols_of(&self.words[start..end]).len());
            Vec::from_iter(widths.filter(|&width| width > 0))
        };
        let (faces, starts): (Vec<_>, _) =
            self.labels.iter().filter_map(|&(label, at)| Some((face_named(label)?, at))).unzip();
        let by_labels = FaceOrder::of(&faces).filter(|_| widths(starts) == [9; 6]);
        Some((
            symbols,
            by_labels.or((widths(self.lines.clone()) == NET_ROWS).then_some(FaceOrder::NET)),
        ))
    }
}

fn face_named(label: &str) -> Option<Face> {
    let label = label.to_ascii_lowercase();
    let word = match &*label {
        "top" | "upper" => "up",
        "bottom" => "down",
        word => word,
    };
    Face::ALL.into_iter().find(|face| face.word() == word || face.word()[..1] == *word)
}
