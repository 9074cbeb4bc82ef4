//! One function for each call of the package. None is inlined, since a host compiles a function when it is first
//! called, and a program should not wait for those that it never calls.

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use serde_json::{from_str, to_string};
use superflip::request::{
    self, AlgAnswer, AlgsRequest, Noted, ScrambleRequest, Sides, SolveAnswer, SolveJson,
    StepsAnswer, StepsRequest, json_time,
};
use superflip::{
    CaseNames, Control, Cube, LastLayer, Metric, Options, Picture, Pieces, Reading, Solver,
};

use crate::failure::Failure;

type Answer = Result<String, Failure>;

/// An option that is one of a few names.
fn named<T: std::str::FromStr>(name: &Option<String>) -> Result<Option<T>, T::Err> {
    name.as_deref().map(str::parse).transpose()
}

#[inline(never)]
pub fn solve(json: &str, solver: &Solver, control: &Control) -> Answer {
    let asked: SolveJson = from_str(json)?;
    let mut options = asked.options()?;
    let reading = asked.read(&mut options)?;
    let found = solver.solve_with(&reading.cube, &options, control)?;
    let answer = SolveAnswer::new(1, &asked.cube, &found, &found.moves, &options);
    Ok(to_string(&Noted::new(answer, &reading))?)
}

#[inline(never)]
pub fn prepare(json: &str, solver: &Solver, control: &Control) -> Answer {
    solver.prepare(from_str(json)?, &Options::default(), control)?;
    Ok("null".to_owned())
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Scramble {
    seed: Option<u64>,
    number: u64,
    subset: Option<String>,
    fmc: bool,
    length: Option<usize>,
}

#[inline(never)]
pub fn scramble(json: &str, table: String, solver: &Solver, control: &Control) -> Answer {
    let Scramble { seed, number, subset, fmc, length } = from_str(json)?;
    let scrambler = ScrambleRequest { seed, subset: named(&subset)?, fmc, length }.scrambler()?;
    let moves = request::scramble_with_table(&scrambler, number, table, solver, control)?;
    Ok(to_string(&moves.to_string())?)
}

/// A uniformly random position, which takes no search.
#[inline(never)]
pub fn random_pieces() -> Answer {
    Ok(to_string(&ScrambleRequest::default().scrambler()?.position(0).pieces())?)
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Read {
    cube: String,
    faces: Option<String>,
    moves: Option<String>,
}

#[derive(Serialize)]
struct Position {
    facelets: String,
    reid: String,
    pieces: Pieces,
    solved: bool,
}

#[inline(never)]
pub fn read(json: &str) -> Answer {
    let Read { cube, faces, moves } = from_str(json)?;
    let mut reading = Reading::new(&cube, named(&faces)?)?;
    if let Some(moves) = moves {
        let moved = Reading::after(reading.cube, &moves, None)?;
        (reading.cube, reading.note) = (moved.cube, reading.note.or(moved.note));
    }
    let cube = reading.cube;
    let [facelets, reid] = [Picture::Facelets, Picture::Reid].map(|form| cube.picture(form));
    let position = Position { facelets, reid, pieces: cube.pieces(), solved: cube == Cube::SOLVED };
    Ok(to_string(&Noted::new(position, &reading))?)
}

#[inline(never)]
pub fn complete(json: &str) -> Answer {
    Ok(to_string(&request::complete(&from_str::<String>(json)?)?)?)
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Algs {
    cube: String,
    goal: Option<String>,
    moves: Option<String>,
    side: String,
    extra: usize,
    limit: Option<usize>,
    auf: bool,
    past_goal: bool,
    order: Option<String>,
    max_length: Option<usize>,
    time: Option<Box<RawValue>>,
    niss: bool,
    distinct: bool,
    top: Option<String>,
    front: Option<String>,
}

#[inline(never)]
pub fn algs(json: &str, solver: &Solver, control: &Control) -> Answer {
    /// A list is given whole, so a longer one is refused before it takes all the memory.
    const MOST_BYTES: usize = 32 << 20;
    let Algs {
        cube,
        goal,
        moves,
        side,
        extra,
        limit,
        auf,
        past_goal,
        order,
        max_length,
        time,
        niss,
        distinct,
        top,
        front,
    } = from_str(json)?;
    let request = AlgsRequest {
        goal: goal.as_deref().unwrap_or("solved"),
        moves: moves.as_deref().unwrap_or("U R F D L B"),
        sides: Sides { side: &side, top: top.as_deref(), front: front.as_deref() },
        max_length,
        time: json_time(time.as_deref())?,
        niss,
        distinct,
        extra,
        limit,
        auf,
        past_goal,
        order: order.as_deref().unwrap_or("length").parse()?,
    };
    let (reading, mut items): (Reading, _) = (cube.parse()?, String::new());

    let found = request.lists(solver)?.find(&reading, control, |algorithm| {
        items += &to_string(&Noted::new(AlgAnswer::from(&algorithm), &reading))
            .expect("plain data has a JSON form");
        items += ",";
        if items.len() > MOST_BYTES {
            control.cancel();
        }
    });
    if control.is_cancelled() {
        return Err(Failure::usage("the list is longer than 32 MiB; give a limit".to_owned()));
    }
    found?;
    Ok(format!("[{}]", items.trim_end_matches(',')))
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Steps {
    cube: String,
    chain: Option<String>,
    method: Option<String>,
    niss: bool,
    time: Option<Box<RawValue>>,
    start: String,
    side: String,
    top: Option<String>,
    front: Option<String>,
}

#[inline(never)]
pub fn steps(json: &str, table: String, solver: &Solver, control: &Control) -> Answer {
    let Steps { cube, chain, method, niss, time, start, side, top, front } = from_str(json)?;
    let (chain, method, time) = (chain.as_deref(), named(&method)?, json_time(time.as_deref())?);
    let sides = Sides { side: &side, top: top.as_deref(), front: front.as_deref() };
    let request = StepsRequest { chain, method, niss, time, start: &start, sides };
    let (finders, reading) =
        (request.finders(solver, request::last_layer(Metric::HalfTurn, table)?)?, cube.parse()?);
    let found = finders.find(&reading, control)?;
    Ok(to_string(&Noted::new(StepsAnswer::new(1, &cube, &found), &reading))?)
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Lookup {
    cube: String,
    metric: Option<String>,
}

#[derive(Serialize)]
struct LookedUp {
    number: usize,
    solution: String,
    length: usize,
    name: Option<String>,
    #[serde(flatten)]
    names: CaseNames,
}

#[inline(never)]
pub fn last_layer(json: &str, table: String) -> Answer {
    let Lookup { cube, metric } = from_str(json)?;
    let (reading, metric): (Reading, Metric) = (cube.parse()?, named(&metric)?.unwrap_or_default());
    let moves = request::last_layer(metric, table)?.solution(&reading.cube)?;
    let (number, length) = (LastLayer::number(&reading.cube)?, metric.length(&moves));
    let names = CaseNames::of(&reading.cube)?;
    Ok(to_string(&Noted::new(
        LookedUp { number, solution: moves.to_string(), length, name: names.name(), names },
        &reading,
    ))?)
}
