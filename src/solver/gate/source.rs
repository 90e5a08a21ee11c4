//! Who found a plan or a bound. Each engine declares its own source, by name.

use std::fmt;

/// Who found a plan or a bound. Tell sources apart by [`Self::name`]: only some have a variant of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Source {
    /// The empty plan, and the bound from each final's own production and trip.
    Start,
    /// The plan that the caller gave.
    WarmStart,
    /// Presolve's bound: every final at its own earliest delivery.
    EarliestDelivery,
    /// The greedy construction.
    Greedy,
    /// Local search.
    LocalSearch,
    /// The linear relaxation of the model on a coarse grid.
    CoarseLp,
    /// The model on a coarse grid, with whole finals.
    CoarseMilp,
    /// The exact time-indexed model, as HiGHS solves it.
    Milp,
    /// The branch and bound.
    Tree,
    /// The search that learns from its dead ends.
    Learning,
    /// Any other engine, by its name.
    Named(&'static str),
}

impl Source {
    const VARIANTS: [Self; 10] = [
        Self::Start,
        Self::WarmStart,
        Self::EarliestDelivery,
        Self::Greedy,
        Self::LocalSearch,
        Self::CoarseLp,
        Self::CoarseMilp,
        Self::Milp,
        Self::Tree,
        Self::Learning,
    ];

    /// Callers match on the variants, so a name that has one gets it.
    pub(crate) const fn named(name: &'static str) -> Self {
        let mut index = 0;
        while index < Self::VARIANTS.len() {
            if Self::VARIANTS[index].name().eq_ignore_ascii_case(name) {
                return Self::VARIANTS[index];
            }
            index += 1;
        }
        Self::Named(name)
    }

    /// As reports and `--only` spell it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::WarmStart => "warm-start",
            Self::EarliestDelivery => "earliest-delivery",
            Self::Greedy => "greedy",
            Self::LocalSearch => "local-search",
            Self::CoarseLp => "coarse-lp",
            Self::CoarseMilp => "coarse-milp",
            Self::Milp => "milp",
            Self::Tree => "tree",
            Self::Learning => "learning",
            Self::Named(name) => name,
        }
    }

    /// Whether its bounds are HiGHS's word, and so only as good as that solver's floating-point tolerances.
    pub fn rests_on_tolerances(self) -> bool {
        self == Self::Milp
    }
}

impl fmt::Display for Source {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}
