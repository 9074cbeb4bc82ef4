//! Keeping other sites out. A page elsewhere can send requests here, but its `Origin` gives it away;
//! or it can point its own name at this address, but then its `Host` does.

use std::net::IpAddr;

use axum::extract::{Request, State};
use axum::http::header::{HOST, ORIGIN};
use axum::http::uri::Authority;
use axum::http::{HeaderMap, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

use super::reply::Reply;

/// The names by which the server may be called.
pub struct Hosts {
    listening: IpAddr,
    names: Vec<String>,
}

impl Hosts {
    pub fn new(listening: IpAddr, more: &[String]) -> Self {
        Self { listening, names: [more, &["localhost".to_owned()]].concat() }
    }

    fn has(&self, host: &str) -> bool {
        let Some(authority) = host.parse::<Authority>().ok().filter(|_| !host.contains('@')) else {
            return false;
        };
        let is_own = |ip: IpAddr| {
            ip.is_loopback() || ip == self.listening || self.listening.is_unspecified()
        };
        authority.host().trim_matches(['[', ']']).parse().is_ok_and(is_own)
            || self.names.iter().any(|name| name.eq_ignore_ascii_case(authority.host()))
    }

    fn objection(&self, headers: &HeaderMap) -> Option<&'static str> {
        let host = headers.get(HOST).and_then(|host| host.to_str().ok()).unwrap_or_default();
        let is_same = |origin: &str| matches!(origin.split_once("://"), Some(("http" | "https", rest)) if rest.eq_ignore_ascii_case(host));
        if !self.has(host) {
            Some("this Host is not the server's; --allow-host adds a name")
        } else if !headers.get_all(ORIGIN).iter().all(|origin| origin.to_str().is_ok_and(is_same)) {
            Some("requests from the pages of other sites are refused")
        } else {
            None
        }
    }
}

pub async fn check(State(hosts): State<&'static Hosts>, request: Request, next: Next) -> Response {
    match hosts.objection(request.headers()) {
        Some(reason) => Reply::refusal(StatusCode::FORBIDDEN, reason).into_response(),
        None => next.run(request).await,
    }
}
