#pragma once

#include "core/formats/decode.hpp"
#include "core/homework/roster_table.hpp"

namespace pivotlab {

/// One student of a class.
struct Student {
  std::string seed;
  std::string name{};
  std::string file_stem{};          ///< Safe as a file's name on any system, and different for each student.
  std::string system_id{};          ///< The number that the course system puts in the names of the files.
  std::vector<std::string> keys{};  ///< Every number, login and address that the roster has for this student.
};

/// Heads, or numbers from 1.
struct RosterColumns {
  std::optional<std::string> seed{};
  std::optional<std::string> name{};
};

struct Roster {
  RosterTable table;
  std::vector<Student> students;  ///< One for each row of the table.
  std::string understood;         ///< How many they are, and which columns were taken.
  std::vector<Diagnostic> notes;
};

/// As `decode`, but a code page that would spoil the names is refused.
Decoded decode_roster(std::string_view bytes);

class UnclearSeeds : public InputError {
 public:
  using InputError::InputError;
};

/// Reads what Moodle, Canvas or a spreadsheet exports, or a list with a seed and perhaps a name on each line.
/// Throws InputError, and UnclearSeeds rather than guess which column holds them.
Roster read_roster(std::string_view text, const RosterColumns& chosen = {});

/// Whether a text is someone's list of a class, and none of PivotLab's own reports.
bool looks_like_roster(std::string_view text);

}  // namespace pivotlab
