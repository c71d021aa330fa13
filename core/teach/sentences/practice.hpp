#pragma once

#include <array>

#include "core/document/sentence.hpp"

// Questions, hints and the diagnosis of mistakes.
namespace pivotlab::sentence {

// Pivots
inline constexpr Sentence not_improving =
    "{entering} does not improve the objective: its entry in the objective row is {entry}, and only a {sign} "
    "one does.";
inline constexpr Sentence other_direction =
    "That choice would suit a problem to {other}, but here {objective} is to be {wanted}.";
inline constexpr Sentence to_maximise = "maximise";
inline constexpr Sentence to_minimise = "minimise";
inline constexpr Sentence maximised = "maximised";
inline constexpr Sentence minimised = "minimised";
inline constexpr Sentence row_sets_no_limit =
    "The row of {leaving} sets no limit: {leaving} does not fall as {entering} rises. Only a row with a "
    "{sign} entry in that column gives a ratio.";
inline constexpr Sentence zero_ratio_skipped =
    "A ratio of 0 counts too. {tightest} is zero already, so with {entering} at {ratio} it would turn "
    "negative: ${tightest} = {value}$.";
inline constexpr Sentence ratio_not_least =
    "The ratio of {leaving} is {ratio}, which is not the least. With {entering} that large, {tightest} would "
    "turn negative: ${tightest} = {value}$.";
inline constexpr Sentence ratio_not_least_bare =
    "The ratio of {leaving} is {ratio}, which is not the least. With {entering} that large, another variable "
    "would turn negative.";
inline constexpr Sentence dual_not_negative =
    "{leaving} is not negative, so it has no need to leave. A dual pivot starts from a negative variable.";
inline constexpr Sentence dual_cannot_raise =
    "Raising {entering} does not raise {leaving}, so that column gives no dual ratio.";
inline constexpr Sentence dual_not_least =
    "The dual ratio of {entering} is {ratio}, which is not the least. After that pivot {tightest} could "
    "improve the objective, and dual feasibility would be lost.";
inline constexpr Sentence dual_not_least_bare =
    "The dual ratio of {entering} is {ratio}, which is not the least. After that pivot, dual feasibility "
    "would be lost.";
inline constexpr Sentence needs_phase_one =
    "The basis is not feasible, since {negatives}. A primal pivot needs a feasible one, so Phase 1 comes "
    "first.";
inline constexpr Sentence needs_artificials_gone =
    "The basis holds artificial variables, so Phase 1 comes first.";
inline constexpr Sentence special_first =
    "The first pivot of Phase 1 is special: {x0} enters, and the most negative variable leaves.";
inline constexpr Sentence special_first_bare =
    "The first pivot of Phase 1 has to make the basis feasible, and that one does not.";
inline constexpr Sentence phase_one_not_over =
    "Phase 1 is not over: it ends only at a feasible basis with no {variables} in the basis.";
inline constexpr Sentence phase_one_is_over =
    "Phase 1 has done its work. What is left is to remove its variables and bring the real objective back.";
inline constexpr Sentence against_rule =
    "That pivot is legal, but this exercise follows {rule}, which chooses otherwise.";
inline constexpr Sentence against_method =
    "This exercise follows the dual simplex method, and the basis is dual feasible: no Phase 1 is needed.";
inline constexpr Sentence against_start = "This exercise has to begin in another way: {start}.";
inline constexpr Sentence against_primal =
    "This exercise follows the primal method, which takes no dual pivots: Phase 1 comes first.";
inline constexpr Sentence skipped_steps =
    "This step goes to another basis or another problem without pivoting.";

// Verdicts
inline constexpr Sentence stopped_early = "That is too early: {variables} can still improve the objective.";
inline constexpr Sentence not_feasible_yet =
    "The basis is not feasible, since {negatives}, so it shows no such verdict.";
inline constexpr Sentence only_auxiliary =
    "This step does not yet have the problem's own form, so it shows no such verdict.";
inline constexpr Sentence nothing_improves =
    "No variable improves the objective, so it cannot grow without end.";
inline constexpr Sentence all_limited =
    "Every variable that improves the objective is limited by some row, so this step does not show that the "
    "problem is unbounded.";
inline constexpr Sentence point_is_feasible =
    "The basic solution here meets every constraint, so the problem is feasible.";
inline constexpr Sentence not_shown_infeasible =
    "An infeasible basis does not make an infeasible problem. That is shown only by a Phase 1 that ends "
    "above zero, or by a negative row that nothing can raise.";
inline constexpr Sentence what_shows_optimal =
    "This step does not show an optimum. That needs a feasible basis of the problem itself, in which no "
    "variable improves the objective.";
inline constexpr Sentence what_shows_unbounded =
    "This step does not show that. It would need a feasible basis of the problem itself, and a variable that "
    "improves the objective and that no row limits.";
inline constexpr Sentence what_shows_infeasible =
    "This step does not show that. It would need a Phase 1 that can go no further and has not reached zero, "
    "or a negative row that nothing can raise.";
inline constexpr Sentence value_wrong_bare =
    "The basis is optimal, but that is not the value of {objective}.";
inline constexpr Sentence value_negated =
    "The sign is wrong: the objective row holds {shown}, but the question is the value of {objective}.";
inline constexpr Sentence value_wrong =
    "The basis is optimal, but that is not its value. Set every nonbasic variable to zero in the objective "
    "row.";
inline constexpr Sentence point_wrong =
    "The value is right, but {variable} is not {typed}. A basic variable equals the constant of its row, and "
    "a nonbasic one is zero.";

// Entries
inline constexpr Sentence entry_wrong = "{entry} is not {typed}.";
inline constexpr Sentence entry_comes_from = "It comes from ${working} = {right}$.";
inline constexpr Sentence is_rounded =
    "That is rounded. Give it exactly, as a fraction. This is not counted as a mistake.";
inline constexpr Sentence slip_sign = "It looks as if a sign was lost.";
inline constexpr Sentence slip_not_divided = "It looks as if the pivot row was not divided by the pivot.";
inline constexpr Sentence slip_unchanged =
    "That is the old entry: it looks as if this row was left unchanged.";
inline constexpr Sentence slip_objective =
    "That is the old entry: the objective has to be updated like any other row.";
inline constexpr Sentence entry_value = "The constant of the objective row";
inline constexpr Sentence entry_cost = "The entry for {variable} in the objective row";
inline constexpr Sentence entry_constant = "The constant in the row of {variable}";
inline constexpr Sentence entry_coefficient = "The entry for {variable} in the row of {row}";

// Ranges
inline constexpr Sentence range_as_change =
    "Those are the changes that are allowed. Add them to the present value, {base}.";
inline constexpr Sentence range_mirrored =
    "The two directions are swapped: check the sign with which $δ$ enters each entry.";
inline constexpr Sentence range_too_wide =
    "The {end} end lies too far out: before it is reached, the entry of {variable} changes sign.";
inline constexpr Sentence range_too_wide_bare =
    "The {end} end lies too far out: the basis is not optimal there.";
inline constexpr Sentence range_too_narrow =
    "The {end} end is too cautious: the basis is still optimal beyond it.";
inline constexpr Sentence range_one_end =
    "One end is right. The {end} end needs its own test: look at the entries that move the other way.";
inline constexpr Sentence range_excludes = "A range always holds the present value, {base}.";
inline constexpr Sentence range_is_point = "Any change makes a redundant equality contradict the others.";
inline constexpr Sentence lower = "lower";
inline constexpr Sentence upper = "upper";

// Questions
inline constexpr Sentence ask_move =
    "Click the entering and the leaving variable, or say below what this step shows.";
inline constexpr Sentence ask_begin = "This basis is not feasible. Click “{button}”.";
inline constexpr Sentence ask_dual_move =
    "This basis is not feasible. Click the leaving and the entering variable of a dual pivot, or say below "
    "what this step shows.";
inline constexpr Sentence ask_dual_or_begin =
    "This basis is not feasible. Click “{button}”, or the leaving and the entering variable of a dual pivot.";
inline constexpr Sentence ask_special_move =
    "Click {x0} to let it enter, and then the variable that has to leave.";
inline constexpr Sentence ask_phase_move =
    "Click the entering and the leaving variable, or say below that the problem is infeasible.";
inline constexpr Sentence ask_drive_out =
    "{variable} is zero, but still basic. Click it, and a variable that can take its place.";
inline constexpr Sentence ask_end = "A feasible basis is found. Click “{button}”.";
inline constexpr Sentence ask_optimum = "Type the optimal value and the point.";
inline constexpr Sentence at_point = "at";
inline constexpr Sentence begin_phase_one = "Begin Phase 1";
inline constexpr Sentence end_phase_one = "End Phase 1";
inline constexpr Sentence begin_big_m = "Begin Big-M";
inline constexpr Sentence end_big_m = "End Big-M";
inline constexpr Sentence entry_is_empty = "Type the number first. A zero is typed as 0.";
inline constexpr Sentence answer_is_empty = "Fill in the answer first.";
inline constexpr Sentence place_is_empty = "That entry is zero, so it cannot be a pivot.";
inline constexpr Sentence ask_other_half =
    "You have chosen {variable}. Now click the other variable of the pivot.";
inline constexpr Sentence ask_range = "For which values of the {number} does this basis stay optimal?";
inline constexpr Sentence range_from = "from";
inline constexpr Sentence range_to = "to";
inline constexpr Sentence is_right = "Right.";

// Hints: the question to ask, where to look, the answer
inline constexpr Sentence ask_feasible =
    "Is every basic variable non-negative? If so, can any variable improve the objective, and how far can it "
    "rise?";
inline constexpr Sentence ask_dual =
    "Which basic variable is negative, and which variable can raise it at the least cost?";
inline constexpr Sentence ask_special = "How large must the new variable be to lift every row to zero?";
inline constexpr Sentence ask_phase_over =
    "Has Phase 1 reached its aim? What must go before Phase 2 can begin?";
inline constexpr Sentence look_constants = "Look at the constants of the rows.";
inline constexpr Sentence look_objective =
    "Look at the objective row for a {sign} entry. In its column, divide each constant by the size of each "
    "{limiting} entry.";
inline constexpr Sentence look_dual =
    "Look along a row with a negative constant for a {sign} entry, and divide the objective row's entry by "
    "it.";
inline constexpr Sentence look_phase =
    "Look at the value of this phase's objective, and at which variables are basic.";
inline constexpr Sentence answer_begin = "The basis is not feasible: begin Phase 1.";
inline constexpr Sentence answer_restore = "A feasible point is found: end Phase 1.";
inline constexpr Sentence ask_entry_pivot_row =
    "What does the pivot row say once it is solved for the entering variable?";
inline constexpr Sentence ask_entry_other =
    "What does this row gain when the new pivot row takes the place of the entering variable?";
inline constexpr Sentence look_entry = "Work out {working}.";
inline constexpr Sentence answer_entry = "It is {right}.";
inline constexpr Sentence ask_range_hint =
    "If the number changes by $δ$, which entries change, and which sign must they keep?";
inline constexpr Sentence look_range = "These must stay non-negative: {conditions}.";
inline constexpr Sentence answer_range = "The basis holds for {interval}.";

// The terms
inline constexpr std::array<Sentence, 3> term_methods = {
    "Use the primal simplex method.", "Use the dual simplex method.", "Use the revised simplex method."};
inline constexpr Sentence term_start = "Where a start is needed: {start}.";
inline constexpr Sentence term_rule = "Follow {rule}.";
inline constexpr std::array<Sentence, 4> term_hints = {
    "There are no hints.", "A hint gives the question to ask.",
    "Hints give the question to ask, and where to look.", ""};
inline constexpr Sentence term_points =
    "Points: {full}, less {mistake} for each mistake and {hint} for each hint. Finished work gets at least "
    "{least}, and unfinished work its share of that.";
inline constexpr Sentence term_points_for_questions =
    "Points: {full}, in equal shares for the questions and their parts. A mistake costs {mistake} and a hint "
    "{hint}, but a part that is answered keeps {least} per cent of its share. A skipped part earns nothing.";
inline constexpr Sentence term_points_without_hints =
    "Points: {full}, less {mistake} for each mistake. Finished work gets at least {least}, and unfinished "
    "work its share of that.";

// The summary
inline constexpr Sentence summary_heading = "Summary of the exercise";
inline constexpr Sentence summary_counts =
    "Pivots: {pivots}. Mistakes: {mistakes}. Hints: {hints}. Undos: {undos}.";
inline constexpr Sentence summary_mistake = "Step {step}: {why}";
inline constexpr Sentence summary_answer = "Step {step}, “{answer}”: {why}";
inline constexpr Sentence summary_reply = "Question {number}, “{reply}”: {why}";
inline constexpr Sentence summary_questions = "Questions: {questions}. Mistakes: {mistakes}. Hints: {hints}.";
inline constexpr Sentence summary_skipped = "Some parts were skipped.";
inline constexpr Sentence question_heading = "Question {number}. {kind} (points: {points})";
inline constexpr Sentence question_of = "Question {number} of {count}: {kind}";
inline constexpr Sentence solution_heading = "Solution";
inline constexpr Sentence about_first_answer =
    "The later questions are about the problem that is the answer to the first.";
inline constexpr Sentence your_answer = "Answer: {reply}";
inline constexpr Sentence write_problem = "Type it as problem text, with a line for each row.";
inline constexpr Sentence understood_as = "As understood";
inline constexpr Sentence problem_caption = "The problem";
inline constexpr Sentence step_caption = "The step";
inline constexpr Sentence not_read_yet = "This cannot be read yet: {reason}.";
inline constexpr Sentence answer_not_read = "That could not be read, and does not count: {reason}.";
inline constexpr Sentence was_skipped = "That part is skipped, and earns nothing.";
inline constexpr Sentence no_more_hints = "There is no further hint.";
inline constexpr Sentence skip = "Skip";
inline constexpr Sentence skip_tip =
    "Give this part up. It earns nothing, and the later parts go on from its right answer";
inline constexpr Sentence skip_for_certain = "Skip, for no points";

// On a terminal
inline constexpr Sentence terminal_hints = "Type one answer on each line, or “hint”, or “quit”.";
inline constexpr Sentence terminal_skipping = "“skip” gives a part up.";
inline constexpr Sentence terminal_unsaved = "Nothing is saved without --output.";
inline constexpr Sentence terminal_solving =
    "A pivot is typed as its two variables, such as “x1 x4”, and a verdict as “infeasible”, “unbounded”, or "
    "the optimum, such as “optimal 13; 3, 2”.";
inline constexpr Sentence type_move = "Type the entering and the leaving variable, or the verdict.";
inline constexpr Sentence type_begin = "This basis is not feasible. Type “begin” to look for one that is.";
inline constexpr Sentence type_dual_move =
    "This basis is not feasible. Type the two variables of a dual pivot, or the verdict.";
inline constexpr Sentence type_dual_or_begin =
    "This basis is not feasible. Type “begin” to look for one that is, or the two variables of a dual pivot.";
inline constexpr Sentence type_special_move = "Type {x0}, which enters, and the variable that has to leave.";
inline constexpr Sentence type_phase_move = "Type the entering and the leaving variable, or “infeasible”.";
inline constexpr Sentence type_drive_out =
    "{variable} is zero, but still basic. Type a variable that can take its place, and then this one.";
inline constexpr Sentence type_end = "A feasible basis is found. Type “end” to go on from it.";
inline constexpr Sentence terminal_problem = "Put semicolons between its lines.";
inline constexpr Sentence terminal_two_fields =
    "Give both parts of the answer on one line, with a semicolon between them.";
inline constexpr Sentence terminal_words = "You may also type {words}.";
inline constexpr Sentence summary_unfinished = "The exercise is not finished.";
inline constexpr Sentence summary_points = "Points: {points} of {full}.";
inline constexpr Sentence still_to_type = "Entries that are still to be typed are left out.";
inline constexpr Sentence note_label = "Note: {note}";
inline constexpr Sentence blank_step = "Entering: ________    Leaving: ________";
inline constexpr Sentence blank_result =
    "Verdict: ______________    Value: __________    Point: ______________________";
inline constexpr Sentence assignment_is_over = "That was the last question. Save your work to hand it in.";
inline constexpr Sentence exercise_is_over = "That was the last question. You can now explore the problem.";
inline constexpr Sentence part_is_skipped = "That part is skipped.";
inline constexpr Sentence skip_again = "To give this part up, choose Skip once more.";
inline constexpr Sentence field_is_empty = "Fill in “{field}” first.";
inline constexpr Sentence for_example = "e.g. {text}";
inline constexpr Sentence word_empty = "It is empty";
inline constexpr Sentence word_no_row = "No row";
inline constexpr Sentence word_unbounded = "Unbounded";
inline constexpr Sentence word_optimal = "Optimal";
inline constexpr Sentence word_infeasible = "Infeasible";
inline constexpr Sentence word_no_condition = "No single one";

}  // namespace pivotlab::sentence
