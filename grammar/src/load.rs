//! From the notation to the model: resolves names, gives groups and parameterized rules rules of
//! their own, and adds the operator table.

use std::collections::HashMap;

use carbon_syntax::operators::{Fixity, Level, Operator, Slot, operators};
use carbon_syntax::{NodeKind, TokenKind};

use crate::model::{Grammar, Item, Production, ProductionId, Repeat, Rule, RuleId, Token};
use crate::notation::{self, Definition, Place, Sequence, Term, Terminal};

struct Loader<'a> {
    definitions: &'a [Definition<'a>],
    grammar: Grammar,
    by_name: HashMap<String, RuleId>,
}

/// What the names inside one definition mean.
#[derive(Clone, Copy)]
struct Context<'a> {
    rule: RuleId,
    level: Option<Level>,
    parameter: Option<&'a str>,
    argument: Option<&'a str>,
}

pub(crate) fn load(text: &str) -> Result<Grammar, String> {
    let definitions = notation::parse(text)?;
    let mut loader =
        Loader { definitions: &definitions, grammar: Grammar::default(), by_name: HashMap::new() };
    loader.rule("File", None)?;
    for level in Level::ALL {
        let rule = loader.rule(level.name(), None)?;
        loader.grammar.levels.push(rule);
    }
    for operator in operators().all().iter().filter(|operator| !operator.is_form) {
        let rule = loader.grammar.level_rule(operator.level);
        loader.add_production(rule, operator_items(operator), Some(operator.fixity));
    }
    let is_used = |name| loader.by_name.keys().any(|key| key.split('[').next() == Some(name));
    match definitions.iter().find(|definition| !is_used(definition.name)) {
        Some(unused) => Err(format!("rule {} is never used", unused.name)),
        None => Ok(loader.grammar),
    }
}

impl<'a> Loader<'a> {
    fn rule(&mut self, name: &'a str, argument: Option<&'a str>) -> Result<RuleId, String> {
        let full_name =
            argument.map_or_else(|| name.to_owned(), |argument| format!("{name}[{argument}]"));
        if let Some(&rule) = self.by_name.get(&full_name) {
            return Ok(rule);
        }
        let rule = self.add_rule(full_name.clone());
        self.by_name.insert(full_name, rule);
        let level = level_named(name);
        let definitions = self.definitions;
        let mut found = definitions.iter().filter(|definition| definition.name == name).peekable();
        if found.peek().is_none() && level.is_none() {
            return Err(format!("there is no rule {name}"));
        }
        for definition in found {
            let context = Context { rule, level, parameter: definition.parameter, argument };
            self.add_alternatives(rule, &definition.alternatives, context)?;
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
        context: Context<'a>,
    ) -> Result<(), String> {
        for sequence in alternatives {
            let items = sequence.iter().map(|(term, repeat)| self.item(term, *repeat, context));
            let items = items.collect::<Result<_, _>>()?;
            self.add_production(rule, items, None);
        }
        Ok(())
    }

    fn add_production(&mut self, rule: RuleId, items: Vec<Item>, fixity: Option<Fixity>) {
        self.grammar.rules[rule.0].productions.push(ProductionId(self.grammar.productions.len()));
        self.grammar.productions.push(Production { rule, items, fixity });
    }

    fn item(
        &mut self,
        term: &Term<'a>,
        repeat: Repeat,
        context: Context<'a>,
    ) -> Result<Item, String> {
        let substitute =
            |name| context.argument.filter(|_| Some(name) == context.parameter).unwrap_or(name);
        match term {
            Term::Rule { name, argument } => {
                Ok(Item::Rule(self.rule(substitute(name), argument.map(substitute))?, repeat))
            }
            Term::Group(alternatives) => self.group(alternatives, repeat, context),
            _ if repeat != Repeat::Once => {
                self.group(&[vec![(term.clone(), Repeat::Once)]], repeat, context)
            }
            Term::Token { terminal, nodes } => token(*terminal, nodes).map(Item::Token),
            Term::Slot(name) => slot(name, context.level).map(Item::Slot),
        }
    }

    /// A group is named after its rule: `Let.1`, `Let.2` and so on.
    fn group(
        &mut self,
        alternatives: &[Sequence<'a>],
        repeat: Repeat,
        context: Context<'a>,
    ) -> Result<Item, String> {
        let prefix = format!("{}.", self.grammar.rule(context.rule).name);
        let number =
            1 + self.grammar.rules.iter().filter(|rule| rule.name.starts_with(&prefix)).count();
        let group = self.add_rule(format!("{prefix}{number}"));
        self.add_alternatives(group, alternatives, context)?;
        Ok(Item::Rule(group, repeat))
    }
}

fn level_named(name: &str) -> Option<Level> {
    Level::ALL.iter().copied().find(|level| level.name() == name)
}

fn slot(name: &str, level: Option<Level>) -> Result<Slot, String> {
    let slot = match name {
        "Expr" => Some(Slot::EXPRESSION),
        "StatementExpr" => Some(Slot::Statement),
        "Target" => Some(Slot::Target),
        "Operand" => level.map(Slot::Above),
        "Left" => level.map(Slot::AtOrAbove),
        _ => name.strip_prefix("Above").and_then(level_named).map(Slot::Above),
    };
    slot.ok_or_else(|| format!("@{name} is no slot here"))
}

fn token(terminal: Terminal, nodes: &[(&str, Place)]) -> Result<Token, String> {
    let is_it = |kind: &TokenKind| match terminal {
        Terminal::Spelled(text) => kind.spelling() == Some(text),
        Terminal::Named(name) => kind.name() == name,
    };
    let (Terminal::Spelled(text) | Terminal::Named(text)) = terminal;
    let kind = TokenKind::ALL
        .iter()
        .copied()
        .find(is_it)
        .ok_or_else(|| format!("there is no token {text}"))?;
    let mut token = Token { kind, front: None, here: None, end: None };
    for &(name, place) in nodes {
        let node =
            NodeKind::from_name(name).ok_or_else(|| format!("there is no node kind {name}"))?;
        *match place {
            Place::Front => &mut token.front,
            Place::Here => &mut token.here,
            Place::End => &mut token.end,
        } = Some(node);
    }
    Ok(token)
}

fn operator_items(operator: &Operator) -> Vec<Item> {
    let token = |kind, here, end| Item::Token(Token { kind, front: None, here, end });
    let left = (operator.fixity != Fixity::Prefix).then(|| Item::Slot(operator.level.left()));
    let right = (operator.fixity != Fixity::Postfix).then(|| Item::Slot(operator.level.right()));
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
    use super::load;

    #[test]
    fn a_mistake_in_the_grammar_is_named() {
        let problem = |text| load(text).unwrap_err();
        assert_eq!(problem("File = Missing ;"), "there is no rule Missing");
        assert_eq!(problem("File = 'typo':FileStart ;"), "there is no token typo");
        assert_eq!(problem("File = ';':Typo ;"), "there is no node kind Typo");
        assert_eq!(problem("File = @Left ;"), "@Left is no slot here");
        assert_eq!(problem("File = @Expr ; Spare = File ;"), "rule Spare is never used");
        assert!(problem("# A comment.\nFile = ( ;").starts_with("line 2: "));
    }
}
