#pragma once

#include <array>

#include "core/document/sentence.hpp"

// The titles, controls and prompts of the pages.
namespace pivotlab::sentence {

// Every page
inline constexpr Sentence tab_steps = "Steps";
inline constexpr std::array<Sentence, 6> tab_labels = {"Steps",       "Geometry", "Matrix",
                                                       "Sensitivity", "Duality",  "Integers"};
inline constexpr Sentence titled = "{title}: {subject}";
inline constexpr Sentence unknown_page = "A page of a newer PivotLab";
inline constexpr Sentence page_is_unknown =
    "This PivotLab has no page called “{name}”. The worksheet keeps it for one that has.";
inline constexpr Sentence nothing_to_show = "There is nothing to show here.";
inline constexpr Sentence input_not_taken = "{input} was not taken: {reason}.";
inline constexpr Sentence undo = "Undo";
inline constexpr Sentence undo_tip = "Ctrl+Z";
inline constexpr Sentence redo = "Redo";
inline constexpr Sentence redo_tip = "Ctrl+Y";
inline constexpr Sentence hint = "Hint";
inline constexpr Sentence hint_tip = "What the rule would do, and why (H)";
inline constexpr Sentence next_step = "Next step";
inline constexpr Sentence next_step_tip = "Take the rule's next step (Space)";
inline constexpr Sentence run = "Run";
inline constexpr Sentence run_tip = "Go on to the end (R)";
inline constexpr Sentence cancel = "Cancel";
inline constexpr Sentence cancel_run_tip = "Stop, and keep the pivots taken (Escape)";
inline constexpr Sentence back = "Back";
inline constexpr std::array<Sentence, 5> rule_labels = {
    "Largest coefficient", "Bland's rule", "Lexicographic", "Greatest improvement", "Steepest edge"};
inline constexpr std::array<Sentence, 5> short_rule_labels = {"Rule: largest", "Rule: Bland", "Rule: lexico.",
                                                              "Rule: greatest", "Rule: steepest"};

// Steps
inline constexpr Sentence picture = "Picture";
inline constexpr std::array<Sentence, 4> sides_labels = {"Both, where they fit", "Both, always",
                                                         "Primal only", "Dual only"};
inline constexpr std::array<Sentence, 4> short_sides_labels = {"Both if they fit", "Both", "Primal", "Dual"};
inline constexpr Sentence show_the_algebra = "Show the algebra";
inline constexpr Sentence hide_the_algebra = "Hide the algebra";
inline constexpr Sentence needs_no_algebra = "This step needs no algebra.";
inline constexpr Sentence before_this_pivot = "Before this pivot";
inline constexpr Sentence running = "Running: {count} pivots so far.";
inline constexpr Sentence to_enter = "Enter";
inline constexpr Sentence to_leave = "Leave";

// Interludes
inline constexpr Sentence the_algebra = "The algebra";
inline constexpr Sentence the_proof = "The result and its proof";
inline constexpr Sentence why_maximise =
    "The method is written for a maximum. The point that makes {objective} least makes {negated} greatest, "
    "so only the sign of the value has to be turned back at the end.";
inline constexpr Sentence why_minimise =
    "This notation is written for a minimum. The point that makes {objective} greatest makes {negated} "
    "least, so only the sign of the value has to be turned back at the end.";

// Practise
inline constexpr Sentence practise = "Practise";
inline constexpr Sentence no_exercise = "No exercise is under way here.";
inline constexpr Sentence given_hint = "Hint: {hint}";
inline constexpr Sentence before = "Before";
inline constexpr Sentence after = "After";
inline constexpr Sentence type_each_tableau = "Type each tableau";
inline constexpr Sentence type_each_dictionary = "Type each dictionary";
inline constexpr Sentence ask_for_ranges = "Ask for ranges";
inline constexpr Sentence it_is = "It is";
inline constexpr Sentence is_optimal = "optimal";
inline constexpr Sentence is_infeasible = "infeasible";
inline constexpr Sentence is_unbounded = "unbounded";
inline constexpr Sentence check = "Check";
inline constexpr Sentence check_entry_tip = "Enter or Tab";
inline constexpr Sentence entry_example = "such as -3/4";
inline constexpr std::array<Sentence, 4> next_hints = {"Hint", "Where to look", "The answer", "Hint"};
inline constexpr Sentence recorded_hint_tip = "Hints are recorded (H)";
inline constexpr Sentence tally = "Mistakes: {mistakes}    Hints: {hints}";
inline constexpr Sentence hand_in = "Save for handing in";

// Geometry
inline constexpr Sentence simplex = "Simplex";
inline constexpr Sentence the_picture = "The picture";
inline constexpr Sentence click_a_vertex = "Click a ringed vertex to pivot there.";
inline constexpr Sentence click_in_plane =
    "Click a ringed vertex to pivot there. Drag the dashed level line.";
inline constexpr Sentence click_in_solid = "Click a ringed vertex to pivot there. Drag to turn the body.";
inline constexpr Sentence wall_of_row = "On the boundary of {row}, ${slack} = 0$.";
inline constexpr Sentence fit = "Fit";
inline constexpr Sentence fit_tip = "Drag to pan or turn, and zoom with the wheel or two fingers";
inline constexpr Sentence axis_across = "Across: {variable}";
inline constexpr Sentence axis_up = "Up: {variable}";
inline constexpr Sentence interior_point_label = "Interior point";
inline constexpr Sentence ellipsoid_label = "Ellipsoid";
inline constexpr Sentence iterate_number = "Iteration {number} of {last}.";
inline constexpr Sentence back_tip = "Left";
inline constexpr Sentence next_iteration = "Next iteration";
inline constexpr Sentence next_iteration_tip = "Space or Right";
inline constexpr Sentence to_the_end = "To the end";
inline constexpr Sentence to_the_end_tip = "R";
inline constexpr Sentence round_to_a_vertex = "Round to a vertex";
inline constexpr Sentence round_tip = "Hand this iterate to the exact engine";

// Matrix
inline constexpr std::array<Sentence, 4> matrix_labels = {"Basis", "Nine steps", "Min form", "LU factors"};
inline constexpr Sentence refactorise = "Refactorise";
inline constexpr Sentence refactorise_tip = "Factor this basis afresh";

// Sensitivity
inline constexpr Sentence ranges = "Ranges";
inline constexpr Sentence run_to_the_optimum = "Run to the optimum";
inline constexpr Sentence to_the_other_optimum = "Pivot to the other optimum";
inline constexpr Sentence click_a_line =
    "Click a line to see where its range comes from, and to move its number.";
inline constexpr Sentence what_if = "What if";
inline constexpr Sentence along_the_direction = "$δ$ along the direction";
inline constexpr Sentence direction_of_costs = "direction $Δc$";
inline constexpr Sentence direction_of_rhs = "direction $Δb$";
inline constexpr Sentence pieces_so_far = "Pieces of the curve found so far: {count}";
inline constexpr Sentence stop = "Stop";
inline constexpr Sentence go_on = "Go on";
inline constexpr Sentence what_if_number = "This is the optimum. What if the {number} becomes {value}?";
inline constexpr Sentence what_if_costs_move =
    "This is the optimum. What if the costs move by {step} times {direction}?";
inline constexpr Sentence what_if_rhs_move =
    "This is the optimum. What if the right-hand sides move by {step} times {direction}?";
inline constexpr Sentence what_if_same_basis =
    "These are the new numbers in the same basis. Is it still optimal?";
inline constexpr Sentence keep_this_change = "Keep this change";
inline constexpr Sentence reoptimise_by_hand = "Re-optimise by hand";
inline constexpr Sentence reoptimise_by_rule = "Re-optimise by rule";
inline constexpr Sentence original_stays_tip = "The original stays in the history";
inline constexpr Sentence add_or_change = "Add or change";
inline constexpr Sentence changes_branch =
    "Each change carries on from the present basis, as a new branch of the history.";
inline constexpr Sentence basis_after_change = "Carried over to this problem, the basis gives";
inline constexpr Sentence a_new_constraint = "A new constraint";
inline constexpr Sentence row_example = "such as {variable} <= 2";
inline constexpr Sentence add_the_row = "Add the row";
inline constexpr Sentence a_new_variable = "A new variable";
inline constexpr Sentence its_name = "name";
inline constexpr Sentence its_cost = "cost";
inline constexpr Sentence its_column = "in {rows}";
inline constexpr Sentence add_the_variable = "Add the variable";
inline constexpr Sentence another_coefficient = "Another coefficient";
inline constexpr Sentence its_row = "row";
inline constexpr Sentence its_variable = "variable";
inline constexpr Sentence its_value = "value";
inline constexpr Sentence change_it = "Change it";

// Duality
inline constexpr Sentence dual_problem_label = "Dual problem";
inline constexpr Sentence open_the_dual = "Open the dual as a problem";
inline constexpr Sentence pairs = "Pairs";
inline constexpr Sentence check_a_guess = "Check a guess";
inline constexpr Sentence type_a_point =
    "Type a point to learn whether it is feasible and optimal. Multipliers are optional.";
inline constexpr Sentence guess_question = "Is {point} optimal?";
inline constexpr Sentence lagrangian = "Lagrangian";
inline constexpr Sentence best_multipliers = "Best multipliers";
inline constexpr Sentence best_multipliers_tip = "Use the shadow prices";
inline constexpr Sentence no_best_multipliers =
    "The problem has no optimum, so there are no best multipliers.";
inline constexpr Sentence rows_relaxed = "We relax {rows}.";
inline constexpr Sentence row_with_multiplier = "{row} with the multiplier {value}";
inline constexpr Sentence plot_along = "Plot along {row}";
inline constexpr Sentence skip_to_the_end = "Skip to the end";
inline constexpr Sentence skip_ahead_tip = "Find the last basis in floating point, and prove it exactly";
inline constexpr Sentence skipping = "Looking for the last basis: {count} pivots in floating point so far.";
inline constexpr Sentence nothing_to_skip_to =
    "Floating point found no basis to skip to. “Run” goes on in exact pivots.";
inline constexpr Sentence ranges_so_far = "Working out the ranges: {done} of {all}.";

}  // namespace pivotlab::sentence
