//! Seeded tiny instances, and an exhaustive search to check engines against.

mod exhaustive;
mod instances;

use std::sync::OnceLock;

use rand::RngExt;

pub use exhaustive::{optimum, optimum_under};
pub use instances::{close_call, feeds, magnified, medium, padded, rivals, seeded, task_graph};

use self::instances::{extreme, join, scan_trap, sliver, tiny};
use crate::problem::{Instance, Playback, Rules, Scoring, Step, Time, Transport, play};
use crate::solver::Solution;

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
    pub fn new(instance: Instance, rules: Rules) -> Option<Self> {
        Some(Self { optimum: optimum(&instance, rules)?, instance, rules })
    }

    pub fn has_scan(&self) -> bool {
        self.rules.may_mislead(self.instance.line_count())
    }

    #[track_caller]
    pub fn assert_sound(&self, solution: &Solution) {
        assert_eq!(solution.faults, [], "{self}");
        assert!((solution.score..=solution.bound).contains(&self.optimum), "{solution:?} {self}");
    }
}

impl std::fmt::Display for Solved {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "under {:?}, with optimum {}:\n{}", self.rules, self.optimum, self.instance)
    }
}

/// How many seeds the tests use; `TOLIMAN_TEST_SEEDS` asks for a longer run.
pub fn seeds(usual: usize) -> std::ops::Range<usize> {
    0..std::env::var("TOLIMAN_TEST_SEEDS").ok().and_then(|count| count.parse().ok()).unwrap_or(usual)
}

/// The slowest tests take every ninth case, which meets all rule choices. With `TOLIMAN_TEST_ALL`, as in CI, they take all.
pub fn stride() -> usize {
    if std::env::var_os("TOLIMAN_TEST_ALL").is_some() { 1 } else { 9 }
}

/// Each seed with the next of the four rule choices.
pub fn seeds_and_rules(usual: usize) -> impl Iterator<Item = (usize, Rules)> {
    seeds(usual).zip(ALL_RULES.into_iter().cycle())
}

/// Exhaustive search may give up on a few instances of a family, but the tests must not lose the family unnoticed.
fn family(instances: impl Iterator<Item = (Instance, Rules)>) -> Vec<Solved> {
    let instances: Vec<(Instance, Rules)> = instances.collect();
    let count = instances.len();
    let solve = |part: &[(Instance, Rules)]| -> Vec<Solved> {
        part.iter().filter_map(|(instance, rules)| Solved::new(instance.clone(), *rules)).collect()
    };
    // Most other tests wait for these, so they take all cores.
    let solved: Vec<Solved> = std::thread::scope(|scope| {
        let threads: Vec<_> = instances.chunks(count.div_ceil(8)).map(|part| scope.spawn(|| solve(part))).collect();
        threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect()
    });
    assert!(!solved.is_empty() && solved.len() * 5 >= count * 4, "only {} of {count} were solved", solved.len());
    solved
}

/// Instances in which users compete to be the first after a part.
pub fn contested() -> &'static [Solved] {
    static SOLVED: OnceLock<Vec<Solved>> = OnceLock::new();
    SOLVED.get_or_init(|| family(seeds_and_rules(200).map(|(seed, rules)| (rivals(seed, 4), rules))))
}

/// Tiny instances under every rule choice, joins, and instances built to trip the first-line scan.
pub fn solved() -> &'static [Solved] {
    static SOLVED: OnceLock<Vec<Solved>> = OnceLock::new();
    SOLVED.get_or_init(|| {
        let plain = family(seeds(250).flat_map(|seed| ALL_RULES.map(|rules| (tiny(seed), rules))));
        let traps = family(seeds(250).step_by(8).map(|seed| (scan_trap(seed), ALL_RULES[usize::from(seed % 32 == 0)])));
        let joins = family(seeds(250).step_by(7).map(|seed| (join(seed), ALL_RULES[seed / 4 % 4])));
        [plain, traps, joins].into_iter().flatten().collect()
    })
}

/// Tiny instances with times from 1 to the format's largest, and windows a few ticks wide.
pub fn solved_extremes() -> &'static [Solved] {
    static SOLVED: OnceLock<Vec<Solved>> = OnceLock::new();
    SOLVED.get_or_init(|| {
        let mixed = family(seeds_and_rules(200).map(|(seed, rules)| (extreme(&tiny(seed), rules, seed), rules)));
        let slivers = family(seeds_and_rules(100).map(|(seed, rules)| (sliver(seed), rules)));
        [mixed, slivers].into_iter().flatten().collect()
    })
}

/// Both of the above.
pub fn all_solved() -> impl Iterator<Item = &'static Solved> + Clone {
    solved().iter().chain(solved_extremes())
}

/// Each object once, in an order and on lines that are drawn at random.
pub fn random_playback(case: &Solved, random: &mut impl RngExt) -> Playback {
    let instance = &case.instance;
    let mut keys = vec![0; instance.object_count()];
    for &object in instance.order() {
        let after_its_parts = instance.dependencies(object).iter().map(|&part| keys[part]).max().unwrap_or(0);
        keys[object] = after_its_parts + random.random_range(1..10);
    }
    let mut order = instance.order().to_vec();
    order.sort_by_key(|&object| keys[object]);
    let step = |object: usize| Step { object, line: random.random_range(0..instance.line_count()) };
    play(instance, &order.into_iter().map(step).collect(), case.rules).unwrap()
}

/// Checks a claim of how much of these objects' work is done how long before the object `last` starts.
pub fn assert_done_in_random_plans(
    case: &Solved,
    seed: usize,
    (objects, last): (&[usize], usize),
    done_by: impl Fn(Time) -> Time,
) {
    let mut random = seeded(seed);
    for _ in 0..20 {
        let steps = random_playback(case, &mut random).steps;
        let own = steps.iter().find(|step| step.object == last).unwrap();
        for moment in 0..=own.end + 1 {
            let group = steps.iter().filter(|step| objects.contains(&step.object));
            let done: Time = group.map(|step| moment.clamp(step.start, step.end) - step.start).sum();
            assert!(done >= done_by(own.start - moment), "at {moment}: {case}");
        }
    }
}
