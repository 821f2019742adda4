// A report to DSTU 3008:2015. Only the formulas that the text refers to are numbered.

#import "note.typ"

#let report(doc, title-page: note.title-page) = {
  let margin = (left: 25mm, right: 10mm, top: 20mm, bottom: 20mm)
  let numbered = (margin: margin, header: align(right, context counter(page).display()))
  note.note(doc, title-page: title-page, (
    width: 175mm,
    pages: (title: (margin: margin), contents: numbered, text: numbered),
    dash: "–",
    indent-legend: false,
    by-section: true,
    refers: true,
    new-page: true,
    centred: true,
    source-mark: ".",
  ))
}
