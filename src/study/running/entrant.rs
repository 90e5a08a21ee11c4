//! A heuristic that is run, as it stands when the study begins.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};

use super::heuristic::Heuristic;
use super::options::BenchOptions;
use super::version::Version;
use crate::study::results::{PlanResult, Variant};
use crate::units::{Count, MEGABYTE, bytes};

pub struct Entrant<'study> {
    pub heuristic: &'study Heuristic,
    pub version: Version,
    pub variant: Variant,
    /// How many of its saved runs did not say which version had made them.
    pub unversioned: AtomicUsize,
    has_told_of_a_change: AtomicBool,
}

impl<'study> Entrant<'study> {
    pub fn new(heuristic: &'study Heuristic, options: &BenchOptions) -> Self {
        let version = heuristic.version();
        let variant = Variant {
            command: heuristic.description.clone(),
            version: version.name(),
            limit: Some(options.run_limit.as_secs_f64()),
            memory_limit: options.run_memory.map(|limit| (bytes(limit) / MEGABYTE).signed()),
            cores: options.run_cores.map(Count::signed),
        };
        Self { heuristic, version, variant, unversioned: 0.into(), has_told_of_a_change: false.into() }
    }

    /// Says once why saved runs are made again, if the heuristic has changed.
    pub fn note_replacing(&self, saved: &PlanResult) {
        let Some(run) = saved.execution.as_ref().filter(|run| !self.variant.has_program_of(&run.variant)) else {
            return;
        };
        if self.has_told_of_a_change.swap(true, SeqCst) {
            return;
        }
        let name = &self.heuristic.name;
        if run.variant.command == self.variant.command {
            log::warn!("{name}: {} has changed since its saved runs, so they are made again", self.version.files());
        } else {
            log::warn!("{name}: its saved runs are those of `{}`, so they are made again", run.variant.command);
        }
    }

    pub fn report_unversioned_runs(&self) {
        let count = self.unversioned.load(SeqCst);
        if count > 0 && !self.version.is_empty() {
            log::warn!(
                "{}: {count} saved runs do not say which version made them; if {} has changed since, give it a new name",
                self.heuristic.name,
                self.version.files()
            );
        }
    }
}
