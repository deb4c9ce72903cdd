//! A syntax file that has been read, and all that can be done with it.

use diamond_precedence::{Graph, LevelSet, Order};

use crate::keywords::Keywords;
use crate::rule::{ATOMS, Part, Priority, Rule, RuleId, Slot, Tier};
use crate::source::Source;
use crate::{CheckOptions, Diagnostics, Parser, Report, Strategy, check, export, read};

/// The rules and priorities of a syntax file.
#[derive(Clone, Debug)]
pub struct Syntax {
    pub(crate) source: Source,
    pub(crate) rules: Vec<Rule>,
    pub(crate) keywords: Keywords,
    pub(crate) tiers: Order,
    /// Loosest first. The last is a number above all in the file, which admits only atoms.
    pub(crate) priorities: Vec<Priority>,
}

impl Syntax {
    /// Reads the contents of a syntax file.
    ///
    /// # Errors
    ///
    /// Every malformed line, duplicate rule and unknown name, and the first cycle or exceeded
    /// limit. LR conflicts are left to [`Syntax::check`], because the trie works despite them.
    pub fn read(bytes: &[u8]) -> Result<Self, Diagnostics> {
        read::read(bytes)
    }

    /// Builds a parser, which can be used for any number of expressions.
    ///
    /// # Errors
    ///
    /// Only [`Strategy::Lr`] can fail: with the conflicts of its table, placed in the syntax file.
    pub fn parser(&self, strategy: Strategy) -> Result<Parser<'_>, Diagnostics> {
        Parser::new(self, strategy)
    }

    /// Looks for LR conflicts and, if there are none, compares the strategies on pairs and triples
    /// of rules and on generated expressions.
    pub fn check(&self, options: CheckOptions) -> Report {
        check::check(self, options)
    }

    /// The diamond-aware productions as a Bison grammar, without actions.
    pub fn to_bison(&self) -> String {
        export::bison(self)
    }

    /// The diamond-aware productions as a LALRPOP grammar that yields S-expressions.
    pub fn to_lalrpop(&self) -> String {
        export::lalrpop(self)
    }

    /// The order of priorities as a Mermaid flowchart, with its diamonds marked.
    pub fn to_mermaid(&self) -> String {
        self.graph().to_mermaid()
    }

    /// The order of priorities in Graphviz's DOT language, with its diamonds marked.
    pub fn to_dot(&self) -> String {
        self.graph().to_dot()
    }

    pub(crate) fn rule(&self, id: RuleId) -> &Rule {
        &self.rules[id.0]
    }

    pub(crate) fn admits(&self, slot: Slot, tier: Tier) -> bool {
        match slot {
            Slot::Any => true,
            Slot::AtOrAbove(bound) if bound == tier => true,
            Slot::Above(bound) | Slot::AtOrAbove(bound) => self.tiers.above(bound).contains(&tier),
            Slot::From(priority) | Slot::Middle(priority) => {
                self.priorities[priority.0].admitted.contains(&tier)
            }
        }
    }

    pub(crate) fn admitted(&self, slot: Slot) -> LevelSet {
        self.tiers.levels().filter(|&tier| self.admits(slot, tier)).collect()
    }

    fn graph(&self) -> Graph<'_> {
        Graph::new(&self.tiers, |tier| self.caption(tier))
    }

    /// The shapes of a tier's rules, such as `_ + _, _ - _`.
    fn caption(&self, tier: Tier) -> String {
        let shapes = self.rules.iter().filter(|rule| rule.tier == tier).map(|r| self.shape(r));
        let operands = (tier == ATOMS).then(|| "names, literals".to_owned());
        operands.into_iter().chain(shapes).collect::<Vec<_>>().join(", ")
    }

    /// Such as `_ ** _:140` or `return _ (trailing)`.
    fn shape(&self, rule: &Rule) -> String {
        let word = |part: &Part| part.keyword().map_or("_", |k| self.keywords.spelling(k)).into();
        let mut words: Vec<String> = rule.parts.iter().map(word).collect();
        for value in &rule.values {
            if let Some(priority) = value.priority {
                words[value.position] = format!("_:{}", self.priorities[priority.0].name);
            }
        }
        words.extend(rule.trailing.then(|| "(trailing)".to_owned()));
        words.join(" ")
    }
}
