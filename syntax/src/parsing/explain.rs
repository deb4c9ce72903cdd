//! From a fault to the words that describe it.
//!
//! Parsers may list different tokens as expected, and an LR parser cannot tell a clash of precedence
//! from any other unexpected operator. The code of an error rests on neither.

use super::{Expected, Fault, mixing};
use crate::operators::Fixity;
use crate::{Code, Diagnostic, Span, TokenId, TokenKind, Tokens, printable};

pub(super) const MAX_QUOTED_BYTES: usize = 32;

pub(super) fn explain(tokens: &Tokens, token: TokenId, fault: Fault) -> Diagnostic {
    let here = |code, message: &str| Diagnostic::new(code, tokens.span(token), message);
    let kind = tokens.kind(token);
    match fault {
        Fault::Unexpected(Expected::Declaration | Expected::Statement)
            if kind == TokenKind::Import =>
        {
            here(Code::MisplacedImport, "an import must be at file scope")
                .with_help("move it to the top of the file")
        }
        Fault::Unexpected(expected) => mixing::explain(tokens, token, Some(&expected))
            .unwrap_or_else(|| unexpected(tokens, token, &expected)),
        Fault::Precedence => mixing::explain(tokens, token, None).unwrap_or_else(|| {
            here(
                Code::MisplacedOperator,
                &format!("{kind} cannot be used here without parentheses"),
            )
        }),
        Fault::Spacing(fixity) => spacing(tokens, token, fixity),
        Fault::PackagingNotFirst => here(
            Code::MisplacedPackage,
            &format!("a {kind} declaration must come first in its file"),
        ),
        Fault::ImportTooLate => {
            here(Code::MisplacedImport, "imports come before other declarations")
                .with_help("move this to the top, after any `package` or `library` declaration")
        }
        Fault::ExportOutsideApi => {
            here(Code::InvalidExport, "only a library's API file can export")
                .with_help("the file needs a `package` or `library` declaration without `impl`")
        }
        Fault::ExportOfPackage => here(Code::InvalidExport, "another package cannot be exported")
            .with_help("only `import library ...` can have `export` before it"),
        Fault::ModifierBeforeChoice => here(
            Code::InvalidModifier,
            &format!("{} cannot stand directly before {kind}", tokens.kind(token.previous())),
        ),
        Fault::NestedUnused => here(Code::InvalidPattern, "this pattern is already `unused`"),
        Fault::UnnamedField => here(Code::InvalidPattern, "a field cannot be named `_`")
            .with_help("write `.name = _: Type` to discard one field, or `_` last for the rest"),
    }
}

fn unexpected(tokens: &Tokens, token: TokenId, expected: &Expected) -> Diagnostic {
    // A broken file can have very many of these, so the message is built in place.
    let mut message = String::with_capacity(64);
    message += "expected ";
    let (code, wanted) = match expected {
        Expected::Declaration => (Code::ExpectedDeclaration, "a declaration"),
        Expected::Statement => (Code::ExpectedStatement, "a statement"),
        Expected::Expression => (Code::ExpectedExpression, "an expression"),
        Expected::Pattern => (Code::ExpectedPattern, "a pattern such as `name: Type`"),
        Expected::Tokens(kinds) => {
            list(&mut message, kinds);
            let is_name = kinds.contains(&TokenKind::Ident);
            (if is_name { Code::ExpectedName } else { Code::ExpectedToken }, "")
        }
    };
    message.extend([wanted, ", found "]);
    describe(&mut message, tokens, token);
    let kind = tokens.kind(token);
    let mut diagnostic = Diagnostic::new(code, tokens.span(token), message);
    let ends_statement =
        tokens.starts_line(token) || kind == TokenKind::CloseBrace || kind.suggests_new_item();
    let may_be_name =
        matches!(tokens.kind(token.next()), TokenKind::Colon | TokenKind::ColonExclaim);
    let wants = |kind| matches!(expected, Expected::Tokens(kinds) if kinds.contains(&kind));
    let lacks_type = kind == TokenKind::Equal && wants(TokenKind::Colon);
    if code == Code::ExpectedToken && mixing::follows_operand(tokens, token) && !lacks_type {
        diagnostic.code = Code::MisplacedOperator;
    } else if wants(TokenKind::Semi) && ends_statement {
        let end = tokens.span(token.previous()).end();
        diagnostic.code = Code::MissingSemicolon;
        diagnostic.add_label(Span::new(end, end), "add `;` here");
    } else if kind.is_keyword() && (code == Code::ExpectedName || may_be_name) {
        let word = kind.spelling().unwrap_or_default();
        diagnostic.set_help(format!("{kind} is a keyword; as a name it is written `r#{word}`"));
    }
    diagnostic
}

/// Adds `a`, `a or b`, or `a, b or c`.
fn list(message: &mut String, kinds: &[TokenKind]) {
    if kinds.is_empty() {
        *message += "something else";
    }
    for (index, &kind) in kinds.iter().enumerate() {
        *message += match kinds.len() - index {
            _ if index == 0 => "",
            1 => " or ",
            _ => ", ",
        };
        name(message, kind);
    }
}

fn name(message: &mut String, kind: TokenKind) {
    match kind.spelling() {
        Some(spelling) => message.extend(["`", spelling, "`"]),
        None => *message += &kind.to_string(),
    }
}

fn describe(message: &mut String, tokens: &Tokens, token: TokenId) {
    let (kind, text) = (tokens.kind(token), tokens.text(token));
    let is_quotable = (1..=MAX_QUOTED_BYTES).contains(&text.len())
        && !matches!(kind, TokenKind::String | TokenKind::CharLiteral | TokenKind::Invalid);
    match is_quotable && kind.spelling().is_none() {
        true => message.extend(["`", &printable(text), "`"]),
        false => name(message, kind),
    }
}

fn spacing(tokens: &Tokens, token: TokenId, fixity: Fixity) -> Diagnostic {
    let symbol = tokens.kind(token).spelling().unwrap_or_default();
    let next = tokens.kind(token.next());
    let precedes_operand =
        next == TokenKind::OpenParen || next.may_end_operand() && !next.is_closer();
    let rule = match fixity {
        Fixity::Prefix => "must touch the operand after it",
        // `a *b` reads as a pointer type, but was hardly meant as one.
        Fixity::Postfix if !precedes_operand => "must touch the operand before it",
        _ => "needs a space on both sides",
    };
    Diagnostic::new(Code::OperatorSpacing, tokens.span(token), format!("this `{symbol}` {rule}"))
}
