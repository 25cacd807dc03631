//! Named values, which are gathered without the GIL, and then become a dictionary.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyDict;

type Field = Box<dyn FnOnce(Python) -> PyResult<Py<PyAny>> + Send>;

#[derive(Default)]
pub struct Record(Vec<(&'static str, Field)>);

impl Record {
    pub fn with(
        mut self,
        name: &'static str,
        value: impl for<'py> IntoPyObject<'py> + Send + 'static,
    ) -> Self {
        self.0.push((name, Box::new(|py| value.into_py_any(py))));
        self
    }
}

impl<'py> IntoPyObject<'py> for Record {
    type Target = PyDict;
    type Output = Bound<'py, PyDict>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        let fields = PyDict::new(py);
        self.0.into_iter().try_for_each(|(name, value)| fields.set_item(name, value(py)?))?;
        Ok(fields)
    }
}

macro_rules! record {
    ($($name:ident: $value:expr),* $(,)?) => {
        Record::default()$(.with(stringify!($name), $value))*
    };
}
pub(crate) use record;
