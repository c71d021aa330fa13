#pragma once

#include <optional>
#include <string>

#include "app/platform/files.hpp"

namespace pivotlab {

/// The settings and the autosave, in the user's own folders. Each running window holds an autosave of its
/// own, so two at once do not spoil each other's. A new window takes the latest one that is not held.
class UserStore {
 public:
  enum class Item { settings, autosave };

  UserStore();

  std::optional<std::string> load(Item item) const;
  /// Throws FileError.
  void save(Item item, std::string_view text) const;
  /// Moves an item that cannot be read out of the way, and gives its new name. Throws FileError.
  std::string set_aside(Item item) const;

  /// Parts of the autosave. A name has only letters, digits and dashes.
  std::optional<std::string> load_part(const std::string& name) const;
  void save_part(const std::string& name, std::string_view text) const;
  void remove_part(const std::string& name) const;

 private:
  const std::filesystem::path& path_of(Item item) const {
    return item == Item::settings ? settings_ : autosave_;
  }

  std::string part_path(const std::string& name) const {
    return autosave_.empty() ? "" : utf8_path(autosave_) + "." + name + ".part";
  }

  std::filesystem::path settings_;
  std::filesystem::path autosave_;
  FileHandle lock_{nullptr, nullptr};
};

}  // namespace pivotlab
