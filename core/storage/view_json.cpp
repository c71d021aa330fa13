#include "core/storage/view_json.hpp"

#include <nlohmann/json.hpp>

namespace pivotlab {
namespace {

Json view_json(const View& view) {
  Json json{{"page", view.page}};
  for (const auto& [name, text] : view.inputs) json["inputs"][name] = text;
  return json;
}

View read_view(const Field& field) {
  View view{field["page"].text()};
  if (const auto inputs = field.find("inputs")) {
    for (const auto& [name, text] : inputs->members()) set_input(view.inputs, name, text.text());
  }
  return view;
}

}  // namespace

void write_views(const Worksheet& worksheet, Json& file) {
  if (worksheet.views.open != View()) file["view"] = view_json(worksheet.views.open);
  for (const View& view : worksheet.views.others) {
    if (!view.inputs.empty()) file["other_views"].push_back(view_json(view));
  }
  for (const Pin& pin : worksheet.pins) {
    file["pins"].push_back(view_json(pin.view));
    file["pins"].back()["at"] = pin.step.index;
  }
}

void read_views(const Field& file, const SavedSteps& steps, Worksheet& worksheet) {
  if (const auto others = file.find("other_views")) {
    for (const Field& item : others->items()) worksheet.views.show(read_view(item));
  }
  const auto open = file.find("view");
  worksheet.views.show(open ? read_view(*open) : View());
  if (const auto pins = file.find("pins")) {
    for (const Field& item : pins->items())
      worksheet.pins.push_back({steps[item["at"].below(steps.size())].id, read_view(item)});
  }
}

}  // namespace pivotlab
