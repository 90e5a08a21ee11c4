//! What a user demands of a plan, beyond the rules.

use std::collections::BTreeSet;
use std::fmt;

use serde::Serialize;

use super::{Delivery, Error, Instance, Playback};

/// Finals that a plan must deliver on time, and finals that it must not make. The default demands nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Conditions {
    require: BTreeSet<String>,
    forbid: BTreeSet<String>,
}

impl Conditions {
    /// Ids are matched as in a file.
    ///
    /// # Errors
    /// If an id is not that of a final, or is both required and forbidden.
    pub fn new<Id: AsRef<str>>(
        instance: &Instance,
        require: impl IntoIterator<Item = Id>,
        forbid: impl IntoIterator<Item = Id>,
    ) -> Result<Self, Error> {
        let require = spelled_finals(instance, require, "require")?;
        let forbid = spelled_finals(instance, forbid, "forbid")?;
        if let Some(id) = require.intersection(&forbid).next() {
            return Err(Error::input(format!("{id} is both required and forbidden; leave out one of the two")));
        }
        Ok(Self { require, forbid })
    }

    /// The ids of the finals that must be on time.
    pub fn required(&self) -> impl Iterator<Item = &str> {
        self.require.iter().map(String::as_str)
    }

    /// The ids of the finals that no step may make.
    pub fn forbidden(&self) -> impl Iterator<Item = &str> {
        self.forbid.iter().map(String::as_str)
    }

    /// Whether every plan meets them.
    pub fn is_empty(&self) -> bool {
        self.require.is_empty() && self.forbid.is_empty()
    }

    /// Whether a plan that was played on this instance meets them.
    pub fn are_met_by(&self, instance: &Instance, playback: &Playback) -> bool {
        let is_allowed = |delivery: &Delivery| {
            if delivery.time.is_some() && self.forbid.contains(instance.id(delivery.object)) {
                return false;
            }
            delivery.is_on_time() || !self.requires(instance, delivery.object)
        };
        playback.deliveries.iter().all(is_allowed)
    }

    pub(crate) fn requires(&self, instance: &Instance, object: usize) -> bool {
        self.require.contains(instance.id(object))
    }
}

/// As in "o1 and o2 are on time, and o3 is not made".
impl fmt::Display for Conditions {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let clauses = [clause(&self.require, "on time"), clause(&self.forbid, "not made")];
        formatter.pad(&clauses.into_iter().flatten().collect::<Vec<_>>().join(", and "))
    }
}

fn clause(ids: &BTreeSet<String>, state: &str) -> Option<String> {
    let ids: Vec<&str> = ids.iter().map(String::as_str).collect();
    let (last, others) = ids.split_last()?;
    Some(match others {
        [] => format!("{last} is {state}"),
        _ => format!("{} and {last} are {state}", others.join(", ")),
    })
}

/// The ids as the instance spells them.
fn spelled_finals(
    instance: &Instance,
    ids: impl IntoIterator<Item = impl AsRef<str>>,
    verb: &str,
) -> Result<BTreeSet<String>, Error> {
    let finals: BTreeSet<usize> = instance.finals().iter().map(|target| target.object).collect();
    let mut spelled = BTreeSet::new();
    for id in ids {
        let id = id.as_ref();
        let refusal = |cause: &str| Error::input(format!("cannot {verb} {id}: {cause}"));
        let object = instance.ids().resolve(id, verb, None).map_err(|error| refusal(error.cause()))?;
        if !finals.contains(&object) {
            return Err(refusal("it is not a final"));
        }
        spelled.insert(instance.id(object).to_owned());
    }
    Ok(spelled)
}
