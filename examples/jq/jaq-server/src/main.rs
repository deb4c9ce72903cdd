//! jaq's parser as a server for difftest. It runs no program and reads no module.

use std::{fs, io};

use jaq_core::load::{self, Arena, Error, File, Import, Loader};
use serde_json::{Value, json};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for line in io::stdin().lines() {
        let request: Value = serde_json::from_str(&line?)?;
        let path = request["path"].as_str().ok_or("the request has no `path`")?;
        let answer = match String::from_utf8(fs::read(path)?) {
            Ok(source) => answer(&source),
            Err(_) => unsure("jaq takes only UTF-8"),
        };
        println!("{answer}");
    }
    Ok(())
}

fn answer(source: &str) -> Value {
    match syntax_error(source, None) {
        // A term has no positions and no brackets. A program with imports is no term, and has no output.
        None => match load::parse(source, |parser| parser.term()) {
            Some(term) => json!({ "valid": true, "output": format!("{term:?}") }),
            None => json!({ "valid": true }),
        },
        // jq has one grammar for programs and modules, and jaq has two.
        Some(_) if syntax_error(r#"include "module"; ."#, Some(source)).is_none() => {
            unsure("a module, and not a program")
        }
        Some(message) => json!({ "valid": false, "diagnostics": [{ "message": message }] }),
    }
}

fn unsure(reason: &str) -> Value {
    json!({ "valid": null, "diagnostics": [{ "message": reason }] })
}

/// The first syntax error in `program`, or in `module`, which stands for its first import.
fn syntax_error(program: &str, mut module: Option<&str>) -> Option<String> {
    let arena = Arena::default();
    let loader = Loader::new([]).with_read(|_: Import<&str, &str>| {
        let code = module.take().ok_or("not read")?.to_owned();
        Ok(File { code, path: "module" })
    });
    let errors = loader.load(&arena, File { code: program, path: "program" }).err()?;
    errors.into_iter().find_map(|(_, error)| match error {
        Error::Io(_) => None,
        Error::Lex(errors) => Some(format!("expected {}", errors[0].0.as_str())),
        Error::Parse(errors) => Some(format!("expected {}", errors[0].0.as_str())),
    })
}
