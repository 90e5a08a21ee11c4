//! Writing a certificate, and its refutation in the formats of other checkers.

use std::fmt::{self, Display, Write};

use super::check::Clauses;
use super::evidence::{
    CaseNode, Cases, Certificate, Charge, Evidence, Forest, ForestLeaf, Group, HEADING, Leaf, Node, PriceLeaf,
    Question, Refutation, Shares, Tree,
};

fn words<Word: Display>(text: &mut impl Write, words: impl IntoIterator<Item = Word>) -> fmt::Result {
    words.into_iter().try_for_each(|word| write!(text, " {word}"))
}

impl Display for Certificate {
    fn fmt(&self, text: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [rules, transport] = self.rules.names();
        writeln!(text, "{HEADING} {}\nrules {rules} {transport}\ninstance {}", self.evidence.version(), self.checksum)?;
        writeln!(text, "bound {}\nplan {}", self.bound, self.plan.steps().len())?;
        for step in self.plan.steps() {
            writeln!(text, "{} {}", step.object, step.line)?;
        }
        writeln!(text, "evidence {}", self.evidence.name())?;
        match &self.evidence {
            Evidence::Earliest => {}
            Evidence::Multipliers(tree) => write_tree(text, tree)?,
            Evidence::Forest(forest) => write_forest(text, forest)?,
            Evidence::Cases(cases) => write_cases(text, cases)?,
            Evidence::Refutation(refutation) => {
                let count = refutation.steps().count();
                writeln!(text, "radix {} {}\nlemmas {count}", refutation.radix.base, refutation.radix.low_digits)?;
                for step in refutation.steps() {
                    write_lemma(text, step)?;
                }
            }
        }
        writeln!(text, "end")
    }
}

fn write_tree(text: &mut impl Write, tree: &Tree) -> fmt::Result {
    write_groups(text, &tree.groups)?;
    write_nodes(text, &tree.nodes, write_leaf)
}

fn write_groups(text: &mut impl Write, groups: &[Group]) -> fmt::Result {
    writeln!(text, "groups {}", groups.len())?;
    for group in groups {
        for list in [&group.objects, &group.finals] {
            words(text, [&list.len()].into_iter().chain(list))?;
        }
        writeln!(text)?;
    }
    Ok(())
}

fn write_nodes<Text: Write, Leaf>(
    text: &mut Text,
    nodes: &[Node<Leaf>],
    write_leaf: impl Fn(&mut Text, &Leaf) -> fmt::Result,
) -> fmt::Result {
    writeln!(text, "nodes {}", nodes.len())?;
    nodes.iter().try_for_each(|node| match node {
        Node::Split { target, time } => writeln!(text, "split {target} {time}"),
        Node::Leaf(leaf) => write_leaf(text, leaf),
    })
}

fn write_forest(text: &mut impl Write, forest: &Forest) -> fmt::Result {
    write!(text, "classes {}", forest.classes.len())?;
    words(text, &forest.classes)?;
    writeln!(text, "\ntrees {}", forest.trees.len())?;
    for tree in &forest.trees {
        write!(text, " {}", tree.len())?;
        words(text, tree.iter().flat_map(|branch| [branch.parent, branch.object]))?;
        writeln!(text)?;
    }
    let has_premiums = forest.has_premiums();
    write_nodes(text, &forest.nodes, |text, leaf| {
        write_forest_leaf(text, leaf)?;
        if has_premiums { write_shares(text, "premiums", &leaf.premiums) } else { Ok(()) }
    })
}

fn write_forest_leaf(text: &mut impl Write, leaf: &ForestLeaf) -> fmt::Result {
    let ForestLeaf { scale, step, halvings, cells, rates, shares, .. } = leaf;
    writeln!(text, "leaf {scale} {step} {halvings} {cells}\nrates {}", rates.len())?;
    for class in rates {
        words(text, class)?;
        writeln!(text)?;
    }
    write_shares(text, "shares", shares)
}

fn write_shares(text: &mut impl Write, keyword: &str, shares: &[Shares]) -> fmt::Result {
    writeln!(text, "{keyword} {}", shares.len())?;
    for vertex in shares {
        write!(text, " {} {}", vertex.first, vertex.rows.len())?;
        for row in &vertex.rows {
            write!(text, " {}", row.len())?;
            words(text, row)?;
        }
        writeln!(text)?;
    }
    Ok(())
}

fn write_leaf(text: &mut impl Write, Leaf { scale, step, parts, cells, charges, rates }: &Leaf) -> fmt::Result {
    writeln!(text, "leaf {scale} {step} {parts} {cells}")?;
    write_charges(text, charges)?;
    writeln!(text, "rates {}", rates.len())?;
    rates.iter().try_for_each(|line| words(text, line).and_then(|()| writeln!(text)))
}

fn write_charges(text: &mut impl Write, charges: &[Vec<Charge>]) -> fmt::Result {
    writeln!(text, "charges {}", charges.len())?;
    for link in charges {
        write!(text, " {}", link.len())?;
        for charge in link {
            write!(text, " {} {}", charge.cell, charge.amount)?;
        }
        writeln!(text)?;
    }
    Ok(())
}

fn write_cases(text: &mut impl Write, cases: &Cases) -> fmt::Result {
    write_groups(text, &cases.groups)?;
    writeln!(text, "nodes {}", cases.nodes.len())?;
    cases.nodes.iter().try_for_each(|node| match node {
        CaseNode::Split(Question::IsOnTime(target)) => writeln!(text, "decide {target}"),
        CaseNode::Split(Question::AreMoreOnTime(count)) => writeln!(text, "count {count}"),
        CaseNode::Narrow(leaf) => write_price_leaf(text, "narrow", leaf),
        CaseNode::Leaf(leaf) => write_price_leaf(text, "leaf", leaf),
    })
}

fn write_price_leaf(text: &mut impl Write, keyword: &str, leaf: &PriceLeaf) -> fmt::Result {
    let PriceLeaf { scale, toll, edges, periods, prices, charges } = leaf;
    write!(text, "{keyword} {scale} {toll}\nedges {}", edges.len())?;
    words(text, edges)?;
    writeln!(text, "\nperiods {}", periods.len())?;
    for (period, price) in periods.iter().zip(prices) {
        writeln!(text, " {} {} {price}", period.from, period.to)?;
    }
    write_charges(text, charges)
}

fn write_lemma(text: &mut impl Write, (literals, hints): (&[i32], &[i32])) -> fmt::Result {
    words(text, literals.iter().chain(&[0]).chain(hints).chain(&[0]))?;
    writeln!(text)
}

impl Refutation {
    /// Each lemma's literals and hints.
    pub fn steps(&self) -> impl Iterator<Item = (&[i32], &[i32])> {
        let mut lists = self.lemmas.split(|&number| number == 0);
        std::iter::from_fn(move || lists.next().zip(lists.next()))
    }
}

pub fn dimacs(formula: &Clauses) -> String {
    let mut text = format!("p cnf {} {}\n", formula.variables, formula.len());
    for clause in formula.iter() {
        for literal in clause {
            _ = write!(text, "{literal} ");
        }
        text.push_str("0\n");
    }
    text
}

pub fn lrat(formula: &Clauses, refutation: &Refutation) -> String {
    let mut text = String::new();
    for (number, step) in (formula.len() + 1..).zip(refutation.steps()) {
        _ = write!(text, "{number}").and_then(|()| write_lemma(&mut text, step));
    }
    text
}
