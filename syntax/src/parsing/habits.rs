//! Pointed messages for what people bring from other languages and other versions of Carbon.

use super::{Expected, Fault};
use crate::{Code, Diagnostic, TokenId, TokenKind, Tokens};

const NEWER: &str = "this parser reads the Carbon of November 2025";

pub(super) fn recognize(tokens: &Tokens, token: TokenId, fault: &Fault) -> Option<Diagnostic> {
    use TokenKind::*;
    let wants =
        |kind| matches!(fault, Fault::Unexpected(Expected::Tokens(kinds)) if kinds.contains(&kind));
    let wants_expression = *fault == Fault::Unexpected(Expected::Expression);
    let is_unexpected = matches!(fault, Fault::Unexpected(_));
    let (before, kind, after) =
        (tokens.kind(token.previous()), tokens.kind(token), tokens.kind(token.next()));
    let introducer = tokens.kind(token.previous().previous());
    let is_doubled = after == kind && !tokens.has_space_after(token)
        || before == kind && !tokens.has_space_before(token);

    let (code, message, help) = match kind {
        Amp if is_doubled && before.may_end_operand() => {
            (Code::ForeignSyntax, "Carbon has no `&&`", "write `a and b`")
        }
        Pipe if is_doubled => (Code::ForeignSyntax, "Carbon has no `||`", "write `a or b`"),
        Exclaim if !before.may_end_operand() => {
            (Code::ForeignSyntax, "Carbon has no `!` operator", "write `not a`")
        }
        PlusPlus if is_unexpected && before.may_end_operand() && !tokens.starts_line(token) => {
            (Code::ForeignSyntax, "`++` cannot follow its operand", "write `++a;` as a statement")
        }
        MinusMinus if is_unexpected && before.may_end_operand() && !tokens.starts_line(token) => {
            (Code::ForeignSyntax, "`--` cannot follow its operand", "write `--a;` as a statement")
        }
        Colon if wants(In) => {
            (Code::ForeignSyntax, "expected `in`, found `:`", "write `for (x: T in range)`")
        }
        String if matches!(before, Import | Package) || is_package_name(introducer, before) => (
            Code::MissingLibrary,
            "expected `library` before the name of a library",
            "write `library \"name\"`",
        ),
        Ident | Impl
            if after == Semi && ends_packaging(introducer, before) && is_role(tokens, token) =>
        {
            (
                Code::OutdatedSyntax,
                "`api` and `impl` no longer end a `package` or `library` declaration",
                "write `package P;` in an API file and `impl package P;` in an implementation file",
            )
        }
        Fn if wants_expression
            && matches!(after, OpenParen | OpenSquare | OpenBrace | EqualGreater) =>
        {
            (Code::NewerSyntax, "this looks like a lambda, which came in a later Carbon", NEWER)
        }
        EqualGreater if wants(Semi) && wants(OpenBrace) => {
            (Code::NewerSyntax, "a function body after `=>` came in a later Carbon", NEWER)
        }
        Comma | CloseParen | CloseSquare if before == SelfValue && wants(Colon) => (
            Code::NewerSyntax,
            "`self` without a type came in a later Carbon",
            "write `self: Self`; this parser reads the Carbon of November 2025",
        ),
        Import
            if is_unexpected
                && !wants_expression
                && !matches!(fault, Fault::Unexpected(Expected::Tokens(_))) =>
        {
            (
                Code::MisplacedImport,
                "an import must be at file scope",
                "move it to the top of the file",
            )
        }
        _ => return None,
    };
    // Parsers stop at either half of `&&` and `||`.
    let other_half = if after == kind { token.next() } else { token.previous() };
    let last = if matches!(kind, Amp | Pipe) { other_half } else { token };
    Some(
        Diagnostic::new(code, tokens.span(token).cover(tokens.span(last)), message).with_help(help),
    )
}

fn is_package_name(introducer: TokenKind, name: TokenKind) -> bool {
    use TokenKind::*;
    matches!((introducer, name), (Import | Package, Ident | Core | Cpp))
}

fn ends_packaging(introducer: TokenKind, name: TokenKind) -> bool {
    use TokenKind::*;
    matches!((introducer, name), (Package, Ident | Core | Cpp) | (Library, String | Default))
}

fn is_role(tokens: &Tokens, token: TokenId) -> bool {
    matches!(tokens.text(token), b"api" | b"impl")
}
