//! What every request works with.

use std::time::Duration;

use axum::extract::State;

use super::pool::Pool;
use crate::context::Context;

/// How long a client may take over the head of a request, and again over its body.
pub const PATIENCE: Duration = Duration::from_secs(10);

pub struct Server {
    pub context: &'static Context,
    pub pool: &'static Pool,
    pub max_time: Duration,
}

pub type Shared = State<&'static Server>;
