//! A report as a piece of a LaTeX document. pdflatex sets it with the fonts and packages of the smallest TeX Live.

mod cyrillic;
mod letters;
mod words;

use super::{Block, Report, is_numeric};
use words::{with_numbers, without_numbers};

const OPENING: &str = r"% For \input into a UTF-8 document that has this in its preamble:
% \usepackage{array}
% \usepackage{graphicx}
\begin{flushleft}
\setlength{\parskip}{\medskipamount}
\setlength{\tabcolsep}{4pt}
";
const CLOSING: &str = "\\end{flushleft}\n";

/// A tabular cannot run over a page, so a longer one is set in parts.
const MOST_ROWS: usize = 25;
/// A column with a longer cell is set as paragraphs.
const LONGEST_CELL: usize = 40;

fn paragraph_column(width: &str) -> String {
    format!(r">{{\raggedright\arraybackslash}}p{{{width}}}")
}

fn line<'a>(cells: impl IntoIterator<Item = &'a String>) -> String {
    let cells: Vec<String> = cells.into_iter().map(|cell| with_numbers(cell)).collect();
    format!("{} \\\\\n", cells.join(" & "))
}

fn tabular(columns: &str, lines: &str) -> String {
    format!("\\begin{{tabular}}{{@{{}}{columns}@{{}}}}\n{lines}\\end{{tabular}}")
}

fn facts(facts: &[(String, String)]) -> String {
    let columns = [r"0.33\linewidth", r"0.62\linewidth"].map(paragraph_column);
    let part = |facts: &[(String, String)]| {
        let lines = facts.iter().map(|(name, value)| line([name, value]));
        tabular(&columns.concat(), &lines.collect::<String>())
    };
    let parts: Vec<String> = facts.chunks(MOST_ROWS).map(part).collect();
    parts.join("\n\n")
}

/// A table that is wider than the text is scaled down to it.
fn table(rows: &[Vec<String>]) -> String {
    const FIT: &str = r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}";
    let column = |index: usize| {
        let mut cells = rows.iter().filter_map(|row| row.get(index));
        if cells.any(|cell| cell.chars().count() > LONGEST_CELL) {
            paragraph_column("21em")
        } else if is_numeric(rows, index) {
            "r".to_owned()
        } else {
            "l".to_owned()
        }
    };
    let columns: String = (0..rows[0].len()).map(column).collect();
    let header = line(&rows[0]);
    let part = |rows: &[Vec<String>]| {
        let body: String = rows.iter().map(line).collect();
        let lines = format!("\\hline\n{header}\\hline\n{body}\\hline\n");
        let spread = r"\renewcommand{\arraystretch}{1.15}";
        format!("{FIT}{{{spread}%\n{}}}", tabular(&columns, &lines))
    };
    let parts: Vec<String> = rows[1..].chunks(MOST_ROWS).map(part).collect();
    parts.join("\n\n")
}

impl Report {
    /// Any text compiles: a character that the fonts lack is shown by its code, as \[U+4E2D\].
    pub fn to_latex(&self) -> String {
        let block = |block: &Block| match block {
            // A heading may be the mechanism's name, in which "1e5" is no number.
            Block::Heading(words) => {
                let words = without_numbers(words);
                format!("\\smallskip\\textbf{{\\boldmath {words}}}\\par\\nopagebreak")
            }
            Block::Words(words) => with_numbers(words),
            Block::Facts(list) => facts(list),
            Block::Table(rows) => table(rows),
        };
        let body: String = self
            .0
            .iter()
            .map(|one| format!("\n{}\n", block(one)))
            .collect();
        [OPENING, &cyrillic::definitions(&body), &body, CLOSING].concat()
    }
}
