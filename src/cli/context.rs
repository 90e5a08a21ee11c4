//! What every subcommand is given: the rules, the clock, and reading under those rules.

use std::path::Path;
use std::time::Instant;

use clap::{Args, ValueEnum};

use super::common::BudgetFlags;
use super::signals::{self, interruptible};
use crate::problem::format::source_name;
use crate::{Error, Instance, Options, Plan, Rules, Scoring, Transport};

const READING: &str = "reading the input; nothing was solved or written";

#[derive(Clone, Copy)]
pub struct Context {
    pub rules: Rules,
    flags: RuleFlags,
    /// When the process began; time limits count from here.
    pub began: Instant,
}

impl Context {
    pub fn new(flags: RuleFlags, began: Instant) -> Self {
        Self { rules: flags.over(Rules::default()), flags, began }
    }

    /// These rules with whatever the flags given change in them.
    pub fn amend(&self, rules: Rules) -> Rules {
        self.flags.over(rules)
    }

    /// The options of a run that is all the process does. From here on, signals end it in good order.
    pub fn begin_run(&self, budget: &BudgetFlags) -> Options {
        self.begin_with(budget.options(self.rules, 1))
    }

    /// The same for options that do not come from flags.
    pub fn begin_with(&self, options: Options) -> Options {
        Options { rules: self.rules, began: Some(self.began), cancellation: signals::listen(), ..options }
    }

    pub fn read_instance(&self, path: &Path) -> Result<Instance, Error> {
        let instance = interruptible(READING, || Instance::read(path))?;
        if instance.has_hash_code_layout() && self.flags.rules.is_none() {
            let file = source_name(path);
            log::warn!(
                "{file}: this is laid out as a Hash Code file, but the Toliman rules apply; give --rules hashcode or --rules toliman"
            );
        }
        Ok(instance)
    }

    pub fn read_plan(&self, path: &Path, instance: &Instance) -> Result<Plan, Error> {
        interruptible(READING, || Plan::read(path, instance, self.rules))
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum RulesChoice {
    Toliman,
    Hashcode,
}

#[derive(Clone, Copy, ValueEnum)]
enum TransportChoice {
    Flat,
    PerHop,
}

#[derive(Args, Clone, Copy)]
pub struct RuleFlags {
    /// Which contest's rules apply [default: toliman]
    #[arg(long, global = true, display_order = 90, value_enum)]
    rules: Option<RulesChoice>,
    /// Whether a fetch costs one transport time, or one for each line crossed [default: flat]
    #[arg(long, global = true, display_order = 90, value_enum)]
    transport: Option<TransportChoice>,
}

impl RuleFlags {
    /// The rules with whatever the flags change in them.
    fn over(self, rules: Rules) -> Rules {
        let scoring = self.rules.map_or(rules.scoring, |choice| match choice {
            RulesChoice::Toliman => Scoring::Toliman,
            RulesChoice::Hashcode => Scoring::HashCode,
        });
        let transport = self.transport.map_or(rules.transport, |choice| match choice {
            TransportChoice::Flat => Transport::Flat,
            TransportChoice::PerHop => Transport::PerHop,
        });
        Rules::new(scoring, transport)
    }
}
