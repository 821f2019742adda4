page.summary: Summary
page.method: Method
page.case: Case
page.date: Date
page.pass: PASS
page.fail: FAIL
page.computed: "COMPUTED"
page.checks: Checks
page.bars: utilisation; the line marks 1
page.utilisation: Utilisation
page.met: met
page.not-met: NOT MET
page.results: Main results
page.given: given
page.warnings: Warnings
page.notes: Notes
page.name: Name
page.signature: Signature
page.prepared: Prepared
page.checked: Checked
page.approved: Approved
page.page: Page
page.of: of
page.fingerprint: inputs
page.inputs: Inputs
page.scheme: Calculation scheme
page.calculation: Calculation
page.sources: References
page.since: since
page.table: Table
page.figure: Figure
page.because: Since
page.fits: grey is a rule on sizes
page.note: Calculation report
page.discipline: in {0}
page.variant: Variant
page.student: Student
page.group: Group
page.of-group: student of group
page.contents: Contents
page.conclusion: Conclusion
page.source-list: References
page.follows: The calculation follows [{0}].
page.where: where
page.substituting: With the numbers,
page.holds: Here it holds that
page.is-met: The condition is met.
page.is-not-met: The condition is not met.
page.continued: Continuation of Table
page.done: The calculation “{0}” has been carried out.
page.found: "Its main results are:"
page.failed: "These conditions are not met:"
page.fit: The design meets the requirements.
page.unfit: The design doesn't meet the requirements, and must be changed.
page.change: Rev.
page.sheet: Sheet
page.sheets: Sheets
page.document: Doc. no.
page.signed: Sign.
page.drawn: Prep.
page.verified: Check.
page.standards: Std.
page.accepted: Appr.
page.letter: Lit.
page.review: Design review
page.verdict: Verdict
page.governing: Governing check
page.changes: Changes since the baseline
page.no-changes: There are none.
page.open-cards: Open defect cards
page.card: Card
page.check: Check
page.owner: Owner

heading.row: "{0} “{1}”"
heading.after-rows: "Further calculation"
heading.all-rows: "Summary of the rows"
heading.sweep: Parameter sweep
heading.assumptions: Assumptions and limits
heading.tables: Tables used
heading.answers: "Answer key: {0}"
heading.scatter: "Probability of failure"
heading.sensitivity: "Sensitivity"
heading.limit: "Passing range"
heading.optimum: "Optimum"
heading.reliable: "Reliable optimum"
heading.worked: "The optimum, worked through"
heading.worked-miss: "The nearest miss, worked through"
heading.resumed: "{0}, continued"
heading.combinations: "Load combinations"

rows.governing: "This row of the {0} governs, and is worked through. The others are computed in the same way, and tabled after it."
rows.first: "The first of the {0} rows is worked through. The others are computed in the same way, and tabled after it."
rows.other-formulas: "Other rows also use these formulas, each named by the first row that does:"
rows.remarks: "Remarks on the other rows:"
rows.failed: "The check “{0}” is not met:"

column.symbol: Symbol
column.meaning: Meaning
column.value: Value
column.argument: "Argument"
column.values: Values
column.unit: Unit
column.remark: Remark
column.row: Row
column.name: Designation
column.outcome: Outcome
column.points: Points
column.check: Check
column.failing: Points failing
column.worst: Worst utilisation
column.where: Where
column.least: Least
column.nominal: Nominal
column.greatest: Greatest
column.table: Table
column.standard: Standard
column.origin: Taken from
column.standing: Standing
column.verdict: Verdict
column.law: "Distribution"
column.mean: "Mean"
column.sd: "Deviation"
column.p05: "5 %"
column.p95: "95 %"
column.rho: "Pearson's ρ"
column.median: "Median"
column.at-failure: "At failure"
column.input-share: "Share, %"
column.of-failures: "Of all failures, %"
column.samples-failing: "Samples failing"
column.probability: "Probability"
column.interval: "95 % interval"
column.first-order: "First order"
column.total: "Total"
column.found: "Found"
column.plain: "Without scatter"
column.reliable: "Reliable"
column.safest: "Safest tried"
column.combination: "Combination"
column.rows-failing: "Rows failing"

caption.tables: Tables used, and their standing
caption.image: "Illustration"
caption.excerpt: "Excerpt from the table “{0}”"
caption.row-values: "Results by row: {0}"
caption.row-checks: "Utilisations by row: {0}"
caption.part: "{0} (part {1} of {2})"
caption.candidates: "The last candidates tried: {0}"
caption.axes: Swept inputs
caption.sweep-checks: Checks over the sweep
caption.sweep-results: Results over the sweep
caption.curves: "{0} against {1}"
caption.map: Where the design passes and fails, over {1} and {0}
caption.at: at
caption.solved: Results of the numerical solution
caption.laws: "Inputs that scatter"
caption.correlations: "Correlation of the inputs; other pairs have none"
caption.design-point: "The design point"
caption.failure-shares: "The inputs' shares in the likeliest failure"
caption.risks: "Probability of failure, check by check"
caption.scattered: "Scatter of the results"
caption.scatter: "Histograms of the utilisations that scatter; each has its own height"
caption.convergence: "The probability of failure and its 95 % interval, as samples are added"
caption.elasticity: "Elasticities: {0}"
caption.sobol: "Sobol indices: {0}"
caption.limit: "Utilisation against {0}, for the checks that matter most"
caption.optimum: "Change of {0} with {1}; the other inputs are as found"
caption.reliable: "The optimum without the scatter, and with it"
caption.reliability: "What reliability costs: the probability of failure against {0}, by the search's rough estimates"
caption.varied: "Inputs varied"
caption.worst-combinations: "The worst combination for each check"
caption.combinations: "Histograms of the utilisations over all combinations; each has its own height"
caption.ranked-combinations: "The greatest utilisation in each combination"

remark.default: default
remark.given: given, not designed
remark.combination: "governing combination"

note.given: "Given by the case: it is checked, not designed."
note.from-row: "Source: {0}, row {1}."
note.from-table: "Source: {0}."
note.passed: "Taken from above: it is checked, not designed."
note.common: "Chosen for all load combinations together, and checked here."

label.first-column: "Value interpolated in the first column"
label.second-column: "Value interpolated in the second column"
label.previous: "{0} in the row above"

chapter.method: "This part follows the method “{0}”{1}. Elsewhere its values have the subscript “{2}”."
chapter.data: "The data for this part: {0}."
chapter.assumptions: "Its assumptions and limits:"
chapter.as-above: "Its assumptions are those under “{0}”."

check.passes: "met"
check.fails: "not met"
check.utilisation: "Utilisation of the check “{0}”"

call.value: "The value of the function"
total.sum: "The sum over {0} rows"
total.product: "The product over {0} rows"
total.min: "The least value over {0} rows"
total.max: "The greatest value over {0} rows"

notation.round-up: The brackets ⌈ ⌉ round up to a multiple of their subscript.
notation.round-down: The brackets ⌊ ⌋ round down to a multiple of their subscript.
notation.ceil: The brackets ⌈ ⌉ round up to a whole number.
notation.floor: The brackets ⌊ ⌋ round down to a whole number.
notation.kelvins: The utilisation is a ratio of absolute temperatures.
notation.gravity: g is standard gravity.

math.and: and
math.or: or
math.not: not
math.if: if
math.else: else
math.root: "root"
math.given: given
math.not-given: not given
math.log10: log_10
math.tan: tan
math.cot: cot
math.atan: arctan
math.sinh: sinh
math.cosh: cosh
math.tanh: tanh
math.ceil: "ceil"

choice.chosen: "{0}: {1}. It is the first row of {2} that meets the conditions below."
choice.given: "{0}: {1} of {2} is given by the case. It is checked, not chosen."
choice.passed: "{0}: {1} of {2} is taken from above, and checked here."
choice.looked-up: "{0}: taken from {1}."
choice.none: "{0}: no row of {1} fits."
choice.nearest: "The nearest is {0}, which fails: {1}."
choice.fits: Meets every condition
choice.blank: The table has no value for it
choice.stopped: The calculation ends here. Later steps need this part, so their checks were not made.
choice.common: "{0}: {1} of {2} is chosen for all load combinations together, and checked here."

table.secondary: "This row comes from a secondary source: confirm it against the standard before a real design."
table.weak: "This row rests on one source only: confirm it against a handbook or the standard before a real design."
table.unstated: "The method doesn't state this table's standing: confirm the row before a real design."
table.confirm: A row of any table that is not primary must be confirmed against the standard before a real design.

standing.primary: primary
standing.secondary: secondary
standing.weak: weak
standing.unstated: not stated

prose.common: "is chosen for all load combinations:"
prose.common-plural: "are chosen for all load combinations:"
prose.part-common: "For all load combinations we choose the {0} {1}"
prose.find: "We find"
prose.by-formula: "by the formula"
prose.since: "Since {0}, "
prose.here: "Here {0}."
prose.symbol: "Here {0} is the {1}."
prose.adopt: "We take {0}."
prose.round-up: "We round {0} up to {1}."
prose.round-down: "We round {0} down to {1}."
prose.notation-round-up: "The function ceil rounds up to a multiple of its subscript."
prose.notation-ceil: "The function ceil rounds up to a whole number."
prose.given: "is given:"
prose.given-plural: "are given:"
prose.passed: "is taken from above:"
prose.passed-plural: "are taken from above:"
prose.met: "so the condition “{0}” is met"
prose.thereby: "This settles the condition “{0}”."
prose.not-met: "so the condition “{0}” is not met"
prose.failed: "{0} (utilisation {1})"
prose.by-standard: "according to {0}"
prose.by-table: "according to the table “{0}”"
prose.taken: "The data are taken {0}."
prose.part: "We choose the {0} {1}"
prose.part-subject: "We choose the {0} {1}"
prose.part-given: "The task gives the {0} {1}"
prose.part-passed: "We check the {0} {1}"
prose.candidates: "Comparison of candidates: {0}"
prose.assumed: "The values marked * are assumed; the others are given."

word.same: "“{0}”"
word.other: "“{0}”, not “{1}”"

lead.formula: is found from
lead.formula-plural: are found from
lead.computed: is computed as
lead.computed-plural: are computed as
lead.expression: follows from
lead.expression-plural: follow from
lead.value: is
lead.value-plural: are
lead.next: Likewise,
lead.function: "We define the function"
lead.system: "The unknowns follow from the equations"
lead.system-proof: "With these values, the two sides agree:"
lead.root-at: "At"
lead.root-proof: "the two sides agree:"
lead.check: We check the condition “{0}”
lead.table: ": see Table"
lead.table-plural: ": see Table"
lead.figure: ": see Figure"
lead.figure-plural: ": see Figure"
