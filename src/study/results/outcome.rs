//! The best score and the best bounds ever seen for an instance.

use crate::solver::{Source, relative_gap};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bound {
    pub value: i64,
    /// Who proved it. Release 0.1.0 did not say.
    pub relaxation: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    pub score: i64,
    /// The bound that gaps are measured against.
    pub bound: Bound,
    /// Where a bound that rests on tolerances is lower than every exact one: the best of the other kind.
    pub other_bound: Option<Bound>,
    pub relative_gap: f64,
    /// Of all runs together.
    pub seconds: f64,
}

/// Two outcomes as one.
pub struct Merged {
    /// `None` if the score is above all their bounds.
    pub outcome: Option<Outcome>,
    /// By how much the score is above the lowest of them, which is then dropped.
    pub excess: Option<i64>,
}

impl Bound {
    pub const CERTIFICATE: &str = "certificate";

    pub fn rests_on_tolerances(&self) -> bool {
        self.relaxation == Source::Milp.to_string()
    }
}

impl Outcome {
    /// Its relative gap is set once it is in a row.
    pub fn new(score: i64, bound: Bound, seconds: f64) -> Self {
        Self { score, bound, other_bound: None, relative_gap: 0.0, seconds }
    }

    pub fn gap(&self) -> i64 {
        self.bound.value - self.score
    }

    pub fn is_proved(&self) -> bool {
        self.gap() == 0
    }

    /// Keeps the better score, and the best bound of each kind that it does not refute.
    pub fn merge(self, new: Self) -> Merged {
        let score = self.score.max(new.score);
        let seconds = self.seconds + new.seconds;
        let all = [Some(self.bound), self.other_bound, Some(new.bound), new.other_bound];
        let mut bounds: Vec<Bound> = all.into_iter().flatten().collect();
        // Among equals, a certificate says most, and a bound without a source least.
        bounds.sort_by_key(|bound| (bound.value, bound.relaxation != Bound::CERTIFICATE, bound.relaxation.is_empty()));
        let excess = Some(score - bounds[0].value).filter(|&excess| excess > 0);
        bounds.retain(|bound| bound.value >= score);
        let exact = bounds.iter().find(|bound| !bound.rests_on_tolerances()).cloned();
        let is_lower = |bound: &Bound| exact.as_ref().is_none_or(|exact| bound.value < exact.value);
        let tolerant = bounds.into_iter().next().filter(is_lower);
        let mut kept = exact.into_iter().chain(tolerant);
        let outcome = kept.next().map(|bound| Self { other_bound: kept.next(), ..Self::new(score, bound, seconds) });
        Merged { outcome, excess }
    }

    /// Chooses the bound that this run may use, if there is a choice, and measures the gap against it.
    pub fn settle(&mut self, accepts_tolerances: bool, empty_score: i64) {
        if let Some(other) = &mut self.other_bound
            && other.rests_on_tolerances() == accepts_tolerances
        {
            std::mem::swap(other, &mut self.bound);
        }
        self.relative_gap = relative_gap(self.score, self.bound.value, empty_score);
    }

    /// Takes the score of a played plan, and returns by how much it is above a bound. If that is the bound in use,
    /// both stay as they are, so that the conflict shows until the row is solved again.
    pub fn adopt(&mut self, score: i64) -> Option<i64> {
        if score > self.bound.value {
            return Some(score - self.bound.value);
        }
        self.score = self.score.max(score);
        self.other_bound.take_if(|other| other.value < score).map(|refuted| score - refuted.value)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UncheckedBound {
    pub value: i64,
    /// The file that it was imported from.
    pub source: String,
}
