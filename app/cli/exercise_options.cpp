#include "app/cli/exercise_options.hpp"

namespace pivotlab::cli {

std::vector<Option> Terms::options() {
  std::vector<Option> all = {
      choice_option("--rule", "A rule that must be followed", rule),
      choice_option("--method", "A method that must be followed", method),
      choice_option("--start", "A start that must be used where one is needed", start),
      choice_option("--notation", "The book to follow", style),
      count_option("--hints", "How many of the three levels of hint are allowed", hints),
      flag("--type-dictionaries", "The student types each new dictionary", assignment.types_dictionaries),
      flag("--ask-ranges", "Ask for ranges after the optimum", assignment.asks_ranges)};
  append(all, asked.options());
  append(all, scheme.options());
  append(all, cover.options());
  return all;
}

Assignment Terms::apply(Settings& settings) const {
  if (hints > hint_levels) throw UsageError("--hints takes 0, 1, 2 or 3");
  settings.strategy.method = method.value_or(settings.strategy.method);
  if (method == Method::dual) settings.strategy.start = Start::dual;
  settings.strategy.start = start.value_or(settings.strategy.start);
  settings.strategy.rule = rule.value_or(settings.strategy.rule);
  if (style) settings.notation.change_style(*style);
  Assignment terms = assignment;
  terms.fixes_rule = rule.has_value();
  terms.fixes_method = method.has_value();
  terms.fixes_start = start.has_value();
  terms.scheme = scheme.applied_to({});
  terms.questions = asked.questions();
  terms.hints = hints.value_or(hint_levels);
  return terms;
}

std::vector<Option> RecipeOptions::options() {
  return {
      count_option("--rows", "Constraints; 3 unless given", rows),
      count_option("--columns", "Variables; 2 unless given", columns),
      choice_option("--kind", "What the exercise shows", kind),
      count_option("--steps", "The pivots that the largest-coefficient rule takes", steps),
      choice_option("--level", "One number of pivots and one band of fractions for every seed", level),
      text_option("--variant", "TEXT", "Another problem from the same seed, such as each week's", variant)};
}

Series RecipeOptions::series(const Terms& terms) const {
  Series set;
  set.recipe = {rows.value_or(set.recipe.rows),
                columns.value_or(set.recipe.columns),
                kind.value_or(set.recipe.kind),
                "",
                steps,
                level,
                variant.value_or("")};
  set.assignment = terms.apply(set.settings);
  terms.cover.apply(set.cover);
  if (any_of(set.assignment.questions,
             [](const Posed& posed) { return posed.kind == Ask::model && !posed.given.empty(); }))
    throw UsageError("a generated problem brings its own story: yours needs a file with its model");
  return set;
}

std::vector<Option> watched(std::vector<Option> options, bool& is_given) {
  for (Option& option : options) {
    option.take = [take = option.take, &is_given](const std::string& value) {
      is_given = true;
      take(value);
    };
  }
  return options;
}

}  // namespace pivotlab::cli
