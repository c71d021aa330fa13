#include "app/platform/user_store.hpp"

#include "app/platform/web/page.hpp"

namespace pivotlab {

// The paths are keys in the browser's local storage.
UserStore::UserStore()
    : settings_("pivotlab-settings"), autosave_(page().call<std::string>("takeAutosaveSlot")) {}

std::optional<std::string> UserStore::load(Item item) const {
  const auto text = page().call<emscripten::val>("load", utf8_path(path_of(item)));
  return text.isString() ? std::optional(text.as<std::string>()) : std::nullopt;
}

void UserStore::save(Item item, std::string_view text) const {
  if (!page().call<bool>("save", utf8_path(path_of(item)), std::string(text)))
    throw FileError("the browser's storage is full or switched off");
}

std::string UserStore::set_aside(Item item) const {
  const std::string key = utf8_path(path_of(item)) + ".unread";
  page().call<bool>("save", key, load(item).value_or(""));
  return key + " in the browser's storage";
}

}  // namespace pivotlab
