//! The model as a file for another solver.

use good_lp::{Expression, variable};

use std::path::Path;

use super::grid::Grid;
use super::model::Model;
use super::objective::score;
use super::warm_start::encode;
use super::{lp, mps};
use crate::problem::{Error, Plan};
use crate::solver::milp::highs::Program;
use crate::solver::milp::highs::parameters::EXPORT_BYTES_PER_ENTRY;
use crate::solver::presolve::{Reduced, Windows};
use crate::system::files::without_gzip;
use crate::units::{Bytes, MEGABYTE, Real};

/// The column that carries the objective's constant begins with this. The rest of its name tells models apart.
pub const CONSTANT_PREFIX: &str = "one_";

/// How an exported model is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum ModelFormat {
    /// Maximises the score
    Lp,
    /// Minimises the negated score
    Mps,
}

impl ModelFormat {
    /// The format that a file's name stands for.
    ///
    /// # Errors
    /// If the name ends in neither `.lp` nor `.mps`, with or without `.gz`.
    pub fn of_file(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        match without_gzip(path).extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("lp") => Ok(Self::Lp),
            Some("mps") => Ok(Self::Mps),
            _ => Err(Error::input("the model file's name must end in .mps or .lp, or else give --format")
                .in_file(path.display())),
        }
    }
}

/// The any-source model with names, with windows from the deadlines alone, and with its constant on a last column.
pub fn named_model(reduced: &Reduced, memory: Bytes) -> Result<Model<'_>, Error> {
    let grid = Grid::new(reduced, Windows::new(reduced, reduced.base));
    let megabytes = (grid.entries() * EXPORT_BYTES_PER_ENTRY.real() / MEGABYTE.real()).ceil();
    let too_large = || {
        Error::input(format!(
            "the model needs about {megabytes} MB, more than --memory-limit; raise that, or use `toliman bound`"
        ))
    };
    if megabytes > (memory / MEGABYTE).real() {
        return Err(too_large());
    }
    let mut model = Model::build(grid, Program::named(), &|| false).ok_or_else(too_large)?;
    let [rules, transport] = reduced.rules.names();
    let checksum = reduced.instance.checksum();
    let name =
        format_args!("{CONSTANT_PREFIX}{rules}_{}_{}", transport.replace('-', "_"), &checksum[checksum.len() - 12..]);
    let one = model.program.add_variable(name, variable().clamp(1, 1));
    // Some readers refuse a model without rows.
    model.program.add_constraint(format_args!("constant"), Expression::from(one).eq(1));
    model.program.maximise(&(score(&model.grid, &model.variables) + reduced.base.real() * (one - 1)));
    Ok(model)
}

pub fn export(reduced: &Reduced, format: ModelFormat, memory: Bytes) -> Result<String, Error> {
    let program = named_model(reduced, memory)?.program;
    let heading =
        |comment: char, sense| notes(reduced, sense).into_iter().map(move |note| format!("{comment} {note}\n"));
    let mut text = String::new();
    let written = match format {
        ModelFormat::Lp => {
            text.extend(heading('\\', "Maximise: the objective is the score."));
            lp::write(&mut text, &program)
        }
        ModelFormat::Mps => {
            text.extend(heading('*', "Minimise: the objective is the score NEGATED."));
            mps::write(&mut text, &program)
        }
    };
    written.map_err(|cause| Error::input(cause.to_string()))?;
    Ok(text)
}

/// The plan as a solution of the exported model, in the format of MIPLIB's solutions.
pub fn mip_start(reduced: &Reduced, plan: &Plan, memory: Bytes) -> Result<String, Error> {
    let model = named_model(reduced, memory)?;
    let values = encode(&model, plan).ok_or_else(|| Error::input("the plan is no solution of the exported model"))?;
    let [columns, _] = model.program.names();
    let rows: String = columns.iter().zip(&values).map(|(name, value)| format!("{name} {value}\n")).collect();
    Ok(format!("=obj= {}\n{rows}", model.program.objective(&values)))
}

fn notes(reduced: &Reduced, sense: &'static str) -> Vec<&'static str> {
    let mut notes = vec![
        "Time-indexed model written by toliman. `toliman decode` turns a solution into a plan.",
        sense,
        "Most solvers stop at a relative gap of 0.0001 and call that optimal. Set it to 0 for a proof:",
        "mip_rel_gap in HiGHS, MIPGap in Gurobi, mip tolerances mipgap in CPLEX, limits/gap in SCIP, ratio in CBC.",
        "started(id,line,time) is 1 if that object has started on that line by that time.",
        "A long id, or one with other characters than letters, digits and _, is followed by its position.",
    ];
    if reduced.scan_matters() {
        notes.push("This model is a relaxation: a step may take a part from any line, without the first-line scan.");
        notes.push("Its optimum gives an upper bound on the score, which some plan usually attains.");
    } else {
        notes.push("This model is exact: its optimum gives the best score.");
    }
    notes
}
