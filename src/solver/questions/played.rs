//! A plan with what it delivers.

use crate::problem::{Delivery, Error, Instance, Plan, Playback, Rules, play};

pub struct Played {
    pub plan: Plan,
    pub score: i64,
    pub deliveries: Vec<Delivery>,
}

impl Played {
    pub fn new(instance: &Instance, rules: Rules, plan: Plan) -> Result<Self, Error> {
        let Playback { score, deliveries, .. } = play(instance, &plan, rules)?;
        Ok(Self { plan, score, deliveries })
    }

    /// The ids of the finals that are on time here, and not in the other plan.
    pub fn on_time_unlike(&self, other: &Self, instance: &Instance) -> Vec<String> {
        let pairs = self.deliveries.iter().zip(&other.deliveries);
        let only_here = pairs.filter(|(own, other)| own.is_on_time() && !other.is_on_time());
        only_here.map(|(own, _)| instance.id(own.object).to_owned()).collect()
    }
}
