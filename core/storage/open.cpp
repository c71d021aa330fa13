#include "core/storage/open.hpp"

#include "core/formats/decode.hpp"
#include "core/formats/read.hpp"
#include "core/storage/file.hpp"
#include "core/storage/link.hpp"

namespace pivotlab {

Opened open_bytes(std::string_view bytes, const std::optional<Settings>& settings, const FormatHint& hint) {
  Opened opened;
  try {
    Decoded decoded = decode(bytes);
    opened.text = std::move(decoded.text);
    opened.diagnostics = std::move(decoded.notes);
    opened.is_link = looks_like_link(opened.text);
    opened.is_worksheet = opened.is_link || looks_like_worksheet(opened.text);
    if (opened.is_link) opened.text = worksheet_in_link(opened.text);
    if (opened.is_worksheet) {
      opened.worksheet = read_worksheet(opened.text);
      if (const std::string& warning = opened.worksheet->warning; !warning.empty())
        opened.diagnostics.push_back({Severity::warning, {}, warning, {}});
    } else {
      Reading reading = read_problem(opened.text, hint);
      append(opened.diagnostics, reading.notes);
      if (settings) {
        opened.worksheet.emplace(opened.text, std::move(reading), *settings);
      } else {
        opened.problem = std::move(reading.problem);
      }
    }
  } catch (const InputError& error) {
    opened.diagnostics.push_back(error.diagnostic);
  }
  return opened;
}

}  // namespace pivotlab
