//! The text of a certificate.

use super::cube::{FACES, MOVES, Position};

/// A claim about every position, and the bounds on cosets that are meant to imply it.
#[derive(Clone, Debug)]
pub struct Certificate {
    /// The number of moves said to suffice for every position.
    pub claim: u8,
    /// The bounds, in the order of the text.
    pub cosets: Vec<Bounded>,
}

/// The assertion that every position of H·`moves` can be solved in at most `bound` moves.
#[derive(Clone, Debug)]
pub struct Bounded {
    /// The number of moves that suffices for the coset.
    pub bound: u8,
    /// The moves, separated by single spaces; empty for H itself.
    pub moves: String,
    /// What the moves make from solved.
    pub(super) position: Position,
}

impl Certificate {
    /// Reads a certificate of version 1. After the first two lines, each gives a bound and then the
    /// moves that name a coset. `#` starts a comment; blank lines, CRLF and a BOM are accepted.
    ///
    /// ```text
    /// superflip certificate 1
    /// claim 25
    /// 20 R U' F2
    /// 20
    /// ```
    ///
    /// # Errors
    ///
    /// Names the first line that is wrong, and why.
    pub fn parse(text: &str) -> Result<Certificate, String> {
        let text = text.strip_prefix('\u{feff}').unwrap_or(text);
        let mut lines = (1..).zip(text.lines()).filter_map(|(line, text)| {
            let words: Vec<&str> = text.split('#').next()?.split_whitespace().collect();
            (!words.is_empty()).then_some((line, words))
        });
        let end = || (text.lines().count() + 1, Vec::new());
        let at = |line: usize| move |cause: String| format!("line {line}: {cause}");

        let (line, words) = lines.next().unwrap_or_else(end);
        match words[..] {
            ["superflip", "certificate", "1"] => Ok(()),
            ["superflip", "certificate", version] => {
                Err(format!("unknown version {}; only version 1 can be read", quoted(version)))
            }
            _ => Err("not a certificate: expected \"superflip certificate 1\"".to_owned()),
        }
        .map_err(at(line))?;

        let (line, words) = lines.next().unwrap_or_else(end);
        let claim = match words[..] {
            ["claim", claim] => number("claim", claim),
            _ => Err("missing claim: expected a line such as \"claim 25\"".to_owned()),
        }
        .map_err(at(line))?;

        let cosets = lines.map(|(line, words)| bounded(&words).map_err(at(line)));
        Ok(Certificate { claim, cosets: cosets.collect::<Result<_, _>>()? })
    }
}

fn bounded(words: &[&str]) -> Result<Bounded, String> {
    let bound = number("bound", words[0])?;
    let mut position = Position::solved();
    for word in &words[1..] {
        let bad = || format!("bad move {}: expected one such as R, R2 or R'", quoted(word));
        position = position.then(turn(word).ok_or_else(bad)?);
    }
    Ok(Bounded { bound, moves: words[1..].join(" "), position })
}

fn turn(word: &str) -> Option<&'static Position> {
    let face = FACES.iter().position(|&face| word.starts_with(face))?;
    let amount = ["", "2", "'"].iter().position(|&suffix| suffix == &word[1..])?;
    Some(&MOVES[3 * face + amount])
}

fn number(what: &str, word: &str) -> Result<u8, String> {
    if !word.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(format!("the {what} must be a whole number, not {}", quoted(word)));
    }
    word.parse().map_err(|_| format!("the {what} {} is out of range (0 to 255)", quoted(word)))
}

/// A word made safe to print: escaped, and cut short.
fn quoted(word: &str) -> String {
    format!("{:?}", word.chars().take(24).collect::<String>())
}
