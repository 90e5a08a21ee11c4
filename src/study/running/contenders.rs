//! The heuristics of a study, whether they are folders of plans or are run, and their columns in the table.

use super::entrant::Entrant;
use super::options::BenchOptions;
use super::work::Work;
use crate::problem::Error;
use crate::study::results::{Column, Contender, PlanFolder, PlanResult, Row, Spelling, run_column};

impl Work<'_> {
    /// Those with folders come first.
    pub(super) fn contenders(&self) -> Vec<Contender> {
        let mut contenders = Vec::new();
        for folders in self.folders.chunk_by(|first, second| first.is_with(second)) {
            let column = |folder| Column { name: self.store.name_of(folder), seed: folder.seed() };
            let columns: Vec<Column> = folders.iter().map(column).collect();
            let name = folders[0].group().map_or_else(|| columns[0].name.clone(), str::to_owned);
            contenders.push(Contender { name, columns, variant: None });
        }
        for Entrant { heuristic, variant, .. } in self.entrants {
            let column = |seed| Column { name: run_column(&heuristic.name, seed), seed: Some(seed.into()) };
            contenders.push(Contender {
                name: heuristic.name.clone(),
                columns: (1..=self.options.seeds).map(column).collect(),
                variant: Some(variant.clone()),
            });
        }
        contenders
    }

    /// For a study that is given none: those that its rows have. Their runs get the details from the records.
    pub(super) fn saved_contenders(&self, rows: &mut [Row]) -> Vec<Contender> {
        for plan in rows.iter_mut().flat_map(|row| &mut row.plans) {
            self.records.complete(plan);
        }
        let contenders = Contender::saved_in(rows);
        if contenders.iter().any(|contender| contender.variant.is_none()) {
            log::info!("the plans in folders are shown as they were last scored; --plans scores them anew");
        }
        contenders
    }

    /// Says what is doubtful before any time is spent.
    pub(super) fn check_contenders(&self) -> Result<(), Error> {
        let contenders = self.contenders();
        for (position, contender) in contenders.iter().enumerate() {
            let is_taken = |column: &Column| {
                self.store.has_folder_named(&column.name)
                    || self.folders.iter().any(|folder| folder.name == column.name)
            };
            let hides_a_folder = contender.variant.is_some() && contender.columns.iter().any(is_taken);
            if hides_a_folder || contenders[..position].iter().any(|other| other.name == contender.name) {
                return Err(Error::input(format!("two heuristics are named {}; rename one", contender.name)));
            }
        }
        for folder in self.folders {
            let path = folder.path.display();
            if !folder.has_plans() {
                let cause = "it holds no plan for any of these instances; name each NAME.plan, .out, .sol or .txt";
                self.note_error(Error::input(cause).in_file(&path));
            }
            if self.store.takes_old_columns(folder) {
                log::warn!("the table does not say where the plans of {} were; {path} takes its columns", folder.name);
            }
        }
        Ok(())
    }
}

pub(super) fn spellings(folders: &[PlanFolder], options: &BenchOptions) -> Vec<Spelling> {
    let of_folders = folders.iter().map(|folder| (&folder.name, &folder.place));
    let of_runs = options.heuristics.iter().map(|heuristic| (&heuristic.name, &heuristic.description));
    of_folders.chain(of_runs).map(|(name, origin)| Spelling { name: name.clone(), origin: origin.clone() }).collect()
}

/// This includes the runs of earlier calls, which were reported then.
pub(super) fn report_on_runs(contenders: &[Contender], rows: &[Row]) {
    for contender in contenders.iter().filter(|contender| contender.variant.is_some()) {
        let name = &contender.name;
        let runs: Vec<&PlanResult> = rows.iter().flat_map(|row| contender.plans(row)).collect();
        if let failed @ 1.. = runs.iter().filter(|run| run.score.is_none()).count() {
            log::warn!("{name}: {failed} of {} runs have failed, and count as the empty plan", runs.len());
        }
        let wanted = contender.columns.len() * rows.iter().filter(|row| row.score().is_some()).count();
        if let lacking @ 1.. = wanted.saturating_sub(runs.len()) {
            log::warn!("{name}: {lacking} of {wanted} runs have not been made, and count as the empty plan");
        }
        if ignores_its_seed(contender, rows) {
            log::warn!("{name}: all seeds give the same plan on every instance; does it use its seed?");
        }
    }
}

fn ignores_its_seed(contender: &Contender, rows: &[Row]) -> bool {
    let mut has_compared = false;
    for row in rows {
        let details = contender.plans(row).filter_map(|plan| plan.execution.as_ref()?.details.as_ref());
        let checksums: Vec<&String> = details.filter_map(|details| details.plan_checksum.as_ref()).collect();
        if checksums.iter().any(|&checksum| checksum != checksums[0]) {
            return false;
        }
        has_compared |= checksums.len() > 1;
    }
    has_compared
}
