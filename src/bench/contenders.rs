//! The heuristics of a study, whether they are folders of plans or are run, and their columns in the table.

use super::job::Job;
use crate::problem::Error;
use crate::study::{Column, Contender, Row, run_column};

impl Job<'_> {
    /// Those with folders come first.
    pub(super) fn contenders(&self) -> Vec<Contender> {
        let mut contenders = Vec::new();
        for folders in self.folders.chunk_by(|first, second| first.is_with(second)) {
            let column = |folder| Column { name: self.store.name_of(folder), seed: folder.seed() };
            let columns: Vec<Column> = folders.iter().map(column).collect();
            let name = folders[0].group().map_or_else(|| columns[0].name.clone(), str::to_owned);
            contenders.push(Contender { name, columns, command: None });
        }
        for heuristic in &self.options.heuristics {
            let column = |seed| Column { name: run_column(&heuristic.name, seed), seed: Some(seed.into()) };
            contenders.push(Contender {
                name: heuristic.name.clone(),
                columns: (1..=self.options.seeds).map(column).collect(),
                command: Some(heuristic.description.clone()),
            });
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
            let hides_a_folder = contender.command.is_some() && contender.columns.iter().any(is_taken);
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

/// This includes the runs of earlier calls, which were reported then.
pub(super) fn report_failed_runs(contenders: &[Contender], rows: &[Row]) {
    for contender in contenders.iter().filter(|contender| contender.command.is_some()) {
        let runs =
            || rows.iter().flat_map(|row| contender.columns.iter().filter_map(|column| contender.plan(row, column)));
        let failed = runs().filter(|run| run.score.is_none()).count();
        if failed > 0 {
            log::warn!(
                "{}: {failed} of {} runs have failed, and count as the empty plan",
                contender.name,
                runs().count()
            );
        }
    }
}
