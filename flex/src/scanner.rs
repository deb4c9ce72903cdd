//! A scanner's rules, and the automaton that is built from them.

use std::collections::HashMap;
use std::sync::OnceLock;

use regex_syntax::hir::Hir;

use crate::actions::Actions;
use crate::automaton::{Automaton, Start};
use crate::c::{Kind, Node};
use crate::error::{Error, ErrorKind};
use crate::explore::Explored;
use crate::file::{Condition, File};
use crate::limits;
use crate::options::{AddedPattern, AddedRule, Options};
use crate::pattern::Pattern;

/// One of a scanner's rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct RuleId(pub(crate) usize);

/// A rule of the file, or one that was added.
#[derive(Clone, Debug)]
pub struct Rule {
    /// Its line in the file, if it is there.
    pub line: Option<usize>,
    /// Its pattern as it is written, safe to print.
    pub text: String,
    pub(crate) conditions: Vec<Condition>,
    /// `None` for `<<EOF>>`.
    pub(crate) pattern: Option<Pattern>,
    pub(crate) action: Node,
}

impl Rule {
    /// Whether it has a pattern, and is active before any action has run.
    pub fn is_initially_active(&self) -> bool {
        self.pattern.is_some()
            && (self.conditions.is_empty() || self.conditions.contains(&Condition::INITIAL))
    }
}

/// How much of a match with trailing context is the token.
#[derive(Clone, Copy)]
pub(crate) enum Head {
    Length(usize),
    AllBut(usize),
    /// The longest start of it that matches from here.
    Longest(Start),
}

pub(crate) struct ConditionTable {
    /// The rules with patterns that are active.
    pub rules: Vec<RuleId>,
    pub within_line: Start,
    pub at_line_start: Start,
    pub at_end: Option<RuleId>,
}

/// What Flex would generate from a file.
pub struct Scanner {
    pub(crate) file: File,
    pub(crate) actions: Actions,
    /// The last is the code before the file's first rule.
    pub(crate) rules: Vec<Rule>,
    pub(crate) heads: Vec<Head>,
    pub(crate) tables: Vec<ConditionTable>,
    pub(crate) automaton: Automaton,
    /// Tokens that only added rules may return.
    pub(crate) replaced: Vec<u32>,
    pub(crate) explored: OnceLock<Explored>,
}

impl Scanner {
    /// Reads a Flex file.
    pub fn read(file: &[u8], options: &Options) -> Result<Self, Error> {
        Self::of_file(File::read(file, options.ignores_case)?, options)
    }

    /// A scanner that matches nothing, to add rules to.
    pub fn empty(options: &Options) -> Result<Self, Error> {
        Self::of_file(File::empty(options.ignores_case), options)
    }

    fn of_file(mut file: File, options: &Options) -> Result<Self, Error> {
        let mut actions = Actions::read(&file, options)?;
        let written =
            std::mem::take(&mut file.rules).into_iter().zip(std::mem::take(&mut actions.of_rules));
        let mut rules: Vec<Rule> = written
            .map(|(rule, action)| Rule {
                line: Some(rule.line),
                text: rule.text,
                conditions: rule.conditions,
                pattern: rule.pattern,
                action,
            })
            .collect();
        let (line, text) = (Some(file.entry_line), "the code before the first rule".into());
        rules.push(Rule {
            line,
            text,
            conditions: Vec::new(),
            pattern: None,
            action: actions.entry.clone(),
        });
        Self::build(file, actions, rules, Vec::new())
    }

    /// This scanner with `added` before its own rules, so that they win at equal length, and
    /// without its own rules for the tokens in `replaced`.
    pub fn with_rules(self, added: &[AddedRule], replaced: &[u32]) -> Result<Self, Error> {
        if added.is_empty() && replaced.is_empty() {
            return Ok(self);
        } else if added.len() > limits::RULES {
            return Err(Error::new(
                ErrorKind::TooLarge,
                format!("there are more than {} rules", limits::RULES),
            ));
        }
        let is_kept = |rule| {
            let tokens =
                (!replaced.is_empty()).then(|| self.explored().tokens_by_first_rule.get(&rule));
            tokens.flatten().is_none_or(|tokens| {
                tokens.iter().any(|token| token.is_none_or(|code| !replaced.contains(&code)))
            })
        };
        let kept: Vec<bool> = (0..self.rules.len())
            .map(|index| RuleId(index) == self.entry() || is_kept(RuleId(index)))
            .collect();
        let Self { mut file, actions, rules: own, .. } = self;
        let mut rules = Vec::new();
        for AddedRule { pattern, token } in added {
            let (text, (mut conditions, pattern)) = match pattern {
                AddedPattern::Literal(text) => {
                    (text, (Vec::new(), file.notation.literal(text.as_bytes())))
                }
                AddedPattern::Flex(text) => {
                    let in_pattern = |error: Error| {
                        Error::new(
                            error.kind,
                            format!("in the pattern `{text}`: {}", error.message),
                        )
                    };
                    (text, file.added_pattern(text).map_err(in_pattern)?)
                }
            };
            let start = actions.initial.condition;
            if conditions.is_empty() && file.conditions[start.index()].is_exclusive {
                conditions.push(start);
            }
            let returns =
                token.map(|code| Node::new(Kind::Return, [Node::leaf(Kind::Token(code))]));
            let action = match (returns.unwrap_or_else(Node::nothing), &actions.before_each) {
                (action, before) if before.is_nothing() => action,
                (action, before) => Node::new(Kind::Block, [before.clone(), action]),
            };
            rules.push(Rule {
                line: None,
                text: user_text::printable(text),
                conditions,
                pattern: Some(pattern),
                action,
            });
        }
        rules.extend(
            own.into_iter().zip(kept).filter_map(|(rule, is_kept)| is_kept.then_some(rule)),
        );
        Self::build(file, actions, rules, replaced.to_vec())
    }

    fn build(
        file: File,
        actions: Actions,
        rules: Vec<Rule>,
        replaced: Vec<u32>,
    ) -> Result<Self, Error> {
        let whole = |pattern: &Pattern| {
            Hir::concat([&pattern.head].into_iter().chain(&pattern.tail).cloned().collect())
        };
        let mut patterns: Vec<Hir> =
            rules.iter().map(|rule| rule.pattern.as_ref().map_or_else(Hir::fail, whole)).collect();
        let mut sets = PatternSets::default();
        let mut sets_of_conditions = Vec::new();
        for (condition, declared) in file.all_conditions().zip(&file.conditions) {
            let is_active = |rule: &Rule| {
                rule.conditions.contains(&condition)
                    || rule.conditions.is_empty() && !declared.is_exclusive
            };
            let active: Vec<usize> = (0..rules.len())
                .filter(|&at| rules[at].pattern.is_some() && is_active(&rules[at]))
                .collect();
            let is_anchored =
                |at: usize| rules[at].pattern.as_ref().is_some_and(|pattern| pattern.at_line_start);
            let within_line =
                sets.add(active.iter().copied().filter(|&at| !is_anchored(at)).collect());
            sets_of_conditions.push((within_line, sets.add(active)));
        }
        let fixed_length = |hir: &Hir| {
            hir.properties()
                .minimum_len()
                .filter(|&least| hir.properties().maximum_len() == Some(least))
        };
        // `Err` holds the set that has the head alone.
        let mut heads = Vec::new();
        for rule in &rules {
            heads.push(match &rule.pattern {
                Some(Pattern { head, tail: Some(tail), .. }) => {
                    match (fixed_length(head), fixed_length(tail)) {
                        (Some(length), _) => Ok(Head::Length(length)),
                        (_, Some(length)) => Ok(Head::AllBut(length)),
                        _ => {
                            patterns.push(head.clone());
                            Err(sets.add(vec![patterns.len() - 1]))
                        }
                    }
                }
                _ => Ok(Head::AllBut(0)),
            });
        }
        let (automaton, starts) = Automaton::new(&patterns, &sets.sets)?;
        let heads = heads
            .into_iter()
            .map(|head| head.unwrap_or_else(|set| Head::Longest(starts[set])))
            .collect();
        let ends = || (0..rules.len() - 1).filter(|&at| rules[at].pattern.is_none());
        let tables = (file.all_conditions().zip(sets_of_conditions))
            .map(|(condition, (within_line, all))| ConditionTable {
                rules: sets.sets[all].iter().copied().map(RuleId).collect(),
                within_line: starts[within_line],
                at_line_start: starts[all],
                // One that names no condition is for all that have none yet, exclusive ones too.
                at_end: ends()
                    .find(|&at| {
                        rules[at].conditions.is_empty() || rules[at].conditions.contains(&condition)
                    })
                    .map(RuleId),
            })
            .collect();
        Ok(Self {
            file,
            actions,
            rules,
            heads,
            tables,
            automaton,
            replaced,
            explored: OnceLock::new(),
        })
    }

    pub(crate) fn entry(&self) -> RuleId {
        RuleId(self.rules.len() - 1)
    }

    /// What is known of a rule.
    pub fn rule(&self, rule: RuleId) -> &Rule {
        &self.rules[rule.0]
    }

    /// Whether some action has this token's name in it, even one that is unread.
    pub fn names_token(&self, code: u32) -> bool {
        self.explored().named_tokens.contains(&code)
    }

    /// The codes of the tokens whose names are in a rule's action.
    pub fn tokens_named_by(&self, rule: &Rule) -> Vec<u32> {
        self.actions.named_tokens(&rule.action)
    }

    /// The file's functions that the parser calls, and that change what the scanner does. Those
    /// calls are not made here.
    pub fn steering_functions(&self) -> &[String] {
        &self.actions.steering_functions
    }
}

/// Sets of patterns, each once.
#[derive(Default)]
struct PatternSets {
    sets: Vec<Vec<usize>>,
    indices: HashMap<Vec<usize>, usize>,
}

impl PatternSets {
    fn add(&mut self, set: Vec<usize>) -> usize {
        *self.indices.entry(set).or_insert_with_key(|set| {
            self.sets.push(set.clone());
            self.sets.len() - 1
        })
    }
}
