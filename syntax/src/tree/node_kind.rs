//! The kinds of node, each with its shape.

use crate::Edition;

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
    ($($($edition:ident)? {
        $($kind:ident $(as $name:ident)? $([$first:ident])? $(($count:literal))?,)*
    })*) => {
        /// What a node is, by the name that Carbon's own parser gives it. Numeric values and order
        /// are not stable.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum NodeKind {
            $($(
                #[doc = concat!(
                    "`", stringify!($kind), "`",
                    $(", called `", stringify!($name), "` in dumps",)?
                    $(", which starts with [`", stringify!($first), "`](Self::", stringify!($first), ")",)?
                    $(" (children: ", $count, ")",)?
                )]
                $kind,
            )*)*
        }

        impl NodeKind {
            /// Every kind of every edition. A kind's position here is `kind as usize`.
            pub const ALL: &[Self] = &[$($(Self::$kind,)*)*];

            /// The name that dumps use.
            pub const fn name(self) -> &'static str {
                const NAMES: &[&str] = &[$($([$(stringify!($name),)? stringify!($kind)][0],)*)*];
                NAMES[self as usize]
            }

            /// The children that every node of this kind has, in recovered trees too.
            pub const fn shape(self) -> Shape {
                const SHAPES: &[Shape] =
                    &[$($(Shape::new(&[$(NodeKind::$first)?], &[$($count)?]),)*)*];
                SHAPES[self as usize]
            }

            /// Whether trees of `edition` can have this kind.
            pub const fn is_in(self, edition: Edition) -> bool {
                match self {
                    $($(Self::$kind)|* => $(matches!(edition, Edition::$edition) &&)? true,)*
                }
            }
        }
    };
}

impl NodeKind {
    /// The kind that has this name; where editions differ on it, the oldest.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.name() == name)
    }

    /// The kind that has this name in `edition`.
    pub fn from_name_in(name: &str, edition: Edition) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.name() == name && kind.is_in(edition))
    }

    /// Whether valid code can have a node of this kind.
    pub const fn occurs_in_valid_code(self) -> bool {
        use NodeKind::*;
        !matches!(self, InvalidParse | InvalidParseStart | InvalidParseSubtree | Placeholder)
    }
}

// `Kind [first child] (child count)`. A kind with neither is a leaf. A variant has one shape, so
// where an edition gives an old name a new shape, the new variant is `as` that name in dumps.
node_kinds! {
    {
        AbstractModifier,
        AdaptDecl [AdaptIntroducer],
        AdaptIntroducer,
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
        IdentifierNameExpr,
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
        LetDecl [LetIntroducer],
        LetInitializer,
        LetIntroducer,
        LibraryDecl [LibraryIntroducer],
        LibraryIntroducer,
        LibraryName,
        LibrarySpecifier (1),
        MatchCaseGuard [MatchCaseGuardIntroducer] (3),
        MatchCaseGuardIntroducer,
        MatchCaseGuardStart,
        MatchCaseIntroducer,
        MatchCondition [MatchConditionStart] (2),
        MatchConditionStart,
        MatchDefaultIntroducer,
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
    Y2025 {
        Addr (1),
        CompileTimeBindingPattern (2),
        CompileTimeBindingPatternStart (1),
        FieldDecl [FieldIntroducer],
        FieldInitializer,
        FieldIntroducer,
        FieldNameAndType (2),
        IdentifierNameBeforeParams,
        IdentifierNameNotBeforeParams,
        IdentifierNameQualifierWithParams [IdentifierNameBeforeParams],
        IdentifierNameQualifierWithoutParams [IdentifierNameNotBeforeParams],
        LetBindingPattern (2),
        MatchCase [MatchCaseStart],
        MatchCaseEqualGreater,
        MatchCaseStart [MatchCaseIntroducer],
        MatchDefault [MatchDefaultStart],
        MatchDefaultEqualGreater,
        MatchDefaultStart [MatchDefaultIntroducer] (2),
        RefTag (1),
        VarBindingPattern (2),
    }
    Y2026 {
        BindingPatternTypeStart,
        CompileTimeBindingPattern2026 as CompileTimeBindingPattern (3),
        CompileTimeBindingPatternTypeStart,
        DefaultValueExprStart,
        DefaultValuePattern (3),
        DefaultValueUnspecified,
        EvalModifier,
        FormBindingPattern (3),
        FormLiteral [FormLiteralKeyword] (3),
        FormLiteralKeyword,
        FormLiteralOpenParen,
        FriendDecl [FriendIntroducer],
        FriendIntroducer,
        FunctionTerseDefinition [FunctionTerseDefinitionStart] (2),
        FunctionTerseDefinitionStart [FunctionIntroducer],
        IdentifierNameMaybeBeforeSignature,
        IdentifierNameNotBeforeSignature,
        IdentifierNameQualifierWithParams2026 as IdentifierNameQualifierWithParams [IdentifierNameMaybeBeforeSignature],
        IdentifierNameQualifierWithoutParams2026 as IdentifierNameQualifierWithoutParams [IdentifierNameNotBeforeSignature],
        InlineCppDecl [InlineIntroducer],
        InlineIntroducer,
        Lambda [LambdaDefinitionStart],
        LambdaDefinitionStart [LambdaIntroducer],
        LambdaIntroducer,
        LambdaTerseDefinition [LambdaTerseDefinitionStart] (2),
        LambdaTerseDefinitionStart [LambdaIntroducer],
        LetBindingPattern2026 as LetBindingPattern (3),
        MatchCase2026 as MatchCase [MatchCaseIntroducer],
        MatchDefault2026 as MatchDefault [MatchDefaultIntroducer] (1),
        MatchFirst [MatchFirstDefinitionStart],
        MatchFirstDefinitionStart [MatchFirstIntroducer],
        MatchFirstIntroducer,
        MatchHandler [MatchHandlerStart],
        MatchHandlerStart (1),
        MustEvalModifier,
        ObserveDecl [ObserveIntroducer],
        ObserveEqualEqual (2),
        ObserveImpls (2),
        ObserveIntroducer,
        PackExpansionStart,
        PackExpansionStatement [PackExpansionStart] (2),
        ParenPattern [TuplePatternStart] (2),
        PatternListUnderscoreField,
        PositionalParamExpr,
        PrefixOperatorExpand (1),
        PrefixOperatorRef (1),
        RefPrimitiveForm (1),
        ReturnForm (1),
        RuntimeBindingName (1),
        SelfBindingPattern (1),
        StaticModifier,
        StructPattern [StructPatternStart],
        StructPatternDesignatedField [StructFieldDesignator] (2),
        StructPatternFieldLetBindingPattern (3),
        StructPatternFieldVarBindingPattern (3),
        StructPatternStart,
        TypeOfExpr [TypeOfExprKeyword] (3),
        TypeOfExprKeyword,
        TypeOfExprOpenParen,
        UnusedPattern (1),
        ValPrimitiveForm (1),
        VarBindingPattern2026 as VarBindingPattern (3),
        VarPrimitiveForm (1),
        WhereAssignmentDecl [WhereAssignmentIntroducer],
        WhereAssignmentIntroducer,
        WhereAssignmentOperator (2),
    }
}
