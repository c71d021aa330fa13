#include "core/formats/text/reader.hpp"
#include "core/pages/parts.hpp"
#include "core/pages/sensitivity_parts.hpp"
#include "core/simplex/basis.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/sentences/pages.hpp"
#include "core/teach/sentences/practice.hpp"
#include "core/teach/sentences/sensitivity.hpp"
#include "core/teach/variation.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

/// The inputs as read: "row" or "cost" names the number, "direction" may replace it, and "value" moves it.
struct Variation {
  explicit Variation(const Situation& at) {
    const Problem& problem = at.problem();
    const bool are_costs = !at.input("cost").empty() || problem.constraints.empty();
    const auto names = are_costs ? problem.variable_names() : problem.row_names();
    const auto single = [&](std::size_t k) {
      return are_costs ? Direction::of_cost(problem, k) : Direction::of_rhs(problem, k);
    };
    direction = single(0);
    std::string text;
    try {
      if (text = at.input(are_costs ? "cost" : "row"); !text.empty())
        direction = single(index_of_name(text, names));
      if (text = at.input("direction"); !text.empty()) direction.rates = read_values(text, names);
      if (text = at.input("value"); !text.empty())
        t = read_number(text) - Parameter(direction, at.names()).base;
    } catch (const InputError& failure) {
      error = not_taken(words(in_quotes(text)), failure);
    }
  }

  Direction direction;
  Rational t;
  Text error;
};

void add_parameter_controls(const Situation& at, const Variation& variation, Page& page) {
  const Parameter parameter(variation.direction, at.names());
  Options numbers;
  for (const std::string& row : at.problem().row_names())
    numbers.options.push_back({plain_text(say<s::rhs_of>(words(row))),
                               {action::ShowView{what_if_view(Direction::Data::rhs, row)}}});
  for (const std::string& variable : at.problem().variable_names())
    numbers.options.push_back({plain_text(say<s::cost_of>(letter(variable))),
                               {action::ShowView{what_if_view(Direction::Data::costs, variable)}}});
  numbers.selected = position_if(
      numbers.options, [&](const auto& option) { return option.label == plain_text(parameter.name); });
  const std::string value = at.input("value").empty() ? parameter.base.str() : at.input("value");
  const std::string rates =
      joined(mapped(variation.direction.rates, [](const Rational& rate) { return rate.str(); }), ", ");
  const bool are_costs = variation.direction.data == Direction::Data::costs;
  append(page.controls,
         {{Zone::inputs, "parameter", parameter.is_single ? parameter.name : say<s::along_the_direction>(),
           numbers},
          {Zone::inputs, "value", words("="), for_numbers({value, TextField::Keeps::whole_input, 7})},
          {Zone::inputs, "direction", are_costs ? say<s::direction_of_costs>() : say<s::direction_of_rhs>(),
           for_numbers({at.input("direction"),
                        TextField::Keeps::whole_input,
                        14,
                        tell<s::for_example>(rates),
                        {action::SetInput{"value", ""}}})}});
}

/// The curve does not depend on the value, so it is kept while that moves.
struct FoundCurve {
  CurveWalk walk;
  ViewBox box;  ///< Fitted to the problem as stated, so that the picture holds still; empty if there is none.
  std::optional<Curve> curve{};
};

FoundCurve& find_curve(const Situation& at, const Direction& direction) {
  const State state = at.state();
  FoundCurve& found = at.memo->get(std::tuple(at.form(), state.dictionary.basic(), direction), [&] {
    ViewBox box = Region(*at.form()).axes.size() <= 3 ? fitted_box(Scene(state, at.names())) : ViewBox();
    for (auto& [low, high] : box) high += (high - low) / 3;
    return FoundCurve{CurveWalk(state, direction), box};
  });
  while (!found.curve && at.draft("paused").empty()) {
    if (!found.walk.advance()) found.curve = found.walk.curve();
    if (!at.has_time()) break;
  }
  return found;
}

Grid bare_dictionary(const State& state, const Situation& at, bool marks_trouble) {
  const Names names(state.form, at.work.settings.notation);
  Emphasis emphasis;
  emphasis.trouble = emphasis.trouble_in_costs = marks_trouble;
  emphasis.arrows = false;
  return primal_grid(state, names, emphasis);
}

/// The question and its answer in the old basis, the range derived, and last the curve.
std::vector<Beat> what_if_beats(const Situation& at, const Variation& variation, const Page& page,
                                const State& moved) {
  const Parameter parameter(variation.direction, at.names());
  const Text title = say<s::titled>(say<s::what_if>(), parameter.name);
  std::vector<Beat> beats;
  if (!variation.t.is_zero()) {
    const Text value = parameter.base + variation.t;
    const Text question = parameter.is_single ? say<s::what_if_number>(parameter.name, value)
                          : variation.direction.data == Direction::Data::costs
                              ? say<s::what_if_costs_move>(value, tuple_of(variation.direction.rates))
                              : say<s::what_if_rhs_move>(value, tuple_of(variation.direction.rates));
    beats = {{title, {lone_grid("what if", bare_dictionary(at.state(), at, false))}, question, true},
             {title, {lone_grid("what if", bare_dictionary(moved, at, false))}, say<s::what_if_same_basis>()},
             {title,
              {lone_grid("what if", bare_dictionary(moved, at, true))},
              std::get<Paragraph>(page.prompt.front()).text}};
  }
  const NumberStyle numbers = at.work.settings.notation.numbers;
  append(beats, beats_in_turn(title, {}, derive_range(at.state(), variation.direction, at.names()), numbers));
  append(beats,
         beats_in_turn(say<s::curve_heading>(), {page.exhibits.front()}, {page.document.back()}, numbers));
  return beats;
}

Page make_what_if(const Situation& at) {
  if (auto page = page_without_optimum(at)) return *page;
  const Variation variation(at);
  const Direction& direction = variation.direction;
  Page page;
  add_parameter_controls(at, variation, page);
  if (!variation.error.empty()) {
    page.document = {Paragraph{variation.error, Mark::trouble}};
    return page;
  }
  const FoundCurve& found = find_curve(at, direction);
  if (!found.curve) {
    page.is_unfinished = at.draft("paused").empty();
    page.document = {Paragraph{say<s::pieces_so_far>(count(found.walk.pieces_found())), Mark::muted}};
    page.controls.push_back(button_control(Zone::ending, page.is_unfinished ? s::stop : s::go_on,
                                           {{action::SetDraft{"paused", page.is_unfinished ? "yes" : ""}}}));
    return page;
  }
  const Names names = at.names();
  const auto changes = direction.changes(at.problem(), variation.t);
  const State moved = carry_basis_over(at.state(), changes);
  const Names moved_names(moved.form, at.work.settings.notation);
  CurvePlot plot = plot_of(*found.curve, direction, names);
  plot.marker = plot.base + variation.t;
  page.exhibits = {Slider{plot, "value"}};
  if (!found.box.empty())
    page.exhibits.emplace_back(
        RegionPicture{Scene(moved, moved_names), found.box, read_camera(at.input("camera"))});
  page.document = {display(bare_dictionary(moved, at, true))};
  append(page.document, derive_range(at.state(), direction, names));
  page.document.push_back(display(pieces_table(plot, &names)));
  const Paragraph judgement = judge_change(at.state(), direction, variation.t, names);
  page.prompt = {judgement};

  // A direction starts from the problem as it is, so its delta must not be applied twice.
  const auto carry_out = [&](bool by_rule) {
    const bool is_single = Parameter(direction, names).is_single;
    return Effects{action::SetInput{"value", is_single ? at.input("value") : ""},
                   action::WhatIf{changes, by_rule}};
  };
  page.beats = [at, variation, page, moved] { return what_if_beats(at, variation, page, moved); };
  append(page.controls, {{Zone::answer, "by hand",
                          words(judgement.mark == Mark::good ? s::keep_this_change : s::reoptimise_by_hand),
                          Button{carry_out(false), !variation.t.is_zero(), s::original_stays_tip}},
                         button_control(Zone::answer, s::reoptimise_by_rule,
                                        {carry_out(true), status_of(moved) != Status::optimal})});
  return page;
}

}  // namespace

const PageKind what_if_page{"what-if", Tab::sensitivity, s::what_if, make_what_if};

}  // namespace pivotlab
