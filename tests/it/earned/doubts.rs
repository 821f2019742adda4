//! Doubts and their acceptance.
