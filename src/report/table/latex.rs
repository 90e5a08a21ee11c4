//! A table as tabular environments, each of which fits a page of the standard classes. They need no package.

use super::{Table, tex};

/// Widths are in points. The text of `article` is 345 wide.
const TEXT_WIDTH: usize = 340;
const COLUMN_SEPARATION: usize = 4;
/// A longer name goes on in further lines.
const WIDEST_KEYS: usize = 130;
const WIDEST_CELL: usize = 90;
const LINES_ON_A_PAGE: usize = 40;

/// The lines of one cell, as they were before escaping.
type Cell = Vec<String>;

impl Table {
    pub fn latex(&self) -> String {
        let heading = self.wrapped(&self.heading);
        let rows: Vec<Vec<Cell>> = self.rows.iter().map(|row| self.wrapped(row)).collect();
        let width = |column: usize| {
            let lines = rows.iter().chain([&heading]).flat_map(|row| &row[column]);
            2 * COLUMN_SEPARATION + lines.map(|line| tex::width(line)).max().unwrap_or(0)
        };
        let widths: Vec<usize> = self.columns().into_iter().map(width).collect();
        let mut text = String::new();
        for block in self.blocks(&widths, TEXT_WIDTH) {
            let alignment = |&column: &usize| if self.has_words(column) { 'l' } else { 'r' };
            let alignments: String = block.iter().map(alignment).collect();
            let banners = self.banners_row(&block, &widths);
            let titles = latex_row(&heading, &block);
            let room = LINES_ON_A_PAGE.saturating_sub(banners.matches("\\\\").count() + height(&heading, &block));
            for body in pages(&rows, &block, room) {
                text += &format!(
                    "\\begin{{center}}\\small\\setlength{{\\tabcolsep}}{{{COLUMN_SEPARATION}pt}}\n\
                     \\begin{{tabular}}{{{alignments}}}\n\\hline\n{banners}{titles}\\hline\n{body}\\hline\n\
                     \\end{{tabular}}\n\\end{{center}}\n"
                );
            }
        }
        text
    }

    fn wrapped(&self, row: &[String]) -> Vec<Cell> {
        let room = |column: usize| if column < self.keys { WIDEST_KEYS / self.keys } else { WIDEST_CELL };
        row.iter().enumerate().map(|(column, cell)| tex::wrapped(cell, room(column))).collect()
    }

    fn banners_row(&self, block: &[usize], widths: &[usize]) -> String {
        if self.banners.is_empty() {
            return String::new();
        }
        let mut cells = Vec::new();
        let mut rules = String::new();
        let mut before = 0;
        for span in block.chunk_by(|&left, &right| self.group_of(left) == self.group_of(right)) {
            let room = span.iter().map(|&column| widths[column]).sum::<usize>() - 2 * COLUMN_SEPARATION;
            let banner = self.banner_of(span[0]);
            let title = stacked(&tex::wrapped(banner.unwrap_or_default(), room));
            cells.push(format!("\\multicolumn{{{}}}{{c}}{{{title}}}", span.len()));
            if banner.is_some() {
                rules += &format!("\\cline{{{}-{}}}", before + 1, before + span.len());
            }
            before += span.len();
        }
        format!("{} \\\\\n{rules}\n", cells.join(" & "))
    }
}

/// The rows of a block, in pieces of at most this many lines.
fn pages(rows: &[Vec<Cell>], block: &[usize], room: usize) -> Vec<String> {
    let mut pages = Vec::new();
    let mut page = String::new();
    let mut lines = 0;
    for row in rows {
        if lines > 0 && lines + height(row, block) > room {
            pages.push(std::mem::take(&mut page));
            lines = 0;
        }
        page += &latex_row(row, block);
        lines += height(row, block);
    }
    pages.push(page);
    pages
}

fn height(row: &[Cell], block: &[usize]) -> usize {
    block.iter().map(|&column| row[column].len()).max().unwrap_or(1)
}

fn latex_row(row: &[Cell], block: &[usize]) -> String {
    format!("{} \\\\\n", block.iter().map(|&column| stacked(&row[column])).collect::<Vec<_>>().join(" & "))
}

fn stacked(cell: &Cell) -> String {
    let lines = cell.iter().map(|line| tex::escaped(line)).collect::<Vec<_>>().join("\\\\");
    if cell.len() > 1 { format!("\\begin{{tabular}}[t]{{@{{}}l@{{}}}}{lines}\\end{{tabular}}") } else { lines }
}
