//! Prints a file's outline: `cargo run -p handwritten-parser --example outline FILE`

use std::error::Error;
use std::io::{self, Write};

use handwritten_parser::syntax::view::{Declaration, DeclarationKind, NodeRef};
use handwritten_parser::syntax::{Renderer, printable, read_source};

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("usage: outline FILE")?;
    let file = handwritten_parser::parse(read_source(&path)?);
    eprint!(
        "{}",
        Renderer::default().render(&path.to_string_lossy(), file.tokens(), file.diagnostics())
    );

    let mut pending: Vec<_> =
        file.declarations().rev().map(|declaration| (declaration, 0)).collect();
    while let Some((declaration, depth)) = pending.pop() {
        let line = file.tokens().position(declaration.introducer().span().start()).line;
        match writeln!(io::stdout(), "{line:>4}  {}{}", "  ".repeat(depth), summary(declaration)) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => break,
            result => result?,
        }
        let members: Vec<_> = declaration.members().collect();
        pending.extend(members.into_iter().rev().map(|member| (member, depth + 1)));
    }
    Ok(())
}

fn summary(declaration: Declaration) -> String {
    let join = |nodes: Vec<NodeRef>, separator| {
        nodes.into_iter().map(text).collect::<Vec<_>>().join(separator)
    };
    let name = join(declaration.qualifiers().chain(declaration.name()).collect(), ".");
    let rest = match declaration.kind() {
        DeclarationKind::Function(function) => {
            let parameters =
                join(declaration.parameters().map(|parameter| parameter.node()).collect(), ", ");
            let returns = function.return_type().map(|ty| format!(" -> {}", text(ty.node())));
            format!("{name}({parameters}){}", returns.unwrap_or_default())
        }
        DeclarationKind::Let { pattern, .. } | DeclarationKind::Var { pattern, .. } => {
            join(pattern.names(), ", ")
        }
        DeclarationKind::Impl { interface, .. } => format!("as {}", text(interface.node())),
        _ => name,
    };
    format!("{} {rest}", text(declaration.introducer()))
}

fn text(node: NodeRef) -> String {
    printable(node.source()).split_whitespace().collect::<Vec<_>>().join(" ")
}
