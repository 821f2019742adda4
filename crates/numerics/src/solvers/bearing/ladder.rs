//! How much one band counts among all those of a ladder.

use super::band::Band;
use super::evidence::DISTINCT;

/// How many of a ladder's bands, its last, take in most of the record's range.
pub const BROAD: usize = 2;
const AGREEING_BANDS: usize = 3;
/// A sound bearing may ring one quiet resonance, which holds less than this share of the vibration and shows no distinct impacts.
pub const MINOR: f64 = 0.1;

/// How many of the bands must show a thing.
pub fn agreeing_bands(bands: &[Band]) -> usize {
    AGREEING_BANDS.min(bands.len().div_ceil(3))
}

/// A band's share of the vibration.
pub fn share(band: &Band, bands: &[Band]) -> f64 {
    band.envelope.level / bands.iter().rev().take(BROAD).map(|band| band.envelope.level).fold(0.0, f64::max)
}

/// Whether a band holds distinct impacts, or more than a minor share of the vibration.
pub fn matters(band: &Band, share: f64) -> bool {
    share >= MINOR || band.envelope.kurtosis >= DISTINCT
}
