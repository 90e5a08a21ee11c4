//! Reading a certificate. Every number is checked against its range here, and no count is believed before its items are read.

use std::ops::RangeInclusive;
use std::path::Path;
use std::str::{FromStr, SplitAsciiWhitespace};

use super::evidence::{
    Branch, CaseNode, Cases, Certificate, Charge, Evidence, Forest, ForestLeaf, Group, HEADING, Leaf, MOST_CELLS, Node,
    Period, PriceLeaf, Question, Radix, Refutation, Shares, Tree, VERSION, WHOLE_SHARE_BITS,
};
use crate::problem::format::{read_text, source_name};
use crate::problem::{Error, Plan, Rules, Step, limits};

const ANY: RangeInclusive<i64> = -(1 << 62)..=1 << 62;
const COUNT: RangeInclusive<i64> = 0..=(1 << 31) - 1;
const AMOUNT: RangeInclusive<i64> = 0..=1 << 62;
const TIME: RangeInclusive<i64> = 0..=limits::NUMBER;
/// With these, no moment of a leaf passes 2⁵⁶.
const STEP: RangeInclusive<i64> = 1..=1 << 32;
const PARTS: RangeInclusive<i64> = 1..=1 << 8;
const CELLS: RangeInclusive<i64> = 1..=MOST_CELLS as i64;

struct Words<'text> {
    text: &'text str,
    rest: SplitAsciiWhitespace<'text>,
    latest: &'text str,
}

impl FromStr for Certificate {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Words::read(text, Words::certificate)
    }
}

impl Certificate {
    /// Reads a certificate file; `-` is standard input.
    ///
    /// # Errors
    /// If the file cannot be read, or has no format that this release knows.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        read_text(path).and_then(|text| text.parse()).map_err(|error| error.in_file(source_name(path)))
    }

    /// Whether the text begins as a certificate of any version does.
    pub(crate) fn is_one(text: &str) -> bool {
        Words::read(text, |words| words.keyword(HEADING)).is_ok()
    }

    /// What a certificate claims, without reading its evidence.
    pub(crate) fn claim(text: &str) -> Result<Claim, Error> {
        Words::read(text, Words::claim)
    }
}

/// All of a certificate but its evidence.
pub struct Claim {
    version: i64,
    pub rules: Rules,
    pub checksum: String,
    pub bound: i64,
    pub plan: Plan,
}

type Read<Value> = Result<Value, String>;

impl<'text> Words<'text> {
    fn read<Value>(text: &'text str, part: impl FnOnce(&mut Self) -> Read<Value>) -> Result<Value, Error> {
        let text = text.trim_start_matches('\u{feff}');
        let mut words = Self { text, rest: text.split_ascii_whitespace(), latest: &text[..0] };
        part(&mut words).map_err(|cause| Error::input(cause).at(words.row()))
    }

    fn row(&self) -> usize {
        let offset = self.latest.as_ptr().addr() - self.text.as_ptr().addr();
        1 + self.text[..offset].matches('\n').count()
    }

    fn word(&mut self) -> Read<&'text str> {
        self.latest = self.rest.next().ok_or("the certificate is cut short")?;
        Ok(self.latest)
    }

    fn unexpected(&self, wanted: &str) -> String {
        format!("{wanted} is expected, not {}", self.latest.chars().take(40).collect::<String>())
    }

    fn keyword(&mut self, keyword: &str) -> Read<()> {
        if self.word()? == keyword { Ok(()) } else { Err(self.unexpected(&format!("the word {keyword}"))) }
    }

    fn number<Number: TryFrom<i64>>(&mut self, range: RangeInclusive<i64>) -> Read<Number> {
        let number = self.word()?.parse().ok().filter(|number| range.contains(number));
        let fitting = number.and_then(|number: i64| number.try_into().ok());
        fitting.ok_or_else(|| self.unexpected(&format!("a whole number from {} to {}", range.start(), range.end())))
    }

    /// A count, then that many items.
    fn list<Item>(&mut self, mut item: impl FnMut(&mut Self) -> Read<Item>) -> Read<Vec<Item>> {
        let mut items = Vec::new();
        for _ in 0..self.number::<usize>(COUNT)? {
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn claim(&mut self) -> Read<Claim> {
        self.keyword(HEADING).map_err(|_| format!("not a certificate: the first word must be {HEADING}"))?;
        let version: i64 = self.number(COUNT)?;
        if !(1..=VERSION).contains(&version) {
            return Err(format!("this release reads certificates of versions 1 to {VERSION}, not {version}"));
        }
        self.keyword("rules")?;
        let rules = Rules::named([self.word()?, self.word()?])
            .ok()
            .ok_or("the rules are toliman or hashcode, then flat or per-hop")?;
        self.keyword("instance")?;
        let checksum = self.word()?.to_owned();
        self.keyword("bound")?;
        let bound = self.number(ANY)?;
        self.keyword("plan")?;
        let plan =
            Plan::from_iter(self.list(|words| Ok(Step { object: words.number(COUNT)?, line: words.number(COUNT)? }))?);
        Ok(Claim { version, rules, checksum, bound, plan })
    }

    fn certificate(&mut self) -> Read<Certificate> {
        let Claim { version, rules, checksum, bound, plan } = self.claim()?;
        let evidence = self.evidence(version)?;
        self.keyword("end")?;
        if self.word().is_ok() {
            Err(self.unexpected("nothing more"))
        } else {
            Ok(Certificate { rules, checksum, bound, plan, evidence })
        }
    }

    fn evidence(&mut self, version: i64) -> Read<Evidence> {
        self.keyword("evidence")?;
        match self.word()? {
            "earliest" => Ok(Evidence::Earliest),
            "multipliers" => Ok(Evidence::Multipliers(Tree { groups: self.groups()?, nodes: self.nodes(Self::leaf)? })),
            "forest" if version >= 2 => self.forest(version).map(Evidence::Forest),
            "refutation" => self.refutation().map(Evidence::Refutation),
            "cases" if version >= 3 => self.cases().map(Evidence::Cases),
            _ if version >= 3 => Err(self.unexpected("earliest, multipliers, forest, cases or refutation")),
            _ if version >= 2 => Err(self.unexpected("earliest, multipliers, forest or refutation")),
            _ => Err(self.unexpected("earliest, multipliers or refutation")),
        }
    }

    fn groups(&mut self) -> Read<Vec<Group>> {
        let positions = |words: &mut Self| words.list(|words| words.number(COUNT));
        self.keyword("groups")?;
        self.list(|words| Ok(Group { objects: positions(words)?, finals: positions(words)? }))
    }

    fn nodes<Leaf>(&mut self, leaf: impl Fn(&mut Self) -> Read<Leaf>) -> Read<Vec<Node<Leaf>>> {
        self.keyword("nodes")?;
        self.list(|words| match words.word()? {
            "split" => Ok(Node::Split { target: words.number(COUNT)?, time: words.number(TIME)? }),
            "leaf" => leaf(words).map(Node::Leaf),
            _ => Err(words.unexpected("split or leaf")),
        })
    }

    fn leaf(&mut self) -> Read<Leaf> {
        let scale = self.number(1..=1 << 40)?;
        let step = self.number(STEP)?;
        let parts = self.number(PARTS)?;
        let cells: i64 = self.number(CELLS)?;
        self.keyword("charges")?;
        let charge =
            |words: &mut Self| Ok(Charge { cell: words.number(0..=cells - 1)?, amount: words.number(AMOUNT)? });
        let charges = self.list(|words| words.list(charge))?;
        self.keyword("rates")?;
        let rates = self.list(|words| (0..cells).map(|_| words.number(AMOUNT)).collect())?;
        Ok(Leaf { scale, step, parts, cells: cells.try_into().unwrap_or(0), charges, rates })
    }

    fn forest(&mut self, version: i64) -> Read<Forest> {
        self.keyword("classes")?;
        let classes = self.list(|words| words.number(COUNT))?;
        self.keyword("trees")?;
        let branch = |words: &mut Self| Ok(Branch { parent: words.number(COUNT)?, object: words.number(COUNT)? });
        let trees = self.list(|words| words.list(branch))?;
        Ok(Forest { classes, trees, nodes: self.nodes(|words| words.forest_leaf(version))? })
    }

    fn forest_leaf(&mut self, version: i64) -> Read<ForestLeaf> {
        let scale = self.number(1..=1 << 40)?;
        let step = self.number(STEP)?;
        let halvings = self.number(0..=8)?;
        let cells = self.number(CELLS)?;
        self.keyword("rates")?;
        let rates = self.list(|words| (0..=cells).map(|_| words.number(0..=1 << 46)).collect())?;
        let shares = self.shares("shares")?;
        let premiums = if version >= 4 { self.shares("premiums")? } else { Vec::new() };
        Ok(ForestLeaf { scale, step, halvings, cells, rates, shares, premiums })
    }

    fn shares(&mut self, keyword: &str) -> Read<Vec<Shares>> {
        self.keyword(keyword)?;
        let row = |words: &mut Self| words.list(|words| words.number(0..=1 << WHOLE_SHARE_BITS));
        self.list(|words| Ok(Shares { first: words.number(COUNT)?, rows: words.list(row)? }))
    }

    fn cases(&mut self) -> Read<Cases> {
        let groups = self.groups()?;
        self.keyword("nodes")?;
        let nodes = self.list(|words| match words.word()? {
            "decide" => Ok(CaseNode::Split(Question::IsOnTime(words.number(COUNT)?))),
            "count" => Ok(CaseNode::Split(Question::AreMoreOnTime(words.number(COUNT)?))),
            "narrow" => words.price_leaf().map(CaseNode::Narrow),
            "leaf" => words.price_leaf().map(CaseNode::Leaf),
            _ => Err(words.unexpected("decide, count, narrow or leaf")),
        })?;
        Ok(Cases { groups, nodes })
    }

    fn price_leaf(&mut self) -> Read<PriceLeaf> {
        let scale = self.number(1..=1 << 50)?;
        let toll = self.number(ANY)?;
        self.keyword("edges")?;
        let edges = self.list(|words| words.number(TIME))?;
        self.keyword("periods")?;
        let priced = self.list(|words| {
            let period = Period { from: words.number(TIME)?, to: words.number(TIME)? };
            Ok((period, words.number::<i64>(AMOUNT)?))
        })?;
        let (periods, prices): (Vec<_>, Vec<_>) = priced.into_iter().unzip();
        self.keyword("charges")?;
        let positions = 0..=i64::try_from(periods.len()).unwrap_or(0) - 1;
        let charge =
            |words: &mut Self| Ok(Charge { cell: words.number(positions.clone())?, amount: words.number(AMOUNT)? });
        let charges = self.list(|words| words.list(charge))?;
        Ok(PriceLeaf { scale, toll, edges, periods, prices, charges })
    }

    fn refutation(&mut self) -> Read<Refutation> {
        self.keyword("radix")?;
        let radix = Radix { base: self.number(2..=1 << 8)?, low_digits: self.number(0..=6)? };
        let mut lemmas = Vec::new();
        self.keyword("lemmas")?;
        for _ in 0..self.number::<usize>(COUNT)? {
            for range in [-COUNT.end()..=*COUNT.end(), COUNT] {
                lemmas.push(self.number(range.clone())?);
                while lemmas.last() != Some(&0) {
                    lemmas.push(self.number(range.clone())?);
                }
            }
        }
        Ok(Refutation { radix, lemmas })
    }
}
