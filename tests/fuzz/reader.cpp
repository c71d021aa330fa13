// One libFuzzer target for each reader: PIVOTLAB_READER is a format's name, "any" or "worksheet".

#include <cstdint>
#include <cstdlib>

#include "core/formats/decode.hpp"
#include "core/formats/read.hpp"
#include "core/formats/text/writer.hpp"
#include "core/storage/file.hpp"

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

void read(const std::string& text) {
  if (std::string_view(PIVOTLAB_READER) == "worksheet") {
    const std::string saved = write_worksheet(read_worksheet(text));
    require(write_worksheet(read_worksheet(saved)) == saved);
    return;
  }
  const Reading reading = read_problem(text, spelled<Format>(PIVOTLAB_READER));
  for (const Diagnostic& note : reading.notes) check(note, text);
  check_round_trip(reading.problem);
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::string text;
  try {
    text = decode({reinterpret_cast<const char*>(data), size}).text;
    read(text);
  } catch (const InputError& error) {
    check(error.diagnostic, text);
  }
  return 0;
}
