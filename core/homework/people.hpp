#pragma once

#include <string>
#include <string_view>
#include <vector>

// Names and numbers of people, as rosters, course systems and the people themselves write them.

namespace pivotlab {

/// The letters and digits of a text, in lower case and without accents.
std::string squashed(std::string_view text);
/// Likewise, and with "ue" for "ü" and the like.
std::string name_key(std::string_view name);
/// The keys of a name with each of its words first in turn: "Lovelace, Ada" and "Ada Lovelace" have the same.
std::vector<std::string> name_keys(std::string_view name);
/// Whether two names may be one person's: in any order, with a part left out, or with initials.
bool names_agree(std::string_view a, std::string_view b);
/// Safe as a file's name on any system.
std::string safe_stem(std::string_view text);
bool is_whole_number(std::string_view text);

}  // namespace pivotlab
