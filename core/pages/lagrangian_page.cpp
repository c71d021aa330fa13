#include "core/formats/text/reader.hpp"
#include "core/pages/parts.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/duality_report.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/duality.hpp"
#include "core/teach/sentences/pages.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

/// A relaxed row has an input of this name and its own. "along" names the row whose multiplier is plotted.
constexpr std::string_view multiplier_input = "multiplier ";

std::string input_for(const std::string& row) { return std::string(multiplier_input) + row; }

void add_row_controls(const Situation& at, const std::string& row, Page& page) {
  const std::string typed = at.input(input_for(row));
  const action::SetInput along{"along", row};
  page.controls.push_back(
      {Zone::inputs, "relax " + row, words(row),
       Toggle{!typed.empty(), typed.empty() ? Effects{action::SetInput{input_for(row), "0"}, along}
                                            : Effects{action::SetInput{input_for(row), ""}}}});
  if (!typed.empty())
    page.controls.push_back({Zone::inputs,
                             input_for(row),
                             {},
                             for_numbers({typed, TextField::Keeps::whole_input, 6, "", {along}})});
}

Effects use_best(const Problem& problem, const Multipliers& multipliers) {
  const auto best = best_multipliers(problem, multipliers);
  if (!best) return {action::Refuse{say<s::no_best_multipliers>()}};
  return mapped(*best, [&](const auto& one) -> PageAction {
    return action::SetInput{input_for(problem.constraints[one.first].name), one.second.str()};
  });
}

void add_bound_plot(const Situation& at, const Multipliers& multipliers, Page& page) {
  const auto rows = at.problem().row_names();
  const auto named = position_of(rows, at.input("along"));
  const std::size_t along = named && multipliers.contains(*named) ? *named : multipliers.begin()->first;
  if (multipliers.size() > 1) {
    Options plotted;
    for (const auto& one : multipliers) {
      if (one.first == along) plotted.selected = plotted.options.size();
      plotted.options.push_back({rows[one.first], {action::SetInput{"along", rows[one.first]}}});
    }
    page.controls.push_back({Zone::inputs, "along", say<s::plot_along>(words(rows[along])), plotted});
  }
  if (const auto plot = bound_plot(at.names(), multipliers, along)) {
    page.exhibits = {Slider{*plot, input_for(rows[along])}};
  } else {
    page.document.push_back(Paragraph{say<s::relax_nowhere_finite>(words(rows[along])), Mark::muted});
  }
}

Page make_lagrangian(const Situation& at) {
  const Problem& problem = at.problem();
  Page page;
  page.title = say<s::relaxation_heading>();
  for (const std::string& row : problem.row_names()) add_row_controls(at, row, page);
  Multipliers multipliers;
  for (const auto& [name, text] : at.view.inputs) {
    if (!name.starts_with(multiplier_input)) continue;
    const std::string row = name.substr(multiplier_input.size());
    // A row that an edit has taken away can still be unticked.
    if (!problem.find_constraint(row)) add_row_controls(at, row, page);
    try {
      const std::size_t i = index_of_name(row, problem.row_names());
      multipliers[i] = read_number(text);
    } catch (const InputError& error) {
      page.document.push_back(Paragraph{not_taken(words(in_quotes(text)), error), Mark::trouble});
    }
  }
  const bool is_read = page.document.empty();
  const bool has_best = is_read && !multipliers.empty();
  page.controls.push_back(button_control(
      Zone::inputs, s::best_multipliers,
      {has_best ? use_best(problem, multipliers) : Effects(), has_best, s::best_multipliers_tip}));
  page.awaits_input = multipliers.empty();
  if (!is_read) return page;
  page.document = explain_relaxation(at.names(), multipliers);
  if (multipliers.empty() || wrong_multiplier(at.names(), multipliers)) return page;
  const auto relaxed = mapped(multipliers, [&](const auto& one) {
    return say<s::row_with_multiplier>(at.names().stated_row(one.first), one.second);
  });
  page.document.insert(page.document.begin(), Paragraph{say<s::rows_relaxed>(together(relaxed))});
  add_bound_plot(at, multipliers, page);
  // The curve sums up the page, so it comes last.
  page.beats = [title = page.title, exhibits = page.exhibits, document = page.document,
                numbers = at.work.settings.notation.numbers] {
    auto beats = beats_in_turn(title, {}, document, numbers);
    if (!exhibits.empty()) beats.push_back({title, exhibits, {}, true});
    return beats;
  };
  return page;
}

}  // namespace

const PageKind lagrangian_page{"lagrangian", Tab::duality, s::lagrangian, make_lagrangian};

}  // namespace pivotlab
