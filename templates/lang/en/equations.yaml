find.singular: "the equations for `{0}` are singular, and have no single solution"
find.no-convergence: "the search for `{0}` doesn't converge"
find.too-long: "the search for `{0}` takes more work than the limit"
find.no-value: "the equations for `{0}` can't be computed at the start"

warning.several-roots: "The equation for {0} has more than one root in its range. The first, {1}, is taken; the next is {2}."
doubt.equation.other-root: "An equation has another root in its range."
