#pragma once

#include <imgui.h>

#include "app/gui/draw/glyphs.hpp"
#include "app/gui/draw/imgui_versions.hpp"
#include "app/gui/draw/mirror.hpp"
#include "app/gui/draw/palette.hpp"
#include "app/gui/state/actions.hpp"
#include "app/platform/class_files.hpp"
#include "core/questions/series.hpp"
#include "core/typeset/box.hpp"

namespace pivotlab::gui {

/// What a panel may ask of the world outside the state.
namespace request {
struct Open {};
struct Save {
  bool under_new_name = false;
  bool then_quits = false;
};
struct SaveAssignment {
  enum class As { worksheet, sheet, key };
  Assignment assignment;
  As as = As::worksheet;
};
struct SaveClassSet {
  ClassSet set;
  std::vector<Student> students;
};
struct SaveProblem {
  Format format;
};
struct ExportLog {
  LogFormat format;
  LogOptions options;
};
struct ExportPage {
  LogFormat format;
};
struct ExportText {
  std::string extension;
  std::string text;
};
struct Copy {
  std::string text;
};
struct CopyLink {
  bool as_frame = false;  ///< As HTML that embeds it.
};
struct ExportPackage {
  std::variant<Assignment, Series> what;  ///< Terms for the open problem, or a problem for each student.
};
/// Opens the problem or the link on the clipboard.
struct Paste {};
struct Generate {
  Recipe recipe;
  std::vector<Posed> questions{};
};
struct FreshExercise {
  Ask kind;
};
struct CancelJob {};
/// The answer to the question of a `PendingSave`.
struct Replace {};
/// A file that the marking of a class takes or gives.
struct ClassFile {
  enum class Part { hand_ins, folder, issued, roster, gradebook, sheet, feedback };
  Part part;
};
struct Quit {
  bool discard = false;
};
}  // namespace request

using Request = std::variant<request::Open, request::Save, request::SaveProblem, request::SaveAssignment,
                             request::SaveClassSet, request::ExportLog, request::ExportPage,
                             request::ExportText, request::Copy, request::CopyLink, request::ExportPackage,
                             request::Paste, request::Generate, request::FreshExercise, request::CancelJob,
                             request::Replace, request::ClassFile, request::Quit>;

/// Where the things on screen are, and what they say, by name. Tests of the real window click by these.
struct Landmarks {
  std::vector<std::pair<std::string, Rect>> areas;
  std::vector<std::pair<std::string, std::string>> texts;
  std::vector<std::string> clipped;  ///< What no scrolling would bring into view whole.
  /// Each widget with its ID in Dear ImGui. Of two with the same ID, only one can be clicked.
  std::vector<std::pair<std::string, unsigned>> ids;
};

/// All that a panel is given to draw one frame, and all that it gives back.
struct Frame {
  const AppState& state;
  Glyphs& glyphs;
  unsigned glyph_texture = 0;
  float scale = 1;        ///< Layout units for each unit of the design: zoom times the screen's own factor.
  float pixel_ratio = 1;  ///< Pixels for each layout unit.
  std::optional<float> job_progress{};

  Landmarks* landmarks = nullptr;
  std::optional<Place> hovered{};  ///< In the last frame, so that its partners can be marked in this one.
  Mirror* mirror = nullptr;        ///< In a browser.
  std::optional<input::Pinch> pinch{};
  std::string job_note{};

  std::optional<Place> now_hovered{};
  bool is_narrow = false;       ///< Then there is one column, and targets are large enough for a thumb.
  bool moves_keyboard = false;  ///< A field has been given the keyboard, and will have it in a few frames.
  std::vector<Action> actions{};
  std::vector<Request> requests{};

  const Desk& desk() const { return state.desk(); }
  const Worksheet& work() const { return state.desk().work; }
  const Palette& palette() const { return palette_of(state.theme()); }
  TypeStyle type_style() const { return {&glyphs, work().settings.notation.numbers}; }
  float zoom() const { return static_cast<float>(state.preferences.zoom) / 100; }
  /// `scale` without the zoom.
  float unit() const { return scale / zoom(); }
  /// The size of running text in the middle of the window.
  float prose_size() const { return 18 * scale; }

  void act(Action action) { actions.push_back(std::move(action)); }
  void act(const Effects& effects) { append(actions, mapped(effects, as_action)); }
  void ask(Request request) { requests.push_back(std::move(request)); }
  void landmark(const std::string& name, Rect area) const {
    if (landmarks != nullptr) landmarks->areas.emplace_back(name, area);
  }

  void report(const std::string& name, const std::string& text) const {
    if (landmarks != nullptr) landmarks->texts.emplace_back(name, text);
  }
  void expect_in_reach(std::string_view what, Rect area) const {
    if (landmarks != nullptr && !can_be_scrolled_to(area)) landmarks->clipped.emplace_back(what);
  }

  /// Emits the settings or the preferences as `edit` leaves them.
  template <class Edit>
  void edit_settings(Edit edit) {
    Settings settings = work().settings;
    edit(settings);
    if (settings != work().settings) act(action::SetSettings{settings});
  }
  template <class Edit>
  void edit_preferences(Edit edit) {
    Preferences preferences = state.preferences;
    edit(preferences);
    if (preferences != state.preferences) act(action::SetPreferences{preferences});
  }
};

inline ImVec2 vec(Point point) { return {point.x, point.y}; }
inline Point point_of(ImVec2 vector) { return {vector.x, vector.y}; }

/// A value that is worked out again only after the state has changed.
template <class Value>
class Cached {
 public:
  template <class Make>
  Value& get(const Frame& frame, Make make, float parameter = 0) {
    if (!value_ || revision_ != frame.state.revision || parameter_ != parameter) value_.emplace(make());
    revision_ = frame.state.revision;
    parameter_ = parameter;
    return *value_;
  }
  /// What `get` gave last.
  const Value& last() const { return value_.value(); }

 private:
  std::optional<Value> value_;
  std::uint64_t revision_ = 0;
  float parameter_ = 0;
};

}  // namespace pivotlab::gui
