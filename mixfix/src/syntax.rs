//! A syntax file that has been read, and all that can be done with it.

use diamond_precedence::{Graph, Order};

use crate::keywords::Keywords;
use crate::rule::{ATOMS, Part, Rule, RuleId, Tier};
use crate::source::Source;
use crate::{CheckOptions, Diagnostics, Parser, Report, Strategy, check, export, read};

/// The rules and priorities of a syntax file.
#[derive(Clone, Debug)]
pub struct Syntax {
    pub(crate) source: Source,
    pub(crate) rules: Vec<Rule>,
    pub(crate) keywords: Keywords,
    pub(crate) tiers: Order,
}

impl Syntax {
    /// Reads the contents of a syntax file.
    ///
    /// # Errors
    ///
    /// Every malformed line, duplicate rule and unknown level, and the first cycle or exceeded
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

    fn graph(&self) -> Graph<'_> {
        Graph::new(&self.tiers, |tier| self.caption(tier))
    }

    /// The shapes of a tier's rules, such as `_ + _, _ - _`.
    fn caption(&self, tier: Tier) -> String {
        let word = |part: &Part| part.keyword().map_or("_", |k| self.keywords.spelling(k));
        let shape = |rule: &Rule| rule.parts.iter().map(word).collect::<Vec<_>>().join(" ");
        let shapes = self.rules.iter().filter(|rule| rule.tier == tier).map(shape);
        let operands = (tier == ATOMS).then(|| "names, numbers".to_owned());
        operands.into_iter().chain(shapes).collect::<Vec<_>>().join(", ")
    }
}
