//! A study. Where a Python function needs a forked process, it asks Python for that.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::time::Duration;

use pyo3::prelude::*;
use toliman::{BenchObserver, BenchOptions, Cancellation, Error, Heuristic, Host, Row, Runner, Style};

use crate::error::detached;
use crate::settings::Settings;
use crate::task::{Reporter, Task};

const POLL: Duration = Duration::from_millis(20);

#[derive(FromPyObject)]
pub struct StudySettings {
    sources: Vec<PathBuf>,
    heuristics: Vec<GivenHeuristic>,
    seeds: u32,
    run_limit: f64,
    grace: f64,
    run_memory: Option<u64>,
    run_cores: Option<usize>,
    repeat_failed: bool,
    known_bounds: Option<PathBuf>,
    plans: Vec<PathBuf>,
    csv: Option<PathBuf>,
    retry: bool,
    compares_settings: bool,
    save_plans: Option<PathBuf>,
    certificates: Option<PathBuf>,
    jobs: usize,
    launcher: Vec<OsString>,
}

#[derive(FromPyObject)]
struct GivenHeuristic {
    name: String,
    /// Its command, or what tells its function from another.
    description: String,
    is_function: bool,
    /// The words that start a run of its function, unless that is forked.
    program: Option<Vec<OsString>>,
}

/// For one run of a function.
#[pyclass(frozen, module = "toliman._native")]
pub struct ForkRequest {
    #[pyo3(get)]
    heuristic: String,
    #[pyo3(get)]
    order: PathBuf,
    #[pyo3(get)]
    arguments: Vec<OsString>,
    answers: Sender<Result<u32, Error>>,
}

#[pymethods]
impl ForkRequest {
    fn answer(&self, child: u32) {
        _ = self.answers.send(Ok(child));
    }

    fn refuse(&self, cause: String) {
        _ = self.answers.send(Err(Error::input(cause)));
    }
}

struct Forker {
    heuristic: String,
    reporter: Reporter,
    cancellation: Cancellation,
}

impl Forker {
    fn fork(&self, order: &Path, arguments: &[OsString]) -> Result<u32, Error> {
        let (answers, answered) = mpsc::channel();
        let heuristic = self.heuristic.clone();
        self.reporter.tell(ForkRequest { heuristic, order: order.to_owned(), arguments: arguments.to_vec(), answers });
        loop {
            match answered.recv_timeout(POLL) {
                Ok(answer) => return answer,
                Err(RecvTimeoutError::Timeout) if !self.cancellation.is_cancelled() => {}
                Err(_) => return Err(Error::input("the run was given up")),
            }
        }
    }
}

impl GivenHeuristic {
    fn heuristic(self, reporter: &Reporter, cancellation: &Cancellation) -> Result<Heuristic, Error> {
        if !self.is_function {
            return Heuristic::command(&self.name, &self.description);
        }
        let forker =
            Forker { heuristic: self.name.clone(), reporter: reporter.clone(), cancellation: cancellation.clone() };
        let host = match self.program {
            Some(words) => Host::Program(words),
            None => Host::Fork(Box::new(move |order, arguments| forker.fork(order, arguments))),
        };
        Heuristic::hosted(&self.name, &self.description, host)
    }
}

struct Logger;

impl BenchObserver for Logger {
    fn on_row(&self, row: &Row, done: usize) {
        log::info!("[{done}] {}: {}", row.instance(), row.status());
    }
}

#[pyfunction]
pub fn bench(settings: Settings, study: StudySettings) -> PyResult<Task> {
    let mut options = BenchOptions::default();
    options.solving = settings.options_for_each(study.jobs)?;
    options.seeds = study.seeds;
    options.run_limit = Duration::try_from_secs_f64(study.run_limit).unwrap_or(Duration::MAX);
    options.grace = Duration::try_from_secs_f64(study.grace).unwrap_or(Duration::MAX);
    options.run_memory = study.run_memory;
    options.run_cores = study.run_cores;
    options.repeat_failed = study.repeat_failed;
    options.known_bounds = study.known_bounds;
    options.plans = study.plans;
    options.csv = study.csv;
    options.retry = study.retry;
    options.compares_settings = study.compares_settings;
    options.save_plans = study.save_plans;
    options.certificates = study.certificates;
    options.jobs = study.jobs;
    options.runner = Runner::Program(study.launcher);
    Task::start(options.solving.cancellation.clone(), move |reporter| {
        for given in study.heuristics {
            options.heuristics.push(given.heuristic(reporter, &options.solving.cancellation)?);
        }
        toliman::bench_observed(&study.sources, &options, &Logger).map(Study)
    })
}

#[pyclass(frozen, module = "toliman._native")]
pub struct Study(toliman::Study);

#[pymethods]
impl Study {
    fn view(&self, py: Python<'_>, name: &str) -> PyResult<String> {
        detached(py, || match name {
            "json" => Ok(self.0.json()),
            "html" => Ok(self.0.html()),
            "profile" => Ok(self.0.profile()),
            "convergence" => Ok(self.0.convergence()),
            "text" => Ok(self.0.render(Style::Text)),
            "markdown" => Ok(self.0.render(Style::Markdown)),
            "latex" => Ok(self.0.render(Style::Latex)),
            _ => Err(Error::input(format!("a study has no view named {name}"))),
        })
    }

    fn errors(&self) -> Vec<String> {
        self.0.errors.iter().map(ToString::to_string).collect()
    }
}
