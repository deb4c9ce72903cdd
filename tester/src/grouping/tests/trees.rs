use super::{byte_ranges, listed};
use crate::grouping::compare;
use crate::operator_language::{Habits, LANGUAGE};
use crate::source::Source;
use crate::tree::{Comparison, ListedNode, Tree};

/// Both readings, or `same`, `no tree` or the error.
fn outcome(text: &str, tree: &Tree) -> String {
    let source = Source::new(*LANGUAGE, text);
    assert!(source.is_valid(), "{text}");
    match compare(&source, tree) {
        Ok(Some(Comparison::Different(difference))) => difference.lines.join(" / "),
        Ok(Some(Comparison::Same)) => "same".into(),
        Ok(None) => "no tree".into(),
        Err(message) => message,
    }
}

/// The same, for a source whose nodes are marked with `[` and `]`.
fn outcome_of_marked(marked: &str) -> String {
    let (mut text, mut open, mut ranges) = (String::new(), Vec::new(), Vec::new());
    for c in marked.chars() {
        match c {
            '[' => open.push(text.len()),
            ']' => ranges.push(open.pop().unwrap()..text.len()),
            _ => text.push(c),
        }
    }
    outcome(&text, &listed(ranges))
}

#[test]
fn an_operand_that_goes_to_the_other_operator_is_shown_in_both_readings() {
    for (marked, readings) in [
        ("[[a + b] * c] ;", "- a + (b * c) / + (a + b) * c"),
        ("[a - [b - c]] ;", "- (a - b) - c / + a - (b - c)"),
        ("[[- a] ^ b] ;", "- - (a ^ b) / + (- a) ^ b"),
        ("[[a ^ b] !] ;", "- a ^ (b !) / + (a ^ b) !"),
        ("f ( [[a + ( b] ) * c] ) ;", "- a + (( b ) * c) / + (a + ( b )) * c"),
        ("[[a + b #note] * c] ;", "- a + (b #note * c) / + (a + b) #note * c"),
    ] {
        assert_eq!(outcome_of_marked(marked), readings);
    }
}

#[test]
fn other_ways_to_write_the_same_grouping_are_no_difference() {
    for marked in [
        "[[[[a]] + [[b * c]]] ;]",
        "[a - b - c] ;",
        "[a [^ b] [^ c]] ;",
        "[a [- b [- c]]] ;",
        "[[a -] [b -] c] ;",
        "( [[a + b] ) * ( c] ) ;",
        "[a * ( [b + c]] ) ;",
        "[a + [#note b * c #note]] ;",
        "[if a [[if b c ;] [else d ;]]]",
        "[if a b ; else if c d ; else e ;]",
        "[[if] a [if] b f ( c ) ;]",
    ] {
        assert_eq!(outcome_of_marked(marked), "same", "{marked}");
    }
}

#[test]
fn the_owner_of_an_else_is_compared() {
    let text = "if a if b c ; else d ;";
    let outer = Habits { outer_if_owns_else: true, ..Habits::RIGHT };
    let readings = "- (if b c ; else d ;) / + (if b c ;) else d ;";
    assert_eq!(outcome(text, &listed(byte_ranges(outer, text.as_bytes()))), readings);
    assert_eq!(outcome(text, &listed(byte_ranges(Habits::RIGHT, text.as_bytes()))), "same");

    let source = Source::new(crate::language::IndexedLanguage::keep(outer), text);
    let inner = compare(&source, &listed(byte_ranges(Habits::RIGHT, text.as_bytes())));
    assert!(matches!(inner, Ok(Some(Comparison::Different(_)))));
}

#[test]
fn offsets_may_count_characters_or_utf16_units() {
    let counts: [fn(&str) -> usize; 3] =
        [str::len, |it| it.chars().count(), |it| it.encode_utf16().count()];
    for text in ["#é😀 a - b - c - d ;", "#😀😀😀😀 é - ü - c - d ;", "#éééé a - b - c - d ;"]
    {
        for count in counts {
            let tree = |habits| {
                let ranges = byte_ranges(habits, text.as_bytes()).into_iter();
                listed(ranges.map(|it| count(&text[..it.start])..count(&text[..it.end])))
            };
            assert_eq!(outcome(text, &tree(Habits::RIGHT)), "same");
            let to_the_right = Habits::with(|sign| (sign == "-").then_some((5, 5)));
            assert!(outcome(text, &tree(to_the_right)).starts_with("- ("), "{text}");
        }
    }
}

#[test]
fn printed_trees_are_read_by_rows_and_columns() {
    let printed = |text: &str| Tree::Printed(text.as_bytes().into());
    let text = "a +\n b * c ;";
    let right = "(file [0, 0] - [1, 8]\n  right: (product [1, 1] - [1, 6]))\n";
    assert_eq!(outcome(text, &printed(right)), "same");
    let wrong = "(file [0, 0] - [1, 8]\n  left: (sum [0, 0] - [1, 2]))\n";
    assert_eq!(outcome(text, &printed(wrong)), "- a +  (b * c) / + (a +  b) * c");
    assert_eq!(outcome(text, &printed("(+ a (* b c))")), "no tree");
    assert_eq!(outcome(text, &printed("(file [0, 0] - [7, 0])")), "no tree");
}

#[test]
fn nodes_in_postorder_are_placed_by_their_texts() {
    let postorder = |nodes: &str| {
        let node = |word: &str| {
            let (text, size) = word.split_once(':').unwrap_or((word, "1"));
            ListedNode {
                text: Some(text.into()),
                subtree_size: size.parse().ok(),
                ..ListedNode::default()
            }
        };
        Tree::Listed(nodes.split(' ').map(node).collect())
    };
    for (text, nodes, expected) in [
        ("a - a - a ;", "a a -:3 a -:5 ;:6", "same"),
        ("a - a - a ;", "a a a -:3 -:5 ;:6", "- (a - a) - a / + a - (a - a)"),
        ("- a - b ;", "a -:2 b -:4", "same"),
        ("X + b * c ;", "x b c *:3 +:5", "same"),
        ("X * b + c ;", "x b *:3 c +:5", "same"),
        ("- a * b ;", "a neg:2 b *:4", "same"),
        ("- a - b ;", "a b -:3 -:4", "- (- a) - b / + - (a - b)"),
        ("- ( a ) * b ;", "a -:2 b *:4", "same"),
        ("- f ( a ) ! ;", "f (:2 a ):4 !:5 -:6", "same"),
        (
            "a + b ;",
            "a b +:4",
            "`nodes[2].subtree_size` is 4, which is not one more than the sizes of whole subtrees before it",
        ),
    ] {
        assert_eq!(outcome(text, &postorder(nodes)), expected, "{nodes}");
    }
}

#[test]
fn a_malformed_range_is_named() {
    let with = |start, end| {
        let nodes = [ListedNode::default(), ListedNode { start, end, ..ListedNode::default() }];
        outcome("a ;", &Tree::Listed(nodes.into()))
    };
    assert_eq!(with(Some(0), None), "`nodes[1]` has a `start` and no `end`");
    assert_eq!(with(None, Some(1)), "`nodes[1]` has an `end` and no `start`");
    assert_eq!(with(Some(2), Some(1)), "`nodes[1].end` is 1, before its `start` of 2");
    assert_eq!(
        with(Some(0), Some(usize::MAX)),
        format!("`nodes[1].end` is {}, in a source of 3 bytes", usize::MAX)
    );
    assert_eq!(with(None, None), "no tree");
}
