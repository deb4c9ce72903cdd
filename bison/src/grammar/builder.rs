//! Puts a grammar together, finds its useless rules, and numbers the rules.

use foldhash::HashMap;

use super::{Grammar, NonterminalInfo, Rule, Settings, TerminalInfo};
use crate::error::{Error, ErrorKind};
use crate::ids::{Nonterminal, RuleId, Symbol, Terminal};
use crate::limits;

/// Builds a [`Grammar`] in code.
///
/// ```
/// use bison_grammar::GrammarBuilder;
///
/// let mut builder = GrammarBuilder::new();
/// let (item, list) = (builder.terminal("ITEM"), builder.nonterminal("list"));
/// builder.rule(list, []);
/// builder.rule(list, [list.into(), item.into()]);
/// assert_eq!(builder.build(list).unwrap().rules().len(), 3);
/// ```
#[derive(Clone, Debug)]
pub struct GrammarBuilder {
    pub(crate) terminals: Vec<TerminalInfo>,
    pub(crate) nonterminals: Vec<NonterminalInfo>,
    /// As written, without rule 0.
    pub(crate) rules: Vec<Rule>,
    pub(crate) by_name: HashMap<String, Symbol>,
    pub(crate) settings: Settings,
}

impl Default for GrammarBuilder {
    fn default() -> Self {
        Self::new()
    }
}

impl GrammarBuilder {
    /// A grammar with only the symbols that Bison predefines.
    pub fn new() -> Self {
        let mut builder = Self {
            terminals: Vec::new(),
            nonterminals: Vec::new(),
            rules: Vec::new(),
            by_name: HashMap::default(),
            settings: Settings::default(),
        };
        for (label, name) in [("$end", "YYEOF"), ("error", "YYerror"), ("$undefined", "YYUNDEF")] {
            let terminal = builder.terminal(label);
            builder.terminals[terminal.index()].name = Some(name.to_owned());
            builder.by_name.insert(name.to_owned(), terminal.into());
        }
        builder.nonterminal("$accept");
        builder
    }

    /// Adds a terminal.
    pub fn terminal(&mut self, name: &str) -> Terminal {
        let terminal = Terminal::new(self.terminals.len());
        let (label, name) = (name.to_owned(), Some(name.to_owned()));
        self.by_name.insert(label.clone(), terminal.into());
        self.terminals.push(TerminalInfo { name, label, ..TerminalInfo::default() });
        terminal
    }

    /// Adds a nonterminal.
    pub fn nonterminal(&mut self, name: &str) -> Nonterminal {
        let nonterminal = Nonterminal::new(self.nonterminals.len());
        self.by_name.insert(name.to_owned(), nonterminal.into());
        self.nonterminals.push(NonterminalInfo { name: name.to_owned(), ..Default::default() });
        nonterminal
    }

    /// Adds a rule, whose symbols must come from this builder.
    pub fn rule(&mut self, lhs: Nonterminal, rhs: impl IntoIterator<Item = Symbol>) {
        self.rules.push(Rule { lhs, rhs: rhs.into_iter().collect(), ..Rule::default() });
    }

    /// The grammar of the sentences of `start`. It is an error if there are none.
    pub fn build(mut self, start: Nonterminal) -> Result<Grammar, Error> {
        if self.terminals.len() > limits::TERMINALS {
            return Err(Error::too_many("terminals", limits::TERMINALS));
        }
        if self.rules.len() > limits::RULES {
            return Err(Error::too_many("rules", limits::RULES));
        }
        self.rules.iter_mut().enumerate().for_each(|(index, rule)| rule.written_index = index);
        let rhs = vec![start.into(), Terminal::END.into()];
        let written_index = self.rules.len();
        self.rules.insert(0, Rule { rhs, written_index, ..Rule::default() });
        self.mark_useful_rules();
        if !self.rules[0].is_useful {
            let name = &self.nonterminals[start.index()].name;
            let message = format!("the start symbol `{name}` derives no sentence");
            return Err(Error::new(ErrorKind::Malformed, message));
        }
        self.rules.sort_by_key(|rule| !rule.is_useful);
        for (index, rule) in self.rules.iter().enumerate().filter(|(_, rule)| rule.is_useful) {
            self.nonterminals[rule.lhs.index()].rules.push(RuleId::new(index));
            for terminal in rule.rhs.iter().filter_map(|symbol| symbol.terminal()) {
                self.terminals[terminal.index()].is_used = true;
            }
        }
        let by_code = self.assign_codes();
        let Self { terminals, nonterminals, rules, by_name, settings } = self;
        Ok(Grammar { terminals, nonterminals, rules, start, by_name, by_code, settings })
    }

    fn mark_useful_rules(&mut self) {
        let productive = deriving(&self.rules, self.nonterminals.len(), |_| true);
        let mut unvisited = vec![Vec::new(); self.nonterminals.len()];
        for (index, rule) in self.rules.iter().enumerate() {
            if nonterminals_of(rule).all(|inner| productive[inner.index()]) {
                unvisited[rule.lhs.index()].push(index);
            }
        }
        let mut pending = vec![Nonterminal::ACCEPT];
        while let Some(nonterminal) = pending.pop() {
            for index in std::mem::take(&mut unvisited[nonterminal.index()]) {
                self.rules[index].is_useful = true;
                pending.extend(nonterminals_of(&self.rules[index]));
            }
        }
    }

    /// Terminals with no code of their own get those after the highest, and after 256.
    fn assign_codes(&mut self) -> HashMap<u32, Terminal> {
        const ERROR_CODE: u32 = 256;
        if self.terminals.iter().all(|info| info.code != ERROR_CODE) {
            self.terminals[Terminal::ERROR.index()].code = ERROR_CODE;
        }
        let mut highest = self.terminals.iter().map(|info| info.code).fold(ERROR_CODE, u32::max);
        for info in self.terminals[1..].iter_mut().filter(|info| info.code == 0) {
            highest += 1;
            info.code = highest;
        }
        self.terminals.iter().zip(0..).map(|(info, at)| (info.code, Terminal::new(at))).collect()
    }
}

fn nonterminals_of(rule: &Rule) -> impl Iterator<Item = Nonterminal> {
    rule.rhs.iter().filter_map(|symbol| symbol.nonterminal())
}

/// By nonterminal, whether it derives some string of the terminals that are `allowed`.
pub(super) fn deriving(
    rules: &[Rule],
    nonterminals: usize,
    allowed: impl Fn(Terminal) -> bool,
) -> Vec<bool> {
    let mut users = vec![Vec::new(); nonterminals];
    let mut unknown_symbols = vec![0; rules.len()];
    let mut pending = Vec::new();
    for (index, rule) in rules.iter().enumerate() {
        if rule.rhs.iter().filter_map(|symbol| symbol.terminal()).all(&allowed) {
            for inner in nonterminals_of(rule) {
                users[inner.index()].push(index);
                unknown_symbols[index] += 1;
            }
            pending.extend((unknown_symbols[index] == 0).then_some(rule.lhs));
        }
    }
    let mut derives = vec![false; nonterminals];
    while let Some(nonterminal) = pending.pop() {
        derives[nonterminal.index()] = true;
        for index in std::mem::take(&mut users[nonterminal.index()]) {
            unknown_symbols[index] -= 1;
            pending.extend((unknown_symbols[index] == 0).then_some(rules[index].lhs));
        }
    }
    derives
}
