//! Running the heuristics on one instance, and recording each run as it ends.

use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::SystemTime;

use super::agenda::Pending;
use super::judge::{Judge, Verdict};
use super::trial::{Setting, Trial};
use super::work::Work;
use crate::problem::format::short_digest;
use crate::problem::{Error, Played};
use crate::report::VERSION;
use crate::study::results::{Details, Execution, PlanResult, Subject, ending_name, run_column};
use crate::system::files::unwritable;
use crate::system::lock::Lock;
use crate::system::supervise::{Account, Limits};
use crate::units::{MEGABYTE, Real, seconds};

/// A run that has been made.
struct Made {
    result: PlanResult,
    best: Option<Played>,
    log: String,
}

impl Work<'_> {
    /// Makes the runs that are not saved yet, and returns all. Their best plan is on the shelf afterwards.
    pub(super) fn run_heuristics(&self, subject: &Subject) -> Vec<PlanResult> {
        let agenda = self.agenda(subject);
        let results = Lock::new(agenda.saved);
        let next = AtomicUsize::new(0);
        std::thread::scope(|scope| {
            for _ in 0..self.runs_at_once.min(agenda.pending.len()) {
                scope.spawn(|| {
                    while let Some(pending) = agenda.pending.get(next.fetch_add(1, SeqCst)) {
                        let result = self.run_once(subject, pending);
                        results.lock().extend(result);
                    }
                });
            }
        });
        std::mem::take(&mut results.lock())
    }

    fn run_once(&self, subject: &Subject, pending: &Pending) -> Option<PlanResult> {
        let name = &pending.entrant.heuristic.name;
        if self.is_stopped() || self.unusable.lock().contains(name) {
            return None;
        }
        let cores = self.free_cores.lock().pop();
        let made = self.make(subject, pending, cores.clone().unwrap_or_default());
        self.free_cores.lock().extend(cores);
        // The signal that stops a study may have ended the run too, which is not the heuristic's fault.
        if self.is_stopped() {
            return None;
        }
        match made {
            Ok(made) => Some(self.save_run(subject, pending, made)),
            Err(error) => {
                if self.unusable.lock().insert(name.clone()) {
                    self.note_error(Error::input(format!("{name}: {error}; its other runs are left out")));
                }
                None
            }
        }
    }

    fn make(&self, subject: &Subject, pending: &Pending, cores: Vec<usize>) -> Result<Made, Error> {
        let Pending { entrant, seed, .. } = *pending;
        let options = self.options;
        let new_folder = || tempfile::tempdir().map_err(|cause| unwritable(&std::env::temp_dir(), &cause));
        let runs_folder = new_folder()?;
        let own_folder = new_folder()?;
        let trial = Trial {
            instance: &subject.instance,
            file: &subject.entry.path,
            seed,
            plan: &runs_folder.path().join(format!("seed-{seed}.plan")),
            limit: options.run_limit,
            cancellation: &options.solving.cancellation,
        };
        let setting = Setting {
            runner: &options.runner,
            limits: Limits { time: options.run_limit, grace: options.grace, memory: options.run_memory, cores },
            rules: subject.rules,
            spool: own_folder.path().join("plans"),
        };
        let began = SystemTime::now();
        let account = entrant.heuristic.run(&trial, &setting)?;
        if let Some(file) = entrant.version.changed_code() {
            return Err(Error::input(format!("{} has changed during the study", file.display())));
        }
        let judge = Judge {
            subject,
            account: &account,
            limit: trial.limit,
            is_hopeless: self.saved_row(subject).bound() == Some(subject.finding().empty_score),
            has_withheld_plans: entrant.heuristic.has_withheld_plans(&account),
        };
        let verdict = judge.verdict(&setting.spool).map_err(|cause| Error::input(cause.to_string()))?;
        let result = PlanResult {
            status: verdict.status,
            score: verdict.best.as_ref().map(|best| best.score),
            execution: Some(self.execution(subject, pending, &account, &verdict, began)),
            ..PlanResult::missing(run_column(&entrant.heuristic.name, seed))
        };
        Ok(Made { result, best: verdict.best, log: account.ending.last_words })
    }

    fn execution(
        &self,
        subject: &Subject,
        pending: &Pending,
        Account { ending, .. }: &Account,
        verdict: &Verdict,
        began: SystemTime,
    ) -> Execution {
        let plan_text = verdict.best.as_ref().map(|best| best.plan.to_text(&subject.instance, subject.rules));
        Execution {
            variant: pending.entrant.variant.clone(),
            ending: ending_name(&ending.exit).to_owned(),
            seconds: Some(seconds(ending.time.min(self.options.run_limit))),
            cpu_seconds: ending.cpu_time.map(seconds),
            peak_memory: ending.peak_memory.map(megabytes),
            message: verdict.message.clone(),
            attempts: Some(pending.attempt),
            record: String::new(),
            details: Some(Details {
                began: humantime::format_rfc3339_millis(began).to_string(),
                grace: seconds(self.options.grace),
                jobs: self.options.jobs,
                machine: self.machine.clone(),
                toliman_version: VERSION.to_owned(),
                plan_checksum: plan_text.map(|text| short_digest(text.as_bytes())),
                history: verdict.history.clone(),
            }),
        }
    }

    /// The record is written before the table has the run.
    fn save_run(&self, subject: &Subject, pending: &Pending, Made { mut result, best, log }: Made) -> PlanResult {
        if let Some(run) = result.execution.as_ref().filter(|run| !run.message.is_empty()) {
            let name = &pending.entrant.heuristic.name;
            let status = result.status.name();
            log::warn!("{}: {name}, seed {}: {status}: {}", subject.entry.name, pending.seed, run.message);
        }
        let mut finding = subject.finding();
        if let Err(error) = self.records.write(subject, &mut result, best.as_ref(), &log) {
            self.report(&mut finding, &error);
        }
        self.keep(subject, best.as_ref(), &mut finding);
        self.enter_run(subject, &result, finding);
        result
    }
}

/// To a tenth.
fn megabytes(bytes: u64) -> f64 {
    (10.0 * crate::units::bytes(bytes).real() / MEGABYTE.real()).round() / 10.0
}
