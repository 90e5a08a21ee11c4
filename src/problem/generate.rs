//! Seeded random instances. Only integer arithmetic on a fixed generator is used,
//! so a seed gives the same instance on every platform and in every release.

use std::ops::RangeInclusive;

use rand::Rng;
use rand_pcg::Pcg32;

use super::{Error, Instance, limits};
use crate::units::Real;

/// Settings for [`generate`]. Start from [`Recipe::new`] and set fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Recipe {
    /// How many objects, finals included.
    pub objects: usize,
    /// How many assembly lines.
    pub lines: usize,
    /// Which of the instances with these settings.
    pub seed: u64,
    /// The share of the objects that are finals, from 0 to 1; 0.4 by default.
    pub finals: f64,
    /// Production times; 5 to 20 by default.
    pub times: RangeInclusive<u32>,
    /// Transport times; 1 to 8 by default.
    pub transport_times: RangeInclusive<u32>,
    /// The most dependencies of a final, up to 100; 3 by default. An intermediate has one fewer at most.
    pub dependencies: u32,
    /// From 0, where a deadline leaves time for all work, to 1, where it leaves none to spare; 0.3 by default.
    pub tightness: f64,
}

const MOST_DEPENDENCIES: u32 = 100;

impl Recipe {
    /// The usual settings at this size.
    pub fn new(objects: usize, lines: usize) -> Self {
        Self {
            objects,
            lines,
            seed: 0,
            finals: 0.4,
            times: 5..=20,
            transport_times: 1..=8,
            dependencies: 3,
            tightness: 0.3,
        }
    }

    fn check(&self) -> Result<(), Error> {
        let require = |holds: bool, cause: String| if holds { Ok(()) } else { Err(Error::input(cause)) };
        for (name, count, most) in [("objects", self.objects, limits::OBJECTS), ("lines", self.lines, limits::LINES)] {
            require((1..=most).contains(&count), format!("{name}: expected 1 to {most}, not {count}"))?;
        }
        for (name, share) in [("finals", self.finals), ("tightness", self.tightness)] {
            require((0.0..=1.0).contains(&share), format!("{name}: expected a number from 0 to 1, not {share}"))?;
        }
        for (name, range) in [("times", &self.times), ("transport times", &self.transport_times)] {
            let is_usable = !range.is_empty() && i64::from(*range.end()) <= limits::NUMBER;
            require(is_usable, format!("{name}: expected whole numbers up to {}, the lower first", limits::NUMBER))?;
        }
        require(self.dependencies <= MOST_DEPENDENCIES, format!("dependencies: expected at most {MOST_DEPENDENCIES}"))
    }

    /// The last objects are the finals. Any share above 0 gives at least one.
    fn intermediates(&self) -> usize {
        let finals = (self.objects.real() * self.finals).round() as usize;
        self.objects - finals.max(usize::from(self.finals > 0.0))
    }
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

/// Makes a random instance. The same recipe gives the same one on every platform.
///
/// # Errors
/// If a setting is out of its range.
pub fn generate(recipe: &Recipe) -> Result<Instance, Error> {
    recipe.check()?;
    let mut dice = Dice(Pcg32::new(recipe.seed, 42));
    let parts = roll_parts(recipe, &mut dice);
    let ids: Vec<String> = (1..=parts.len()).map(|number| format!("o{number}")).collect();
    let mut builder = Instance::builder(recipe.lines);
    for (part, id) in parts.iter().zip(&ids) {
        let needs: Vec<&str> = part.needs.iter().map(|&need| ids[need].as_str()).collect();
        builder.object(id, part.production, part.transport, &needs);
    }
    let work: u64 = parts.iter().map(|part| u64::from(part.production)).sum();
    let tightness_percent = (recipe.tightness * 100.0).round() as u64;
    let spare = work / recipe.lines as u64 * 2 * (100 - tightness_percent) / 100;
    for (part, id) in parts.iter().zip(&ids).skip(recipe.intermediates()) {
        let deadline = part.chain + u64::from(part.transport) + dice.roll(spare / 4..=spare);
        builder.final_object(id, deadline.min(limits::NUMBER as u64) as u32, dice.roll_small(&(5..=50)));
    }
    builder.build()
}

/// Objects need earlier intermediates: a final any number up to the most, an intermediate one fewer.
fn roll_parts(recipe: &Recipe, dice: &mut Dice) -> Vec<Part> {
    let intermediates = recipe.intermediates();
    let mut parts: Vec<Part> = Vec::new();
    for object in 0..recipe.objects {
        let most = recipe.dependencies;
        let counts = if object < intermediates { 0..=most.saturating_sub(1) } else { most.min(1)..=most };
        let earlier = object.min(intermediates) as u64;
        let count = u64::from(dice.roll_small(&counts)).min(earlier);
        let needs: Vec<usize> = (0..count).map(|_| dice.roll(0..=earlier - 1) as usize).collect();
        let production = dice.roll_small(&recipe.times);
        let transport = dice.roll_small(&recipe.transport_times);
        let chain = u64::from(production) + needs.iter().map(|&need| parts[need].chain).max().unwrap_or(0);
        parts.push(Part { production, transport, needs, chain });
    }
    parts
}
