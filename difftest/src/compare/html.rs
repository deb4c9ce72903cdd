//! One self-contained page. It has no script and loads nothing.

use std::fmt::Write;

use anyhow::Result;
use quick_xml::escape::escape;

use super::Comparison;
use super::tables::Table;

const HEAD: &str = include_str!("head.html");

impl Comparison {
    pub(crate) fn to_html(&self) -> Result<String> {
        let mut page = format!("{HEAD}<main>\n<h1>Carbon parser strategies, compared</h1>\n");
        for line in self.setup.lines() {
            writeln!(page, "<p class=\"setup\">{}</p>", escape(line))?;
        }
        for Table { name, title, explanation, rows } in self.tables() {
            let plot = match name {
                "kinds" => Some(self.speed_plot()?),
                "sizes" => Some(self.size_plot()?),
                "depths" => Some(self.depth_plot()?),
                _ => None,
            };
            writeln!(page, "<section>\n<h2>{title}</h2>\n<p>{}</p>", escape(explanation))?;
            if let Some(svg) = plot {
                writeln!(page, "<figure role=\"img\" aria-label=\"{title}\">{svg}</figure>")?;
            }
            page.push_str("<div class=\"scroll\"><table>\n");
            for (index, row) in rows.iter().enumerate() {
                let cells = row.iter().enumerate().map(|(column, text)| {
                    let tag = if index == 0 || column == 0 { "th" } else { "td" };
                    format!("<{tag}>{}</{tag}>", escape(text))
                });
                writeln!(page, "<tr>{}</tr>", cells.collect::<String>())?;
            }
            page.push_str("</table></div>\n</section>\n");
        }
        Ok(page + "</main>\n</html>\n")
    }
}
