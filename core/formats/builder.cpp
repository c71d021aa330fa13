#include "core/formats/builder.hpp"

#include <numeric>

#include "core/support/algorithms.hpp"
#include "core/support/formatted.hpp"
#include "core/support/index.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

constexpr std::size_t most_notes = 50;
constexpr const char* relaxation_warning =
    "integer and binary conditions are left out: this solves the linear relaxation, whose optimum may be "
    "fractional; solve --integer branch heeds them";

std::optional<std::size_t> look_up(const std::unordered_map<std::string, std::size_t>& names,
                                   const std::string& name) {
  const auto found = names.find(name);
  return found == names.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

void Linear::add(std::size_t variable, const Rational& coefficient, Span span) {
  check_size(terms[variable] += coefficient, span);
}

void Linear::add(const Linear& other, const Rational& factor, Span span) {
  for (const auto& [variable, coefficient] : other.terms) add(variable, factor * coefficient, span);
  check_size(constant += factor * other.constant, span);
}

Terms Linear::non_zero_terms() const {
  Terms result;
  for (const auto& [variable, coefficient] : terms) {
    if (!coefficient.is_zero()) result.push_back({variable, coefficient});
  }
  return result;
}

std::size_t ProblemBuilder::variable(const std::string& name, Span span) {
  if (const auto known = find_variable(name)) return *known;
  if (variables_.size() == variable_limit) refuse_past_limit(span, variable_limit, "variables");
  check_name(name, span);
  problem().variables.push_back({name, 0});
  mentions_.push_back(span);
  return variables_.emplace(name, variables_.size()).first->second;
}

std::optional<std::size_t> ProblemBuilder::find_variable(const std::string& name) const {
  return look_up(variables_, name);
}
std::optional<std::size_t> ProblemBuilder::find_row(const std::string& name) const {
  return look_up(rows_, name);
}

void ProblemBuilder::set_objective(const Linear& objective) {
  for (const auto& [variable, cost] : objective.terms) problem().variables[variable].cost = cost;
  problem().constant = objective.constant;
}

std::size_t ProblemBuilder::add_row(const std::string& name, const Linear& difference, Relation relation,
                                    Span span) {
  auto& rows = problem().constraints;
  if (rows.size() == row_limit) refuse_past_limit(span, row_limit, "rows");
  check_name(name, span);
  if (!name.empty() && !rows_.emplace(name, rows.size()).second) {
    throw InputError(span, formatted("two rows are called {}: give this one another name", in_quotes(name)));
  }
  rows.push_back({name, difference.non_zero_terms(), relation, -difference.constant, {}, {}});
  row_spans_.push_back(span);
  return rows.size() - 1;
}

void ProblemBuilder::add_two_sided_row(const std::string& name, const Rational& other_side, Linear sum,
                                       Relation relation, const Rational& rhs, Span span) {
  const Rational width = relation == Relation::at_most ? rhs - other_side : other_side - rhs;
  sum.constant -= rhs;
  const std::size_t row = add_row(name, sum, width.is_zero() ? Relation::equal : relation, span);
  if (width.sign() > 0) problem().constraints[row].width = width;
  if (width.sign() >= 0) return;
  sum.constant += rhs - other_side;
  add_row("", sum, mirrored(relation), span);
  note(Severity::warning, span, "the two sides of this row contradict each other; they are kept as two rows");
}

void ProblemBuilder::declare_integer(std::size_t variable, Span span) {
  problem().variables[variable].is_integer = true;
  note_once("integer", Severity::warning, span, relaxation_warning);
}

void drop_relaxation_warning(std::vector<Diagnostic>& notes) {
  std::erase_if(notes, [](const Diagnostic& note) { return note.message == relaxation_warning; });
}

void ProblemBuilder::note(Severity severity, Span span, const std::string& message, std::vector<Fix> fixes) {
  if (reading_.notes.size() < most_notes) {
    reading_.notes.push_back({severity, span, message, std::move(fixes)});
  } else {
    note_once("more", Severity::warning, span, "there are more notes and warnings, which are left out");
  }
}

void ProblemBuilder::note_once(std::string_view kind, Severity severity, Span span,
                               const std::string& message) {
  if (kinds_noted_.emplace(kind).second) reading_.notes.push_back({severity, span, message, {}});
}

void ProblemBuilder::note_strict(Span relation) {
  note_once("strict", Severity::warning, relation,
            "a linear program has no strict inequalities: < and > are read as <= and >=");
}

void ProblemBuilder::name_rows() {
  auto& rows = problem().constraints;
  for (const auto i : up_to(rows.size())) {
    if (!rows[i].name.empty()) continue;
    rows[i].name = default_row_name(i);
    while (!rows_.emplace(rows[i].name, i).second) rows[i].name += '\'';
  }
}

void ProblemBuilder::warn_of_names_that_differ_in_case() {
  std::unordered_map<std::string, std::string> spellings;
  for (const auto j : up_to(mentions_.size())) {
    const std::string& name = problem().variables[j].name;
    const auto [first, is_new] = spellings.emplace(lower_case(name), name);
    if (is_new) continue;
    note(Severity::warning, mentions_[j],
         formatted("{} and {} are read as two different variables", first->second, name),
         {{"Write " + first->second, mentions_[j], first->second}});
  }
}

// Names with the same stem stay together, in the order of their subscripts: x1, x2, w1 and not x2, w1, x1.
void ProblemBuilder::sort_variables() {
  auto& variables = problem().variables;
  std::unordered_map<std::string, std::size_t> stems;
  std::vector<std::tuple<std::size_t, std::size_t, std::size_t>> keys;
  for (const auto j : up_to(variables.size())) {
    const NameParts parts(variables[j].name);
    keys.emplace_back(stems.emplace(parts.stem, stems.size()).first->second, parts.subscript().value_or(0),
                      j);
  }
  std::sort(keys.begin(), keys.end());
  std::vector<std::size_t> new_index(keys.size());
  std::vector<DecisionVariable> sorted;
  for (const auto& key : keys) {
    new_index[std::get<2>(key)] = sorted.size();
    sorted.push_back(std::move(variables[std::get<2>(key)]));
  }
  variables = std::move(sorted);
  for (Constraint& row : problem().constraints) {
    for (Term& term : row.terms) term.index = new_index[term.index];
    std::sort(row.terms.begin(), row.terms.end(),
              [](const Term& a, const Term& b) { return a.index < b.index; });
    if (row.basic) row.basic = new_index[*row.basic];
  }
}

Reading ProblemBuilder::finish(Order order) {
  if (variables_.empty()) throw InputError({}, "the problem has no variables");
  name_rows();
  // A title is written back as one line.
  std::replace(problem().title.begin(), problem().title.end(), '\n', ' ');
  warn_of_names_that_differ_in_case();
  for (const auto j : up_to(mentions_.size())) {
    const auto& variable = problem().variables[j];
    if (!variable.bounds.is_empty()) continue;
    note(Severity::warning, mentions_[j],
         formatted("{} has the lower bound {} and the upper bound {}, so the problem is infeasible",
                   variable.name, variable.bounds.lower->str(), variable.bounds.upper->str()));
  }
  if (order == Order::by_subscript) sort_variables();
  std::stable_sort(reading_.notes.begin(), reading_.notes.end(),
                   [](const auto& a, const auto& b) { return a.span.begin < b.span.begin; });
  return std::move(reading_);
}

std::string name_list(const std::vector<std::string>& names, std::size_t most) {
  if (names.size() <= most) return joined(names, ", ");
  const auto last_shown = names.begin() + static_cast<std::ptrdiff_t>(most - 1);
  return formatted("{} and {} more", joined({names.begin(), last_shown}, ", "), names.end() - last_shown);
}

}  // namespace pivotlab
