//! Errors, as the page gets them.

use std::panic;

use integrator::{Error, ErrorKind};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

pub type Result<T> = std::result::Result<T, Failure>;

/// What a job throws.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Failure {
    kind: &'static str,
    message: String,
    /// The field of the form that is at fault.
    field: Option<&'static str>,
    /// The place in the integrand, in characters from 1.
    column: Option<usize>,
    /// Whether the module was left in the middle of its work, and must not be used again.
    is_fatal: bool,
}

impl Failure {
    pub fn in_field(field: &'static str) -> impl Fn(Error) -> Self {
        move |error| Self { field: Some(field), column: None, ..error.into() }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let (kind, column) = (error.kind().name(), error.column());
        let field = column.map(|_| "integrand");
        Self { kind, message: error.to_string(), field, column, is_fatal: false }
    }
}

impl From<tsify::Error> for Failure {
    fn from(error: tsify::Error) -> Self {
        Error::new(ErrorKind::InvalidArgument, error.to_string()).into()
    }
}

impl From<Failure> for JsValue {
    fn from(failure: Failure) -> Self {
        failure.into_ts().map_or(Self::NULL, Self::from)
    }
}

/// WebAssembly cannot unwind, so a limit that is passed deep in the work is a panic, with its error as the payload.
#[wasm_bindgen(start)]
fn throw_panics() {
    panic::set_hook(Box::new(|panic| {
        let internal = || Error::new(ErrorKind::Unsupported, format!("an internal error in ratint: {panic}"));
        let error = panic.payload().downcast_ref().cloned().unwrap_or_else(internal);
        wasm_bindgen::throw_val(Failure { is_fatal: true, ..error.into() }.into())
    }));
}
