//! A method's pictures: the `image` step, and a `scheme` that is one.

use loadcase_input::input::{Fields, Node};
use loadcase_input::picture::Placed;

use super::Compiler;
use crate::method::Figure;

impl Compiler<'_> {
    pub(super) fn image(&mut self, name: &str, main: &Node, fields: &Fields) -> Option<Figure> {
        let caption = self.prose(fields.get("caption"));
        let error = || main.error("a built-in method has no folder for pictures").help("draw it with `figure`");
        let folder = self.take(self.folder.ok_or_else(error))?;
        let placed = Placed::read(fields, folder, &mut self.diagnostics)?;
        self.fingerprint.update(placed.digest().hash().as_bytes());
        Some(Figure::of_image(name, caption, placed))
    }
}
