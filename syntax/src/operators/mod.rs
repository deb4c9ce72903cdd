//! Carbon's operators and their partial order of precedence.
//!
//! ```
//! use carbon_syntax::TokenKind;
//! use carbon_syntax::operators::operators;
//!
//! let plus = operators().after_operand(TokenKind::Plus).unwrap();
//! let percent = operators().after_operand(TokenKind::Percent).unwrap();
//! // `a + b % c` is an error: neither operator can be the other's operand.
//! assert!(!plus.right.contains(percent.level) && !percent.left.contains(plus.level));
//! ```

macro_rules! levels {
    ($($level:ident($associativity:ident) {
        $($fixity:ident $($token:ident)+ => $($node:ident)+ $(($form:ident))?),*
    })*) => {
        /// A level of precedence. Numeric values and order are not stable.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Level {
            $(#[doc = concat!("`", stringify!($level), "`", $(" `", $(stringify!($token), " ",)+ "`",)*)] $level,)*
        }

        impl Level {
            /// Every level of every edition. A level's position here is `level as usize`.
            pub const ALL: &[Self] = &[$(Self::$level,)*];

            /// The name of the variant.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$level => stringify!($level),)*
                }
            }

            /// Which operand of this level's operators may be of the same level.
            pub const fn associativity(self) -> Associativity {
                match self {
                    $(Self::$level => Associativity::$associativity,)*
                }
            }
        }

        pub(super) const ROWS: &[Row] = &[$($(Row {
            level: Level::$level,
            fixity: Fixity::$fixity,
            tokens: &[$(TokenKind::$token),+],
            nodes: &[$(NodeKind::$node),+],
            is_form: !stringify!($($form)?).is_empty(),
        },)*)*];
    };
}

macro_rules! order {
    ($($($($level:ident)+)>+;)*) => {
        pub(super) const CHAINS: &[&[&[Level]]] = &[$(&[$(&[$(Level::$level),+]),+]),*];
    };
}

mod table;

use std::sync::OnceLock;

use diamond_precedence::{LevelSet, Order};
pub use table::Level;

use crate::{Edition, NodeKind, TokenKind};

/// Where an operator stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fixity {
    /// Before its operand.
    Prefix,
    /// Between two operands.
    Infix,
    /// After its operand.
    Postfix,
}

/// On which side an operand may be of its operator's own level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Associativity {
    /// `a + b + c` is `(a + b) + c`.
    Left,
    /// `**p` is `*(*p)`.
    Right,
    /// `a == b == c` is an error.
    None,
}

/// A place for an expression, told by the levels that may stand there without parentheses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Slot {
    /// The levels that bind tighter than this one.
    Above(Level),
    /// Those, and this one.
    AtOrAbove(Level),
    /// The left of an assignment: the levels above `IfExpr`, except `Where`.
    Target,
    /// An expression statement: every level except `IfExpr`.
    Statement,
}

impl Slot {
    /// An ordinary expression.
    pub const EXPRESSION: Self = Self::AtOrAbove(Level::IfExpr);
}

/// A set of levels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Levels(u32);

const _: () = assert!(Level::ALL.len() <= 8 * size_of::<Levels>(), "widen `Levels`");

impl Levels {
    /// Whether `level` is in the set.
    #[inline]
    pub const fn contains(self, level: Level) -> bool {
        self.0 & (1 << level as u32) != 0
    }

    /// The levels in the set.
    pub fn iter(self) -> impl Iterator<Item = Level> {
        Level::ALL.iter().copied().filter(move |&level| self.contains(level))
    }

    /// The levels that either set has.
    #[inline]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    fn without(self, level: Level) -> Self {
        Self(self.0 & !(1 << level as u32))
    }

    fn of(set: &LevelSet) -> Self {
        Self(set.iter().map(|level| 1 << level.index()).sum())
    }
}

impl Level {
    /// Whether `edition` has this level.
    pub fn is_in(self, edition: Edition) -> bool {
        let mut rows = table::ROWS.iter().filter(|row| row.level == self).peekable();
        rows.peek().is_none() || rows.any(|row| row.is_in(edition))
    }
}

impl From<Level> for diamond_precedence::Level {
    fn from(level: Level) -> Self {
        Self::new(level as usize)
    }
}

struct Row {
    level: Level,
    fixity: Fixity,
    tokens: &'static [TokenKind],
    nodes: &'static [NodeKind],
    is_form: bool,
}

impl Row {
    fn is_in(&self, edition: Edition) -> bool {
        self.nodes.iter().all(|node| node.is_in(edition))
    }
}

/// One row of the operator table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Operator {
    /// Its first token.
    pub token: TokenKind,
    /// The second of two tokens: the `as` of `unsafe as`.
    pub second_token: Option<TokenKind>,
    /// The node of the whole operation. It goes on the last token.
    pub node: NodeKind,
    /// A node on the first token whose child is the left operand, as `and` has.
    pub operand_node: Option<NodeKind>,
    /// Its level.
    pub level: Level,
    /// Where it stands.
    pub fixity: Fixity,
    /// Whether more than an operand follows it, as with `if` and `where`.
    pub is_form: bool,
    /// The levels that its left operand may have.
    pub left: Levels,
    /// The levels that its right operand may have.
    pub right: Levels,
}

impl Operator {
    /// Its tokens as they are written, with a space between two.
    pub fn spelling(&self) -> String {
        let tokens = [self.token].into_iter().chain(self.second_token);
        tokens.filter_map(TokenKind::spelling).collect::<Vec<_>>().join(" ")
    }
}

/// The operator table of one edition, indexed for parsers.
#[derive(Debug)]
pub struct Operators {
    order: Order,
    present: Levels,
    above: [Levels; Level::ALL.len()],
    all: Vec<Operator>,
    before_operand: [Option<Operator>; TokenKind::ALL.len()],
    after_operand: [Option<Operator>; TokenKind::ALL.len()],
}

/// The operator table of the default edition.
pub fn operators() -> &'static Operators {
    operators_in(Edition::default())
}

/// The operator table of `edition`.
pub fn operators_in(edition: Edition) -> &'static Operators {
    static OPERATORS: [OnceLock<Operators>; Edition::ALL.len()] = [const { OnceLock::new() }; _];
    OPERATORS[edition as usize].get_or_init(|| Operators::new(edition))
}

/// The table's order among `levels`. Any other level is related to none.
fn order_of(levels: Levels) -> Order {
    let order = |edges: Vec<(Level, Level)>| {
        let edges = edges.into_iter().map(|(high, low)| (high.into(), low.into()));
        Order::new(Level::ALL.iter().map(|level| level.name()), edges)
            .unwrap_or_else(|cycle| panic!("the operator table is unsound: {cycle}"))
    };
    let steps = table::CHAINS.iter().flat_map(|chain| chain.array_windows());
    let edges = steps.flat_map(|[tighter, looser]| {
        tighter.iter().flat_map(|&high| looser.iter().map(move |&low| (high, low)))
    });
    let whole = order(edges.collect());
    let above =
        |low: Level| Levels::of(whole.above(low.into())).iter().map(move |high| (high, low));
    order(levels.iter().flat_map(above).filter(|&(high, _)| levels.contains(high)).collect())
}

impl Operators {
    fn new(edition: Edition) -> Self {
        let present = Level::ALL.iter().filter(|level| level.is_in(edition));
        let present = Levels(present.map(|&level| 1 << level as u32).sum());
        let order = order_of(present);
        let mut table = Self {
            above: std::array::from_fn(|index| Levels::of(order.above(Level::ALL[index].into()))),
            order,
            present,
            all: Vec::new(),
            before_operand: [None; _],
            after_operand: [None; _],
        };
        table::ROWS.iter().filter(|row| row.is_in(edition)).for_each(|row| table.add(row));
        table
    }

    fn add(&mut self, row: &Row) {
        let operator = Operator {
            token: row.tokens[0],
            second_token: row.tokens.get(1).copied(),
            node: row.nodes[row.nodes.len() - 1],
            operand_node: (row.nodes.len() > 1).then_some(row.nodes[0]),
            level: row.level,
            fixity: row.fixity,
            is_form: row.is_form,
            left: self.levels(row.level.left()),
            right: self.levels(row.level.right()),
        };
        let index = match row.fixity {
            Fixity::Prefix => &mut self.before_operand,
            Fixity::Infix | Fixity::Postfix => &mut self.after_operand,
        };
        let clash = index[operator.token as usize].replace(operator);
        assert!(clash.is_none(), "the operator table has {} twice in one position", operator.token);
        self.all.push(operator);
    }

    /// Every operator, in the table's order.
    pub fn all(&self) -> &[Operator] {
        &self.all
    }

    /// The order of the levels. Its level at index `i` is `Level::ALL[i]`; one that the edition
    /// lacks is related to no other.
    pub fn order(&self) -> &Order {
        &self.order
    }

    /// The prefix operator that starts with `token`.
    #[inline]
    pub fn before_operand(&self, token: TokenKind) -> Option<&Operator> {
        self.before_operand[token as usize].as_ref()
    }

    /// The infix or postfix operator that starts with `token`.
    #[inline]
    pub fn after_operand(&self, token: TokenKind) -> Option<&Operator> {
        self.after_operand[token as usize].as_ref()
    }

    /// The levels that may stand in `slot`.
    #[inline]
    pub fn levels(&self, slot: Slot) -> Levels {
        match slot {
            Slot::Above(level) => self.above[level as usize],
            Slot::AtOrAbove(level) => Levels(self.above[level as usize].0 | 1 << level as u32),
            Slot::Target => self.above[Level::IfExpr as usize].without(Level::Where),
            Slot::Statement => self.present.without(Level::IfExpr),
        }
    }
}
