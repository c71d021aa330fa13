#include "core/formats/read.hpp"

#include "core/formats/text/reader.hpp"

namespace pivotlab {

Reading read_problem(std::string_view text) { return read_text(text); }

}  // namespace pivotlab
