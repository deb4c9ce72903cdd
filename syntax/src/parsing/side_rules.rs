//! The rules that a context-free grammar leaves out, checked in one pass over a finished tree.

use std::sync::OnceLock;

use super::{Expected, Fault, Faults};
use crate::operators::{Fixity, operators_in};
use crate::{Edition, Node, NodeKind, TokenId, TokenKind, Tokens};

/// What the pass has to do at a node.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Concern {
    None,
    Spacing(Fixity),
    /// The first or last node of a construct that some rule asks about from inside.
    Enter,
    Leave,
    Structure,
}

type Concerns = [Concern; NodeKind::ALL.len()];

fn concerns(edition: Edition) -> &'static Concerns {
    static CONCERNS: [OnceLock<Concerns>; Edition::ALL.len()] = [const { OnceLock::new() }; _];
    CONCERNS[edition as usize].get_or_init(|| {
        let mut concerns = [Concern::None; _];
        for operator in operators_in(edition).all().iter().filter(|op| op.token.is_symbol()) {
            concerns[operator.node as usize] = Concern::Spacing(operator.fixity);
        }
        let lists = if NodeKind::StructPattern.is_in(edition) { PATTERN_LISTS } else { &[] };
        for &(start, end) in BODIES.iter().chain(lists) {
            (concerns[start as usize], concerns[end as usize]) = (Concern::Enter, Concern::Leave);
        }
        STRUCTURE.iter().for_each(|&kind| concerns[kind as usize] = Concern::Structure);
        concerns
    })
}

/// The first and last node of each body that says whether its items are statements.
const BODIES: &[(NodeKind, NodeKind)] = {
    use NodeKind::*;
    &[
        (FunctionDefinitionStart, FunctionDefinition),
        (LambdaDefinitionStart, Lambda),
        (ClassDefinitionStart, ClassDefinition),
        (InterfaceDefinitionStart, InterfaceDefinition),
        (NamedConstraintDefinitionStart, NamedConstraintDefinition),
        (ImplDefinitionStart, ImplDefinition),
        (MatchFirstDefinitionStart, MatchFirst),
    ]
};

/// The same for each list that says whether its bindings are fields.
const PATTERN_LISTS: &[(NodeKind, NodeKind)] = {
    use NodeKind::*;
    &[
        (StructPatternStart, StructPattern),
        (TuplePatternStart, TuplePattern),
        (TuplePatternStart, ParenPattern),
        (ImplicitParamListStart, ImplicitParamList),
        (ExplicitParamListStart, ExplicitParamList),
    ]
};

/// The nodes that [`Pass::structure`] looks at.
#[rustfmt::skip]
const STRUCTURE: &[NodeKind] = {
    use NodeKind::*;
    &[
        PackageIntroducer, LibraryIntroducer, ImportIntroducer, ExportIntroducer, InvalidParseStart,
        PackageDecl, LibraryDecl, ImportDecl, EmptyDecl, InvalidParseSubtree,
        ChoiceIntroducer, FriendIntroducer, MatchFirstIntroducer, ObserveIntroducer,
        WhereAssignmentIntroducer, InlineIntroducer, RequireIntroducer, ExternModifier,
        ExternModifierWithLibrary, LambdaIntroducer, Lambda, LambdaTerseDefinition, UnusedPattern,
        UnderscoreName,
    ]
};

struct Pass<'a> {
    tokens: &'a Tokens,
    nodes: &'a [Node],
    faults: &'a mut Faults,
    /// The node after the file's opening run of packaging declarations, imports and `;`.
    prelude_end: usize,
    /// Whether the declaration being walked started at `prelude_end`.
    extends_prelude: bool,
    may_export: bool,
    /// The first nodes of the enclosing bodies and lists.
    enclosing: Vec<NodeKind>,
    /// The `unused` keywords that a later pattern could turn out to hold, in order.
    unused: Vec<TokenId>,
    /// The `fn` of each enclosing lambda.
    lambdas: Vec<TokenId>,
}

/// Checks operator spacing, file order, the order of modifiers, what statements start with, and
/// where patterns have `unused` and `_`.
pub fn check_side_rules(tokens: &Tokens, nodes: &[Node], faults: &mut Faults) {
    let concerns = concerns(tokens.edition());
    let (enclosing, unused, lambdas) = Default::default();
    let mut pass = Pass {
        tokens,
        nodes,
        faults,
        prelude_end: 1,
        extends_prelude: false,
        may_export: false,
        enclosing,
        unused,
        lambdas,
    };
    let concern = |node: &Node| concerns[node.kind() as usize];
    for (index, node) in nodes.iter().enumerate().filter(|(_, node)| concern(node) != Concern::None)
    {
        pass.visit(index, concern(node));
    }
}

impl Pass<'_> {
    #[inline(never)]
    fn visit(&mut self, index: usize, concern: Concern) {
        let node = self.nodes[index];
        match concern {
            Concern::Spacing(fixity) if !node.has_error() => self.spacing(node.token(), fixity),
            Concern::Enter => self.enclosing.push(node.kind()),
            Concern::Leave => _ = self.enclosing.pop(),
            Concern::Structure => self.structure(index),
            Concern::None | Concern::Spacing(_) => {}
        }
    }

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
            ExportIntroducer
                if !self.may_export && self.tokens.kind(token.next()) == TokenKind::Ident =>
            {
                self.faults.add(token, Fault::ExportOutsideApi)
            }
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
            ChoiceIntroducer
            | MatchFirstIntroducer
            | ObserveIntroducer
            | WhereAssignmentIntroducer => {
                self.last_modifier(token);
            }
            FriendIntroducer => {
                self.last_modifier(token);
                self.starts_no_statement(token);
            }
            InlineIntroducer | RequireIntroducer | ExternModifier | ExternModifierWithLibrary => {
                self.starts_no_statement(token);
            }
            LambdaIntroducer => {
                self.lambdas.push(token);
                self.starts_no_statement(token);
                if self.tokens.kind(token.previous()) == TokenKind::Impl {
                    self.faults.expected(token, Expected::Expression);
                }
            }
            Lambda | LambdaTerseDefinition => {
                self.enclosing.pop_if(|_| kind == Lambda);
                // What a lambda holds is no part of a pattern around it.
                let start = self.lambdas.pop().unwrap_or(token);
                while self.unused.pop_if(|keyword| *keyword > start).is_some() {}
            }
            UnusedPattern => {
                while let Some(inner) = self.unused.pop_if(|keyword| *keyword > token) {
                    self.faults.add(inner, Fault::NestedUnused);
                }
                self.unused.push(token);
            }
            UnderscoreName if self.enclosing.last() == Some(&StructPatternStart) => {
                self.field_name(token)
            }
            _ => {}
        }
    }

    fn last_modifier(&mut self, introducer: TokenId) {
        use TokenKind::{Base, Export, Extend, Impl};
        if matches!(self.tokens.kind(introducer.previous()), Base | Export | Extend | Impl) {
            self.faults.add(introducer, Fault::ModifierBeforeChoice);
        }
    }

    fn starts_no_statement(&mut self, token: TokenId) {
        use NodeKind::{FunctionDefinitionStart, LambdaDefinitionStart};
        use TokenKind::{CloseBrace, OpenBrace, PeriodPeriodPeriod, Semi};
        if matches!(
            self.tokens.kind(token.previous()),
            Semi | OpenBrace | CloseBrace | PeriodPeriodPeriod
        ) && matches!(
            self.enclosing.last(),
            Some(FunctionDefinitionStart | LambdaDefinitionStart)
        ) {
            self.faults.expected(token, Expected::Statement);
        }
    }

    /// In a struct pattern, `_` may name a binding only after `.name =`.
    fn field_name(&mut self, underscore: TokenId) {
        use TokenKind::*;
        let mut before = self.tokens.kinds()[..underscore.index()].iter().rev();
        let start =
            before.find(|kind| !matches!(kind, Unused | Var | Template | Generic | Runtime | Ref));
        if start != Some(&Equal)
            && matches!(self.tokens.kind(underscore.next()), Colon | ColonQuestion)
        {
            self.faults.add(underscore, Fault::UnnamedField);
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
