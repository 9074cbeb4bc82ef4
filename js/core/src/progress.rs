//! Reports of progress to a function of JavaScript.

use std::cell::{Cell, RefCell};
use std::time::Duration;

use js_sys::Function;
use serde::Serialize;
use superflip::request::ProgressAnswer;
use superflip::{Control, Event};
use wasm_bindgen::JsValue;
use web_time::Instant;

const PAUSE: Duration = Duration::from_millis(100);

// A watcher must be `Sync`, which a function of JavaScript is not, so the one thread holds it.
thread_local! {
    static WATCH: RefCell<Option<Function>> = const { RefCell::new(None) };
    static NEXT: Cell<Option<Instant>> = const { Cell::new(None) };
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum News<'a> {
    Solution(String),
    Note(&'a str),
}

pub fn control(watch: Option<Function>) -> Control {
    let control = if watch.is_some() { Control::new().watch(report) } else { Control::new() };
    WATCH.set(watch);
    NEXT.set(None);
    control
}

fn report(event: &Event<'_>) {
    match (*event, ProgressAnswer::of(event)) {
        (Event::Improved(moves), _) => send(&News::Solution(moves.to_string())),
        (Event::Note(text), _) => send(&News::Note(text)),
        (_, Some(progress)) if NEXT.get() <= Some(Instant::now()) => {
            NEXT.set(Some(Instant::now() + PAUSE));
            send(&progress);
        }
        _ => {}
    }
}

fn send(report: &impl Serialize) {
    let json = serde_json::to_string(report).expect("plain data has a JSON form");
    WATCH
        .with_borrow(|watch| watch.as_ref().map(|watch| watch.call1(&JsValue::NULL, &json.into())));
}
