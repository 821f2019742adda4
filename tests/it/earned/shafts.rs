//! Shafts, keys and bearings.
