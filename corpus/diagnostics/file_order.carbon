// --- fail_misplaced_package.carbon
import Soil;
package Orchard;

// --- fail_misplaced_import.carbon
class Crate;
import Soil;

// --- fail_invalid_export.carbon
export Crate;

// --- fail_invalid_export_of_package.carbon
package Orchard;
export import Soil;

// --- fail_invalid_modifier.carbon
base choice Suit {}
