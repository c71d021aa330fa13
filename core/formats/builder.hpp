#pragma once

#include <map>
#include <set>
#include <unordered_map>

#include "core/formats/limits.hpp"
#include "core/model/problem.hpp"
#include "core/support/spelling.hpp"

namespace pivotlab {

enum class Format {
  text,
  cplex,
  lp_solve,
  lindo,
  mps,
  csv,
  markdown,
  tableau,
  ampl,
  lingo,
  pulp,
  matlab,
  scipy
};
template <>
struct Spelling<Format> {
  static constexpr std::array words = {"text",    "cplex", "lp-solve", "lindo", "mps",    "csv",  "markdown",
                                       "tableau", "ampl",  "lingo",    "pulp",  "matlab", "scipy"};
};

/// A problem, with every assumption that was made in reading it.
struct Reading {
  Problem problem;
  std::vector<Diagnostic> notes;
  Format format = Format::text;
  /// The release that wrote worksheets without their `understood` problem took this text for another problem.
  bool was_misread = false;
  /// The format's rules give this reading, but the text suggests that its writer had other rules in mind.
  bool is_unlikely = false;
};

/// constant + sum of coefficient times variable. A variable written with coefficient 0 is kept.
struct Linear {
  std::map<std::size_t, Rational> terms;
  Rational constant;

  bool is_constant() const { return terms.empty(); }
  void add(std::size_t variable, const Rational& coefficient, Span span);
  void add(const Linear& other, const Rational& factor, Span span);
  Terms non_zero_terms() const;
};

/// What every reader shares: the limits, the naming of rows, and the notes.
class ProblemBuilder {
 public:
  Problem& problem() { return reading_.problem; }

  /// The index of a variable, which is added if it is new.
  std::size_t variable(const std::string& name, Span span);
  std::optional<std::size_t> find_variable(const std::string& name) const;
  Span first_mention(std::size_t variable) const { return mentions_[variable]; }
  Interval& bounds(std::size_t variable) { return problem().variables[variable].bounds; }

  void set_objective(const Linear& objective);
  /// Adds the row `difference relation 0`. An empty name is filled in by `finish`.
  std::size_t add_row(const std::string& name, const Linear& difference, Relation relation, Span span);
  /// Adds `other_side relation sum relation rhs`, for a relation other than "equal".
  void add_two_sided_row(const std::string& name, const Rational& other_side, Linear sum, Relation relation,
                         const Rational& rhs, Span span);
  std::optional<std::size_t> find_row(const std::string& name) const;

  Span row_span(std::size_t row) const { return row_spans_[row]; }

  /// With the warning that only the relaxation is solved.
  void declare_integer(std::size_t variable, Span span);
  /// Call these where a rule makes the reading so; see `Reading`.
  void correct_misreading() { reading_.was_misread = true; }
  void call_unlikely() { reading_.is_unlikely = true; }
  void note(Severity severity, Span span, const std::string& message, std::vector<Fix> fixes = {});
  void note_strict(Span relation);
  /// Only the first of a kind is kept.
  void note_once(std::string_view kind, Severity severity, Span span, const std::string& message);
  void withhold_note(std::string_view kind) { kinds_noted_.emplace(kind); }

  enum class Order { as_written, by_subscript };
  Reading finish(Order order);

 private:
  void name_rows();
  void warn_of_names_that_differ_in_case();
  void sort_variables();

  Reading reading_;
  std::unordered_map<std::string, std::size_t> variables_;
  std::unordered_map<std::string, std::size_t> rows_;
  std::vector<Span> mentions_;
  std::vector<Span> row_spans_;
  std::set<std::string, std::less<>> kinds_noted_;
};

/// For a caller that does heed integer conditions.
void drop_relaxation_warning(std::vector<Diagnostic>& notes);

/// "x1, x2, x3", cut short if there are many.
std::string name_list(const std::vector<std::string>& names, std::size_t most = 6);

}  // namespace pivotlab
