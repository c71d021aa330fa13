#include "app/platform/user_store.hpp"

#include <algorithm>
#include <vector>

#include "app/platform/system.hpp"

namespace pivotlab {
namespace {

namespace fs = std::filesystem;

constexpr int autosave_slots = 16;
constexpr const char* no_place = "there is no place for it in your own folders";

fs::path made(const fs::path& folder) {
  std::error_code ignored;
  fs::create_directories(folder, ignored);
  return folder;
}

}  // namespace

UserStore::UserStore() : settings_(made(user_folder(UserFolder::settings)) / "settings.json") {
  const fs::path folder = made(user_folder(UserFolder::state));
  std::vector<std::pair<fs::file_time_type, fs::path>> slots;
  for (int k = 1; k <= autosave_slots; ++k) {
    std::error_code ignored;
    const fs::path path = folder / ("autosave-" + std::to_string(k) + ".json");
    slots.emplace_back(fs::last_write_time(path, ignored), path);
  }
  std::stable_sort(slots.begin(), slots.end(),
                   [](const auto& a, const auto& b) { return a.first > b.first; });
  for (const auto& slot : slots) {
    lock_ = try_lock(fs::path(slot.second).replace_extension("lock"));
    if (!lock_) continue;
    autosave_ = slot.second;
    return;
  }
}

std::optional<std::string> UserStore::load(Item item) const {
  std::error_code ignored;
  if (!fs::is_regular_file(path_of(item), ignored)) return std::nullopt;
  return read_file(utf8_path(path_of(item)));
}

void UserStore::save(Item item, std::string_view text) const {
  if (path_of(item).empty()) throw FileError(no_place);
  write_file(utf8_path(path_of(item)), text);
}

std::string UserStore::set_aside(Item item) const {
  std::error_code ignored;
  fs::path kept = path_of(item);
  while (fs::exists(kept, ignored)) kept += ".unread";
  std::error_code error;
  fs::rename(path_of(item), kept, error);
  if (error) throw FileError("cannot rename " + utf8_path(path_of(item)) + ": " + error.message());
  return utf8_path(kept);
}

std::optional<std::string> UserStore::load_part(const std::string& name) const {
  std::error_code ignored;
  if (!fs::is_regular_file(native_path(part_path(name)), ignored)) return std::nullopt;
  return read_file(part_path(name));
}

void UserStore::save_part(const std::string& name, std::string_view text) const {
  if (autosave_.empty()) throw FileError(no_place);
  write_file(part_path(name), text);
}

void UserStore::remove_part(const std::string& name) const {
  std::error_code ignored;
  fs::remove(native_path(part_path(name)), ignored);
}

}  // namespace pivotlab
