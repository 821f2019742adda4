// A report to GOST 7.32-2017.

#import "note.typ"

#let report(doc, title-page: note.title-page) = {
  let margin = (left: 30mm, right: 15mm, top: 20mm, bottom: 20mm)
  let numbered = (margin: margin, footer: align(center, context counter(page).display()))
  note.note(doc, title-page: title-page, (
    width: 165mm,
    pages: (title: (margin: margin), contents: numbered, text: numbered),
    dash: "—",
    indent-legend: true,
    by-section: false,
    refers: false,
    new-page: true,
    centred: false,
    source-mark: ".",
  ))
}
