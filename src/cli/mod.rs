//! The command line: one file for each subcommand.

mod bench;
mod bound;
mod certify;
mod common;
mod console;
mod context;
mod decode;
mod drawings;
mod explain;
mod export;
mod generate;
mod merge;
mod monitor;
mod output;
mod plan_file;
mod report;
mod score;
mod signals;
mod solve;
mod split;
mod stream;
mod supervise;
mod verify;

use std::ffi::OsString;
use std::time::Instant;

use clap::{ArgAction, CommandFactory, Parser, Subcommand};

use crate::solver::{exit_without_cleanup, share_one_heap};
use crate::system::machine::address_space_limit;
use crate::{Error, Runner};

const EXAMPLES: &str = "\
Examples:
  toliman solve inputs/example.txt -o best.plan --gantt best.svg
  toliman score inputs/example.txt mine.plan --bound
  toliman bench inputs --time-limit 1 --csv results.csv

Exit codes:
  0             an answer
  1             an invalid plan, or a refuted certificate or bound
  2             bad usage, or a file that cannot be read or written
  3             no plan that meets --require and --forbid
  128 + signal  work that a signal left unfinished";

const LICENSES: [&str; 2] = [include_str!("../../LICENSE-MIT"), include_str!("../../LICENSE-THIRD-PARTY")];

/// Plans, upper bounds and proofs of optimality for the Toliman 42 factory problem.
#[derive(Parser)]
#[command(name = "toliman", version, after_help = EXAMPLES)]
struct CommandLine {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    rules: context::RuleFlags,
    /// Show only warnings and errors
    #[arg(short, long, global = true, display_order = 100, conflicts_with = "verbose")]
    quiet: bool,
    /// Show what presolve removed, which engines run, and what each of them did
    #[arg(short, long, global = true, display_order = 100, action = ArgAction::Count)]
    verbose: u8,
    /// For the processes that `bench` starts: exit when standard input closes
    #[arg(long, global = true, hide = true)]
    die_with_parent: bool,
}

#[derive(Subcommand)]
enum Command {
    Solve(solve::Arguments),
    Score(score::Arguments),
    Bound(bound::Arguments),
    Explain(explain::Arguments),
    Bench(bench::Arguments),
    Certify(certify::Arguments),
    Verify(verify::Arguments),
    Split(split::Arguments),
    Merge(merge::Arguments),
    Generate(generate::Arguments),
    Export(export::Arguments),
    Decode(decode::Arguments),
    #[command(hide = true)]
    Supervise(supervise::Arguments),
    /// Print the licences of toliman and of the libraries in it
    #[command(after_help = "Example:\n  toliman licenses > LICENSES.txt")]
    Licenses,
    /// Print a shell's completion script
    #[command(after_help = "Example:\n  source <(toliman completions bash)")]
    Completions {
        /// The shell to complete in
        shell: clap_complete::Shell,
    },
}

/// Runs the subcommand that the process was given, and exits.
pub fn run_command_line() -> ! {
    run(std::env::args_os().collect(), Runner::OwnProgram)
}

/// The same inside another program, such as an interpreter. The words of `launcher` start another such process.
pub fn run_hosted_command_line(launcher: Vec<OsString>, arguments: Vec<OsString>) -> ! {
    run([vec!["toliman".into()], arguments].concat(), Runner::Program(launcher))
}

fn run(words: Vec<OsString>, runner: Runner) -> ! {
    let began = Instant::now();
    if address_space_limit().is_some() {
        share_one_heap();
    }
    let line = CommandLine::parse_from(words);
    console::start_logging(line.quiet, line.verbose);
    signals::survive_the_file_size_limit();
    if line.die_with_parent {
        signals::die_with_parent();
    }
    let outcome = dispatch(line.command, context::Context::new(line.rules, began), runner);
    exit_without_cleanup(outcome.unwrap_or_else(|error| console::report_failure(&error)))
}

fn dispatch(command: Command, context: context::Context, runner: Runner) -> Result<i32, Error> {
    match command {
        Command::Solve(arguments) => solve::run(&arguments, context),
        Command::Score(arguments) => score::run(&arguments, context),
        Command::Bound(arguments) => bound::run(&arguments, context).map(|()| 0),
        Command::Explain(arguments) => explain::run(&arguments, context).map(|()| 0),
        Command::Bench(arguments) => bench::run(&arguments, context, runner),
        Command::Split(arguments) => split::run(&arguments, context).map(|()| 0),
        Command::Merge(arguments) => merge::run(&arguments, context).map(|()| 0),
        Command::Generate(arguments) => generate::run(&arguments).map(|()| 0),
        Command::Export(arguments) => export::run(&arguments, context).map(|()| 0),
        Command::Decode(arguments) => decode::run(&arguments, context).map(|()| 0),
        Command::Certify(arguments) => certify::run(&arguments, context).map(|()| 0),
        Command::Verify(arguments) => verify::run(&arguments, context),
        Command::Supervise(arguments) => supervise::run(&arguments).map(|()| 0),
        Command::Licenses => output::print(&LICENSES.join("\n")).map(|()| 0),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut CommandLine::command(), "toliman", &mut script);
            output::print(&String::from_utf8_lossy(&script)).map(|()| 0)
        }
    }
}
