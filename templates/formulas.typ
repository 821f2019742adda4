// Sets formulas within a width. Typst doesn't wrap block equations, so they arrive as pieces:
// pairs of an operator (none for the first) and the math that follows it.

#let display(body) = math.equation(block: true, body)
#let wide(body) = measure(display(body)).width

#let joined(pieces) = pieces.map(((sign, body)) => if sign != none { sign.body } + body.body).join()

// A stage of a chain such as `symbol = formula = numbers = result`: its pieces, led by `sign`.
#let stage(sign, pieces) = ((sign, pieces.first().last()),) + pieces.slice(1)

// Breaks stages into lines. A stage moves to the next line whole if it can, and else breaks at its operators.
// With `repeat`, the operator stands on both sides of a break, and a product's is a cross. Needs context.
#let break-lines(stages, width, indent: 0pt, repeat: false) = {
  if wide(joined(stages.sum())) <= width { return (joined(stages.sum()),) }
  let reserve = if repeat { 1.4em.to-absolute() } else { 0pt }
  let (lines, line) = ((), ())
  for pieces in stages {
    let runs = if wide(joined(pieces)) + reserve <= width - indent { (pieces,) } else { pieces.map(piece => (piece,)) }
    for run in runs {
      let room = width - reserve - if lines.len() > 0 { indent } else { 0pt }
      if line.len() <= 1 and lines.len() == 0 and runs.len() == 1 and wide(joined(line)) < indent or line.len() == 0 or wide(joined(line + run)) <= room {
        line += run
        continue
      }
      let (sign, body) = run.first()
      let separates = sign in ($\,$, $\;$, $:$, $quad$)
      if repeat and sign == $dot$ { sign = $times$ }
      lines.push(joined(line) + if repeat or separates { sign.body })
      // The empty string keeps a leading minus a binary one.
      line = (if separates { (none, body) } else { ($""#sign.body$, body) },) + run.slice(1)
    }
  }
  lines + (joined(line),)
}

// One line of math, made smaller only if it has no operator to break at. Needs context.
#let fitted(body, width) = {
  let own = wide(body)
  if own <= width { display(body) } else { text(size: 1em * (width / own) * 0.97, display(body)) }
}

// The stages of a step's chain.
#let chain(step, formula: true, numbers: true) = {
  let stages = (((none, step.symbol),),)
  if formula and step.formula != none { stages.push(stage($=$, step.formula)) }
  if numbers and step.numbers != none { stages.push(stage($=$, step.numbers)) }
  if numbers { stages.push((($=$, step.result),)) }
  stages
}

// The stages of a condition: in symbols, then with its numbers, then worked out.
#let argument(stages) = stages.enumerate().map(((index, pieces)) => {
  if index == 0 { pieces } else { stage(if index == 1 { $:$ } else { $thick arrow.r.double thick$ }, ((none, if index == 1 { $quad #pieces.first().last().body$ } else { pieces.first().last() }),) + pieces.slice(1)) }
})

// A condition as running text.
#let inline(stages) = math.equation(joined(argument(stages).sum()))
