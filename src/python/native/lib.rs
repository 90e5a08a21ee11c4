//! `toliman._native`: the public Rust API as plain Python values. The package in `../toliman` gives it its shape.
//!
//! Nothing here calls into Python from another thread. Long work runs as a [`task::Task`], which Python polls.

#![forbid(unsafe_code)]

mod certificate;
mod error;
mod instance;
mod job;
mod logs;
mod plan;
mod population;
mod questions;
mod settings;
mod solving;
mod study;
mod task;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    use std::ffi::OsString;
    use std::path::PathBuf;

    use pyo3::prelude::*;

    #[pymodule_export]
    use super::certificate::Certificate;
    use super::error::detached;
    #[pymodule_export]
    use super::instance::Instance;
    #[pymodule_export]
    use super::job::{merge, solve_part, split};
    #[pymodule_export]
    use super::logs::{reset_log, take_log};
    #[pymodule_export]
    use super::plan::Plan;
    #[pymodule_export]
    use super::population::score_many;
    #[pymodule_export]
    use super::questions::{explain, meets, solve};
    #[pymodule_export]
    use super::solving::{bound, certify, decode, export, mip_start, verify};
    #[pymodule_export]
    use super::study::{ForkRequest, Study, bench};
    #[pymodule_export]
    use super::task::Task;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    /// Runs the `toliman` command, and ends the process.
    #[pyfunction]
    fn run_command_line(py: Python<'_>, launcher: Vec<OsString>, arguments: Vec<OsString>) {
        py.detach(|| toliman::run_hosted_command_line(launcher, arguments))
    }

    #[pyfunction]
    fn write_file(py: Python<'_>, path: PathBuf, text: &str) -> PyResult<()> {
        detached(py, || toliman::write_file(path, text))
    }
}
