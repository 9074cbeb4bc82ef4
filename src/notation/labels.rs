//! What people and timers write in front of a cube: numbers, times and labels.
//!
//! A label is dropped only if it cannot be moves, so dropping it never changes a cube that could be read.
//! The one exception is `E1`, which labels an extra scramble and is also a slice turn.

/// No label is longer than this.
const LONGEST: usize = 80;

/// The text after the labels on its first line. They are dropped only if something follows them.
pub fn skip(text: &str) -> &str {
    let mut rest = text;
    // The longest row of them is a name, a number, and two times.
    for _ in 0..4 {
        match named(rest).or_else(|| number_or_time(rest)).map(str::trim_start) {
            Some(after) if !after.is_empty() => rest = after,
            _ => break,
        }
    }
    extra(rest).filter(|&(number, _)| number == 1).map_or(rest, |(_, scramble)| scramble)
}

/// What follows a label such as `Scramble:`, `Scramble 3 -` or `E2:`.
fn named(text: &str) -> Option<&str> {
    let is_plain = |c: char| c.is_alphanumeric() || " #._-".contains(c);
    let (end, mark) = text.char_indices().take(LONGEST).find(|&(_, c)| !is_plain(c))?;
    let (label, after) = (text[..end].trim_end(), &text[end + mark.len_utf8()..]);
    if !matches!(mark, ':' | '：' | ')') || after.starts_with("//") {
        return None;
    }
    let first = label.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    let is_word = first.len() >= 3 && first.contains(|c| !"URFDLBMESXYZurfdlbxyzwi".contains(c));
    let is_extra = first == "E" && label[1..].parse::<u8>().is_ok();
    (is_extra || is_word && mark != ')').then_some(after)
}

/// What follows `2`, `12.`, `13.73`, `(1:02.19)`, `26.77+` or `DNF(9.50)`, and any `[comment]` on that.
fn number_or_time(text: &str) -> Option<&str> {
    let start = text.strip_prefix('(').unwrap_or(text);
    let after_word = start.strip_prefix("DNF").or(start.strip_prefix("DNS"));
    let is_extra = matches!(text.as_bytes(), [b'E', b'1'..=b'9', b'.', ..]);
    let start = after_word
        .or(is_extra.then(|| &text[1..]))
        .or(start.starts_with(|c: char| c.is_ascii_digit()).then_some(start))?;
    let mut after = start.trim_start_matches(|c: char| c.is_ascii_digit() || ".,:+=()".contains(c));
    let label = &text[..text.len() - after.len()];
    let is_whole_number = label.bytes().all(|byte| byte.is_ascii_digit());
    if !is_whole_number && let Some(comment) = after.strip_prefix('[') {
        after = comment.split_once(']')?.1.trim_start_matches(')');
    }
    let next = after.trim_start_matches([' ', '\t', '\u{a0}']);
    let is_sticker_or_count = match next.as_bytes() {
        [b'(' | b'[' | b'*', ..] | [b'x' | b'X', b' ' | b'(', ..] => is_whole_number,
        [b'0'..=b'9', b' ' | b',', ..] => true,
        _ => false,
    };
    let is_balanced =
        label.matches('(').count() <= text[..text.len() - after.len()].matches(')').count();
    (next.len() < after.len() && label.len() <= LONGEST && is_balanced && !is_sticker_or_count)
        .then_some(next)
}

/// The number of a word such as `E1`, and the scramble after it. Only a long row of face turns is taken for a
/// scramble, and only if it is not written as `R1 U3`, where `E1` is the usual way to write that move.
pub fn extra(text: &str) -> Option<(u8, &str)> {
    let [b'E', digit @ b'1'..=b'9', b' ' | b'\t', ..] = text.as_bytes() else { return None };
    let scramble = text[2..].trim_start();
    let is_face_turn = |word: &str| {
        matches!(word.strip_prefix(['U', 'R', 'F', 'D', 'L', 'B']), Some("" | "2" | "'" | "’"))
    };
    (scramble.split_whitespace().take(10).filter(|word| is_face_turn(word)).count() == 10)
        .then_some((digit - b'0', scramble))
}

/// Whether a line is one of a timer's list: a number, a time, and then more.
pub fn is_timed(line: &str) -> bool {
    let time = number_or_time(line.trim_start())
        .filter(|time| time.starts_with(|c: char| !c.is_alphabetic() || c == 'D'));
    time.and_then(number_or_time).is_some_and(|scramble| !scramble.is_empty())
}
