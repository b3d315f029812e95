//! How deep code may nest. Macros, the parser and the run all recurse, and must not overflow the stack.

use crate::Error;

pub const NESTING_LIMIT: usize = 128;

pub fn too_deep(line: u32) -> Error {
    Error::at_line(line as usize, format!("the code nests past the limit of {NESTING_LIMIT} levels"))
}
