//! Running HiGHS's branch and bound, with settings that were measured to suit time-indexed models.

use std::ffi::CStr;
use std::time::Instant;

use highs_sys::{MODEL_STATUS_INFEASIBLE, MODEL_STATUS_OPTIMAL, MODEL_STATUS_UNBOUNDED_OR_INFEASIBLE};

use super::ffi::{Event, Highs, Reply, Value};
use super::parameters::{EFFORT_PER_MIP, EFFORT_PER_MIP_PIVOT, EFFORT_PER_NODE, MIP_EFFORT_PER_ENTRY};
use super::{Program, Wishes};
use crate::units::Effort;

/// Scores are whole numbers, so HiGHS need not look for smaller improvements than this.
const IGNORED_GAP: f64 = 0.25;

/// With a good start, heuristics, restarts,
/// strong branching and cuts below the root cost more than they bring.
const PROOF_OPTIONS: [(&CStr, Value); 10] = [
    (c"mip_rel_gap", Value::Number(0.0)),
    (c"mip_abs_gap", Value::Number(IGNORED_GAP)),
    (c"mip_heuristic_effort", Value::Number(0.0)),
    (c"mip_heuristic_run_feasibility_jump", Value::Flag(false)),
    (c"mip_heuristic_run_rins", Value::Flag(false)),
    (c"mip_heuristic_run_rens", Value::Flag(false)),
    (c"mip_heuristic_run_root_reduced_cost", Value::Flag(false)),
    (c"mip_allow_cut_separation_at_nodes", Value::Flag(false)),
    (c"mip_allow_restart", Value::Flag(false)),
    (c"mip_pscost_minreliable", Value::Count(0)),
];

/// Its heuristics stay on, except the one that only looks for a first solution: the empty plan is one.
const PLAN_OPTIONS: [(&CStr, Value); 3] = [
    (c"mip_rel_gap", Value::Number(1e-6)),
    (c"mip_heuristic_run_feasibility_jump", Value::Flag(false)),
    (c"mip_pscost_minreliable", Value::Count(0)),
];

/// A neighbourhood is itself a heuristic, and is solved sooner by nodes than by cuts and searches within it.
const NEIGHBOURHOOD_OPTIONS: [(&CStr, Value); 6] = [
    (c"mip_heuristic_run_rins", Value::Flag(false)),
    (c"mip_heuristic_run_rens", Value::Flag(false)),
    (c"mip_heuristic_run_root_reduced_cost", Value::Flag(false)),
    (c"mip_allow_restart", Value::Flag(false)),
    (c"mip_allow_cut_separation_at_nodes", Value::Flag(false)),
    (c"mip_pool_soft_limit", Value::Count(1)),
];

/// How the root relaxation is solved.
#[derive(Clone, Copy, Debug)]
pub enum Method {
    Simplex,
    InteriorPoint,
}

#[derive(Clone, Copy, Debug)]
pub struct Settings<'run> {
    pub method: Method,
    pub seed: u64,
    /// HiGHS heeds a time limit in some phases in which it ignores an interrupt.
    pub deadline: Option<Instant>,
    pub wishes: &'run Wishes,
}

/// What a branch and bound is for.
#[derive(Clone, Copy, Debug)]
pub enum Aim {
    Proof,
    /// Good solutions, within this many nodes.
    Plans(usize),
    /// The same where most variables are fixed.
    Neighbourhood(usize),
}

/// How much a branch and bound has done so far.
#[derive(Clone, Copy, Debug, Default)]
pub struct Work {
    pub nodes: usize,
    pub pivots: usize,
}

impl Work {
    /// Takes over a later count, and returns the nodes that are new in it.
    pub fn catch_up(&mut self, later: Self) -> usize {
        let new_nodes = later.nodes.saturating_sub(self.nodes);
        self.nodes += new_nodes;
        self.pivots = self.pivots.max(later.pivots);
        new_nodes
    }

    pub fn effort(self, program: &Program) -> Effort {
        let setting_up = EFFORT_PER_MIP + MIP_EFFORT_PER_ENTRY * program.entry_count();
        setting_up + EFFORT_PER_NODE * self.nodes + EFFORT_PER_MIP_PIVOT * self.pivots
    }
}

/// The caller's side of a branch and bound.
pub trait Listener {
    fn should_stop(&mut self, work: Work) -> bool;
    /// A bound on the program's objective, rounded outward, and the best objective that HiGHS holds.
    fn bound(&mut self, _bound: i64, _held: f64) {}
    fn solution(&mut self, values: &[f64]);
    /// A solution for HiGHS to adopt. Giving one before the run instead makes HiGHS 1.16.0 call
    /// suboptimal solutions optimal.
    fn suggestion(&mut self) -> Option<Vec<f64>> {
        None
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MipEnd {
    Optimal,
    Infeasible,
    Stopped,
}

pub(super) fn prepare(program: &Program, limits: &[(f64, f64)], settings: Settings) -> Result<Highs, String> {
    let mut highs = Highs::new()?;
    highs.load(program, limits)?;
    highs.set(c"random_seed", Value::Count((settings.seed % i32::MAX as u64) as i32))?;
    highs.set(c"output_flag", Value::Flag(settings.wishes.has_log))?;
    Ok(highs)
}

pub(super) fn method_name(method: Method) -> Value<'static> {
    Value::Word(match method {
        Method::Simplex => c"simplex",
        Method::InteriorPoint => c"ipm",
    })
}

fn prepare_mip(program: &Program, limits: &[(f64, f64)], settings: Settings, aim: Aim) -> Result<Highs, String> {
    let mut highs = prepare(program, limits, settings)?;
    let options: &[&[(&CStr, Value)]] = match aim {
        Aim::Proof => &[&PROOF_OPTIONS],
        Aim::Plans(_) => &[&PLAN_OPTIONS],
        Aim::Neighbourhood(_) => &[&PLAN_OPTIONS, &NEIGHBOURHOOD_OPTIONS],
    };
    for (option, value) in options.concat() {
        highs.set(option, value)?;
    }
    if let Aim::Plans(nodes) | Aim::Neighbourhood(nodes) = aim {
        highs.set(c"mip_max_nodes", Value::Count(nodes.try_into().unwrap_or(i32::MAX)))?;
    }
    highs.set(c"mip_lp_solver", method_name(settings.method))?;
    if let Some(deadline) = settings.deadline {
        highs.set(c"time_limit", Value::Number(deadline.saturating_duration_since(Instant::now()).as_secs_f64()))?;
    }
    settings.wishes.apply(&mut highs)?;
    Ok(highs)
}

/// Solves the program with these limits on its columns. Returns how it ended, and what it took.
pub fn solve_mip(
    (program, limits): (&Program, &[(f64, f64)]),
    settings: Settings,
    aim: Aim,
    listener: &mut dyn Listener,
) -> Result<(MipEnd, Work), String> {
    let mut highs = prepare_mip(program, limits, settings, aim)?;
    let margin = program.margin();
    // HiGHS drops the nodes that lie within these of its best solution, and the user may have widened them.
    let absolute_gap = highs.option(c"mip_abs_gap")?;
    let relative_gap = highs.option(c"mip_rel_gap")?;
    let report = |listener: &mut dyn Listener, dual: f64, primal: f64| {
        let dropped = primal + absolute_gap.max(relative_gap * primal.abs());
        if dual.abs() < 1e18 {
            listener.bound((dual.max(dropped) + margin).floor() as i64, primal);
        }
    };
    let mut work = Work::default();
    let status = highs.run(&mut |event| {
        match event {
            Event::WantsSolution => return listener.suggestion().map_or(Reply::Continue, Reply::Solution),
            Event::Improved(values) => listener.solution(values),
            Event::Standing { primal, dual, nodes, pivots } => {
                work = Work { nodes, pivots };
                report(listener, dual, primal);
            }
            Event::Pause => {}
        }
        if listener.should_stop(work) { Reply::Stop } else { Reply::Continue }
    })?;
    let end = match (status, highs.number(c"mip_dual_bound"), highs.number(c"objective_function_value")) {
        (MODEL_STATUS_OPTIMAL, Some(dual), Some(primal)) => {
            listener.solution(&highs.solution().0);
            report(listener, dual, primal);
            MipEnd::Optimal
        }
        (MODEL_STATUS_INFEASIBLE | MODEL_STATUS_UNBOUNDED_OR_INFEASIBLE, ..) => MipEnd::Infeasible,
        _ => MipEnd::Stopped,
    };
    Ok((end, Work { nodes: highs.nodes(), pivots: highs.count(c"simplex_iteration_count").max(work.pivots) }))
}

/// The optimum of a model file, and HiGHS's solution file for it.
#[cfg(test)]
pub fn solve_file(path: &std::path::Path) -> Result<(f64, String), String> {
    let mut highs = Highs::new()?;
    highs.read(&path.to_string_lossy())?;
    highs.set(c"mip_rel_gap", Value::Number(0.0))?;
    let status = highs.run(&mut |_| Reply::Continue)?;
    let solution = path.with_extension("sol");
    highs.write_solution(&solution.to_string_lossy())?;
    highs
        .number(c"objective_function_value")
        .zip(std::fs::read_to_string(solution).ok())
        .filter(|_| status == MODEL_STATUS_OPTIMAL)
        .ok_or_else(|| format!("status {status}"))
}
