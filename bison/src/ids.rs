//! Typed indices of a grammar's symbols and rules, and of its automaton's states.

macro_rules! index {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl $name {
            /// The one at `index`.
            #[inline]
            pub const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            /// Its number, from 0.
            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

index! {
    /// A kind of token.
    Terminal
}
index! {
    /// A symbol that has rules.
    Nonterminal
}
index! {
    /// A rule. Its index is the number that Bison gives it.
    RuleId
}
index! {
    /// A state of the automaton.
    StateId
}

impl Terminal {
    /// `$end`, the end of the input.
    pub const END: Self = Self(0);
    /// `error`. No input matches it.
    pub const ERROR: Self = Self(1);
    /// `$undefined`, which stands for any token that the grammar does not know.
    pub const UNDEFINED: Self = Self(2);
}

impl Nonterminal {
    /// `$accept`, the left side of rule 0.
    pub const ACCEPT: Self = Self(0);
}

impl RuleId {
    /// Rule 0, `$accept: start $end`.
    pub const ACCEPT: Self = Self(0);
}

impl StateId {
    /// The state in which a parse starts.
    pub const START: Self = Self(0);
}

/// What a rule's right side is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    /// A kind of token.
    Terminal(Terminal),
    /// A symbol that has rules.
    Nonterminal(Nonterminal),
}

impl Symbol {
    /// The nonterminal, if it is one.
    #[inline]
    pub fn nonterminal(self) -> Option<Nonterminal> {
        match self {
            Self::Terminal(_) => None,
            Self::Nonterminal(nonterminal) => Some(nonterminal),
        }
    }

    /// The terminal, if it is one.
    #[inline]
    pub fn terminal(self) -> Option<Terminal> {
        match self {
            Self::Terminal(terminal) => Some(terminal),
            Self::Nonterminal(_) => None,
        }
    }
}

impl From<Terminal> for Symbol {
    fn from(terminal: Terminal) -> Self {
        Self::Terminal(terminal)
    }
}

impl From<Nonterminal> for Symbol {
    fn from(nonterminal: Nonterminal) -> Self {
        Self::Nonterminal(nonterminal)
    }
}
