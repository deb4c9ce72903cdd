//! Divides a grammar into its top-level constructs, such as the kinds of statement in SQL.
//!
//! A nonterminal belongs to another if it can be reached only by way of that one, which is to say
//! that the other dominates it. A construct is a nonterminal with all that belongs to it. Those that
//! would have a large part of the grammar, as the start symbol does, are split further.

use crate::language::{GrammarIndex, ProductionId, Symbol};

/// No construct has more than one in so many productions, unless one nonterminal has that many.
const LARGEST_SHARE: usize = 3;

pub(super) struct Constructs<'a> {
    index: &'a GrammarIndex,
    /// By symbol, the nonterminal that names its construct.
    heads: Vec<Symbol>,
    is_split: Vec<bool>,
}

impl<'a> Constructs<'a> {
    pub(super) fn new(index: &'a GrammarIndex) -> Self {
        let mut heads: Vec<Symbol> = index.symbols().collect();
        let (order, dominators) = dominators(index);
        let mut sizes = vec![0; heads.len()];
        for production in index.production_ids() {
            sizes[at(index, index.rule(index.first_rule(production)).lhs)] += 1;
        }
        for &symbol in order[1..].iter().rev() {
            sizes[dominators[symbol]] += sizes[symbol];
        }
        let most = index.grammar.productions.len() / LARGEST_SHARE;
        let is_split: Vec<bool> = sizes.iter().map(|&size| size > most).collect();
        // A long list of keywords would outweigh the construct that uses it.
        let stands_alone =
            |at: usize| is_split[dominators[at]] || index.is_word_list(Symbol(at as u32));
        for &symbol in order[1..].iter().filter(|&&symbol| !stands_alone(symbol)) {
            heads[symbol] = heads[dominators[symbol]];
        }
        Self { index, heads, is_split }
    }

    /// `statement: select_statement` goes with the latter.
    pub(super) fn of(&self, production: ProductionId) -> Symbol {
        let (index, rule) = (self.index, self.index.rule(self.index.first_rule(production)));
        match rule.rhs[..] {
            [only] if !index.is_token(only) && self.is_split[at(index, rule.lhs)] => {
                self.heads[at(index, only)]
            }
            _ => self.heads[at(index, rule.lhs)],
        }
    }
}

/// Copies of a nonterminal count as one.
fn at(index: &GrammarIndex, nonterminal: Symbol) -> usize {
    index.representative(nonterminal).0 as usize
}

/// The nonterminals in reverse postorder, and by symbol the immediate dominator of each. The method
/// is that of Cooper, Harvey and Kennedy (2001).
fn dominators(index: &GrammarIndex) -> (Vec<usize>, Vec<usize>) {
    const NONE: usize = usize::MAX;
    let (count, start) = (index.grammar.symbols.len(), at(index, index.grammar.start));
    let (mut users, mut used) = (vec![Vec::new(); count], vec![Vec::new(); count]);
    for rule in &index.grammar.rules {
        for &inner in rule.rhs.iter().filter(|&&symbol| !index.is_token(symbol)) {
            users[at(index, inner)].push(at(index, rule.lhs));
            used[at(index, rule.lhs)].push(at(index, inner));
        }
    }
    let (mut order, mut ranks, mut path) = (Vec::new(), vec![NONE; count], vec![start]);
    ranks[start] = 0;
    while let Some(&symbol) = path.last() {
        match used[symbol].pop() {
            Some(inner) if ranks[inner] == NONE => {
                ranks[inner] = 0;
                path.push(inner);
            }
            Some(_) => {}
            None => order.extend(path.pop()),
        }
    }
    order.reverse();
    order.iter().enumerate().for_each(|(rank, &symbol)| ranks[symbol] = rank);

    let mut dominators = vec![NONE; count];
    dominators[start] = start;
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for &symbol in &order[1..] {
            let common = |mut one: usize, mut other: usize| {
                while one != other {
                    let lower = if ranks[one] > ranks[other] { &mut one } else { &mut other };
                    *lower = dominators[*lower];
                }
                one
            };
            let known = users[symbol].iter().copied().filter(|&user| dominators[user] != NONE);
            let dominator = known.reduce(common).unwrap_or(start);
            has_changed |= std::mem::replace(&mut dominators[symbol], dominator) != dominator;
        }
    }
    (order, dominators)
}
