//! Compares the Rust example with `syn`, on random expressions.
//!
//! They come from the forms below, not from the syntax file, and ignore precedence. Half are then
//! damaged. Verdicts and trees must agree, except where the example says that it cannot.

use std::collections::BTreeMap;

use mixfix_syntax::{Parser, Strategy, Syntax};
use seeded_dice::Dice;
use syn::{BinOp, Expr, Lit, Member, Pat, PathSegment, PointerMutability, RangeLimits, Type, UnOp};

const EXAMPLE: &str = include_str!("../examples/rust.syntax");
const COMPARED: usize = 10_000;

const ATOMS: [&str; 9] = ["a", "b", "c", "m :: n", "7", "1_000", "2.5e-3", "0xFF", "\"s\""];
const INFIX: &str = "* / % + - << >> & ^ | == != < <= > >= && || .. ..= \
                     = += -= *= /= %= &= ^= |= <<= >>=";
const OTHER_FORMS: &str = "- E, ! E, * E, & E, & mut E, && E, && mut E, & raw const E, \
    & raw mut E, && raw const E, && raw mut E, \
    E as T, E as m :: T, E ?, E . x, E . await, E . x ( E ), E ( E ), E ( ), E [ E ], \
    ( E ), ( ), [ E ], [ ], [ E ; E ], E .., .. E, ..= E, return E, break E, | x | E, || E, \
    move | x | E, move || E, | | E, move | | E";
const LISTS: [&str; 4] = ["( E , E )", "( E , )", "E ( E , E , E )", "[ E , E , ]"];

fn derive<'a>(dice: &mut Dice, forms: &'a [String], depth: usize) -> Vec<&'a str> {
    if depth == 0 || dice.one_in(5) {
        return dice.pick(&ATOMS).split(' ').collect();
    }
    let parts = forms[dice.below(forms.len())].split(' ');
    parts.flat_map(|p| if p == "E" { derive(dice, forms, depth - 1) } else { vec![p] }).collect()
}

fn expression(case: u64, forms: &[String]) -> String {
    let dice = &mut Dice::new(0, case);
    let depth = 1 + dice.below(4);
    let mut tokens = derive(dice, forms, depth);
    if case % 2 == 1 {
        let others = derive(dice, forms, 1);
        let (at, other) = (dice.below(tokens.len()), dice.pick(&others));
        let removed = at..at + dice.below(2);
        tokens.splice(removed, dice.one_in(2).then_some(other));
    }
    tokens.join(" ")
}

#[derive(Clone, Debug, PartialEq)]
struct Tree(String, Vec<Tree>);

/// One of the things that the example lists as left out.
type LeftOut = &'static str;
const NO_EXPRESSION: LeftOut = "a value that is no expression";
const NO_VALUE: LeftOut = "a keyword with no value";
const CARRIES_ON: LeftOut = "an outer expression that carries on after a range";
const TWO_TOKENS: LeftOut = "one token that counts as two";
const BARE_COMMA: LeftOut = "a comma without brackets";

impl Tree {
    fn leaf(text: impl ToString) -> Self {
        Self(text.to_string(), Vec::new())
    }

    fn read(text: &str) -> Self {
        let mut stack = vec![Self::leaf("")];
        for word in text.replace(')', " )").split(' ') {
            let finished = match word.strip_prefix('(') {
                Some(name) => {
                    stack.push(Self::leaf(name));
                    continue;
                }
                None if word == ")" => stack.pop().unwrap(),
                None => Self::leaf(word),
            };
            stack.last_mut().unwrap().1.push(finished);
        }
        stack.remove(0).1.remove(0)
    }

    fn chain(name: &str, items: Vec<Self>) -> Option<Self> {
        items.into_iter().reduce(|left, right| Self(name.into(), vec![left, right]))
    }

    /// Without the differences that `syn` does not keep.
    fn plain(self) -> Self {
        let mut values: Vec<Self> = self.1.into_iter().map(Self::plain).collect();
        match self.0.as_str() {
            "group" | "last-comma" => values.remove(0),
            "ref-ref" | "ref-ref-mut" | "ref-raw-const" | "ref-raw-mut" => {
                Self("ref".into(), vec![Self(self.0[4..].into(), values)])
            }
            _ => Self(self.0.replace("-bars", "-empty"), values),
        }
    }

    fn is_path(&self) -> bool {
        match &self.1[..] {
            [] => self.0.starts_with(char::is_alphabetic) && self.0.len() == 1,
            values => self.0 == "path" && values.iter().all(Self::is_path),
        }
    }

    /// Fails if our tree has what Rust refuses and a syntax file cannot.
    fn excuse(&self) -> Result<(), LeftOut> {
        let must_be_path = match self.0.as_str() {
            "path" => Some(self),
            "field" | "cast" => self.1.last(),
            "closure" | "move" => self.1.first(),
            _ => None,
        };
        // After a type, `<` starts its arguments.
        let has_arguments =
            matches!(&*self.0, "lt" | "le" | "shl" | "shl-assign") && self.1[0].ends_in("cast");
        if has_arguments || must_be_path.is_some_and(|value| !value.is_path()) {
            return Err(NO_EXPRESSION);
        }
        self.1.iter().try_for_each(Self::excuse)
    }

    fn ends_in(&self, name: &str) -> bool {
        let is_closed = ["group", "array", "repeat", "call", "index"].contains(&&*self.0);
        self.0.starts_with(name) || !is_closed && self.1.last().is_some_and(|v| v.ends_in(name))
    }

    fn carries_on_after_a_range(&self) -> bool {
        let has_left_operand = match &*self.0 {
            "try" | "await" | "call-empty" | "range-from" => true,
            "comma" | "repeat" => false,
            _ => self.1.len() == 2,
        };
        has_left_operand && self.1[0].ends_in("range")
            || self.1.iter().any(Self::carries_on_after_a_range)
    }
}

fn path(path: &syn::Path) -> Result<Tree, LeftOut> {
    // `raw` is a keyword only after `&`.
    let is_name = |segment: &PathSegment| segment.arguments.is_none() && segment.ident != "raw";
    let is_plain = path.leading_colon.is_none() && path.segments.iter().all(is_name);
    let names = path.segments.iter().map(|segment| Tree::leaf(&segment.ident));
    Tree::chain("path", names.collect()).filter(|_| is_plain).ok_or(NO_EXPRESSION)
}

fn list<'a>(items: impl IntoIterator<Item = &'a Expr>) -> Result<Option<Tree>, LeftOut> {
    Ok(Tree::chain("comma", items.into_iter().map(tree).collect::<Result<_, _>>()?))
}

fn call<'a>(callee: Tree, arguments: impl IntoIterator<Item = &'a Expr>) -> Result<Tree, LeftOut> {
    Ok(match list(arguments)? {
        Some(arguments) => Tree("call".into(), vec![callee, arguments]),
        None => Tree("call-empty".into(), vec![callee]),
    })
}

/// The tree of `syn` in the example's terms.
fn tree(expression: &Expr) -> Result<Tree, LeftOut> {
    let node = |name: &str, values: &[&Expr]| {
        Ok(Tree(name.into(), values.iter().map(|value| tree(value)).collect::<Result<_, _>>()?))
    };
    let with = |name: &str, first: &Expr, second| Ok(Tree(name.into(), vec![tree(first)?, second]));
    let bracket = |name: &str, items, empty| {
        Ok(list(items)?.map_or(Tree::leaf(empty), |items| Tree(name.into(), vec![items])))
    };
    match expression {
        Expr::Path(e) if e.qself.is_none() => path(&e.path),
        Expr::Lit(e) => match &e.lit {
            Lit::Int(number) => Ok(Tree::leaf(number.token())),
            Lit::Float(number) => Ok(Tree::leaf(number.token())),
            Lit::Str(string) => Ok(Tree::leaf(string.token())),
            _ => unreachable!("no other literal is generated"),
        },
        Expr::Paren(e) => node("group", &[&e.expr]),
        Expr::Tuple(e) => bracket("group", &e.elems, "unit"),
        Expr::Array(e) => bracket("array", &e.elems, "empty-array"),
        Expr::Repeat(e) => node("repeat", &[&e.expr, &e.len]),
        Expr::Field(e) => match &e.member {
            Member::Named(name) if name != "raw" => with("field", &e.base, Tree::leaf(name)),
            _ => Err(NO_EXPRESSION),
        },
        Expr::Await(e) => node("await", &[&e.base]),
        Expr::Call(e) => call(tree(&e.func)?, &e.args),
        Expr::MethodCall(e) => call(with("field", &e.receiver, Tree::leaf(&e.method))?, &e.args),
        Expr::Index(e) => node("index", &[&e.expr, &e.index]),
        Expr::Try(e) => node("try", &[&e.expr]),
        Expr::Unary(e) => match e.op {
            UnOp::Neg(_) => node("neg", &[&e.expr]),
            UnOp::Not(_) => node("not", &[&e.expr]),
            _ => node("deref", &[&e.expr]),
        },
        Expr::Reference(e) => node(e.mutability.as_ref().map_or("ref", |_| "ref-mut"), &[&e.expr]),
        Expr::RawAddr(e) => match e.mutability {
            PointerMutability::Const(_) => node("raw-const", &[&e.expr]),
            PointerMutability::Mut(_) => node("raw-mut", &[&e.expr]),
        },
        Expr::Cast(e) => match &*e.ty {
            Type::Path(to) if to.qself.is_none() => with("cast", &e.expr, path(&to.path)?),
            _ => Err(NO_EXPRESSION),
        },
        Expr::Binary(e) => node(binary(&e.op), &[&e.left, &e.right]),
        Expr::Assign(e) => node("assign", &[&e.left, &e.right]),
        Expr::Range(e) => match (&e.start, &e.limits, &e.end) {
            (Some(a), RangeLimits::HalfOpen(_), Some(b)) => node("range", &[a, b]),
            (Some(a), RangeLimits::Closed(_), Some(b)) => node("range-through", &[a, b]),
            (None, RangeLimits::HalfOpen(_), Some(b)) => node("range-to", &[b]),
            (None, RangeLimits::Closed(_), Some(b)) => node("range-up-to", &[b]),
            (Some(a), _, None) => node("range-from", &[a]),
            (None, _, None) => Err(NO_VALUE),
        },
        Expr::Return(e) => node("return", &[e.expr.as_deref().ok_or(NO_VALUE)?]),
        Expr::Break(e) => node("break", &[e.expr.as_deref().ok_or(NO_VALUE)?]),
        Expr::Closure(e) if e.constness.is_none() => {
            let name = e.capture.as_ref().map_or("closure", |_| "move");
            match &Vec::from_iter(&e.inputs)[..] {
                [] => node(&format!("{name}-empty"), &[&e.body]),
                [Pat::Ident(p)] if p.mutability.is_none() && !e.inputs.trailing_punct() => {
                    Ok(Tree(name.into(), vec![Tree::leaf(&p.ident), tree(&e.body)?]))
                }
                _ => Err(NO_EXPRESSION),
            }
        }
        // A macro's arguments, or the type in `<T>::f`.
        _ => Err(NO_EXPRESSION),
    }
}

fn binary(operator: &BinOp) -> &'static str {
    macro_rules! names {
        ($($variant:ident $name:literal)*) => {
            match operator {
                $(BinOp::$variant(_) => $name,)*
                _ => "unknown",
            }
        };
    }
    names! {
        Mul "mul" Div "div" Rem "rem" Add "add" Sub "sub" Shl "shl" Shr "shr"
        BitAnd "bit-and" BitXor "bit-xor" BitOr "bit-or" And "and" Or "or"
        Eq "eq" Ne "ne" Lt "lt" Le "le" Gt "gt" Ge "ge"
        AddAssign "add-assign" SubAssign "sub-assign" MulAssign "mul-assign" DivAssign "div-assign"
        RemAssign "rem-assign" BitAndAssign "and-assign" BitXorAssign "xor-assign"
        BitOrAssign "or-assign" ShlAssign "shl-assign" ShrAssign "shr-assign"
    }
}

fn compare(text: &str, parser: &Parser<'_>) -> Result<&'static str, LeftOut> {
    let parse = |text: &str| parser.parse(text).ok().map(|tree| Tree::read(&tree.to_string()));
    let ours = parse(text);
    let theirs = syn::parse_str(text).ok().map(|expression| tree(&expression)).transpose()?;
    if let (Some(ours), None) = (&ours, &theirs) {
        ours.excuse()?;
        if ours.0.ends_with("comma") {
            return Err(BARE_COMMA);
        }
    }
    if let (None, Some(theirs)) = (&ours, &theirs) {
        if theirs.carries_on_after_a_range() {
            return Err(CARRIES_ON);
        }
        let split = |(at, _)| parse(&format!("{} {}", &text[..=at], &text[at + 1..]));
        if text.match_indices("||").filter_map(split).any(|t| t.plain() == theirs.clone().plain()) {
            return Err(TWO_TOKENS);
        }
    }
    let verdict = if theirs.is_some() { "valid" } else { "invalid" };
    let (ours, theirs) = (ours.map(Tree::plain), theirs.map(Tree::plain));
    if ours != theirs {
        println!("{text}\n  ours: {ours:?}\n  syn:  {theirs:?}");
        return Ok("different");
    }
    Ok(verdict)
}

#[test]
fn verdicts_and_trees_are_those_of_syn() {
    let infix = INFIX.split_whitespace().map(|operator| format!("E {operator} E"));
    let others = OTHER_FORMS.split(", ").chain(LISTS).map(String::from);
    let forms: Vec<String> = infix.chain(others).collect();
    let syntax = Syntax::read(EXAMPLE.as_bytes()).unwrap();
    let parsers: Vec<_> = Strategy::ALL.iter().map(|&s| syntax.parser(s).unwrap()).collect();
    let mut outcomes = BTreeMap::from([("valid", 0), ("invalid", 0)]);
    for case in 0..2 * COMPARED as u64 {
        let text = expression(case, &forms);
        let trees: Vec<_> = parsers.iter().map(|parser| parser.parse(&text).ok()).collect();
        assert!(trees.iter().all(|tree| *tree == trees[0]), "the strategies disagree on {text}");
        let (Ok(outcome) | Err(outcome)) = compare(&text, &parsers[0]);
        *outcomes.entry(outcome).or_default() += 1;
    }
    println!("{outcomes:?}");
    assert!(!outcomes.contains_key("different"), "{outcomes:?}");
    let (valid, invalid) = (outcomes["valid"], outcomes["invalid"]);
    assert!(valid + invalid >= COMPARED && valid.min(invalid) >= COMPARED / 4, "{outcomes:?}");
}
