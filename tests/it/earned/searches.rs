//! Roots, integrals and extremes.
