#pragma once

#include <string_view>

namespace pivotlab {

/// What the head of a roster's column says that it holds.
enum class Head { unknown, seed, id, count, login, email, full_name, first_name, last_name, grade };

Head head_of(std::string_view text);

}  // namespace pivotlab
