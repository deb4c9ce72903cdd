//! The kinds of token. The lexer's tables are computed from this list.

use crate::Edition;

macro_rules! token_kinds {
    (
        symbols { $($symbol:ident = $symbol_text:literal $(in $symbol_edition:ident)?,)* }
        keywords { $($keyword:ident = $keyword_text:literal $(in $keyword_edition:ident)?,)* }
        in_context {
            $($(#[$variant_doc:meta])* $variant:ident = $plain:ident $(in $variant_edition:ident)?,)*
        }
        classes {
            $($(#[$class_doc:meta])* $class:ident = $description:literal $(in $class_edition:ident)?,)*
        }
    ) => {
        /// What a token is. Numeric values and order are not stable.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum TokenKind {
            $(#[doc = concat!("`` ", $symbol_text, " ``")] $symbol,)*
            $(#[doc = concat!("`", $keyword_text, "`")] $keyword,)*
            $($(#[$variant_doc])* $variant,)*
            $($(#[$class_doc])* $class,)*
        }

        impl TokenKind {
            /// Every kind of every edition. A kind's position here is `kind as usize`.
            pub const ALL: &[Self] =
                &[$(Self::$symbol,)* $(Self::$keyword,)* $(Self::$variant,)* $(Self::$class,)*];

            /// The name of the variant.
            pub const fn name(self) -> &'static str {
                const NAMES: &[&str] = &[
                    $(stringify!($symbol),)* $(stringify!($keyword),)*
                    $(stringify!($variant),)* $(stringify!($class),)*
                ];
                NAMES[self as usize]
            }

            /// The text of a keyword or symbol.
            pub const fn spelling(self) -> Option<&'static str> {
                match self {
                    $(Self::$symbol => Some($symbol_text),)*
                    $(Self::$keyword => Some($keyword_text),)*
                    $(Self::$variant => Self::$plain.spelling(),)*
                    _ => None,
                }
            }

            /// The kind that this token has before its context is looked at.
            pub const fn plain(self) -> Self {
                match self {
                    $(Self::$variant => Self::$plain,)*
                    _ => self,
                }
            }

            /// Whether sources of `edition` can have this kind.
            pub const fn is_in(self, edition: Edition) -> bool {
                match self {
                    $($(Self::$symbol => matches!(edition, Edition::$symbol_edition),)?)*
                    $($(Self::$keyword => matches!(edition, Edition::$keyword_edition),)?)*
                    $($(Self::$variant => matches!(edition, Edition::$variant_edition),)?)*
                    $($(Self::$class => matches!(edition, Edition::$class_edition),)?)*
                    _ => true,
                }
            }

            /// Whether this is punctuation.
            pub const fn is_symbol(self) -> bool {
                matches!(self.plain(), $(Self::$symbol)|*)
            }

            /// Whether this is a reserved word.
            pub const fn is_keyword(self) -> bool {
                matches!(self.plain(), $(Self::$keyword)|*)
            }
        }

        /// The kind as a message names it: `` `;` `` or `a name`.
        impl std::fmt::Display for TokenKind {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                match self {
                    $(Self::$class => f.write_str($description),)*
                    _ => write!(f, "`{}`", self.spelling().unwrap_or_default()),
                }
            }
        }
    };
}

token_kinds! {
    symbols {
        Amp = "&",
        AmpEqual = "&=",
        At = "@",
        Backslash = "\\",
        Caret = "^",
        CaretEqual = "^=",
        CloseBrace = "}",
        CloseParen = ")",
        CloseSquare = "]",
        Colon = ":",
        ColonEqual = ":=",
        ColonExclaim = ":!" in Y2025,
        ColonQuestion = ":?" in Y2026,
        Comma = ",",
        Equal = "=",
        EqualEqual = "==",
        EqualGreater = "=>",
        Exclaim = "!",
        ExclaimEqual = "!=",
        Greater = ">",
        GreaterEqual = ">=",
        GreaterGreater = ">>",
        GreaterGreaterEqual = ">>=",
        Less = "<",
        LessEqual = "<=",
        LessEqualGreater = "<=>",
        LessGreater = "<>",
        LessLess = "<<",
        LessLessEqual = "<<=",
        LessMinus = "<-",
        Minus = "-",
        MinusEqual = "-=",
        MinusGreater = "->",
        MinusGreaterQuestion = "->?" in Y2026,
        MinusMinus = "--",
        OpenBrace = "{",
        OpenParen = "(",
        OpenSquare = "[",
        Percent = "%",
        PercentEqual = "%=",
        Period = ".",
        PeriodPeriodPeriod = "..." in Y2026,
        Pipe = "|",
        PipeEqual = "|=",
        Plus = "+",
        PlusEqual = "+=",
        PlusPlus = "++",
        Question = "?",
        Semi = ";",
        Slash = "/",
        SlashEqual = "/=",
        Star = "*",
        StarEqual = "*=",
        Tilde = "~",
        TildeEqual = "~=",
    }
    keywords {
        Underscore = "_",
        Abstract = "abstract",
        Adapt = "adapt",
        Addr = "addr" in Y2025,
        Alias = "alias",
        And = "and",
        Array = "array",
        As = "as",
        Auto = "auto",
        Base = "base",
        Bool = "bool",
        Break = "break",
        Case = "case",
        Char = "char",
        Choice = "choice",
        Class = "class",
        Const = "const",
        Constraint = "constraint",
        Continue = "continue",
        Core = "Core",
        Cpp = "Cpp",
        Default = "default",
        Else = "else",
        Eval = "eval" in Y2026,
        Expand = "expand" in Y2026,
        Export = "export",
        Extend = "extend",
        Extern = "extern",
        False = "false",
        Final = "final",
        Fn = "fn",
        For = "for",
        Forall = "forall",
        Form = "form" in Y2026,
        Friend = "friend",
        Generic = "generic" in Y2026,
        If = "if",
        Impl = "impl",
        Impls = "impls",
        Import = "import",
        In = "in",
        Inline = "inline",
        Interface = "interface",
        Let = "let",
        Library = "library",
        Like = "like",
        Match = "match",
        MatchFirst = "match_first" in Y2026,
        MustEval = "musteval" in Y2026,
        Namespace = "namespace",
        Not = "not",
        Observe = "observe",
        Or = "or",
        Override = "override",
        Package = "package",
        Partial = "partial",
        Private = "private",
        Protected = "protected",
        Ref = "ref",
        Require = "require",
        Return = "return",
        Returned = "returned",
        Runtime = "runtime" in Y2026,
        SelfType = "Self",
        SelfValue = "self",
        Static = "static" in Y2026,
        Str = "str",
        Template = "template",
        Then = "then",
        True = "true",
        Type = "type",
        TypeOf = "typeof" in Y2026,
        Unsafe = "unsafe",
        Unused = "unused" in Y2026,
        Val = "val" in Y2026,
        Var = "var",
        Virtual = "virtual",
        Where = "where",
        While = "while",
    }
    in_context {
        /// A `*` that is not spaced as infix: a prefix or postfix operator.
        UnaryStar = Star,
        /// `package` directly before `.`: an expression.
        PackageBeforePeriod = Package,
        /// `extern` directly before `library`.
        ExternBeforeLibrary = Extern,
        /// `fn` with no name after it.
        LambdaFn = Fn in Y2026,
        /// A `(` in the name of a declaration, when its `)` is followed by `.`.
        QualifierParen = OpenParen in Y2026,
    }
    classes {
        /// A word that is no keyword, or any word after `r#`.
        Ident = "a name",
        /// `42`, `0x2A`, `0b101010`
        Int = "an integer",
        /// `1.5`, `0x1.8p3`
        Real = "a real number",
        /// A simple, block or raw string.
        String = "a string",
        /// `'c'`
        CharLiteral = "a character literal",
        /// `i32`
        IntType = "a signed integer type",
        /// `u8`
        UnsignedType = "an unsigned integer type",
        /// `f64`
        FloatType = "a floating-point type",
        /// `$0`
        Positional = "a positional parameter" in Y2026,
        /// Text that is no token. It comes with a diagnostic.
        Invalid = "invalid text",
        /// The empty token that every file starts with.
        FileStart = "the start of the file",
        /// The empty token that every file ends with.
        FileEnd = "the end of the file",
    }
}

impl TokenKind {
    /// The closing bracket for an opening one.
    pub const fn closer(self) -> Option<Self> {
        match self {
            Self::OpenParen | Self::QualifierParen => Some(Self::CloseParen),
            Self::OpenSquare => Some(Self::CloseSquare),
            Self::OpenBrace => Some(Self::CloseBrace),
            _ => None,
        }
    }

    /// Whether this is `(`, `[` or `{`.
    pub const fn is_opener(self) -> bool {
        self.closer().is_some()
    }

    /// Whether this is `)`, `]` or `}`.
    pub const fn is_closer(self) -> bool {
        matches!(self, Self::CloseParen | Self::CloseSquare | Self::CloseBrace)
    }

    /// Whether an operand can end with this token. For guesses about broken code only.
    pub(crate) const fn may_end_operand(self) -> bool {
        use TokenKind::*;
        self.is_closer()
            || matches!(self, Ident | Int | Real | String | CharLiteral | True | False | SelfValue)
            || matches!(self, IntType | UnsignedType | FloatType | Auto | Bool | Char | Str | Type)
            || matches!(self, SelfType | Core | Cpp | Base | Positional)
    }

    /// Whether this keyword is found at the start of a declaration or statement, and never inside
    /// an expression or pattern. For guesses about broken code only.
    pub(crate) const fn suggests_new_item(self) -> bool {
        use TokenKind::*;
        matches!(self, Fn | Class | Interface | Constraint | Choice | Impl | Namespace | Alias)
            || matches!(self, Let | Return | While | For | Match | Break | Continue | Import)
    }
}
