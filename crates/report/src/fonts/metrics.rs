//! A typeface by its family's name.

use std::sync::Arc;

pub type Metrics = super::Typeface;

impl Metrics {
    pub fn of(family: &str) -> Arc<Self> {
        super::Font::find(family).typeface()
    }
}
