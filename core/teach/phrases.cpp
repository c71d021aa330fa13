#include "core/teach/phrases.hpp"

#include "core/teach/sentences/steps.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

void cut_short(std::vector<Text>& items) {
  constexpr std::size_t most = 8;
  if (items.size() <= most) return;
  const std::size_t rest = items.size() - most + 1;
  items.resize(most);
  items.back() = count(rest) + words(" more");
}

}  // namespace

Text sentences(const std::vector<Text>& parts) {
  Text text;
  for (const Text& part : parts) text += text.empty() || part.empty() ? part : words(" ") + part;
  return text;
}

Text either(std::vector<Text> items) {
  cut_short(items);
  if (items.size() < 2) return listed(items);
  return separated({items.begin(), items.end() - 1}, words(", ")) + words(" or ") + items.back();
}

Text together(std::vector<Text> items) {
  cut_short(items);
  return listed(items);
}

Text sign_word(int sign) { return sign > 0 ? say<s::positive>() : say<s::negative>(); }

Text rule_name(Rule rule) {
  constexpr std::array names = {s::rule_largest, s::rule_bland, s::rule_lexicographic, s::rule_greatest,
                                s::rule_steepest};
  return words(names.at(static_cast<std::size_t>(rule)));
}

std::vector<Variable> nonbasic_at(const Dictionary& dictionary, const std::vector<Column>& columns) {
  std::vector<Variable> variables;
  variables.reserve(columns.size());
  for (const Column j : columns) variables.push_back(dictionary.nonbasic(j));
  return variables;
}

std::vector<Variable> basic_at(const Dictionary& dictionary, const std::vector<Ratio>& ratios) {
  std::vector<Variable> variables;
  variables.reserve(ratios.size());
  for (const Ratio& ratio : ratios) variables.push_back(dictionary.basic(ratio.row));
  return variables;
}

std::vector<Variable> negative_variables(const Dictionary& dictionary) {
  const Dictionary dual = dictionary.dual();
  return nonbasic_at(dual, possible_entering(dual));
}

Text values_text(const Dictionary& dictionary, const std::vector<Variable>& basic, const Names& names) {
  std::vector<Text> values;
  values.reserve(basic.size());
  for (const Variable v : basic)
    values.push_back(equation(names(v), dictionary.constant(dictionary.row_of(v).value())));
  return together(values);
}

Text optimality_test(const State& state, const Names& names) {
  const ShownObjective objective = names.shown_objective(state.start);
  const Text sign = sign_word(objective.entry_sign);
  if (!names.notation().shows_tableau()) return say<s::test_dictionary>(objective.name, sign);
  if (names.notation().style == Style::bertsimas) return say<s::test_row_zero>();
  if (names.notation().style == Style::cj_zj) return say<s::test_cj_zj>(sign);
  return say<s::test_tableau>(objective.name, sign);
}

Text operand(const Symbolic& number) {
  return number.is_plain() && number.sign() >= 0 && number.plain().is_integer() ? Text(number)
                                                                                : bracketed(number);
}

}  // namespace pivotlab
