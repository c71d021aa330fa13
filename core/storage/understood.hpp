#pragma once

#include "core/model/problem.hpp"
#include "core/storage/json_field.hpp"

// A worksheet records the problem that its text was read as, so that no change to a reader can alter it.

namespace pivotlab {

Json understood_json(const Problem& problem, std::string_view text);

/// Nothing if the record was made for another text: someone has edited the file. Throws InputError.
std::optional<Problem> read_understood(const Field& record, std::string_view text);

}  // namespace pivotlab
