//! From the notation to the model: resolves names, gives groups and parameterized rules rules of
//! their own, and adds the operator table.

mod names;
mod notation;

use std::collections::HashMap;
use std::sync::OnceLock;

use carbon_syntax::operators::{Fixity, Level, Operator, Slot};
use carbon_syntax::{Edition, NodeKind};
use names::{Arguments, bind, level_named, slot, token_kind};
use notation::{Place, Reference, Sequence, Statement, Term, Terminal};

use crate::model::{
    Grammar, Item, Production, ProductionId, Repeat, Rule, RuleId, Token, selections,
};

/// The name and the text of a file in the notation.
type File<'a> = (&'a str, &'a str);

const COMMON: File = ("carbon.ebnf", include_str!("../../carbon.ebnf"));
const BY_EDITION: [File; Edition::ALL.len()] = [
    ("y2025.ebnf", include_str!("../../y2025.ebnf")),
    ("y2026.ebnf", include_str!("../../y2026.ebnf")),
];

impl Grammar {
    /// The grammar of the default edition.
    pub fn carbon() -> &'static Self {
        Self::of(Edition::default())
    }

    /// The grammar of `edition`.
    pub fn of(edition: Edition) -> &'static Self {
        static GRAMMARS: [OnceLock<Grammar>; Edition::ALL.len()] = [const { OnceLock::new() }; _];
        GRAMMARS[edition as usize].get_or_init(|| {
            load(&[COMMON, BY_EDITION[edition as usize]], edition)
                .unwrap_or_else(|problem| panic!("the grammar of {edition} is unsound: {problem}"))
        })
    }
}

struct Loader<'a> {
    statements: &'a [Statement<'a>],
    grammar: Grammar,
    rules: HashMap<Reference<'a>, RuleId>,
}

/// What the names inside one definition mean.
struct Context<'a> {
    rule: RuleId,
    level: Option<Level>,
    arguments: Arguments<'a>,
}

pub(crate) fn load(files: &[File], edition: Edition) -> Result<Grammar, String> {
    let mut statements = Vec::new();
    for (name, text) in files {
        statements.extend(notation::parse(text).map_err(|error| format!("{name}, {error}"))?);
    }
    let grammar = Grammar { edition, ..Grammar::default() };
    let mut loader = Loader { statements: &statements, grammar, rules: HashMap::new() };
    loader.rule("File".into())?;
    loader.add_levels()?;
    for statement in &statements {
        loader.obey(statement)?;
    }
    for statement in &statements {
        if let Statement::Definition { head, .. } = statement
            && !loader.rules.keys().any(|used| bind(head, used).is_some())
        {
            return Err(format!("rule {head} is never used"));
        }
    }
    Ok(loader.grammar)
}

impl<'a> Loader<'a> {
    fn add_levels(&mut self) -> Result<(), String> {
        for level in Level::ALL {
            let rule = self.rule(level.name().into())?;
            self.grammar.levels.push(rule);
        }
        let operators = self.grammar.operators();
        for operator in operators.all().iter().filter(|operator| !operator.is_form) {
            let rule = self.grammar.level_rule(operator.level);
            self.add_production(rule, operator_items(operator), Some(operator.fixity));
        }
        let grammar = &self.grammar;
        let levels = operators.levels(Slot::EXPRESSION).iter();
        let productions =
            levels.flat_map(|level| grammar.productions_of(grammar.level_rule(level)));
        let carrier = |production: &Production| match production.items[..] {
            [Item::Slot { .. }, Item::Token(token), ..] => Some(token.kind),
            [Item::Rule(rule, _), Item::Token(token), ..] if rule == production.rule => {
                Some(token.kind)
            }
            _ => None,
        };
        self.grammar.carriers = productions.filter_map(carrier).collect();
        Ok(())
    }

    fn obey(&mut self, statement: &Statement<'a>) -> Result<(), String> {
        match statement {
            Statement::Definition { .. } | Statement::Alias { .. } => {}
            Statement::PatternStart(terminals) => {
                for &terminal in terminals {
                    self.grammar.pattern_start.push(token_kind(terminal, self.grammar.edition)?);
                }
            }
            Statement::Trailing(reference) => {
                let rule = self.rule(reference.clone())?;
                self.grammar.trailing.push(rule);
            }
        }
        Ok(())
    }

    /// `reference` with its parameters and aliases replaced by what they stand for.
    fn resolve(&self, reference: &Reference<'a>, arguments: &Arguments<'a>) -> Reference<'a> {
        let alias = self.statements.iter().find_map(|statement| match statement {
            Statement::Alias { name, meaning } if *name == reference.name => Some(meaning),
            _ => None,
        });
        let written = alias.unwrap_or(reference);
        arguments.get(written.name).cloned().unwrap_or_else(|| Reference {
            name: written.name,
            arguments: written.arguments.iter().map(|own| self.resolve(own, arguments)).collect(),
        })
    }

    fn rule(&mut self, reference: Reference<'a>) -> Result<RuleId, String> {
        if let Some(&rule) = self.rules.get(&reference) {
            return Ok(rule);
        }
        let rule = self.add_rule(reference.to_string());
        self.rules.insert(reference.clone(), rule);
        let level = level_named(reference.name);
        for statement in self.statements {
            if let Statement::Definition { head, alternatives } = statement
                && let Some(arguments) = bind(head, &reference)
            {
                self.add_alternatives(rule, alternatives, &Context { rule, level, arguments })?;
            }
        }
        if self.grammar.rule(rule).productions.is_empty() && level.is_none() {
            return Err(format!("there is no rule {reference}"));
        }
        Ok(rule)
    }

    fn add_rule(&mut self, name: String) -> RuleId {
        self.grammar.rules.push(Rule { name, productions: Vec::new() });
        RuleId(self.grammar.rules.len() - 1)
    }

    fn add_alternatives(
        &mut self,
        rule: RuleId,
        alternatives: &[Sequence<'a>],
        context: &Context<'a>,
    ) -> Result<(), String> {
        for sequence in alternatives {
            let items = sequence.iter().map(|(term, repeat)| self.item(term, *repeat, context));
            let items: Vec<(Item, Repeat)> = items.collect::<Result<_, _>>()?;
            // In a group of its own, an optional token could not move its node past its neighbours.
            for selection in selections(&items, |&(_, repeat)| repeat == Repeat::Optional) {
                let items: Vec<Item> = selection.into_iter().map(|(item, _)| item).collect();
                if !items.iter().any(|item| item.is_required()) {
                    return Err(format!("rule {} can be empty", self.grammar.rule(rule).name));
                }
                self.add_production(rule, items, None);
            }
        }
        Ok(())
    }

    fn add_production(&mut self, rule: RuleId, items: Vec<Item>, fixity: Option<Fixity>) {
        self.grammar.rules[rule.0].productions.push(ProductionId(self.grammar.productions.len()));
        self.grammar.productions.push(Production { rule, items, fixity });
    }

    /// The item, and what it leaves of `repeat`: only an optional token leaves anything.
    fn item(
        &mut self,
        term: &Term<'a>,
        repeat: Repeat,
        context: &Context<'a>,
    ) -> Result<(Item, Repeat), String> {
        let item = match term {
            Term::Rule(reference) => {
                Item::Rule(self.rule(self.resolve(reference, &context.arguments))?, repeat)
            }
            Term::Group(alternatives) => self.group(alternatives, repeat, context)?,
            Term::Token { terminal, nodes } if !repeat.is_unbounded() => {
                return Ok((Item::Token(self.token(*terminal, nodes, context)?), repeat));
            }
            &Term::Slot { name, as_pattern } if repeat == Repeat::Once => {
                Item::Slot { slot: slot(name, context.level)?, as_pattern }
            }
            _ => self.group(&[vec![(term.clone(), Repeat::Once)]], repeat, context)?,
        };
        Ok((item, Repeat::Once))
    }

    /// A group is named after its rule: `Let.1`, `Let.2` and so on.
    fn group(
        &mut self,
        alternatives: &[Sequence<'a>],
        repeat: Repeat,
        context: &Context<'a>,
    ) -> Result<Item, String> {
        let prefix = format!("{}.", self.grammar.rule(context.rule).name);
        let number =
            1 + self.grammar.rules.iter().filter(|rule| rule.name.starts_with(&prefix)).count();
        let group = self.add_rule(format!("{prefix}{number}"));
        self.add_alternatives(group, alternatives, context)?;
        Ok(Item::Rule(group, repeat))
    }

    fn token(
        &self,
        terminal: Terminal,
        nodes: &[(&'a str, Place)],
        context: &Context<'a>,
    ) -> Result<Token, String> {
        let edition = self.grammar.edition;
        let kind = token_kind(terminal, edition)?;
        let mut token = Token { kind, front: None, here: None, end: None };
        for &(name, place) in nodes {
            let name = self.resolve(&name.into(), &context.arguments).name;
            let node = NodeKind::from_name_in(name, edition)
                .ok_or_else(|| format!("there is no node kind {name}"))?;
            *match place {
                Place::Front => &mut token.front,
                Place::Here => &mut token.here,
                Place::End => &mut token.end,
            } = Some(node);
        }
        Ok(token)
    }
}

fn operator_items(operator: &Operator) -> Vec<Item> {
    let token = |kind, here, end| Item::Token(Token { kind, front: None, here, end });
    let operand = |slot| Item::Slot { slot, as_pattern: false };
    let left = (operator.fixity != Fixity::Prefix).then(|| operand(operator.level.left()));
    let right = (operator.fixity != Fixity::Postfix).then(|| operand(operator.level.right()));
    let whole = Some(operator.node);
    let first = token(
        operator.token,
        operator.operand_node,
        whole.filter(|_| operator.second_token.is_none()),
    );
    let second = operator.second_token.map(|kind| token(kind, None, whole));
    [left, Some(first), second, right].into_iter().flatten().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mistake_in_the_grammar_is_named() {
        let problem = |text| load(&[("a.ebnf", text)], Edition::Y2025).unwrap_err();
        assert_eq!(problem("File = Missing ;"), "there is no rule Missing");
        assert_eq!(problem("File = 'typo':FileStart ;"), "there is no token typo");
        assert_eq!(problem("File = 'typeof' ;"), "there is no token typeof");
        assert_eq!(problem("File = ';':Typo ;"), "there is no node kind Typo");
        assert_eq!(problem("File = @Left ;"), "@Left is no slot here");
        assert_eq!(problem("File = @Expr ; Spare = File ;"), "rule Spare is never used");
        assert_eq!(problem("File = In[Run] ; In[Compile] = ';' ;"), "there is no rule In[Run]");
        assert_eq!(problem("File = ';'? File* ;"), "rule File can be empty");
        assert!(problem("# A comment.\nFile = ( ;").starts_with("a.ebnf, line 2: "));
    }
}
