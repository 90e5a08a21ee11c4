//! Whole numbers as clauses: each digit has a variable for "at least 1", "at least 2" and so on.

use super::clauses::{Clauses, FALSE, Literal, TRUE};
use super::meter::Refusal;
use crate::certificate::evidence::Radix;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Digit {
    first: Literal,
    largest: i64,
}

impl Digit {
    fn at_least(self, value: i64) -> Literal {
        if value <= 0 {
            return TRUE;
        }
        if value > self.largest {
            return FALSE;
        }
        self.first + Literal::try_from(value - 1).expect("a digit's variables have been declared")
    }
}

/// `least` plus the digits, lowest first.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Number {
    least: i64,
    digits: Vec<Digit>,
}

#[derive(Clone, Copy)]
struct Term {
    factor: i64,
    digit: Digit,
}

impl Term {
    fn least(self) -> i64 {
        (self.factor * self.digit.largest).min(0)
    }

    fn most(self) -> i64 {
        (self.factor * self.digit.largest).max(0)
    }

    /// The literal that says that it is at least `rise` values above its least.
    fn has_risen(self, rise: i64) -> Literal {
        if self.factor > 0 { self.digit.at_least(rise) } else { -self.digit.at_least(self.digit.largest - rise + 1) }
    }
}

fn least_sum(terms: &[Term]) -> i64 {
    terms.iter().map(|term| term.least()).sum()
}

fn largest_sum(terms: &[Term]) -> i64 {
    terms.iter().map(|term| term.most()).sum()
}

pub struct Numbers {
    pub clauses: Clauses,
    pub radix: Radix,
}

impl Numbers {
    fn digit(&mut self, largest: i64) -> Result<Digit, Refusal> {
        let digit = Digit { first: self.clauses.declare(largest)?, largest };
        for value in 2..=largest {
            self.clauses.add(&[-digit.at_least(value), digit.at_least(value - 1)])?;
        }
        Ok(digit)
    }

    pub fn number(&mut self, least: i64, most: i64) -> Result<Number, Refusal> {
        let mut rest = most - least;
        let mut digits = Vec::new();
        for _ in 0..self.radix.low_digits {
            digits.push(self.digit(rest.min(self.radix.base - 1))?);
            rest /= self.radix.base;
        }
        digits.push(self.digit(rest)?);
        let number = Number { least, digits };
        self.require(TRUE, &[(1, &number)], -most)?;
        Ok(number)
    }

    /// If `guard`, then the numbers times their signs, plus the constant, sum to at most 0.
    ///
    /// It goes place by place, as in written addition. A low place says only that its sum is at most the base times
    /// its carry. The sum over the base, rounded up, is such a carry, and with those the top place holds.
    pub fn require(&mut self, guard: Literal, signed: &[(i64, &Number)], constant: i64) -> Result<(), Refusal> {
        let Radix { base, low_digits } = self.radix;
        let terms_at = |place: usize, carry: Digit| {
            let mut terms = vec![Term { factor: 1, digit: carry }];
            terms.extend(signed.iter().map(|&(sign, number)| Term { factor: sign, digit: number.digits[place] }));
            terms
        };
        let mut constant = constant + signed.iter().map(|(sign, number)| sign * number.least).sum::<i64>();
        let mut carry = self.digit(0)?;
        for place in 0..low_digits {
            let mut terms = terms_at(place, carry);
            let own_constant = constant.rem_euclid(base);
            let carry_of = |sum: i64| (sum + own_constant + base - 1).div_euclid(base);
            // A digit begins at 0, so the carry's least value goes into the constant.
            let least_carry = carry_of(least_sum(&terms));
            carry = self.digit(carry_of(largest_sum(&terms)) - least_carry)?;
            constant = constant.div_euclid(base) + least_carry;
            terms.insert(0, Term { factor: -base, digit: carry });
            self.at_most(&terms, base * least_carry - own_constant, &mut vec![-guard])?;
        }
        self.at_most(&terms_at(low_digits, carry), -constant, &mut vec![-guard])
    }

    /// Adds clauses saying: one of `unless` holds, or the terms sum to at most `limit`.
    /// For each value that the first term may reach, the others must stay within what is left.
    fn at_most(&mut self, terms: &[Term], limit: i64, unless: &mut Vec<Literal>) -> Result<(), Refusal> {
        self.clauses.grow(1)?;
        if least_sum(terms) > limit {
            return self.clauses.add(unless);
        }
        if largest_sum(terms) <= limit {
            return Ok(());
        }
        let first = terms[0];
        let rest = &terms[1..];
        let stride = first.factor.abs();
        // Below this, the rest cannot push the sum over the limit.
        let first_rise = ((limit - largest_sum(rest) - first.least()).div_euclid(stride) + 1).max(0);
        for rise in first_rise..=first.digit.largest {
            let value = first.least() + stride * rise;
            unless.push(-first.has_risen(rise));
            self.at_most(rest, limit - value, unless)?;
            unless.pop();
            if value + least_sum(rest) > limit {
                break;
            }
        }
        Ok(())
    }
}
