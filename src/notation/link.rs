//! Links of alg.cubing.net, Twizzle and CubeDB. They carry their moves, so nothing is fetched.
//!
//! A link has a setup, and moves that play from it. The cube that it stands for is the one at the start.

use super::moves;
use super::puzzle::Puzzle;
use super::source::Source;
use super::step::{Step, invert};
use crate::error::{Error, ErrorKind, Result};

const HAS_MOVES: &str =
    "the link is read as the cube at its start; the moves that it then plays are left out";
const NO_SETUP: &str = "the link has no setup, so it is read as the cube that its moves make";

/// The host and the query, if the text is a link.
pub fn parts(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_matches(|c: char| c.is_whitespace() || "\"<>".contains(c));
    let bare = text.strip_prefix("https://").or(text.strip_prefix("http://"));
    let known =
        ["alg.cubing.net", "alpha.twizzle.net", "twizzle.net", "cubedb.net", "www.cubedb.net"];
    let text = bare.or(known.iter().any(|host| text.starts_with(host)).then_some(text))?;
    let (place, query) = text.split_once('?').unwrap_or((text, ""));
    Some((place.split('/').next()?, query.split('#').next()?))
}

pub fn read((host, query): (&str, &str)) -> Result<(Vec<Step>, Option<&'static str>)> {
    let value = |names: &[&str]| {
        let mut pairs = form_urlencoded::parse(query.as_bytes());
        pairs
            .find(|(name, _)| names.contains(&name.trim_start_matches("amp;")))
            .unwrap_or_default()
            .1
    };
    if let Puzzle::Other(error) = Puzzle::named(&value(&["puzzle"])) {
        return Err(error);
    }
    let moves = |names: &[&str]| {
        // Twizzle only encodes its moves. The others first write a space as _ and a prime as -.
        let text = value(names);
        let text = if host.ends_with("twizzle.net") {
            text
        } else {
            text.replace('_', " ").replace('-', "'").into()
        };
        moves::read(&Source::new(&text))
    };
    let is_set_at_end = value(&["setup-anchor"]) == "end"
        || ["alg", "reconstruction-end-with-setup"].contains(&&*value(&["type"]));
    let (mut setup, note) = moves(&["setup", "setup-alg", "scramble"])?;
    let has_moves = !value(&["alg"]).trim().is_empty();
    if is_set_at_end && has_moves {
        let mut played = moves(&["alg"])?.0;
        invert(&mut played);
        setup.extend(played);
    } else if setup.is_empty() && has_moves {
        return Ok((moves(&["alg"])?.0, Some(NO_SETUP)));
    } else if !form_urlencoded::parse(query.as_bytes())
        .any(|(name, _)| name.contains("setup") || name.contains("scramble"))
    {
        let message =
            "this link has no moves in it, and links are never fetched; copy its scramble instead";
        return Err(Error::new(ErrorKind::Syntax, message));
    }
    Ok((setup, note.or(has_moves.then_some(HAS_MOVES))))
}
