verdict.passed: "Every check is met: {0} of {0}."
verdict.failed: "Checks not met: {0} of {1}."
verdict.unfit: No standard part fits, so the design is not complete.
verdict.sweep: The nominal point passes, but a requirement beyond it is not met.
verdict.no-checks: "Nothing is checked here: the results are computed only."
verdict.governing: "Governing check: {0}, at a utilisation of {1}."
verdict.more-checks: "Checks with a lower utilisation, shown in the calculation only: {0}."
verdict.more-failed: "Further checks, shown in the calculation only: {0}, of which not met: {1}."
verdict.more-results: "Further results, shown in the calculation only: {0}."
verdict.tally: "Cases that pass: {0}. Cases that fail: {1}. Cases with errors: {2}."

passed.no-rows: "the list `{0}` gets no rows"
passed.outside: "`{0}` must be {1}, which {2} is not"
passed.min: "at least {0}"
passed.max: "at most {0}"
passed.above: "above {0}"
passed.below: "below {0}"
passed.whole: "a whole number"

warning.unusual: "{0} is outside the usual range of {1} to {2}."
warning.outside-table: "{0} is outside the table “{1}”, which runs from {2} to {3}."
warning.held: Its end value is used.

invalid.no-value: "`{0}` can't be computed"
invalid.no-part: no part fits for `{0}`
invalid.not-designed: "the design is frozen, and the nominal point has no `{0}`"
invalid.no-row: no row of the table matches for `{0}`
invalid.no-rows-kept: "No row of the table “{0}” meets the condition."
invalid.blank-node: "The table “{0}” has no value at {1}."
invalid.two-nodes: "The condition leaves several values of the table “{0}” at {1}."
invalid.refused: the method requires `{0}`
invalid.twice: two steps for `{0}` apply at once
invalid.outside: "`{0}` falls outside its allowed range"
invalid.too-long: "the calculation takes more steps than the limit of 1000000"
