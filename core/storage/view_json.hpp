#pragma once

#include "core/storage/practice_json.hpp"

namespace pivotlab {

/// A worksheet that shows its steps, with no inputs and no pins, adds nothing to its file.
void write_views(const Worksheet& worksheet, Json& file);
/// Pages and inputs that this program does not know are kept.
void read_views(const Field& file, const SavedSteps& steps, Worksheet& worksheet);

}  // namespace pivotlab
