//! The numbers that matter most, as one value that a benchmark can override without a rebuild.
//! Their names are no part of the stable interface.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::parameters::Tuning;
use crate::solver::engine::Tunings;
use crate::solver::plans::{local_search, packing};

/// It holds settings such as `packing.deadlines.heat=0.6,shares.tree=0.5`.
const VARIABLE: &str = "TOLIMAN_PARAMETERS";

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Parameters {
    shares: Shares,
    portfolio: Tuning,
    local_search: local_search::Tuning,
    regrouping: local_search::RegroupingTuning,
    packing: packing::Tuning,
}

/// A factor on each engine's share of the time.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Shares(pub BTreeMap<String, f64>);

impl Parameters {
    pub fn into_tunings(self) -> Tunings {
        let Self { shares, portfolio, local_search, regrouping, packing } = self;
        Tunings::default().with(shares).with(portfolio).with(local_search).with(regrouping).with(packing)
    }

    pub fn from_environment(engines: &[&str]) -> Result<Self, String> {
        let settings = std::env::var_os(VARIABLE).unwrap_or_default();
        Self::with(&settings.to_string_lossy(), engines).map_err(|cause| format!("{VARIABLE}: {cause}"))
    }

    fn with(settings: &str, engines: &[&str]) -> Result<Self, String> {
        let shares = Shares(engines.iter().map(|&name| (name.to_owned(), 1.0)).collect());
        let usual = Self { shares, ..Self::default() };
        if settings.trim().is_empty() {
            return Ok(usual);
        }
        let mut tree = serde_json::to_value(usual).map_err(|error| error.to_string())?;
        for setting in settings.split(',') {
            set(&mut tree, setting).map_err(|cause| format!("{setting}: {cause}"))?;
        }
        serde_json::from_value(tree).map_err(|error| error.to_string())
    }
}

fn set(tree: &mut Value, setting: &str) -> Result<(), String> {
    let (name, number) = setting.split_once('=').ok_or("expected NAME=NUMBER")?;
    let mut place = tree;
    for word in name.trim().split('.') {
        let choices = names_in(place);
        place = place.get_mut(word).ok_or_else(|| format!("there is no {word}; choose from {choices}"))?;
    }
    if !place.is_number() {
        return Err(format!("it is a group, with {}", names_in(place)));
    }
    let number = number.trim().parse::<f64>().ok().filter(|number| (1e-9..=1e9).contains(number));
    *place = number.ok_or("expected a number from 1e-9 to 1e9")?.into();
    Ok(())
}

fn names_in(group: &Value) -> String {
    let names: Vec<&str> = group.as_object().into_iter().flatten().map(|(name, _)| name.as_str()).collect();
    names.join(", ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn settings_replace_single_numbers_and_mistakes_are_named() {
        let with = |settings| Parameters::with(settings, &["tree", "milp"]);
        let changed = with("packing.deadlines.heat=7, shares.tree=0.5").unwrap();
        assert_eq!(
            [changed.packing.deadlines.heat, changed.shares.0["tree"], changed.shares.0["milp"]],
            [7.0, 0.5, 1.0]
        );
        assert!(changed.packing.deliveries.heat < 1.0);
        for (settings, cause) in [
            ("shares.three=1", "there is no three; choose from milp, tree"),
            ("packing=1", "it is a group, with deadlines"),
            ("regrouping.noise=-1", "expected a number"),
            ("regrouping.noise", "expected NAME=NUMBER"),
        ] {
            assert!(with(settings).unwrap_err().contains(cause), "{settings}");
        }
    }
}
