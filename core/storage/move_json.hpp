#pragma once

#include "core/document/notation.hpp"
#include "core/storage/json_field.hpp"

// Variables go by their names in indexed notation, whatever notation the worksheet is shown in.

namespace pivotlab {

/// `names` are those of the step from which the move is made. The fields are added to `json`.
void write_move(const Move& move, const Names& names, Json& json);
Move read_move(const Field& field, const Names& names);

Variable read_variable(const Field& field, const Names& names);

}  // namespace pivotlab
