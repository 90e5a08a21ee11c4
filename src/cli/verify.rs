//! `toliman verify`

use std::path::{Path, PathBuf};

use clap::Args;

use super::console::report_failure;
use super::context::Context;
use super::output::{OutputFile, print};
use super::report::{refusal_json, verdict_json, verdict_text};
use crate::problem::format::source_name;
use crate::{Certificate, Error, Instance, SatProof, Verdict, verify};

const EXAMPLES: &str = "\
Example:
  toliman verify inputs/example.txt example.certificate

Exit codes: 0 everything holds, 1 the certificate is refuted, 2 a file cannot be read.";

/// Check a certificate's plan and bound, under the rules that it names
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// The certificate file, or - for standard input
    certificate: PathBuf,
    #[command(flatten)]
    proof: ProofFlags,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(Args)]
pub struct ProofFlags {
    /// If the evidence is a refutation, also write its formula for another checker
    #[arg(long, value_name = "FILE.cnf")]
    dimacs: Option<PathBuf>,
    /// If the evidence is a refutation, also write its proof for another checker
    #[arg(long, value_name = "FILE.lrat")]
    lrat: Option<PathBuf>,
}

pub struct ProofFiles {
    formula: Option<OutputFile>,
    proof: Option<OutputFile>,
}

impl ProofFlags {
    pub fn files(&self, protected: &[(&str, &Path)]) -> Result<ProofFiles, Error> {
        let formula = self.dimacs.as_ref().map(|path| OutputFile::new(path, protected.iter().copied())).transpose()?;
        let protected = protected.iter().copied().chain(self.dimacs.as_deref().map(|path| ("the formula", path)));
        let proof = self.lrat.as_ref().map(|path| OutputFile::new(path, protected)).transpose()?;
        Ok(ProofFiles { formula, proof })
    }
}

impl ProofFiles {
    pub fn write(&self, instance: &Instance, certificate: &Certificate, verdict: Verdict) -> Result<(), Error> {
        if self.formula.is_none() && self.proof.is_none() {
            return Ok(());
        }
        let sat_proof = certificate.sat_proof(instance);
        let write = |file: &OutputFile, text: Option<String>| match text {
            Some(text) => file.write(&text),
            None => {
                let path = file.given().display();
                log::warn!("{path} was not written: the evidence is {}, not a refutation", verdict.evidence);
                Ok(())
            }
        };
        if let Some(file) = &self.formula {
            write(file, sat_proof.as_ref().map(SatProof::dimacs))?;
        }
        if let Some(file) = &self.proof {
            write(file, sat_proof.as_ref().map(SatProof::lrat))?;
        }
        Ok(())
    }
}

pub fn run(arguments: &Arguments, context: Context) -> Result<i32, Error> {
    let proof_files =
        arguments.proof.files(&[("the instance", &arguments.instance), ("the certificate", &arguments.certificate)])?;
    let instance = Instance::read(&arguments.instance)?;
    let certificate = Certificate::read(&arguments.certificate)?;
    match certificate.require_rules(context.amend(certificate.rules)).and_then(|()| verify(&instance, &certificate)) {
        Ok(verdict) => {
            let report = if arguments.json { verdict_json } else { verdict_text };
            print(&report(&certificate, verdict))?;
            proof_files.write(&instance, &certificate, verdict)?;
            Ok(0)
        }
        Err(refusal) => {
            if arguments.json {
                print(&refusal_json(&refusal))?;
            }
            Ok(report_failure(&refusal.or_in_file(source_name(&arguments.certificate))))
        }
    }
}
