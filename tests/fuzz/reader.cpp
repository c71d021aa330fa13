// A libFuzzer target. PIVOTLAB_READER in the environment names the reader: a format, "any", "worksheet",
// "link", "roster" or "zip".

#include <cstdint>
#include <cstdlib>

#include "app/platform/files.hpp"
#include "app/platform/hand_ins.hpp"
#include "core/analysis/verdict.hpp"
#include "core/formats/decode.hpp"
#include "core/formats/read.hpp"
#include "core/formats/text/writer.hpp"
#include "core/homework/roster.hpp"
#include "core/simplex/skip.hpp"
#include "core/storage/file.hpp"
#include "core/storage/link.hpp"

namespace {

using namespace pivotlab;

void require(bool condition) {
  if (!condition) std::abort();
}

void check(const Diagnostic& diagnostic, const std::string& text) {
  require(diagnostic.span.begin <= diagnostic.span.end && diagnostic.span.end <= text.size());
  require(!describe(diagnostic, "file", text).empty());
  for (const Fix& fix : diagnostic.fixes)
    require(fix.span.begin <= fix.span.end && fix.span.end <= text.size());
}

/// The readers share no state, so an InputError from here on is a finding.
void check_round_trip(const Problem& problem) {
  try {
    const Problem back = read_problem(write_text(problem), Format::text).problem;
    require(back.variables.size() == problem.variables.size() &&
            back.constraints.size() == problem.constraints.size());
  } catch (const RefusedInput&) {
    return;  // Written out, a number may be longer than the limit.
  } catch (const InputError&) {
    std::abort();
  }
}

void read_saved(const std::string& text) {
  const std::string saved = write_worksheet(read_worksheet(text));
  require(write_worksheet(read_worksheet(saved)) == saved);
}

/// What is read is then skipped to its end, which floating point has to survive.
void read_in_format(const std::string& text, std::optional<Format> format) {
  const Reading reading = read_problem(text, format);
  for (const Diagnostic& note : reading.notes) check(note, text);
  check_round_trip(reading.problem);
  if (text.size() > 200 || reading.problem.constraints.size() + reading.problem.variables.size() > 10) return;
  History history(std::make_shared<const StandardForm>(reading.problem, Equalities::solve));
  require(verdict_of(history.state(Runner(history, {}).run(skip_ahead(history, History::root)))).has_value());
}

void read_class_list(const std::string& text) {
  looks_like_roster(text);
  const Roster roster = read_roster(text);
  for (const Diagnostic& note : roster.notes) check(note, text);
  for (const Student& student : roster.students)
    require(!student.file_stem.empty() && student.file_stem.find_first_of("/\\") == std::string::npos);
}

void read_zip(std::string_view bytes) {
  try {
    HandIns().add_bytes("class.zip", std::string(bytes));
  } catch (const FileError& error) {
    require(*error.what() != '\0');
  }
}

void read(std::string_view reader, std::string_view bytes, std::string& text) {
  if (reader == "zip") return read_zip(bytes);
  text = (reader == "roster" ? decode_roster(bytes) : decode(bytes)).text;
  if (reader == "roster") return read_class_list(text);
  if (reader == "worksheet") return read_saved(text);
  if (reader == "link") return read_saved(text = worksheet_in_link("#pivot=" + text));
  read_in_format(text, spelled<Format>(reader));
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::string text;
  try {
    static const char* const reader = std::getenv("PIVOTLAB_READER");
    read(reader != nullptr ? reader : "any", {reinterpret_cast<const char*>(data), size}, text);
  } catch (const InputError& error) {
    check(error.diagnostic, text);
  }
  return 0;
}
