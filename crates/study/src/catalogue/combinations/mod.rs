//! A case's `combinations`: a table of loads, all of whose rows one design must carry.

mod cells;
mod reading;
mod rows;
mod survey;

use cells::Column;
use loadcase_formula::diagnostic::{Diagnostic, Diagnostics, Span};
use loadcase_input::input::{
    Detail, Export, Know, Listing, Meaning, Node, ParquetTable, Sheet, Size, Workbook, folded, is_unit,
};
use loadcase_method::method::Inputs;
use reading::Reading;
pub use rows::Batch;

use super::inputs::Reader;
use super::variants::{Bound, Columns, KEYS, Source};
use rows::Rows;

/// Headers of the rows' names, unless the method has an input that is called so.
const NAMES: &str = "name|combination|load combination|combo|load case|case|lc|id|имя|название|наименование|сочетание|\
    комбинация|рсн|рсу|назва|найменування|сполучення|комбінація|рсз";

pub struct Combinations {
    /// As the case names it.
    pub file: String,
    pub span: Span,
    pub columns: Vec<Column>,
    pub count: usize,
    /// Of the rows, and of how they are read.
    pub fingerprint: String,
    head: Listing,
    naming: Option<usize>,
    rows: Rows,
}

/// A table whose head is known, and whose rows are not read yet.
enum Opened {
    Export(Export),
    /// With the hash of its bytes.
    Parquet(Box<ParquetTable>, String),
}

/// Its place among `NAMES`.
fn name_rank(header: &str) -> Option<usize> {
    let header = folded(header);
    NAMES.split('|').position(|name| folded(name) == header)
}

fn no_inputs(source: &Source) -> Diagnostic {
    Diagnostic::error(format!("`{}` has no header that names an input", source.path.display()))
        .help("head the columns like `F [kN]`, and give each combination a row")
}

impl Reader<'_> {
    /// Its first row stands in the inputs, until a run has found the one that governs.
    pub fn combinations(&mut self, node: &Node) -> Option<Combinations> {
        let source = Source::new(node, KEYS, self.folder, self.diagnostics)?;
        let headers = Columns::new(self.method, source.columns, self.diagnostics);
        let know = |name: &str, unit: &str| match headers.meaning(name, unit) {
            // `LC [kN]` holds no names, and `Load case (ULS)` does.
            Meaning::Unknown if name_rank(name).is_some() && !is_unit(unit) => Meaning::Detail(Detail::Variant),
            Meaning::Detail(detail) if !detail.names_variant() => Meaning::Unknown,
            meaning => meaning,
        };
        let opened = self.open(&source, &know).map_err(|error| source.place(error));
        let (opened, mut head) = self.diagnostics.take(opened)?;
        let (bound, unread) = headers.bind(&mut head, self.written_in, self.diagnostics)?;
        headers.finish(&Vec::from_iter(head.head.iter().map(|own| own.title())), self.diagnostics);
        let table = self.read_rows_of(&source, opened, &mut head, &bound);
        // Only all the rows show which of the other columns hold numbers.
        self.diagnostics.0.extend(unread.iter().filter_map(|own| headers.tell(own, &head, &bound, self.written_in)));
        let table = table?;
        let first = table.first_row().map_err(|faults| self.diagnostics.0.extend(faults.0)).ok()?;
        table.give(&first, &mut self.inputs);
        self.mentioned.extend(table.columns.iter().map(|column| column.slot));
        Some(table)
    }

    /// `head` has the first rows, and learns what its columns hold in all the others.
    fn read_rows_of(
        &mut self,
        source: &Source,
        opened: Opened,
        head: &mut Listing,
        bound: &[Bound],
    ) -> Option<Combinations> {
        let columns: Vec<Option<Column>> = bound.iter().map(|own| self.column(own, head)).collect();
        let columns: Vec<Column> = columns.into_iter().collect::<Option<_>>()?;
        if columns.is_empty() {
            return self.diagnostics.take(Err(source.place(no_inputs(source))));
        }
        // Names say more than a column that counts the rows.
        let naming = head.naming().into_iter().min_by_key(|&at| name_rank(&head.head[at].name).unwrap_or(usize::MAX));

        let mut reading = Reading::new(head, &columns, naming);
        let read = match opened {
            Opened::Export(export) => reading.hold(&export),
            Opened::Parquet(table, hash) => reading.look_through(table, &hash),
        };
        let (span, faults) = (source.file.span.clone(), reading.finish(self.written_in));
        let is_sound = !faults.any();
        self.diagnostics.0.extend(faults.finish(&span).0);
        let (rows, count, digest) =
            self.diagnostics.take(read.map_err(|error| source.place(error))).filter(|_| is_sound)?;
        if count == 0 {
            let error = source.file.error("this table has no combinations").help("give each a row under the header");
            return self.diagnostics.take(Err(error));
        }
        let names = columns.iter().map(|column| Inputs::input_name(self.method, column.slot));
        let fingerprint = digest.with_all("inputs", names).hash();
        let file = source.file.text().unwrap_or_default().trim().into();
        let head = Listing { head: head.head.clone(), rows: Vec::new(), ..*head };
        Some(Combinations { file, span, columns, count, fingerprint, head, naming, rows })
    }

    /// The table, and its head with its first rows.
    fn open(&mut self, source: &Source, know: Know) -> Result<(Opened, Listing), Diagnostic> {
        let (path, loader) = (&source.path, source.folder.loader);
        if let Some(table) = ParquetTable::open(loader, path)? {
            let hash = loader.hash(path, Size::Recorded)?;
            let mut head = Export::head_of(path, &table.titles(), know);
            head.rows = reading::first_rows(&table, &head)?;
            return Ok((Opened::Parquet(Box::new(table), hash.to_hex().to_string()), head));
        }
        let bytes = loader.bytes(path, Size::Recorded)?;
        let export = if Workbook::is_one(&bytes) {
            let mut book = Workbook::open(path, &bytes)?;
            let titles = book.titles(source.sheet)?;
            let has_rows = |sheet: &Sheet| {
                let export = Export::of_sheet(sheet, know, &mut Diagnostics::default());
                export.is_some_and(|own| own.listing.head.iter().any(|own| own.meaning.is_value() && own.seen.numbers))
            };
            let hidden = source.sheet.is_none().then(|| book.hidden_tables(has_rows)).flatten();
            let left_out = book.left_out(&titles, &[&titles[0]]).into_iter().chain(hidden);
            self.diagnostics.0.extend(left_out.map(|message| source.place(message)));
            Export::of_sheet(&book.sheet(&titles[0])?, know, self.diagnostics)
        } else {
            Export::of_text(path, bytes, know, self.diagnostics)?
        };
        let export = export.ok_or_else(|| no_inputs(source))?;
        let head = export.listing.clone();
        Ok((Opened::Export(export), head))
    }

    fn column(&mut self, bound: &Bound, head: &Listing) -> Option<Column> {
        let span = &head.head[bound.column].cell.span;
        let slot = self.varied(&bound.input, span)?;
        let var = &self.method.vars[slot.var];
        if var.is_designed
            || var.for_all_rows && self.method.vars.iter().any(|own| own.is_designed && own.name == var.name)
        {
            let error =
                Diagnostic::error(format!("`{}` is part of the design, which is the same in every row", var.name));
            let help = "remove the column; give the value under `inputs`, or leave it to be chosen";
            return self.diagnostics.take(Err(error.at(span).help(help)));
        }
        let words = bound.words.iter().map(|word| Ok((folded(&word.key), word.value.text()?.to_owned())));
        let words = self.diagnostics.take(words.collect())?;
        let mut column = Column { slot, at: bound.column, var: var.clone(), unit: None, words, lang: self.written_in };
        let found = column.find_unit(head, self.diagnostics);
        self.diagnostics.take(found).map(|()| column)
    }
}

impl Combinations {
    /// Puts a row's values in place of any that the case has.
    pub fn give(&self, values: &[f64], inputs: &mut Inputs) {
        for (column, value) in self.columns.iter().zip(values) {
            inputs.given.insert(column.slot, column.given(*value, &self.span));
        }
    }
}
