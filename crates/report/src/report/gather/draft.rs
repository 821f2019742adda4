//! The part of an account that is being gathered, and the names of all figures so far.

use std::collections::{HashMap, HashSet};

use loadcase_formula::file_names::is_device;
use loadcase_formula::lang::Lang;
use loadcase_input::picture::Placed;
use loadcase_method::method::{Figure, TextRun};
use loadcase_method::walk::View;

use crate::chart::{Picture, figure_svg};
use crate::document::{self, Artwork, Inline, Table};
use crate::drawing::Drawing;
use crate::fonts::Typeface;
use crate::report::account::Item;
use crate::report::sentences::reference;

pub struct Draft<'a> {
    pub items: Vec<Item>,
    pub font: &'a Typeface,
    lang: Lang,
    /// The names that figures have taken, in lower case.
    names: HashSet<String>,
    /// Those of users' pictures, by the address of their bytes.
    images: HashMap<usize, String>,
}

impl<'a> Draft<'a> {
    pub fn new(font: &'a Typeface, lang: Lang) -> Self {
        Self { items: Vec::new(), font, lang, names: HashSet::new(), images: HashMap::new() }
    }

    /// All that `gather` adds.
    pub fn part(&mut self, gather: impl FnOnce(&mut Self)) -> Vec<Item> {
        gather(self);
        std::mem::take(&mut self.items)
    }

    pub fn push(&mut self, item: Item) {
        self.items.push(item);
    }

    pub fn extend(&mut self, items: impl IntoIterator<Item = Item>) {
        self.items.extend(items);
    }

    pub fn prose(&mut self, runs: &[TextRun]) {
        self.push(Item::Text(Inline::runs(runs)));
    }

    pub fn table(&mut self, table: Table) {
        self.push(Item::Table(table));
    }

    /// Gives users' pictures new files from here on, even those that have been shown.
    pub fn forget_images(&mut self) {
        self.images.clear();
    }

    /// `wanted`, or that with a number if a figure has it already.
    fn figure_name(&mut self, wanted: &str) -> String {
        let (mut name, mut count) = (wanted.to_owned(), 1);
        while is_device(&name) || !self.names.insert(name.to_ascii_lowercase()) {
            count += 1;
            name = format!("{wanted}-{count}");
        }
        name
    }

    fn figure(&mut self, name: String, artwork: Artwork, caption: &[TextRun], width: f64) {
        let caption = Inline::runs(caption);
        let lead = reference(&caption, "lead.figure", self.lang);
        self.push(Item::Figure(document::Figure { name, artwork, caption, width, lead }));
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
            caption.push(TextRun::Text(self.lang.get(key).into()));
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
            vec![TextRun::Text(self.lang.get("page.scheme").into())]
        } else {
            view.fill(&figure.caption, self.lang)
        };
        self.picture(Picture { name: figure.name.clone(), caption, svg, width });
    }
}
