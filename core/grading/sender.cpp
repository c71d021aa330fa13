#include "core/grading/sender.hpp"

#include "core/homework/people.hpp"
#include "core/support/algorithms.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

/// "Full Name_ID_assignsubmission_file_REST". Gives the rest.
std::optional<std::string> read_moodle_name(const std::string& part, Sender& sender) {
  constexpr std::string_view mark = "_assignsubmission_";
  const std::size_t end = part.find(mark);
  const std::size_t begin =
      end == std::string::npos || end == 0 ? std::string::npos : part.rfind('_', end - 1);
  if (begin == std::string::npos || !is_whole_number(part.substr(begin + 1, end - begin - 1)))
    return std::nullopt;
  sender.name = part.substr(0, begin);
  sender.id = part.substr(begin + 1, end - begin - 1);
  const std::size_t rest = part.find('_', end + mark.size());
  return rest == std::string::npos ? "" : part.substr(rest + 1);
}

/// "lastfirst_[LATE_]USERID_ATTACHMENTID_REST". Gives the rest.
std::optional<std::string> read_canvas_name(const std::string& part, Sender& sender) {
  std::vector<std::string> pieces = split(part, '_');
  const bool is_late = pieces.size() > 1 && lower_case(pieces[1]) == "late";
  if (is_late) pieces.erase(pieces.begin() + 1);
  if (pieces.size() < 4 || pieces[0] != lower_case(pieces[0]) ||
      pieces[0].find_first_of("0123456789") != std::string::npos || !is_whole_number(pieces[1]) ||
      !is_whole_number(pieces[2]))
    return std::nullopt;
  sender.name = pieces[0];
  sender.id = pieces[1];
  sender.upload = pieces[2];
  sender.is_late = is_late;
  return joined({pieces.begin() + 3, pieces.end()}, "_");
}

std::string own_stem(const std::string& file) {
  std::string stem = lower_case(file);
  for (std::size_t size = 0; size != stem.size();) {
    size = stem.size();
    for (const std::string_view ending : {".txt", ".json", ".pivot", " ", " - copy"}) {
      if (stem.ends_with(ending)) stem = stem.substr(0, stem.size() - ending.size());
    }
    const std::size_t open = stem.rfind('(');
    if (stem.ends_with(')') && open != std::string::npos &&
        is_whole_number(stem.substr(open + 1, stem.size() - open - 2)))
      stem.resize(open);
  }
  return stem;
}

}  // namespace

Sender::Sender(const std::string& path) {
  std::string plain = path;
  std::replace(plain.begin(), plain.end(), '\\', '/');
  folders = split(plain, '/');
  // The outermost name is the course system's; what is inside it, the student chose.
  for (const auto read : {read_moodle_name, read_canvas_name}) {
    for (std::size_t k = 0; k < folders.size() && id.empty(); ++k) {
      if (read == read_canvas_name && k + 1 < folders.size() && !lower_case(folders[k]).ends_with(".zip"))
        continue;
      if (auto rest = read(folders[k], *this)) folders[k] = std::move(*rest);
    }
  }
  stem = own_stem(folders.back());
  folders.pop_back();
}

}  // namespace pivotlab
