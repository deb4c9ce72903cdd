//! Pictures of an order, in Mermaid and DOT.

use std::fmt::Write;

use crate::{Diamond, Level, Order, Productions};

/// An order's transitive reduction, ready to draw. Arrows run from tighter to looser. The top of a
/// diamond is highlighted, and a dashed arrow leads from it to the diamond's bottom.
#[derive(Clone, Debug)]
pub struct Graph<'order> {
    order: &'order Order,
    captions: Vec<String>,
    diamonds: Vec<Diamond>,
}

const HIGHLIGHT: &str = "#ffe9a8";

impl<'order> Graph<'order> {
    /// `caption` gives the text under a level's name, such as its operators. It may be empty.
    pub fn new(order: &'order Order, caption: impl FnMut(Level) -> String) -> Self {
        let captions = order.levels().map(caption).collect();
        Self { order, captions, diamonds: Productions::new(order).diamonds() }
    }

    /// The graph as a Mermaid flowchart.
    pub fn to_mermaid(&self) -> String {
        let mut out = String::from("flowchart TD\n");
        for level in self.order.levels() {
            let label = self.label(level, "<br>", |out, c| match c {
                ' ' | '_' => out.push(c),
                _ if c.is_alphanumeric() => out.push(c),
                _ => _ = write!(out, "#{};", u32::from(c)),
            });
            let class = if self.tops_diamond(level) { ":::diamondTop" } else { "" };
            _ = writeln!(out, "  n{}[\"{label}\"]{class}", level.index());
        }
        self.write_edges(&mut out, |from, to| format!("n{from} --> n{to}"));
        self.write_diamonds(&mut out, |from, to| format!("n{from} -. diamond .-> n{to}"));
        _ = writeln!(out, "  classDef diamondTop fill:{HIGHLIGHT},color:#000");
        out
    }

    /// The graph in Graphviz's DOT language.
    pub fn to_dot(&self) -> String {
        let mut out =
            String::from("digraph precedence {\n  node [shape=box, fontname=monospace];\n");
        for level in self.order.levels() {
            let label = self.label(level, "\\n", |out, c| match c {
                '"' | '\\' => out.extend(['\\', c]),
                '&' => out.push_str("&amp;"),
                _ if c.is_control() => out.push(char::REPLACEMENT_CHARACTER),
                _ => out.push(c),
            });
            _ = write!(out, "  n{} [label=\"{label}\"", level.index());
            if self.tops_diamond(level) {
                _ = write!(out, ", style=filled, fillcolor=\"{HIGHLIGHT}\"");
            }
            out.push_str("];\n");
        }
        self.write_edges(&mut out, |from, to| format!("n{from} -> n{to};"));
        self.write_diamonds(&mut out, |from, to| {
            format!("n{from} -> n{to} [style=dashed, label=diamond];")
        });
        out + "}\n"
    }

    fn tops_diamond(&self, level: Level) -> bool {
        self.diamonds.iter().any(|diamond| diamond.top == level)
    }

    fn label(&self, level: Level, line_break: &str, escape: impl Fn(&mut String, char)) -> String {
        let mut label = String::new();
        self.order.name(level).chars().for_each(|c| escape(&mut label, c));
        let caption = &self.captions[level.index()];
        if !caption.is_empty() {
            label.push_str(line_break);
            caption.chars().for_each(|c| escape(&mut label, c));
        }
        label
    }

    fn write_edges(&self, out: &mut String, arrow: impl Fn(usize, usize) -> String) {
        for level in self.order.levels() {
            for below in self.order.directly_below(level) {
                _ = writeln!(out, "  {}", arrow(level.index(), below.index()));
            }
        }
    }

    fn write_diamonds(&self, out: &mut String, arrow: impl Fn(usize, usize) -> String) {
        for diamond in &self.diamonds {
            if let Some(bottom) = diamond.bottom {
                _ = writeln!(out, "  {}", arrow(diamond.top.index(), bottom.index()));
            }
        }
    }
}
