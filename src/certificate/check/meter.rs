//! How the checker refuses, and how much work it allows a certificate to cause.

/// What did not hold, beginning with the name of the step.
pub type Refusal = String;

/// The inner steps that a check may take: a fixed allowance, and more for each number of the evidence.
pub struct Meter {
    left: usize,
}

impl Meter {
    pub fn new(evidence_size: usize) -> Self {
        Self { left: evidence_size.saturating_mul(1 << 11).saturating_add(1 << 27) }
    }

    /// For evidence that the caller made itself.
    pub fn unlimited() -> Self {
        Self { left: usize::MAX }
    }

    #[cfg(test)]
    pub fn left(&self) -> usize {
        self.left
    }

    pub(super) fn spend(&mut self, steps: usize) -> Result<(), Refusal> {
        if steps > self.left {
            return Err("evidence: it would take far longer to check than its size warrants".to_owned());
        }
        self.left -= steps;
        Ok(())
    }
}
