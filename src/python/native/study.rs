//! A study. For a Python function, it hands each trial to Python and waits for the answer.

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::time::Duration;

use pyo3::prelude::*;
use toliman::{BenchObserver, BenchOptions, Cancellation, Ending, Error, Exit, Heuristic, Row, Runner, Style};

use crate::error::{InputError, detached};
use crate::instance::Instance;
use crate::settings::Settings;
use crate::task::{Reporter, Task};

const POLL: Duration = Duration::from_millis(20);

#[derive(FromPyObject)]
pub struct StudySettings {
    sources: Vec<PathBuf>,
    heuristics: Vec<GivenHeuristic>,
    seeds: u32,
    run_limit: f64,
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
}

/// One run of a Python function.
#[pyclass(frozen, module = "toliman._native")]
pub struct Trial {
    #[pyo3(get)]
    heuristic: String,
    #[pyo3(get)]
    seed: u32,
    #[pyo3(get)]
    limit: f64,
    #[pyo3(get)]
    plan: PathBuf,
    instance: toliman::Instance,
    cancellation: Cancellation,
    answers: Sender<Result<Ending, Error>>,
}

#[pymethods]
impl Trial {
    fn instance(&self) -> Instance {
        Instance(self.instance.clone())
    }

    fn is_cancelled(&self) -> bool {
        self.cancellation.is_cancelled()
    }

    /// `crash` is its cause, if it has crashed. A run that took longer than the limit has timed out.
    fn answer(&self, seconds: f64, peak_memory: u64, crash: Option<String>, last_words: String) {
        let time = Duration::try_from_secs_f64(seconds).unwrap_or_default();
        let mut ending = Ending::new(crash.map_or(Exit::Finished, Exit::Crashed), time);
        ending.peak_memory = Some(peak_memory);
        ending.last_words = last_words;
        _ = self.answers.send(Ok(ending));
    }

    /// Says why the run could not be made.
    fn refuse(&self, cause: String) {
        _ = self.answers.send(Err(Error::input(cause)));
    }
}

fn ask_python(heuristic: &str, trial: &toliman::Trial<'_>, reporter: &Reporter) -> Result<Ending, Error> {
    let (answers, answered) = mpsc::channel();
    reporter.tell(Trial {
        heuristic: heuristic.to_owned(),
        seed: trial.seed,
        limit: trial.limit.as_secs_f64(),
        plan: trial.plan.to_owned(),
        instance: trial.instance.clone(),
        cancellation: trial.cancellation.clone(),
        answers,
    });
    loop {
        match answered.recv_timeout(POLL) {
            Ok(answer) => return answer,
            Err(RecvTimeoutError::Timeout) if !trial.cancellation.is_cancelled() => {}
            Err(_) => return Err(Error::input("the run was given up")),
        }
    }
}

impl GivenHeuristic {
    fn heuristic(self, reporter: &Reporter) -> Result<Heuristic, Error> {
        if !self.is_function {
            return Heuristic::command(&self.name, &self.description);
        }
        let name = self.name.clone();
        let reporter = reporter.clone();
        Heuristic::custom(&self.name, &self.description, move |trial| ask_python(&name, trial, &reporter))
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
            options.heuristics.push(given.heuristic(reporter)?);
        }
        toliman::bench_observed(&study.sources, &options, &Logger).map(Study)
    })
}

#[pyclass(frozen, module = "toliman._native")]
pub struct Study(toliman::Study);

#[pymethods]
impl Study {
    fn json(&self, py: Python<'_>) -> PyResult<String> {
        detached(py, || Ok(self.0.json()))
    }

    fn html(&self, py: Python<'_>) -> PyResult<String> {
        detached(py, || Ok(self.0.html()))
    }

    fn profile(&self, py: Python<'_>) -> PyResult<String> {
        detached(py, || Ok(self.0.profile()))
    }

    fn render(&self, py: Python<'_>, format: &str) -> PyResult<String> {
        let style = match format {
            "text" => Style::Text,
            "markdown" => Style::Markdown,
            "latex" => Style::Latex,
            _ => {
                return Err(InputError::new_err(format!(
                    "there is no format {format}; choose text, markdown or latex"
                )));
            }
        };
        detached(py, || Ok(self.0.render(style)))
    }

    fn errors(&self) -> Vec<String> {
        self.0.errors.iter().map(ToString::to_string).collect()
    }
}
