#include "core/analysis/duality.hpp"
#include "core/analysis/verdict.hpp"
#include "core/document/problem_grid.hpp"
#include "core/formats/text/reader.hpp"
#include "core/questions/kinds.hpp"
#include "core/simplex/candidates.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/duality_report.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"
#include "core/teach/typed_multipliers.hpp"

namespace pivotlab {
namespace {

constexpr Sentence slackness_label = "Complementary slackness";
constexpr Sentence slackness_task =
    "Is {point} optimal? Decide by complementary slackness. If it is, give the multipliers that prove it. If "
    "not, say which condition fails.";
constexpr Sentence slackness_prompt =
    "If it is optimal, type {multipliers}. If not, type the name of a row or a variable whose condition "
    "fails, in the problem or in its dual. If no single one does, answer “none”.";
constexpr Sentence slackness_ask =
    "Is the point feasible? Which rows have slack there, and which variables are not zero?";
constexpr Sentence slackness_look =
    "A row with slack has the multiplier 0, and a variable that is not zero has a dual row that holds with "
    "equality. Solve those equations, and then test the signs and the other dual rows.";
constexpr Sentence slackness_is_optimal = "It is optimal, with the multipliers {multipliers}.";
constexpr Sentence slackness_fails = "It is not optimal: the condition of {name} fails.";
constexpr Sentence slackness_has_none =
    "It is not optimal: no multipliers meet all the conditions, so the answer is “none”.";
constexpr Sentence slackness_infeasible =
    "No multipliers can prove this point optimal. Test the point itself first.";
constexpr Sentence slackness_priced = "A row that has slack at this point has been given a price.";
constexpr Sentence slackness_priced_named = "{row} has slack at this point, so its multiplier must be 0.";
constexpr Sentence slackness_unequal =
    "A variable that is not at its bound needs its dual row to hold with equality, and one does not.";
constexpr Sentence slackness_unequal_named =
    "{variable} is not at its bound, so its dual row must hold with equality, and it does not.";
constexpr Sentence slackness_not_feasible =
    "These multipliers are complementary, but they are not feasible in the dual, so they prove nothing.";
constexpr Sentence slackness_not_feasible_named =
    "These multipliers are complementary, but the dual condition of {name} fails, so they prove nothing.";
constexpr Sentence slackness_holds = "The condition of {name} does not have to fail here.";
constexpr Sentence slackness_some = "It is not true that no multipliers meet the conditions.";
constexpr Sentence slackness_forced =
    "Complementary slackness leaves no multipliers that meet the dual condition of {name}.";

/// Conditions are numbered by the rows, and then by the variables.
std::vector<std::string> condition_names(const Problem& problem) {
  std::vector<std::string> names = problem.row_names();
  append(names, problem.variable_names());
  return names;
}

std::vector<ComplementaryPair> all_pairs(const Problem& problem, const Vector& x, const Vector& y) {
  Complementarity pairs = complementarity(problem, x, y);
  append(pairs.rows, std::move(pairs.variables));
  return pairs.rows;
}

/// Whether some multipliers meet the conditions that `is_wanted` picks, from each pair and its number.
template <class Wanted>
bool can_be_met(const Problem& problem, const Vector& x, Wanted is_wanted) {
  const std::size_t m = problem.constraints.size();
  const auto pairs = all_pairs(problem, x, Vector(m));
  Problem system;
  for (const auto i : up_to(std::max<std::size_t>(m, 1)))
    system.variables.push_back({"y" + std::to_string(i), 0, {}});
  for (const auto c : up_to(pairs.size())) {
    const ComplementaryPair& pair = pairs[c];
    if (!is_wanted(pair, c) || (pair.limits.lower && pair.limits.lower == pair.limits.upper)) continue;
    // The partner is y_i, or c_j - y'A_j. At an upper limit it has the sign of the sense.
    const Vector column = mapped(problem.constraints, [&](const Constraint& row) {
      return c < m ? Rational() : -dense(row.terms, x.size())[c - m];
    });
    const bool is_non_negative = (pair.limits.upper == pair.level) == (problem.sense == Sense::maximise);
    const Relation relation = !pair.is_tight()  ? Relation::equal
                              : is_non_negative ? Relation::at_least
                                                : Relation::at_most;
    system.constraints.push_back({default_row_name(c),
                                  c < m ? Terms{{c, 1}} : sparse(column),
                                  relation,
                                  c < m ? 0 : -problem.variables[c - m].cost,
                                  {},
                                  {}});
  }
  return !is<Infeasible>(solve(std::move(system)));
}

/// At an infeasible point: whether the point breaks it. Otherwise: whether the multipliers are forced to, by
/// the other equations of complementary slackness, or by those of the rows alone.
bool really_fails(const Problem& problem, const Vector& x, std::size_t k) {
  const ComplementaryPair pair = all_pairs(problem, x, Vector(problem.constraints.size()))[k];
  if (!is_feasible(problem, x)) return !pair.is_feasible();
  return any_of(std::array{problem.constraints.size() + x.size(), problem.constraints.size()},
                [&](std::size_t end) {
                  const auto is_other = [&](const ComplementaryPair& one, std::size_t c) {
                    return c < end && c != k && !one.is_tight();
                  };
                  return can_be_met(problem, x, is_other) &&
                         !can_be_met(problem, x, [&](const ComplementaryPair& one, std::size_t c) {
                           return c == k || is_other(one, c);
                         });
                });
}

std::optional<std::size_t> first_failing(const Problem& problem, const Vector& x) {
  return position_if(up_to(problem.constraints.size() + x.size()),
                     [&](std::size_t k) { return really_fails(problem, x, k); });
}

std::optional<Vector> proof_of(const Problem& problem, const Vector& x) {
  if (!is_feasible(problem, x)) return std::nullopt;
  const Verdict verdict = judge_point(problem, x);
  return is<Optimal>(verdict) ? std::optional(std::get<Optimal>(verdict).duals) : std::nullopt;
}

Judgement judge_multipliers(const Problem& problem, const Vector& x, const Vector& y) {
  if (certifies(problem, Optimal{x, problem.objective_at(x), y})) return std::nullopt;
  if (!is_feasible(problem, x)) return Mistake{Slip::wrong_verdict, say<slackness_infeasible>()};
  const auto pairs = all_pairs(problem, x, y);
  const auto names = condition_names(problem);
  if (const auto k = position_if(
          pairs, [](const ComplementaryPair& pair) { return !pair.is_tight() && !pair.partner.is_zero(); })) {
    const Text why = *k < y.size() ? say<slackness_priced_named>(words(names[*k]))
                                   : say<slackness_unequal_named>(letter(names[*k]));
    return *k < y.size() ? Mistake{Slip::slack_row_priced, why, say<slackness_priced>(), why}
                         : Mistake{Slip::not_complementary, why, say<slackness_unequal>(), why};
  }
  const auto k = position_if(pairs, [](const ComplementaryPair& pair) {
    return !pair.partner_is_feasible || !pair.product.is_zero();
  });
  return Mistake{Slip::dual_not_feasible, say<slackness_not_feasible_named>(words(names[k.value()])),
                 say<slackness_not_feasible>()};
}

/// Without a "yes", "no", "optimal" or "not optimal" in front.
std::string without_verdict(const std::string& text) {
  std::string rest(trimmed(text));
  for (const std::string_view word : {"yes", "not", "no", "optimal"}) {
    if (lower_case(rest).starts_with(word) && rest.find_first_of(" ,:;") == word.size())
      rest = rest.substr(std::min(rest.find_first_not_of(" ,:;", word.size()), rest.size()));
  }
  return rest;
}

Judgement judge_slackness(const Names& names, const Vector& x, const std::string& text) {
  const Problem& problem = names.form().problem();
  const std::string rest = without_verdict(text);
  const auto all = condition_names(problem);
  auto k = position_of(all, normalised_name(rest));
  if (!k) k = position_of(all, rest);
  if (!k)
    k = position_if(up_to(problem.constraints.size()),
                    [&](std::size_t i) { return names.multiplier_spelling(i) == normalised_name(rest); });
  if (k)
    return really_fails(problem, x, *k)
               ? Judgement()
               : Mistake{Slip::condition_holds, say<slackness_holds>(words(all[*k]))};
  const auto proof = proof_of(problem, x);
  if (lower_case(rest) == "none") {
    if (proof) return Mistake{Slip::condition_holds, say<slackness_some>()};
    // Equations that contradict each other are as good a reason as any one of them.
    const bool is_contradiction =
        is_feasible(problem, x) &&
        !can_be_met(problem, x, [](const ComplementaryPair& pair, std::size_t) { return !pair.is_tight(); });
    if (!is_contradiction && first_failing(problem, x))
      throw InputError({}, "here one condition fails by itself, so name it");
    return std::nullopt;
  }
  const Vector y = read_multipliers(rest, names);
  const Judgement mistake = judge_multipliers(problem, x, y);
  const Judgement rounding = mistake && proof ? judge_rounding(rest, y, *proof) : std::nullopt;
  return rounding ? rounding : mistake;
}

Vector given_point(const Setting& at) { return read_values(at.given, at.problem().variable_names()); }

/// The optimum as often as a vertex next to it.
std::string pose_slackness(const Setting& at) {
  if (at.problem().constraints.empty()) throw InputError({}, "the problem has no rows");
  if (!at.given.empty()) return numbers_line(given_point(at));
  const State optimum = at.optimum();
  Matrix worse;
  for (const Column j : optimum.dictionary.columns()) {
    const auto pivot = complete_pivot(optimum, optimum.dictionary.nonbasic(j), {});
    const Vector point = stated_point(pivot ? std::get<State>(try_move(optimum, *pivot)) : optimum);
    if (at.problem().objective_at(point) != at.problem().objective_at(stated_point(optimum)))
      worse.push_back(point);
  }
  Random random = random_for(at, Ask::slackness);
  return numbers_line(worse.empty() || random.one_in(2) ? stated_point(optimum) : random.pick(worse));
}

Document slackness_statement(const Setting& at) {
  return {Paragraph{say<slackness_task>(point_text(at.problem(), given_point(at)))}};
}

std::optional<Part> slackness_part(const Setting& at) {
  if (!at.replies.empty()) return std::nullopt;
  const Problem& problem = at.problem();
  const Names names = at.names_of(at.first());
  const Vector x = given_point(at);
  const auto proof = proof_of(problem, x);
  const auto failing = proof ? std::nullopt : first_failing(problem, x);
  Part part;
  part.shown = slackness_statement(at);
  part.prompt = say<slackness_prompt>(together(
      mapped(up_to(problem.constraints.size()), [&](std::size_t i) { return names.multiplier(i); })));
  part.right = proof ? numbers_line(*proof) : failing ? condition_names(problem)[*failing] : "none";
  part.hints = {say<slackness_ask>(), say<slackness_look>(),
                proof     ? say<slackness_is_optimal>(tuple_of(*proof))
                : failing ? say<slackness_fails>(words(part.right))
                          : say<slackness_has_none>()};
  part.judge = [names, x](const std::string& text) { return judge_slackness(names, x, text); };
  part.working = explain_guess(names, x, {});
  if (failing && is_feasible(problem, x))
    part.working.push_back(Paragraph{say<slackness_forced>(words(part.right))});
  part.fields = {{{}, "", 22, true}};
  part.words = {{"none", sentence::word_no_condition}};
  return part;
}

}  // namespace

const QuestionKind slackness_question{slackness_label, pose_slackness, slackness_statement, slackness_part};

}  // namespace pivotlab
