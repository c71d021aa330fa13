#include "core/storage/link.hpp"

#include "core/storage/file.hpp"
#include "core/storage/json_field.hpp"
#include "core/storage/packing.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

constexpr std::string_view marker = "#pivot=";

}  // namespace

bool looks_like_link(std::string_view text) {
  const auto at = trimmed(text).find(marker);
  return at != std::string_view::npos && trimmed(text).find_first_of(" \t\n") > at;
}

std::string worksheet_in_link(std::string_view link) {
  // Mail programs break long lines.
  std::string data(link.substr(link.find(marker) + marker.size()));
  std::erase_if(data, [](char c) { return c == ' ' || c == '\n' || c == '\r' || c == '\t'; });
  auto file = unpacked(data);
  if (!file)
    throw InputError({}, "this link is damaged: part of it is missing or changed. Copy the whole link again");
  return std::move(*file);
}

std::string link_to(Worksheet worksheet, std::string_view page) {
  worksheet.cover.name.clear();
  return formatted("{}{}{}", page, marker, packed(parse_json(write_worksheet(worksheet)).dump()));
}

std::string link_to_step(const Worksheet& worksheet, const View& view, std::string_view page) {
  Worksheet path = worksheet.afresh(worksheet.settings);
  path.cover = {};
  path.recipe.reset();
  path.views.open = view;
  for (const StepId id : worksheet.history.path_to(worksheet.current)) {
    if (const auto& move = worksheet.history[id].move) path.take(*move);
  }
  nlohmann::json file = parse_json(write_worksheet(path));
  // The record guards against a later change of the readers, which a link for this hour need not fear.
  if (!worksheet.was_misread && worksheet.warning.empty()) file.erase("understood");
  return formatted("{}{}{}", page, marker, packed(file.dump()));
}

}  // namespace pivotlab
