#include "core/storage/open.hpp"

#include "core/formats/decode.hpp"
#include "core/formats/read.hpp"
#include "core/storage/file.hpp"
#include "core/storage/link.hpp"

namespace pivotlab {

Opening::Opening(std::string_view bytes, const std::optional<Settings>& settings, const FormatHint& hint) {
  try {
    Decoded decoded = decode(bytes);
    opened_.text = std::move(decoded.text);
    opened_.diagnostics = std::move(decoded.notes);
    opened_.is_link = looks_like_link(opened_.text);
    opened_.is_worksheet = opened_.is_link || looks_like_worksheet(opened_.text);
    if (opened_.is_link) opened_.text = worksheet_in_link(opened_.text);
    if (opened_.is_worksheet) {
      reader_.emplace(opened_.text);
    } else {
      Reading reading = read_problem(opened_.text, hint);
      append(opened_.diagnostics, reading.notes);
      if (settings) {
        opened_.worksheet.emplace(opened_.text, std::move(reading), *settings);
      } else {
        opened_.problem = std::move(reading.problem);
      }
    }
  } catch (const InputError& error) {
    opened_.diagnostics.push_back(error.diagnostic);
  }
}

std::optional<float> Opening::advance() {
  if (!reader_) return std::nullopt;
  try {
    if (reader_->advance()) return reader_->progress();
    opened_.worksheet = reader_->finish();
    if (const std::string& warning = opened_.worksheet->warning; !warning.empty())
      opened_.diagnostics.push_back({Severity::warning, {}, warning, {}});
  } catch (const InputError& error) {
    opened_.diagnostics.push_back(error.diagnostic);
  }
  reader_.reset();
  return std::nullopt;
}

Opened Opening::finish() {
  while (advance()) {
  }
  return std::move(opened_);
}

Opened open_bytes(std::string_view bytes, const std::optional<Settings>& settings, const FormatHint& hint) {
  return Opening(bytes, settings, hint).finish();
}

}  // namespace pivotlab
