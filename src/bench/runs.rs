//! Running the heuristics on one instance, and recording each run as it ends.

use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use super::heuristic::{Heuristic, Trial};
use super::job::Job;
use crate::files::unwritable;
use crate::kept::Played;
use crate::problem::{Error, ErrorKind};
use crate::report::printable;
use crate::study::{Execution, PlanResult, PlanStatus, Row, Subject, run_column};
use crate::supervise::{Ending, Exit};
use crate::units::{MEGABYTE, Real};

/// How much of a run's last words is kept.
const LAST_LINES: usize = 3;
const LAST_CHARACTERS: usize = 300;

impl Job<'_> {
    /// Makes the runs that the row lacks. Their best plan is on the shelf afterwards.
    pub(super) fn run_heuristics(&self, subject: &Subject) {
        let row = self.saved_row(subject);
        let mut pending = Vec::new();
        // The heuristics take turns, so that a machine whose speed drifts treats them alike.
        for seed in 1..=self.options.seeds {
            let unsettled = self.options.heuristics.iter().filter(|heuristic| !self.is_settled(&row, heuristic, seed));
            pending.extend(unsettled.map(|heuristic| (heuristic, seed)));
        }
        let next = AtomicUsize::new(0);
        std::thread::scope(|scope| {
            for _ in 0..self.runs_at_once.min(pending.len()) {
                scope.spawn(|| {
                    while let Some(&(heuristic, seed)) = pending.get(next.fetch_add(1, SeqCst)) {
                        self.run_once(subject, heuristic, seed);
                    }
                });
            }
        });
    }

    /// Whether the row has this run, and would have the same under the present limit.
    fn is_settled(&self, row: &Row, heuristic: &Heuristic, seed: u32) -> bool {
        let Some(plan) = row.plan(&run_column(&heuristic.name, seed)) else { return false };
        let Some(run) = plan.execution.as_ref().filter(|run| run.command == heuristic.description) else {
            return false;
        };
        let limit = self.options.run_limit.as_secs_f64();
        let is_within_limit = run.seconds.is_some_and(|seconds| seconds <= limit);
        match plan.status {
            // A score that was rounded in a spreadsheet, or that no plan on record has, is measured again.
            PlanStatus::Valid => is_within_limit && plan.score.is_some() && plan.score <= row.score(),
            PlanStatus::BeatsBound => false,
            PlanStatus::TimedOut => !self.options.retry && run.seconds.is_some_and(|seconds| seconds >= limit),
            _ => !self.options.retry && is_within_limit,
        }
    }

    fn run_once(&self, subject: &Subject, heuristic: &Heuristic, seed: u32) {
        if self.is_stopped() || self.unusable.lock().contains(&heuristic.name) {
            return;
        }
        let judged = self.try_and_judge(subject, heuristic, seed);
        // The signal that stops a study may have ended the run too, which is not the heuristic's fault.
        if self.is_stopped() {
            return;
        }
        match judged {
            Ok(Judged { result, played }) => {
                if let Some(run) = result.execution.as_ref().filter(|_| played.is_none()) {
                    let status = result.status.name();
                    log::warn!("{}: {}, seed {seed}: {status}: {}", subject.entry.name, heuristic.name, run.message);
                }
                let mut finding = subject.finding();
                finding.plans.push(result);
                self.keep(subject, played.as_ref(), &mut finding);
                self.record(subject, finding);
            }
            Err(error) => {
                if self.unusable.lock().insert(heuristic.name.clone()) {
                    self.note_error(Error::input(format!("{}: {error}; its other runs are left out", heuristic.name)));
                }
            }
        }
    }

    fn try_and_judge(&self, subject: &Subject, heuristic: &Heuristic, seed: u32) -> Result<Judged, Error> {
        let folder = tempfile::tempdir().map_err(|cause| unwritable(&std::env::temp_dir(), &cause))?;
        let trial = Trial {
            instance: &subject.instance,
            file: &subject.entry.path,
            seed,
            plan: &folder.path().join(format!("seed-{seed}.plan")),
            limit: self.options.run_limit,
            cancellation: &self.options.solving.cancellation,
        };
        let mut ending = heuristic.run(&trial, &self.options.runner)?;
        if ending.time > trial.limit {
            ending.exit = Exit::TimedOut;
        }
        let mut result = PlanResult::missing(run_column(&heuristic.name, seed));
        let mut message = String::new();
        let played = judge(subject, &ending, trial.plan);
        match &played {
            Ok(played) => {
                result.status = PlanStatus::Valid;
                result.score = Some(played.score);
            }
            Err(Failure { status, cause }) => {
                result.status = *status;
                message = with_last_words(cause, &ending.last_words);
            }
        }
        let time = if ending.exit == Exit::TimedOut { trial.limit } else { ending.time };
        result.execution = Some(Execution {
            command: heuristic.description.clone(),
            seconds: Some(time.as_secs_f64()),
            peak_memory: ending.peak_memory.map(megabytes),
            message,
        });
        Ok(Judged { result, played: played.ok() })
    }
}

struct Judged {
    result: PlanResult,
    played: Option<Played>,
}

struct Failure {
    status: PlanStatus,
    cause: String,
}

fn judge(subject: &Subject, ending: &Ending, plan: &Path) -> Result<Played, Failure> {
    let failure = |status, cause: &str| Failure { status, cause: cause.to_owned() };
    match &ending.exit {
        Exit::Crashed(cause) => Err(failure(PlanStatus::Crashed, cause)),
        Exit::TimedOut => Err(failure(PlanStatus::TimedOut, "it had not ended at the limit")),
        Exit::Finished if !plan.is_file() => Err(failure(PlanStatus::Missing, "it has written no plan")),
        Exit::Finished => subject.play(plan).map_err(|error| {
            let is_invalid = error.kind() == ErrorKind::InvalidPlan;
            let status = if is_invalid { PlanStatus::Invalid } else { PlanStatus::Unreadable };
            failure(status, &error.in_file("its plan").to_string())
        }),
    }
}

/// On one line.
fn with_last_words(cause: &str, messages: &str) -> String {
    let lines: Vec<&str> = messages.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty()).collect();
    let words: Vec<char> = lines[lines.len().saturating_sub(LAST_LINES)..].join(" / ").chars().collect();
    let words = String::from_iter(&words[words.len().saturating_sub(LAST_CHARACTERS)..]);
    printable(&if words.is_empty() { cause.to_owned() } else { format!("{cause}; last words: {words}") })
}

/// To a tenth.
fn megabytes(bytes: u64) -> f64 {
    (10.0 * crate::units::bytes(bytes).real() / MEGABYTE.real()).round() / 10.0
}
