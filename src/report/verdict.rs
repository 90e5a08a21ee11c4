//! What a certificate shows.

use serde::Serialize;

use super::json::row;
use crate::certificate::{Certificate, Evidence};
use crate::problem::Instance;

#[derive(Serialize)]
pub struct Verdict<'certificate> {
    valid: bool,
    score: i64,
    bound: i64,
    gap: i64,
    optimal: bool,
    evidence: &'static str,
    /// The model whose bound this is, or `none` if that model is the problem itself.
    relaxation: &'static str,
    rules: &'static str,
    transport: &'static str,
    checksum: &'certificate str,
}

impl<'certificate> Verdict<'certificate> {
    pub fn new(instance: &Instance, certificate: &'certificate Certificate, score: i64) -> Self {
        let (Certificate { bound, evidence, checksum, .. }, [rules, transport]) =
            (certificate, certificate.rules.names());
        let relaxation = match evidence {
            Evidence::Earliest => "earliest-delivery",
            Evidence::Multipliers(_) => "pooled",
            Evidence::Forest(_) => "unfolded",
            Evidence::Refutation(_) if certificate.rules.may_mislead(instance.line_count()) => "any-source",
            Evidence::Refutation(_) => "none",
        };
        let (gap, evidence) = (bound - score, evidence.name());
        Self {
            valid: true,
            score,
            bound: *bound,
            gap,
            optimal: gap == 0,
            evidence,
            relaxation,
            rules,
            transport,
            checksum,
        }
    }

    pub fn json(&self) -> String {
        row(self)
    }

    pub fn text(&self) -> String {
        let Self { score, bound, gap, evidence, rules, transport, .. } = self;
        let outcome =
            if self.optimal { "optimal: score and bound meet".to_owned() } else { format!("open: the gap is {gap}") };
        let scope = match self.relaxation {
            "earliest-delivery" => ", for the relaxation in which finals do not delay each other",
            "pooled" => ", for the relaxation with pooled lines",
            "unfolded" => ", for the relaxation with a tree of ancestors for each final",
            "any-source" => ", for the relaxation without the first-line scan",
            _ => "",
        };
        format!("score {score}\nbound {bound}\n{outcome}\nrules {rules} {transport}\nevidence {evidence}{scope}\n")
    }
}

pub fn refusal_json(refusal: &str) -> String {
    let (step, cause) = refusal.split_once(": ").unwrap_or(("", refusal));
    row(&serde_json::json!({ "valid": false, "step": step, "error": cause }))
}
