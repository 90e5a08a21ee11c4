//! A plan: steps in file order.

use super::{Error, Instance, Rules};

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
    /// The empty plan, or one harmless step for the Hash Code judge, which wants at least one.
    pub(crate) fn least(instance: &Instance, rules: Rules) -> Self {
        let first = instance.order().first().filter(|_| !rules.is_toliman());
        first.map(|&object| Step { object, line: 0 }).into_iter().collect()
    }

    /// From each step's id and line. Ids are matched as in a file. The plan is not played.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidPlan`](crate::ErrorKind::InvalidPlan) if an id is unknown.
    pub fn from_ids<'id>(
        steps: impl IntoIterator<Item = (&'id str, usize)>,
        instance: &Instance,
    ) -> Result<Self, Error> {
        let step = |((id, line), row)| match instance.ids().resolve(id, "plan", Some(row)) {
            Ok(object) => Ok(Step { object, line }),
            Err(error) => Err(Error::invalid_plan(error.cause()).at(row)),
        };
        steps.into_iter().zip(1..).map(step).collect()
    }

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
