//! Tables of loads and YAML.
