use super::Ladder;
use super::grid::CoarseGrid;
use super::model::{CoarseModel, start_windows};
use crate::highs::{Limits, Listener, Method, MipEnd, Settings, solve_lp, solve_mip};
use crate::presolve::{Reduced, Shares, Windows};
use crate::testing::solved;

const SETTINGS: Settings =
    Settings { method: Method::InteriorPoint, limits: Limits { until: None, nodes: None }, seed: 0 };

struct Lowest(i64);

impl Listener for Lowest {
    fn should_stop(&self) -> bool {
        false
    }

    fn bound(&mut self, bound: i64, _held: f64) {
        self.0 = self.0.min(bound);
    }

    fn solution(&mut self, _values: &[f64]) {}
}

#[test]
fn earliest_delivery_is_never_below_the_optimum() {
    for case in solved() {
        assert!(case.gate().bound() >= case.optimum, "{case}");
        assert!(Reduced::new(&case.instance, case.rules).earliest_delivery_bound() >= case.optimum, "{case}");
    }
}

#[test]
fn no_coarse_grid_is_below_the_optimum() {
    let mut tighter = 0;
    for (index, case) in solved().iter().enumerate() {
        let reduced = Reduced::new(&case.instance, case.rules);
        let windows = Windows::new(&reduced, if index % 3 == 0 { reduced.base } else { case.optimum });
        let starts = start_windows(&reduced, &windows);
        let Some(end) = starts.iter().map(|window| window.end() + 1).max() else { continue };
        let mut grid = CoarseGrid::uniform(end, [1, 2, 3, 5, 1000][index % 5]);
        grid.splits_groups = index % 7 < 3;
        grid.checkpoints = starts.iter().map(|window| *window.end()).collect();
        let shares = Shares::with_links(&reduced, [1, 2, 64][index / 5 % 3]);
        let model = CoarseModel::build(&reduced, &shares, &windows, &grid, &|_| true).unwrap();
        let [finished, stopped] =
            [false, true].map(|stops| solve_lp(&model.program, SETTINGS, &|| stops).unwrap().0.unwrap());
        let mut whole = Lowest(i64::MAX);
        assert_eq!(solve_mip(&model.program, SETTINGS, &mut whole), Ok(MipEnd::Optimal), "{case}");
        assert!(finished.min(stopped).min(whole.0) >= case.optimum, "{finished} {stopped} {} {case}", whole.0);
        tighter += usize::from(finished < reduced.earliest_delivery_bound());
    }
    assert!(tighter > 30, "only {tighter} bounds beat earliest delivery");
}

#[test]
fn the_ladder_ends_and_stays_valid() {
    for case in solved().iter().step_by(5) {
        let (reduced, gate) = (Reduced::new(&case.instance, case.rules), case.gate());
        let shares = Shares::new(&reduced);
        let mut ladder = Ladder::new(&reduced, &shares, &gate, 1 << 30, 0);
        while !reduced.targets.is_empty() && ladder.climb(None).unwrap() {}
        assert!(gate.bound() >= case.optimum, "{case}");
    }
}
