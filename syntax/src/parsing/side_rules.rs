//! The rules that a context-free grammar leaves out, checked in one pass over a finished tree.

use std::sync::LazyLock;

use super::{Expected, Fault, Faults};
use crate::operators::{Fixity, operators};
use crate::{Node, NodeKind, TokenId, TokenKind, Tokens};

/// What the pass has to do at a node.
#[derive(Clone, Copy)]
enum Concern {
    None,
    Spacing(Fixity),
    Structure,
}

static CONCERNS: LazyLock<[Concern; NodeKind::ALL.len()]> = LazyLock::new(|| {
    use NodeKind::*;
    let mut concerns = [Concern::None; _];
    for operator in operators().all().iter().filter(|operator| operator.token.is_symbol()) {
        concerns[operator.node as usize] = Concern::Spacing(operator.fixity);
    }
    let file_order = [
        PackageIntroducer,
        LibraryIntroducer,
        ImportIntroducer,
        ExportIntroducer,
        InvalidParseStart,
        PackageDecl,
        LibraryDecl,
        ImportDecl,
        EmptyDecl,
        InvalidParseSubtree,
    ];
    let starts = [ChoiceIntroducer, RequireIntroducer, ExternModifier, ExternModifierWithLibrary];
    let bodies = BODIES.iter().flat_map(|&(start, end)| [start, end]);
    for kind in file_order.into_iter().chain(starts).chain(bodies) {
        concerns[kind as usize] = Concern::Structure;
    }
    concerns
});

/// The first and last node of each body that says whether its items are statements.
const BODIES: [(NodeKind, NodeKind); 5] = [
    (NodeKind::FunctionDefinitionStart, NodeKind::FunctionDefinition),
    (NodeKind::ClassDefinitionStart, NodeKind::ClassDefinition),
    (NodeKind::InterfaceDefinitionStart, NodeKind::InterfaceDefinition),
    (NodeKind::NamedConstraintDefinitionStart, NodeKind::NamedConstraintDefinition),
    (NodeKind::ImplDefinitionStart, NodeKind::ImplDefinition),
];

struct Pass<'a> {
    tokens: &'a Tokens,
    nodes: &'a [Node],
    faults: &'a mut Faults,
    /// The node after the file's opening run of packaging declarations, imports and `;`.
    prelude_end: usize,
    /// Whether the declaration being walked started at `prelude_end`.
    extends_prelude: bool,
    may_export: bool,
    /// The first nodes of the enclosing bodies.
    bodies: Vec<NodeKind>,
}

/// Checks operator spacing, file order, the modifiers before `choice`, and that no statement starts
/// with `extern` or `require`.
pub fn check_side_rules(tokens: &Tokens, nodes: &[Node], faults: &mut Faults) {
    let concerns = &*CONCERNS;
    let bodies = Vec::new();
    let mut pass = Pass {
        tokens,
        nodes,
        faults,
        prelude_end: 1,
        extends_prelude: false,
        may_export: false,
        bodies,
    };
    for (index, node) in nodes.iter().enumerate() {
        match concerns[node.kind() as usize] {
            Concern::None => {}
            Concern::Spacing(fixity) => pass.spacing(node.token(), fixity),
            Concern::Structure => pass.structure(index),
        }
    }
}

impl Pass<'_> {
    fn spacing(&mut self, token: TokenId, fixity: Fixity) {
        let as_infix = self.tokens.is_spaced_as_infix(token);
        let fits = match fixity {
            Fixity::Infix => as_infix,
            Fixity::Prefix => !as_infix && !self.tokens.has_space_after(token),
            Fixity::Postfix => !as_infix && !self.tokens.has_space_before(token),
        };
        if !fits {
            self.faults.add(token, Fault::Spacing(fixity));
        }
    }

    fn structure(&mut self, index: usize) {
        use NodeKind::*;
        let (kind, token) = (self.nodes[index].kind(), self.nodes[index].token());
        match kind {
            PackageIntroducer | LibraryIntroducer => self.packaging(index),
            ImportIntroducer => self.import(index),
            ExportIntroducer if !self.may_export => self.faults.add(token, Fault::ExportOutsideApi),
            InvalidParseStart => {
                // It may have been meant as anything, so what follows gets the benefit of the doubt.
                self.extends_prelude = index == self.prelude_end;
                self.may_export |= index == 1;
            }
            EmptyDecl if index == self.prelude_end => self.prelude_end += 1,
            PackageDecl | LibraryDecl | ImportDecl | InvalidParseSubtree
                if self.extends_prelude =>
            {
                (self.prelude_end, self.extends_prelude) = (index + 1, false);
            }
            ChoiceIntroducer => {
                use TokenKind::{Base, Export, Extend, Impl};
                if matches!(self.tokens.kind(token.previous()), Base | Export | Extend | Impl) {
                    self.faults.add(token, Fault::ModifierBeforeChoice);
                }
            }
            RequireIntroducer | ExternModifier | ExternModifierWithLibrary => {
                use TokenKind::{CloseBrace, OpenBrace, Semi};
                let is_first =
                    matches!(self.tokens.kind(token.previous()), Semi | OpenBrace | CloseBrace);
                if is_first && self.bodies.last() == Some(&FunctionDefinitionStart) {
                    self.faults.expected(token, Expected::Statement);
                }
            }
            _ if BODIES.iter().any(|&(start, _)| start == kind) => self.bodies.push(kind),
            _ if BODIES.iter().any(|&(_, end)| end == kind) => drop(self.bodies.pop()),
            _ => {}
        }
    }

    fn packaging(&mut self, index: usize) {
        self.extends_prelude = index == self.prelude_end;
        if index == 1 {
            self.may_export = self.modifier(index, NodeKind::ImplModifier).is_none();
        } else {
            self.faults.add(self.nodes[index].token(), Fault::PackagingNotFirst);
        }
    }

    fn import(&mut self, index: usize) {
        let token = self.nodes[index].token();
        self.extends_prelude = index == self.prelude_end;
        if !self.extends_prelude {
            self.faults.add(token, Fault::ImportTooLate);
        } else if let Some(export) = self.modifier(index, NodeKind::ExportModifier) {
            if !self.may_export {
                self.faults.add(export, Fault::ExportOutsideApi);
            } else if self.tokens.kind(token.next()) != TokenKind::Library {
                self.faults.add(export, Fault::ExportOfPackage);
            }
        }
    }

    /// A declaration's modifiers follow its introducer in the tree, but precede it in the source.
    fn modifier(&self, introducer: usize, kind: NodeKind) -> Option<TokenId> {
        let keyword = self.nodes[introducer].token();
        let mut modifiers =
            self.nodes[introducer + 1..].iter().take_while(|node| node.token() < keyword);
        modifiers.find(|node| node.kind() == kind).map(|node| node.token())
    }
}
