//! A few steps of a calculation, worked as its report works them.

use loadcase_formula::lang::Lang;
use loadcase_method::method::Action;
use loadcase_method::walk::Worksheet;
use loadcase_study::catalogue::Case;

use super::composer::Composer;
use crate::document::Block;

/// The blocks of these events of `sheet`.
pub fn worked_steps(case: &Case, sheet: &Worksheet, events: &[usize], lang: Lang) -> Vec<Block> {
    let inputs = sheet.inputs.shown_in(case.settings.units);
    let sheet = &sheet.shown_as(&inputs);
    let mut composer = Composer {
        is_note: false,
        case,
        sheet,
        lang,
        font: "",
        figures: Default::default(),
        images: Default::default(),
        blocks: Vec::new(),
        explained: Default::default(),
    };
    for event in events.iter().map(|index| &sheet.events[*index]) {
        let (view, step) = (sheet.view(event.at), event.step);
        match &step.action {
            Action::Let { var, formula, .. } => composer.formula(step, *var, formula, &view),
            Action::Pass(pass) if view.method.vars[pass.var].list.is_none() => {
                composer.formula(step, pass.var, &pass.formula, &view)
            }
            Action::Check { check, condition } => composer.check(step, *check, condition, &view),
            Action::Choose { var, steps, .. } => composer.choice(event, *var, steps),
            Action::Lookup { var, condition, .. } => composer.lookup(step, *var, condition, &view),
            Action::Find(find) => composer.system(step, find, &view),
            Action::Solve(solve) => composer.solved(step, solve, &view),
            _ => {}
        }
    }
    composer.blocks.retain(|block| !matches!(block, Block::Figure(_)));
    // No list of sources follows.
    for block in &mut composer.blocks {
        match block {
            Block::Formula(formula) => formula.cite = None,
            Block::Check(check) => check.cite = None,
            _ => {}
        }
    }
    composer.blocks
}
