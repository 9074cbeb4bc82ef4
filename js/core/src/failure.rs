//! Errors, which reach JavaScript as the JSON of the command's `error`.

use serde::Serialize;
use superflip::ErrorKind;
use wasm_bindgen::JsValue;

#[derive(Serialize)]
pub struct Failure {
    kind: String,
    message: String,
    stickers: Vec<usize>,
}

impl Failure {
    pub fn usage(message: String) -> Self {
        Self { kind: ErrorKind::Usage.to_string(), message, stickers: Vec::new() }
    }
}

impl From<superflip::Error> for Failure {
    fn from(error: superflip::Error) -> Self {
        Self {
            kind: error.kind().to_string(),
            message: error.to_string(),
            stickers: error.stickers(),
        }
    }
}

impl From<serde_json::Error> for Failure {
    /// The caller wrote an object, not JSON, so the place in the JSON is left out.
    fn from(error: serde_json::Error) -> Self {
        let message = error.to_string();
        Self::usage(message.rsplit_once(" at line ").map_or(&*message, |parts| parts.0).to_owned())
    }
}

impl From<Failure> for JsValue {
    fn from(failure: Failure) -> Self {
        serde_json::to_string(&failure).expect("plain data has a JSON form").into()
    }
}
