#pragma once

#include "core/worksheet/json_field.hpp"
#include "core/worksheet/worksheet.hpp"

// The cover, the recipe, the notes and the practice record of a worksheet file.

namespace pivotlab {

void write_homework(const Worksheet& worksheet, Json& file);
/// `ids` gives the step that each number in the file stands for.
void read_homework(const Field& file, const std::vector<StepId>& ids, Worksheet& worksheet);

}  // namespace pivotlab
