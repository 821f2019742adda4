//! A class's marks, as their template receives them.

use loadcase_report::document::{Mark, MarkGrid, MarkRemark, MarkRow, MarkedPaper, Marks};

use super::templates::{File, labels, main_file, template_files};
use super::value::{Value, array, dictionary};

const TEMPLATE: &str = "marks.typ";

pub fn marks_files(marks: &Marks) -> Vec<File> {
    let words = marks.lang.section("marks.").into_iter().map(|(key, phrase)| (key, phrase.into()));
    let data = dictionary([
        ("title", (&marks.title).into()),
        ("lang", marks.lang.code().into()),
        ("about", (&marks.about).into()),
        ("grids", array(marks.grids.iter().map(grid))),
        ("unmarked", array(&marks.unmarked)),
        ("papers", array(marks.papers.iter().map(paper))),
        ("labels", labels(marks.lang)),
        ("words", dictionary(words)),
    ]);
    [main_file(TEMPLATE, &data)].into_iter().chain(template_files(TEMPLATE, &[])).collect()
}

fn grid(grid: &MarkGrid) -> Value {
    let row = |row: &MarkRow| {
        dictionary([
            ("variant", (&row.variant).into()),
            ("student", (&row.student).into()),
            ("marks", array(row.marks.iter().map(|mark| mark.map_or("", Mark::name)))),
            ("first", row.first.into()),
        ])
    };
    dictionary([
        ("title", (&grid.title).into()),
        ("head", array(&grid.head)),
        ("rows", array(grid.rows.iter().map(row))),
    ])
}

fn paper(paper: &MarkedPaper) -> Value {
    let remark = |remark: &MarkRemark| {
        dictionary([
            ("name", (&remark.name).into()),
            ("answer", (&remark.answer).into()),
            ("expected", (&remark.expected).into()),
            ("mark", remark.mark.name().into()),
            ("note", (&remark.note).into()),
        ])
    };
    dictionary([
        ("title", (&paper.title).into()),
        ("tally", (&paper.tally).into()),
        ("remarks", array(paper.remarks.iter().map(remark))),
        ("slip", paper.slip.as_ref().into()),
        ("working", array(&paper.working)),
    ])
}
