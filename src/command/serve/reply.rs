//! A line of JSON, with its HTTP status.

use crate::ErrorKind;
use axum::http::StatusCode;
use axum::http::header::CONTENT_TYPE;
use axum::response::{IntoResponse, Response};
use serde::Serialize;

use crate::command::output::{Failure, Refusal, Status};

pub struct Reply {
    pub status: StatusCode,
    pub line: String,
}

impl Reply {
    pub fn ok(object: &impl Serialize) -> Self {
        let line = serde_json::to_string(object).expect("plain data has a JSON form") + "\n";
        Self { status: StatusCode::OK, line }
    }

    /// What the command prints for a cube that fails.
    pub fn about(input: &str, error: &Failure) -> Self {
        let is = |kind: ErrorKind| error.kind == kind.to_string();
        let status = match error.status {
            Status::BadInput => StatusCode::BAD_REQUEST,
            _ if is(ErrorKind::NoSolution) || is(ErrorKind::Timeout) => {
                StatusCode::UNPROCESSABLE_ENTITY
            }
            _ if is(ErrorKind::Memory) => StatusCode::SERVICE_UNAVAILABLE,
            _ => StatusCode::INTERNAL_SERVER_ERROR,
        };
        Self { status, ..Self::ok(&Refusal { line: 1, input, error }) }
    }

    /// A request that is not looked into.
    pub fn refusal(status: StatusCode, message: &str) -> Self {
        let kind = match status {
            StatusCode::PAYLOAD_TOO_LARGE => "too-large",
            StatusCode::FORBIDDEN => "forbidden",
            StatusCode::SERVICE_UNAVAILABLE => "busy",
            StatusCode::INTERNAL_SERVER_ERROR => "internal",
            _ => "usage",
        };
        let error = serde_json::json!({ "error": { "kind": kind, "message": message } });
        Self { status, ..Self::ok(&error) }
    }

    pub fn failed() -> Self {
        Self::refusal(StatusCode::INTERNAL_SERVER_ERROR, "the work failed; please report this")
    }
}

impl IntoResponse for Reply {
    fn into_response(self) -> Response {
        (self.status, [(CONTENT_TYPE, "application/json")], self.line).into_response()
    }
}
