//! What every Carbon parser of this workbench shares: the lexer, the flat tree with its verifier,
//! printers and typed views, the operator table, and diagnostics.
//!
//! To parse, use `handwritten-parser`, `lalrpop-grammar` or `combinator-parser`. Each returns a
//! [`ParsedFile`]. This crate alone gets as far as tokens:
//!
//! ```
//! use carbon_syntax::{TokenId, TokenKind, lex};
//!
//! let tokens = lex("// A greeting.\nlet s: str = \"hi\\n\";");
//! let string = TokenId::new(6);
//! assert_eq!(tokens.kind(string), TokenKind::String);
//! assert_eq!(tokens.string_value(string).unwrap(), b"hi\n");
//! assert_eq!(tokens.position(tokens.span(string).start()).line, 2);
//! assert_eq!(tokens.comments().len(), 1);
//! ```

mod diagnostic;
pub mod dump;
mod edition;
mod layout;
mod lexer;
mod lines;
pub mod operators;
mod parse;
pub mod parsing;
mod source;
mod spans;
mod token_kind;
mod tokens;
mod tree;
pub mod view;

pub use diagnostic::{Code, Diagnostic, Edit, Label, Lint, Renderer, Severity, apply_edits};
pub use edition::{Edition, UnknownEdition};
pub use lexer::{MAX_NESTING, lex, lex_in};
pub use lines::{ColumnUnit, Position};
pub use parse::{Parse, ParsedFile};
pub use source::{MAX_SOURCE_BYTES, Span, read_source, read_source_from};
pub use token_kind::TokenKind;
pub use tokens::{TokenId, Tokens};
pub use tree::{Node, NodeId, NodeKind, Shape, Tree, VerifyError};
pub use user_text::printable;
