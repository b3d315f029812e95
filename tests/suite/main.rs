//! All the integration tests, as one program so that it is linked once.

mod cli;
mod code_findings;
mod code_reading;
mod code_writing;
mod drawing;
mod exported_text;
mod faults;
mod figure_limits;
mod figures;
mod files;
mod findings;
mod fuzz;
mod harness;
mod lessons;
mod native;
mod obj;
mod properties;
mod random;
mod reference;
mod rendering;
mod saving;
mod sharing;
mod support;
mod topics;
mod topics_ui;
mod ui;
