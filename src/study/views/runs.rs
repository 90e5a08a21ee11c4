//! Each run or plan on its own: as a JSON object, and as a row of the long table.

use serde_json::{Value, json};

use super::comparison::Comparison;
use super::figures::Compared;
use crate::study::results::{PlanResult, Row, csv_text, guarded};

/// The long table begins with these, which the run has from its instance.
const INSTANCE_COLUMNS: [&str; 5] = ["instance", "family", "checksum", "bound", "best_known"];
/// Fields of its JSON object.
const RUN_COLUMNS: [&str; 25] = [
    "heuristic",
    "seed",
    "status",
    "score",
    "gap",
    "relative_gap",
    "seconds",
    "seconds_to_best",
    "primal_integral",
    "cpu_seconds",
    "peak_memory",
    "ending",
    "attempts",
    "message",
    "command",
    "version",
    "limit",
    "grace",
    "memory_limit",
    "cores",
    "jobs",
    "machine",
    "began",
    "record",
    "file",
];
const FORMAT: &str = "1";

impl Comparison<'_> {
    /// Those that the row has, by heuristic and seed.
    pub fn runs_json(&self, row: &Row, compared: Option<&Compared>) -> Vec<Value> {
        let mut objects = Vec::new();
        for (position, contender) in self.contenders.iter().enumerate() {
            for (turn, column) in contender.columns.iter().enumerate() {
                let Some(plan) = contender.plan(row, column) else { continue };
                let curve = compared.and_then(|compared| compared.figures[position].curves.get(turn));
                let mut object = run_json(plan);
                object["heuristic"] = json!(contender.name);
                object["seed"] = json!(column.seed);
                object["primal_integral"] = json!(curve.map(|curve| curve.primal_integral(self.horizon)));
                objects.push(object);
            }
        }
        objects
    }

    pub fn long_table(&self) -> String {
        let heading = [&INSTANCE_COLUMNS[..], &RUN_COLUMNS, &["format"]].concat();
        let mut records = vec![heading.into_iter().map(str::to_owned).collect()];
        for instance in &self.instances {
            let Compared { row, outcome, family, bound, .. } = instance;
            let of_instance =
                [json!(row.instance), json!(family), json!(row.checksum), json!(bound), json!(outcome.score)];
            for run in self.runs_json(row, Some(instance)) {
                let values = of_instance.iter().chain(RUN_COLUMNS.map(|name| &run[name]));
                records.push(values.map(cell).chain([FORMAT.to_owned()]).collect());
            }
        }
        csv_text(records).expect("text can be written to memory")
    }
}

fn run_json(plan: &PlanResult) -> Value {
    let run = plan.execution.as_ref();
    let variant = run.map(|run| &run.variant);
    let details = run.and_then(|run| run.details.as_ref());
    let unless_empty = |text: Option<&String>| text.filter(|text| !text.is_empty()).cloned();
    json!({
        "status": plan.status.name(),
        "score": plan.score,
        "gap": plan.gap,
        "relative_gap": plan.relative_gap,
        "file": plan.file,
        "seconds": run.and_then(|run| run.seconds),
        "seconds_to_best": details.and_then(|details| details.history.last()).map(|last| last.seconds),
        "cpu_seconds": run.and_then(|run| run.cpu_seconds),
        "peak_memory": run.and_then(|run| run.peak_memory),
        "ending": unless_empty(run.map(|run| &run.ending)),
        "attempts": run.and_then(|run| run.attempts),
        "message": unless_empty(run.map(|run| &run.message)),
        "record": unless_empty(run.map(|run| &run.record)),
        "command": variant.map(|variant| &variant.command),
        "version": unless_empty(variant.map(|variant| &variant.version)),
        "limit": variant.and_then(|variant| variant.limit),
        "memory_limit": variant.and_then(|variant| variant.memory_limit),
        "cores": variant.and_then(|variant| variant.cores),
        "grace": details.map(|details| details.grace),
        "jobs": details.map(|details| details.jobs),
        "machine": details.map(|details| &details.machine),
        "began": details.map(|details| &details.began),
        "history": details.map(|details| &details.history),
    })
}

fn cell(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => guarded(text),
        number => number.to_string(),
    }
}
