// The answer key of a table of variants.

#import "blocks.typ": data-table, rich

#let report(doc) = {
  set document(title: doc.title, date: none)
  set page(paper: "a4", flipped: true, margin: 12mm, numbering: "1")
  set text(font: "Libertinus Serif", size: 9pt, lang: doc.lang, hyphenate: true)
  show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif"))
  heading(rich(doc.title))
  // Long labels wrap, so that the numbers can stay large.
  let head = doc.table.head.map(cell => if type(cell) == str { cell.replace(" ", "\n") } else { cell })
  let stripe = (x, y) => if calc.odd(y) { luma(243) }
  context data-table(doc.table + (head: head), 273mm, bold-head: false, stroke: 0.3pt + luma(140), fill: stripe, inset: (x: 0.3em, y: 0.45em))
}
