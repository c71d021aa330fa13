#include "app/gui/state/autosave.hpp"

#include <utility>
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

WorksheetWriter& writer_of(const Desk& desk) {
  return desk.memo->get(desk.work.history[History::root].form, [] { return WorksheetWriter(); });
}

/// As "worksheet", its text; or as "pieces", which are texts and the names of parts.
Json worksheet_entry(const Desk& desk, const KeepPart& keep) {
  constexpr std::size_t least_part = 32'000;
  Json pieces = Json::array();
  std::string text;
  for (const auto& piece : writer_of(desk).pieces(desk.work)) {
    if (!keep || piece->size() < least_part) {
      text += *piece;
      continue;
    }
    if (!text.empty()) pieces.push_back({{"text", std::exchange(text, {})}});
    pieces.push_back({{"part", keep(*piece)}});
  }
  if (pieces.empty()) return {{"worksheet", text}};
  pieces.push_back({{"text", text}});
  return {{"pieces", std::move(pieces)}};
}

std::string worksheet_text(const Field& entry, const LoadPart& load) {
  if (!load || !entry.find("pieces")) return entry["worksheet"].text();
  std::string text;
  for (const Field& piece : entry["pieces"].items())
    text += piece.find("part") ? load(piece["part"].text()) : piece["text"].text();
  return text;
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

bool prepare_desks(const AppState& state, const KeepPart& keep) {
  return any_of(state.desks, [&](const Desk& desk) {
    const auto batch = desk.work.history.size() <= step_limit
                           ? writer_of(desk).write_next_batch(desk.work.history)
                           : nullptr;
    if (batch) keep(*batch);
    return batch != nullptr;
  });
}

std::string write_desks(const AppState& state, const KeepPart& keep) {
  Json desks = Json::array();
  for (const Desk& desk : state.desks) {
    Json entry = worksheet_entry(desk, keep);
    desk_fields(desk, FieldWriter{entry});
    desks.push_back(std::move(entry));
  }
  return compact({{"active", state.active}, {"desks", std::move(desks)}});
}

void read_desks(std::string_view text, AppState& state, const LoadPart& load) {
  const auto json = parse_json(text);
  const Field file(json, "");
  std::vector<Desk> desks;
  for (const Field& entry : file["desks"].items()) {
    Desk& desk = desks.emplace_back(read_worksheet(worksheet_text(entry, load)));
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
