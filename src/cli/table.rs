//! Tables for the terminal.

use clap::builder::styling::{AnsiColor, Style};

use crate::review::Entry;

/// Rows in aligned columns. A column that is empty in every row after the first is left out.
pub fn aligned(rows: &[Vec<String>], style: impl Fn(usize, usize) -> Style) -> String {
    let columns =
        (0..rows.first().map_or(0, Vec::len)).filter(|&column| rows.iter().skip(1).any(|row| !row[column].is_empty()));
    let widths: Vec<(usize, usize)> = columns
        .map(|column| (column, rows.iter().map(|row| row[column].chars().count()).max().unwrap_or_default()))
        .collect();
    let line = |(index, row): (usize, &Vec<String>)| {
        let cell = |&(column, width): &(usize, usize)| {
            let style = if index == 0 { Style::new().bold() } else { style(index - 1, column) };
            let text = row[column].replace(char::is_control, " ");
            format!("{style}{text}{style:#}{}", " ".repeat(width + 2 - text.chars().count()))
        };
        format!("{}\n", widths.iter().map(cell).collect::<String>().trim_end())
    };
    rows.iter().enumerate().map(line).collect()
}

pub fn verdicts(entries: &[Entry]) -> String {
    let head = ["case", "verdict", "governing check", "utilisation", "sweep"].map(String::from).to_vec();
    let rows: Vec<Vec<String>> = [head].into_iter().chain(entries.iter().map(|entry| entry.cells().to_vec())).collect();
    let colours = [AnsiColor::Green, AnsiColor::Red, AnsiColor::Yellow];
    aligned(
        &rows,
        |row, column| {
            if column == 1 { colours[entries[row].status as usize].on_default().bold() } else { Style::new() }
        },
    )
}
