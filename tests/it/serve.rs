//! The server's API and limits, over raw connections so that any header can be sent.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::Child;

use serde_json::{Value, json};

use crate::run::{HARD, RANDOM, Superflip};

struct Server {
    superflip: Superflip,
    child: Child,
    address: String,
}

impl Server {
    fn start(args: &[&str]) -> Self {
        let superflip = Superflip::new();
        let mut child = superflip.start(&[&["serve", "--port", "0", "--quiet"], args].concat());
        let mut url = String::new();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut url).unwrap();
        let address = url.trim().trim_start_matches("http://").trim_end_matches('/').to_owned();
        assert!(address.starts_with("127.0.0.1:"), "{url}");
        Self { superflip, child, address }
    }

    fn send(&self, route: &str, headers: &str, body: &str) -> TcpStream {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        let mut headers = headers.to_owned();
        for (name, value) in
            [("Host", self.address.clone()), ("Content-Length", body.len().to_string())]
        {
            if !headers.contains(name) {
                headers += &format!("{name}: {value}\r\n");
            }
        }
        let request = format!("{route} HTTP/1.1\r\nConnection: close\r\n{headers}\r\n{body}");
        stream.write_all(request.as_bytes()).unwrap();
        stream
    }

    fn ask(&self, route: &str, headers: &str, body: &str) -> (u16, Value) {
        let mut reply = String::new();
        self.send(route, headers, body).read_to_string(&mut reply).unwrap();
        let body = reply.split_once("\r\n\r\n").unwrap().1;
        (reply[9..12].parse().unwrap(), serde_json::from_str(body).unwrap_or_default())
    }

    fn solve(&self, body: Value) -> (u16, Value) {
        self.ask("POST /api/solve", "", &body.to_string())
    }

    /// Asks until the status is this one. A request that the server has yet to see changes it.
    fn await_status(&self, status: u16) {
        let is_met = |_| {
            std::thread::sleep(std::time::Duration::from_millis(10));
            self.solve(json!({ "cube": "R" })).0 == status
        };
        assert!((0..6000).any(is_met), "never {status}");
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.child.kill().and_then(|()| self.child.wait()).unwrap();
    }
}

fn kind((status, body): (u16, Value)) -> (u16, String) {
    (status, body["error"]["kind"].as_str().unwrap_or_default().to_owned())
}

#[test]
fn the_api_solves_for_machines_and_reads_no_file() {
    let server = Server::start(&[]);
    let (status, answer) =
        server.solve(json!({ "cube": "R L' U2", "cost": "axial", "moves": "U R F D L" }));
    assert!(status == 200 && answer["cost"] == 2, "{answer}");
    let path = "examples/robots/six-motors.toml";
    let (_, answer) =
        server.solve(json!({ "cube": "R L'", "robot": std::fs::read_to_string(path).unwrap() }));
    assert_eq!((&answer["actions"], &answer["cost"]), (&json!(["R' L"]), &json!(30)));
    assert_eq!(
        kind(server.solve(json!({ "cube": "R", "robot": path }))),
        (400, "bad-robot".into())
    );
    assert_eq!(kind(server.solve(json!({ "cube": "R", "moves": "R U" }))), (400, "usage".into()));
}

#[test]
fn the_api_answers_as_the_command_does() {
    let server = Server::start(&["--threads", "1"]);
    let twisted = "UUUUUUUUFURRRRRRRRFFRFFFFFFDDDDDDDDDLLLLLLLLLBBBBBBBBB";
    for (body, args, status) in [
        (json!({ "cube": RANDOM }), &[][..], 200),
        (json!({ "cube": "R U", "to": "R F", "time": "10ms" }), &["--to", "R F"], 200),
        (json!({ "cube": "R2 U", "metric": "qtm", "time": 9.5 }), &["--metric", "qtm"], 200),
        (
            json!({ "cube": "R U F", "optimal": true, "max_length": 2 }),
            &["--optimal", "--max-length", "2"],
            422,
        ),
        (json!({ "cube": twisted }), &[], 400),
    ] {
        let cube = body["cube"].as_str().unwrap();
        let ran =
            server.superflip.run(&[&["solve", cube, "--json", "--threads", "1"], args].concat());
        let ((got_status, mut got), mut wanted) =
            (server.solve(body.clone()), ran.json().remove(0));
        for field in ["seconds", "nodes", "lookups"] {
            assert_eq!(got[field].take().is_number(), wanted[field].take().is_number());
        }
        assert_eq!((got_status, got), (status, wanted));
    }
    assert_eq!(server.solve(json!({ "cube": twisted })).1["error"]["stickers"], json!([8, 9, 20]));
    let with_progress = "Accept: application/x-ndjson\r\n";
    assert_eq!(server.ask("POST /api/solve", with_progress, r#"{"cube":"Q"}"#).0, 400);
}

#[test]
fn bad_and_foreign_requests_are_refused() {
    let server = Server::start(&["--allow-host", "cubes.test"]);
    let (route, body) = ("POST /api/solve", r#"{"cube":"R"}"#);
    let own = format!("Origin: http://{}\r\n", server.address);
    for (route, headers, body, status, wanted) in [
        (route, &own[..], body, 200, ""),
        (route, "Host: localhost:1\r\n", body, 200, ""),
        (route, "Host: cubes.test\r\nOrigin: https://cubes.test\r\n", body, 200, ""),
        (route, "Host: other.test\r\n", body, 403, "forbidden"),
        ("GET /", "Host: localhost.other.test\r\n", "", 403, "forbidden"),
        (route, "Origin: http://other.test\r\n", body, 403, "forbidden"),
        (route, "Origin: http://127.0.0.1:1\r\n", body, 403, "forbidden"),
        (route, "Origin: null\r\n", body, 403, "forbidden"),
        (route, "Content-Length: 16385\r\n", "", 413, "too-large"),
        (route, "", "R U", 400, "usage"),
        (route, "", r#"{"cube":"R","file":"cubes.txt"}"#, 400, "usage"),
        (route, "", r#"{"cube":"R","time":"61s"}"#, 400, "usage"),
        (route, "", r#"{"cube":"R","time":-1}"#, 400, "usage"),
        (route, "", r#"{"cube":"R","metric":"stm"}"#, 400, "usage"),
        (route, "", r#"{"cube":"R","to":"Q"}"#, 400, "syntax"),
        ("POST /api/states", "", r#"{"cube":"R","moves":["(R)999"]}"#, 400, "usage"),
        (route, "Transfer-Encoding: chunked\r\n", "zz\r\n", 400, "usage"),
        ("GET /api/solve", "", "", 405, "usage"),
        ("GET /package.json", "", "", 404, "usage"),
    ] {
        assert_eq!(
            kind(server.ask(route, headers, body)),
            (status, wanted.into()),
            "{headers}{body}"
        );
    }
}

#[test]
fn a_full_server_refuses_at_once_and_a_client_that_leaves_frees_its_thread() {
    let server = Server::start(&["--threads", "1", "--max-waiting", "1", "--max-time", "1h"]);
    let endless = json!({ "cube": HARD, "time": "1h" }).to_string();
    let mut with_progress =
        server.send("POST /api/solve", "Accept: application/x-ndjson\r\n", &endless);
    with_progress.read_exact(&mut [0]).unwrap();
    // Whichever of these two comes second finds the queue full.
    let mut both = [0, 1].map(|_| server.send("POST /api/solve", "", &endless));
    both.iter().for_each(|stream| stream.set_nonblocking(true).unwrap());
    while !both.iter_mut().any(|stream| stream.read(&mut [0]).is_ok()) {
        std::thread::yield_now();
    }
    assert_eq!(kind(server.solve(json!({ "cube": "R" }))), (503, "busy".into()));
    drop(with_progress);
    drop(both);
    server.await_status(200);
}

#[test]
fn a_search_ends_at_the_time_limit_and_builds_no_large_table() {
    let server = Server::start(&["--threads", "1", "--max-time", "300ms"]);
    assert_eq!(
        kind(server.solve(json!({ "cube": HARD, "max_length": 16 }))),
        (422, "timeout".into())
    );
    let (status, answer) = server.solve(json!({ "cube": RANDOM, "optimal": true }));
    assert_eq!((status, &answer["optimal"]), (200, &json!(false)));

    // So much time would repay the large tables, and the command would begin by building them.
    let server = Server::start(&["--threads", "1", "--max-time", "1h"]);
    let long = json!({ "cube": "R U F D L B R' U2 F'", "time": "1h" });
    assert_eq!(server.solve(long).1["length"], 9);
    assert!(server.superflip.run(&["tables", "list", "--json"]).stdout.is_empty());
}

#[test]
fn every_released_route_answers() {
    let server = Server::start(&[]);
    for page in ["/", "/main.js", "/last-layer/pll"] {
        assert_eq!(server.ask(&format!("GET {page}"), "", "").0, 200);
    }
    assert!(server.ask("POST /api/scramble", "", "").1["facelets"].is_string());
    let (status, answer) =
        server.ask("POST /api/states", "", r#"{"cube": "(R U) x2", "moves": ["U"]}"#);
    assert!(status == 200 && answer["states"][1].is_string() && answer["note"].is_string());
}

#[test]
fn a_table_gets_built_though_every_request_for_it_is_stopped() {
    let server = Server::start(&["--threads", "1", "--max-time", "150ms"]);
    let has_table = |_| {
        server.solve(json!({ "cube": RANDOM, "optimal": true }));
        server.superflip.run(&["tables", "list", "optimal"]).stdout.contains("optimal")
    };
    assert!((0..400).any(has_table));
}

#[test]
fn a_client_that_never_reads_is_dropped() {
    let server = Server::start(&[]);
    let mut stream = TcpStream::connect(&server.address).unwrap();
    let request =
        format!("GET /js/src/core/core_bg.wasm HTTP/1.1\r\nHost: {}\r\n\r\n", server.address);
    stream.set_write_timeout(Some(std::time::Duration::from_secs(120))).unwrap();
    let error = std::iter::repeat_with(|| stream.write_all(request.as_bytes()))
        .find_map(Result::err)
        .unwrap();
    assert!(
        !matches!(error.kind(), std::io::ErrorKind::WouldBlock | std::io::ErrorKind::TimedOut),
        "{error}"
    );
}

#[test]
fn an_export_replaces_an_earlier_one_but_nothing_else() {
    let (superflip, folder) = (Superflip::new(), tempfile::tempdir().unwrap());
    let export = || superflip.run(&["serve", "--export", folder.path().to_str().unwrap()]).status;
    let page = folder.path().join("index.html");
    std::fs::write(&page, "mine").unwrap();
    assert_eq!((export(), std::fs::read(&page).unwrap()), (2, b"mine".to_vec()));
    std::fs::remove_file(&page).unwrap();
    assert_eq!([export(), export()], [0, 0]);
    assert!(std::fs::read_to_string(&page).unwrap().contains("<body>"));
}
