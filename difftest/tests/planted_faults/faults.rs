//! Faults, each planted by wrapping the hand-written parser.

use carbon_syntax::{
    Code, Diagnostic, Node, NodeId, NodeKind as N, Parse, Span, TokenId, TokenKind as T, Tokens,
    Tree,
};

pub struct Fault {
    pub name: &'static str,
    /// The kind of finding that it must cause.
    pub kind: &'static str,
    pub plant: fn(&Tokens, Parse) -> Parse,
}

const fn fault(
    name: &'static str,
    kind: &'static str,
    plant: fn(&Tokens, Parse) -> Parse,
) -> Fault {
    Fault { name, kind, plant }
}

pub const FAULTS: &[Fault] = &[
    fault("minus_groups_right", "tree", |_, parse| {
        regroup(parse, N::InfixOperatorMinus, N::InfixOperatorMinus)
    }),
    fault("times_as_loose_as_plus", "tree", |_, parse| {
        regroup(parse, N::InfixOperatorPlus, N::InfixOperatorStar)
    }),
    fault("shifts_chain", "verdict", |tokens, parse| {
        allow_mixing(
            tokens,
            parse,
            &[T::LessLess, T::GreaterGreater],
            &[T::LessLess, T::GreaterGreater],
        )
    }),
    fault("edge_added_modulo_additive", "verdict", |tokens, parse| {
        allow_mixing(tokens, parse, &[T::Percent], &[T::Plus, T::Minus])
    }),
    fault("edge_added_and_or", "verdict", |tokens, parse| {
        allow_mixing(tokens, parse, &[T::And], &[T::Or])
    }),
    fault("edge_lost_xor_where", "verdict", |_, parse| {
        refuse_child(parse, N::WhereOperand, N::InfixOperatorCaret)
    }),
    fault("edge_lost_not_or", "verdict", |_, parse| {
        refuse_child(parse, N::ShortCircuitOperatorOr, N::PrefixOperatorNot)
    }),
    fault("pointer_type_does_not_repeat", "verdict", |_, parse| {
        refuse_child(parse, N::PostfixOperatorStar, N::PostfixOperatorStar)
    }),
    fault("no_trailing_comma_in_call", "verdict", |_, parse| {
        refuse_run(parse, &[N::TupleLiteralComma, N::CallExpr])
    }),
    fault("no_trailing_comma_in_choice", "verdict", |_, parse| {
        refuse_run(parse, &[N::ChoiceAlternativeListComma, N::ChoiceDefinition])
    }),
    fault("trailing_comma_in_index", "verdict", |tokens, parse| {
        forgive(parse, |found| {
            let comma = tokens.at_or_after(found.span.start());
            found.code == Code::ExpectedToken
                && (tokens.kind(comma), tokens.kind(comma.next())) == (T::Comma, T::CloseSquare)
        })
    }),
    fault("spacing_rule_dropped", "verdict", |_, parse| {
        forgive(parse, |found| found.code == Code::OperatorSpacing)
    }),
    fault("import_order_dropped", "verdict", |_, parse| {
        forgive(parse, |found| found.message.starts_with("imports come"))
    }),
    fault("package_order_dropped", "verdict", |_, parse| {
        forgive(parse, |found| found.code == Code::MisplacedPackage)
    }),
    fault("export_rule_dropped", "verdict", |_, parse| {
        forgive(parse, |found| found.code == Code::InvalidExport)
    }),
    fault("choice_rule_dropped", "verdict", |_, parse| {
        forgive(parse, |found| found.code == Code::InvalidModifier)
    }),
    fault("statement_starts_with_require", "verdict", |_, parse| {
        forgive(parse, |found| found.message == "expected a statement, found `require`")
    }),
    fault("modifiers_swapped", "tree", |_, parse| {
        swap(parse, N::PrivateModifier, |next| {
            next.name().ends_with("Modifier") && next.shape().child_count == Some(0)
        })
    }),
    fault("returned_after_its_name", "tree", |_, parse| {
        swap(parse, N::ReturnedModifier, |next| next == N::IdentifierNameNotBeforeParams)
    }),
    fault("unsigned_types_are_signed", "tree", |_, parse| {
        rename(parse, N::UnsignedIntTypeLiteral, N::IntTypeLiteral)
    }),
    fault("inline_import_unknown", "verdict", |_, parse| {
        refuse_run(parse, &[N::InlineImportSpecifier])
    }),
    fault("no_ref_in_struct_field", "verdict", |_, parse| {
        refuse_child(parse, N::StructLiteralField, N::RefTag)
    }),
    fault("array_loses_its_comma", "invalid-tree", |_, parse| {
        edit(parse, |nodes, _| nodes.retain(|node| node.kind() != N::ArrayExprComma))
    }),
    fault("missing_name_has_another_code", "first-error", |_, mut parse| {
        let first = parse.diagnostics.first_mut().filter(|first| first.code == Code::ExpectedName);
        first.into_iter().for_each(|first| first.code = Code::ExpectedToken);
        parse
    }),
    fault("panics_on_a_guard", "panic", |_, parse| {
        assert!(!has_run(&parse, &[N::MatchCaseGuard]), "guards are not implemented");
        parse
    }),
    fault("aborts_on_a_builtin", "crash", |_, parse| {
        if has_run(&parse, &[N::BuiltinName]) { std::process::abort() } else { parse }
    }),
    fault("hangs_on_a_default_library", "hang", |_, parse| {
        while has_run(&parse, &[N::DefaultLibrary, N::LibraryDecl]) {
            std::thread::park();
        }
        parse
    }),
];

fn has_run(parse: &Parse, kinds: &[N]) -> bool {
    let is_run = |nodes: &[Node]| nodes.iter().map(|node| node.kind()).eq(kinds.iter().copied());
    parse.is_valid() && parse.tree.nodes().windows(kinds.len()).any(is_run)
}

fn refuse_if(is_refused: bool, mut parse: Parse) -> Parse {
    parse.diagnostics.extend(
        is_refused.then(|| Diagnostic::new(Code::ExpectedToken, Span::default(), "refused")),
    );
    parse
}

fn refuse_run(parse: Parse, kinds: &[N]) -> Parse {
    refuse_if(has_run(&parse, kinds), parse)
}

fn refuse_child(parse: Parse, parent: N, child: N) -> Parse {
    let tree = &parse.tree;
    let has_child = |id| tree.children_rev(id).any(|id| tree.node(id).kind() == child);
    refuse_if(tree.ids().any(|id| tree.node(id).kind() == parent && has_child(id)), parse)
}

/// Accepts a source whose errors are all of one sort. The tree is made to pass the verifier, so
/// that only the verdict gives the fault away.
fn forgive(parse: Parse, is_forgiven: impl Fn(&Diagnostic) -> bool) -> Parse {
    if parse.is_valid() || !parse.diagnostics.iter().all(is_forgiven) {
        return parse;
    }
    let end = parse.tree.nodes().last().unwrap().token().index();
    let kind = |index| {
        if index == 0 {
            N::FileStart
        } else if index == end {
            N::FileEnd
        } else {
            N::EmptyDecl
        }
    };
    Parse::new(
        Tree::new((0..=end).map(|index| Node::new(kind(index), TokenId::new(index))).collect()),
        Vec::new(),
    )
}

fn allow_mixing(tokens: &Tokens, parse: Parse, some: &[T], others: &[T]) -> Parse {
    forgive(parse, |found| {
        let kind_at = |span: Span| tokens.kind(tokens.at_or_after(span.start()));
        let pair = found.labels.first().map(|label| (kind_at(label.span), kind_at(found.span)));
        found.code == Code::MixedOperators
            && pair.is_some_and(|(first, second)| some.contains(&first) && others.contains(&second))
    })
}

fn edit(parse: Parse, change: impl FnOnce(&mut Vec<Node>, &Tree)) -> Parse {
    if !parse.is_valid() {
        return parse;
    }
    let mut nodes = parse.tree.nodes().to_vec();
    change(&mut nodes, &parse.tree);
    Parse::new(Tree::new(nodes), Vec::new())
}

fn rename(parse: Parse, from: N, to: N) -> Parse {
    edit(parse, |nodes, _| {
        nodes
            .iter_mut()
            .filter(|node| node.kind() == from)
            .for_each(|node| *node = Node::new(to, node.token()))
    })
}

fn swap(parse: Parse, first: N, is_second: fn(N) -> bool) -> Parse {
    edit(parse, |nodes, _| {
        if let Some(at) =
            nodes.windows(2).position(|pair| pair[0].kind() == first && is_second(pair[1].kind()))
        {
            nodes.swap(at, at + 1);
        }
    })
}

/// Turns the first `(a inner b) outer c` into `a inner (b outer c)`, or the other way round.
fn regroup(parse: Parse, outer: N, inner: N) -> Parse {
    regroup_where(parse, outer, inner, |_, _| true)
}

/// The same, but only directly in a node of this kind.
pub fn regroup_under(parse: Parse, parent: N, outer: N, inner: N) -> Parse {
    regroup_where(parse, outer, inner, |tree, id| {
        tree.parent(id).is_some_and(|it| tree.node(it).kind() == parent)
    })
}

fn regroup_where(
    parse: Parse,
    outer: N,
    inner: N,
    is_in_place: impl Fn(&Tree, NodeId) -> bool,
) -> Parse {
    edit(parse, |nodes, tree| {
        let is = |id: NodeId, kind| tree.node(id).kind() == kind;
        let inner_child =
            |id| tree.children(id).find(|&child| is(child, inner)).map(|child| (id, child));
        let Some((parent, child)) = tree
            .ids()
            .filter(|&id| is(id, outer) && inner_child(id).is_some() && is_in_place(tree, id))
            .find_map(inner_child)
        else {
            return;
        };
        let is_right_child = child.index() + 1 == parent.index();
        let (moved, to) = match tree.children(child).next() {
            Some(middle) if is_right_child => (parent, middle.index() + 1),
            _ => (child, parent.index()),
        };
        let node = nodes.remove(moved.index());
        nodes.insert(to, node);
    })
}
