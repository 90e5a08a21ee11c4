//! One figure of an explanation.

use std::fmt;

use serde::Serialize;

/// A number, or a range that is sure to hold it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Figure {
    /// It is no less than this.
    pub least: i64,
    /// It is no more than this. `None` until a plan shows some limit.
    pub most: Option<i64>,
}

impl Figure {
    pub(super) fn between(least: i64, most: i64) -> Self {
        Self { least, most: Some(most) }
    }

    /// The number, if the range has closed.
    pub fn exact(self) -> Option<i64> {
        self.most.filter(|&most| most == self.least)
    }
}

/// As in `58`, `58 to 120` or `58 or more`.
impl fmt::Display for Figure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let least = self.least;
        formatter.pad(&match self.most {
            Some(most) if most == least => least.to_string(),
            Some(most) => format!("{least} to {most}"),
            None => format!("{least} or more"),
        })
    }
}
