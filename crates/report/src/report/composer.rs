//! Puts a report's parts together.

use std::collections::{HashMap, HashSet};

use loadcase_formula::formula::{Expr, Ref};
use loadcase_formula::lang::Lang;
use loadcase_formula::typeset::{Math, Typesetter, in_system};
use loadcase_input::picture::Placed;
use loadcase_method::method::{Figure, Run, Standing, Table, VarId};
use loadcase_method::walk::{View, Worksheet};
use loadcase_numerics::eval::Unary;
use loadcase_study::catalogue::{Case, Style};
use loadcase_study::study::Findings;

use super::calculation::Explained;
use super::sentences;
use crate::chart::{Picture, figure_svg};
use crate::document::Align::{Left, Wide};
use crate::document::{self, Artwork, Block, Inline, Layout, Report};
use crate::drawing::Drawing;

pub(super) struct Composer<'a> {
    pub case: &'a Case,
    pub sheet: &'a Worksheet<'a>,
    pub lang: Lang,
    pub font: &'a str,
    /// The names that figures have taken, in lower case.
    pub figures: HashSet<String>,
    /// Those of users' pictures, by the address of their bytes.
    pub images: HashMap<usize, String>,
    /// The blocks of the part in hand.
    pub blocks: Vec<Block>,
    pub explained: Explained,
    /// Whether it writes an explanatory note, and not for a reviewer.
    pub is_note: bool,
}

/// A case's report, as yet with no changes from a baseline. `font` is the family that it will be set in.
pub fn compose(case: &Case, sheet: &Worksheet, findings: &Findings, font: &str) -> Report {
    let (settings, method) = (&case.settings, &*case.method);
    let (lang, [size, spacing, indent]) = (settings.lang, settings.layout);
    let inputs = sheet.inputs.shown_in(settings.units);
    let sheet = &sheet.shown_as(&inputs);
    let new_composer = |is_note: bool| Composer {
        is_note,
        case,
        sheet,
        lang,
        font,
        figures: HashSet::new(),
        images: HashMap::new(),
        blocks: Vec::new(),
        explained: Explained::default(),
    };
    let mut composer = new_composer(false);
    let mut report = Report {
        title: case.title.clone(),
        case: case.id.clone(),
        method: method.title.or(lang, &case.method_name).into(),
        about: method.about.get(lang).into(),
        notes: case.notes.clone(),
        details: settings.details.iter().map(|(key, text)| ((*key).into(), text.clone())).collect(),
        lang,
        font: font.into(),
        style: settings.style,
        has_own_template: !settings.template.is_empty(),
        layout: Layout { size, spacing, indent },
        version: env!("CARGO_PKG_VERSION").into(),
        fingerprint: case.fingerprint()[..12].into(),
        overview: composer.overview(findings),
        inputs: composer.part(Composer::inputs),
        scheme: composer.part(Composer::scheme),
        calculation: composer.part(Composer::calculation),
        studies: composer.part(|own| own.studies(findings)),
        basis: composer.part(Composer::basis),
        sources: method.sources.iter().map(|source| source.1.get(lang).into()).collect(),
        changes: Vec::new(),
        note: None,
    };
    if report.style != Style::Review || report.has_own_template {
        report.note = Some(new_composer(true).note(&report, findings));
    }
    report
}

impl Composer<'_> {
    pub fn scheme(&mut self) {
        let (case, sheet) = (self.case, self.sheet);
        case.method.scheme.iter().chain(&*case.images).for_each(|figure| self.drawing(figure, &sheet.top()));
    }

    pub fn part(&mut self, write: impl FnOnce(&mut Self)) -> Vec<Block> {
        write(self);
        std::mem::take(&mut self.blocks)
    }

    pub fn push(&mut self, block: Block) {
        self.blocks.push(block);
    }

    pub fn table(&mut self, table: document::Table) {
        let lead = sentences::reference(&table.caption, "lead.table", self.lang);
        self.push(Block::Table { table, lead });
    }

    pub fn phrases(&self, keys: &[&str]) -> Vec<Inline> {
        keys.iter().map(|key| self.lang.get(key).into()).collect()
    }

    pub fn typeset(&self, expr: &Expr) -> Math {
        let expr = &in_system(expr, self.case.settings.units);
        let namesakes = self.namesakes(&[expr]);
        let symbol = |name: Ref| namesakes.symbol(name).unwrap_or_else(|| self.symbol(name));
        let math = Typesetter { lang: self.lang, symbol: &symbol }.math(expr);
        let rounds_up = |part: &&Expr| matches!(part, Expr::Multiple(Unary::Ceil, _) | Expr::Unary(Unary::Ceil, _));
        if self.is_note && expr.parts().iter().any(rounds_up) {
            math.with_ceilings_as(self.lang.get("math.ceil"))
        } else {
            math
        }
    }

    /// As the chapter and the formula in hand write it.
    pub fn symbol(&self, name: Ref) -> loadcase_formula::formula::Symbol {
        let own = || self.case.method.symbol_in(self.explained.outline.chapter, name, self.lang);
        self.explained.namesakes.symbol(name).unwrap_or_else(own)
    }

    /// A variable's symbol as a cell; a word has none.
    pub fn symbol_cell(&self, view: &View, var: VarId) -> Inline {
        let own = &self.case.method.vars[var];
        let around =
            view.method.axes(view.method.chapters_around(self.explained.outline.chapter).find_map(|own| own.rows));
        let rows = own.list.filter(|_| view.method.axes(own.list) != around);
        let row = rows.and_then(|list| view.inputs.lists[list].get(view.row(rows)));
        let symbol = row.into_iter().fold(self.symbol(Ref::to(var)), |symbol, row| symbol.with_subscript(&row.name));
        if !own.is_number() { "".into() } else { Math::Symbol(symbol).into() }
    }

    /// `wanted`, or that with a number if a figure has it already.
    fn figure_name(&mut self, wanted: &str) -> String {
        let (mut name, mut count) = (wanted.to_owned(), 1);
        while loadcase_formula::file_names::is_device(&name) || !self.figures.insert(name.to_ascii_lowercase()) {
            count += 1;
            name = format!("{wanted}-{count}");
        }
        name
    }

    fn figure(&mut self, name: String, artwork: Artwork, caption: &[Run], width: f64) {
        let caption = Inline::runs(caption);
        let lead = sentences::reference(&caption, "lead.figure", self.lang);
        self.push(Block::Figure(document::Figure { name, artwork, caption, width, lead }));
    }

    pub fn picture(&mut self, picture: Picture) {
        let name = self.figure_name(&picture.name);
        self.figure(name, Artwork::Drawn(picture.svg), &picture.caption, picture.width);
    }

    /// A user's picture is one file, however often it is shown.
    fn image(&mut self, figure: &Figure, Placed { image, width }: &Placed, view: &View) {
        let key = image.bytes.as_ptr().addr();
        let name = self.images.get(&key).cloned().unwrap_or_else(|| self.figure_name(&figure.name));
        self.images.insert(key, name.clone());
        let mut caption = view.fill(&figure.caption, self.lang);
        if caption.is_empty() {
            let key = if figure.name == "scheme" { "page.scheme" } else { "caption.image" };
            caption.push(Run::Text(self.lang.get(key).into()));
        }
        self.figure(name, Artwork::Image(image.clone()), &caption, *width);
    }

    pub fn drawing(&mut self, figure: &Figure, view: &View) {
        if let Some(placed) = &figure.image {
            return self.image(figure, placed, view);
        }
        let Some((svg, width)) = figure_svg(&Drawing::new(figure, view, self.lang), self.font, self.lang) else {
            return;
        };
        let caption = if figure.caption.is_empty() {
            vec![Run::Text(self.lang.get("page.scheme").into())]
        } else {
            view.fill(&figure.caption, self.lang)
        };
        self.picture(Picture { name: figure.name.clone(), caption, svg, width });
    }

    /// What a table is, and whether its rows must be confirmed.
    pub fn standing(&self, table: &Table) -> Option<String> {
        let key = match table.standing {
            Standing::Primary => return None,
            Standing::Secondary => "table.secondary",
            Standing::Weak => "table.weak",
            Standing::Unstated => "table.unstated",
        };
        Some(self.lang.fill(key, &[table.title.or(self.lang, &table.name)]))
    }

    /// The method's assumptions, and the tables that this case used.
    pub fn basis(&mut self) {
        let (lang, method) = (self.lang, &*self.case.method);
        if !method.assumptions.is_empty() {
            self.push(Block::heading(1, lang.get("heading.assumptions")));
            self.push(Block::List(method.assumptions.iter().map(|text| text.get(lang).into()).collect()));
        }
        let used = |var: &VarId| {
            self.sheet
                .inputs
                .slots(method, *var)
                .any(|slot| self.sheet.state.value(slot).is_some() || self.sheet.unfit == Some(slot))
        };
        let tables = method.vars.indices().filter(used).filter_map(|var| method.vars[var].table());
        // Two used methods may each have a table of one name.
        let key = |table: &Table| {
            (
                table.name.clone(),
                table.standing as usize,
                [&table.title, &table.standard, &table.origin].map(|text| text.0.clone()),
            )
        };
        let tables: indexmap::IndexMap<_, &Table> = tables.map(|table| (key(table), &**table)).collect();
        if tables.is_empty() {
            return;
        }
        let row = |table: &&Table| {
            let standing = lang.get(
                ["standing.primary", "standing.secondary", "standing.weak", "standing.unstated"]
                    [table.standing as usize],
            );
            [table.title.or(lang, &table.name), table.standard.or(lang, "—"), table.origin.or(lang, "—"), standing]
                .map(Inline::from)
                .to_vec()
        };
        self.push(Block::heading(1, lang.get("heading.tables")));
        let head = self.phrases(&["column.table", "column.standard", "column.origin", "column.standing"]);
        self.table(document::Table::new(
            lang.get("caption.tables").into(),
            &[Wide, Wide, Wide, Left],
            head,
            tables.values().map(row).collect(),
        ));
        if tables.values().any(|table| table.standing != Standing::Primary) {
            self.push(Block::note(lang.get("table.confirm")));
        }
    }

    pub fn prose(&mut self, runs: &[Run]) {
        self.push(Block::text(Inline::runs(runs)));
    }
}
