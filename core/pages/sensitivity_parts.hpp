#pragma once

#include "core/analysis/ranging.hpp"
#include "core/pages/pages.hpp"

namespace pivotlab {

/// In place of a page that needs an optimum, while there is none.
std::optional<Page> page_without_optimum(const Situation& at);

/// The What if page, for one cost or one right-hand side.
View what_if_view(Direction::Data data, const std::string& name);

}  // namespace pivotlab
