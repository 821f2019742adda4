//! A method file with its translations, as one tree.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use loadcase_formula::diagnostic::{Diagnostic, Source};
use loadcase_formula::lang::Lang;
use loadcase_input::input::{Fields, Loader, Node, Size, parse_own_yaml, parse_yaml};

use super::library::built_in_file;
use super::translation::{self, Translation, has_mark, is_translation, path_beside};

pub struct MethodFile {
    pub source: Arc<Source>,
    /// The same for every path to one file.
    pub identity: PathBuf,
    /// Its faults include those of the translations.
    pub root: Node,
    translations: Vec<Translation>,
}

impl MethodFile {
    /// `source` is the built-in method called `name`.
    pub fn built_in(name: &str, source: Arc<Source>) -> Result<Self, Diagnostic> {
        Self::new(source, name.into(), parse_own_yaml, |lang| {
            Ok(built_in_file(&format!("{name}.{}.yaml", lang.code())))
        })
    }

    pub fn read(path: &Path, loader: &Loader) -> Result<Self, Diagnostic> {
        let identity = loader.identity(path).unwrap_or_else(|_| path.into());
        Self::new(loader.text(path, Size::Written)?, identity, parse_yaml, |lang| {
            let path = path_beside(path, lang);
            let is_marked =
                || loader.bytes(&path, Size::Written).is_ok_and(|bytes| has_mark(&String::from_utf8_lossy(&bytes)));
            match loader.text(&path, Size::Written) {
                Err(error) if is_marked() => Err(error),
                read => Ok(read.ok()),
            }
        })
    }

    /// `beside` gives the file that has the name of a translation, if there is one.
    fn new(
        source: Arc<Source>,
        identity: PathBuf,
        parse: fn(&Arc<Source>) -> Result<Node, Diagnostic>,
        beside: impl Fn(Lang) -> Result<Option<Arc<Source>>, Diagnostic>,
    ) -> Result<Self, Diagnostic> {
        let mut root = parse(&source)?;
        if is_translation(&root) {
            return Err(root.error("this is a translation, not a method").help("name the method's own file"));
        }
        Fields::check_format(&root)?;
        let mut translations = Vec::new();
        for lang in Lang::ALL {
            match beside(lang)
                .and_then(|found| found.map_or(Ok(None), |source| Translation::read(&source, parse(&source), lang)))
            {
                Ok(found) => translations.extend(found),
                Err(error) => root.faults.push(error),
            }
        }
        translation::apply(&translations, &mut root);
        Ok(Self { source, identity, root, translations })
    }

    pub fn translations(&self) -> impl Iterator<Item = &Source> {
        self.translations.iter().map(Translation::source)
    }

    /// Adds all that the tree was made of to a fingerprint.
    pub fn hash(&self, fingerprint: &mut blake3::Hasher) {
        for source in std::iter::once(&*self.source).chain(self.translations()) {
            fingerprint.update(source.text.as_bytes());
        }
    }
}
