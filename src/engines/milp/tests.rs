use super::{Milp, Relay};
use crate::engines::Turn;
use crate::highs::{Listener, Method, Program, Settings, solve_mip};
use crate::milp::{Grid, Model};
use crate::presolve::Windows;
use crate::problem::{Instance, Rules};
use crate::testing::{MEMORY, Trial, solved, stride};
use crate::units::{Effort, Real};

fn trial(name: &str) -> Trial {
    Trial::new(&Instance::read(format!("inputs/{name}.txt")).unwrap(), Rules::default())
}

fn model(trial: &Trial) -> Model<'_> {
    let grid = Grid::new(&trial.reduced, Windows::new(&trial.reduced, trial.gate.score()));
    Model::build(grid, Program::default(), &|| false).unwrap()
}

#[test]
fn agrees_with_exhaustive_search_without_a_start() {
    for case in solved().iter().step_by(stride()) {
        let trial = case.trial();
        assert!(!matches!(trial.run::<Milp>(Effort::MAX), Turn::StoodDown(_)), "{case}");
        case.assert_proved(&trial);
    }
}

#[test]
fn the_scan_model_is_exact_by_itself() {
    for case in
        solved().iter().filter(|case| case.rules.is_toliman() && case.optimum > case.trial().gate.score()).step_by(7)
    {
        let trial = case.trial();
        Milp::new(trial.seat(MEMORY)).solve_with_scan().unwrap();
        case.assert_proved(&trial);
    }
}

/// The relaxation's optimum is whole here, so its safe bound is the proof.
#[test]
fn its_relaxation_alone_gives_a_valid_bound_that_rests_on_no_tolerance() {
    let mut tighter = 0;
    for case in solved() {
        let trial = case.trial().with_greedy_start();
        trial.run::<super::Relaxed>(Effort::MAX);
        case.assert_bounded(&trial);
        assert!(!trial.gate.bound_source().rests_on_tolerances());
        tighter += usize::from(trial.beats_presolve());
    }
    assert!(tighter > 100, "only {tighter} bounds beat presolve");
}

#[test]
fn it_reports_the_bound_of_its_relaxation() {
    let mut builder = Instance::builder(2);
    for production in 1..=7 {
        let id = format!("job{production}");
        builder.object(&id, production, 0, &[]).final_object(&id, 100, 0);
    }
    let trial = Trial::new(&builder.build().unwrap(), Rules::default());
    trial.run::<Milp>(Effort::MAX);
    // Shortest first ends the jobs at 1, 4, 9 and 16, and at 2, 6 and 12.
    let optimum = 7 * (1000 + 100) - 50;
    assert_eq!(trial.result(), (optimum, optimum));
    assert_eq!(trial.gate.bound_source(), super::RELAXATION);
}

/// Notes what HiGHS holds before it has found anything itself.
struct Witness<'run> {
    relay: Relay<'run>,
    held_unaided: Option<f64>,
    has_found: bool,
}

impl Listener for Witness<'_> {
    fn should_stop(&self) -> bool {
        self.held_unaided.is_some()
    }

    fn bound(&mut self, _bound: i64, held: f64) {
        self.held_unaided = self.held_unaided.or((held.is_finite() && !self.has_found).then_some(held));
    }

    fn solution(&mut self, _values: &[f64]) {
        self.has_found = true;
    }

    fn suggestion(&mut self) -> Option<Vec<f64>> {
        self.relay.suggestion()
    }
}

#[test]
fn highs_adopts_the_greedy_start() {
    let trial = trial("loose-12x2").with_greedy_start();
    let model = model(&trial);
    let start = trial.gate.score();
    let mut witness =
        Witness { relay: Relay::new(&model, None, &trial.gate, start), held_unaided: None, has_found: false };
    let settings = Settings { method: Method::InteriorPoint, seed: 0 };
    solve_mip(&model.program, settings, &mut witness).unwrap();
    assert_eq!(witness.held_unaided.map(f64::round), Some(trial.result().0.real()));
}

#[test]
fn an_error_inside_highs_is_returned() {
    let mut program = Program::default();
    let variable = program.add_variable(format_args!("x"), good_lp::variable().binary());
    program.add_constraint(format_args!("absurd"), (1e200 * variable).leq(1));
    let trial = trial("example");
    let broken = Model { program, ..model(&trial) };
    let solved = Milp::new(trial.seat(MEMORY)).solve(Relay::new(&broken, None, &trial.gate, trial.gate.score()));
    assert_eq!(solved, Err("HiGHS could not load the model".to_owned()));
    assert!(!trial.beats_presolve());
}

#[test]
fn huge_values_round_the_bound_outward() {
    let text = std::fs::read_to_string("inputs/example.txt").unwrap().replace("o4 40 8", "o4 40 1000000000");
    let trial = Trial::new(&text.parse().unwrap(), Rules::default());
    trial.run::<Milp>(Effort::MAX);
    let (score, bound) = trial.result();
    assert!(score == 3127 - 8 + 1_000_000_000 && bound > score);
}
