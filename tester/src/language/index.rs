//! What follows from a grammar's rules: which tokens and productions are alike, and which are
//! operators, lists and brackets.

use rustc_hash::FxHashMap;

use super::grammar::{
    Grammar, Production, ProductionId, Rule, RuleId, Symbol, TokenInfo, TokenRole,
};

/// A symbol with so many one-token rules is a list of words, such as SQL's keywords that are names.
const LONG_WORD_LIST: usize = 20;
const CHOICE_OF_WORDS: usize = 6;
const MOST_WORDS_IN_A_CHOICE: usize = 3;
/// A directly recursive symbol with more rules than this is an expression, not a list.
const MOST_LIST_RULES: usize = 4;

/// Where an operator stands among its operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fixity {
    /// Before the last.
    Prefix,
    /// Between the first and the last.
    Infix,
    /// After the first.
    Postfix,
}

/// A grammar with tables for looking things up.
pub struct GrammarIndex {
    /// The grammar itself.
    pub grammar: Grammar,
    rules_of: Vec<Vec<RuleId>>,
    /// By symbol, the first of its name; for a token, the first that can stand wherever it can.
    representatives: Vec<Symbol>,
    /// By rule, the first that reads the same.
    forms: Vec<RuleId>,
    /// By production, the first that differs from it only in tokens that are alike.
    families: Vec<ProductionId>,
    first_rules: Vec<RuleId>,
    is_construct: Vec<bool>,
    is_word_list: Vec<bool>,
    is_list: Vec<bool>,
    has_options: Vec<bool>,
    fixities: Vec<Option<Fixity>>,
    by_spelling: FxHashMap<Vec<u8>, Symbol>,
    /// By symbol, the bracket that it opens or closes.
    brackets: Vec<Option<u8>>,
}

impl GrammarIndex {
    pub(super) fn new(grammar: Grammar) -> Self {
        let mut rules_of = vec![Vec::new(); grammar.symbols.len()];
        let mut first_rules = vec![RuleId(0); grammar.productions.len()];
        for (id, rule) in grammar.rules.iter().enumerate().rev() {
            rules_of[rule.lhs.0 as usize].insert(0, RuleId(id as u32));
            first_rules[rule.production.0 as usize] = RuleId(id as u32);
        }
        let mut has_options = vec![false; first_rules.len()];
        for rule in &grammar.rules {
            let first = &grammar.rules[first_rules[rule.production.0 as usize].0 as usize];
            has_options[rule.production.0 as usize] |= rule.rhs.len() != first.rhs.len();
        }
        let (representatives, forms, families, is_construct, is_word_list) = Default::default();
        let (is_list, fixities, by_spelling, brackets) = Default::default();
        let mut index = Self {
            grammar,
            rules_of,
            representatives,
            forms,
            families,
            first_rules,
            is_construct,
            is_word_list,
            is_list,
            has_options,
            fixities,
            by_spelling,
            brackets,
        };
        index.find_spellings();
        index.find_alike();
        index.find_constructs();
        index.find_families();
        index
    }

    fn find_spellings(&mut self) {
        for token in self.tokens().collect::<Vec<_>>() {
            if self.role(token) == Some(TokenRole::Fixed) {
                self.by_spelling.entry(self.plain(token).to_ascii_lowercase()).or_insert(token);
            }
        }
        let bracket = |symbol| match self.plain(symbol) {
            &[byte] if b"()[]{}".contains(&byte) => Some(byte),
            _ => None,
        };
        self.brackets = self.symbols().map(bracket).collect();
    }

    fn find_alike(&mut self) {
        let names = first_with_key(self.symbols(), |symbol| {
            (self.name(symbol), self.is_token(symbol).then_some(symbol))
        });
        let named = |symbol: Symbol| names[symbol.0 as usize];
        let rhs = |rule: &Rule| rule.rhs.iter().map(|&symbol| named(symbol)).collect::<Vec<_>>();
        let mut uses = vec![Vec::new(); names.len()];
        for rule in &self.grammar.rules {
            for (at, token) in rule.rhs.iter().enumerate().filter(|(_, it)| self.is_token(**it)) {
                let mut frame = rhs(rule);
                frame[at] = Symbol::UNKNOWN;
                uses[token.0 as usize].push((named(rule.lhs), frame));
            }
        }
        for frames in &mut uses {
            frames.sort();
            frames.dedup();
        }
        let representatives = first_with_key(self.symbols(), |symbol| match self.token(symbol) {
            Some(token) if token.role == TokenRole::Fixed && !token.spellings.is_empty() => {
                (None, token.precedence, uses[symbol.0 as usize].as_slice())
            }
            _ => (Some(named(symbol)), None, &[][..]),
        });
        let forms =
            first_with_key(self.rule_ids(), |id| (self.rule(id).production, rhs(self.rule(id))));
        self.representatives = representatives;
        self.forms = forms;
    }

    /// The operators of one level are a family, whatever else their tokens are used for.
    fn find_families(&mut self) {
        self.families = first_with_key(self.production_ids(), |production| {
            let id = self.first_rule(production);
            let rule = self.rule(id);
            let tokens: Vec<Symbol> =
                rule.rhs.iter().copied().filter(|&it| self.is_token(it)).collect();
            let operator = match tokens[..] {
                [only] if self.fixity(id).is_some() => Some(only),
                _ => None,
            };
            let alike =
                |&it| if Some(it) == operator { Symbol::UNKNOWN } else { self.representative(it) };
            let rhs: Vec<_> = rule.rhs.iter().map(alike).collect();
            let level = operator.and_then(|token| self.token(token)?.precedence);
            (self.representative(rule.lhs), rhs, level, tokens.is_empty().then_some(production))
        });
    }

    fn find_constructs(&mut self) {
        let is_one_token =
            |id: &&RuleId| matches!(self.rule(**id).rhs[..], [it] if self.is_token(it));
        let words = |symbol| self.rules_of(symbol).iter().filter(is_one_token).count();
        let is_word_list = |symbol| {
            words(symbol) >= LONG_WORD_LIST && words(symbol) == self.rules_of(symbol).len()
        };
        self.is_word_list = self.symbols().map(is_word_list).collect();

        let recurses = |rule: &Rule| {
            let is_own = |end: Option<&Symbol>| end == Some(&rule.lhs);
            is_own(rule.rhs.first()) != is_own(rule.rhs.last())
        };
        let is_list = |symbol| {
            let rules = self.rules_of(symbol);
            rules.len() <= MOST_LIST_RULES && rules.iter().any(|&id| recurses(self.rule(id)))
        };
        self.is_list = self.symbols().map(is_list).collect();
        let is_construct = |rule: &Rule| {
            let has_token = rule.rhs.iter().any(|&it| self.is_token(it));
            let is_filler = |&it: &Symbol| !self.is_token(it) || self.is_separator(it);
            let only_lists = self.is_list(rule.lhs) && rule.rhs.iter().all(is_filler);
            (has_token || rule.rhs.len() > 1)
                && !only_lists
                && !self.production(rule.production).is_helper
        };
        self.is_construct = self.grammar.rules.iter().map(is_construct).collect();

        // An operand is a symbol that, through unit rules, can be something in brackets that can
        // be the operator's own application.
        let below: Vec<Vec<Symbol>> = self.symbols().map(|it| self.unit_closure(it)).collect();
        let bracketed = |symbol: Symbol| {
            let rules = below[symbol.0 as usize].iter().flat_map(|&it| self.rules_of(it));
            let mut inner: Vec<_> = rules.filter_map(|&id| self.bracketed_by(id)).collect();
            inner.sort();
            inner.dedup();
            inner
        };
        let inside: Vec<Vec<Symbol>> = self.symbols().map(bracketed).collect();
        let fixity = |rule: &Rule| {
            let is_operand = |end: &Symbol| {
                let mut inner = inside[end.0 as usize].iter().flat_map(|it| &below[it.0 as usize]);
                below[end.0 as usize].contains(&rule.lhs)
                    || inner.any(|&it| self.representative(it) == self.representative(rule.lhs))
            };
            let [first, .., last] = &rule.rhs[..] else { return None };
            match (is_operand(first), is_operand(last)) {
                (true, true) => Some(Fixity::Infix),
                (false, true) => Some(Fixity::Prefix),
                (true, false) => Some(Fixity::Postfix),
                (false, false) => None,
            }
        };
        let rules = self.grammar.rules.iter().zip(&self.is_construct);
        self.fixities =
            rules.map(|(rule, &is_construct)| fixity(rule).filter(|_| is_construct)).collect();
    }

    /// The symbol, and the nonterminals that it can become by unit rules alone.
    pub fn unit_closure(&self, symbol: Symbol) -> Vec<Symbol> {
        let (mut all, mut done) = (vec![symbol], 0);
        while let Some(&next) = all.get(done) {
            done += 1;
            for &id in self.rules_of(next) {
                if let [only] = self.rule(id).rhs[..]
                    && !self.is_token(only)
                    && !all.contains(&only)
                {
                    all.push(only);
                }
            }
        }
        all
    }

    /// What the rule puts in round brackets, if that is all that it must have.
    pub fn bracketed_by(&self, rule: RuleId) -> Option<Symbol> {
        let can_be_empty =
            |&symbol: &Symbol| self.rules_of(symbol).iter().any(|&id| self.rule(id).rhs.is_empty());
        match self.rule(rule).rhs[..] {
            [open, inner, close, ref rest @ ..] if rest.iter().all(can_be_empty) => {
                let is_round =
                    (self.bracket(open), self.bracket(close)) == (Some(b'('), Some(b')'));
                (is_round && !self.is_token(inner)).then_some(inner)
            }
            _ => None,
        }
    }

    /// The tokens that group an expression. Others can be spelled alike.
    pub fn round_brackets(&self) -> Option<(Symbol, Symbol)> {
        let rule = self.rule(self.rule_ids().find(|&rule| self.bracketed_by(rule).is_some())?);
        Some((rule.rhs[0], rule.rhs[2]))
    }

    /// All symbols.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + use<> {
        (0..self.grammar.symbols.len() as u32).map(Symbol)
    }

    /// The terminals that can be written.
    pub fn tokens(&self) -> impl Iterator<Item = Symbol> {
        self.symbols().filter(|&symbol| !self.spellings(symbol).is_empty())
    }

    /// One terminal of each set that are alike.
    pub fn distinct_tokens(&self) -> impl Iterator<Item = Symbol> {
        self.tokens().filter(|&token| self.representative(token) == token)
    }

    /// All rules.
    pub fn rule_ids(&self) -> impl Iterator<Item = RuleId> + use<> {
        (0..self.grammar.rules.len() as u32).map(RuleId)
    }

    /// One rule of each set of copies.
    pub fn forms(&self) -> impl Iterator<Item = RuleId> {
        self.rule_ids().filter(|&id| self.form(id) == id)
    }

    /// All productions.
    pub fn production_ids(&self) -> impl Iterator<Item = ProductionId> + use<> {
        (0..self.grammar.productions.len() as u32).map(ProductionId)
    }

    /// A rule.
    pub fn rule(&self, id: RuleId) -> &Rule {
        &self.grammar.rules[id.0 as usize]
    }

    /// A production.
    pub fn production(&self, id: ProductionId) -> &Production {
        &self.grammar.productions[id.0 as usize]
    }

    /// The first rule that comes from a production.
    pub fn first_rule(&self, id: ProductionId) -> RuleId {
        self.first_rules[id.0 as usize]
    }

    /// The rules of a nonterminal.
    pub fn rules_of(&self, symbol: Symbol) -> &[RuleId] {
        self.rules_of.get(symbol.0 as usize).map_or(&[], Vec::as_slice)
    }

    /// The name of a symbol.
    pub fn name(&self, symbol: Symbol) -> &str {
        self.grammar.symbols.get(symbol.0 as usize).map_or("", |info| &info.name)
    }

    fn token(&self, symbol: Symbol) -> Option<&TokenInfo> {
        self.grammar.symbols.get(symbol.0 as usize)?.token.as_ref()
    }

    /// Whether it is a terminal of the grammar.
    pub fn is_token(&self, symbol: Symbol) -> bool {
        self.token(symbol).is_some()
    }

    /// What sort of token it is.
    pub fn role(&self, symbol: Symbol) -> Option<TokenRole> {
        self.token(symbol).map(|token| token.role)
    }

    /// The ways to write it that the language lists.
    pub fn spellings(&self, symbol: Symbol) -> &[Vec<u8>] {
        self.token(symbol).map_or(&[], |token| &token.spellings)
    }

    /// Its plainest spelling, or nothing.
    pub fn plain(&self, symbol: Symbol) -> &[u8] {
        self.spellings(symbol).first().map_or(&[], Vec::as_slice)
    }

    /// Whether it is a word with one spelling.
    pub fn is_keyword(&self, symbol: Symbol) -> bool {
        self.role(symbol) == Some(TokenRole::Fixed)
            && self.plain(symbol).first().is_some_and(u8::is_ascii_alphabetic)
    }

    /// Whether it looks like a name, and is none.
    pub fn is_reserved_word(&self, symbol: Symbol) -> bool {
        let is_word = self
            .plain(symbol)
            .first()
            .is_some_and(|&byte| byte.is_ascii_alphabetic() || byte == b'_');
        is_word
            && self.role(symbol) != Some(TokenRole::Name)
            && !self.plain(symbol).contains(&b'\'')
    }

    /// Whether the symbol is a choice among many words, as modifiers or kinds of object are.
    pub fn is_choice_of_words(&self, symbol: Symbol) -> bool {
        let rules = self.rules_of(symbol);
        let is_words = |id: &&RuleId| {
            let rhs = &self.rule(**id).rhs;
            rhs.len() <= MOST_WORDS_IN_A_CHOICE
                && rhs.iter().all(|&it| self.role(it) == Some(TokenRole::Fixed))
        };
        rules.len() >= CHOICE_OF_WORDS && rules.iter().filter(is_words).count() + 1 >= rules.len()
    }

    /// Whether the rule has one nonterminal and nothing else.
    pub fn is_unit(&self, rule: RuleId) -> bool {
        matches!(self.rule(rule).rhs[..], [only] if !self.is_token(only))
    }

    /// Whether the production has forms of different lengths.
    pub fn has_options(&self, production: ProductionId) -> bool {
        self.has_options[production.0 as usize]
    }

    /// The keyword or sign with this spelling, which is given in lower case.
    pub fn spelled(&self, text: &[u8]) -> Option<Symbol> {
        self.by_spelling.get(text).copied()
    }

    /// The first terminal for identifiers.
    pub fn name_token(&self) -> Option<Symbol> {
        self.tokens().find(|&token| self.role(token) == Some(TokenRole::Name))
    }

    /// The one of `()[]{}` that it is spelled as.
    pub fn bracket(&self, symbol: Symbol) -> Option<u8> {
        self.brackets.get(symbol.0 as usize).copied().flatten()
    }

    /// The first of a nonterminal's copies, or of the tokens that can stand wherever this one can.
    pub fn representative(&self, symbol: Symbol) -> Symbol {
        self.representatives.get(symbol.0 as usize).copied().unwrap_or(symbol)
    }

    /// The first of a rule's copies.
    pub fn form(&self, rule: RuleId) -> RuleId {
        self.forms[rule.0 as usize]
    }

    /// The first production that differs from this one only in tokens that are alike.
    pub fn family(&self, production: ProductionId) -> ProductionId {
        self.families[production.0 as usize]
    }

    /// Whether the rule does more than pass on, group or list other things.
    pub fn is_construct(&self, rule: RuleId) -> bool {
        self.is_construct[rule.0 as usize]
    }

    /// Whether the symbol is a list that is defined by itself.
    pub fn is_list(&self, symbol: Symbol) -> bool {
        self.is_list[symbol.0 as usize]
    }

    /// Whether it is a comma or a semicolon.
    pub fn is_separator(&self, symbol: Symbol) -> bool {
        matches!(self.plain(symbol), b"," | b";")
    }

    /// Whether the symbol is a long list of single words.
    pub fn is_word_list(&self, symbol: Symbol) -> bool {
        self.is_word_list[symbol.0 as usize]
    }

    /// `Some` if the rule applies an operator.
    pub fn fixity(&self, rule: RuleId) -> Option<Fixity> {
        self.fixities[rule.0 as usize]
    }
}

/// For each item, the first that has its key.
fn first_with_key<T: Copy, K: Eq + std::hash::Hash>(
    items: impl Iterator<Item = T>,
    key: impl Fn(T) -> K,
) -> Vec<T> {
    let mut firsts = FxHashMap::default();
    items.map(|item| *firsts.entry(key(item)).or_insert(item)).collect()
}
