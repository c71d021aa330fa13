#include "core/questions/kinds.hpp"

#include "core/analysis/verdict.hpp"
#include "core/document/problem_grid.hpp"
#include "core/document/step_grids.hpp"
#include "core/formats/text/reader.hpp"
#include "core/formats/text/writer.hpp"
#include "core/questions/exercise.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/explain_form.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"

namespace pivotlab {

namespace s = sentence;

const QuestionKind& kind_of(Ask ask) {
  static constexpr std::array kinds = {
      &solve_question,  &standard_form_question, &dual_question,   &slackness_question, &prices_question,
      &ranges_question, &reoptimise_question,    &matrix_question, &recover_question,   &graphical_question,
      &model_question,  &branch_question,        &cut_question};
  static_assert(kinds.size() == Spelling<Ask>::words.size());
  return *kinds.at(static_cast<std::size_t>(ask));
}

Names Setting::names_of(const State& state) const {
  Notation notation;
  notation.style = work.has_questions() ? work.practice->assignment.style : work.settings.notation.style;
  if (notation.style == work.settings.notation.style) notation.layout = work.settings.notation.layout;
  return {state.form, notation};
}

State Setting::first() const {
  return first_state(std::make_shared<const StandardForm>(problem(), Equalities::solve));
}

State Setting::optimum() const {
  State last = solved(problem());
  if (status_of(last) != Status::optimal)
    throw InputError({}, std::string("it needs an optimum, and the problem is ") + spell(status_of(last)));
  return last;
}

Random random_for(const Setting& at, Ask ask) { return Random(spell(ask) + one_line(at.problem())); }

Constraint read_weak_row(const std::string& text, const Problem& problem) {
  if (text.find_first_of("<>") != std::string::npos && text.find('=') == std::string::npos)
    throw InputError({}, "a row has <= or >=, and no strict inequality");
  return read_constraint(text, problem);
}

State fractional_optimum(const Setting& at) {
  if (!at.problem().has_integers())
    throw InputError({}, "it needs integer variables, as in \"x1, x2 integer\"");
  State optimum = at.optimum();
  if (at.problem().fractional_at(stated_point(optimum)).empty())
    throw InputError({}, "the optimum of the relaxation is an integer point already");
  return optimum;
}

Problem read_answer_problem(const std::string& text) {
  std::string lines = text;
  std::replace(lines.begin(), lines.end(), ';', '\n');
  // The halves of a free variable are usually written with raised signs.
  for (const auto& [raised, plain] : {std::pair<std::string_view, const char*>("^{+}", "_plus"),
                                      {"^{-}", "_minus"},
                                      {"^+", "_plus"},
                                      {"^-", "_minus"},
                                      {"⁺", "_plus"},
                                      {"⁻", "_minus"}}) {
    for (auto at = lines.find(raised); at != std::string::npos; at = lines.find(raised, at + 1)) {
      const bool is_exponent = at + raised.size() < lines.size() &&
                               is_digit(static_cast<unsigned char>(lines[at + raised.size()]));
      if (!is_exponent) lines.replace(at, raised.size(), plain);
    }
  }
  return read_text(lines).problem;
}

Problem read_problem_over(const std::string& text, const Problem& reference) {
  const Problem typed = read_answer_problem(text);
  Problem problem = typed;
  problem.variables = mapped(reference.variables, [](const DecisionVariable& variable) {
    return DecisionVariable{variable.name, 0};
  });
  const auto places = mapped(typed.variables, [&](const DecisionVariable& variable) {
    return index_of_name(variable.name, reference.variable_names());
  });
  for (const auto j : up_to(places.size())) problem.variables[places[j]] = typed.variables[j];
  for (Constraint& row : problem.constraints) {
    Vector entries(reference.variables.size());
    for (const Term& term : row.terms) entries[places[term.index]] = term.coefficient;
    row.terms = sparse(entries);
    row.basic.reset();
  }
  return problem;
}

std::string one_line(const Problem& problem) {
  Problem untitled = problem;
  untitled.title.clear();
  std::vector<std::string> lines = split(write_text(untitled), '\n');
  std::erase_if(lines, [](const std::string& line) { return line.empty() || line == "subject to"; });
  return joined(lines, "; ");
}

Part problem_part(Text prompt, const Problem& right, Text first_hint, Text second_hint) {
  Part part;
  part.prompt = std::move(prompt);
  const auto lines =
      mapped(problem_in_lines(right), [](const Block& line) { return std::get<Paragraph>(line).text; });
  part.hints = {std::move(first_hint), std::move(second_hint),
                say<s::answer_entry>(separated(lines, words("; ")))};
  part.right = one_line(right);
  part.working = typeset_problem(right);
  return part;
}

Document statement_from_parts(Ask kind, const Setting& at) {
  const auto parts = parts_ahead(kind, at);
  Document statement = parts.front().shown;
  for (const Part& part : parts) statement.push_back(Paragraph{part.prompt});
  return statement;
}

std::string numbers_line(const Vector& numbers) {
  return joined(mapped(numbers, [](const Rational& x) { return x.str(); }), ", ");
}

Part::Field field_for(const std::vector<std::string>& names, Text label) {
  return {std::move(label), name_list(names), 22, true};
}

Judgement judge_rounding(const std::string& text, const Vector& typed, const Vector& right) {
  const bool is_close = all_of(up_to(right.size()), [&](std::size_t k) {
    return typed[k] == right[k] ||
           (text.find('.') != std::string::npos && is_rounding(text, typed[k], right[k]));
  });
  return is_close && typed != right ? Judgement(Mistake{Slip::rounded, say<s::is_rounded>()}) : std::nullopt;
}

std::vector<std::string> words_in(const std::string& text) {
  std::string spaced = text;
  std::replace_if(
      spaced.begin(), spaced.end(), [](char c) { return contains(std::string_view(",;:()[]{}\t\n"), c); },
      ' ');
  std::vector<std::string> found = split(spaced, ' ');
  std::erase_if(found, [](const std::string& word) { return word.empty() || word == "and"; });
  return found;
}

std::vector<std::string> spellings_of(const std::vector<Variable>& variables, const Names& names) {
  return mapped(variables, [&](Variable variable) { return names.spelling(variable); });
}

Variable variable_in(const Dictionary& dictionary, const Names& names, const std::string& name) {
  std::vector<Variable> all = dictionary.basic();
  append(all, dictionary.nonbasic());
  std::sort(all.begin(), all.end());
  return all[index_of_name(trimmed(name), spellings_of(all, names))];
}

Block plain_dictionary(const State& state, const Names& names) {
  Emphasis plain;
  plain.trouble = plain.arrows = false;
  return display(primal_grid(state, names, plain));
}

Document given_step(Text told, const State& state, const Names& names) {
  Document document{Paragraph{std::move(told)}, plain_dictionary(state, names)};
  append(document, explain_new_variables(names));
  return document;
}

Pivot read_pivot(const std::string& text, const Dictionary& dictionary, const Names& names) {
  const auto pair = words_in(text);
  if (pair.size() != 2) throw InputError({}, "name the entering variable and the leaving one");
  Pivot pivot{variable_in(dictionary, names, pair[0]), variable_in(dictionary, names, pair[1])};
  // The dictionary shows which is which.
  if (dictionary.row_of(pivot.entering)) std::swap(pivot.entering, pivot.leaving);
  if (!dictionary.column_of(pivot.entering) || !dictionary.row_of(pivot.leaving))
    throw InputError({}, "a pivot takes one nonbasic variable and one basic one");
  return pivot;
}

std::optional<Declaration> read_declaration(const std::string& text) {
  const std::string line(trimmed(text));
  const std::size_t end = std::min(line.find_first_of(" ;:"), line.size());
  const auto status = spelled<Status>(lower_case(line.substr(0, end)));
  if (!status || status == Status::unfinished) return std::nullopt;
  const std::string rest = line.substr(std::min(end + 1, line.size()));
  const std::size_t middle = std::min(rest.find(';'), rest.size());
  return Declaration{*status, std::string(trimmed(rest.substr(0, middle))),
                     std::string(trimmed(rest.substr(std::min(middle + 1, rest.size()))))};
}

std::string declaration_line(const State& state, Status status) {
  if (status != Status::optimal) return spell(status);
  const Problem& problem = state.form->problem();
  const Vector point = stated_point(state);
  return "optimal " + problem.objective_at(point).str() + "; " +
         numbers_line(mapped(declared_variables(problem), [&](std::size_t j) { return point[j]; }));
}

}  // namespace pivotlab
