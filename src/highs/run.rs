//! Running HiGHS on a program, with settings that were measured to suit time-indexed models.

use std::ffi::CStr;

use highs_sys::{MODEL_STATUS_INFEASIBLE, MODEL_STATUS_OPTIMAL, MODEL_STATUS_UNBOUNDED_OR_INFEASIBLE};

use super::Program;
use super::ffi::{Event, Highs, Reply, Value};

/// Scores are whole numbers, so HiGHS need not look for smaller improvements than this.
const IGNORED_GAP: f64 = 0.25;

/// With a good start, heuristics, restarts,
/// strong branching and cuts below the root cost more than they bring.
const MIP_OPTIONS: [(&CStr, Value); 10] = [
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

/// How the root relaxation is solved.
#[derive(Clone, Copy, Debug)]
pub enum Method {
    Simplex,
    InteriorPoint,
}

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    pub method: Method,
    pub seed: u64,
}

/// The caller's side of a branch and bound.
pub trait Listener {
    fn should_stop(&self) -> bool;
    /// A bound on the program's objective, rounded outward, and the best objective that HiGHS holds.
    fn bound(&mut self, bound: i64, held: f64);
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

pub(super) fn prepare(program: &Program, settings: Settings) -> Result<Highs, String> {
    let mut highs = Highs::new()?;
    highs.load(program)?;
    highs.set(c"random_seed", Value::Count((settings.seed % i32::MAX as u64) as i32))?;
    Ok(highs)
}

pub(super) fn method_name(method: Method) -> Value {
    Value::Word(match method {
        Method::Simplex => c"simplex",
        Method::InteriorPoint => c"ipm",
    })
}

/// Returns how it ended, and its number of nodes.
pub fn solve_mip(
    program: &Program,
    settings: Settings,
    listener: &mut dyn Listener,
) -> Result<(MipEnd, usize), String> {
    let mut highs = prepare(program, settings)?;
    for (option, value) in MIP_OPTIONS {
        highs.set(option, value)?;
    }
    highs.set(c"mip_lp_solver", method_name(settings.method))?;
    let margin = program.margin();
    let report = |listener: &mut dyn Listener, dual: f64, primal: f64| {
        if dual.abs() < 1e18 {
            listener.bound((dual.max(primal + IGNORED_GAP) + margin).floor() as i64, primal);
        }
    };
    let status = highs.run(&mut |event| {
        match event {
            Event::WantsSolution => return listener.suggestion().map_or(Reply::Continue, Reply::Solution),
            Event::Improved(values) => listener.solution(values),
            Event::Standing { primal, dual } => report(listener, dual, primal),
            Event::Pause => {}
        }
        if listener.should_stop() { Reply::Stop } else { Reply::Continue }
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
    Ok((end, highs.nodes()))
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
