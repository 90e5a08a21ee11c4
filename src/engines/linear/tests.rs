use super::{Relaxed, findings};
use crate::engines::learning::Learning;
use crate::engines::{Narrowing, Subsolver, Turn, tree};
use crate::gate::Source;
use crate::milp::{Grid, Relaxation};
use crate::presolve::Windows;
use crate::problem::{Instance, Rules};
use crate::testing::{MEMORY, Solved, Trial, medium, seeds_and_rules, solved};
use crate::units::Effort;

/// Windows are cut against the best score, so they are narrowest where that is just below the optimum.
fn relaxed(instance: &Instance, rules: Rules) -> Trial {
    let trial = Trial::new(instance, rules).with_greedy_start();
    trial.run::<Relaxed>(Effort::MAX);
    trial
}

fn finish<Search: Subsolver>(trial: Trial) -> Trial {
    trial.run::<Search>(Effort::MAX);
    trial
}

#[test]
fn the_bound_is_valid_and_both_searches_stay_exact_within_its_windows() {
    let mut tighter = 0;
    for case in solved() {
        let trial = relaxed(&case.instance, case.rules);
        case.assert_bounded(&trial);
        tighter += usize::from(trial.beats_presolve());
        case.assert_proved(&finish::<tree::Search>(trial));
        case.assert_proved(&finish::<Learning>(relaxed(&case.instance, case.rules)));
    }
    assert!(tighter > 100, "only {tighter} bounds beat presolve");
}

#[test]
fn windows_narrow_on_larger_instances_and_keep_the_optimum() {
    let mut closed_lines = 0;
    for (seed, rules) in seeds_and_rules(120) {
        let optimum = finish::<tree::Search>(Trial::new(&medium(seed), rules)).result();
        let trial = relaxed(&medium(seed), rules);
        let narrowing = trial
            .board
            .new_narrowing(Source::Named("reader"), &mut Default::default())
            .filter(|_| trial.result().0 < optimum.0);
        closed_lines += narrowing
            .map_or(0, |narrowing| narrowing.starts.iter().flatten().filter(|window| window.is_none()).count());
        let trial = if seed / 4 % 2 == 0 { finish::<tree::Search>(trial) } else { finish::<Learning>(trial) };
        assert_eq!(trial.result(), optimum, "seed {seed}");
    }
    assert!(closed_lines > 30, "only {closed_lines} lines were closed to a final");
}

#[test]
fn a_search_that_took_over_the_windows_falls_with_the_relaxation() {
    let trial = finish::<tree::Search>(relaxed(&Instance::read("inputs/loose-12x2.txt").unwrap(), Rules::default()));
    assert_eq!((trial.result(), trial.gate.bound_source()), ((5370, 5370), Source::Tree));
    trial.gate.offer_bound(0, super::SOURCE);
    assert_eq!(trial.gate.bound_source(), Source::EarliestDelivery);
}

/// The narrowest windows that must still hold the optimum, as if the best plan were one point short of it.
fn windows_just_below(case: &Solved, trial: &Trial) -> Narrowing {
    let grid = Grid::new(&trial.reduced, Windows::new(&trial.reduced, case.optimum - 1));
    let relaxation = Relaxation::solve(grid, 0, &|| false).unwrap().unwrap();
    findings::narrowing(&relaxation, case.optimum - 1)
}

/// Hands a search that has begun these windows. Returns whether its proof rests on them.
fn proves_within_late_windows<Search: Subsolver>(case: &Solved, source: Source) -> bool {
    let trial = case.trial();
    if trial.gate.is_over() {
        return false;
    }
    let mut search = Search::start(trial.seat(MEMORY));
    if matches!(search.advance(0), Turn::Worked(_)) && trial.gate.score() < case.optimum {
        trial.board.post_narrowing(super::SOURCE, windows_just_below(case, &trial));
    }
    trial.drive(Effort::MAX, |effort| search.advance(effort));
    case.assert_proved(&trial);
    let is_the_prover = trial.gate.bound_source() == source;
    trial.gate.offer_bound(i64::MIN, super::SOURCE);
    is_the_prover && trial.gate.bound_source() != source
}

/// In a whole run on instances this small, the searches end before the relaxation has its turn.
#[test]
fn both_searches_find_the_optimum_within_the_narrowest_windows() {
    let in_the_tree = solved().iter().filter(|case| proves_within_late_windows::<tree::Search>(case, Source::Tree));
    let in_learning = solved().iter().filter(|case| proves_within_late_windows::<Learning>(case, Source::Learning));
    let reached = [in_the_tree.count(), in_learning.count()];
    assert!(reached.iter().all(|&count| count > 150), "only {reached:?} proofs took over the windows");
}
