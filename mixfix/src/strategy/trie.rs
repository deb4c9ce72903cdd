//! The rules as a trie, in which rules with a common prefix share a path.

use std::collections::BTreeMap;

use crate::keywords::Keyword;
use crate::rule::{Part, Rule};

/// The point after the first `depth` parts of some rules.
#[derive(Default)]
pub(super) struct TrieNode<'s> {
    pub depth: usize,
    /// The rules whose path ends here or leads on from here.
    pub rules: Vec<&'s Rule>,
    pub keyword_edges: BTreeMap<Keyword, TrieNode<'s>>,
    pub value_edge: Option<Box<TrieNode<'s>>>,
}

impl<'s> TrieNode<'s> {
    pub fn root(rules: &'s [Rule]) -> Self {
        let mut root = Self::default();
        for rule in rules {
            let mut node = &mut root;
            for (position, part) in rule.parts.iter().enumerate() {
                node = match *part {
                    Part::Keyword(keyword) => node.keyword_edges.entry(keyword).or_default(),
                    Part::Value(_) => node.value_edge.get_or_insert_default(),
                };
                node.depth = position + 1;
                node.rules.push(rule);
            }
        }
        root
    }

    pub fn after_keyword(&self, keyword: Option<Keyword>) -> Option<&Self> {
        self.keyword_edges.get(&keyword?)
    }
}

/// A rule that is partly read. It is not always known yet which rule it is.
pub(super) struct Partial<'a> {
    pub node: &'a TrieNode<'a>,
    /// The rules of `node` whose priorities fit their place and their values so far. Never empty.
    pub candidates: Vec<&'a Rule>,
}

impl<'a> Partial<'a> {
    pub fn new(node: &'a TrieNode<'a>, rules: impl Iterator<Item = &'a Rule>) -> Option<Self> {
        let candidates: Vec<_> = rules.collect();
        (!candidates.is_empty()).then_some(Self { node, candidates })
    }

    pub fn after_keyword(&self, keyword: Option<Keyword>) -> Option<Self> {
        let rules = self.candidates.iter().copied();
        let node = self.node.after_keyword(keyword)?;
        Self::new(node, rules.filter(|rule| self.next_keyword_of(rule) == keyword))
    }

    pub fn next_keyword_of(&self, rule: &Rule) -> Option<Keyword> {
        rule.parts.get(self.node.depth)?.keyword()
    }

    pub fn complete_rule(&self) -> Option<&'a Rule> {
        self.candidates.iter().copied().find(|rule| rule.parts.len() == self.node.depth)
    }
}
