//! What a certificate shows, as text and as JSON.

use serde::Serialize;

use super::json::row;
use crate::{Certificate, Error, Verdict};

#[derive(Serialize)]
struct Valid<'certificate> {
    valid: bool,
    score: i64,
    bound: i64,
    gap: i64,
    optimal: bool,
    evidence: &'static str,
    relaxation: &'static str,
    rules: &'static str,
    transport: &'static str,
    checksum: &'certificate str,
}

pub fn verdict_json(certificate: &Certificate, verdict: Verdict) -> String {
    let Verdict { score, bound, evidence, relaxation } = verdict;
    let [rules, transport] = certificate.rules.names();
    row(&Valid {
        valid: true,
        score,
        bound,
        gap: bound - score,
        optimal: verdict.is_optimal(),
        evidence,
        relaxation,
        rules,
        transport,
        checksum: &certificate.checksum,
    })
}

pub fn verdict_text(certificate: &Certificate, verdict: Verdict) -> String {
    let Verdict { score, bound, evidence, relaxation } = verdict;
    let [rules, transport] = certificate.rules.names();
    let outcome = if verdict.is_optimal() {
        "optimal: score and bound meet".to_owned()
    } else {
        format!("open: the gap is {}", bound - score)
    };
    let scope = match relaxation {
        "earliest-delivery" => ", for the relaxation in which finals do not delay each other",
        "pooled" => ", for the relaxation with pooled lines",
        "unfolded" => ", for the relaxation with a tree of ancestors for each final",
        "any-source" => ", for the relaxation without the first-line scan",
        _ => "",
    };
    format!("score {score}\nbound {bound}\n{outcome}\nrules {rules} {transport}\nevidence {evidence}{scope}\n")
}

pub fn refusal_json(refusal: &Error) -> String {
    row(&serde_json::json!({ "valid": false, "step": refusal.step(), "error": refusal.cause() }))
}
