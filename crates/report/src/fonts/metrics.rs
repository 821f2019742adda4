//! How wide a font's letters are.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use fontdb::{Database, Family, Query, Style, Weight};

use super::{EMBEDDED, Font};

/// In em. A letter that no embedded font has may be as wide as an ideograph.
const UNKNOWN_WIDTH: f64 = 1.0;
/// How much wider than the embedded serif a font may be that stands in for a missing letter.
const STAND_IN: f64 = 1.25;

#[derive(Clone, Copy)]
pub enum Cut {
    Upright,
    Italic,
    Bold,
}

pub struct Metrics {
    /// In em, for each `Cut`.
    advances: [HashMap<char, f64>; 3],
    embedded: Option<Arc<Metrics>>,
}

impl Metrics {
    pub fn of(family: &str) -> Arc<Self> {
        static KNOWN: LazyLock<Mutex<HashMap<String, Arc<Metrics>>>> = LazyLock::new(Mutex::default);
        let known = || KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(metrics) = known().get(family) {
            return metrics.clone();
        }
        let faces = Font::find(family).faces();
        let cuts = [(Style::Normal, Weight::NORMAL), (Style::Italic, Weight::NORMAL), (Style::Normal, Weight::BOLD)];
        let metrics = Self {
            advances: cuts.map(|(style, weight)| advances(&faces, style, weight).unwrap_or_default()),
            embedded: (family != EMBEDDED).then(|| Self::of(EMBEDDED)),
        };
        known().entry(family.into()).or_insert(Arc::new(metrics)).clone()
    }

    /// In em, without kerning.
    pub fn advance(&self, letter: char, cut: Cut) -> f64 {
        match (self.advances[cut as usize].get(&letter), &self.embedded) {
            (Some(own), _) => *own,
            (None, Some(embedded)) => STAND_IN * embedded.advance(letter, cut),
            (None, None) => UNKNOWN_WIDTH,
        }
    }
}

fn advances(faces: &Database, style: Style, weight: Weight) -> Option<HashMap<char, f64>> {
    let read = |bytes: &[u8], index| {
        let (face, mut advances) = (ttf_parser::Face::parse(bytes, index).ok()?, HashMap::new());
        let advance = |letter: char| {
            let units = face.glyph_hor_advance(face.glyph_index(letter)?)?;
            Some((letter, f64::from(units) / f64::from(face.units_per_em())))
        };
        for table in face.tables().cmap?.subtables.into_iter().filter(|table| table.is_unicode()) {
            table.codepoints(|code| advances.extend(char::from_u32(code).and_then(advance)));
        }
        Some(advances)
    };
    faces
        .with_face_data(faces.query(&Query { families: &[Family::Serif], style, weight, ..Query::default() })?, read)?
}
