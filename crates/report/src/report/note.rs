//! An explanatory note as a whole: its title page, its sections and its conclusion.

use loadcase_formula::typeset::Math;
use loadcase_study::study::Findings;

use super::composer::Composer;
use super::grammar::surname;
use super::sentences::sequence;
use crate::document::{
    Block, Inline, Line, Note, Overview, Paragraph, Passage, Reference, Report, ResultLine, TitleBlock, TitlePage,
};

/// About as many as fill what a figure leaves of a page.
const PAGE_OF_PASSAGES: usize = 8;

impl Composer<'_> {
    /// `report` is the same case, as it is told to a reviewer.
    pub(super) fn note(&mut self, report: &Report, findings: &Findings) -> Note {
        let lang = self.lang;
        self.push(Block::heading(1, lang.get("page.inputs")));
        let numbers: Vec<String> = (1..=report.sources.len()).map(|number| number.to_string()).collect();
        let cited = (!numbers.is_empty()).then(|| lang.fill("page.follows", &[&numbers.join(", ")]));
        let about = present([&report.about, &cited.unwrap_or_default()]).join(" ");
        self.blocks.extend(present([&about, &report.notes]).into_iter().map(Block::text));
        let mut blocks = self.part(Self::inputs);
        blocks.extend(self.part(Self::scheme));
        let calculation = self.part(Self::calculation);
        blocks.extend((!calculation.is_empty()).then(|| Block::heading(1, lang.get("page.calculation"))));
        blocks.extend(calculation);
        blocks.extend(self.part(|own| own.studies(findings)));
        // The assumptions and the tables used make one section.
        let basis = self.part(Self::basis).into_iter().enumerate();
        blocks.extend(basis.filter(|(at, own)| *at == 0 || !matches!(own, Block::Heading { .. })).map(|own| own.1));

        let mut body: Vec<Passage> = blocks.into_iter().flat_map(passages).collect();
        let mut after = 0;
        for passage in body.iter_mut().rev() {
            match passage {
                Passage::Heading { level: 1, .. } => after = 0,
                Passage::Figure { is_followed, .. } => *is_followed = after >= PAGE_OF_PASSAGES,
                _ => after += 1,
            }
        }
        Note {
            title_page: title_page(report),
            title_block: title_block(report),
            body,
            findings: self.findings(report),
            verdict: self.verdict(&report.overview),
        }
    }

    fn findings(&self, report: &Report) -> Vec<Paragraph> {
        let (lang, overview) = (self.lang, &report.overview);
        let mut paragraphs = vec![Paragraph::new(lang.fill("page.done", &[&report.method]))];
        let results = overview.results.iter().map(|result| self.result(result)).collect();
        paragraphs.extend(Paragraph::listing(lang.get("page.found"), results));
        paragraphs.extend(overview.more_results.as_deref().map(Paragraph::new));
        let reasons = [&overview.reason].into_iter().chain(&overview.governing).map(|text| text.as_str().into());
        let reasons = reasons.chain(overview.findings.iter().cloned()).flat_map(|text| [" ".into(), text]);
        paragraphs.push(Paragraph::new(Inline::Sequence(reasons.skip(1).collect())));
        let failed = overview.checks.iter().filter(|check| !check.passes);
        let failed: Vec<Inline> =
            failed.map(|check| lang.fill("prose.failed", &[&check.meaning, &check.utilisation]).into()).collect();
        let more = overview.more_checks.as_deref().filter(|_| failed.len() == overview.checks.len());
        paragraphs.extend(Paragraph::listing(lang.get("page.failed"), failed));
        paragraphs.extend(more.map(Paragraph::new));
        paragraphs
    }

    fn result(&self, ResultLine { label, meaning, symbol, value, .. }: &ResultLine) -> Inline {
        if symbol.as_text() != Some("") {
            return sequence([format!("{meaning} ").into(), symbol.clone(), format!("\u{a0}= {value}").into()]);
        }
        let mut namesakes = self.case.method.vars.iter().filter(|var| var.label(self.lang) == label);
        let part = namesakes.next().filter(|_| namesakes.next().is_none()).and_then(|var| var.table());
        match part.filter(|table| !table.standard.get(self.lang).is_empty()) {
            Some(table) => format!("{meaning} {value} {}", self.according_to(table)).into(),
            None => format!("{meaning}: {value}").into(),
        }
    }

    fn verdict(&self, overview: &Overview) -> Vec<Paragraph> {
        let is_judged = !overview.checks.is_empty() || !overview.passes;
        let key = match overview.passes {
            true => "page.fit",
            false if overview.is_unproven => "page.unproven",
            false => "page.unfit",
        };
        let verdict = is_judged.then(|| self.lang.get(key).into());
        let doubts = overview.doubts.iter().map(|own| &own.sentence);
        doubts.chain(&overview.warnings).cloned().chain(verdict).map(Paragraph::new).collect()
    }
}

fn passages(block: Block) -> Vec<Passage> {
    let paragraph = |text: Inline| Passage::Paragraph(Paragraph::new(text));
    let reference = |lead: Inline| Reference { before: sequence([lead, "\u{a0}".into()]), after: ".".into() };
    match block {
        Block::Passage(passage) => vec![passage],
        Block::Heading { level, text } => vec![Passage::Heading { level, text }],
        Block::Text(text) | Block::Note(text) => vec![paragraph(text)],
        Block::List(items) => items.into_iter().map(|item| paragraph(sequence(["–\u{a0}".into(), item]))).collect(),
        Block::Equation(own) => {
            let lead = Some(own.lead).filter(|lead| lead.as_text() != Some(""));
            lead.map(|lead| Passage::Paragraph(Paragraph::leading(lead))).into_iter().chain(lines(own.stages)).collect()
        }
        Block::Table { table, lead } => vec![Passage::Table { lead: reference(lead), table }],
        Block::Figure(figure) => {
            vec![Passage::Figure { lead: reference(figure.lead.clone()), figure, is_followed: false }]
        }
        Block::Formula(_) | Block::Check(_) | Block::Since(_) => unreachable!("a note tells these as passages"),
    }
}

/// Lines of math that make one sentence.
fn lines(stages: Vec<Math>) -> impl Iterator<Item = Passage> {
    let count = stages.len();
    let line = move |(index, math)| Passage::Line(Line::new(math, if index + 1 == count { "." } else { ";" }));
    stages.into_iter().enumerate().map(line)
}

fn present<const N: usize>(lines: [&str; N]) -> Vec<String> {
    lines.into_iter().filter(|line| !line.is_empty()).map(String::from).collect()
}

fn detail<'a>(report: &'a Report, key: &str) -> &'a str {
    report.details.get(key).map_or("", String::as_str)
}

fn author(report: &Report) -> &str {
    Some(detail(report, "student")).filter(|name| !name.is_empty()).unwrap_or(detail(report, "author"))
}

fn title_page(report: &Report) -> TitlePage {
    let (lang, detail) = (report.lang, |key: &str| detail(report, key));
    let given = |key: &str| Some(detail(key)).filter(|text| !text.is_empty());
    let discipline = given("discipline").map(|name| lang.fill("page.discipline", &[name]));
    let variant = given("variant").map(|name| format!("{} {name}", lang.get("page.variant")));
    let group = given("group").map(|name| format!("\n{} {name}", lang.get("page.of-group")));
    let mut people = vec![
        [format!("{}{}", lang.get("page.prepared"), group.unwrap_or_default()), author(report).into()],
        [lang.get("page.checked").into(), detail("checker").into()],
    ];
    people.extend(given("approver").map(|name| [lang.get("page.approved").into(), name.into()]));
    let kind = given("kind").unwrap_or(lang.get("page.note"));
    let open = report.overview.doubts.iter().filter(|own| own.reason.is_none());
    let open = Vec::from_iter(open.map(|own| own.id.as_str())).join(", ");
    let unproven = report.overview.is_unproven.then(|| lang.fill("verdict.title-page", &[&open]));
    TitlePage {
        institution: present(["ministry", "organisation", "department"].map(detail)),
        title: report.title.clone(),
        kind: present([kind, &discipline.unwrap_or_default(), detail("project"), &unproven.unwrap_or_default()]),
        code: present([detail("code"), &variant.unwrap_or_default()]),
        people,
        place: present(["city", "year"].map(detail)).join(" "),
    }
}

fn title_block(report: &Report) -> TitleBlock {
    let detail = |key: &str| detail(report, key);
    TitleBlock {
        author: surname(author(report)),
        checker: surname(detail("checker")),
        inspector: surname(detail("inspector")),
        approver: surname(detail("approver")),
        name: format!("{}\n{}", report.title, report.lang.get("page.note")),
        organisation: present(["organisation", "group"].map(detail)).join("\n"),
    }
}
