//! A plan: steps in file order.

/// Make one object on one line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Step {
    /// The object's position in its instance, from 0. See [`Instance::find`](crate::Instance::find).
    pub object: usize,
    /// The assembly line, from 0.
    pub line: usize,
}

/// Steps in the order in which they are played. The default is the empty plan, which is valid.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Plan {
    steps: Vec<Step>,
}

impl Plan {
    /// The steps in file order.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }
}

impl FromIterator<Step> for Plan {
    fn from_iter<Steps: IntoIterator<Item = Step>>(steps: Steps) -> Self {
        Self { steps: steps.into_iter().collect() }
    }
}
