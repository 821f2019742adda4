// A defect card as a form of one page.

#import "blocks.typ": rich

#let report(doc) = {
  set document(title: doc.title, date: none)
  set page(paper: "a4", margin: 16mm)
  set text(font: "Libertinus Serif", size: 10pt, lang: doc.lang)
  let form(scale) = {
    set text(size: 10pt * scale)
    text(size: 1.6em, weight: "bold", fill: rgb("#17365d"), rich(doc.title))
    table(columns: (52mm, 1fr), stroke: 0.4pt + luma(120), inset: 0.55em, ..doc.parts.map(part => (
      table.cell(colspan: 2, fill: luma(232), strong(part.title)),
      part.fields.map(((name, value)) => (name, if value == "" { v(1.9em) } else { rich(value) })),
    )).flatten())
  }
  // Long entries make the type smaller, not the form longer.
  context form((1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3).find(scale => scale == 0.3 or measure(form(scale), width: 178mm).height <= 262mm))
}
