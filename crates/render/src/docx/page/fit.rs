//! The size at which italic text fits a cell. A row of exact height hides what doesn't.

use std::sync::Arc;

use fontdb::{Database, Family, Query, Style};

use crate::fonts::Font;

const MM_PER_POINT: f64 = 25.4 / 72.0;
/// A line's height, in ems.
const LINE: f64 = 1.17;
/// In pt.
const SMALLEST: f64 = 3.0;

pub struct Ruler {
    faces: Arc<Database>,
    /// How much wider the reader's font may be. Few have our embedded ones.
    slack: f64,
}

impl Ruler {
    pub fn new(family: &str) -> Self {
        let font = Font::find(family);
        Self { faces: font.typeface().faces.clone(), slack: if font.files.is_empty() { 1.12 } else { 1.02 } }
    }

    /// The largest size in pt, up to `size`, at which `text` fits a room of this width and height in mm.
    pub fn fit(&self, text: &str, size: f64, [width, height]: [f64; 2]) -> f64 {
        let words = |line: &str| line.split(' ').map(|word| self.ems(word)).collect();
        let (lines, space): (Vec<Vec<f64>>, f64) = (text.lines().map(words).collect(), self.ems(" "));
        let fits = |size: &f64| {
            let em = size * MM_PER_POINT;
            let count: Option<usize> = lines.iter().map(|words| lines_taken(words, space, width / em)).sum();
            count.is_some_and(|count| count <= 1 || count as f64 * LINE * em <= height - 1.0)
        };
        let sizes = std::iter::successors(Some(size), |size| Some(size - 0.5));
        sizes.take_while(|size| *size > SMALLEST).find(fits).unwrap_or(SMALLEST)
    }

    fn ems(&self, text: &str) -> f64 {
        let measure = |bytes: &[u8], index| {
            let face = ttf_parser::Face::parse(bytes, index).ok()?;
            let advance = |letter| face.glyph_hor_advance(face.glyph_index(letter)?);
            let em = face.units_per_em();
            Some(text.chars().map(|letter| f64::from(advance(letter).unwrap_or(em))).sum::<f64>() / f64::from(em))
        };
        let italic = self.faces.query(&Query { families: &[Family::Serif], style: Style::Italic, ..Query::default() });
        let measured = italic.and_then(|id| self.faces.with_face_data(id, measure)?);
        self.slack * measured.unwrap_or(0.6 * text.chars().count() as f64)
    }
}

/// None if a word is wider than the room.
fn lines_taken(words: &[f64], space: f64, room: f64) -> Option<usize> {
    let (mut count, mut left) = (1, room);
    for &word in words {
        if word > room {
            return None;
        }
        if word > left {
            (count, left) = (count + 1, room);
        }
        left -= word + space;
    }
    Some(count)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_wraps_and_then_shrinks() {
        // Each letter of this font is 0.602 em wide, so with the slack ten take 2.38 mm for each point of size.
        let ruler = Ruler::new("DejaVu Sans Mono");
        assert_eq!(ruler.fit("abcdefghij", 9.0, [22.0, 5.0]), 9.0);
        assert_eq!(ruler.fit("abcdefghij", 9.0, [15.0, 25.0]), 6.0);
        assert_eq!(ruler.fit("abcde fghi", 9.0, [15.0, 25.0]), 9.0);
        assert_eq!(ruler.fit("abcde fghi", 9.0, [15.0, 5.0]), 6.0);
    }
}
