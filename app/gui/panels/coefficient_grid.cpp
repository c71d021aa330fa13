#include "app/gui/panels/coefficient_grid.hpp"

#include "app/gui/draw/widgets.hpp"
#include "core/formats/text/writer.hpp"

namespace pivotlab::gui {
namespace {

constexpr float field_width = 46;
/// Dear ImGui's tables hold 64 columns.
constexpr std::size_t most_variables = 60;

template <class Edit>
void edit_problem(Frame& frame, Edit edit) {
  Problem problem = frame.work().problem();
  problem.title = frame.work().title;
  edit(problem);
  frame.act(action::EditText{write_text(problem)});
}

void apply_change(Frame& frame, const Change& change) {
  edit_problem(frame, [&](Problem& problem) { problem = changed(problem, {change}); });
}

/// A button in the next cell that steps through its choices.
bool cycle_button(const Frame& frame, const std::string& shown, const std::string& id) {
  ImGui::TableNextColumn();
  const bool clicked = ImGui::Button((shown + "###" + id).c_str(), {field_width * frame.scale, 0});
  frame.landmark(id, last_item());
  return mirror_button(frame, {id, id + ": " + shown}, last_item()) || clicked;
}

template <class Exists>
std::string first_free_name(const std::string& stem, std::size_t number, Exists exists) {
  while (exists(stem + std::to_string(number))) ++number;
  return stem + std::to_string(number);
}

}  // namespace

float CoefficientGrid::width(const Frame& frame) {
  return static_cast<float>(frame.work().problem().variables.size() + 3) * (field_width + 4) + 38;
}

std::optional<Rational> CoefficientGrid::number_field(const Frame& frame, const std::string& id,
                                                      const Rational& value) {
  return ImGui::TableNextColumn() ? field_.draw(frame, id, value, field_width * frame.scale) : std::nullopt;
}

void CoefficientGrid::draw_objective(Frame& frame) {
  const Problem& problem = frame.work().problem();
  ImGui::TableNextRow();
  if (cycle_button(frame, problem.sense == Sense::maximise ? "max" : "min", "sense")) {
    edit_problem(frame, [](Problem& p) { p.sense = opposite(p.sense); });
  }
  for (const auto j : up_to(problem.variables.size())) {
    const auto& variable = problem.variables[j];
    if (const auto cost = number_field(frame, "cost " + variable.name, variable.cost))
      apply_change(frame, SetCost{j, *cost});
  }
  ImGui::TableNextColumn();
  label(frame, words("    +"), Mark::muted);
  if (const auto constant = number_field(frame, "constant", problem.constant))
    edit_problem(frame, [&](Problem& p) { p.constant = *constant; });
}

void CoefficientGrid::draw_row(Frame& frame, std::size_t row) {
  const Problem& problem = frame.work().problem();
  const Constraint& constraint = problem.constraints[row];
  const Vector coefficients = dense(constraint.terms, problem.variables.size());
  ImGui::TableNextRow();
  ImGui::TableNextColumn();
  label(frame, words(constraint.name), Mark::muted);
  for (const auto j : up_to(coefficients.size())) {
    const std::string id = "entry " + constraint.name + " " + problem.variables[j].name;
    if (const auto entry = number_field(frame, id, coefficients[j]))
      apply_change(frame, SetCoefficient{row, j, *entry});
  }
  const auto relation = static_cast<std::size_t>(constraint.relation);
  if (cycle_button(frame, std::array{"≤", "≥", "="}.at(relation), "relation " + constraint.name)) {
    edit_problem(frame, [&](Problem& p) {
      p.constraints[row] = {constraint.name,
                            constraint.terms,
                            static_cast<Relation>((relation + 1) % 3),
                            constraint.rhs,
                            {},
                            {}};
    });
  }
  if (const auto rhs = number_field(frame, "rhs " + constraint.name, constraint.rhs))
    apply_change(frame, SetRhs{row, *rhs});
}

void CoefficientGrid::draw_signs(Frame& frame) {
  const std::array signs = {Interval::non_negative(), Interval::non_positive(), Interval()};
  const auto& variables = frame.work().problem().variables;
  ImGui::TableNextRow();
  ImGui::TableNextColumn();
  for (const auto j : up_to(variables.size())) {
    const std::size_t sign = position_of(signs, variables[j].bounds).value_or(signs.size());
    if (cycle_button(frame, std::array{"≥ 0", "≤ 0", "free", "[ , ]"}.at(sign),
                     "sign " + variables[j].name)) {
      edit_problem(frame, [&](Problem& p) {
        p.variables[j].bounds = signs.at(sign + 1 < signs.size() ? sign + 1 : 0);
      });
    }
  }
}

void CoefficientGrid::draw_size_buttons(Frame& frame) {
  const Problem& problem = frame.work().problem();
  if (button(frame, s::add_row)) {
    const auto name = first_free_name("c", problem.constraints.size() + 1,
                                      [&](const auto& n) { return problem.find_constraint(n); });
    apply_change(frame, AddConstraint{{name, {}, Relation::at_most, 0, {}, {}}});
  }
  same_line_or_wrap(button_width(s::remove_row));
  if (button(frame, s::remove_row, {}, !problem.constraints.empty()))
    edit_problem(frame, [](Problem& p) { p.constraints.pop_back(); });
  same_line_or_wrap(button_width(s::add_variable));
  if (button(frame, s::add_variable)) {
    const auto name = first_free_name("x", problem.variables.size() + 1,
                                      [&](const auto& n) { return problem.find_variable(n); });
    apply_change(frame, AddVariable{{name, 0}, {}});
  }
  same_line_or_wrap(button_width(s::remove_variable));
  if (button(frame, s::remove_variable, {}, problem.variables.size() > 1))
    edit_problem(frame, [](Problem& p) { p.remove_variable(p.variables.size() - 1); });
}

void CoefficientGrid::draw(Frame& frame, float most_height) {
  const Problem& problem = frame.work().problem();
  if (problem.variables.size() > most_variables)
    return wrapped_text(frame, s::this_problem_is_too, Mark::muted);
  const float line = ImGui::GetFrameHeight() + 2 * ImGui::GetStyle().CellPadding.y;
  const float height =
      std::min(most_height, line * static_cast<float>(problem.constraints.size() + 3) + 14 * frame.scale);
  const ImGuiTableFlags flags =
      ImGuiTableFlags_ScrollX | ImGuiTableFlags_ScrollY | ImGuiTableFlags_SizingFixedFit;
  if (ImGui::BeginTable("coefficients", static_cast<int>(problem.variables.size()) + 3, flags,
                        {0, std::max(height, line)})) {
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {5 * frame.scale, ImGui::GetStyle().FramePadding.y});
    ImGui::TableSetupScrollFreeze(1, 1);
    ImGui::TableNextRow();
    ImGui::TableNextColumn();
    for (const auto& variable : problem.variables) {
      ImGui::TableNextColumn();
      label(frame, words(" ") + letter(variable.name), Mark::none, Face::roman);
    }
    draw_objective(frame);
    for (const auto i : up_to(problem.constraints.size())) draw_row(frame, i);
    draw_signs(frame);
    ImGui::PopStyleVar();
    ImGui::EndTable();
  }
  draw_size_buttons(frame);
  field_.draw_error(frame);
}

}  // namespace pivotlab::gui
