#include <boost/crc.hpp>

#include "app/gui/state/handlers.hpp"
#include "core/formats/detect.hpp"
#include "core/storage/file.hpp"
#include "core/storage/open.hpp"

namespace pivotlab::gui {
namespace {

std::string file_name(const std::string& path) { return path.substr(path.find_last_of("/\\") + 1); }

std::string checksum_of(const std::string& bytes) {
  boost::crc_32_type crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return std::to_string(crc.checksum());
}

/// What it holds is then in no file, and nothing can be saved from it unasked.
void part_from_file(Desk& desk) {
  desk.name = tell<s::earlier_copy>(desk.name);
  desk.path.clear();
  desk.on_disk.clear();
  desk.unsaved = true;
}

void report_unreadable(AppState& state, const std::string& path, const Opened& opened) {
  const Diagnostic& error = opened.diagnostics.back();
  const Position at = locate(opened.text, error.span.begin);
  const bool can_be_mended = !opened.is_worksheet && !opened.text.empty();
  if (can_be_mended) {
    Worksheet work = blank_worksheet(state);
    work.draft = opened.text;
    add_desk(state, std::move(work)).name = file_name(path);
    state.preferences.problem_panel = true;
    state.preferences.grid_editor = false;
    state.sheet = Sheet::problem;
  }
  const std::string name = path.empty() ? tell<s::not_opened>() : file_name(path);
  const std::string place = error.span.end == 0 ? name : tell<s::place_in_file>(name, at.line, at.column);
  state.message = {can_be_mended  ? tell<s::error_to_mend>(place, error.message)
                   : path.empty() ? tell<s::fault_in>(place, error.message)
                                  : tell<s::error_left_alone>(place, error.message),
                   true};
}

/// An autosave of an earlier PivotLab has no checksum.
bool continues_file(const Desk& desk, const Worksheet& file, const std::string& bytes) {
  return desk.on_disk.empty() ? desk.work.text == file.text && keeps_answers(file, desk.work)
                              : desk.on_disk == checksum_of(bytes);
}

/// The same assignment, with every answer of the link and perhaps more.
bool continues_link(const Worksheet& work, const Worksheet& linked) {
  return linked.practice && work.practice && work.practice->assignment == linked.practice->assignment &&
         work.text == linked.text && work.recipe == linked.recipe &&
         work.cover.exercise == linked.cover.exercise && work.cover.course == linked.cover.course &&
         keeps_answers(linked, work);
}

}  // namespace

Opening begin_opening(const AppState& state, const action::OpenBytes& open) {
  return {open.bytes, state.desk().work.settings, {{}, formats_of_file_name(open.path)}};
}

void handle(AppState& state, const action::OpenBytes& open) {
  Opened opened = open.begun ? open.begun->finish() : begin_opening(state, open).finish();
  if (!opened.worksheet) return report_unreadable(state, open.path, opened);
  state.desk().run.reset();
  const auto begun = position_if(state.desks, [&](const Desk& desk) {
    return opened.is_link && desk.work.has_answers() && continues_link(desk.work, *opened.worksheet);
  });
  if (begun) {
    handle(state, action::SwitchDesk{*begun});
    state.message = {tell<s::is_begun_already>(), false};
    return;
  }
  const auto same_file = position_if(
      state.desks, [&](const Desk& desk) { return !open.path.empty() && desk.path == open.path; });
  Desk* old = same_file ? &state.desks[*same_file] : nullptr;
  if (old != nullptr && old->unsaved && continues_file(*old, *opened.worksheet, open.bytes)) {
    state.active = *same_file;
    state.message = {tell<s::is_open_already>(old->name), false};
    return;
  }
  if (old != nullptr && !old->unsaved && keeps_answers(old->work, *opened.worksheet)) {
    state.active = *same_file;
    *old = Desk(std::move(*opened.worksheet));
    refresh_diagnostics(*old);
  } else {
    if (old != nullptr) part_from_file(*old);
    add_desk(state, std::move(*opened.worksheet));
    const std::string file = file_name(open.path);
    if (same_file)
      state.message = {state.surroundings.is_browser ? tell<s::opened_beside_namesake>(file)
                                                     : tell<s::opened_beside_old>(file),
                       true};
  }
  Desk& desk = state.desk();
  desk.name = file_name(open.path);
  if (opened.is_worksheet && !opened.is_link && !open.path.empty()) {
    desk.path = open.path;
    desk.on_disk = checksum_of(open.bytes);
  }
  desk.unsaved = open.path.empty();
  drop_relaxation_warning(opened.diagnostics);
  if (!opened.is_worksheet) desk.diagnostics = std::move(opened.diagnostics);
  if (!desk.work.warning.empty()) state.message = {tell<s::fault_in>(desk.title(), desk.work.warning), true};
}

bool is_safe_to_replace(const Desk& desk, const std::string& path, const std::string& there) {
  return path == desk.path && desk.on_disk == checksum_of(there) &&
         there.find("\"answers\"") == std::string::npos;
}

std::optional<PendingSave> question_before_saving(const Desk& desk, const std::string& path,
                                                  const std::string& there) {
  if (there.empty()) return std::nullopt;
  const auto file = open_bytes(there, std::nullopt).worksheet;
  if (file && !keeps_answers(*file, desk.work)) return PendingSave{path, true};
  const bool has_changed = path == desk.path && !desk.on_disk.empty() && desk.on_disk != checksum_of(there);
  return has_changed ? std::optional(PendingSave{path, false}) : std::nullopt;
}

void handle(AppState& state, const action::AskBeforeSaving& ask) {
  state.pending_save = ask.save;
  state.dialog = Dialog::replace_file;
}

void handle(AppState& state, const action::Saved& saved) {
  Desk& desk = state.desk();
  for (Desk& other : state.desks) {
    if (&other != &desk && other.path == saved.path) part_from_file(other);
  }
  desk.path = saved.path;
  desk.name = file_name(saved.path);
  desk.on_disk = checksum_of(saved.bytes);
  desk.unsaved = false;
  const bool hands_in = desk.is_finished_assignment();
  state.message = {
      state.surroundings.is_browser
          ? (hands_in ? tell<s::downloaded_to_hand_in>(desk.name) : tell<s::downloaded>(desk.name))
          : (hands_in ? tell<s::saved_to_hand_in>(saved.path) : tell<s::saved>(saved.path)),
      false};
}

void handle(AppState& state, action::Quit /*unused*/) {
  const auto at_risk = position_if(state.desks, [](const Desk& desk) { return desk.has_answers_to_save(); });
  if (at_risk) handle(state, action::SwitchDesk{*at_risk});
  state.is_presenting = false;
  state.dialog = at_risk ? Dialog::quit_unsaved : Dialog::none;
}

void keep_answers(AppState& state, std::size_t index, Desk before) {
  if (keeps_answers(before.work, state.desks[index].work)) return;
  // The text that led here belongs to the new worksheet.
  before.work.draft.reset();
  before.is_typing = false;
  before.run.reset();
  before.unsaved = before.unsaved && before.on_disk != checksum_of(write_worksheet(before.work));
  refresh_diagnostics(before);
  Desk changed(std::move(state.desks[index].work));
  changed.lesson = state.desks[index].lesson;
  changed.unsaved = changed.lesson.empty();
  if (changed.work.has_answers()) changed.work.practice.reset();
  changed.work.cover.exercise.clear();
  if (changed.work.problem() != before.work.problem()) changed.work.recipe.reset();
  refresh_diagnostics(changed);
  state.message = {tell<s::answers_stay>(before.title()), false};
  state.desks[index] = std::move(before);
  state.desks.push_back(std::move(changed));
  state.active = state.desks.size() - 1;
}

void keep_one_desk_per_file(AppState& state) {
  for (const auto k : up_to(state.desks.size())) {
    for (const auto before : up_to(k)) {
      Desk& first = state.desks[before];
      Desk& second = state.desks[k];
      if (!first.path.empty() && first.path == second.path)
        part_from_file(keeps_answers(second.work, first.work) ? second : first);
    }
  }
}

}  // namespace pivotlab::gui
