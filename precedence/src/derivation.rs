//! Whole expression grammars: the diamond-aware productions, split by how an expression ends.
//!
//! A *trailing form* is a prefix operator that may also be the last operand of any tighter operator,
//! and takes all it can to its right: `a || return b || c`. Letting a parser prefer to shift would
//! not say that. Where `+` and `%` are unrelated, it would read `return a + b % c` as
//! `(return a + b) % c`. So each level has one nonterminal for each [`Ending`]. An operator ends as
//! its last operand does, and any other operand takes only the endings that it may follow.

use std::collections::{BTreeMap, BTreeSet};

use crate::ending::Endings;
use crate::{Ending, Level, LevelSet, Order, Productions, Symbol, TooManyEndings};

/// What precedence needs to know of one production. `S` is the caller's name for a slot: a place
/// for an operand, which admits some set of levels.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Operator<S> {
    /// Its level.
    pub level: Level,
    /// The slot of the operand that it starts with.
    pub first: Option<S>,
    /// The slots of the operands that it neither starts nor ends with.
    pub middle: Vec<S>,
    /// The slot of the operand that it ends with.
    pub last: Option<S>,
    /// Whether it is a trailing form. One may end a first or middle operand only if that slot
    /// admits its level, and starts no operator that the form could have taken in.
    pub trailing: bool,
}

impl<S> Operator<S> {
    /// An operator with no operands, such as a name. Set the fields to give it some.
    pub fn new(level: Level) -> Self {
        Self { level, first: None, middle: Vec::new(), last: None, trailing: false }
    }
}

/// The left-hand side of a derived rule. Operators are told by their position in the list given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Nonterminal<S> {
    /// What a slot admits, with every ending that may stand there.
    Operand(S),
    /// What a slot admits, with one ending.
    Ended(S, Ending),
    /// The same, and the looser trailing forms that may end an operator of this level.
    Last(S, Level, Ending),
    /// A level's own operators, and the levels whose home it is.
    Expression(Level, Ending),
    /// A level's own operators alone.
    Operation(Level, Ending),
    /// One trailing form alone.
    Form(usize, Ending),
}

/// One right-hand side of a derived rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alternative<S> {
    /// Just another nonterminal.
    Include(Nonterminal<S>),
    /// An operator. Its first and middle operands are each a [`Derivation::operand`].
    Operator {
        /// Its position in the list of operators.
        index: usize,
        /// Its last operand, if it ends with one.
        last: Option<Nonterminal<S>>,
    },
}

/// The LR productions of some operators. Neither the order nor a trailing form causes a conflict.
#[derive(Clone, Debug)]
pub struct Derivation<'order, S> {
    order: &'order Order,
    productions: Productions<'order>,
    operators: Vec<Operator<S>>,
    slots: BTreeMap<S, LevelSet>,
    endings: Endings<S>,
    /// For each operator, its own ending by that of its last operand. Only those that can occur.
    ends: Vec<BTreeMap<Ending, Ending>>,
}

impl<'order, S: Copy + Ord> Derivation<'order, S> {
    /// `slots` gives the levels that each slot admits.
    ///
    /// # Panics
    ///
    /// This and the other methods panic on a slot that is not in `slots`.
    pub fn new(
        order: &'order Order,
        slots: impl IntoIterator<Item = (S, LevelSet)>,
        operators: Vec<Operator<S>>,
    ) -> Result<Self, TooManyEndings> {
        let mut derivation = Self {
            order,
            productions: Productions::new(order),
            slots: slots.into_iter().collect(),
            endings: Endings::new(),
            ends: vec![BTreeMap::new(); operators.len()],
            operators,
        };
        while derivation.find_more_endings()? {}
        Ok(derivation)
    }

    fn find_more_endings(&mut self) -> Result<bool, TooManyEndings> {
        let mut found = false;
        for index in 0..self.operators.len() {
            let refusing = self.slots_that_refuse(&self.operators[index]);
            for inner in self.endings.all() {
                if !self.ends[index].contains_key(&inner) && self.can_end(index, inner) {
                    self.ends[index].insert(inner, self.endings.around(inner, &refusing)?);
                    found = true;
                }
            }
        }
        Ok(found)
    }

    fn slots_that_refuse(&self, form: &Operator<S>) -> BTreeSet<S> {
        let Some(own) = form.last.filter(|_| form.trailing) else { return BTreeSet::new() };
        let taken_in = self.operators.iter().filter(|other| self.admits(own, other.level));
        let followed = self.operators.iter().flat_map(|o| o.first.iter().chain(&o.middle));
        let too_tight = followed.copied().filter(|&slot| !self.admits(slot, form.level));
        taken_in.filter_map(|other| other.first).chain(too_tight).collect()
    }

    fn admits(&self, slot: S, level: Level) -> bool {
        self.slots[&slot].contains(&level)
    }

    /// Whether the last operand of an operator can have `ending`.
    fn can_end(&self, index: usize, ending: Ending) -> bool {
        let Operator { level, last, .. } = self.operators[index];
        ending == Ending::CLOSED
            || last.is_some_and(|slot| {
                self.having(ending).any(|(_, inner)| self.admits(slot, inner.level))
                    || self.let_in(slot, level, ending).next().is_some()
            })
    }

    /// The operators that can have `ending`.
    fn having(&self, ending: Ending) -> impl Iterator<Item = (usize, &Operator<S>)> {
        let operators = self.operators.iter().enumerate();
        operators.filter(move |&(index, _)| self.ends[index].values().any(|&own| own == ending))
    }

    /// The trailing forms that end an operator of `level` although its last `slot` is too tight.
    fn let_in(&self, slot: S, level: Level, ending: Ending) -> impl Iterator<Item = usize> {
        self.having(ending).filter_map(move |(index, form)| {
            let is_looser = form.trailing && self.order.above(form.level).contains(&level);
            (is_looser && !self.admits(slot, form.level)).then_some(index)
        })
    }

    /// Every ending, [`Ending::CLOSED`] first.
    pub fn endings(&self) -> impl Iterator<Item = Ending> + use<S> {
        self.endings.all()
    }

    /// The nonterminal for `slot` wherever it is not the end of an operator.
    pub fn operand(&self, slot: S) -> Nonterminal<S> {
        let mut open = self.endings().skip(1).filter(|&ending| self.endings.fits(ending, slot));
        if open.any(|ending| !self.accept(slot, ending).is_empty()) {
            Nonterminal::Operand(slot)
        } else {
            Nonterminal::Ended(slot, Ending::CLOSED)
        }
    }

    /// The rules of `roots` and of all that they lead to.
    pub fn rules(
        &self,
        roots: impl IntoIterator<Item = Nonterminal<S>>,
    ) -> BTreeMap<Nonterminal<S>, Vec<Alternative<S>>> {
        // An operator that stood in two rules would conflict with itself. So the first walk finds
        // the operations and forms that are named alone, and the second names them everywhere.
        let roots: Vec<_> = roots.into_iter().collect();
        let named = self.walk(roots.clone(), &BTreeSet::new()).into_keys().collect();
        self.walk(roots, &named)
    }

    fn walk(
        &self,
        mut pending: Vec<Nonterminal<S>>,
        named: &BTreeSet<Nonterminal<S>>,
    ) -> BTreeMap<Nonterminal<S>, Vec<Alternative<S>>> {
        let mut rules = BTreeMap::new();
        while let Some(head) = pending.pop() {
            rules.entry(head).or_insert_with(|| {
                let alternatives = self.alternatives(head, named);
                for &alternative in &alternatives {
                    match alternative {
                        Alternative::Include(other) => pending.push(other),
                        Alternative::Operator { index, last } => {
                            let Operator { first, middle, .. } = &self.operators[index];
                            let followed = first.iter().chain(middle);
                            pending.extend(followed.map(|&slot| self.operand(slot)).chain(last));
                        }
                    }
                }
                alternatives
            });
        }
        rules
    }

    fn alternatives(
        &self,
        head: Nonterminal<S>,
        named: &BTreeSet<Nonterminal<S>>,
    ) -> Vec<Alternative<S>> {
        let name_or_spell_out = |part| match named.contains(&part) {
            true => vec![Alternative::Include(part)],
            false => self.alternatives(part, named),
        };
        match head {
            Nonterminal::Operand(slot) => (self.endings())
                .filter(|&ending| self.endings.fits(ending, slot))
                .flat_map(|ending| self.accept(slot, ending))
                .collect(),
            Nonterminal::Ended(slot, ending) => self.accept(slot, ending),
            Nonterminal::Last(slot, level, ending) => {
                let forms = self.let_in(slot, level, ending).map(|i| Nonterminal::Form(i, ending));
                [self.accept(slot, ending), forms.map(Alternative::Include).collect()].concat()
            }
            Nonterminal::Expression(level, ending) => {
                let included = self.productions.included(level).into_iter().map(Symbol::Expression);
                let own = name_or_spell_out(Nonterminal::Operation(level, ending));
                [self.include(included, ending), own].concat()
            }
            Nonterminal::Operation(level, ending) => (self.having(ending))
                .filter(|(_, operator)| operator.level == level)
                .flat_map(|(index, _)| name_or_spell_out(Nonterminal::Form(index, ending)))
                .collect(),
            Nonterminal::Form(index, ending) => (self.ends[index].iter())
                .filter(|&(_, &own)| own == ending)
                .map(|(&inner, _)| Alternative::Operator { index, last: self.last(index, inner) })
                .collect(),
        }
    }

    fn last(&self, index: usize, ending: Ending) -> Option<Nonterminal<S>> {
        let Operator { level, last, .. } = self.operators[index];
        last.map(|slot| match self.let_in(slot, level, ending).next() {
            Some(_) => Nonterminal::Last(slot, level, ending),
            None => Nonterminal::Ended(slot, ending),
        })
    }

    fn accept(&self, slot: S, ending: Ending) -> Vec<Alternative<S>> {
        self.include(self.productions.accept(&self.slots[&slot]), ending)
    }

    /// Those of `symbols` that can have `ending`.
    fn include(
        &self,
        symbols: impl IntoIterator<Item = Symbol>,
        ending: Ending,
    ) -> Vec<Alternative<S>> {
        let levels: LevelSet = self.having(ending).map(|(_, operator)| operator.level).collect();
        let held: LevelSet = levels.iter().flat_map(|&l| self.productions.chain(Some(l))).collect();
        let nonterminal = |symbol| match symbol {
            Symbol::Expression(level) => {
                held.contains(&level).then_some(Nonterminal::Expression(level, ending))
            }
            Symbol::Operation(level) => {
                levels.contains(&level).then_some(Nonterminal::Operation(level, ending))
            }
        };
        symbols.into_iter().filter_map(nonterminal).map(Alternative::Include).collect()
    }
}
