//! The `serde` feature. An expression is a string in the text grammar.

use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::steps::{Equation, Step};
use crate::{Error, Expr};

impl Serialize for Expr {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl Serialize for Equation {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map([("left", &self.left), ("right", &self.right)])
    }
}

impl Serialize for Step {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(2))?;
        map.serialize_entry("title", &self.title)?;
        map.serialize_entry("equations", &self.equations)?;
        map.end()
    }
}

impl Serialize for Error {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(2 + usize::from(self.column().is_some())))?;
        map.serialize_entry("kind", self.kind().name())?;
        map.serialize_entry("message", &self.to_string())?;
        if let Some(column) = self.column() {
            map.serialize_entry("column", &column)?;
        }
        map.end()
    }
}
