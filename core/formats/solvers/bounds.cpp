#include "core/formats/solvers/bounds.hpp"

#include "core/support/algorithms.hpp"
#include "core/support/formatted.hpp"
#include "core/support/index.hpp"

namespace pivotlab {
namespace {

/// A constant that has been moved across the relation leaves a little less than 1e30.
bool is_infinite_side(const std::optional<Rational>& side) {
  static const Rational nearly = 9 * Rational::power_of_ten(29);
  return side && side->abs() >= nearly;
}

}  // namespace

std::optional<Rational> unless_infinite(const Rational& limit) {
  static const Rational infinite = Rational::power_of_ten(30);
  return limit.abs() >= infinite ? std::nullopt : std::optional(limit);
}

void drop_infinite_sides(ProblemBuilder& builder) {
  std::vector<Constraint>& rows = builder.problem().constraints;
  for (std::size_t i = rows.size(); i-- > 0;) {
    Constraint& row = rows[i];
    if (!row.width && !is_infinite_side(row.rhs)) continue;
    const auto [lower, upper] = row.limits();
    if (!is_infinite_side(lower) && !is_infinite_side(upper)) continue;
    builder.correct_misreading();
    const bool keeps_lower = lower && !is_infinite_side(lower);
    const bool keeps_upper = upper && !is_infinite_side(upper);
    if ((is_infinite_side(lower) && lower->sign() > 0) || (is_infinite_side(upper) && upper->sign() < 0)) {
      builder.note(Severity::warning, builder.row_span(i),
                   "no point meets the infinite side of this row, so it is read as 0 >= 1");
      row = {row.name, {}, Relation::at_least, 1, {}, {}};
    } else if (keeps_lower || keeps_upper) {
      row.relation = keeps_lower ? Relation::at_least : Relation::at_most;
      row.rhs = keeps_lower ? *lower : *upper;
      row.width.reset();
    } else {
      builder.note(Severity::note, builder.row_span(i),
                   "this row has an infinite right-hand side, so it is left out");
      rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(i));
    }
  }
}

void SolverBounds::set_side(std::size_t variable, int side, const std::optional<Rational>& limit, Span span,
                            Winner winner) {
  std::optional<Rational>& bound =
      side < 0 ? builder_.bounds(variable).lower : builder_.bounds(variable).upper;
  const auto [earlier, is_first] = stated_.emplace(std::pair(variable, side), span);
  if (is_first || bound == limit) {
    bound = limit;
    return;
  }
  const bool is_tighter = limit && (!bound || (*bound - *limit).sign() == side);
  const bool holds = winner == Winner::later || is_tighter;
  const auto told = [&](const std::optional<Rational>& end) {
    const std::string& name = builder_.problem().variables[variable].name;
    return end ? formatted("{} {} {}", name, side < 0 ? ">=" : "<=", end->str())
               : formatted("no {} bound on {}", side < 0 ? "lower" : "upper", name);
  };
  const std::string loser = told(holds ? bound : limit);
  const std::string kept = told(holds ? limit : bound);
  builder_.note(Severity::warning, holds ? earlier->second : span,
                formatted("this says {}, but {} statement says {}, and that holds", loser,
                          holds ? "a later" : "an earlier, tighter", kept));
  builder_.note(Severity::warning, holds ? span : earlier->second,
                formatted("this says {}, {} {}", kept,
                          holds ? "and replaces an earlier statement of"
                                : "which holds although a later statement says",
                          loser));
  if (!holds) return builder_.correct_misreading();
  bound = limit;
  earlier->second = span;
}

void SolverBounds::set(std::size_t variable, Relation relation, const Rational& limit, Span span) {
  const auto finite = unless_infinite(limit);
  if (!finite && relation != (limit.sign() > 0 ? Relation::at_most : Relation::at_least))
    throw InputError(span, "no number meets this infinite bound");
  if (relation != Relation::at_most) set_side(variable, -1, finite, span, winner_);
  if (relation != Relation::at_least) set_side(variable, 1, finite, span, winner_);
}

void SolverBounds::remove(std::size_t variable, int side, Span span) {
  set_side(variable, side, std::nullopt, span, Winner::later);
}

void SolverBounds::set_free(std::size_t variable, Span span) {
  remove(variable, -1, span);
  if (is_stated(variable, 1)) remove(variable, 1, span);
}

void SolverBounds::set_binary(std::size_t variable, Span span) {
  builder_.declare_integer(variable, span);
  set_side(variable, -1, Rational(0), span, Winner::tighter);
  set_side(variable, 1, Rational(1), span, Winner::tighter);
}

}  // namespace pivotlab
