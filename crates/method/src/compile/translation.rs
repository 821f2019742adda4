//! A method's translation, such as `beam.ru.yaml` beside `beam.yaml`.
//!
//! It is added to the texts and symbols of the method's tree, so the passes meet only text per language.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ops::Bound;
use std::path::{Path, PathBuf};

use loadcase_formula::diagnostic::{Diagnostic, Diagnostics, Source, Span, quoted, suggest};
use loadcase_formula::formula::is_name;
use loadcase_formula::lang::Lang;
use loadcase_input::input::schema::{described, document, map_of, object, requiring, scalar};
use loadcase_input::input::{Entry, Fields, Kind, Loader, Node};
use serde_json::json;

use crate::method::Prose;
use crate::syntax::{self, Part, Scalar, Site, Wording};

/// The key that marks a translation, and names its language.
const MARK: &str = "translation";
const TEXT: &str = "text";
const SYMBOLS: &str = "symbols";
const KEYS: &[&str] = &["format", MARK, TEXT, SYMBOLS];
/// The place that fits any text.
const ELSEWHERE: &str = "else";
/// Each hint searches the whole method, so a wrong file must not ask for thousands.
const MOST_FAULTS: usize = 100;

/// The JSON Schema of a translation.
pub fn schema() -> serde_json::Value {
    let by_place = described("A translation for each place, and `else` for the rest", map_of(scalar()));
    let root = json!({
        MARK: described("The language", json!({"enum": Lang::ALL.map(Lang::code)})),
        TEXT: described("From the method's words, or their start and `…`", map_of(json!({"anyOf": [scalar(), by_place]}))),
        SYMBOLS: described("From a name to its symbol", map_of(scalar())),
    });
    document("loadcase translation", requiring(&[MARK], object(KEYS, root)), json!({}))
}

/// Where the translation of a method file lies.
pub fn path_beside(method: &Path, lang: Lang) -> PathBuf {
    let extension = method.extension().map_or("yaml".into(), |extension| extension.to_string_lossy());
    method.with_extension(format!("{}.{extension}", lang.code()))
}

/// The method file that a translation at this path would belong to.
fn method_beside(translation: &Path) -> Option<PathBuf> {
    let stem = Path::new(translation.file_stem()?);
    Lang::from_code(stem.extension()?.to_str()?)?;
    let mut name = stem.file_stem()?.to_owned();
    name.push(".");
    name.push(translation.extension()?);
    Some(translation.with_file_name(name))
}

/// Why a run can't pass over this translation, which it was given or has found in a folder.
pub fn misplaced(root: &Node, path: &Path, named: bool, loader: &Loader) -> Option<Diagnostic> {
    let error = |message: String| root.get(MARK).unwrap_or(root).error(message);
    match method_beside(path) {
        _ if named => {
            Some(error("this is a translation, not a catalogue".into()).help("name a catalogue that uses its method"))
        }
        Some(method) if loader.has(&method) => None,
        Some(method) => Some(
            error(format!("there is no method `{}` for this translation", method.display()))
                .help("put it beside its method, under the method's name; or remove it"),
        ),
        None => Some(
            error("no method reads a translation of this name".into())
                .help("for `beam.yaml`, call it `beam.en.yaml`, `beam.ru.yaml` or `beam.uk.yaml`"),
        ),
    }
}

/// A file is a translation by what it says, never by its name alone.
pub fn is_translation(root: &Node) -> bool {
    let has = |key: &str| root.get(key).is_some();
    let names_language = |mark: &Node| mark.text().is_ok_and(|code| Lang::from_code(code).is_some());
    root.get(MARK).is_some_and(|mark| names_language(mark) || has(TEXT) || has(SYMBOLS))
        && !["steps", "cases", "card"].into_iter().any(has)
}

/// Whether a file that can't be parsed was meant for a translation.
pub fn has_mark(text: &str) -> bool {
    let starts_a_line = |key: &str| text.lines().any(|line| line.starts_with(&format!("{key}:")));
    starts_a_line(MARK) && !starts_a_line("steps") && !starts_a_line("cases")
}

pub struct Translation {
    lang: Lang,
    root: Node,
}

impl Translation {
    /// `None` for a file that is something else.
    pub fn read(source: &Source, parsed: Result<Node, Diagnostic>, lang: Lang) -> Result<Option<Self>, Diagnostic> {
        match parsed {
            Ok(root) if is_translation(&root) => Fields::check_format(&root).map(|()| Some(Self { lang, root })),
            Err(error) if has_mark(&source.text) => Err(error),
            _ => Ok(None),
        }
    }

    pub fn source(&self) -> &Source {
        &self.root.span.source
    }
}

/// Adds the translations to the tree of their method, and gives their faults.
pub fn apply(translations: &[Translation], method: &mut syntax::File) -> Diagnostics {
    let mut faults = Diagnostics::default();
    if translations.is_empty() {
        return faults;
    }
    let outline = Outline::of(method);
    let mut phrasebooks: Vec<Phrasebook> =
        translations.iter().map(|translation| Phrasebook::new(translation, &outline, &mut faults)).collect();
    method.visit(&mut |mut site| {
        for book in &mut phrasebooks {
            book.translate(&mut site, &mut faults);
        }
    });
    phrasebooks.iter().for_each(|book| book.report_unused(&outline, &mut faults));
    faults
}

/// Folding a line changes no text.
fn in_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The words by which a translation names this text.
fn original(wording: &Wording) -> Option<String> {
    Some(in_one_line(wording.written.get().ok()?.get(Lang::En))).filter(|text| !text.is_empty())
}

/// What a method has to translate.
#[derive(Default)]
struct Outline {
    /// Each text, with all the places that it stands in.
    texts: BTreeMap<String, BTreeSet<String>>,
    names: BTreeSet<String>,
}

impl Outline {
    fn of(method: &mut syntax::File) -> Self {
        let mut outline = Self::default();
        method.visit(&mut |site| match site {
            Site::Text { places, wording, .. } => {
                if let Some(text) = original(wording) {
                    outline.texts.entry(text).or_default().extend(places.iter().cloned());
                }
            }
            Site::Value { names, .. } => outline.names.extend(names.iter().cloned()),
            Site::Table { .. } => {}
        });
        outline
    }

    /// The text that a key spells out, or whose start it gives before `…`.
    fn text(&self, entry: &Entry) -> Result<&str, Diagnostic> {
        let key = in_one_line(&entry.key);
        if let Some((text, _)) = self.texts.get_key_value(&key) {
            return Ok(text);
        }
        let start = key.strip_suffix('…').or_else(|| key.strip_suffix("...")).map(str::trim_end);
        let starting = |start: &str| -> Vec<&str> {
            let later = self.texts.range::<str, _>((Bound::Included(start), Bound::Unbounded));
            later.map(|text| text.0.as_str()).take_while(|text| text.starts_with(start)).take(2).collect()
        };
        let error = |message: String| Diagnostic::error(message).at(&entry.key_span);
        match start.map(starting).unwrap_or_default()[..] {
            [only] => Ok(only),
            [first, second] => Err(error(format!("several texts of the method start like `{key}`"))
                .help(format!("give enough words to tell `{first}` from `{second}`"))),
            _ => Err(error(format!("the method has no text `{key}`")).help(self.hint(start.unwrap_or(&key)))),
        }
    }

    fn hint(&self, typed: &str) -> String {
        const COMPARED: usize = 100;
        let head = |text: &str, length: usize| text.chars().take(length).collect::<String>().to_lowercase();
        let (typed, length) = (head(typed, COMPARED), typed.chars().count().min(COMPARED));
        let likeness =
            |text: &str| [length, COMPARED].map(|length| strsim::normalized_levenshtein(&typed, &head(text, length)));
        let scored = self.texts.keys().map(|text| (likeness(text), text));
        let nearest = scored.max_by(|(a, _), (b, _)| (a[0] + a[1]).total_cmp(&(b[0] + b[1])));
        match nearest.filter(|(likeness, _)| likeness.iter().any(|share| *share >= 0.5)) {
            Some((_, text)) => format!("did you mean `{text}`? If that text is gone, remove this entry"),
            None => {
                "copy the method's own words, or their start and `…`; if the text is gone, remove this entry".into()
            }
        }
    }
}

/// One translation of a text, or one symbol.
struct Phrase<'a> {
    entry: &'a Entry,
    /// Where alone it applies.
    place: Option<&'a str>,
    is_used: bool,
    /// Where the method gives this language itself, in this phrase's stead.
    hidden_by: Option<Span>,
}

impl<'a> Phrase<'a> {
    fn new(entry: &'a Entry, place: Option<&'a str>, faults: &mut Diagnostics) -> Option<Self> {
        faults.take(entry.value.text())?;
        Some(Self { entry, place, is_used: false, hidden_by: None })
    }

    /// Its entry, unless `own` has the language already or the translator has left it blank.
    fn take(&mut self, own: Option<&Wording>, lang: Lang) -> Option<&'a Entry> {
        if let Some(own) = own.and_then(|own| own.written_in(lang)) {
            self.hidden_by = Some(own.clone());
            return None;
        }
        self.is_used = true;
        Some(self.entry).filter(|entry| !matches!(entry.value.kind, Kind::Empty))
    }
}

/// A translation's entries, under the texts and names that they belong to.
struct Phrasebook<'a> {
    lang: Lang,
    texts: HashMap<&'a str, (&'a Entry, Vec<Phrase<'a>>)>,
    symbols: BTreeMap<&'a str, Phrase<'a>>,
}

impl<'a> Phrasebook<'a> {
    fn new(Translation { lang, root }: &'a Translation, outline: &'a Outline, faults: &mut Diagnostics) -> Self {
        faults.0.extend(root.faults.iter().cloned());
        let file = Fields::new(root, KEYS, faults);
        if let Some(mark) = file.get(MARK).filter(|mark| mark.text().ok() != Some(lang.code())) {
            let error = mark.error(format!("this file's name says that its language is `{}`", lang.code()));
            faults.push(error.help(format!("write `{MARK}: {}`, or rename the file", lang.code())));
        }
        let mut book = Self { lang: *lang, texts: HashMap::new(), symbols: BTreeMap::new() };
        for entry in file.map(TEXT, faults) {
            if faults.0.len() >= MOST_FAULTS {
                break;
            }
            let Some(text) = faults.take(outline.text(entry)) else { continue };
            let phrases = match &entry.value.kind {
                Kind::Map(places) if entry.value.faults.is_empty() => (places.iter())
                    .filter_map(|own| Phrase::new(own, Some(own.key.as_str()).filter(|key| *key != ELSEWHERE), faults))
                    .collect(),
                _ => Vec::from_iter(Phrase::new(entry, None, faults)),
            };
            if let Some((first, _)) = book.texts.insert(text, (entry, phrases)) {
                let error = Diagnostic::error("this text is translated twice").at(&entry.key_span);
                faults.push(error.also(&first.key_span, "first here").help("remove one of the two"));
            }
        }
        for entry in file.map(SYMBOLS, faults) {
            book.symbols.extend(Phrase::new(entry, None, faults).map(|phrase| (entry.key.as_str(), phrase)));
        }
        book
    }

    /// Gives a site what this book says of it. `None` if it says nothing.
    fn translate(&mut self, site: &mut Site, faults: &mut Diagnostics) -> Option<()> {
        let lang = self.lang;
        match site {
            Site::Text { places, takes_values, wording } => {
                let text = original(wording)?;
                let phrases = &mut self.texts.get_mut(text.as_str())?.1;
                let is_here = |phrase: &Phrase| phrase.place.is_some_and(|own| places.iter().any(|place| place == own));
                let index = (phrases.iter().position(is_here))
                    .or_else(|| phrases.iter().position(|phrase| phrase.place.is_none()))?;
                let entry = phrases[index].take(Some(wording), lang)?;
                faults.0.extend(stray_placeholder(entry, &text).filter(|_| !*takes_values));
                wording.translate(lang, Scalar::read(&entry.value));
            }
            Site::Value { names, symbol } => {
                let name = names.iter().rev().find(|name| self.symbols.contains_key(name.as_str()))?;
                let entry = self.symbols.get_mut(name.as_str())?.take(symbol.get(), lang)?;
                symbol.or_add(&entry.key_span).translate(lang, Scalar::read(&entry.value));
            }
            Site::Table { name, symbols } => {
                for (key, phrase) in &mut self.symbols {
                    let Some(column) = key.strip_prefix(*name).and_then(|rest| rest.strip_prefix('.')) else {
                        continue;
                    };
                    if let Some(entry) = phrase.take(symbols.get().and_then(|own| own.get(column)), lang) {
                        symbols.or_add(column, &entry.key_span).translate(lang, Scalar::read(&entry.value));
                    }
                }
            }
        }
        Some(())
    }

    fn report_unused(&self, outline: &Outline, faults: &mut Diagnostics) {
        let texts = self.texts.iter().flat_map(|(text, own)| own.1.iter().map(|phrase| (Some(*text), phrase)));
        let mut unused: Vec<_> =
            texts.chain(self.symbols.values().map(|phrase| (None, phrase))).filter(|own| !own.1.is_used).collect();
        unused.sort_by_key(|own| own.1.entry.key_span.range.start);
        for (text, phrase) in unused.into_iter().take(MOST_FAULTS) {
            let key = &phrase.entry.key;
            let error = |message: String| Diagnostic::error(message).at(&phrase.entry.key_span);
            faults.push(match (&phrase.hidden_by, text.map(|text| &outline.texts[text])) {
                (Some(own), _) => error(format!("the method gives this in `{}` itself", self.lang.code()))
                    .also(own, "here")
                    .help("remove one of the two"),
                (_, Some(places)) if phrase.place.is_some() && !places.contains(key) => error(format!(
                    "this text doesn't stand in `{key}`"
                ))
                .help(format!(
                    "use one of {}, or `{ELSEWHERE}`; put a translation that holds `: ` or starts with `{{` in quotes",
                    quoted(places)
                )),
                (_, None) if !outline.names.contains(key) => {
                    error(format!("the method has no value `{key}`")).help(suggest(key, &outline.names))
                }
                _ => error("other entries leave nothing for this one".into()).help("remove it"),
            });
        }
    }
}

/// The fault of a name in braces where no value is put in. The compiler checks those of prose.
fn stray_placeholder(entry: &Entry, original: &str) -> Option<Diagnostic> {
    let is_new = |inside: &&str| !Prose::placeholders(original).any(|own| own == *inside);
    let inside =
        Prose::placeholders(entry.value.text().ok()?).filter(is_new).find(|inside| inside.split('.').all(is_name))?;
    let error = entry.value.error(format!("`{inside}` in braces would be printed as it is"));
    Some(error.help("remove it: only `text`, messages, captions and figures take symbols and values"))
}
