#pragma once

#include "core/questions/series.hpp"
#include "core/storage/json_field.hpp"
#include "core/worksheet/worksheet.hpp"

// The cover, the recipe, the notes and the practice record of a worksheet file.

namespace pivotlab {

void write_homework(const Worksheet& worksheet, Json& file);
/// All of a series but its settings.
void write_series(const Series& series, Json& file);
Series read_series(const Field& file);
/// What has become of a step of a file. One that is lost has the id of the last one before it that could be
/// taken.
struct SavedStep {
  StepId id;
  bool is_lost;
};
using SavedSteps = std::vector<SavedStep>;

/// With `is_corrected`, the answers were given to another problem, and those that make no sense now are left
/// out.
void read_homework(const Field& file, const SavedSteps& steps, bool is_corrected, Worksheet& worksheet);

}  // namespace pivotlab
