//! Seeded random instances. Only integer arithmetic on a fixed generator is used,
//! so a seed gives the same instance on every platform and in every release.

use std::ops::RangeInclusive;

use rand::Rng;
use rand_pcg::Pcg32;

use super::{Error, Instance, limits};

#[derive(Clone, Debug)]
pub struct Recipe {
    pub objects: usize,
    pub lines: usize,
    pub seed: u64,
    /// The last this many objects are the finals.
    pub finals: usize,
    pub production: RangeInclusive<u32>,
    pub transport: RangeInclusive<u32>,
    pub most_dependencies: u32,
    /// From 0, where a deadline leaves time for all work, to 100, where it leaves none to spare.
    pub tightness_percent: u32,
}

struct Part {
    production: u32,
    transport: u32,
    needs: Vec<usize>,
    /// The longest chain of production that ends with this object.
    chain: u64,
}

struct Dice(Pcg32);

impl Dice {
    fn roll(&mut self, range: RangeInclusive<u64>) -> u64 {
        let width = u128::from(range.end() - range.start()) + 1;
        range.start() + ((u128::from(self.0.next_u64()) * width) >> 64) as u64
    }

    fn roll_small(&mut self, range: &RangeInclusive<u32>) -> u32 {
        self.roll(u64::from(*range.start())..=u64::from(*range.end())) as u32
    }
}

pub fn generate(recipe: &Recipe) -> Result<Instance, Error> {
    let mut dice = Dice(Pcg32::new(recipe.seed, 42));
    let parts = roll_parts(recipe, &mut dice);
    let ids: Vec<String> = (1..=parts.len()).map(|number| format!("o{number}")).collect();
    let mut builder = Instance::builder(recipe.lines);
    for (part, id) in parts.iter().zip(&ids) {
        let needs: Vec<&str> = part.needs.iter().map(|&need| ids[need].as_str()).collect();
        builder.object(id, part.production, part.transport, &needs);
    }
    let work: u64 = parts.iter().map(|part| u64::from(part.production)).sum();
    let spare = work / recipe.lines.max(1) as u64 * 2 * u64::from(100 - recipe.tightness_percent) / 100;
    for (part, id) in parts.iter().zip(&ids).skip(recipe.objects - recipe.finals) {
        let deadline = part.chain + u64::from(part.transport) + dice.roll(spare / 4..=spare);
        builder.final_object(id, deadline.min(limits::NUMBER as u64) as u32, dice.roll_small(&(5..=50)));
    }
    builder.build()
}

/// Objects need earlier intermediates: a final any number up to the most, an intermediate one fewer.
fn roll_parts(recipe: &Recipe, dice: &mut Dice) -> Vec<Part> {
    let intermediates = recipe.objects - recipe.finals;
    let mut parts: Vec<Part> = Vec::new();
    for object in 0..recipe.objects {
        let most = recipe.most_dependencies;
        let counts = if object < intermediates { 0..=most.saturating_sub(1) } else { most.min(1)..=most };
        let earlier = object.min(intermediates) as u64;
        let count = u64::from(dice.roll_small(&counts)).min(earlier);
        let needs: Vec<usize> = (0..count).map(|_| dice.roll(0..=earlier - 1) as usize).collect();
        let (production, transport) = (dice.roll_small(&recipe.production), dice.roll_small(&recipe.transport));
        let chain = u64::from(production) + needs.iter().map(|&need| parts[need].chain).max().unwrap_or(0);
        parts.push(Part { production, transport, needs, chain });
    }
    parts
}
