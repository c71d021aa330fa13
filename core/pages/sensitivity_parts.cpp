#include "core/pages/sensitivity_parts.hpp"

#include "core/pages/parts.hpp"
#include "core/teach/sensitivity_report.hpp"
#include "core/teach/sentences/pages.hpp"

namespace pivotlab {

std::optional<Page> page_without_optimum(const Situation& at) {
  if (at.status() == Status::optimal) return std::nullopt;
  Page page;
  page.awaits_input = at.status() == Status::unfinished;
  page.document = sensitivity_report(at.state(), at.names());
  if (at.status() == Status::unfinished)
    page.controls.push_back(
        button_control(Zone::ending, sentence::run_to_the_optimum, {{action::StartRun{}}}));
  offer_skip(at, Zone::ending, page);
  return page;
}

View what_if_view(Direction::Data data, const std::string& name) {
  return {std::string(what_if_page.name), {{data == Direction::Data::costs ? "cost" : "row", name}}};
}

}  // namespace pivotlab
