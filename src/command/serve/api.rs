//! The JSON routes.

use std::convert::Infallible;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use crate::request::{
    Noted, ProgressAnswer, ScrambleAnswer, ScrambleRequest, SolveAnswer, SolveJson,
};
use crate::{Control, ErrorKind, Options, Picture, Reading};
use axum::body::{Body, to_bytes};
use axum::extract::{Request, State};
use axum::http::StatusCode;
use axum::http::header::{ACCEPT, CONTENT_LENGTH, CONTENT_TYPE};
use axum::response::{IntoResponse, Response};
use http_body_util::LengthLimitError;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::json;
use tokio::sync::mpsc;
use tokio::time::timeout;
use tokio_stream::wrappers::ReceiverStream;
use tokio_stream::{StreamExt, once};

use super::reply::Reply;
use super::state::{PATIENCE, Server, Shared};
use crate::command::output::Failure;

const MOST_BODY_BYTES: usize = 16 << 10;
const MOST_STATES: usize = 100;
const PROGRESS_PAUSE: Duration = Duration::from_millis(100);
const LINES: &str = "application/x-ndjson";

fn usage(message: &str) -> Reply {
    Reply::refusal(StatusCode::BAD_REQUEST, message)
}

async fn read<T: DeserializeOwned>(request: Request) -> Result<T, Reply> {
    let too_large = || {
        let message = format!("a request has at most {MOST_BODY_BYTES} bytes");
        Reply::refusal(StatusCode::PAYLOAD_TOO_LARGE, &message)
    };
    let length =
        request.headers().get(CONTENT_LENGTH).and_then(|length| length.to_str().ok()?.parse().ok());
    if length.is_some_and(|length: u64| length > MOST_BODY_BYTES as u64) {
        return Err(too_large());
    }
    let body = timeout(PATIENCE, to_bytes(request.into_body(), MOST_BODY_BYTES)).await;
    let body =
        body.map_err(|_| Reply::refusal(StatusCode::REQUEST_TIMEOUT, "the body did not arrive"))?;
    let body = body.map_err(|error| match error.into_inner() {
        error if error.is::<LengthLimitError>() => too_large(),
        error => usage(&format!("the body cannot be read: {error}")),
    })?;
    serde_json::from_slice(&body)
        .map_err(|error| usage(&format!("the body is not the JSON object of this route: {error}")))
}

fn options(asked: &SolveJson, max_time: Duration) -> Result<Options, Reply> {
    let options = asked.options().map_err(|error| usage(&error.to_string()))?;
    if options.time.is_some_and(|time| time > max_time) {
        let most = humantime::format_duration(max_time);
        return Err(usage(&format!("time: this server allows at most {most}")));
    }
    Ok(options)
}

fn answer(
    asked: &SolveJson,
    mut options: Options,
    server: &'static Server,
    control: &Control,
) -> Result<Reply, Failure> {
    let reading = asked.read(&mut options)?;
    let cube = reading.cube;
    let solved = server.context.solver.solve_with(&cube, &options, control);
    if control.is_cancelled() {
        server.finish_tables(cube, options.clone());
    }
    let solution = solved.map_err(|error| {
        // Only the clock stops a search that anyone still waits for.
        if error.kind() != ErrorKind::Cancelled {
            return Failure::from(error);
        }
        let most = humantime::format_duration(server.max_time);
        let message = format!("no such solution was found in the {most} that this server allows");
        Failure::bad_input(ErrorKind::Timeout, message).without_answer()
    })?;
    let answer = SolveAnswer::new(1, &asked.cube, &solution, &solution.moves, &options);
    Ok(Reply::ok(&Noted::new(answer, &reading)))
}

pub async fn solve(State(server): Shared, request: Request) -> Result<Response, Reply> {
    let wants_progress = request.headers().get(ACCEPT).is_some_and(|accept| accept == LINES);
    let asked: SolveJson = read(request).await?;
    let options = options(&asked, server.max_time)?;
    let work = move |control: &Control| {
        answer(&asked, options, server, control)
            .unwrap_or_else(|error| Reply::about(&asked.cube, &error))
    };
    if !wants_progress {
        return Ok(server
            .pool
            .submit(Control::new(), work)?
            .reply(server.max_time)
            .await
            .into_response());
    }
    let (sender, mut lines) = mpsc::channel(16);
    let ticket = server.pool.submit(reporting(sender.clone()), work)?;
    tokio::spawn(async move {
        tokio::select! {
            reply = ticket.reply(server.max_time) => drop(sender.send(reply).await),
            () = sender.closed() => {}
        }
    });
    // The first line sets the status, so a bad cube is refused here too.
    let first = lines.recv().await.ok_or_else(Reply::failed)?;
    let (status, lines) = (first.status, once(first).chain(ReceiverStream::new(lines)));
    let body = Body::from_stream(lines.map(|reply| Ok::<_, Infallible>(reply.line)));
    Ok((status, [(CONTENT_TYPE, LINES)], body).into_response())
}

/// A control that sends progress now and then. A client that reads slowly only misses some.
fn reporting(lines: mpsc::Sender<Reply>) -> Control {
    let next = Mutex::new(Instant::now());
    Control::new().watch(move |event| {
        let Some(progress) = ProgressAnswer::of(event) else { return };
        let (mut next, now) = (next.lock().expect("no panic"), Instant::now());
        if now >= *next {
            *next = now + PROGRESS_PAUSE;
            let _ = lines.try_send(Reply::ok(&json!({ "progress": progress })));
        }
    })
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct States {
    cube: String,
    #[serde(default)]
    moves: Vec<String>,
}

fn is_face_turn(text: &str) -> bool {
    matches!(text.strip_prefix(['U', 'R', 'F', 'D', 'L', 'B']), Some("" | "2" | "'"))
}

/// The stickers of a cube before some moves, and after each. The page needs no cube logic of its own.
pub async fn states(State(server): Shared, request: Request) -> Result<Reply, Reply> {
    let States { cube, moves } = read(request).await?;
    if moves.len() > MOST_STATES || moves.iter().any(|text| !is_face_turn(text)) {
        return Err(usage(&format!(
            "moves: give at most {MOST_STATES} face turns, such as \"R2\""
        )));
    }
    let work = move |_: &Control| {
        let start: Reading = match cube.parse() {
            Ok(reading) => reading,
            Err(error) => return Reply::about(&cube, &error.into()),
        };
        let mut at = start.cube;
        let later = moves.iter().map(|turn| {
            at = at.after(&[turn.parse().expect("a face turn")]);
            at
        });
        let states =
            [start.cube].into_iter().chain(later).map(|cube| cube.picture(Picture::Facelets));
        Reply::ok(&Noted::new(json!({ "states": Vec::from_iter(states) }), &start))
    };
    Ok(server.pool.submit(Control::new(), work)?.reply(server.max_time).await)
}

pub async fn scramble(State(server): Shared) -> Result<Reply, Reply> {
    let scrambler = ScrambleRequest::default().scrambler().map_err(|_| Reply::failed())?;
    let work = move |control: &Control| match scrambler.scramble(0, &server.context.solver, control)
    {
        Ok(moves) => Reply::ok(&ScrambleAnswer::of(&moves)),
        Err(error) => Reply::about("", &error.into()),
    };
    Ok(server.pool.submit(Control::new(), work)?.reply(server.max_time).await)
}
