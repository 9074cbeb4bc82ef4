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
    time: Option<Box<RawValue>>,
    to: Option<String>,
    optimal: Option<bool>,
    metric: Option<String>,
    faces: Option<String>,
    #[cfg(feature = "machines")]
    cost: Option<String>,
    #[cfg(feature = "machines")]
    moves: Option<String>,
    /// `cubotino`, or the text of a description. It is never a path.
    #[cfg(feature = "machines")]
    robot: Option<String>,
}

/// A time that is given as a number of seconds, or as text with a unit.
pub fn json_time(value: Option<&RawValue>) -> Result<Option<Duration>> {
    value.map(time).transpose().map_err(|error| error.at("time"))
}

fn time(value: &RawValue) -> Result<Duration> {
    match (value.get().parse(), serde_json::from_str::<String>(value.get())) {
        (Ok(seconds), _) => units::seconds(seconds),
        (_, Ok(text)) => units::time(&text),
        _ => Err(Error::usage("a time is a number of seconds, or text such as \"50ms\"")),
    }
}

impl SolveJson {
    /// The options, but for their target and their machine. This reads neither, so it is always quick.
    pub fn options(&self) -> Result<Options> {
        self.request()?.options()
    }

    fn request(&self) -> Result<SolveRequest> {
        let time = json_time(self.time.as_deref())?;
        let metric = self.metric.as_deref().map(str::parse).transpose()?.unwrap_or_default();
        let (optimal, max_length) = (self.optimal == Some(true), self.max_length);
        Ok(SolveRequest { optimal, metric, max_length, time, ..SolveRequest::default() })
    }

    /// Reads the cube, and puts any target and any machine into the `options`.
    pub fn read(&self, options: &mut Options) -> Result<Reading> {
        #[cfg(feature = "machines")]
        {
            let robot = self
                .robot
                .as_deref()
                .map(str::parse)
                .transpose()
                .map_err(|error: Error| error.at("robot"))?;
            let (cost, moves) =
                (self.cost.as_deref().map(str::parse).transpose()?, self.moves.clone());
            let machine = super::MachineRequest { cost, moves, robot };
            options.machine = SolveRequest { machine, ..self.request()? }.options()?.machine;
        }
        let faces = self.faces.as_deref().map(str::parse).transpose()?;
        let reading = Reading::new(&self.cube, faces)?;
        if let Some(target) = &self.to {
            options.target = Reading::new(target, faces).map_err(|error| error.at("to"))?.cube;
        }
        Ok(reading)
    }
}
