//! Compares the strategies with each other.

mod combine;
mod generate;
mod report;

use self::generate::Generator;
pub use self::report::Report;
use self::report::{Coverage, Disagreement, Opinion};
use crate::rule::Rule;
use crate::strategy::Engine;
use crate::token::{Terminal, Tokens, spell};
use crate::tree::Node;
use crate::{Strategy, Syntax, Tree, limits};

/// The disagreements that a report shows in full.
const MOST_EXAMPLES: usize = 3;

/// What [`Syntax::check`] generates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CheckOptions {
    /// The same seed gives the same expressions.
    pub seed: u64,
    /// How many expressions to generate. Half are valid, and half are one token away from valid.
    pub generated: usize,
}

/// Seed 0 and 2,000 expressions.
impl Default for CheckOptions {
    fn default() -> Self {
        Self { seed: 0, generated: 2000 }
    }
}

pub(crate) fn check(syntax: &Syntax, CheckOptions { seed, generated }: CheckOptions) -> Report {
    let report = Report { rules: syntax.rules.len(), seed, ..Report::default() };
    let engines = match Strategy::ALL.iter().map(|strategy| strategy.build(syntax)).collect() {
        Ok(engines) => engines,
        Err(conflicts) => return Report { conflicts: Some(conflicts), ..report },
    };
    let mut jury = Jury { syntax, engines, report };
    let (pairs, triples) = (jury.compare_tuples(2), jury.compare_tuples(3));
    let mut generator = Generator::new(syntax, seed);
    for index in 0..generated {
        if index % 2 == 0 {
            let derivation = generator.valid();
            jury.compare(&derivation.terminals, Some(derivation.tree));
        } else {
            jury.compare(&generator.near_miss(), None);
        }
    }
    Report { pairs, triples, generated, ..jury.report }
}

struct Jury<'s> {
    syntax: &'s Syntax,
    /// In the order of [`Strategy::ALL`].
    engines: Vec<Box<dyn Engine + 's>>,
    report: Report,
}

impl Jury<'_> {
    /// Compares on every sequence of `length` rules, or on as many as the limit allows.
    fn compare_tuples(&mut self, length: u32) -> Coverage {
        // Steps of a prime that is larger than the number of rules reach every tuple once,
        // and spread a run that is cut short over all the rules.
        const STEP: usize = 1_000_000_007;
        let rules = &self.syntax.rules;
        let mut coverage = Coverage { tried: 0, total: rules.len().pow(length) };
        let (mut tuple, mut tokens) = (0, 0);
        while coverage.tried < coverage.total && tokens < limits::CHECK_WORK / rules.len() {
            let digit = |place| &rules[tuple / rules.len().pow(place) % rules.len()];
            let chosen: Vec<&Rule> = (0..length).map(digit).collect();
            for terminals in combine::combinations(&chosen) {
                tokens += terminals.len();
                self.compare(&terminals, None);
            }
            tuple = (tuple + STEP) % coverage.total;
            coverage.tried += 1;
        }
        coverage
    }

    fn compare(&mut self, terminals: &[Terminal], expected: Option<Vec<Node>>) {
        let parsed = self.engines.iter().map(|engine| engine.parse(terminals).ok());
        let trees: Vec<Option<Vec<Node>>> = parsed.chain(expected.map(Some)).collect();
        self.report.compared += 1;
        if trees.iter().all(|tree| *tree == trees[0]) {
            self.report.accepted += usize::from(trees[0].is_some());
            return;
        }
        self.report.disagreements += 1;
        let examples = &mut self.report.examples;
        let rank = examples.partition_point(|example| example.tokens <= terminals.len());
        if rank < MOST_EXAMPLES {
            let example = describe(self.syntax, terminals, &trees);
            if examples.iter().all(|known| known.expression != example.expression) {
                examples.insert(rank, example);
                examples.truncate(MOST_EXAMPLES);
            }
        }
    }
}

fn describe(syntax: &Syntax, terminals: &[Terminal], trees: &[Option<Vec<Node>>]) -> Disagreement {
    let expression = spell(terminals, &syntax.keywords).join(" ");
    let tokens = Tokens::new(&expression, &syntax.keywords);
    let holders = Strategy::ALL.iter().map(Strategy::to_string).chain(["generator".to_owned()]);
    let opinions = holders.zip(trees).map(|(holder, nodes)| Opinion {
        holder,
        tree: nodes.as_ref().map(|nodes| Tree::new(nodes, syntax, &tokens).to_string()),
    });
    let opinions = opinions.collect();
    Disagreement { tokens: terminals.len(), expression, opinions }
}
