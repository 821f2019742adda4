//! Nothing: YAML is read once.
