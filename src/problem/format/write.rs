//! Writing instances and plans in their plain form.

use std::fmt::{self, Write};

use sha2::{Digest, Sha256};

use crate::problem::{Instance, Plan, Rules};

/// The text of an instance file.
impl fmt::Display for Instance {
    fn fmt(&self, text: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(text, "{} {} {}", self.object_count(), self.final_count(), self.line_count())?;
        for object in 0..self.object_count() {
            let times = self.object(object);
            let needs = &self.needs()[object];
            write!(text, "{} {} {} {}", self.id(object), times.production, times.transport, needs.len())?;
            for &need in needs {
                write!(text, " {}", self.id(need))?;
            }
            writeln!(text)?;
        }
        for target in self.finals() {
            writeln!(text, "{} {} {}", self.id(target.object), target.deadline, target.value)?;
        }
        Ok(())
    }
}

impl Instance {
    /// The SHA-256 of its plain form, which does not depend on how its file was saved.
    pub fn checksum(&self) -> String {
        digest(&self.to_string())
    }
}

pub fn digest(text: &str) -> String {
    format!("sha256:{}", hexadecimal(&Sha256::digest(text)))
}

/// Enough to tell the versions of one thing apart.
pub fn short_digest(content: &[u8]) -> String {
    hexadecimal(&Sha256::digest(content)[..8])
}

fn hexadecimal(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

impl Plan {
    /// The text of a plan file under these rules.
    ///
    /// # Panics
    /// If a step names an object that the instance does not have.
    pub fn to_text(&self, instance: &Instance, rules: Rules) -> String {
        let mut text = if rules.is_toliman() { String::new() } else { format!("{}\n", self.steps().len()) };
        for step in self.steps() {
            let _ = writeln!(text, "{} {}", instance.id(step.object), step.line);
        }
        text
    }
}
