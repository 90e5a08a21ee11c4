use super::Energy;
use crate::problem::Rules;
use crate::solver::proofs::tree;
use crate::solver::trial::Trial;
use crate::testing::{all_solved, seeds, task_graph};
use crate::units::Effort;

#[test]
fn its_bound_is_never_below_the_optimum() {
    for case in all_solved() {
        let trial = case.trial();
        trial.run::<Energy>(Effort::MAX);
        case.assert_bounded(&trial);
    }
}

#[test]
fn on_task_graphs_it_beats_presolve_and_never_the_optimum() {
    let mut tighter = 0;
    for seed in seeds(600) {
        let [trial, searched] = [(); 2].map(|()| Trial::new(&task_graph(seed), Rules::default()));
        trial.run::<Energy>(Effort::MAX);
        searched.run::<tree::Search>(Effort::MAX);
        assert!(trial.result().1 >= searched.result().0, "seed {seed}");
        tighter += usize::from(trial.beats_presolve());
    }
    assert!(tighter > 10, "only {tighter} bounds beat presolve");
}

/// Three parts of 4 between two steps that stand alone: two lines need 6 for them, where the chain shows 4.
#[test]
fn work_between_two_objects_takes_its_time() {
    let text = "5 1 2\nfirst 9 0 0\na 4 0 1 first\nb 4 0 1 first\nc 4 0 1 first\nlast 1 0 3 a b c\nlast 100 0\n";
    let trial = Trial::new(&text.parse().unwrap(), Rules::default());
    trial.run::<Energy>(Effort::MAX);
    assert_eq!(trial.result().1, 1100 - (9 + 6 + 1));
}

/// Six parts of 2 can start at 9 on three lines. No one ancestor has them all between itself and the final.
#[test]
fn work_within_a_window_takes_its_time() {
    let parts = "u 2 0 1 a\nv 2 0 1 a\nw 2 0 1 a\nx 2 0 1 b\ny 2 0 1 b\nz 2 0 1 b";
    let text = format!("9 1 3\na 9 0 0\nb 9 0 0\n{parts}\nlast 1 0 6 u v w x y z\nlast 100 0\n");
    let trial = Trial::new(&text.parse().unwrap(), Rules::default());
    trial.run::<Energy>(Effort::MAX);
    assert_eq!(trial.result().1, 1100 - (9 + 4 + 1));
}
