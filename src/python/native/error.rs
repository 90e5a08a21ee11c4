//! Errors and panics as the package's exceptions.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};

use pyo3::prelude::*;
use toliman::{Error, ErrorKind};

use crate::logs;

pyo3::import_exception!(toliman._errors, InputError);
pyo3::import_exception!(toliman._errors, InvalidPlan);
pyo3::import_exception!(toliman._errors, Refuted);
pyo3::import_exception!(toliman._errors, InternalError);

pub fn exception(error: Error) -> PyErr {
    let message = error.to_string();
    match error.kind() {
        ErrorKind::InvalidPlan => InvalidPlan::new_err((message, error.row())),
        ErrorKind::Refuted => Refuted::new_err((message, error.step().map(str::to_owned))),
        _ => InputError::new_err((message, error.row(), error.unsaved_plan().map(str::to_owned))),
    }
}

/// Runs library code. What it logs is kept for Python, and a panic becomes an ordinary exception.
pub fn guarded<Value>(work: impl FnOnce() -> Result<Value, Error>) -> PyResult<Value> {
    logs::listen();
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| internal_error(&*panic))?.map_err(exception)
}

/// The same while other Python threads run.
pub fn detached<Value: Send>(py: Python<'_>, work: impl FnOnce() -> Result<Value, Error> + Send) -> PyResult<Value> {
    py.detach(|| guarded(work))
}

fn internal_error(panic: &(dyn Any + Send)) -> PyErr {
    let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
    InternalError::new_err(format!("a defect in toliman; please report it: {}", message.unwrap_or("a panic")))
}
