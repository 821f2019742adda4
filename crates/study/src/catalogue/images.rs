//! A case's own pictures.

use loadcase_formula::diagnostic::{Diagnostics, Problem, suggest};
use loadcase_formula::formula::is_name;
use loadcase_formula::lang::Lang;
use loadcase_input::input::{Fields, Folder, Node};
use loadcase_input::picture::{self, Placed};
use loadcase_method::method::{Figure, Method, Prose};

pub(super) fn read(items: &[Node], method: &Method, folder: Folder, diagnostics: &mut Diagnostics) -> Vec<Figure> {
    let image = |item: &Node| {
        if let Ok(path) = item.text() {
            diagnostics.push(item.error("a picture is a map of keys").help(format!("write `{{image: {path}}}`")));
            return None;
        }
        let fields = Fields::new(item, &[&["image"], picture::KEYS].concat(), diagnostics);
        let caption = fields.get("caption").map(|node| caption(node, method, diagnostics)).unwrap_or_default();
        Some(Figure::of_image("image", caption, Placed::read(&fields, folder, diagnostics)?))
    };
    items.iter().filter_map(image).collect()
}

/// It sees the method's values, as the scheme's caption does.
fn caption(node: &Node, method: &Method, diagnostics: &mut Diagnostics) -> Prose {
    let text = diagnostics.take(node.label()).unwrap_or_default();
    let (names, mut prose) = (method.names(), Prose { text: text.clone(), ..Prose::default() });
    let unknown =
        |name: &str| Problem::new(format!("the method has no single value `{name}`"), suggest(name, names.all()));
    for text in Lang::ALL.into_iter().filter_map(|lang| text.exact(lang)) {
        for inside in Prose::placeholders(text) {
            let (owner, name) = inside.rsplit_once('.').map_or((None, inside), |(owner, name)| (Some(owner), name));
            let wants_value = text.contains(&format!("{{={inside}}}")) || text.contains(&format!("{{{inside}=}}"));
            match names.find(owner, name, &unknown) {
                Ok(Some(binding)) if !wants_value || binding.rows.is_none() => {
                    prose.names.insert(inside.into(), binding.target);
                }
                found if wants_value && is_name(name) => {
                    diagnostics.push(found.err().unwrap_or_else(|| unknown(inside)).at(&node.span));
                }
                _ => {}
            }
        }
    }
    prose
}
