//! Looks through a method's chapters: what a value is called outside its own, and what `with` passed to it.

use std::collections::HashSet;

use loadcase_formula::formula::{Expr, Ref, Symbol};
use loadcase_formula::lang::Lang;

use super::var::with_chapters;
use super::{Action, Chapter, ChapterId, Method, Pass, VarId, own_name};

impl Method {
    /// A chapter, and then those around it.
    pub fn chapters_around(&self, chapter: Option<ChapterId>) -> impl Iterator<Item = &Chapter> {
        let first = chapter.map(|chapter| &self.chapters[chapter]);
        std::iter::successors(first, |chapter| chapter.parent.map(|parent| &self.chapters[parent]))
    }

    /// "Drive, Left bracket"; `None` outside every chapter.
    pub fn chapter_title(&self, chapter: Option<ChapterId>, lang: Lang) -> Option<String> {
        let titles = self.chapters_around(chapter).map(|own| own.label.or(lang, own_name(&own.name)).to_owned());
        titles.reduce(|inner, outer| format!("{outer}, {inner}"))
    }

    /// The label of the value, list or check of this name, with the title of its chapter.
    pub fn label_in_chapter(&self, name: &str, label: &str, lang: Lang) -> String {
        let holds = |own: &Chapter| name.strip_prefix(&own.name).is_some_and(|rest| rest.starts_with('.'));
        match self.chapter_title(self.chapters.rposition(holds), lang) {
            Some(title) if label.is_empty() => title,
            Some(title) if label != name => format!("{label} ({title})"),
            _ => label.into(),
        }
    }

    /// What a value means to a reader outside its chapter. A word has no symbol, so it has at least its name.
    pub fn meaning(&self, var: VarId, lang: Lang) -> String {
        let var = &self.vars[var];
        let label = if var.words().is_some() { var.label.or(lang, &var.name) } else { var.label(lang) };
        self.label_in_chapter(&var.name, label, lang)
    }

    /// A name's symbol as the steps of a chapter see it: without the subscript that all of them would have.
    pub fn symbol_in(&self, chapter: Option<ChapterId>, name: Ref, lang: Lang) -> Symbol {
        let full = &self.vars[name.var].name;
        let inside = chapter.and_then(|chapter| full.strip_prefix(&self.chapters[chapter].name)?.strip_prefix('.'));
        with_chapters(self.own_symbol(name, lang), &self.vars[name.var], inside.unwrap_or(full), lang)
    }

    /// A name's symbol with the chapters that this spelling of it has.
    pub fn symbol_spelled(&self, spelling: &str, name: Ref, lang: Lang) -> Symbol {
        let (spelling, mut seen) = (format!(".{spelling}."), self.vars[name.var].name.as_str());
        while let Some((_, rest)) = seen.split_once('.').filter(|_| !spelling.contains(&format!(".{seen}."))) {
            seen = rest;
        }
        with_chapters(self.own_symbol(name, lang), &self.vars[name.var], seen, lang)
    }

    /// All that `with` gives, outermost first.
    pub fn passes(&self) -> impl Iterator<Item = (&Chapter, &Pass)> {
        self.chapters.iter().flat_map(|chapter| {
            let steps = chapter.opening.iter();
            steps.filter_map(
                move |step| if let Action::Pass(pass) = &step.action { Some((chapter, pass)) } else { None },
            )
        })
    }

    /// The variable whose value `with` hands down to this one as it is, or else this one.
    pub fn passed_from(&self, var: VarId) -> VarId {
        match self.passes().find(|own| own.1.var == var).map(|own| &own.1.formula) {
            Some(Expr::Name(name)) => self.passed_from(name.var),
            _ => var,
        }
    }

    /// The variables that a formula reads, itself or through `with`.
    pub fn behind(&self, formula: &Expr) -> Vec<VarId> {
        let (mut found, mut seen, mut waiting) = (Vec::new(), HashSet::new(), vec![formula]);
        while let Some(formula) = waiting.pop() {
            for name in formula.names().filter(|name| seen.insert(name.var)) {
                found.push(name.var);
                waiting.extend(self.passes().filter(|own| own.1.var == name.var).map(|own| &own.1.formula));
            }
        }
        found
    }
}
