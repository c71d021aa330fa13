#include "app/gui/layout/picture_view.hpp"

#include "app/gui/draw/painter.hpp"
#include "app/gui/draw/widgets.hpp"
#include "core/pages/parts.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::gui {
namespace {

/// How near, in ems, the mouse or a finger must come.
float reach_in(const Frame& frame) { return frame.is_narrow ? 0.85F : 0.55F; }

float distance_to(Point p, Point from, Point to) {
  const Point along = to - from;
  const float share = ((p.x - from.x) * along.x + (p.y - from.y) * along.y) /
                      std::max(along.x * along.x + along.y * along.y, 1e-6F);
  return (p - (from + along * std::clamp(share, 0.0F, 1.0F))).length();
}

}  // namespace

void PictureView::zoom_about(Point place, float factor) {
  const float zoom = std::clamp(camera_.zoom * factor, Camera::least_zoom, Camera::most_zoom);
  const Point from_centre = place - picture_.figure.size * 0.5F;
  camera_.pan = from_centre + (camera_.pan - from_centre) * (zoom / camera_.zoom);
  camera_.zoom = zoom;
}

void PictureView::follow_drag(const Scene& scene, Point mouse, float em) {
  const Point moved = point_of(ImGui::GetIO().MouseDelta) * (1 / em);
  if (drags_level_ && picture_.level_at) {
    level_ = picture_.level_at(mouse);
  } else if (scene.dimension() == 3 && !ImGui::GetIO().KeyShift) {
    camera_.turn -= 0.12F * moved.x;
    camera_.tilt = std::clamp(camera_.tilt + 0.12F * moved.y, -1.5F, 1.5F);
  } else {
    camera_.pan = camera_.pan + moved;
  }
}

void PictureView::follow_mouse(Frame& frame, const Scene& scene, Point origin, float em, bool has_wheel) {
  const ImGuiIO& io = ImGui::GetIO();
  const float reach = reach_in(frame);
  const Point mouse = (point_of(io.MousePos) - origin) * (1 / em);
  const auto target = position_if(
      picture_.targets, [&](const Picture::Target& t) { return (t.at - mouse).length() < 1.4F * reach; });
  const bool is_on_level =
      !target && picture_.level_line &&
      distance_to(mouse, picture_.level_line->first, picture_.level_line->second) < reach;
  if (ImGui::IsItemActivated()) drags_level_ = is_on_level;
  if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left))
    return follow_drag(scene, mouse, em);
  if (!ImGui::IsItemHovered()) return;
  if (io.MouseWheel != 0 && has_wheel) zoom_about(mouse, std::pow(1.15F, io.MouseWheel));
  if (target || is_on_level)
    ImGui::SetMouseCursor(target ? ImGuiMouseCursor_Hand : ImGuiMouseCursor_ResizeAll);
  if (target) {
    const Pivot& pivot = picture_.targets[*target].pivot;
    frame.now_hovered = Place{pivot.leaving, pivot.entering};
    if (ImGui::IsItemClicked()) frame.act(action::Take{pivot});
  } else if (const auto wall = position_if(picture_.walls, [&](const Picture::Line& w) {
               return distance_to(mouse, w.from, w.to) < reach;
             })) {
    const Variable slack = picture_.walls[*wall].slack;
    frame.now_hovered = contains(scene.active, slack) ? Place{{}, slack} : Place{slack, {}};
  }
}

void PictureView::draw(Frame& frame, const RegionPicture& shown, Rect area, float em, bool has_wheel) {
  const Pane pane("picture", area);
  Scene& scene = scene_.get(frame, [&] { return shown.scene; });
  const Point origin = cursor();
  ImGui::InvisibleButton("picture", {std::max(area.width(), 1.0F), std::max(area.height(), 1.0F)});
  if (!ImGui::IsItemActive() && !ImGui::IsItemDeactivated()) {
    camera_ = shown.camera;
    level_ = shown.scene.level;
  }
  mirror_drag_area(frame, "picture", area, !has_wheel);
  if (frame.pinch && area.contains(frame.pinch->at)) {
    zoom_about((frame.pinch->at - origin) * (1 / em), frame.pinch->factor);
    camera_.pan = camera_.pan + frame.pinch->by * (1 / em);
  }
  if (!shown.on_click) follow_mouse(frame, scene, origin, em, has_wheel);
  if (shown.on_click && picture_.point_at && ImGui::IsItemClicked()) {
    const Point mouse = (point_of(ImGui::GetIO().MousePos) - origin) * (1 / em);
    const Vector at = picture_.point_at(mouse);
    const Vector beside = picture_.point_at(mouse + Point{1, -1} * reach_in(frame));
    frame.act(shown.on_click(at, moved(beside, at, -1)));
  }
  if (!ImGui::IsItemActive() && camera_ != shown.camera)
    frame.act(shown.on_click ? Action(action::SetDraft{"camera", camera_text(camera_)})
                             : action::SetInput{"camera", camera_text(camera_), false});
  if (ImGui::IsItemDeactivated() && level_ && level_ != shown.scene.level)
    frame.act(action::SetDraft{"level", level_->str()});

  scene.level = level_;
  scene.lit = shown.scene.lit;
  if (frame.hovered && frame.hovered->basic) scene.lit.push_back(*frame.hovered->basic);
  if (frame.hovered && frame.hovered->nonbasic) scene.lit.push_back(*frame.hovered->nonbasic);
  if (auto key = std::tuple(frame.state.revision, camera_, area.size() * (1 / em), scene.lit, level_);
      drawn_ != key) {
    picture_ = draw_scene(scene, shown.box, camera_, std::get<Point>(key));
    layout_.emplace(picture_.figure, frame.type_style());
    drawn_ = std::move(key);
  }
  Painter painter(frame);
  layout_.value().draw(painter, origin, em);
  if (frame.landmarks == nullptr) return;
  frame.landmark("picture", area);
  for (const Picture::Target& target : picture_.targets)
    frame.landmark("vertex " + scene.names.spelling(target.pivot.entering),
                   Rect{target.at, target.at}.placed(origin, em));
  if (const auto& line = picture_.level_line)
    frame.landmark("level line", Rect{line->first, line->second}.placed(origin, em));
  frame.report("level", level_ ? level_->str() : "");
  if (picture_.point_at)
    frame.report("corners", plain_text(tuple_of(picture_.point_at({})) +
                                       tuple_of(picture_.point_at(picture_.figure.size))));
}

}  // namespace pivotlab::gui
