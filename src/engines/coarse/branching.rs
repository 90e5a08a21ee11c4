//! Branch and bound on the deadline indicators. HiGHS only suggests multipliers and branches:
//! each node's bound is worked out from the multipliers with outward rounding.

use std::collections::BTreeMap;

use good_lp::Variable;

use crate::highs::{Linear, Program};

/// An indicator this close to 0 or 1 is not worth a branch while another is further off.
const WHOLE: f64 = 1e-6;

#[derive(Default)]
struct Node {
    fixed: Vec<(Variable, bool)>,
    values: Option<Vec<f64>>,
}

/// Whether a final is on time, and the most points that depend on that.
pub struct Indicator {
    pub variable: Variable,
    pub points: f64,
}

/// Where a leaf stands among the others: by bound, then by age.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    bound: i64,
    age: usize,
}

pub struct Branching<'model> {
    program: &'model Program,
    indicators: Vec<Indicator>,
    linear: Linear<'model>,
    /// Together they hold every whole solution.
    leaves: BTreeMap<Rank, Node>,
    pub nodes: usize,
}

impl<'model> Branching<'model> {
    pub fn new(program: &'model Program, indicators: Vec<Indicator>, linear: Linear<'model>) -> Self {
        Self { program, indicators, linear, leaves: BTreeMap::new(), nodes: 0 }
    }

    pub fn bound(&self) -> Option<i64> {
        self.leaves.last_key_value().map(|(rank, _)| rank.bound)
    }

    pub fn best_values(&self) -> Option<&[f64]> {
        self.leaves.last_key_value().and_then(|(_, node)| node.values.as_deref())
    }

    /// Solves the root, or splits the leaf with the best bound. Returns false if that leaf cannot be split.
    pub fn step(&mut self, should_stop: &dyn Fn() -> bool) -> Result<bool, String> {
        let Some((&rank, leaf)) = self.leaves.last_key_value() else {
            return self.add_leaf(Vec::new(), i64::MAX, should_stop).map(|()| true);
        };
        let Some(indicator) = self.most_doubtful(leaf) else { return Ok(false) };
        let fixed = leaf.fixed.clone();
        for side in [false, true] {
            self.add_leaf([&fixed[..], &[(indicator, side)]].concat(), rank.bound, should_stop)?;
        }
        self.leaves.remove(&rank);
        Ok(true)
    }

    fn add_leaf(
        &mut self,
        fixed: Vec<(Variable, bool)>,
        inherited: i64,
        should_stop: &dyn Fn() -> bool,
    ) -> Result<(), String> {
        let solved = self.linear.solve(&fixed, should_stop)?;
        self.nodes += 1;
        let bound = solved.bound.map_or(inherited, |bound| bound.min(inherited));
        self.leaves.insert(Rank { bound, age: self.nodes }, Node { fixed, values: solved.values });
        Ok(())
    }

    fn most_doubtful(&self, leaf: &Node) -> Option<Variable> {
        let values = leaf.values.as_ref()?;
        let doubt = |indicator: &Indicator| {
            let value = values[self.program.column(indicator.variable)];
            value.min(1.0 - value)
        };
        let is_open = |indicator: &Indicator| leaf.fixed.iter().all(|&(variable, _)| variable != indicator.variable);
        let at_stake = |indicator: &Indicator| doubt(indicator) * indicator.points;
        let doubtful = self.indicators.iter().filter(|indicator| is_open(indicator) && doubt(indicator) > WHOLE);
        let chosen = doubtful.max_by(|first, second| at_stake(first).total_cmp(&at_stake(second)))?;
        Some(chosen.variable)
    }
}
