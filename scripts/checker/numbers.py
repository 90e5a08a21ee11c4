"""Clauses, and whole numbers as clauses."""

from dataclasses import dataclass, field

from .basics import Meter, divided_up

TRUE = 1
FALSE = -1


@dataclass(frozen=True)
class Digit:
    first_variable: int
    largest: int

    def at_least(self, value: int) -> int:
        if value <= 0:
            return TRUE
        return self.first_variable + value - 1 if value <= self.largest else FALSE


@dataclass(frozen=True)
class Number:
    least: int
    digits: tuple[Digit, ...]
    most: int = field(compare=False)


Terms = list[tuple[int, Digit]]


def least_sum(terms: Terms) -> int:
    return sum(min(0, factor * digit.largest) for factor, digit in terms)


def largest_sum(terms: Terms) -> int:
    return sum(max(0, factor * digit.largest) for factor, digit in terms)


class Clauses:
    def __init__(self, base: int, low_digits: int, meter: Meter) -> None:
        self.base = base
        self.low_digits = low_digits
        self.meter = meter
        self.variables = 1
        self.all = [[TRUE]]
        self.gaps: dict[tuple[Number, Number, int], int] = {}

    def add(self, *literals: int) -> None:
        self.meter.grow(1 + len(literals))
        if TRUE not in literals:
            self.all.append([literal for literal in dict.fromkeys(literals) if literal != FALSE])

    def declare(self, count: int) -> int:
        self.meter.grow(count)
        self.variables += count
        return self.variables - count + 1

    def implying(self, *literals: int) -> int:
        variable = self.declare(1)
        for literal in literals:
            self.add(-variable, literal)
        return variable

    def digit(self, largest: int) -> Digit:
        digit = Digit(self.declare(largest), largest)
        for value in range(2, largest + 1):
            self.add(-digit.at_least(value), digit.at_least(value - 1))
        return digit

    def number(self, least: int, most: int) -> Number:
        rest = most - least
        digits = []
        for _ in range(self.low_digits):
            digits.append(self.digit(min(rest, self.base - 1)))
            rest //= self.base
        number = Number(least, (*digits, self.digit(rest)), most)
        self.require(TRUE, [(1, number)], -most)
        return number

    def require(self, guard: int, numbers: list[tuple[int, Number]], constant: int) -> None:
        constant += sum(sign * number.least for sign, number in numbers)
        carry = self.digit(0)
        for place in range(self.low_digits + 1):
            terms = [(1, carry), *((sign, number.digits[place]) for sign, number in numbers)]
            if place == self.low_digits:
                self.at_most(terms, -constant, [-guard])
                return
            constant, own = divmod(constant, self.base)
            low = divided_up(least_sum(terms) + own, self.base)
            high = divided_up(largest_sum(terms) + own, self.base)
            carry = self.digit(high - low)
            constant += low
            self.at_most([(-self.base, carry), *terms], self.base * low - own, [-guard])

    def at_most(self, terms: Terms, limit: int, unless: list[int]) -> None:
        self.meter.grow(1)
        if least_sum(terms) > limit:
            self.add(*unless)
            return
        if largest_sum(terms) <= limit:
            return
        (factor, digit), *rest = terms
        rest_least, rest_largest = least_sum(rest), largest_sum(rest)
        for value in range(least_sum(terms[:1]), largest_sum(terms[:1]) + 1, abs(factor)):
            if value + rest_largest > limit:
                reaches = digit.at_least(value // factor) if factor > 0 else -digit.at_least(value // factor + 1)
                self.at_most(rest, limit - value, [*unless, -reaches])
                if value + rest_least > limit:
                    return

    def gap(self, earlier: Number, later: Number, lag: int) -> int:
        if (earlier, later, lag) not in self.gaps:
            self.meter.grow(64)
            variable = self.implying()
            self.require(variable, [(1, earlier), (-1, later)], lag)
            self.gaps[earlier, later, lag] = variable
        return self.gaps[earlier, later, lag]
