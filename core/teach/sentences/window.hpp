#pragma once

#include <array>

#include "core/document/sentence.hpp"

// The words of the menus, the panels and the dialogs.
namespace pivotlab::sentence {

// Around the page
inline constexpr Sentence menu = "Menu";
inline constexpr Sentence problem = "Problem";
inline constexpr Sentence history = "History";
inline constexpr Sentence worksheets = "Worksheets";
inline constexpr Sentence dismiss = "Dismiss";
inline constexpr std::array<Sentence, 2> modes = {"Explore", "Practise"};
inline constexpr std::array<Sentence, 2> layout_labels = {"Dictionary", "Tableau"};
inline constexpr std::array<Sentence, 7> menu_titles = {"File",     "Examples", "Practise", "Method",
                                                        "Notation", "View",     "Help"};
inline constexpr Sentence export_menu = "Export";
inline constexpr Sentence export_page = "Export page";
inline constexpr Sentence picture_as_svg = "SVG";
inline constexpr Sentence picture_as_tikz = "TikZ";
inline constexpr std::array<Sentence, 9> format_labels = {"Text",     "JSON", "Worksheet", "LaTeX", "Beamer",
                                                          "Markdown", "HTML", "PDF",       "CSV"};
inline constexpr std::array<Sentence, 4> problem_formats = {"Text…", "CPLEX LP…", "MPS…", "CSV…"};
inline constexpr Sentence copy_dictionary_as_latex = "Copy the dictionary as LaTeX";
inline constexpr Sentence copy_dictionary_as_text = "Copy the dictionary as text";
inline constexpr Sentence copy_tableau_as_latex = "Copy the tableau as LaTeX";
inline constexpr Sentence copy_tableau_as_text = "Copy the tableau as text";
inline constexpr Sentence version = "PivotLab {version}";
inline constexpr Sentence mark_cycle = "cycle";
inline constexpr Sentence mark_repeated = "repeated";
inline constexpr Sentence mark_degenerate = "degenerate";

// The lecture
inline constexpr Sentence pin = "Pin";
inline constexpr Sentence unpin = "Unpin";
inline constexpr Sentence pin_tip = "Keep this page, with its inputs, for the end of the lecture (K)";
inline constexpr Sentence pinned_pages = "Pinned";
inline constexpr Sentence pinned_page = "{page}, step {step}";
inline constexpr Sentence show_it_earlier = "Show it earlier";
inline constexpr Sentence next_beat = "Next";
inline constexpr Sentence back_to_the_plan = "Back to the plan (B)";
inline constexpr Sentence other_screen = "Other screen (S)";
inline constexpr Sentence picture_key = "Picture (P)";
inline constexpr Sentence dual_key = "Dual (D)";
inline constexpr Sentence leave_lecture = "Leave (Esc)";
inline constexpr Sentence worksheet_of_several = "{title} ({number} of {count})";
inline constexpr Sentence screen_label = "{name}, {width} × {height}";

// Menus
inline constexpr std::array<Sentence, 3> methods = {"Primal simplex", "Dual simplex", "Revised simplex"};
inline constexpr std::array<Sentence, 3> tie_rules = {"Smallest subscript", "Top row", "Largest pivot"};
inline constexpr std::array<Sentence, 4> starts = {"Phase 1 with x0", "Temporary objective, dual pivots",
                                                   "Artificial variables", "Big-M"};
inline constexpr std::array<Sentence, 3> equality_treatments = {
    "Solve for a variable", "Split into two inequalities", "Add an artificial variable"};
inline constexpr std::array<Sentence, 2> cycle_policies = {"Go on with Bland's rule", "Stop"};
inline constexpr std::array<Sentence, 2> epsilon_orders = {"ε1 is the smallest", "ε1 is the largest"};
inline constexpr std::array<Sentence, 2> epsilon_moments = {"The rule adds them at the start",
                                                            "The rule adds them when a variable is zero"};
inline constexpr std::array<Sentence, 6> notations = {"Indexed: slacks count on from x",
                                                      "Vanderbei: w, ζ",
                                                      "Chvátal: objective below",
                                                      "Tableau: z − cx = 0 on top",
                                                      "Bertsimas: reduced costs in row zero",
                                                      "cj − zj, with the cB column"};
inline constexpr std::array<Sentence, 3> themes = {"Light", "Dark", "High contrast"};
inline constexpr std::array<Sentence, 2> what_to_package = {"This problem", "One for each student"};
inline constexpr Sentence new_problem = "New problem";
inline constexpr Sentence open = "Open…";
inline constexpr Sentence open_from_the_clipboard = "Open from the clipboard";
inline constexpr Sentence save = "Save";
inline constexpr Sentence save_as = "Save as…";
inline constexpr Sentence save_the_problem_as = "Save the problem as";
inline constexpr Sentence export_the_log = "Export the log…";
inline constexpr Sentence copy_link = "Copy link";
inline constexpr Sentence name_course_and_exercise = "Name, course and exercise…";
inline constexpr Sentence generate_exercises = "Generate exercises…";
inline constexpr Sentence save_as_an_assignment = "Save as an assignment…";
inline constexpr Sentence close_worksheet = "Close worksheet";
inline constexpr Sentence quit = "Quit";
inline constexpr Sentence gallery = "Gallery…";
inline constexpr Sentence a_klee_minty_cube = "A Klee-Minty cube of any dimension…";
inline constexpr Sentence pivot_rule = "Pivot rule";
inline constexpr Sentence ties_in_the_ratio_test = "Ties in the ratio test";
inline constexpr Sentence finding_a_start = "Finding a start";
inline constexpr Sentence equalities = "Equalities";
inline constexpr Sentence when_a_run_cycles = "When a run cycles";
inline constexpr Sentence epsilons = "Epsilons";
inline constexpr Sentence add_them_now = "Add them now";
inline constexpr Sentence drop_them_now = "Drop them now";
inline constexpr Sentence compare_rules = "Compare rules";
inline constexpr Sentence go_to_a_basis = "Go to a basis…";
inline constexpr Sentence objective_on_top = "Objective on top";
inline constexpr Sentence objectives_letter = "Objective's letter";
inline constexpr Sentence the_notations_own = "The notation's own";
inline constexpr Sentence sort_the_rows = "Sort the rows";
inline constexpr Sentence sort_the_columns = "Sort the columns";
inline constexpr Sentence mark_the_inverse_in_tableaus = "Mark the inverse in tableaus";
inline constexpr Sentence decimals = "Decimals";
inline constexpr Sentence present_on = "Present on";
inline constexpr Sentence the_screen_that_the_window = "The screen that the window is on";
inline constexpr Sentence ask_me = "Ask me";
inline constexpr Sentence picture_beside_the_dictionaries = "Picture beside the dictionaries";
inline constexpr Sentence problem_panel = "Problem panel";
inline constexpr Sentence history_panel = "History panel";
inline constexpr Sentence pin_this_page_for_the_lecture = "Pin this page for the lecture";
inline constexpr Sentence larger = "Larger";
inline constexpr Sentence smaller = "Smaller";
inline constexpr Sentence usual_size = "Usual size";
inline constexpr Sentence keys_and_words = "Keys and words";
inline constexpr Sentence present = "Present";

// The problem
inline constexpr std::array<Sentence, 2> editors = {"Text", "Grid"};
inline constexpr Sentence error_at = "Line {line}, column {column}: {reason}.";
inline constexpr Sentence note_at = "Note, line {line}: {text}.";
inline constexpr Sentence warning_at = "Warning, line {line}: {text}.";
inline constexpr Sentence no_font_has =
    "Warning: no font here has {characters}, so a box with its code stands for each.";
inline constexpr Sentence add_row = "+ row";
inline constexpr Sentence remove_row = "− row";
inline constexpr Sentence add_variable = "+ variable";
inline constexpr Sentence remove_variable = "− variable";
inline constexpr Sentence apply = "Apply";
inline constexpr Sentence the_last_problem_that_could = "The last problem that could be read";
inline constexpr Sentence as_understood = "As understood";
inline constexpr Sentence problem_is_the_answer =
    "The problem is what this question asks for, so it is not shown yet.";
inline constexpr Sentence this_problem_is_too = "This problem is too wide for the grid. Edit it as text.";
inline constexpr Sentence add_a_note = "Add a note";

// Dialogs
inline constexpr Sentence examples_title = "Examples";
inline constexpr Sentence save_with_name = "Save…";
inline constexpr Sentence export_with_name = "Export…";
inline constexpr Sentence has_unsaved_work = "{title} has work that is not saved.";
inline constexpr Sentence empty_dictionaries = "Empty dictionaries, as an exercise sheet";
inline constexpr Sentence empty_tableaus = "Empty tableaus, as an exercise sheet";
inline constexpr Sentence basis_now = "now {basis}";
inline constexpr Sentence point_at_an_example = "Point at an example to see what it teaches.";
inline constexpr Sentence close = "Close";
inline constexpr Sentence close_without_saving = "Close without saving";
inline constexpr Sentence the_choice_is_kept =
    "The choice is kept. While you present, S moves to the other screen.";
inline constexpr Sentence each_rules_run_is_a_branch =
    "Each rule's run is a branch of the history. Click a line to go to its end.";
inline constexpr Sentence each_dimension_doubles_the_number =
    "Each dimension doubles the number of pivots that the largest-coefficient rule takes.";
inline constexpr Sentence dimension = "Dimension";
inline constexpr Sentence the_log_holds_the_path =
    "The log holds the path from the start to the current step.";
inline constexpr Sentence for_a_pdf_export = "For a PDF, export HTML and print it from a browser.";
inline constexpr Sentence a_fragment_without_the_preamble = "A fragment, without the preamble";
inline constexpr Sentence the_dual_dictionaries = "The dual dictionaries";
inline constexpr Sentence the_algebra_of_each_pivot = "The algebra of each pivot";
inline constexpr Sentence the_sensitivity_report = "The sensitivity report";
inline constexpr Sentence the_picture_label = "The picture";
inline constexpr Sentence the_complementary_pairs = "The complementary pairs";
inline constexpr Sentence name_one_basic_variable =
    "Name one basic variable for each row, in the order of the rows.";
inline constexpr Sentence go_there = "Go there";
inline constexpr Sentence go_to_a_basis_label = "Go to a basis";
inline constexpr Sentence the_rules_compared = "The rules compared";
inline constexpr Sentence a_klee_minty_cube_label = "A Klee-Minty cube";
inline constexpr Sentence generate_exercises_label = "Generate exercises";
inline constexpr Sentence save_as_an_assignment_label = "Save as an assignment";
inline constexpr Sentence name_course_and_exercise_label = "Name, course and exercise";
inline constexpr Sentence which_screen_is_the_projector = "Which screen is the projector?";
inline constexpr Sentence close_this_worksheet = "Close this worksheet?";
inline constexpr Sentence quit_question = "Quit without saving?";
inline constexpr Sentence answers_not_in_file = "The answers in {title} are not in its file yet.";
inline constexpr Sentence save_and_quit = "Save and quit";
inline constexpr Sentence quit_without_saving = "Quit without saving";
inline constexpr Sentence replace_question = "Replace the file?";
inline constexpr Sentence file_holds_answers =
    "{file} holds answers that this worksheet does not have. They would be lost.";
inline constexpr Sentence file_has_changed = "{file} has changed on disk since it was opened here.";
inline constexpr Sentence save_under_another_name = "Save under another name…";
inline constexpr Sentence your_name = "Your name";
inline constexpr Sentence name_is_needed = "It goes into the file that you hand in.";

// Exercises and assignments
inline constexpr Sentence number_of_rows = "rows";
inline constexpr Sentence number_of_variables = "variables";
inline constexpr Sentence this_many_pivots = "this many pivots";
inline constexpr std::array<Sentence, 7> exercise_kinds = {
    "One optimum", "A degenerate pivot", "Needs Phase 1",       "Infeasible",
    "Unbounded",   "Several optima",     "For the dual simplex"};
inline constexpr std::array<Sentence, 2> whom_to_generate_for = {"One to practise", "One for each student"};
inline constexpr Sentence seed_is = "the seed: any text, such as a student number";
inline constexpr Sentence rule_is_fixed = "The rule must be followed: {rule}";
inline constexpr Sentence method_is_fixed = "The method must be followed: {method}";
inline constexpr Sentence start_is_fixed = "The start must be used: {start}";
inline constexpr std::array<Sentence, 4> levels = {"Any level", "Easy: halves at most",
                                                   "Standard: thirds to fifths", "Hard: sixths to twelfths"};
inline constexpr Sentence variant_is = "a variant, such as the week";
inline constexpr Sentence points_in_all = "points";
inline constexpr Sentence add_a_question = "Add a question";
inline constexpr Sentence sheet_for_paper = "Sheet…";
inline constexpr Sentence key_for_paper = "Key…";
/// For each kind of question, what may be chosen for it.
inline constexpr std::array<Sentence, 13> given_hints = {"",
                                                         "",
                                                         "",
                                                         "a point, or leave it to PivotLab",
                                                         "a new cost: column, or leave it",
                                                         "rows and variables, or leave it",
                                                         "c1 = 9, x1 = 2, a row, or leave it",
                                                         "a basis, or leave it to PivotLab",
                                                         "",
                                                         "",
                                                         "the story",
                                                         "",
                                                         ""};
inline constexpr Sentence seeds_from = "Seeds from column {column}";
inline constexpr Sentence seeds_are_unclear =
    "It is not plain which column holds the seeds. Take away any title, and choose the column.";
inline constexpr Sentence choose_seed_column = "Choose the column of the seeds";
inline constexpr std::array<Sentence, 4> hint_terms = {"No hints", "Hints: the question to ask",
                                                       "Hints: also where to look", "Hints: also the answer"};
inline constexpr Sentence error_in_line = "Line {line}: {reason}.";
inline constexpr Sentence name = "Name";
inline constexpr Sentence course = "Course";
inline constexpr Sentence exercise = "Exercise";
inline constexpr Sentence each_new_dictionary_is_typed = "Each new dictionary is typed";
inline constexpr Sentence ranges_are_asked_for_at_the_end = "Ranges are asked for at the end";
inline constexpr Sentence one_line_for_each_student =
    "Paste or drop a roster, or type a seed and perhaps a name on each line.";
inline constexpr Sentence write_the_assignments_and_keys = "Write the assignments and keys…";
inline constexpr Sentence generate = "Generate";
inline constexpr Sentence the_file_holds_this_problem =
    "The file holds this problem, notation and method, with no pivots, and opens in Practise mode.";
inline constexpr Sentence download = "Download";
inline constexpr Sentence export_for_a_course = "Export for a course system…";
inline constexpr Sentence export_for_a_course_label = "Export for a course system";
inline constexpr Sentence package_is =
    "A SCORM 1.2 package runs in Moodle and its like, and sends each student's mark to the gradebook. A "
    "student can forge that mark: for one that counts, have the worksheet handed in too.";
inline constexpr Sentence package_keeps_terms =
    "It gets this assignment with its terms, and with no answers.";
inline constexpr Sentence copy_for_a_web_page = "Copy for a web page";
inline constexpr Sentence address_for_links = "Address for links…";
inline constexpr Sentence address_for_links_label = "Address for links";
inline constexpr Sentence address_is =
    "Where are the files of PivotLab's browser build on the web? Links and QR codes lead there.";
inline constexpr Sentence use_address = "Use this address";
inline constexpr Sentence code_key = "QR code (Q)";
inline constexpr Sentence scan_the_code = "Scan this to go on from here.";
inline constexpr Sentence code_is_dense = "This code is fine-grained, so it may not scan from far away.";
inline constexpr Sentence code_is_too_long =
    "This problem is too long for a QR code. File > Copy link has no such limit.";
inline constexpr Sentence code_described = "A QR code of a link to this step";
inline constexpr Sentence follow_the_system = "As the system";
inline constexpr Sentence remove_question = "Remove this question";
inline constexpr Sentence problem_text = "The problem, as text";
inline constexpr Sentence class_list = "The class list";
inline constexpr Sentence keyboard_is_at = "The keyboard is at {variable}.";
inline constexpr Sentence step_in_history = "Step {number}: {move}";
inline constexpr Sentence in_progress = "Work in progress";
inline constexpr Sentence address_example = "https://example.edu/pivotlab/";
inline constexpr Sentence number_of_pivots = "pivots";
inline constexpr Sentence jobs_waiting = "Waiting for their turn: {count}";
inline constexpr Sentence quits_after_jobs = "PivotLab quits when this is done";

}  // namespace pivotlab::sentence
