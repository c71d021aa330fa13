#include "app/platform/user_store.hpp"

#include "app/platform/web/page.hpp"

namespace pivotlab {
namespace {

emscripten::val storage() { return emscripten::val::global("storage"); }

std::optional<std::string> stored(const std::string& key) {
  const auto text = storage().call<emscripten::val>("load", key);
  return text.isString() ? std::optional(text.as<std::string>()) : std::nullopt;
}

void store(const std::string& key, std::string_view text) {
  if (!storage().call<bool>("save", key, std::string(text)))
    throw FileError("the browser's storage is full or switched off");
}

}  // namespace

// The paths are keys in the browser's local storage.
UserStore::UserStore()
    : settings_("pivotlab-settings"), autosave_(storage().call<std::string>("takeAutosaveSlot")) {}

std::optional<std::string> UserStore::load(Item item) const { return stored(utf8_path(path_of(item))); }

void UserStore::save(Item item, std::string_view text) const { store(utf8_path(path_of(item)), text); }

std::string UserStore::set_aside(Item item) const {
  std::string key = utf8_path(path_of(item));
  while (stored(key)) key += ".unread";
  store(key, load(item).value_or(""));
  return key + " in the browser's storage";
}

std::optional<std::string> UserStore::load_part(const std::string& name) const {
  return stored(part_path(name));
}

void UserStore::save_part(const std::string& name, std::string_view text) const {
  store(part_path(name), text);
}

void UserStore::remove_part(const std::string& name) const {
  storage().call<void>("remove", part_path(name));
}

}  // namespace pivotlab
