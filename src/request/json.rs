//! A request for a solution as a JSON object, which is how the server and JavaScript get it.

use std::time::Duration;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::{SolveRequest, units};
use crate::error::{Error, Result};
use crate::notation::Reading;
use crate::solve::Options;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SolveJson {
    pub cube: String,
    #[serde(alias = "maxLength")]
    max_length: Option<usize>,
    /// A number of seconds, or text with a unit.
    time: Option<Box<RawValue>>,
    to: Option<String>,
    optimal: Option<bool>,
    metric: Option<String>,
    faces: Option<String>,
}

fn time(value: &RawValue) -> Result<Duration> {
    match (value.get().parse(), serde_json::from_str::<String>(value.get())) {
        (Ok(seconds), _) => units::seconds(seconds),
        (_, Ok(text)) => units::time(&text),
        _ => Err(Error::usage("a time is a number of seconds, or text such as \"50ms\"")),
    }
}

impl SolveJson {
    /// The options, but for their target. This reads no cube, so it is always quick.
    pub fn options(&self) -> Result<Options> {
        let time = self.time.as_deref().map(time).transpose().map_err(|error| error.at("time"))?;
        let metric = self.metric.as_deref().map(str::parse).transpose()?.unwrap_or_default();
        let (optimal, max_length) = (self.optimal == Some(true), self.max_length);
        SolveRequest { optimal, metric, max_length, time, ..SolveRequest::default() }.options()
    }

    /// Reads the cube, and puts any target into the `options`.
    pub fn read(&self, options: &mut Options) -> Result<Reading> {
        let faces = self.faces.as_deref().map(str::parse).transpose()?;
        let reading = Reading::new(&self.cube, faces)?;
        if let Some(target) = &self.to {
            options.target = Reading::new(target, faces).map_err(|error| error.at("to"))?.cube;
        }
        Ok(reading)
    }
}
