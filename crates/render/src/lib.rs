//! Documents as PDF and Word files.

pub mod docx;
pub mod fonts;
pub mod pdf;
