//! The kinds of node, each with its shape.

/// How many of the subtrees before a node are its children.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    /// The kind of the first child, if that is fixed.
    pub first_child: Option<NodeKind>,
    /// The number of children. Where it varies, they reach back to the nearest `first_child`.
    pub child_count: Option<u8>,
}

impl Shape {
    const fn new(first_child: &[NodeKind], child_count: &[u8]) -> Self {
        let child_count = match (first_child, child_count) {
            (_, [count]) => Some(*count),
            ([], _) => Some(0),
            _ => None,
        };
        Self { first_child: first_child.first().copied(), child_count }
    }
}

macro_rules! node_kinds {
    ($($kind:ident $([$first:ident])? $(($count:literal))?,)*) => {
        /// What a node is, by the name that Carbon's own parser gives it. Numeric values and order
        /// are not stable.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum NodeKind {
            $(
                #[doc = concat!(
                    "`", stringify!($kind), "`",
                    $(", which starts with [`", stringify!($first), "`](Self::", stringify!($first), ")",)?
                    $(" (children: ", $count, ")",)?
                )]
                $kind,
            )*
        }

        impl NodeKind {
            /// Every kind. A kind's position here is `kind as usize`.
            pub const ALL: &[Self] = &[$(Self::$kind,)*];

            /// The name that dumps use.
            pub const fn name(self) -> &'static str {
                const NAMES: &[&str] = &[$(stringify!($kind),)*];
                NAMES[self as usize]
            }

            /// The children that every node of this kind has, in recovered trees too.
            pub const fn shape(self) -> Shape {
                const SHAPES: &[Shape] = &[$(Shape::new(&[$(NodeKind::$first)?], &[$($count)?]),)*];
                SHAPES[self as usize]
            }
        }
    };
}

impl NodeKind {
    /// The kind that has this name.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.name() == name)
    }

    /// Whether valid code can have a node of this kind.
    pub const fn occurs_in_valid_code(self) -> bool {
        use NodeKind::*;
        !matches!(self, InvalidParse | InvalidParseStart | InvalidParseSubtree | Placeholder)
    }
}

// `Kind [first child] (child count)`. A kind with neither is a leaf.
node_kinds! {
    AbstractModifier,
    AdaptDecl [AdaptIntroducer],
    AdaptIntroducer,
    Addr (1),
    Alias [AliasIntroducer],
    AliasInitializer,
    AliasIntroducer,
    ArrayExpr (5),
    ArrayExprComma,
    ArrayExprKeyword,
    ArrayExprOpenParen,
    AssociatedConstantDecl [AssociatedConstantIntroducer],
    AssociatedConstantInitializer,
    AssociatedConstantIntroducer,
    AssociatedConstantNameAndType (2),
    AutoTypeLiteral,
    BaseColon,
    BaseDecl [BaseIntroducer],
    BaseIntroducer,
    BaseModifier,
    BaseName,
    BoolLiteralFalse,
    BoolLiteralTrue,
    BoolTypeLiteral,
    BreakStatement [BreakStatementStart] (1),
    BreakStatementStart,
    BuiltinFunctionDefinition [BuiltinFunctionDefinitionStart],
    BuiltinFunctionDefinitionStart [FunctionIntroducer],
    BuiltinName,
    CallExpr [CallExprStart],
    CallExprStart (1),
    CharLiteral,
    CharTypeLiteral,
    ChoiceAlternativeListComma,
    ChoiceDefinition [ChoiceDefinitionStart],
    ChoiceDefinitionStart [ChoiceIntroducer],
    ChoiceIntroducer,
    ClassDecl [ClassIntroducer],
    ClassDefinition [ClassDefinitionStart],
    ClassDefinitionStart [ClassIntroducer],
    ClassIntroducer,
    CodeBlock [CodeBlockStart],
    CodeBlockStart,
    CompileTimeBindingPattern (2),
    CompileTimeBindingPatternStart (1),
    ContinueStatement [ContinueStatementStart] (1),
    ContinueStatementStart,
    CoreNameExpr,
    CorePackageName,
    CppNameExpr,
    CppPackageName,
    DefaultLibrary,
    DefaultModifier,
    DesignatorExpr (1),
    EmptyDecl,
    ExplicitParamList [ExplicitParamListStart],
    ExplicitParamListStart,
    ExportDecl [ExportIntroducer],
    ExportIntroducer,
    ExportModifier,
    ExprStatement (1),
    ExtendModifier,
    ExternModifier,
    ExternModifierWithLibrary (1),
    FieldDecl [FieldIntroducer],
    FieldInitializer,
    FieldIntroducer,
    FieldNameAndType (2),
    FileEnd,
    FileStart,
    FinalModifier,
    FloatTypeLiteral,
    ForHeader [ForHeaderStart],
    ForHeaderStart,
    ForIn (1),
    ForStatement [ForHeader] (2),
    Forall,
    FunctionDecl [FunctionIntroducer],
    FunctionDefinition [FunctionDefinitionStart],
    FunctionDefinitionStart [FunctionIntroducer],
    FunctionIntroducer,
    IdentifierNameBeforeParams,
    IdentifierNameExpr,
    IdentifierNameNotBeforeParams,
    IdentifierNameQualifierWithParams [IdentifierNameBeforeParams],
    IdentifierNameQualifierWithoutParams [IdentifierNameNotBeforeParams],
    IdentifierPackageName,
    IfCondition [IfConditionStart] (2),
    IfConditionStart,
    IfExprElse [IfExprIf] (3),
    IfExprIf (1),
    IfExprThen (1),
    IfStatement [IfCondition],
    IfStatementElse,
    ImplDecl [ImplIntroducer],
    ImplDefaultSelfAs,
    ImplDefinition [ImplDefinitionStart],
    ImplDefinitionStart [ImplIntroducer],
    ImplIntroducer,
    ImplModifier,
    ImplTypeAs (1),
    ImplicitParamList [ImplicitParamListStart],
    ImplicitParamListStart,
    ImportDecl [ImportIntroducer],
    ImportIntroducer,
    IndexExpr [IndexExprStart] (2),
    IndexExprStart (1),
    InfixOperatorAmp (2),
    InfixOperatorAmpEqual (2),
    InfixOperatorAs (2),
    InfixOperatorCaret (2),
    InfixOperatorCaretEqual (2),
    InfixOperatorEqual (2),
    InfixOperatorEqualEqual (2),
    InfixOperatorExclaimEqual (2),
    InfixOperatorGreater (2),
    InfixOperatorGreaterEqual (2),
    InfixOperatorGreaterGreater (2),
    InfixOperatorGreaterGreaterEqual (2),
    InfixOperatorLess (2),
    InfixOperatorLessEqual (2),
    InfixOperatorLessEqualGreater (2),
    InfixOperatorLessLess (2),
    InfixOperatorLessLessEqual (2),
    InfixOperatorMinus (2),
    InfixOperatorMinusEqual (2),
    InfixOperatorPercent (2),
    InfixOperatorPercentEqual (2),
    InfixOperatorPipe (2),
    InfixOperatorPipeEqual (2),
    InfixOperatorPlus (2),
    InfixOperatorPlusEqual (2),
    InfixOperatorSlash (2),
    InfixOperatorSlashEqual (2),
    InfixOperatorStar (2),
    InfixOperatorStarEqual (2),
    InlineImportBody,
    InlineImportSpecifier (1),
    IntLiteral,
    IntTypeLiteral,
    InterfaceDecl [InterfaceIntroducer],
    InterfaceDefinition [InterfaceDefinitionStart],
    InterfaceDefinitionStart [InterfaceIntroducer],
    InterfaceIntroducer,
    InvalidParse,
    InvalidParseStart,
    InvalidParseSubtree [InvalidParseStart],
    LetBindingPattern (2),
    LetDecl [LetIntroducer],
    LetInitializer,
    LetIntroducer,
    LibraryDecl [LibraryIntroducer],
    LibraryIntroducer,
    LibraryName,
    LibrarySpecifier (1),
    MatchCase [MatchCaseStart],
    MatchCaseEqualGreater,
    MatchCaseGuard [MatchCaseGuardIntroducer] (3),
    MatchCaseGuardIntroducer,
    MatchCaseGuardStart,
    MatchCaseIntroducer,
    MatchCaseStart [MatchCaseIntroducer],
    MatchCondition [MatchConditionStart] (2),
    MatchConditionStart,
    MatchDefault [MatchDefaultStart],
    MatchDefaultEqualGreater,
    MatchDefaultIntroducer,
    MatchDefaultStart [MatchDefaultIntroducer] (2),
    MatchIntroducer,
    MatchStatement [MatchStatementStart],
    MatchStatementStart [MatchIntroducer] (2),
    MemberAccessExpr (2),
    NamedConstraintDecl [NamedConstraintIntroducer],
    NamedConstraintDefinition [NamedConstraintDefinitionStart],
    NamedConstraintDefinitionStart [NamedConstraintIntroducer],
    NamedConstraintIntroducer,
    Namespace [NamespaceStart],
    NamespaceStart,
    OverrideModifier,
    PackageDecl [PackageIntroducer],
    PackageExpr,
    PackageIntroducer,
    ParenExpr [ParenExprStart] (2),
    ParenExprStart,
    PatternListComma,
    Placeholder,
    PointerMemberAccessExpr (2),
    PostfixOperatorStar (1),
    PrefixOperatorAmp (1),
    PrefixOperatorCaret (1),
    PrefixOperatorConst (1),
    PrefixOperatorMinus (1),
    PrefixOperatorMinusMinus (1),
    PrefixOperatorNot (1),
    PrefixOperatorPartial (1),
    PrefixOperatorPlusPlus (1),
    PrefixOperatorStar (1),
    PrivateModifier,
    ProtectedModifier,
    RealLiteral,
    RefBindingName (1),
    RefTag (1),
    RequireDecl [RequireIntroducer],
    RequireDefaultSelfImpls,
    RequireIntroducer,
    RequireTypeImpls (1),
    RequirementAnd,
    RequirementEqual (2),
    RequirementEqualEqual (2),
    RequirementImpls (2),
    ReturnStatement [ReturnStatementStart],
    ReturnStatementStart,
    ReturnType (1),
    ReturnVarModifier,
    ReturnedModifier,
    SelfTypeName,
    SelfTypeNameExpr,
    SelfValueName,
    SelfValueNameExpr,
    ShortCircuitOperandAnd (1),
    ShortCircuitOperandOr (1),
    ShortCircuitOperatorAnd [ShortCircuitOperandAnd] (2),
    ShortCircuitOperatorOr [ShortCircuitOperandOr] (2),
    StringLiteral,
    StringTypeLiteral,
    StructFieldDesignator (1),
    StructLiteral [StructLiteralStart],
    StructLiteralComma,
    StructLiteralField [StructFieldDesignator] (2),
    StructLiteralStart,
    StructTypeLiteral [StructTypeLiteralStart],
    StructTypeLiteralComma,
    StructTypeLiteralField [StructFieldDesignator] (2),
    StructTypeLiteralStart,
    TemplateBindingName (1),
    TupleLiteral [TupleLiteralStart],
    TupleLiteralComma,
    TupleLiteralStart,
    TuplePattern [TuplePatternStart],
    TuplePatternStart,
    TypeTypeLiteral,
    UnderscoreName,
    UnsafeModifier (1),
    UnsignedIntTypeLiteral,
    VarBindingPattern (2),
    VariableDecl [VariableIntroducer],
    VariableInitializer,
    VariableIntroducer,
    VariablePattern (1),
    VirtualModifier,
    WhereExpr [WhereOperand],
    WhereOperand (1),
    WhileCondition [WhileConditionStart] (2),
    WhileConditionStart,
    WhileStatement [WhileCondition] (2),
}
