#pragma once

#include <map>
#include <variant>

#include "app/platform/screens.hpp"
#include "app/platform/surroundings.hpp"
#include "core/formats/diagnostic.hpp"
#include "core/grading/marks.hpp"
#include "core/log/export.hpp"
#include "core/pages/pages.hpp"
#include "core/simplex/float_simplex.hpp"
#include "core/teach/sentences/grading.hpp"
#include "core/teach/sentences/messages.hpp"
#include "core/teach/sentences/pages.hpp"
#include "core/teach/sentences/window.hpp"

// Everything that the window shows. Panels only read it; `update` alone changes it.

namespace pivotlab {

/// The last is only taken over from the system, and so is never saved.
enum class Theme { light, dark, contrast, dark_contrast };
template <>
struct Spelling<Theme> {
  static constexpr std::array words = {"light", "dark", "high contrast"};
};

namespace gui {

namespace s = sentence;

struct Preferences {
  static constexpr std::size_t least_zoom = 70;
  static constexpr std::size_t most_zoom = 250;

  Theme theme = Theme::light;
  bool follows_system = true;  ///< In a browser, in place of `theme`.
  std::size_t zoom = 100;      ///< Per cent.
  Showing showing;
  bool problem_panel = true;
  bool history_panel = true;
  bool grid_editor = false;
  std::string projector;  ///< The name of the screen to present on; empty for the one that the window is on.

  std::string site;  ///< The address of the browser build that links lead to, if the user has given one.

  friend bool operator==(const Preferences&, const Preferences&) = default;
};

/// What opens over the page of a narrow screen.
enum class Sheet { none, menu, pages, problem, history };
enum class Dialog {
  none,
  export_log,
  help,
  basis,
  comparison,
  gallery,
  cube,
  generate,
  assign,
  cover,
  projector,
  hand_in,
  marks,
  package,
  address,
  close_unsaved,
  quit_unsaved,
  replace_file
};

/// A run that goes on between frames, one move at a time.
struct Run {
  StepId from;
  bool compares = false;                  ///< Then each rule runs in turn from `from`.
  bool searches = false;                  ///< Then it goes on from node to node.
  std::shared_ptr<FloatSimplex> guess{};  ///< While it looks for a basis to skip to.
};

/// A worksheet that an edit or an example has taken the place of.
struct Displaced {
  Worksheet work;
  std::string lesson;
};

/// Where a lecture stands. It has a view of its own, so that it leaves the prepared ones as they are.
struct Lecture {
  View view;
  std::optional<std::size_t> pin;  ///< Which pinned page that is, if it is one.
};

/// One open worksheet.
struct Desk {
  explicit Desk(Worksheet opened) : work(std::move(opened)) {}

  Worksheet work;
  std::vector<Diagnostic> diagnostics;  ///< Of the text in the editor.
  std::string path;                     ///< Of the worksheet file, once there is one.
  std::string name;                     ///< Of the file that it came from.
  std::string on_disk;                  ///< The checksum of that file, as it was opened or saved.
  bool unsaved = false;
  std::string lesson;  ///< Of a built-in example whose text has not been edited; otherwise empty.

  Choice choice;
  std::optional<Lecture> lecture;  ///< While presenting.
  std::map<StepId, StepId> plan;   ///< `last_child` as the lecture began, which a suggestion does not change.
  std::optional<Pin> lecture_origin;  ///< The page that it began on, if that is none of its own.
  std::optional<std::pair<std::size_t, Pin>>
      removed_pin;  ///< With its place, for as long as Undo would put it back.
  std::shared_ptr<Memo> memo = std::make_shared<Memo>();
  /// Where its exercise stands. `update` keeps these up to date.
  bool exercise_is_finished = false;
  bool is_solving = false;
  bool hides_problem = false;
  bool is_marked = false;    ///< By a course system.
  std::size_t attempts = 0;  ///< To answer, whether or not they were taken.
  std::optional<Run> run;
  std::vector<RuleOutcome> comparison;
  std::vector<Displaced> earlier;
  std::vector<std::variant<StepId, Displaced>> undone;
  std::map<StepId, StepId> last_child;  ///< The branch that "forward" follows.
  /// From and to, where a search went on in another node. Undo goes back the same way.
  std::vector<std::pair<StepId, StepId>> leaps;
  bool is_typing = false;  ///< Keystrokes in a row are undone together.

  const std::string& editor_text() const { return work.draft ? *work.draft : work.text; }
  std::string title() const;
  /// Among other tabs, in about so many letters.
  std::string label(std::size_t letters) const;
  const View& view() const { return lecture ? lecture->view : work.views.open; }
  /// Which pin holds the open view of this step.
  std::optional<std::size_t> pin_of_view() const {
    return position_of(work.pins, Pin{work.current, work.views.open});
  }
  std::optional<StepId> next_step() const;
  /// The pivot that the user has begun to choose; failing that, the move that was taken from here, or the
  /// rule's.
  std::optional<Move> planned_move() const;
  /// The last step at which the path leaves the plan, or else the first branch.
  std::optional<StepId> last_fork() const;
  /// Whether an exercise is under way, so that nothing may be given away.
  bool is_practising() const { return work.practice && !exercise_is_finished; }
  /// Whether a lecturer has set the terms of that exercise.
  bool is_locked() const { return is_practising() && work.practice->assignment.is_set_by_lecturer; }
  /// Questions are made for one problem in one notation.
  bool has_fixed_problem() const { return is_locked() || (is_practising() && work.has_questions()); }
  bool is_finished_assignment() const {
    return work.practice && exercise_is_finished && work.practice->assignment.is_set_by_lecturer;
  }
  bool can_undo() const { return work.current != History::root || !earlier.empty() || removed_pin; }
  /// Whether it has answers that someone will expect to find in a file.
  bool has_answers_to_save() const {
    return unsaved && work.has_answers() && (!path.empty() || work.practice->assignment.is_set_by_lecturer);
  }
  bool can_redo() const { return !undone.empty() || next_step(); }
};

struct Message {
  std::string text;
  bool is_error = false;
  bool offers_download = false;
};

/// A save that waits for a yes.
struct PendingSave {
  std::string path;
  bool drops_answers = false;  ///< Otherwise the file has only changed since it was opened.
};

/// A class that is being marked, and what it is marked by.
struct Grading {
  std::vector<Issued> issued{};
  std::string roster_name{};
  std::string roster_bytes{};
  std::optional<Roster> roster{};
  std::optional<Marks> marks{};
  std::string folder{};  ///< Where a loose hand-in lies, which may have others beside it.
};

struct AppState {
  /// The first start: an example, ready to pivot.
  AppState();

  bool shows_class() const { return grading && dialog == Dialog::marks; }

  std::vector<Desk> desks;  ///< Never empty.
  std::size_t active = 0;
  Preferences preferences;
  Sheet sheet = Sheet::none;
  Dialog dialog = Dialog::none;
  std::shared_ptr<const std::string> dropped_roster;
  Message message;
  PendingSave pending_save;
  std::shared_ptr<const Grading> grading;
  bool is_presenting = false;
  bool shows_code = false;  ///< In a lecture, the QR code of the present step.
  Screens screens;
  Surroundings surroundings;
  Launch::As framing = Launch::As::whole;
  std::string page_address;  ///< That of a browser's own page, or on a desktop that of the last link opened.
  std::uint64_t revision = 0;  ///< Rises with every action, so that views know when to lay out again.

  Desk& desk() { return desks[active]; }
  const Desk& desk() const { return desks[active]; }
  Theme theme() const;
  /// What links begin with. It may be empty.
  const std::string& site() const { return preferences.site.empty() ? page_address : preferences.site; }
  bool has_menus() const { return framing == Launch::As::whole; }
};

/// What the page on the screen is made from. It is good until the next action.
Situation situation_of(const AppState& state);

}  // namespace gui
}  // namespace pivotlab
