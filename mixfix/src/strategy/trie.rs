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
