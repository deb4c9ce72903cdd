//! The side rules, checked token by token. Nothing here is shared with a parser or with the lexer.

use carbon_syntax::operators::Fixity;
use carbon_syntax::{NodeKind as N, TokenId, TokenKind as T, Tokens};

use super::Reason;

/// What the grammar has made of a token by the time that it is shifted.
#[derive(Clone, Copy, Default)]
pub(super) struct Role {
    /// Its first node, unless later tokens decide that.
    pub(super) node: Option<N>,
    /// Set for an operator.
    pub(super) fixity: Option<Fixity>,
}

/// What the next token starts, unless it ends the list of such things.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Start {
    FileItem,
    Statement,
}

/// What the tokens so far say about the rest of their production.
#[derive(Clone, Copy, Default)]
pub(super) struct Scope {
    in_unused: bool,
    in_var: bool,
    /// In the braces of a struct pattern, and not after a field's `=`.
    in_shorthand: bool,
}

pub(super) type Breach = (TokenId, Reason);

pub(super) struct SideRules<'a> {
    tokens: &'a Tokens,
    /// The first token of the file's current item.
    item: TokenId,
    /// Whether an import may follow the items before the current one, and the current one.
    takes_imports: bool,
    item_keeps_imports: bool,
    is_api: bool,
}

impl<'a> SideRules<'a> {
    pub(super) fn new(tokens: &'a Tokens) -> Self {
        Self {
            tokens,
            item: TokenId::new(0),
            takes_imports: true,
            item_keeps_imports: true,
            is_api: false,
        }
    }

    /// Checks a token that the grammar takes, and gives the scope after it.
    pub(super) fn shift(
        &mut self,
        token: TokenId,
        role: Role,
        start: Option<Start>,
        scope: Scope,
    ) -> Result<Scope, Breach> {
        let kind = self.tokens.kind(token).plain();
        if start == Some(Start::FileItem) {
            self.takes_imports &= self.item_keeps_imports;
            (self.item, self.item_keeps_imports) = (token, kind == T::Semi);
        }
        if let Some(fixity) = role.fixity.filter(|_| kind.is_symbol()) {
            require(is_spaced_as(fixity, self.tokens, token), token, Reason::Spacing)?;
        }
        if start == Some(Start::Statement) {
            let is_banned = matches!(kind, T::Extern | T::Require | T::Friend | T::Inline);
            require(!is_banned, token, Reason::StatementStart)?;
        }
        let before = self.tokens.kind(token.previous());
        let after = self.tokens.kind(token.next()).plain();
        match (kind, role.node) {
            (_, Some(N::PackageIntroducer | N::LibraryIntroducer)) => {
                require(self.item == TokenId::new(1), token, Reason::FileOrder)?;
                self.is_api = self.modifier(T::Impl, token).is_none();
                self.item_keeps_imports = true;
            }
            (T::Import, _) => self.import(token)?,
            (T::Export, _) if after == T::Ident => require(self.is_api, token, Reason::FileOrder)?,
            (T::Choice | T::Friend | T::MatchFirst | T::Observe, _)
            | (_, Some(N::WhereAssignmentIntroducer)) => {
                let is_banned = matches!(before, T::Base | T::Export | T::Extend | T::Impl);
                require(!is_banned, token, Reason::Modifier)?;
            }
            (_, Some(N::LambdaIntroducer)) => {
                require(start != Some(Start::Statement), token, Reason::StatementStart)?;
                require(before != T::Impl, token, Reason::Modifier)?;
                // Only through a lambda can an expression hold a pattern.
                return Ok(Scope::default());
            }
            (T::Unused, _) => {
                require(!scope.in_unused, token, Reason::NestedUnused)?;
                return Ok(Scope { in_unused: true, ..scope });
            }
            (_, Some(N::StructPatternStart)) => return Ok(Scope { in_shorthand: true, ..scope }),
            (T::Var, _) => return Ok(Scope { in_var: true, ..scope }),
            (T::Equal, _) => return Ok(Scope { in_shorthand: false, ..scope }),
            (T::Underscore, _) if scope.in_shorthand => {
                // Below `var` no binding has `:?`, so a field that starts `_ :?` is the last `_`.
                let may_be_last = scope.in_var && matches!(before, T::OpenBrace | T::Comma);
                let is_name = after == T::Colon || after == T::ColonQuestion && !may_be_last;
                require(!is_name, token, Reason::UnnamedField)?;
            }
            _ => {}
        }
        Ok(scope)
    }

    fn import(&mut self, keyword: TokenId) -> Result<(), Breach> {
        require(self.takes_imports, keyword, Reason::FileOrder)?;
        self.item_keeps_imports = true;
        let may_export = self.is_api && self.tokens.kind(keyword.next()) == T::Library;
        let export = self.modifier(T::Export, keyword);
        export.map_or(Ok(()), |export| require(may_export, export, Reason::FileOrder))
    }

    /// The first modifier of this kind in the current item, whose introducer is `keyword`.
    fn modifier(&self, kind: T, keyword: TokenId) -> Option<TokenId> {
        let mut modifiers = (self.item.index()..keyword.index()).map(TokenId::new);
        modifiers.find(|&token| self.tokens.kind(token) == kind)
    }
}

fn require(is_kept: bool, token: TokenId, reason: Reason) -> Result<(), Breach> {
    if is_kept { Ok(()) } else { Err((token, reason)) }
}

/// The terminal that `token` is. The lexer's view of the spaces around a `*` is not trusted.
pub(super) fn terminal(tokens: &Tokens, token: TokenId) -> T {
    match tokens.kind(token) {
        T::Star | T::UnaryStar if is_spaced_as(Fixity::Infix, tokens, token) => T::Star,
        T::Star => T::UnaryStar,
        other => other,
    }
}

fn is_spaced_as(fixity: Fixity, tokens: &Tokens, token: TokenId) -> bool {
    let (span, before, after) = (tokens.span(token), token.previous(), token.next());
    let touches_before =
        tokens.kind(before) != T::FileStart && tokens.span(before).end() == span.start();
    let touches_after =
        tokens.kind(after) != T::FileEnd && tokens.span(after).start() == span.end();
    let is_one_of = |token, brackets: &[T]| {
        let kind = tokens.kind(token).plain();
        matches!(kind, T::Ident | T::Int | T::Real | T::String) || brackets.contains(&kind)
    };
    let joins = touches_before
        && touches_after
        && is_one_of(before, &[T::CloseParen, T::CloseSquare, T::CloseBrace])
        && is_one_of(after, &[T::OpenParen]);
    match fixity {
        Fixity::Infix => joins || !touches_before && !touches_after,
        Fixity::Prefix => touches_after && !joins,
        Fixity::Postfix => touches_before && !joins,
    }
}
