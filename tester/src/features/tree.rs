//! The features of a source's derivation, and of its row of tokens.

use rustc_hash::FxHashMap;

use super::{Feature, Label, Visitor};
use crate::language::{GrammarIndex, Node, RuleId, Symbol};
use crate::source::{Link, Source};

/// Below this, other features say the same better.
const SMALLEST_SIZE: usize = 3;

pub(super) fn visit_nodes(source: &Source, visit: &mut Visitor) {
    let (index, tree, nodes) =
        (source.language.index(), source.derivation(), &source.analysis().nodes);
    // A unit rule only passes its child on, unless it is what is left of a production with options.
    let is_unit = |node: &Node| {
        index.is_unit(node.rule) && !index.has_options(index.rule(node.rule).production)
    };
    // By token, the outermost construct that ends before it.
    let mut ending = vec![None; source.tokens().len() + 1];
    for (id, node) in nodes
        .iter()
        .enumerate()
        .filter(|(_, it)| index.is_construct(it.rule) && !it.tokens.is_empty())
    {
        ending[node.tokens.end] = Some(source.production(id));
    }
    for (id, node) in nodes.iter().enumerate().rev() {
        let mut visit = |feature| visit(feature, node.tokens.clone());
        let own = labels(index, node.rule);
        own.into_iter().for_each(|label| visit(Feature::Node(label)));
        if is_unit(node) {
            continue;
        }
        if index.is_construct(node.rule)
            && let Some(before) = ending[node.tokens.start].take()
        {
            visit(Feature::Next(before, own[0]));
            visit(Feature::Next(before, own[2]));
        }
        if node.tokens.len() > 1 {
            for link in tree.ancestors(id).take_while(|link| index.is_unit(nodes[link.node].rule)) {
                let symbol = index.representative(index.rule(nodes[link.node].rule).lhs);
                visit(Feature::As { symbol, child: own[0] });
                visit(Feature::As { symbol, child: own[2] });
            }
        }
        let outer = |node| source.construct_around(tree.parent(node));
        let Some(link) = outer(id) else { continue };
        let [_, family, production, _] = labels(index, nodes[link.node].rule);
        for after in [None, Some(token_before(source, link))] {
            for child in own {
                visit(Feature::Under { parent: family, after, child });
                visit(Feature::Under { parent: production, after, child });
            }
        }
        if let Some(third) = outer(link.node) {
            let chain = [id, link.node, third.node].map(|node| source.production(node));
            visit(Feature::Chain(chain, None));
            if let Some(fourth) = outer(third.node) {
                visit(Feature::Chain(chain, Some(source.production(fourth.node))));
            }
        }
    }
}

pub(crate) fn labels(index: &GrammarIndex, id: RuleId) -> [Label; 4] {
    let rule = index.rule(id);
    [
        Label::Symbol(index.representative(rule.lhs)),
        Label::Family(index.family(rule.production)),
        Label::Production(rule.production),
        Label::Rule(index.form(id)),
    ]
}

/// The construct's last own token before a place in it. That names the place whichever of the
/// optional parts are there.
fn token_before(source: &Source, link: Link) -> Symbol {
    let index = source.language.index();
    let before = &index.rule(source.analysis().nodes[link.node].rule).rhs[..link.position];
    let token = before.iter().rfind(|&&symbol| index.is_token(symbol));
    token.map_or(Symbol::EDGE, |&token| index.representative(token))
}

pub(super) fn visit_tokens(source: &Source, visit: &mut Visitor) {
    let (index, tokens) = (source.language.index(), source.tokens());
    let is_listed_word = |token| {
        let owner = source.derivation().owner(token);
        owner.is_some_and(|it| {
            index.is_word_list(index.rule(source.analysis().nodes[it.node].rule).lhs)
        })
    };
    // For each open bracket, how many of each token it has had.
    let mut groups = vec![FxHashMap::<Symbol, usize>::default()];
    for (at, token) in tokens.iter().enumerate() {
        // A keyword that stands as a name is another matter than that keyword in its own place.
        if !is_listed_word(at) {
            visit(Feature::Token(token.kind), at..at + 1);
        }
        if at + 1 == tokens.len() {
            visit(Feature::Tokens([token.kind, Symbol::EDGE], None), at..at + 1);
        }
        if let Some(next) = tokens.get(at + 1) {
            visit(Feature::Tokens([token.kind, next.kind], None), at..at + 2);
            if let Some(third) = tokens.get(at + 2) {
                visit(Feature::Tokens([token.kind, next.kind], Some(third.kind)), at..at + 3);
            }
        }
        let bracket = index.bracket(token.kind);
        if matches!(bracket, Some(b')' | b']' | b'}')) && groups.len() > 1 {
            groups.pop();
            continue;
        }
        let depth = groups.len();
        let count = groups[depth - 1].entry(token.kind).or_default();
        *count += 1;
        if *count >= SMALLEST_SIZE {
            visit(Feature::Count(token.kind, *count), at..at + 1);
        }
        if matches!(bracket, Some(b'(' | b'[' | b'{')) {
            groups.push(FxHashMap::default());
            if depth >= SMALLEST_SIZE {
                visit(Feature::Depth(depth), at..at + 1);
            }
        }
    }
}
