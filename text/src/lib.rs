//! Users' text: decoding the files that they save, and showing it safely.
//!
//! ```
//! let saved_by_powershell = b"\xFF\xFEh\0i\0\x07\0";
//! assert_eq!(user_text::printable(user_text::decode(saved_by_powershell)?), "hi␇");
//! # Ok::<(), user_text::Undecodable>(())
//! ```

mod encoding;
mod printable;

pub use encoding::{Undecodable, WideEncoding, decode, to_utf8};
pub use printable::{is_control, printable};
