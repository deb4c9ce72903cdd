//! A grammar's operators, each with operands and with the sources that it can stand in.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::super::application::{Application, SIGN_CHARACTERS, is_sign_class};
use crate::language::{Fixity, LanguageRef, RuleId, Shortest, Symbol, TokenRole, Use};
use crate::source::{Sentence, Source, Word};

const MOST_CONTEXTS: usize = 48;
/// How many rules deep to look for the signs of `expr sign expr`.
const SIGN_DEPTH: usize = 4;

/// The tokens before and after an expression.
pub(super) type Context = [Vec<Symbol>; 2];

/// What operands are written as. A parser that prints a value needs numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operands {
    Names,
    Numbers,
}

#[derive(Clone)]
pub(super) struct Operator {
    pub(super) words: Vec<Word>,
    /// The tokens of its first and last operand. One that it does not have is empty.
    pub(super) operands: [Vec<Symbol>; 2],
    /// The shortest first.
    pub(super) contexts: Vec<Arc<Context>>,
}

/// Writes operators into sources.
pub(super) struct Writer<'a> {
    pub(super) language: LanguageRef,
    shortest: &'a Shortest,
    /// Three names or numbers to make operands of.
    atoms: Option<[Word; 3]>,
    /// The tokens of a rule for brackets. Others may be spelled the same.
    brackets: Option<[Symbol; 2]>,
}

impl Operator {
    pub(super) fn has_operands(&self) -> [bool; 2] {
        self.operands.each_ref().map(|operand| !operand.is_empty())
    }
}

impl<'a> Writer<'a> {
    pub(super) fn new(language: LanguageRef, shortest: &'a Shortest, operands: Operands) -> Self {
        let spellings = match operands {
            Operands::Names => ["a", "b", "c"],
            Operands::Numbers => ["7", "3", "2"],
        };
        let index = language.index();
        let kind_of = |text: &str| match &language.analyze(text.as_bytes()).tokens[..] {
            [only] if index.role(only.kind).is_some_and(|it| it != TokenRole::Fixed) => {
                Some(only.kind)
            }
            _ => None,
        };
        let kind =
            kind_of(spellings[0]).or(index.name_token().filter(|_| operands == Operands::Names));
        let spelled = |text: &str| (kind_of(text) == kind).then(|| text.as_bytes().into());
        let atoms =
            kind.map(|kind| spellings.map(|text| Word { spelling: spelled(text), ..kind.into() }));
        let bracket_rule = index.forms().find(|&id| index.bracketed_by(id).is_some());
        let brackets = bracket_rule.map(|id| [0, 2].map(|at| index.rule(id).rhs[at]));
        Self { language, shortest, atoms, brackets }
    }

    /// Each operator once, in the grammar's order.
    pub(super) fn operators(&self) -> Vec<Operator> {
        let index = self.language.index();
        let (mut all, mut seen) = (Vec::new(), FxHashSet::default());
        let (mut operands, mut contexts) = (FxHashMap::default(), FxHashMap::default());
        for (id, fixity) in index.forms().filter_map(|id| Some((id, index.fixity(id)?))) {
            let rule = index.rule(id);
            let has = [fixity != Fixity::Prefix, fixity != Fixity::Postfix];
            let own = &rule.rhs[usize::from(has[0])..rule.rhs.len() - usize::from(has[1])];
            let mut operand = |symbol: Symbol, is_there: bool| match is_there {
                true => operands.entry(symbol).or_insert_with(|| self.operand(symbol)).clone(),
                false => Some(Vec::new()),
            };
            let ends =
                operand(rule.rhs[0], has[0]).zip(operand(rule.rhs[rule.rhs.len() - 1], has[1]));
            let (Some((first, last)), [sign, rest @ ..]) = (ends, own) else { continue };
            let Some(rest) = self.shortest.expand(rest) else { continue };
            for sign in self.signs(*sign, SIGN_DEPTH) {
                let kinds = [sign, rest.clone()].concat();
                let mut operator = Operator {
                    words: Sentence::from(&kinds[..]).words,
                    operands: [first.clone(), last.clone()],
                    contexts: Vec::new(),
                };
                if seen.contains(&(has, kinds.clone())) {
                    continue;
                }
                let around = contexts.entry(rule.lhs).or_insert_with(|| self.contexts(rule.lhs));
                let fitting = around.iter().filter(|it| self.alone(&operator, it).is_some());
                operator.contexts = fitting.cloned().collect();
                if !operator.contexts.is_empty() {
                    seen.insert((has, kinds));
                    all.push(operator);
                }
            }
        }
        all
    }

    /// The shortest tokens for a symbol, and each single token that it can be.
    fn signs(&self, symbol: Symbol, depth: usize) -> Vec<Vec<Symbol>> {
        let index = self.language.index();
        let mut signs = Vec::from_iter(self.shortest.expand(&[symbol]));
        if depth > 0 && !index.is_word_list(symbol) {
            for &id in index.rules_of(symbol) {
                if let [only] = index.rule(id).rhs[..] {
                    signs
                        .extend(self.signs(only, depth - 1).into_iter().filter(|it| it.len() == 1));
                }
            }
        }
        signs
    }

    /// A name or a number where one will do, since operands that differ show more.
    fn operand(&self, symbol: Symbol) -> Option<Vec<Symbol>> {
        let shortest = self.shortest.expand(&[symbol]).filter(|it| !it.is_empty())?;
        let Some(([Word { kind: atom, .. }, ..], [before, after])) =
            self.atoms.as_ref().zip(self.shortest.context(symbol))
        else {
            return Some(shortest);
        };
        let index = self.language.index();
        let below = index.unit_closure(symbol);
        let is_operand = |tokens: &Vec<Symbol>| {
            let source = Source::plain(self.language, &[&before[..], tokens, &after].concat());
            let place = before.len()..before.len() + tokens.len();
            let mut nodes = source.analysis().nodes.iter().filter(|node| node.tokens == place);
            source.is_valid() && nodes.any(|node| below.contains(&index.rule(node.rule).lhs))
        };
        let longer = [&shortest[..], &[*atom]].concat();
        let tried = [Some(vec![*atom]), (!shortest.contains(atom)).then_some(longer)];
        Some(tried.into_iter().flatten().find(is_operand).unwrap_or(shortest))
    }

    /// Sources with a hole for the symbol, in which it is no operand of another operator.
    fn contexts(&self, symbol: Symbol) -> Vec<Arc<Context>> {
        let index = self.language.index();
        let is_operand = |&Use { rule, position }: &Use| match index.fixity(rule) {
            Some(fixity) if position == 0 => fixity != Fixity::Prefix,
            Some(fixity) => position + 1 == index.rule(rule).rhs.len() && fixity != Fixity::Postfix,
            None => false,
        };
        let whole = (symbol == index.grammar.start).then(Context::default);
        let places =
            self.shortest.places(symbol, usize::MAX).into_iter().filter(|it| !is_operand(it));
        let contexts =
            whole.into_iter().chain(places.filter_map(|it| self.shortest.context_of(it)));
        let mut seen = FxHashSet::default();
        contexts.filter(|it| seen.insert(it.clone())).take(MOST_CONTEXTS).map(Arc::new).collect()
    }

    /// Operators that are this one with another sign, if its first token stands for many.
    pub(super) fn respelled(&self, operator: &Operator) -> Vec<Operator> {
        let (index, kind) = (self.language.index(), operator.words[0].kind);
        if !is_sign_class(index, kind) {
            return Vec::new();
        }
        let single = || SIGN_CHARACTERS.iter().copied();
        let double = single().flat_map(|first| single().map(move |second| vec![first, second]));
        let signs = single()
            .map(|sign| vec![sign])
            .chain(double)
            .chain(index.spellings(kind).iter().cloned());
        let mut seen = FxHashSet::from_iter([index.plain(kind).to_vec()]);
        let with_sign = |sign: Vec<u8>| {
            let mut other = operator.clone();
            other.words[0].spelling = Some(sign.into());
            self.alone(&other, &other.contexts[0]).map(|_| other)
        };
        signs.filter(|sign| seen.insert(sign.clone())).filter_map(with_sign).collect()
    }

    /// The context with an operand alone in it.
    pub(super) fn without_operator(
        &self,
        operator: &Operator,
        context: &Context,
    ) -> Option<Arc<Source>> {
        let operand = operator.operands.iter().find(|it| !it.is_empty())?;
        self.write(context, self.operand_words(operand, 0))
    }

    /// The operator with its operands, if the grammar reads it so in this context.
    pub(super) fn alone(
        &self,
        operator: &Operator,
        context: &Context,
    ) -> Option<(Arc<Source>, Application)> {
        let [first, last] = [0, 1].map(|at| self.operand_words(&operator.operands[at], at));
        let start = context[0].len() + first.len();
        let (own, end) =
            (start..start + operator.words.len(), start + operator.words.len() + last.len());
        let source = self.write(context, [first, operator.words.clone(), last].concat())?;
        let application =
            application_at(&source, context[0].len()..end).filter(|it| it.operator == own)?;
        Some((source, application))
    }

    /// The operand that is number `at` of three.
    pub(super) fn operand_words(&self, kinds: &[Symbol], at: usize) -> Vec<Word> {
        let word = |&kind: &Symbol| match &self.atoms {
            Some(atoms) if atoms[at].kind == kind => atoms[at].clone(),
            _ => kind.into(),
        };
        kinds.iter().map(word).collect()
    }

    /// `None` unless the source is valid and has these very tokens.
    pub(super) fn write(&self, [before, after]: &Context, words: Vec<Word>) -> Option<Arc<Source>> {
        let sentence = Sentence::from(&[&before[..], after].concat()[..])
            .spliced(before.len()..before.len(), words);
        written(self.language, &sentence)
    }

    /// The source with brackets round some tokens, if a rule for brackets reads them there.
    pub(super) fn bracketed(&self, source: &Source, tokens: Range<usize>) -> Option<Arc<Source>> {
        let index = self.language.index();
        let [open, close] = self.brackets?;
        let sentence = source.sentence().spliced(tokens.end..tokens.end, [close]);
        let source = written(self.language, &sentence.spliced(tokens.start..tokens.start, [open]))?;
        let is_bracket_rule = |rule: RuleId| index.bracketed_by(rule).is_some();
        let mut nodes = source.analysis().nodes.iter();
        let is_there =
            nodes.any(|it| it.tokens == (tokens.start..tokens.end + 2) && is_bracket_rule(it.rule));
        is_there.then_some(source)
    }
}

fn written(language: LanguageRef, sentence: &Sentence) -> Option<Arc<Source>> {
    let kinds = sentence.kinds();
    let source =
        language.derives(&kinds).then(|| Source::new(language, sentence.write(language)))?;
    (source.is_valid() && source.kinds() == kinds).then_some(source)
}

pub(super) fn application_at(source: &Source, tokens: Range<usize>) -> Option<Application> {
    Application::all(source).find(|it| it.tokens == tokens)
}
