//! What the user asks of HiGHS: its log, and options of their own.

use std::ffi::CString;

use highs_sys::{kHighsOptionTypeBool, kHighsOptionTypeDouble, kHighsOptionTypeInt};

use super::ffi::{Highs, Value};

/// Options that are not the user's to set, by the beginning or the end of their names, and why.
const RESERVED: [(&[&str], &str); 4] = [
    (&["threads", "parallel"], "each copy of HiGHS has one thread"),
    (&["output_flag", "log_to_console", "log_file"], "ask for HiGHS's log instead"),
    (&["write_", "_file", "_save"], "HiGHS solves many models in one run, and each would use the same file"),
    (&["solve_relaxation", "objective_bound", "user_"], "it would change what HiGHS's answers mean"),
];

/// HiGHS has accepted each of the options.
#[derive(Clone, Debug, Default)]
pub struct Wishes {
    options: Vec<(CString, CString)>,
    pub(super) has_log: bool,
}

impl Wishes {
    pub const NONE: Self = Self { options: Vec::new(), has_log: false };

    pub fn new(options: &[(String, String)], has_log: bool) -> Result<Self, String> {
        let check = |(name, value): &(String, String)| {
            checked(name, value).map_err(|cause| format!("the HiGHS option {name}={value}: {cause}"))
        };
        Ok(Self { options: options.iter().map(check).collect::<Result<_, _>>()?, has_log })
    }

    /// They come after the program's own settings, and so overrule those.
    pub(super) fn apply(&self, highs: &mut Highs) -> Result<(), String> {
        self.options.iter().try_for_each(|(name, value)| highs.set(name, Value::Word(value)))
    }
}

fn checked(name: &str, value: &str) -> Result<(CString, CString), String> {
    let mut highs = Highs::new()?;
    let known = CString::new(name).ok().and_then(|name| Some((highs.option_type(&name)?, name)));
    let (kind, c_name) = known.ok_or("HiGHS has no option of that name")?;
    let covers = |part: &&str| name.starts_with(part) || name.ends_with(part);
    if let Some((_, reason)) = RESERVED.iter().find(|(parts, _)| parts.iter().any(covers)) {
        return Err(format!("it cannot be set, because {reason}"));
    }
    // HiGHS would read a mistyped number as 0.
    if kind == kHighsOptionTypeInt && value.parse::<i32>().is_err() {
        return Err("a whole number is expected".to_owned());
    }
    if kind == kHighsOptionTypeDouble && !value.parse::<f64>().is_ok_and(|number| !number.is_nan()) {
        return Err("a number is expected".to_owned());
    }
    let accepted = CString::new(value).ok().filter(|value| highs.set(&c_name, Value::Word(value)).is_ok());
    let refusal = if kind == kHighsOptionTypeBool { "true or false is expected" } else { "HiGHS refuses that value" };
    Ok((c_name, accepted.ok_or(refusal)?))
}
