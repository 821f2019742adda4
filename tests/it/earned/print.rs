//! Pictures, fonts and print.
