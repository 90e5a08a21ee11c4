//! The rows and the summary of `toliman bench`.

use serde::{Deserialize, Serialize};

use super::text::{or_dash, percent, table};

/// One instance's result. The fields, in this order, are the columns of the CSV file.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct BenchRow {
    pub instance: String,
    pub status: String,
    pub score: Option<i64>,
    pub bound: Option<i64>,
    pub gap: Option<i64>,
    pub seconds: Option<f64>,
    pub relative_gap: Option<f64>,
    pub plan_status: String,
    pub plan_score: Option<i64>,
    pub plan_gap: Option<i64>,
    pub plan_relative_gap: Option<f64>,
    pub rules: String,
    pub transport: String,
    pub checksum: String,
    pub error: String,
}

impl BenchRow {
    pub fn exit_code(&self) -> i32 {
        match (self.status.as_str(), self.plan_status.as_str()) {
            ("error", _) | (_, "unreadable") => 2,
            (_, "invalid") => 1,
            _ => 0,
        }
    }
}

pub fn bench_table(rows: &[BenchRow], shows_plans: bool) -> String {
    let heading = [
        "instance",
        "status",
        "score",
        "bound",
        "gap",
        "relative gap",
        "seconds",
        "your score",
        "your gap",
        "relative gap",
    ];
    let cells = |row: &BenchRow| {
        vec![
            row.instance.clone(),
            row.status.clone(),
            or_dash(row.score),
            or_dash(row.bound),
            or_dash(row.gap),
            or_dash(row.relative_gap.map(percent)),
            or_dash(row.seconds.map(|seconds| format!("{seconds:.2}"))),
            row.plan_score.map_or_else(|| row.plan_status.clone(), |score| score.to_string()),
            or_dash(row.plan_gap),
            or_dash(row.plan_relative_gap.map(percent)),
        ]
    };
    table(&heading[..if shows_plans { 10 } else { 7 }], 2, rows.iter().map(cells))
}

pub fn bench_summary(rows: &[BenchRow]) -> String {
    let count = |matches: &dyn Fn(&BenchRow) -> bool| rows.iter().filter(|row| matches(row)).count();
    let mean = |gap: &dyn Fn(&BenchRow) -> Option<f64>| {
        let gaps: Vec<f64> = rows.iter().filter_map(gap).collect();
        or_dash((!gaps.is_empty()).then(|| percent(gaps.iter().sum::<f64>() / gaps.len() as f64)))
    };
    let [optimal, feasible, failed] = ["optimal", "feasible", "error"].map(|status| count(&|row| row.status == status));
    let seconds = rows.iter().filter_map(|row| row.seconds).fold(0.0, |sum, seconds| sum + seconds);
    let (total, gap) = (rows.len(), mean(&|row| row.relative_gap));
    let mut summary = format!(
        "{total} instances: {optimal} optimal, {feasible} feasible, {failed} failed; mean relative gap {gap}; {seconds:.2} s\n"
    );
    if let compared @ 1.. = count(&|row| !row.plan_status.is_empty()) {
        let (valid, best, gap) = (
            count(&|row| row.plan_score.is_some()),
            count(&|row| row.plan_gap == Some(0)),
            mean(&|row| row.plan_relative_gap),
        );
        summary +=
            &format!("your plans: {valid} of {compared} valid, {best} proved optimal; mean relative gap {gap}\n");
    }
    summary
}
