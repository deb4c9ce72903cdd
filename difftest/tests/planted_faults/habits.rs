//! Servers with one bug each, after bugs that real parsers have had. They know nothing of how the
//! tester sorts: each looks at tokens, gaps, sizes or earlier requests as such a parser would.

use std::io::BufRead;
use std::time::Duration;

use carbon_syntax::{NodeKind as N, Parse, TokenId, TokenKind as T, Tokens, dump, lex};
use serde_json::{Value, json};

use crate::faults::regroup_under;

/// Answers requests on standard input with this habit.
pub fn serve(habit: &str) {
    let mut is_in_string = false;
    for request in std::io::stdin().lock().lines() {
        let request: Value = serde_json::from_str(&request.unwrap()).unwrap();
        let tokens = lex(std::fs::read(request["path"].as_str().unwrap()).unwrap());
        let parse = handwritten_parser::parse_tokens(&tokens);
        let was_in_string = is_in_string;
        is_in_string = !parse.is_valid() && count(tokens.source(), b"'''") % 2 == 1;
        let answer = match habit {
            "precedence-in-arguments" if parse.is_valid() => with_nodes(&tokens, parse),
            "trailing-garbage" => {
                json!({"valid": parse.is_valid() || stops_after_a_declaration(&tokens, &parse)})
            }
            "leaked-state" => json!({"valid": parse.is_valid() && !was_in_string}),
            _ => json!({"valid": !refuses(habit, &tokens) && parse.is_valid()}),
        };
        println!("{answer}");
    }
}

fn count(text: &[u8], part: &[u8]) -> usize {
    text.windows(part.len()).filter(|window| *window == part).count()
}

fn refuses(habit: &str, tokens: &Tokens) -> bool {
    let gap_after =
        |it: TokenId| &tokens.source()[tokens.span(it).end()..tokens.span(it.next()).start()];
    let runs = |kinds: &'static [T]| {
        tokens.ids().filter(move |it| tokens.kinds()[it.index()..].starts_with(kinds))
    };
    match habit {
        "comment-after-comma" => {
            runs(&[T::Comma, T::CloseParen]).any(|it| count(gap_after(it), b"//") > 0)
        }
        "else-if-gap" => {
            runs(&[T::CloseBrace, T::Else, T::If]).any(|it| gap_after(it.next()) != b" ")
        }
        "keyword-prefix" => runs(&[T::Ident]).any(|it| {
            let name = &tokens.source()[tokens.span(it).range()];
            ["if", "in", "fn", "let", "for", "not", "or", "class"]
                .iter()
                .any(|word| name.starts_with(word.as_bytes()))
        }),
        "cr-in-block-string" => runs(&[T::String]).any(|it| {
            [b"\n\r\n", b"\t\r\n", b"\\\r\n"].iter().any(|part| count(tokens.text(it), *part) > 0)
        }),
        "buffer-boundary" => runs(&[T::String])
            .any(|it| tokens.span(it).start() / 4096 != (tokens.span(it).end() - 1) / 4096),
        "long-list" => {
            assert!(most_commas(tokens) < 255, "the count does not fit a byte");
            false
        }
        "deep-nesting" if depth(tokens, T::is_opener) >= 160 => std::process::abort(),
        "exponential" => {
            let nested = depth(tokens, |kind| kind == T::OpenParen).min(22);
            std::thread::sleep(Duration::from_micros(if nested >= 8 { 40 << nested } else { 0 }));
            false
        }
        "quadratic" => {
            let commas = most_commas(tokens) as u64;
            std::thread::sleep(Duration::from_nanos(if commas > 100 {
                500 * commas * commas
            } else {
                0
            }));
            false
        }
        _ => false,
    }
}

fn depth(tokens: &Tokens, opens: fn(T) -> bool) -> usize {
    let (mut open, mut most) = (Vec::new(), 0);
    for &kind in tokens.kinds() {
        if opens(kind) {
            open.push(kind.closer());
        } else if open.last() == Some(&Some(kind)) {
            open.pop();
        }
        most = most.max(open.len());
    }
    most
}

fn most_commas(tokens: &Tokens) -> usize {
    let (mut counts, mut most) = (vec![0], 0);
    for &kind in tokens.kinds() {
        match kind {
            T::Comma => *counts.last_mut().unwrap() += 1,
            _ if kind.is_opener() => counts.push(0),
            _ if kind.is_closer() => _ = counts.pop(),
            _ => {}
        }
        most = most.max(counts[counts.len() - 1]);
    }
    most
}

fn stops_after_a_declaration(tokens: &Tokens, parse: &Parse) -> bool {
    let at = parse.diagnostics[0].span.start();
    let before: Vec<T> = tokens
        .ids()
        .filter(|&it| tokens.span(it).start() < at && !tokens.is_made_up(it))
        .map(|it| tokens.kind(it))
        .collect();
    let open = before
        .iter()
        .map(|kind| i32::from(kind.is_opener()) - i32::from(kind.is_closer()))
        .sum::<i32>();
    open == 0 && before.last() == Some(&T::Semi)
}

fn with_nodes(tokens: &Tokens, parse: Parse) -> Value {
    let tree = regroup_under(parse, N::CallExpr, N::InfixOperatorPlus, N::InfixOperatorStar).tree;
    let node = |id| json!({"kind": tree.node(id).kind().name(), "text": String::from_utf8_lossy(dump::node_text(tokens, &tree, id))});
    json!({"valid": true, "nodes": tree.ids().map(node).collect::<Vec<_>>()})
}
