#include "app/gui/shell/shell.hpp"
#include "app/gui/state/autosave.hpp"
#include "core/support/formatted.hpp"

namespace pivotlab::gui {

std::string Shell::set_aside(UserStore::Item item) {
  try {
    return tell<s::set_aside_at>(store_.set_aside(item));
  } catch (const FileError& error) {
    left_alone_.push_back(item);
    return item == UserStore::Item::autosave ? tell<s::autosave_left_alone>(error.what())
                                             : tell<s::settings_left_alone>(error.what());
  }
}

void Shell::restore() {
  std::set<std::string> parts;
  const auto load_part = [&](const std::string& name) {
    const auto text =
        name.find_first_not_of("0123456789-") == std::string::npos ? store_.load_part(name) : std::nullopt;
    if (!text) throw FileError(tell<s::part_is_missing>(name));
    parts.insert(name);
    return *text;
  };
  for (const auto item : {UserStore::Item::settings, UserStore::Item::autosave}) {
    try {
      const auto text = store_.load(item);
      if (text && item == UserStore::Item::settings)
        update(state_, action::SetPreferences{read_preferences(*text)});
      if (text && item == UserStore::Item::autosave) read_desks(*text, state_, load_part);
      stored_parts_ = parts;
    } catch (const std::exception& error) {
      state_.message = {tell<s::kept_unreadable>(error.what(), set_aside(item)), true};
    }
  }
  saved_preferences_ = state_.preferences;
}

void Shell::autosave() {
  autosave_due_.reset();
  try {
    const auto keep = [&](UserStore::Item item, const std::string& text) {
      if (!contains(left_alone_, item)) store_.save(item, text);
    };
    std::set<std::string> parts;
    const std::string desks =
        write_desks(state_, [&](const std::string& text) { return *parts.insert(keep_part(text)).first; });
    const std::size_t hash = std::hash<std::string>()(desks);
    if (hash != saved_desks_hash_) keep(UserStore::Item::autosave, desks);
    saved_desks_hash_ = hash;
    for (const std::string& name : stored_parts_) {
      if (!parts.contains(name)) store_.remove_part(name);
    }
    std::erase_if(stored_parts_, [&](const std::string& name) { return !parts.contains(name); });
    if (state_.preferences != saved_preferences_)
      keep(UserStore::Item::settings, write_preferences(state_.preferences));
    saved_preferences_ = state_.preferences;
    autosave_has_failed_ = false;
  } catch (const std::exception& error) {
    if (!autosave_has_failed_ && !course_)
      update(state_, action::Say{{tell<s::not_autosaved>(error.what()), true, true}});
    autosave_has_failed_ = true;
  }
  if (course_) guarded(s::did_not_work, [&] { report_to_course(); });
}

bool Shell::is_autosaved() const {
  return !autosave_has_failed_ && !contains(left_alone_, UserStore::Item::autosave);
}

std::string Shell::keep_part(const std::string& text) {
  std::string name = formatted("{}-{}", std::hash<std::string>()(text), text.size());
  if (stored_parts_.contains(name) || contains(left_alone_, UserStore::Item::autosave)) return name;
  store_.save_part(name, text);
  stored_parts_.insert(name);
  return name;
}

void Shell::continue_autosave() {
  const auto keep = [&](const std::string& text) {
    try {
      return keep_part(text);
    } catch (const FileError&) {
      return std::string();  // `autosave` tries again, and reports it.
    }
  };
  for (const auto end = Clock::now() + slice; prepare_desks(state_, keep);) {
    if (Clock::now() >= end) return;
  }
  autosave();
}

}  // namespace pivotlab::gui
