#include "core/homework/terms.hpp"

#include "core/support/unicode.hpp"
#include "core/teach/guidance.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/integers.hpp"
#include "core/teach/sentences/practice.hpp"

namespace pivotlab {

namespace s = sentence;

std::string points_text(const Rational& points) {
  return Rational::parse(points.decimal(2)).value().exact_decimal().value();
}

Rational points_if_finished(const Scheme& scheme, std::size_t mistakes, std::size_t hints) {
  return std::max(scheme.least, scheme.full - scheme.per_mistake * static_cast<std::int64_t>(mistakes) -
                                    scheme.per_hint * static_cast<std::int64_t>(hints));
}

Text strategy_text(const Worksheet& exercise) {
  const Assignment& terms = exercise.practice.value().assignment;
  const Strategy& strategy = exercise.settings.strategy;
  return sentences(
      {terms.fixes_method ? words(s::term_methods.at(static_cast<std::size_t>(strategy.method))) : Text(),
       terms.fixes_start ? say<s::term_start>(start_name(strategy.start, exercise.names())) : Text(),
       terms.fixes_rule ? say<s::term_rule>(rule_name(strategy.rule)) : Text()});
}

Text terms_text(const Worksheet& exercise) {
  const Assignment& terms = exercise.practice.value().assignment;
  return sentences({words(s::term_hints.at(std::min(terms.hints, hint_levels))),
                    terms.is_set_by_lecturer ? scheme_text(terms) : Text(),
                    exercise.problem().has_integers() ? say<s::questions_of_relaxation>() : Text()});
}

Text scheme_text(const Assignment& terms) {
  const Scheme& scheme = terms.scheme;
  const auto shown = [](const Rational& points) { return words(points_text(points)); };
  if (!terms.questions.empty())
    return say<s::term_points_for_questions>(shown(scheme.full), shown(scheme.per_mistake),
                                             shown(scheme.per_hint), shown(scheme.out_of(100).least));
  if (terms.hints == 0)
    return say<s::term_points_without_hints>(shown(scheme.full), shown(scheme.per_mistake),
                                             shown(scheme.least));
  return say<s::term_points>(shown(scheme.full), shown(scheme.per_mistake), shown(scheme.per_hint),
                             shown(scheme.least));
}

std::string cover_text(const Cover& cover) {
  std::vector<std::string> parts{cover.name, cover.exercise, cover.course};
  std::erase(parts, "");
  return joined(parts, " · ");
}

}  // namespace pivotlab
