#include "app/gui/state/autosave.hpp"

#include "app/gui/state/handlers.hpp"
#include "core/storage/file.hpp"
#include "core/storage/json_record.hpp"

namespace pivotlab::gui {
namespace {

template <class PreferencesRef, class Visit>
void preference_fields(PreferencesRef& preferences, Visit visit) {
  visit("theme", preferences.theme);
  visit("follows_system", preferences.follows_system);
  visit("site", preferences.site);
  visit("zoom", preferences.zoom);
  visit("sides", preferences.showing.sides);
  visit("problem_panel", preferences.problem_panel);
  visit("history_panel", preferences.history_panel);
  visit("grid_editor", preferences.grid_editor);
  visit("picture", preferences.showing.picture);
  visit("algebra", preferences.showing.algebra);
  visit("projector", preferences.projector);
}

template <class DeskRef, class Visit>
void desk_fields(DeskRef& desk, Visit visit) {
  visit("path", desk.path);
  visit("name", desk.name);
  visit("on_disk", desk.on_disk);
  visit("unsaved", desk.unsaved);
  visit("lesson", desk.lesson);
}

}  // namespace

std::string write_preferences(const Preferences& preferences) {
  Json json;
  preference_fields(preferences, FieldWriter{json});
  return json.dump(2) + "\n";
}

Preferences read_preferences(std::string_view text) {
  const auto json = parse_json(text);
  Preferences preferences;
  preference_fields(preferences, FieldReader{Field(json, "")});
  // Settings that do not say so have chosen any theme but the usual one.
  if (!json.contains("follows_system")) preferences.follows_system = preferences.theme == Theme::light;
  return preferences;
}

std::string write_desks(const AppState& state) {
  Json desks = Json::array();
  for (const Desk& desk : state.desks) {
    Json entry{{"worksheet", write_worksheet(desk.work)}};
    desk_fields(desk, FieldWriter{entry});
    desks.push_back(std::move(entry));
  }
  return compact({{"active", state.active}, {"desks", std::move(desks)}});
}

void read_desks(std::string_view text, AppState& state) {
  const auto json = parse_json(text);
  const Field file(json, "");
  std::vector<Desk> desks;
  for (const Field& entry : file["desks"].items()) {
    Desk& desk = desks.emplace_back(read_worksheet(entry["worksheet"].text()));
    desk_fields(desk, FieldReader{entry});
    refresh_diagnostics(desk);
    if (!desk.work.warning.empty())
      state.message = {tell<s::fault_in>(desk.title(), desk.work.warning), true};
  }
  state.active = file["active"].below(desks.size());
  state.desks = std::move(desks);
  keep_one_desk_per_file(state);
}

}  // namespace pivotlab::gui
