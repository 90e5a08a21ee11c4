//! Seeded tiny instances, and an exhaustive search to check engines against.

mod exhaustive;
mod instances;

use std::sync::OnceLock;
use std::time::Instant;

pub use exhaustive::optimum;
pub use instances::{magnified, medium};

use self::instances::{join, scan_trap, tiny};
use crate::gate::Gate;
use crate::problem::{Instance, Rules, Scoring, Transport};

pub const ALL_RULES: [Rules; 4] = [
    Rules::new(Scoring::Toliman, Transport::Flat),
    Rules::new(Scoring::Toliman, Transport::PerHop),
    Rules::new(Scoring::HashCode, Transport::Flat),
    Rules::new(Scoring::HashCode, Transport::PerHop),
];

pub struct Solved {
    pub instance: Instance,
    pub rules: Rules,
    pub optimum: i64,
}

impl Solved {
    fn new(instance: Instance, rules: Rules) -> Option<Self> {
        Some(Self { optimum: optimum(&instance, rules)?, instance, rules })
    }

    pub fn gate(&self) -> Gate {
        Gate::new(&self.instance, self.rules, Instant::now(), 0)
    }

    #[track_caller]
    pub fn assert_proved(&self, score: i64, bound: i64) {
        assert_eq!((score, bound), (self.optimum, self.optimum), "{self}");
    }
}

impl std::fmt::Display for Solved {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "under {:?}, with optimum {}:\n{}", self.rules, self.optimum, self.instance)
    }
}

/// How many seeds the tests use; `TOLIMAN_TEST_SEEDS` asks for a longer run.
pub fn seeds(usual: u64) -> std::ops::Range<u64> {
    0..std::env::var("TOLIMAN_TEST_SEEDS").ok().and_then(|count| count.parse().ok()).unwrap_or(usual)
}

/// Tiny instances under every rule choice, joins, and instances built to trip the first-line scan.
pub fn solved() -> &'static [Solved] {
    static SOLVED: OnceLock<Vec<Solved>> = OnceLock::new();
    SOLVED.get_or_init(|| {
        let plain = seeds(250).flat_map(|seed| ALL_RULES.map(|rules| Solved::new(tiny(seed), rules)));
        let traps =
            seeds(250).step_by(8).map(|seed| Solved::new(scan_trap(seed), ALL_RULES[usize::from(seed % 32 == 0)]));
        let joins = seeds(250).step_by(7).map(|seed| Solved::new(join(seed), ALL_RULES[seed as usize / 4 % 4]));
        plain.chain(traps).chain(joins).flatten().collect()
    })
}
