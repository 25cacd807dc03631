//! The `serde` feature: the fields that `ratint compare --format json` prints.

use poly::{Error, Result};
use serde::{Serialize, Serializer};

use super::standings::{Contestant, Measurement, Timing};

#[derive(Serialize)]
struct Line<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    stage: Option<String>,
    name: String,
    #[serde(flatten)]
    cost: Option<&'a Measurement>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<&'a Error>,
}

impl<'a> Line<'a> {
    fn new(stage: Option<String>, name: String, outcome: &'a Result<Measurement>) -> Self {
        Self { stage, name, cost: outcome.as_ref().ok(), error: outcome.as_ref().err() }
    }
}

impl Serialize for Contestant {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        Line::new(None, self.strategy.to_string(), &self.outcome).serialize(serializer)
    }
}

impl Serialize for Timing {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        Line::new(Some(self.stage.to_string()), self.method.clone(), &self.outcome).serialize(serializer)
    }
}
