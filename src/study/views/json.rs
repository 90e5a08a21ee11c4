//! A study as one JSON object. Its fields are part of the released interface.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::comparison::Comparison;
use super::figures::Compared;
use super::study::Study;
use crate::study::results::Row;

pub fn json(study: &Study, comparison: &Comparison) -> String {
    let compared: HashMap<&str, &Compared> =
        comparison.instances.iter().map(|instance| (instance.row.file.as_str(), instance)).collect();
    let row = |row: &Row| row_json(row, comparison, compared.get(row.file.as_str()).copied());
    let mut object = json!(study.provenance);
    object["complete"] = json!(study.is_complete);
    object["rows"] = study.rows.iter().map(row).collect();
    object["heuristics"] = json!(comparison.standings);
    object["families"] = json!(comparison.families);
    object["pairs"] = json!(comparison.pairs);
    format!("{object}\n")
}

fn row_json(row: &Row, comparison: &Comparison, compared: Option<&Compared>) -> Value {
    let outcome = row.outcome.as_ref();
    let run = &row.run;
    let number = |text: &str| text.replace(',', ".").parse::<serde_json::Number>().ok();
    let mut heuristics = Vec::new();
    for (position, contender) in comparison.contenders.iter().enumerate() {
        if let Some(compared) = compared {
            let mut figures = json!(compared.figures[position]);
            figures["name"] = json!(contender.name);
            heuristics.push(figures);
        }
    }
    json!({
        "instance": row.instance,
        "file": row.file,
        "family": compared.map(|compared| &compared.family),
        "checksum": row.checksum,
        "status": row.status(),
        "score": outcome.map(|outcome| outcome.score),
        "bound": outcome.map(|outcome| outcome.bound.value),
        "gap": outcome.map(|outcome| outcome.gap()),
        "relative_gap": outcome.map(|outcome| outcome.relative_gap),
        "relaxation": outcome.map(|outcome| &outcome.bound.relaxation),
        "rests_on_tolerances": row.rests_on_tolerances(),
        "seconds": outcome.map(|outcome| outcome.seconds),
        "certified_bound": row.certified_bound,
        "unchecked_bound": row.unchecked_bound.as_ref().map(|bound| bound.value),
        "error": Some(&row.error).filter(|error| !error.is_empty()),
        "run": {
            "version": run.version, "engine": run.engine, "seed": number(&run.seed), "threads": number(&run.threads),
            "time_limit": number(&run.time_limit), "memory_limit": number(&run.memory_limit),
        },
        "plans": comparison.runs_json(row, compared),
        "heuristics": heuristics,
    })
}
