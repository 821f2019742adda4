//! Gear pairs and drives.
