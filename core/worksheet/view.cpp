#include "core/worksheet/view.hpp"

#include <utility>

namespace pivotlab {

View Views::of(std::string_view page) const {
  if (open.page == page) return open;
  const auto at = position_if(others, [&](const View& view) { return view.page == page; });
  return at ? others[*at] : View{std::string(page)};
}

void Views::show(View view) {
  others.push_back(std::exchange(open, std::move(view)));
  std::erase_if(others, [&](const View& other) { return other.page == open.page; });
}

std::string input_of(const Inputs& inputs, const std::string& name) {
  const auto found = inputs.find(name);
  return found == inputs.end() ? "" : found->second;
}

void set_input(Inputs& inputs, const std::string& name, const std::string& text) {
  inputs[name] = text;
  if (text.empty()) inputs.erase(name);
}

}  // namespace pivotlab
