#pragma once

#include "core/pages/pages.hpp"
#include "core/questions/exercise.hpp"

// The two halves of Practise mode.

namespace pivotlab {

/// The step with nothing given away, and the buttons of its verdicts.
void add_solving(const Situation& at, const Progress& progress, const Part& part, Page& page);
/// What any other part shows, and its fields.
void add_part(const Situation& at, const Progress& progress, const Part& part, Page& page);

/// A field whose text is a draft. The first of a page takes the keyboard.
void add_field(const Situation& at, Page& page, const std::string& name, const Text& label, TextField field);
/// The name of the draft of a part's field.
std::string field_name(const Part& part, std::size_t field);

}  // namespace pivotlab
