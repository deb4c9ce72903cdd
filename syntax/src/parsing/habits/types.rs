//! Holes that read the types, parameters and generics of other languages, and say them in Carbon.

use super::cursor::{Cursor, follows_operand};
use super::site::Site;
use crate::{Edition, TokenId, TokenKind as T};

const MAX_TYPE_TOKENS: usize = 64;
const MAX_PARAMETERS: usize = 64;

/// How many of `words` name a built-in type of C, C++, Java or Rust, and Carbon's name for it.
fn builtin_name(words: [&str; 3]) -> Option<(usize, &'static str)> {
    Some(match words {
        ["unsigned", "long", "long" | "int"] => (3, "u64"),
        ["unsigned", "short", "int"] => (3, "u16"),
        ["long", "long", "int"] => (3, "i64"),
        ["unsigned", "long", _] => (2, "u64"),
        ["unsigned", "int", _] => (2, "u32"),
        ["unsigned", "short", _] => (2, "u16"),
        ["unsigned", "char", _] => (2, "u8"),
        ["long", "long" | "int", _] => (2, "i64"),
        ["signed", "int", _] => (2, "i32"),
        ["short", "int", _] => (2, "i16"),
        ["signed", "char", _] => (2, "i8"),
        ["long", "double", _] => (2, "f64"),
        ["uint64_t" | "size_t" | "usize", ..] => (1, "u64"),
        ["uint32_t" | "unsigned", ..] => (1, "u32"),
        ["uint16_t", ..] => (1, "u16"),
        ["uint8_t", ..] => (1, "u8"),
        ["int64_t" | "long" | "isize" | "ssize_t" | "ptrdiff_t", ..] => (1, "i64"),
        ["int32_t" | "int" | "signed", ..] => (1, "i32"),
        ["int16_t" | "short", ..] => (1, "i16"),
        ["int8_t" | "byte", ..] => (1, "i8"),
        ["double", ..] => (1, "f64"),
        ["float", ..] => (1, "f32"),
        ["boolean", ..] => (1, "bool"),
        ["String" | "string", ..] => (1, "str"),
        ["void", ..] => (1, "()"),
        _ => return None,
    })
}

fn is_type_keyword(kind: T) -> bool {
    matches!(
        kind,
        T::IntType | T::UnsignedType | T::FloatType | T::Bool | T::Char | T::Str | T::Auto
    )
}

/// A built-in type of Carbon or another language, of up to three words.
pub(super) fn builtin(Cursor { site, at, .. }: Cursor) -> Option<(TokenId, String)> {
    if site.kind(at) != T::Ident {
        return is_type_keyword(site.kind(at)).then(|| (at.next(), site.text(at).to_owned()));
    }
    let first = site.after(at, "std::").unwrap_or(at);
    let word = |index| {
        Some(TokenId::new(first.index() + index))
            .filter(|&it| matches!(site.kind(it), T::Ident | T::Char))
    };
    let (count, name) =
        builtin_name([0, 1, 2].map(|index| word(index).map_or("", |it| site.text(it))))?;
    Some((TokenId::new(first.index() + count), name.to_owned()))
}

/// The name of something declared, perhaps qualified.
pub(super) fn name(Cursor { site, at, .. }: Cursor) -> Option<(TokenId, String)> {
    let next_part =
        |&part: &TokenId| site.after(part.next(), "::").or(site.after(part.next(), "."));
    let parts = std::iter::successors(Some(at), next_part).take(MAX_TYPE_TOKENS);
    let parts: Vec<TokenId> = parts.take_while(|&part| site.kind(part) == T::Ident).collect();
    let words: Vec<&str> = parts.iter().map(|&part| site.text(part)).collect();
    Some((parts.last()?.next(), words.join(".")))
}

/// A type with arguments in angle brackets.
pub(super) fn instance(cursor: Cursor) -> Option<(TokenId, String)> {
    let ahead = cursor.site.tokens.kinds()[cursor.at.index()..].iter().take(MAX_TYPE_TOKENS);
    let mut after_path =
        ahead.skip_while(|kind| matches!(kind, T::Ident | T::Period | T::Colon | T::Core | T::Cpp));
    after_path.next().filter(|&&kind| kind == T::Less)?;
    let (end, text) = path(cursor)?;
    matches!(cursor.site.kind(end.previous()), T::Greater | T::GreaterGreater)
        .then_some((end, text))
}

/// A type as C, C++ or Java writes it.
pub(super) fn foreign(cursor: Cursor) -> Option<(TokenId, String)> {
    let Cursor { site, mut at, .. } = cursor;
    let mut is_const = false;
    for _ in 0..MAX_TYPE_TOKENS {
        match site.kind(at) {
            T::Const => is_const = true,
            T::Ident if matches!(site.text(at), "struct" | "enum" | "typename" | "volatile") => {}
            T::Ident if matches!(site.text(at), "public" | "pub" | "static" | "inline" | "new") => {
                return None;
            }
            _ => break,
        }
        at = at.next();
    }
    let (mut end, mut text) = path(Cursor { at, ..cursor })?;
    for _ in 0..MAX_TYPE_TOKENS {
        match (site.kind(end), site.kind(end.next())) {
            (T::Const, _) => is_const |= !text.ends_with('*'),
            // Carbon passes by value what C++ passes by constant reference.
            (T::Amp, _) if is_const => is_const = false,
            (T::Amp, _) if site.kind(end.previous()) == T::Amp => return None,
            (T::Star | T::Amp, _) => text.push('*'),
            (T::OpenSquare, T::CloseSquare) => text.push('*'),
            _ => break,
        }
        end = cursor.next(end);
    }
    Some((end, if is_const && text.ends_with('*') { format!("const {text}") } else { text }))
}

/// Names joined by `.` or `::`, each perhaps with arguments.
fn path(cursor: Cursor) -> Option<(TokenId, String)> {
    let Cursor { site, mut at, .. } = cursor;
    let is_member = matches!(site.kind(at.previous()), T::Period | T::MinusGreater)
        && site.kind(at.previous().previous()) != T::CloseParen;
    if cursor.leads && (is_member || follows_operand(site, at)) {
        return None;
    }
    let (mut text, mut depth) = (String::new(), 0usize);
    let limit = TokenId::new(at.index() + MAX_TYPE_TOKENS);
    while at < limit {
        let kind = site.kind(at);
        let is_name = matches!(kind, T::Ident | T::SelfType | T::Core | T::Cpp)
            || depth > 0 && kind == T::Int;
        let known = (!text.ends_with('.')).then(|| builtin(Cursor { at, ..cursor })).flatten();
        let (end, name) =
            known.or_else(|| is_name.then(|| (at.next(), site.text(at).to_owned())))?;
        at = end;
        text += &name;
        while depth > 0 && at < limit {
            let (piece, closed) = match site.kind(at) {
                T::Star | T::Amp => ("*", 0),
                T::Greater => (")", 1),
                T::GreaterGreater => ("))", 2),
                _ => break,
            };
            (at, depth) = (at.next(), depth.checked_sub(closed)?);
            text += piece;
        }
        let link = match site.kind(at) {
            T::Colon => {
                site.after(at, "::<").zip(Some("(")).or(site.after(at, "::").zip(Some(".")))
            }
            T::Less => Some((at.next(), "(")),
            T::Period => Some((at.next(), ".")),
            T::Comma if depth > 0 => Some((at.next(), ", ")),
            _ => None,
        };
        match link {
            Some((next, piece)) => {
                (at, depth) = (next, depth + usize::from(piece == "("));
                text += piece;
            }
            None => return (depth == 0).then_some((at, text)),
        }
    }
    None
}

/// What stands between the parentheses of a C function, or if `may_lack_types`, a Python one.
pub(super) fn parameters(cursor: Cursor, may_lack_types: bool) -> Option<(TokenId, String)> {
    let site = cursor.site;
    if site.text(cursor.at) == "void" && site.kind(cursor.at.next()).is_closer() {
        return Some((cursor.at.next(), String::new()));
    }
    list(cursor, |at| {
        let cursor = Cursor { at, leads: false, ..cursor };
        let (end, binding) = match site.kind(at.next()) {
            _ if !may_lack_types => c_parameter(cursor)?,
            T::Colon if !cursor.stops_at(at.next()) => (at.next(), site.text(at).to_owned()),
            _ if site.kind(at) == T::SelfValue => (at.next(), "self: Self".to_owned()),
            _ => (site.kind(at) == T::Ident)
                .then(|| (at.next(), format!("{}: auto", site.text(at))))?,
        };
        // A type or a default value stays as it is.
        let rest = match site.kind(end) {
            T::Colon | T::Equal if !cursor.stops_at(end) => Cursor { at: end, ..cursor }
                .run(|token| site.kind(token) == T::Comma || cursor.stops_at(token))?,
            _ => end,
        };
        Some((rest, binding + source_between(site, end, rest)?))
    })
}

/// A type and then a name, where that may also be a name and a type with no `:` between them.
pub(super) fn typed_name(cursor: Cursor) -> Option<(TokenId, String)> {
    let (end, binding) = c_parameter(cursor)?;
    let is_plain = end.index() > cursor.at.index() + 2 || looks_like_type(cursor);
    is_plain.then_some((end, binding))
}

fn looks_like_type(cursor: Cursor) -> bool {
    cursor.site.text(cursor.at).starts_with(char::is_uppercase) || builtin(cursor).is_some()
}

fn c_parameter(cursor: Cursor) -> Option<(TokenId, String)> {
    let site = cursor.site;
    let (after_type, ty) = foreign(cursor)?;
    if site.kind(after_type) != T::Ident {
        return builtin(cursor).map(|_| (after_type, format!("_: {ty}")));
    }
    let (name, end) = (site.text(after_type), after_type.next());
    // In `size Count` and `size int`, it is only the `:` that is missing.
    let is_type = |at| looks_like_type(Cursor { at, ..cursor });
    if after_type == cursor.at.next() && !is_type(cursor.at) && is_type(after_type) {
        return None;
    }
    Some(match site.kind(end) {
        T::OpenSquare => (cursor.next(end), format!("{name}: {ty}*")),
        _ => (end, format!("{name}: {ty}")),
    })
}

/// What stands between the angle brackets of a generic declaration.
pub(super) fn generics(cursor: Cursor) -> Option<(TokenId, String)> {
    let site = cursor.site;
    let colon = if site.tokens.edition() == Edition::Y2025 { ":!" } else { ":" };
    list(cursor, |at| {
        let cursor = Cursor { at, leads: false, ..cursor };
        let (name, mut bound) = match site.text(at) {
            "typename" | "class" => (at.next(), "type".to_owned()),
            _ => builtin(cursor).unwrap_or((at, "type".to_owned())),
        };
        let mut end = name.next();
        if matches!(site.text(end), ":" | "extends") {
            (end, bound) = path(Cursor { at: end.next(), ..cursor })?;
        }
        (site.kind(name) == T::Ident).then(|| (end, format!("{}{colon} {bound}", site.text(name))))
    })
}

/// Elements between commas, up to a closer or to what the pattern wants next.
fn list(
    cursor: Cursor,
    element: impl Fn(TokenId) -> Option<(TokenId, String)>,
) -> Option<(TokenId, String)> {
    let (site, mut at, mut texts) = (cursor.site, cursor.at, Vec::new());
    while !site.kind(at).is_closer() && !cursor.stops_at(at) && texts.len() < MAX_PARAMETERS {
        let (end, text) = element(at)?;
        texts.push(text);
        at = site
            .after(end, ",")
            .or((site.kind(end).is_closer() || cursor.stops_at(end)).then_some(end))?;
    }
    Some((at, texts.join(", ")))
}

/// From the end of the token before `first` to the end of the one before `end`.
fn source_between<'a>(site: &Site<'a>, first: TokenId, end: TokenId) -> Option<&'a str> {
    let [start, end] = [first, end].map(|token| site.tokens.span(token.previous()).end());
    str::from_utf8(site.tokens.source().get(start..end).filter(|text| text.len() < 1024)?).ok()
}
