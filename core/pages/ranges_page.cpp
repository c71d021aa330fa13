
#include "core/pages/parts.hpp"
#include "core/pages/sensitivity_parts.hpp"
#include "core/teach/sensitivity_report.hpp"
#include "core/teach/sentences/pages.hpp"
#include "core/teach/sentences/sensitivity.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

/// A classroom's table never flickers.
constexpr std::size_t lines_at_once = 30;

/// Makes each line of a ranging table a link to its What if page.
void link_lines(const Situation& at, Direction::Data data, Block& table, Page& page) {
  const Problem& problem = at.problem();
  const bool are_costs = data == Direction::Data::costs;
  const auto names = are_costs ? problem.variable_names() : problem.row_names();
  Grid& grid = std::get<Grid>(std::get<Display>(table).pieces.front());
  grid.cell = [plain = grid.cell, first = page.controls.size()](std::size_t i, std::size_t j) {
    Cell cell = plain(i, j);
    if (i >= ranging_head_rows) cell.link = first + i - ranging_head_rows;
    return cell;
  };
  for (const std::string& name : names) {
    page.controls.push_back({Zone::links, (are_costs ? "vary cost " : "vary row ") + name,
                             are_costs ? say<s::cost_of>(letter(name)) : say<s::rhs_of>(words(name)),
                             Button{{action::ShowView{what_if_view(data, name)}}}});
  }
}

Page make_ranges(const Situation& at) {
  if (auto page = page_without_optimum(at)) return *page;
  Page page;
  const State state = at.state();
  SensitivityTables& tables = at.memo->get(
      std::tuple(at.form(), state.dictionary.basic(), state.dictionary.nonbasic(), at.work.settings.notation),
      [&] { return SensitivityTables(state, at.names()); });
  while (tables.advance()) {
    if (tables.line_count() <= lines_at_once || at.has_time()) continue;
    page.is_unfinished = true;
    page.document = {Paragraph{say<s::ranges_so_far>(count(tables.lines_done()), count(tables.line_count())),
                               Mark::muted}};
    return page;
  }
  page.document = tables.document();
  // The table of the costs follows one paragraph, and that of the rows follows it.
  link_lines(at, Direction::Data::costs, page.document.at(1), page);
  if (!at.problem().constraints.empty()) link_lines(at, Direction::Data::rhs, page.document.at(2), page);
  if (tables.has_other_vertex())
    page.controls.push_back(
        button_control(Zone::ending, s::to_the_other_optimum, {{action::GoToOtherOptimum{}}}));
  if (!at.stands_alone) page.prompt = {Paragraph{say<s::click_a_line>(), Mark::muted}};
  return page;
}

}  // namespace

const PageKind ranges_page{"ranges", Tab::sensitivity, s::ranges, make_ranges};

}  // namespace pivotlab
