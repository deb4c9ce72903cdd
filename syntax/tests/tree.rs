//! Navigation, the verifier and the printers, on trees built by hand.

use carbon_syntax::NodeKind::{self, *};
use carbon_syntax::{Node, NodeId, TokenId, Tree, dump, lex};
use pretty_assertions::assert_eq;

const SOURCE: &str = "adapt -a;";
const SOUND: [(NodeKind, usize); 6] = [
    (FileStart, 0),
    (AdaptIntroducer, 1),
    (IdentifierNameExpr, 3),
    (PrefixOperatorMinus, 2),
    (AdaptDecl, 4),
    (FileEnd, 5),
];

fn tree(nodes: &[(NodeKind, usize)]) -> Tree {
    Tree::new(nodes.iter().map(|&(kind, token)| Node::new(kind, TokenId::new(token))).collect())
}

fn indexes(ids: impl Iterator<Item = NodeId>) -> Vec<usize> {
    ids.map(NodeId::index).collect()
}

#[test]
fn structure_follows_from_the_shapes() {
    let (tree, declaration) = (tree(&SOUND), NodeId::new(4));
    assert_eq!(tree.verify_valid(&lex(SOURCE)), Ok(()));
    assert_eq!(indexes(tree.roots()), [0, 4, 5]);
    assert_eq!(indexes(tree.children(declaration)), [1, 3]);
    assert_eq!(indexes(tree.subtree(declaration)), [1, 2, 3, 4]);
    assert_eq!([1, 4].map(|index| tree.parent(NodeId::new(index))), [Some(declaration), None]);
    assert_eq!(tree.depths(), [0, 1, 2, 1, 0, 0]);
}

#[test]
fn the_verifier_names_what_is_wrong() {
    for (index, replacement, complaint) in [
        (1, (LetIntroducer, 1), "does not start with AdaptIntroducer"),
        (2, (IfExprElse, 3), "has 2 children, not 3"),
        (2, (Placeholder, 3), "was never filled in"),
        (2, (IdentifierNameExpr, 9), "has a token that does not exist"),
        (2, (InvalidParse, 3), "no error was reported"),
        (2, (IdentifierNameExpr, 2), "token 3 (a name) has no node"),
        (4, (EmptyDecl, 4), "(AdaptIntroducer) has no parent"),
        (5, (EmptyDecl, 5), "from FileStart to FileEnd"),
    ] {
        let mut nodes = SOUND;
        nodes[index] = replacement;
        let error = tree(&nodes).verify_valid(&lex(SOURCE)).unwrap_err().to_string();
        assert!(error.contains(complaint), "{error}");
    }
    assert!(Tree::default().verify(&lex("")).is_err());
}

#[test]
fn a_dump_is_indented_no_further_than_its_limit() {
    let deep = [&SOUND[..3], &[SOUND[3]; 600], &SOUND[4..]].concat();
    for write in [dump::write_postorder, dump::write_preorder] {
        let mut text = Vec::new();
        write(&mut text, "deep", &lex(SOURCE), &tree(&deep)).unwrap();
        let indents = text
            .split(|&byte| byte == b'\n')
            .map(|line| line.len() - line.trim_ascii_start().len());
        assert_eq!(indents.max(), Some(4 + 2 * dump::MAX_INDENT_LEVELS));
    }
}
