#include "app/gui/draw/mirror.hpp"

#include <array>
#include <nlohmann/json.hpp>
#include <utility>
#include "app/gui/draw/frame.hpp"
#include "app/gui/draw/imgui_versions.hpp"
#include "core/storage/json_field.hpp"

namespace pivotlab::gui {
namespace {

const char* region_name(MirrorRegion region) {
  return std::array{"menus", "page", "problem", "history", "message", "dialog"}.at(
      static_cast<std::size_t>(region));
}

Json corners(Rect area) {
  return {std::lround(area.low.x), std::lround(area.low.y), std::lround(area.high.x),
          std::lround(area.high.y)};
}

}  // namespace

std::string Mirror::id_of(const std::string& name) const { return region_name(region) + (" " + name); }

const input::Use* Mirror::add(Element element, std::optional<Rect> area) {
  if (const std::size_t earlier = times_named_[id_of(element.name)]++; earlier > 0)
    element.name += " #" + std::to_string(earlier);
  if (area) place(element.name, *area);
  const std::string& id = entries_.emplace_back(Entry{id_of(element.name), region, std::move(element)}).id;
  if (!use_ || use_->element != id || use_->how == input::Use::How::reveal) return nullptr;
  if (is_under_popup()) close_menus();
  return &*use_;
}

void Mirror::place(const std::string& name, Rect area) {
  const std::string id = id_of(name);
  if (std::exchange(focuses_next_field, false)) focus = id;
  const ImDrawList& list = *ImGui::GetWindowDrawList();
  const Rect clip{point_of(list.GetClipRectMin()), point_of(list.GetClipRectMax())};
  const bool is_first = places_.emplace(id, Place{area, clip, is_under_popup()}).second;
  if (is_first && use_ && use_->element == id && use_->how == input::Use::How::reveal) scroll_into_view(area);
}

const Mirror::Place* Mirror::place_of(const std::string& id) const {
  const auto found = places_.find(id);
  return found == places_.end() ? nullptr : &found->second;
}

std::string Mirror::json(const Mirror& before) const {
  Json elements = Json::array();
  for (const Entry& entry : entries_) {
    const Element& element = entry.element;
    Json& json = elements.emplace_back(Json{{"id", entry.id},
                                            {"region", region_name(entry.region)},
                                            {"tag", element.tag},
                                            {"attributes", element.attributes}});
    const auto is_known = [&](const Entry& old) {
      return old.id == entry.id && old.element.tag == element.tag && old.element.markup == element.markup;
    };
    if (element.markup.empty()) {
      json["text"] = element.text;
    } else if (!any_of(before.entries_, is_known)) {
      json["markup"] = element.markup;
    }
    if (element.value) json["value"] = *element.value;
    if (const Place* place = place_of(entry.id))
      json["place"] = {
          {"area", corners(place->area)}, {"clip", corners(place->clip)}, {"isCovered", place->is_covered}};
  }
  Json spoken = Json::array();
  for (const Announcement& one : announcements) spoken.push_back(Json::array({one.sentence, one.occasion}));
  return compact({{"elements", std::move(elements)},
                  {"focus", focus},
                  {"style", style},
                  {"announcements", std::move(spoken)}});
}

}  // namespace pivotlab::gui
