//! A study as one JSON object. Its fields are part of the released interface.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::Study;
use super::comparison::{Compared, Comparison};
use crate::study::contender::{Column, Contender};
use crate::study::row::Row;

pub fn json(study: &Study, comparison: &Comparison) -> String {
    let compared: HashMap<&str, &Compared> =
        comparison.instances.iter().map(|instance| (instance.row.file.as_str(), instance)).collect();
    let row = |row: &Row| row_json(row, comparison.contenders, compared.get(row.file.as_str()).copied());
    let mut object = json!(study.provenance);
    object["complete"] = json!(study.is_complete);
    object["rows"] = study.rows.iter().map(row).collect();
    object["heuristics"] = json!(comparison.standings);
    object["families"] = json!(comparison.families);
    format!("{object}\n")
}

fn row_json(row: &Row, contenders: &[Contender], compared: Option<&Compared>) -> Value {
    let outcome = row.outcome.as_ref();
    let run = &row.run;
    let number = |text: &str| text.replace(',', ".").parse::<serde_json::Number>().ok();
    let mut plans = Vec::new();
    let mut heuristics = Vec::new();
    for (position, contender) in contenders.iter().enumerate() {
        plans.extend(contender.columns.iter().filter_map(|column| plan_json(row, contender, column)));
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
        "error": Some(&row.error).filter(|error| !error.is_empty()),
        "run": {
            "version": run.version, "engine": run.engine, "seed": number(&run.seed), "threads": number(&run.threads),
            "time_limit": number(&run.time_limit), "memory_limit": number(&run.memory_limit),
        },
        "plans": plans,
        "heuristics": heuristics,
    })
}

fn plan_json(row: &Row, contender: &Contender, column: &Column) -> Option<Value> {
    let plan = contender.plan(row, column)?;
    let run = plan.execution.as_ref();
    Some(json!({
        "heuristic": contender.name,
        "seed": column.seed,
        "status": plan.status.name(),
        "score": plan.score,
        "gap": plan.gap,
        "relative_gap": plan.relative_gap,
        "file": plan.file,
        "seconds": run.and_then(|run| run.seconds),
        "peak_memory": run.and_then(|run| run.peak_memory),
        "message": run.map(|run| &run.message).filter(|message| !message.is_empty()),
    }))
}
