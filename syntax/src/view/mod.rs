//! Typed views of a [`ParsedFile`](crate::ParsedFile). A view is a reference and an index; nothing
//! is copied. Views are the same for every edition, however the trees differ.
//!
//! Each view's `kind` takes one level of the tree apart. [`NodeRef::cast`] leads from any node to its
//! view, and a [`Visitor`] or [`Preorder`] walk meets them all. On a recovered tree, a part that
//! cannot be read is `Invalid` or `None`; no method panics or recurses.

mod cast;
mod declaration;
mod expression;
mod function;
mod node;
mod pattern;
mod requirement;
mod statement;
mod walk;

pub use cast::View;
pub use declaration::{Declaration, DeclarationKind};
pub use expression::{Category, Expression, ExpressionKind, Field};
pub use function::{Function, Lambda};
pub use node::NodeRef;
pub use pattern::{Pattern, PatternField, PatternKind};
pub use requirement::{Relation, Requirement};
pub use statement::{Arm, Block, Statement, StatementKind};
pub use walk::{Preorder, Visitor, Walk, WalkEvent};
