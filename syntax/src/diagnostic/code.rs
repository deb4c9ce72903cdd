//! The stable names of errors.

macro_rules! codes {
    ($($(#[$doc:meta])* $code:ident = $name:literal,)*) => {
        /// A kind of error.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Code {
            $($(#[$doc])* $code,)*
        }

        impl Code {
            /// Every code.
            pub const ALL: &[Self] = &[$(Self::$code,)*];

            /// The code as it is printed, such as `expected-expression`. It does not change.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$code => $name,)*
                }
            }
        }
    };
}

codes! {
    /// The source is larger than the limit.
    SourceTooLarge = "source-too-large",
    /// Brackets nest deeper than the limit.
    NestingTooDeep = "nesting-too-deep",
    /// The file is UTF-16, or has bytes that are not UTF-8 outside comments and strings.
    InvalidEncoding = "invalid-encoding",
    /// A carriage return stands without a line feed.
    InvalidLineEnding = "invalid-line-ending",
    /// A character starts no token.
    InvalidCharacter = "invalid-character",
    /// A comment follows code on its line.
    TrailingComment = "trailing-comment",
    /// `//` has no space after it.
    CommentWithoutSpace = "comment-without-space",
    /// A `/* */` comment.
    BlockComment = "block-comment",
    /// The directives that begin and end a dump range do not alternate.
    UnpairedDirective = "unpaired-directive",
    /// A numeric literal is malformed.
    InvalidNumber = "invalid-number",
    /// A number or a type's width is longer than its limit.
    TooManyDigits = "too-many-digits",
    /// A string or character literal is never closed.
    UnterminatedLiteral = "unterminated-literal",
    /// An escape is unknown or malformed.
    InvalidEscape = "invalid-escape",
    /// A string has a raw tab.
    TabInString = "tab-in-string",
    /// A block string's quotes or indentation are wrong.
    InvalidBlockString = "invalid-block-string",
    /// A character literal does not hold exactly one permitted character.
    InvalidCharLiteral = "invalid-char-literal",
    /// An opening bracket has no partner.
    UnclosedBracket = "unclosed-bracket",
    /// A closing bracket has no partner.
    UnopenedBracket = "unopened-bracket",
    /// A declaration should start here.
    ExpectedDeclaration = "expected-declaration",
    /// A statement should start here.
    ExpectedStatement = "expected-statement",
    /// An expression should start here.
    ExpectedExpression = "expected-expression",
    /// A pattern should start here.
    ExpectedPattern = "expected-pattern",
    /// A name should stand here.
    ExpectedName = "expected-name",
    /// One of a few particular tokens should stand here.
    ExpectedToken = "expected-token",
    /// A declaration or statement ends without its `;`.
    MissingSemicolon = "missing-semicolon",
    /// A library's name stands without `library`.
    MissingLibrary = "missing-library",
    /// Two operators need parentheses to say which applies first.
    MixedOperators = "mixed-operators",
    /// An operator cannot be used in this place.
    MisplacedOperator = "misplaced-operator",
    /// The spaces around an operator do not fit its position.
    OperatorSpacing = "operator-spacing",
    /// This is how another language says it.
    ForeignSyntax = "foreign-syntax",
    /// This is how an older Carbon said it.
    OutdatedSyntax = "outdated-syntax",
    /// This looks like a later Carbon than the one parsed.
    NewerSyntax = "newer-syntax",
    /// A `package` or `library` declaration is not the file's first item.
    MisplacedPackage = "misplaced-package",
    /// An import follows another declaration, or is not at file scope.
    MisplacedImport = "misplaced-import",
    /// `export` is used where the file or the import does not allow it.
    InvalidExport = "invalid-export",
    /// A modifier cannot stand before this declaration.
    InvalidModifier = "invalid-modifier",
    /// A pattern cannot stand inside this one.
    InvalidPattern = "invalid-pattern",
}
