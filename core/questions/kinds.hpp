#pragma once

#include "core/questions/question.hpp"
#include "core/support/random.hpp"

// The kinds of question, and what several of them are made of.

namespace pivotlab {

extern const QuestionKind solve_question, standard_form_question, dual_question, slackness_question,
    prices_question, ranges_question, reoptimise_question, matrix_question, recover_question,
    graphical_question, model_question, branch_question, cut_question;

/// For what a question chooses by itself. It depends on the problem alone.
Random random_for(const Setting& at, Ask ask);
/// The optimum of the relaxation. Throws InputError unless an integer variable is fractional there.
State fractional_optimum(const Setting& at);
/// Among integers "<" is not "<=", so it is not taken for that. Throws InputError.
Constraint read_weak_row(const std::string& text, const Problem& problem);

/// Problem text, which may stand on one line. Throws InputError.
Problem read_answer_problem(const std::string& text);
/// The same over the variables of `reference`, in their order.
Problem read_problem_over(const std::string& text, const Problem& reference);
std::string one_line(const Problem& problem);
/// A part whose answer is a problem, with that as its last hint and its working.
Part problem_part(Text prompt, const Problem& right, Text first_hint, Text second_hint);

/// What the first part shows, and then what each asks.
Document statement_from_parts(Ask kind, const Setting& at);

/// "3, 1/2".
std::string numbers_line(const Vector& numbers);
Part::Field field_for(const std::vector<std::string>& names, Text label = {});
/// The mistake of numbers that are the right ones but for rounding, if they are.
Judgement judge_rounding(const std::string& text, const Vector& typed, const Vector& right);
/// The words of a line, whatever stands between them.
std::vector<std::string> words_in(const std::string& text);
/// Throws InputError.
Variable variable_in(const Dictionary& dictionary, const Names& names, const std::string& name);
std::vector<std::string> spellings_of(const std::vector<Variable>& variables, const Names& names);
/// With no ratios and no marks.
Block plain_dictionary(const State& state, const Names& names);
/// A sentence, the step, and the meaning of those of its variables that are not plain to see.
Document given_step(Text told, const State& state, const Names& names);
/// "x1 x4". Throws InputError.
Pivot read_pivot(const std::string& text, const Dictionary& dictionary, const Names& names);
/// "optimal 13; 3, 2", "infeasible" or "unbounded".
std::optional<Declaration> read_declaration(const std::string& text);
/// For a state that shows its verdict.
std::string declaration_line(const State& state, Status status);

}  // namespace pivotlab
