//! `superflip serve`: the page's files, and the API that the page and other programs call.

mod api;
mod connections;
mod guard;
mod pool;
mod reply;
mod site;
mod state;

use std::io::{self, IsTerminal};
use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::path::PathBuf;
use std::sync::OnceLock;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use crate::request::{self, Named};
use crate::{CaseSet, ErrorKind, LastLayer, Metric, Options, TableKind};
use axum::extract::Path;
use axum::http::StatusCode;
use axum::http::header::{CONTENT_SECURITY_POLICY, CONTENT_TYPE, X_CONTENT_TYPE_OPTIONS};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Router, middleware};
use tokio::net::TcpListener;

use crate::command::context::Context;
use crate::command::output::{Failure, Status};
use connections::Connections;
use guard::Hosts;
use pool::Pool;
use reply::Reply;
use site::Host;
use state::Server;

/// No request makes the server build a table of more bytes.
pub const LARGEST_BUILD: u64 = 256 << 20;

/// Only the page's own scripts run, so even text that got into it as markup could do nothing.
const POLICY: &str = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'; \
                      img-src 'self'; style-src 'self' 'unsafe-inline'; base-uri 'none'; frame-ancestors 'none'";

#[derive(clap::Args)]
pub struct Args {
    /// The port; 0 takes any that is free
    #[arg(long, value_name = "P", default_value_t = 8020)]
    port: u16,
    /// The address to listen on. Anyone who can reach it can use the solver
    #[arg(long, value_name = "IP", default_value_t = Ipv4Addr::LOCALHOST.into())]
    host: IpAddr,
    /// A further name by which the server may be called
    #[arg(long, value_name = "NAME")]
    allow_host: Vec<String>,
    /// The longest that a request may take
    #[arg(long, value_name = "TIME", default_value = "60s", value_parser = request::time)]
    max_time: Duration,
    /// The most requests that may wait for a thread
    #[arg(long, value_name = "N", default_value_t = 256)]
    max_waiting: usize,
    /// Do not open the page in a browser, as it otherwise does from a terminal
    #[arg(long)]
    no_open: bool,
    /// Write the page into this folder as static files, which need no server of ours, and stop
    #[arg(long, value_name = "DIR")]
    export: Option<PathBuf>,
}

pub fn run(args: &Args, context: &'static Context) -> Result<Status, Failure> {
    if let Some(folder) = &args.export {
        site::export(folder)?;
        let (page, output) = (folder.join("index.html").display().to_string(), &context.output);
        output.print(&output.line(&serde_json::json!({ "page": page }), || page.clone()));
        return Ok(Status::Done);
    }
    let wanted = SocketAddr::new(args.host, args.port);
    let failed = |error: io::Error| {
        Failure::bad_input(ErrorKind::Io, format!("cannot serve on {wanted}: {error}"))
            .without_answer()
    };
    // One thread keeps up with the network: the solving is done in the pool.
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build();
    let runtime = runtime.map_err(failed)?;
    let listener = runtime.block_on(TcpListener::bind(wanted)).map_err(failed)?;
    let mut address = listener.local_addr().map_err(failed)?;
    let connections = Connections::new(&context.solver, args.max_waiting)?;
    // This loads the large tables, if they are stored.
    context.solver.prepare(1000, &Options::default(), &context.control)?;
    if !context.solver.stored_tables().iter().any(|table| table.kind == TableKind::TwoPhase) {
        context.progress.note("for many cubes, `superflip tables build two-phase` makes it faster");
    }
    let server = Server {
        context,

        pool: Pool::start(context.solver.threads(), args.max_waiting).map_err(failed)?,
        max_time: args.max_time,
        is_building: AtomicBool::new(false),
    };

    if address.ip().is_unspecified() {
        address.set_ip(Ipv4Addr::LOCALHOST.into());
    }
    let (url, output) = (format!("http://{address}/"), &context.output);
    output.print(&output.line(&serde_json::json!({ "url": url }), || url.clone()));
    if !args.no_open && io::stdout().is_terminal() {
        // The address is on the screen, for a machine with no browser.
        let _ = open::that_detached(&url);
    }
    let hosts = Hosts::new(args.host, &args.allow_host);
    runtime.block_on(
        connections
            .listen(listener, routes(Box::leak(Box::new(server)), Box::leak(Box::new(hosts)))),
    )
}

fn routes(server: &'static Server, hosts: &'static Hosts) -> Router {
    let not_allowed = async || {
        Reply::refusal(StatusCode::METHOD_NOT_ALLOWED, "the API takes POST, and pages GET")
    };
    Router::new()
        .route("/api/solve", post(api::solve))
        .route("/api/states", post(api::states))
        .route("/api/scramble", post(api::scramble))
        .route("/last-layer/{set}", get(sheet))
        .route("/", get(async || file(Path("index.html".into())).await))
        .route("/{*name}", get(file))
        .method_not_allowed_fallback(not_allowed)
        .layer(middleware::from_fn_with_state(hosts, guard::check))
        .with_state(server)
}

fn not_found() -> Response {
    Reply::refusal(StatusCode::NOT_FOUND, "there is no such page").into_response()
}

fn page(name: &str, body: impl IntoResponse) -> Response {
    let kind = site::media_type(name);
    (
        [
            (CONTENT_TYPE, kind),
            (CONTENT_SECURITY_POLICY, POLICY),
            (X_CONTENT_TYPE_OPTIONS, "nosniff"),
        ],
        body,
    )
        .into_response()
}

async fn file(Path(name): Path<String>) -> Response {
    site::file(&name, Host::Server).map_or_else(not_found, |bytes| page(&name, bytes))
}

async fn sheet(Path(name): Path<String>) -> Response {
    const SETS: usize = CaseSet::CHOICES.len();
    static SHEETS: [OnceLock<crate::Result<String>>; SETS] = [const { OnceLock::new() }; SETS];
    let mut sheets = CaseSet::all().zip(&SHEETS);
    let Some((set, sheet)) = sheets.find(|(set, _)| set.to_string() == name) else {
        return not_found();
    };
    let make = move || sheet.get_or_init(|| LastLayer::new(Metric::HalfTurn).sheet(set));
    match tokio::task::spawn_blocking(make).await {
        Ok(Ok(sheet)) => page("sheet.html", sheet.as_str()),
        _ => Reply::failed().into_response(),
    }
}
