//! Units and temperatures.
