//! Character classes.

use regex_syntax::hir::{Class, ClassBytes, ClassBytesRange, Hir};

use super::Reader;
use crate::error::Error;

impl Reader<'_> {
    pub(super) fn class_expression(&mut self) -> Result<ClassBytes, Error> {
        let mut set = self.class()?;
        loop {
            if self.eat("{-}") {
                set.difference(&self.class()?);
            } else if self.eat("{+}") {
                set.union(&self.class()?);
            } else {
                return Ok(set);
            }
        }
    }

    fn class(&mut self) -> Result<ClassBytes, Error> {
        if !self.eat("[") {
            return Err(Error::malformed("expected a character class"));
        }
        let is_negated = self.eat("^");
        let (start, mut set) = (self.at, ClassBytes::empty());
        while self.at == start || !self.eat("]") {
            if let Some(named) = self.named_class()? {
                set.union(&named);
                continue;
            }
            let first = self.byte("a character class")?;
            let is_range = !self.rest().starts_with(b"-]") && self.eat("-");
            let last = if is_range { self.byte("a character class")? } else { first };
            if last < first {
                return Err(Error::malformed("this range ends before it starts"));
            }
            set.union(&range(first, last));
        }
        if self.flags.ignores_case {
            set.case_fold_simple();
        }
        if is_negated {
            set.negate();
        }
        Ok(set)
    }

    fn named_class(&mut self) -> Result<Option<ClassBytes>, Error> {
        let Some(rest) = self.rest().strip_prefix(b"[:") else { return Ok(None) };
        let is_negated = rest.starts_with(b"^");
        let rest = &rest[usize::from(is_negated)..];
        let length = rest.iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
        if length == 0 || !rest[length..].starts_with(b":]") {
            return Ok(None);
        }
        let name = String::from_utf8_lossy(&rest[..length]).to_lowercase();
        let contains = crate::c::character_class(&name)
            .ok_or_else(|| Error::malformed(format!("`[:{name}:]` is not a character class")))?;
        self.at += length + 4 + usize::from(is_negated);
        let members = (0..=u8::MAX).filter(|byte| contains(byte) != is_negated);
        Ok(Some(ClassBytes::new(members.map(|byte| ClassBytesRange::new(byte, byte)))))
    }
}

pub(super) fn range(first: u8, last: u8) -> ClassBytes {
    ClassBytes::new([ClassBytesRange::new(first, last)])
}

pub(super) fn class(mut set: ClassBytes, ignores_case: bool) -> Hir {
    if ignores_case {
        set.case_fold_simple();
    }
    Hir::class(Class::Bytes(set))
}
