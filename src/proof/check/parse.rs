//! The text of a certificate.

use std::fmt::Display;
use std::str::FromStr;

use super::cube::{FACES, MOVES, Position};

/// A claim about every position, and what is meant to imply it.
#[derive(Clone, Debug)]
pub struct Certificate {
    /// The version of the format, which also says which rules may be used.
    pub version: u8,
    /// The number of moves said to suffice for every position.
    pub claim: u8,
    pub(super) cosets: Vec<Bounded>,
    /// The most leftovers that there may be, up to their images.
    pub leftovers: u32,
}

/// The assertion that every position of a coset can be solved in at most `bound` moves.
#[derive(Clone, Copy, Debug)]
pub struct Bounded {
    pub bound: u8,
    pub row: u32,
    pub twist: u16,
}

/// Is given the bound and the moves of each coset, and may refuse them.
type Trusted<'a> = dyn FnMut(u8, &[&str]) -> Result<(), String> + 'a;

impl Certificate {
    /// Reads a certificate. After the claim, and in version 2 the number of leftovers, each line gives a
    /// bound and then the moves that name a coset. `#` starts a comment; blank lines, CRLF and a BOM are
    /// accepted.
    ///
    /// ```text
    /// superflip certificate 2
    /// claim 25
    /// leftovers 3
    /// 20 R U' F2
    /// 20
    /// ```
    ///
    /// An error names the first line that is wrong, and why.
    pub fn parse(text: &str, trusted: &mut Trusted) -> Result<Self, String> {
        let text = text.strip_prefix('\u{feff}').unwrap_or(text);
        let mut lines = (1..).zip(text.lines()).filter_map(|(line, text)| {
            let words: Vec<&str> = text.split('#').next()?.split_whitespace().collect();
            (!words.is_empty()).then_some((line, words))
        });
        let end = || (text.lines().count() + 1, Vec::new());
        let at = |line: usize| move |cause: String| format!("line {line}: {cause}");

        let (line, words) = lines.next().unwrap_or_else(end);
        let version = match words[..] {
            ["superflip", "certificate", "1"] => Ok(1),
            ["superflip", "certificate", "2"] => Ok(2),
            ["superflip", "certificate", version] => Err(format!(
                "unknown version {}; only versions 1 and 2 can be read",
                quoted(version)
            )),
            _ => Err("not a certificate: expected \"superflip certificate 1\", or 2".to_owned()),
        }
        .map_err(at(line))?;

        let (line, words) = lines.next().unwrap_or_else(end);
        let claim = match words[..] {
            ["claim", claim] => number("claim", claim, u8::MAX),
            _ => Err("missing claim: expected a line such as \"claim 25\"".to_owned()),
        }
        .map_err(at(line))?;

        let mut leftovers = 0;
        if version == 2 {
            let (line, words) = lines.next().unwrap_or_else(end);
            leftovers = match words[..] {
                ["leftovers", count] => number("number of leftovers", count, u32::MAX),
                _ => Err("missing leftovers: expected a line such as \"leftovers 0\"".to_owned()),
            }
            .map_err(at(line))?;
        }

        let mut cosets = Vec::new();
        for (line, words) in lines {
            let (bound, moves) =
                (number("bound", words[0], u8::MAX).map_err(at(line))?, &words[1..]);
            cosets.push(Bounded::new(bound, &made_by(moves).map_err(at(line))?));
            trusted(bound, moves).map_err(at(line))?;
        }
        Ok(Self { version, claim, cosets, leftovers })
    }

    /// Whether these moves solve a position, and are no more than the claim.
    pub fn accepts_solution(&self, position: &Position, moves: &str) -> bool {
        let moves = Vec::from_iter(moves.split_whitespace());
        moves.len() <= self.claim.into() && made_by(&moves) == Ok(position.inverse())
    }
}

impl Bounded {
    pub fn new(bound: u8, position: &Position) -> Self {
        Self { bound, row: position.row() as u32, twist: position.twist() as u16 }
    }
}

pub fn made_by(moves: &[&str]) -> Result<Position, String> {
    moves.iter().try_fold(Position::solved(), |position, word| {
        let bad = || format!("bad move {}: expected one such as R, R2 or R'", quoted(word));
        Ok(position.then(turn(word).ok_or_else(bad)?))
    })
}

fn turn(word: &str) -> Option<&'static Position> {
    let face = FACES.iter().position(|&face| word.starts_with(face))?;
    let amount = ["", "2", "'"].iter().position(|&suffix| suffix == &word[1..])?;
    Some(&MOVES[3 * face + amount])
}

fn number<N: FromStr + Display>(what: &str, word: &str, most: N) -> Result<N, String> {
    if !word.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(format!("the {what} must be a whole number, not {}", quoted(word)));
    }
    word.parse().map_err(|_| format!("the {what} {} is out of range (0 to {most})", quoted(word)))
}

/// A word made safe to print: escaped, and cut short.
fn quoted(word: &str) -> String {
    format!("{:?}", word.chars().take(24).collect::<String>())
}
