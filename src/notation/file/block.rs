//! One cube over many lines: a net, or a face at a time.
//!
//! A row of a net, such as `D U B`, is also three moves. So rows are taken together only if they add up to
//! six colours of about nine stickers each, and something shows that they are not scrambles: their shape, a
//! row that no scramble would have, or that they make a legal cube.

use std::collections::BTreeSet;
use std::io::BufRead;
use std::time::Duration;

use super::Line;
use super::text::Text;
use crate::error::{Error, ErrorKind};
use crate::notation::list::{List, NET_ROWS, without_colours};
use crate::notation::{FaceOrder, Reading, scan};

/// The most lines in a cube, with its borders, labels and blank lines.
const MOST_LINES: usize = 80;
/// How long a pipe may take over the next row, after one that could well be a scramble, and after any other.
const PATIENCE: [Duration; 2] = [Duration::from_millis(5), Duration::from_millis(250)];

/// A line that could be part of a cube.
struct Row {
    words: usize,
    characters: usize,
    is_indented: bool,
    /// Whether it is single moves, none of them twice running, with nothing around them.
    is_like_scramble: bool,
}

impl Row {
    fn of(text: &str) -> Option<Self> {
        // This turns nearly every scramble away before any real work.
        let has_suffix = |three: &[u8]| {
            three[0].is_ascii_uppercase() && b"'2".contains(&three[1]) && three[2] == b' '
        };
        if text.len() > 600 || !text.contains('[') && text.as_bytes().windows(3).any(has_suffix) {
            return None;
        }
        let text = without_colours(text);
        let list = List::new(&text);
        let (words, characters) =
            (list.words.len(), list.words.iter().map(|word| word.chars().count()).sum());
        let is_width = |width| matches!(width, 0..=4 | 8..=13);
        let is_symbols = |word: &&str| {
            !word.contains(|c: char| c.is_ascii_punctuation() && c != '.' || c == ' ')
        };
        let is_indented = text.starts_with("   ") || text.starts_with('\t');
        let is_like_scramble = !is_indented
            && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b' ')
            && list.is_moves()
            && list.words.is_sorted_by(|a, b| a != b);
        let is_row = list.words.iter().all(is_symbols)
            && (is_width(characters) || is_width(words) && words > 1);
        is_row.then_some(Self { words, characters, is_indented, is_like_scramble })
    }
}

/// What the next lines turned out to be.
pub enum Block {
    Cube(Line),
    /// So many lines are each on their own.
    Lines(usize),
    /// The next line is on its own, though it looks like a row of stickers.
    Doubtful,
}

/// Takes a cube from the next lines, if they are one.
pub fn take<R: BufRead>(text: &mut Text<R>, faces: Option<FaceOrder>) -> Block {
    if let Some(scan) = take_scan(text) {
        return Block::Cube(scan);
    }
    let (mut rows, mut joined, mut patience) = (Vec::<Row>::new(), String::new(), PATIENCE[0]);
    let mut totals = [0; 2];
    let mut best = None;
    while rows.len() < MOST_LINES
        && totals[0] < 55
        && let Some(line) = text.peek(rows.len(), patience).filter(|line| line.fault.is_none())
        && let Some(row) = Row::of(if line.is_blank_or_comment() { "" } else { &line.text })
    {
        // Moves come one or two to a line far more often than stickers do.
        if rows.is_empty() && row.is_like_scramble && ![3, 9].contains(&row.words) {
            return Block::Lines(1);
        }
        joined += if line.is_blank_or_comment() { "" } else { &line.text };
        joined += "\n";
        patience = patience.max(PATIENCE[usize::from(!row.is_like_scramble && row.words > 0)]);
        totals = [totals[0] + row.words, totals[1] + row.characters];
        let has_symbols = row.words > 0;
        rows.push(row);
        if has_symbols
            && totals.iter().any(|total| (50..=58).contains(total))
            && is_cube(&rows, &joined, faces)
        {
            best = Some((rows.len(), joined.len()));
            if totals.contains(&54) || totals[0] > 54 || totals[1] > 54 && totals[0] < 45 {
                break;
            }
        }
    }
    // A net that is cut short is one bad cube, not so many scrambles.
    let widths =
        Vec::from_iter(rows.iter().filter(|row| row.words > 0).map(|row| row.characters).take(4));
    let is_cut_net = widths == NET_ROWS[..4]
        && rows.iter().find(|row| row.words > 0).is_some_and(|row| row.is_indented);
    let Some((count, length)) = best.or(is_cut_net.then_some((rows.len(), joined.len()))) else {
        return match &rows[..] {
            [first, ..]
                if !first.is_like_scramble
                    && (first.characters == 9 && first.words != 3
                        || first.is_indented && first.characters == 3) =>
            {
                Block::Doubtful
            }
            _ if rows.iter().all(|row| row.is_like_scramble) => Block::Lines(rows.len().max(1)),
            _ => Block::Lines(1),
        };
    };
    let number = Vec::from_iter((0..count).map_while(|_| text.next()))[0].number;
    // Brackets and borders that close the cube are part of it.
    let is_border = |line: &Line| {
        !line.is_blank_or_comment()
            && Row::of(&line.text).is_some_and(|row| row.words == 0)
            && !line.text.contains([':', '[', '{'])
    };
    while text.peek(0, PATIENCE[0]).is_some_and(is_border) {
        text.next();
    }
    let line = Line::new(number, without_colours(joined[..length].trim_end()));
    Block::Cube(match best {
        Some(_) => line,
        None => {
            let message = format!("a net has 54 stickers, but this has {}", totals[1]);
            line.failing(Error::new(ErrorKind::StickerCount, message))
        }
    })
}

/// Takes a scan that has a sticker, a row or a face on each line. One that is a little short is taken too, so
/// that it gets one error.
pub fn take_scan<R: BufRead>(text: &mut Text<R>) -> Option<Line> {
    let (mut joined, mut count, mut numbers) = (String::new(), 0, 0);
    while numbers < 162
        && count < MOST_LINES
        && let Some(line) = text.peek(count, PATIENCE[1]).filter(|line| line.fault.is_none())
    {
        match scan::count(&line.text) {
            Some(own @ (3 | 9 | 27)) => {
                (joined, numbers) = (joined + &line.text + "\n", numbers + own)
            }
            // Blank lines and comments may stand between the faces.
            _ if line.is_blank_or_comment() && (1..=135).contains(&numbers) => {}
            _ => break,
        }
        count += 1;
        // A net of digits on a pipe must not wait for more lines.
        if is_net(&joined) {
            return None;
        }
    }
    if numbers < 135 {
        return None;
    }
    let number = Vec::from_iter((0..count).map_while(|_| text.next()))[0].number;
    Some(Line::new(number, joined.trim_end().to_owned()))
}

/// Whether some numbers are just enough for a net, singly or three in a word, and have only its six symbols.
fn is_net(numbers: &str) -> bool {
    let words = List::new(numbers).words;
    let symbols = match words.len() {
        18 if words.iter().all(|word| word.len() == 3) => {
            BTreeSet::from_iter(words.concat().chars()).len()
        }
        54 => BTreeSet::from_iter(words).len(),
        _ => return false,
    };
    symbols <= 6 && !numbers.contains('#')
}

fn is_cube(rows: &[Row], joined: &str, faces: Option<FaceOrder>) -> bool {
    let joined = without_colours(joined);
    let Some((_, order)) = List::new(&joined).stickers() else { return false };
    order.is_some()
        || rows.iter().any(|row| row.words > 0 && !row.is_like_scramble)
        || Reading::new(&joined, faces).is_ok()
}
