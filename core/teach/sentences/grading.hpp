#pragma once

#include <array>

#include "core/document/sentence.hpp"

// What a lecturer and a student are told when a class is marked.

namespace pivotlab::sentence {

// Flags. Each states a fact, and leaves its meaning to the lecturer.
inline constexpr Sentence flag_shared_seed = "Its seed is also that of {files}.";
inline constexpr Sentence flag_same_answers =
    "Its answers, mistakes included, are the same as those of {files}.";
inline constexpr Sentence flag_name = "The name in it is {typed}, and it came from {student}.";
inline constexpr Sentence flag_other_student = "Its problem was issued to {student}.";
inline constexpr Sentence flag_owner_unclear =
    "The names do not show for certain that its problem was issued to this student.";
inline constexpr Sentence flag_other_problem = "It is not a file of this exercise.";
inline constexpr Sentence flag_other_exercise =
    "It says {exercise}, and differs from what was issued for this exercise.";
inline constexpr Sentence flag_hints = "It records hints of level {level}, where {allowed} was the limit.";
inline constexpr Sentence flag_late = "The course system marks it as late.";
inline constexpr Sentence flag_stranger = "It matches nobody in the class.";
inline constexpr Sentence flag_counts =
    "It is one of {count} files from this student, and the one that counts.";
inline constexpr Sentence flag_does_not_count =
    "It is one of {count} files from this student, of which {file} counts.";

// The report
inline constexpr Sentence remark_on = "{file}: {remark}";
inline constexpr Sentence remark_warning = "Warning: {warning}.";
inline constexpr Sentence skipped_file = "Skipped {file}: {why}.";
inline constexpr Sentence missing_student = "Missing: {student}.";
inline constexpr Sentence missing_but_sent = "Missing: {student}, who sent only {files}.";
inline constexpr Sentence only_sent = "Sent only {files}.";
inline constexpr Sentence name_and_seed = "{name} ({seed})";
inline constexpr Sentence class_counts =
    "Students: {students}. Passed: {passed}. Missing: {missing}. Flagged: {flagged}.";
inline constexpr Sentence terms_are_claimed =
    "No assignment was named, so each file is held to the terms and the points that it states itself.";
inline constexpr Sentence commonest_mistakes = "The commonest mistakes";
inline constexpr std::array<Sentence, 3> mistake_heads = {"mistake", "students", "times"};
/// In the order of `Slip`.
inline constexpr std::array<Sentence, 56> slip_labels = {"An entering variable that does not improve",
                                                         "Maximising for minimising, or the reverse",
                                                         "A pivot on an entry that sets no limit",
                                                         "A ratio of 0 passed over",
                                                         "A ratio that is not the least",
                                                         "A dual pivot on a row that is not negative",
                                                         "A step of the wrong phase",
                                                         "A pivot against the rule",
                                                         "Steps left out",
                                                         "Stopping too early",
                                                         "A wrong verdict",
                                                         "A wrong value or point",
                                                         "A sign lost",
                                                         "The pivot row not divided",
                                                         "A row left unchanged",
                                                         "The objective not updated",
                                                         "Arithmetic",
                                                         "A wrong range",
                                                         "Another method or start",
                                                         "A rounded number",
                                                         "Not in standard form",
                                                         "The objective not negated",
                                                         "A row turned without its right side",
                                                         "A free variable not split",
                                                         "The constant lost",
                                                         "Another problem",
                                                         "The direction of the dual",
                                                         "The matrix not transposed",
                                                         "The sign of a dual variable",
                                                         "The relation of a dual row",
                                                         "Costs and right sides not swapped",
                                                         "A slack row given a price",
                                                         "Dual feasibility not tested",
                                                         "Prices that are not complementary",
                                                         "A condition that does not fail",
                                                         "The sign of a price",
                                                         "A price from the wrong column",
                                                         "A change given for a value",
                                                         "One end of a range only",
                                                         "A primal pivot where a dual one is needed",
                                                         "Basic variables not substituted",
                                                         "B for its transpose",
                                                         "The order of the basis",
                                                         "A problem with another dictionary",
                                                         "The wrong side of a line",
                                                         "The level line moved the wrong way",
                                                         "A model that allows too much",
                                                         "A model that forbids too much",
                                                         "Another objective",
                                                         "Rounding the wrong way",
                                                         "Branching on a whole value",
                                                         "A node closed that could still improve",
                                                         "Stopping at the first integer point",
                                                         "The fractional part of a negative number",
                                                         "A cut that removes an integer point",
                                                         "A cut that removes nothing"};

// A student's page
inline constexpr Sentence feedback_title = "Feedback";
inline constexpr Sentence feedback_missing = "No worksheet was received from you.";
inline constexpr Sentence feedback_other_files =
    "What came, {files}, is no worksheet. Only the .pivot file can be marked.";
inline constexpr Sentence feedback_damaged = "Your file could not be read: {reason}.";
inline constexpr Sentence feedback_other_problem = "Your worksheet is not for the problem that was set.";
inline constexpr Sentence feedback_other_student =
    "Your worksheet holds a problem that was not issued to you, so it has no mark yet.";
inline constexpr Sentence feedback_finished = "You finished the exercise.";
inline constexpr Sentence feedback_unfinished =
    "The exercise is not finished. Your work ends at step {step}.";
inline constexpr Sentence feedback_unanswered = "Not every part is answered.";
inline constexpr Sentence feedback_wrong = "Your solution contains a wrong step.";
inline constexpr Sentence feedback_counts = "Mistakes: {mistakes}. Hints: {hints}.";
inline constexpr Sentence feedback_first = "The first wrong step";
inline constexpr Sentence feedback_last = "Where your work ends";
inline constexpr Sentence feedback_later = "Other mistakes";

// The course system's sheet
inline constexpr Sentence sheet_filled = "Marks put into column {column}: {count}";
inline constexpr Sentence sheet_scaled = "The marks are scaled from {full} points to the sheet's {maximum}";
inline constexpr Sentence sheet_no_file = "{student} handed in no worksheet, and is left without a mark";
inline constexpr Sentence sheet_damaged = "{student} is left without a mark, since a file cannot be read";
inline constexpr Sentence sheet_contested =
    "{student} is left without a mark, since nothing shows which of several was given that seed";
inline constexpr Sentence sheet_unclear =
    "{student} has a mark, but the names do not show for certain that the problem was theirs";
inline constexpr Sentence sheet_no_maximum = "The sheet states no maximum, so the points are not scaled";
inline constexpr Sentence sheet_other_title =
    "Check the column: it is called {title}, and the exercise {exercise}";
inline constexpr Sentence sheet_other_student =
    "{student} is left without a mark, since the problem was issued to another student";
inline constexpr Sentence sheet_has_mark =
    "{student} keeps the mark {mark} that the sheet has, where this check gives {points}";
inline constexpr Sentence sheet_no_row = "{student} has no row in the sheet";
inline constexpr Sentence sheet_recoded = "The sheet is now in UTF-8";

// In the window
inline constexpr Sentence mark_a_class = "Mark a class…";
inline constexpr Sentence the_class = "The class";
inline constexpr Sentence show_the_class = "Show the class";
inline constexpr Sentence title_open_hand_ins = "Open the zip file of the hand-ins, or one of them";
inline constexpr Sentence title_open_issued = "Open the assignment, or one of the class's";
inline constexpr Sentence title_open_roster = "Open the roster or the grading sheet";
inline constexpr Sentence title_gradebook = "Save the gradebook";
inline constexpr Sentence title_feedback_folder = "Name a new folder for the feedback";
inline constexpr Sentence title_filled_sheet = "Save the sheet with the marks";
inline constexpr Sentence choose_issued = "Assignment…";
inline constexpr Sentence choose_roster = "Roster…";
inline constexpr Sentence save_gradebook = "Gradebook…";
inline constexpr Sentence fill_sheet = "Fill the sheet…";
inline constexpr Sentence write_feedback = "Feedback…";
inline constexpr Sentence mark_the_folder = "Mark its whole folder";
inline constexpr Sentence seeds_not_issued =
    "Files whose seed is not in that assignment: {count}. If each student got a problem of their own, choose "
    "all the files that you issued under “Assignment…”.";
inline constexpr Sentence no_hand_ins = "there is no hand-in among these files";
inline constexpr Sentence two_rosters = "{first} and {second} are both rosters, so choose one";
inline constexpr Sentence click_a_student = "Click a student to open the first wrong step.";
inline constexpr Sentence held_to_one = "Held to {file}.";
inline constexpr Sentence held_to_many = "Held to the {count} files that were issued.";
inline constexpr Sentence roster_read = "Roster: {understood}.";
inline constexpr Sentence not_marked = "The class was not marked: {reason}.";
inline constexpr Sentence feedback_written = "Each student's page is in {folder}";
inline constexpr Sentence sheet_saved = "Saved {path}. {notes}.";
inline constexpr Sentence copy_of_hand_in =
    "A copy of {file}, from {student}. File > Show the class leads back.";
inline constexpr std::array<Sentence, 7> class_heads = {
    "student", "seed", "result", "points", "mistakes", "first wrong step", "flags"};

}  // namespace pivotlab::sentence
