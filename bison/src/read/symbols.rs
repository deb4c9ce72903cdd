//! Resolves a file's names to symbols, and its alternatives to rules.

use foldhash::{HashMap, HashSet};

use super::code::{Piece, Pieces};
use super::literal;
use super::refusal::Refusals;
use super::source::Source;
use super::syntax::{Alternative, Mention, Name, Part, Syntax, TokenDeclaration};
use crate::error::{Error, ErrorKind};
use crate::grammar::{Grammar, GrammarBuilder, Rule, TerminalInfo};
use crate::ids::{Nonterminal, Symbol, Terminal};
use crate::limits;

pub(super) fn resolve(
    source: &Source,
    syntax: &Syntax,
    start: Option<&str>,
) -> Result<Grammar, Error> {
    let mut builder = GrammarBuilder::new();
    builder.settings = syntax.settings.clone();
    let predefined = [
        ("YYEOF", Terminal::END),
        ("error", Terminal::ERROR),
        ("YYerror", Terminal::ERROR),
        ("YYUNDEF", Terminal::UNDEFINED),
    ];
    let mut resolver = Resolver {
        source,
        syntax,
        builder,
        symbols: predefined.iter().map(|&(name, it)| (Name::Identifier(name), it.into())).collect(),
        code_owners: HashMap::default(),
        refusals: Refusals::new(&syntax.outer_code, syntax.is_go),
        mid_rule_actions: 0,
    };
    resolver.declare_tokens()?;
    resolver.declare_nonterminals()?;
    for alternative in &syntax.alternatives {
        resolver.add_rule(alternative)?;
    }
    resolver.finish(start)
}

struct Resolver<'a> {
    source: &'a Source,
    syntax: &'a Syntax<'a>,
    builder: GrammarBuilder,
    symbols: HashMap<Name<'a>, Symbol>,
    code_owners: HashMap<u32, Terminal>,
    refusals: Refusals<'a>,
    mid_rule_actions: usize,
}

impl<'a> Resolver<'a> {
    fn error(&self, about: Mention, complaint: &str) -> Error {
        self.source.malformed(about.offset, format!("`{}` {complaint}", about.name))
    }

    fn info(&mut self, terminal: Terminal) -> &mut TerminalInfo {
        &mut self.builder.terminals[terminal.index()]
    }

    /// An alias or a code may be declared after its first use, so these come first.
    fn declare_tokens(&mut self) -> Result<(), Error> {
        let declarations = &self.syntax.tokens;
        if let Some(end) = declarations.iter().find(|declaration| declaration.code == Some(0)) {
            self.add_name(end.token.name, Terminal::END);
        }
        for &TokenDeclaration { token, code, alias, .. } in declarations {
            if matches!(token.name, Name::String(_)) {
                continue;
            }
            let terminal = self.terminal(token)?;
            if let Some(code) = code {
                self.set_code(token, terminal, code)?;
            }
            // Bison warns of a second alias, or a second owner, and keeps the first.
            let is_free = |alias: &Name| !self.symbols.contains_key(alias);
            if let Some(alias) = alias.filter(is_free)
                && self.info(terminal).alias.is_none()
            {
                self.add_name(alias, terminal);
            }
        }
        for &TokenDeclaration { token, precedence, .. } in declarations {
            let terminal = self.terminal(token)?;
            if let Some(precedence) = precedence
                && self.info(terminal).precedence.replace(precedence).is_some()
            {
                return Err(self.error(token, "has a precedence already"));
            }
        }
        for token in self.syntax.alternatives.iter().filter_map(|rule| rule.precedence_of) {
            self.terminal(token)?;
        }
        Ok(())
    }

    /// Declares it, if it is new.
    fn terminal(&mut self, token: Mention<'a>) -> Result<Terminal, Error> {
        if let Some(symbol) = self.symbols.get(&token.name) {
            return symbol.terminal().ok_or_else(|| self.error(token, "is not a token"));
        }
        let terminal = Terminal::new(self.builder.terminals.len());
        if terminal.index() >= limits::TERMINALS {
            return Err(Error::too_many("terminals", limits::TERMINALS));
        }
        let line = self.source.line(token.offset);
        self.builder.terminals.push(TerminalInfo { line, ..TerminalInfo::default() });
        self.add_name(token.name, terminal);
        if let Name::Character(character) = token.name {
            self.set_code(token, terminal, character.into())?;
        }
        Ok(terminal)
    }

    fn add_name(&mut self, name: Name<'a>, terminal: Terminal) {
        self.symbols.insert(name, terminal.into());
        self.builder.by_name.insert(name.to_string(), terminal.into());
        let info = self.info(terminal);
        info.label = name.to_string();
        match name {
            Name::Identifier(text) => info.name = Some(text.to_owned()),
            Name::Character(character) => info.character = Some(character),
            Name::String(text) => info.alias = literal::read(text).ok().map(|(value, _)| value),
        }
    }

    fn set_code(&mut self, token: Mention, terminal: Terminal, code: u32) -> Result<(), Error> {
        let owner = *self.code_owners.entry(code).or_insert(terminal);
        if owner != terminal {
            let other = &self.builder.terminals[owner.index()].label;
            return Err(self.error(token, &format!("has the number {code}, as `{other}` has")));
        }
        match std::mem::replace(&mut self.info(terminal).code, code) {
            old if old == 0 || old == code => Ok(()),
            old => Err(self.error(token, &format!("has the number {old} already"))),
        }
    }

    fn declare_nonterminals(&mut self) -> Result<(), Error> {
        let with_rules = self.syntax.alternatives.iter().map(|alternative| alternative.lhs);
        for mention in with_rules.chain(self.syntax.nonterminals.iter().copied()) {
            match (mention.name, self.symbols.get(&mention.name)) {
                (_, Some(Symbol::Nonterminal(_))) => {}
                (Name::Identifier(name), None) => {
                    self.symbols.insert(mention.name, self.builder.nonterminal(name).into());
                }
                _ => return Err(self.error(mention, "is a token, so it cannot have rules")),
            }
        }
        Ok(())
    }

    fn symbol(&mut self, mention: Mention<'a>) -> Result<Symbol, Error> {
        match (mention.name, self.symbols.get(&mention.name)) {
            (_, Some(&symbol)) => Ok(symbol),
            (Name::Identifier(_), None) => {
                Err(self.error(mention, "is not declared as a token, and has no rules"))
            }
            _ => self.terminal(mention).map(Symbol::Terminal),
        }
    }

    fn nonterminal(&mut self, mention: Mention<'a>) -> Result<Nonterminal, Error> {
        let nonterminal = self.symbol(mention)?.nonterminal();
        nonterminal.ok_or_else(|| self.error(mention, "is a token, and not a nonterminal"))
    }

    fn add_rule(&mut self, alternative: &Alternative<'a>) -> Result<(), Error> {
        let mut rule = Rule {
            lhs: self.nonterminal(alternative.lhs)?,
            line: self.source.line(alternative.offset),
            dynamic_precedence: alternative.dynamic_precedence,
            ..Rule::default()
        };
        let mut used_values = None;
        for (index, part) in alternative.parts.iter().enumerate() {
            let action = match part {
                Part::Action(action) => action,
                Part::Symbol(mention) => {
                    rule.rhs.push(self.symbol(*mention)?);
                    continue;
                }
            };
            let word =
                if action.is_predicate { Some("%?") } else { self.refusals.word_in(action.code) };
            rule.refuses_with = rule.refuses_with.or(word.map(str::to_owned));
            if index + 1 < alternative.parts.len() {
                let used = used_values.get_or_insert_with(|| self.used_values(alternative));
                let has_value = used.contains(&(index + 1).to_string())
                    || action.reference.is_some_and(|name| used.contains(name));
                rule.rhs.push(self.add_mid_rule(action.offset, has_value).into());
            }
        }
        let last_terminal = rule.rhs.iter().rev().find_map(|symbol| symbol.terminal());
        let decider = match alternative.precedence_of {
            Some(token) => Some(self.terminal(token)?),
            None => last_terminal.filter(|_| !self.syntax.has_no_default_precedence),
        };
        rule.precedence = decider.and_then(|terminal| self.info(terminal).precedence);
        self.builder.rules.push(rule);
        if self.builder.rules.len() > limits::RULES {
            return Err(Error::too_many("rules", limits::RULES));
        }
        Ok(())
    }

    /// The positions and names that an alternative's actions refer to with `$`.
    fn used_values(&self, alternative: &Alternative) -> HashSet<String> {
        let mut used = HashSet::default();
        for (part, position) in alternative.parts.iter().zip(1_usize..) {
            let Part::Action(action) = part else { continue };
            let mut pieces = Pieces::new(action.code, self.syntax.is_go).map(|(_, piece)| piece);
            while pieces.any(|piece| piece == Piece::Mark(b'$')) {
                let mut next = pieces.next();
                if next == Some(Piece::Mark(b'<')) && pieces.any(|it| it == Piece::Mark(b'>')) {
                    next = pieces.next();
                }
                if next == Some(Piece::Mark(b'[')) {
                    next = pieces.next();
                }
                used.extend(match next {
                    Some(Piece::Mark(b'$')) => Some(position.to_string()),
                    Some(Piece::Word(word)) => Some(word.to_owned()),
                    _ => None,
                });
            }
        }
        used
    }

    /// Bison names such a symbol `@1` if its value is used, and `$@1` if not.
    fn add_mid_rule(&mut self, offset: usize, has_value: bool) -> Nonterminal {
        self.mid_rule_actions += 1;
        let name = format!("{}@{}", if has_value { "" } else { "$" }, self.mid_rule_actions);
        let lhs = self.builder.nonterminal(&name);
        self.builder.nonterminals[lhs.index()].is_mid_rule = true;
        self.builder.rules.push(Rule { lhs, line: self.source.line(offset), ..Rule::default() });
        lhs
    }

    fn finish(mut self, chosen: Option<&str>) -> Result<Grammar, Error> {
        if let Some(name) = chosen {
            let start = self.symbols.get(&Name::Identifier(name)).and_then(|it| it.nonterminal());
            let message = format!("the grammar has no nonterminal `{name}` to start from");
            return self.builder.build(start.ok_or(Error::new(ErrorKind::UnknownName, message))?);
        }
        let starts = &self.syntax.starts;
        let first = starts.first().copied().unwrap_or(self.syntax.alternatives[0].lhs);
        if let Some(second) = starts.iter().find(|start| start.name != first.name) {
            let message = "several start symbols are not supported; choose one to start from";
            return Err(self.source.unsupported(second.offset, message));
        }
        let start = self.nonterminal(first)?;
        self.builder.build(start).map_err(|error| self.source.placed(first.offset, error))
    }
}
