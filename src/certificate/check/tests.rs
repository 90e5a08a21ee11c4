use super::Clauses;
use super::meter::Meter;
use crate::certificate::evidence::Refutation;

/// Clauses 2 to 4 are `2 ∨ 3`, `¬2 ∨ 3` and `¬3 ∨ 2`, which 2 and 3 satisfy. Clause 5 is the last given.
fn check(last: &[i32], lemmas: &[i32]) -> Result<(), String> {
    let mut clauses = Clauses::new();
    clauses.declare(2).unwrap();
    for clause in [&[2, 3], &[-2, 3], &[-3, 2], last] {
        clauses.add(clause).unwrap();
    }
    clauses.refute(&Refutation { lemmas: lemmas.to_vec(), ..Refutation::default() }, &mut Meter::new(0))
}

#[test]
fn only_unit_propagation_to_the_empty_clause_is_a_refutation() {
    assert_eq!(check(&[-2, -3], &[3, 0, 2, 3, 0, 0, 6, 4, 5, 0]), Ok(()));
    for (lemmas, cause) in [
        (&[][..], "not the empty clause"),
        (&[3, 0, 2, 3, 0], "not the empty clause"),
        (&[0, 2, 3, 5, 0], "hint 2 is not a unit"),
        (&[3, 0, 2, 3, 0, 0, 6, 4, 0], "without a conflict"),
        (&[0, 6, 0], "no earlier clause"),
        (&[4, 0, 2, 0], "a variable that the formula lacks"),
    ] {
        assert!(check(&[-2, -3], lemmas).unwrap_err().contains(cause), "{lemmas:?}");
    }
    assert!(check(&[2], &[3, 0, 2, 3, 0, 0, 6, 4, 5, 0]).is_err());
}
