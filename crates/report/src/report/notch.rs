//! What finite elements found at a notch: how its factors converged, and its mesh and stress field.

use loadcase_formula::formula::{Expr, Ref};
use loadcase_formula::units::format_number;
use loadcase_method::bindings::NotchedShaft;
use loadcase_method::method::{Run, Solve, Step};
use loadcase_method::walk::View;
use loadcase_numerics::solvers::notch::{Factor, Load, Notch, Solution};

use super::composer::Composer;
use crate::chart::{FIELD_WIDTH, Picture, field_svg};
use crate::document::Align::{Centre, Right, Wide};
use crate::document::{Inline, Table};

impl Composer<'_> {
    pub(super) fn notch(&mut self, step: &Step, solve: &Solve, notch: Notch, solution: &Solution, view: &View) {
        let (lang, factors) = (self.lang, &solution.factors);
        let row = |factor: &Factor| {
            let is_its_result = |index: usize| solve.solver.scalars[index].name == NotchedShaft::result_of(factor.load);
            let var = solve.scalars.iter().find(|scalar| is_its_result(scalar.1)).map(|scalar| scalar.0);
            let load = lang.get(match factor.load {
                Load::Bending => "notch.bending",
                Load::Torsion => "notch.torsion",
                Load::Tension => "notch.tension",
            });
            let symbol = var.map_or("".into(), |var| self.typeset(&Expr::Name(Ref::to(var))).into());
            let change = (factor.change() * 1e4).round() / 100.0;
            let numbers = [factor.coarse, factor.fine, change].map(|number| format_number(number, 4, lang).into());
            [load.into(), symbol].into_iter().chain(numbers).collect()
        };
        let [coarse, fine] = factors.unknowns.map(|count| Inline::from(count.to_string()));
        let sizes = vec![lang.get("notch.unknowns").into(), "".into(), coarse, fine, "".into()];
        let rows = factors.loads.iter().map(row).chain([sizes]).collect();
        let head = self.phrases(&["notch.load", "column.symbol", "notch.coarse", "notch.fine", "notch.change"]);
        let caption = step.label.or(lang, lang.get("notch.factors"));
        self.table(Table::new(caption.into(), &[Wide, Centre, Right, Right, Right], head, rows));

        let caption = match notch {
            Notch::Plain => return,
            Notch::Keyway(_) => "notch.figure-keyway",
            Notch::Groove { .. } => "notch.figure-groove",
            Notch::Shoulder { .. } => "notch.figure-shoulder",
        };
        let place = view.row_names().map(|names| format!(" ({names})")).unwrap_or_default();
        self.picture(Picture {
            name: "notch".into(),
            caption: vec![Run::Text(lang.fill(caption, &[&place]))],
            svg: field_svg(&solution.model, notch, self.font, lang),
            width: FIELD_WIDTH,
        });
    }
}
