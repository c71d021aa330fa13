#pragma once

#include "core/document/sentence.hpp"

// What the window says about files, exports and its modes.
namespace pivotlab::sentence {

inline constexpr Sentence window_title = "{title} - PivotLab";
inline constexpr Sentence untitled = "Untitled";
inline constexpr Sentence exercise_of_seed = "Exercise {seed}";

// What could not be done
inline constexpr Sentence did_not_work = "That did not work: {reason}.";
inline constexpr Sentence no_link_made = "No link was made: {reason}.";
inline constexpr Sentence nothing_opened = "Nothing was opened: {reason}.";
inline constexpr Sentence nothing_saved = "Nothing was saved: {reason}.";
inline constexpr Sentence nothing_exported = "Nothing was exported: {reason}.";
inline constexpr Sentence export_stopped = "The export has stopped: {reason}.";
inline constexpr Sentence cannot_be_made = "That cannot be made: {reason}.";
inline constexpr Sentence not_opened = "Not opened";
inline constexpr Sentence place_in_file = "{file}, line {line}, column {column}";
inline constexpr Sentence fault_in = "{place}: {reason}.";
inline constexpr Sentence error_to_mend = "{place}: {reason}. Its text is in the editor.";
inline constexpr Sentence error_left_alone = "{place}: {reason}. The file is left as it is.";
inline constexpr Sentence no_such_variable = "There is no variable {name}.";
inline constexpr Sentence nothing_to_paste = "Copy a problem or a link, and press Ctrl+V here.";

// The autosave
inline constexpr Sentence kept_unreadable =
    "What was kept from last time cannot be read ({reason}). {outcome}";
inline constexpr Sentence set_aside_at = "It is now at {path}";
inline constexpr Sentence autosave_left_alone =
    "No copy of it could be made ({reason}), so it is left as it is, and your work is not being autosaved.";
inline constexpr Sentence settings_left_alone =
    "No copy of it could be made ({reason}), so it is left as it is, and settings are not kept.";
inline constexpr Sentence not_autosaved = "Your work is not being autosaved: {reason}.";
inline constexpr Sentence close_tab_freely =
    "Close the tab when you like: your work is kept in this browser.";
inline constexpr Sentence save_before_closing =
    "This browser is not keeping your work. Save it before you close the tab.";

// What was done
inline constexpr Sentence saved = "Saved {path}";
inline constexpr Sentence saved_problem = "Saved the problem, without the pivots, as {path}";
inline constexpr Sentence saved_problem_warning =
    "Saved the problem, without the pivots, as {path}. Warning: {warnings}.";
inline constexpr Sentence exported = "Exported {path}";
inline constexpr Sentence exported_warning = "Exported {path}. Warning: {warnings}.";
inline constexpr Sentence class_written = "The assignments are in {folder}, and their keys in {keys}";
inline constexpr Sentence issued_files_differ =
    "{count} of the files now differ from those that were there before. If those were handed out, work on "
    "them will not match these.";
inline constexpr Sentence choose_another_name = "choose another name";
inline constexpr Sentence copied = "Copied.";
inline constexpr Sentence copied_link = "Copied a link to this step.";
inline constexpr Sentence copied_bare_link =
    "Copied. For a browser, put the address of your course's PivotLab page before it.";
inline constexpr Sentence nothing_to_pin = "This page has nothing to show yet, so it was not pinned.";
inline constexpr Sentence pins_displaced =
    "The pinned pages belong to the steps that this change has displaced. Undo brings both back.";
// Keeping work
inline constexpr Sentence answers_stay = "This is a new worksheet. Your answers stay in the tab {title}.";
inline constexpr Sentence is_open_already = "{file} is open already, with work that is not saved yet.";
inline constexpr Sentence opened_beside_old =
    "{file} has changed on disk. What you had of it is kept in a tab of its own.";
inline constexpr Sentence earlier_copy = "{file} (earlier)";
inline constexpr Sentence saved_to_hand_in = "Saved. Hand in this file: {path}";

// Practise mode
inline constexpr Sentence explore_is_locked = "This is an assignment: Explore opens once it is finished.";
inline constexpr Sentence pivots_are_yours =
    "In Practise mode the pivots are yours. Ask for a hint if you are stuck.";
inline constexpr Sentence terms_are_fixed = "The assignment fixes the problem, the method and the notation.";
inline constexpr Sentence questions_are_fixed =
    "The question was made for this problem in this notation. Explore lets you change them.";
inline constexpr Sentence export_is_locked =
    "The log can be exported once the assignment is finished. Save keeps your work at any time.";

// Choosing a file
inline constexpr Sentence title_open = "Open a problem or a worksheet";
inline constexpr Sentence title_save = "Save the worksheet";
inline constexpr Sentence title_save_assignment = "Save the assignment";
inline constexpr Sentence title_class_folder = "Name a new folder for the class";
inline constexpr Sentence title_save_problem = "Save the problem";
inline constexpr Sentence title_export_log = "Export the log";
inline constexpr Sentence title_export_page = "Export this page";
inline constexpr Sentence title_export_picture = "Export the picture";
inline constexpr Sentence folder_unreadable = "This folder cannot be read: {reason}";
inline constexpr Sentence file_exists = "{file} exists already. Replace it?";
inline constexpr Sentence file_is_missing = "{file} does not exist.";
inline constexpr Sentence own_dialog = "The system's file dialog did not work, so this is PivotLab's own.";
inline constexpr Sentence choose_in_dialog = "Choose the file in the dialog that has opened.";
inline constexpr Sentence file_name_hint = "A file's name or path";
inline constexpr Sentence open_file = "Open";
inline constexpr Sentence replace_file = "Replace";
inline constexpr Sentence site_is_missing =
    "a package needs the browser build, which is not in {folder}. Make it with app/packaging/web in "
    "PivotLab's sources, and put it there or name its folder in PIVOTLAB_SITE. Or open PivotLab in a "
    "browser, and export from there";
inline constexpr Sentence site_is_other =
    "the browser build in {folder} is of another version of PivotLab. Make it again with app/packaging/web";
inline constexpr Sentence package_is_large =
    "this exercise takes {size} of the 4,096 characters that a course system keeps. A student whose answers "
    "do not fit is told so, and can go on in the same browser or from a download";
inline constexpr Sentence no_course_system =
    "No course system was found, so no mark is sent. Download your work to hand it in.";
inline constexpr Sentence no_course_system_for_seed =
    "No course system was found, so this is only a sample of the exercise, and no mark is sent.";
inline constexpr Sentence course_took_mark = "The course system has your mark: {score} per cent.";
inline constexpr Sentence course_refused =
    "The course system did not take your last answers. Download your work, so that nothing is lost.";
inline constexpr Sentence course_is_full =
    "The course system has your mark, but no room for more answers. They are kept in this browser. To go on "
    "elsewhere, download your work and open it there.";
inline constexpr Sentence course_is_full_and_unstored =
    "The course system has your mark, but no room for more answers, and this browser does not keep them. "
    "Download your work, and open it here to go on later.";
inline constexpr Sentence course_lacks_answers =
    "The course system had room for only your first answers. Go on in the browser where you gave the others, "
    "open your download, or go on from here. Your mark stands until you pass it or finish.";
inline constexpr Sentence course_exercise_changed =
    "The exercise has been changed since you began. Your earlier work is open beside it.";
inline constexpr Sentence course_record_damaged =
    "What the course system kept of your work cannot be read. If you have downloaded it, open that file.";
inline constexpr Sentence copied_frame = "Copied. Paste it into the HTML of a web page.";
inline constexpr Sentence address_is_wrong =
    "An address begins with https:// or http://, and has no spaces and no #.";
inline constexpr Sentence course_lacks_this =
    "This tab earns no mark: it is not the exercise as you have answered it here. {marked}";
inline constexpr Sentence course_other_name = "This tab earns no mark: it is not in your name. {marked}";
inline constexpr Sentence course_marks_tab = "The mark comes from the tab that says “marked”.";
inline constexpr Sentence course_marks_no_tab = "Reload the page to go on with the marked work.";
inline constexpr Sentence marked_tab = "{title} (marked)";
inline constexpr Sentence downloaded = "Downloaded {file}";
inline constexpr Sentence downloaded_to_hand_in = "Downloaded. Hand in this file: {file}";
inline constexpr Sentence opened_beside_namesake =
    "Another {file} was open already. It is kept in a tab of its own.";
inline constexpr Sentence part_is_missing = "its part {name} is missing";
inline constexpr Sentence is_begun_already = "You have begun this exercise already. Here is your work.";

}  // namespace pivotlab::sentence
