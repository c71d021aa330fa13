#include "app/gui/panels/picture_view.hpp"

#include "app/gui/draw/painter.hpp"
#include "app/gui/draw/widgets.hpp"
#include "core/log/reports.hpp"

namespace pivotlab::gui {
namespace {

constexpr float reach = 0.55F;  ///< How near, in ems, the mouse must come.

float distance_to(Point p, Point from, Point to) {
  const Point along = to - from;
  const float share = ((p.x - from.x) * along.x + (p.y - from.y) * along.y) /
                      std::max(along.x * along.x + along.y * along.y, 1e-6F);
  return (p - (from + along * std::clamp(share, 0.0F, 1.0F))).length();
}

}  // namespace

Scene current_scene(const Desk& desk, std::optional<Variable> entering) {
  const State state = desk.work.state();
  Scene scene = desk.run ? Scene(state, desk.work.names()) : scene_of(desk.work);
  if (entering && state.dictionary.column_of(*entering)) scene.follow(state, *entering);
  return scene;
}

void PictureView::follow_mouse(Frame& frame, const Scene& scene, Point origin, float em) {
  const ImGuiIO& io = ImGui::GetIO();
  const Point mouse = (point_of(io.MousePos) - origin) * (1 / em);
  const auto target = position_if(
      picture_.targets, [&](const Picture::Target& t) { return (t.at - mouse).length() < 1.4F * reach; });
  const bool is_on_level =
      !target && picture_.level_line &&
      distance_to(mouse, picture_.level_line->first, picture_.level_line->second) < reach;
  if (ImGui::IsItemActivated()) drags_level_ = is_on_level;
  if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left)) {
    const Point moved = point_of(io.MouseDelta) * (1 / em);
    if (drags_level_ && picture_.level_at) {
      level_ = picture_.level_at(mouse);
    } else if (scene.dimension() == 3 && !io.KeyShift) {
      camera.turn -= 0.12F * moved.x;
      camera.tilt = std::clamp(camera.tilt + 0.12F * moved.y, -1.5F, 1.5F);
    } else {
      camera.pan = camera.pan + moved;
    }
    return;
  }
  if (!ImGui::IsItemHovered()) return;
  if (io.MouseWheel != 0) {
    const float zoom = std::clamp(camera.zoom * std::pow(1.15F, io.MouseWheel), 0.1F, 500.0F);
    const Point from_centre = mouse - picture_.figure.size * 0.5F;
    camera.pan = from_centre + (camera.pan - from_centre) * (zoom / camera.zoom);
    camera.zoom = zoom;
  }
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

void PictureView::draw(Frame& frame, Rect area, float em, const std::function<Scene()>& make,
                       const ViewBox* box) {
  const Pane pane("picture", area);
  Scene& scene = scene_.get(frame, [&] {
    Scene made = make();
    box_ = fitted_box(made);
    if (problem_ != frame.work().problem()) camera = {};
    problem_ = frame.work().problem();
    return made;
  });
  if (level_step_ != frame.work().current) level_.reset();
  level_step_ = frame.work().current;
  const Point origin = cursor();
  ImGui::InvisibleButton("picture", {std::max(area.width(), 1.0F), std::max(area.height(), 1.0F)});
  follow_mouse(frame, scene, origin, em);

  scene.level = level_;
  scene.lit.clear();
  if (frame.hovered && frame.hovered->basic) scene.lit.push_back(*frame.hovered->basic);
  if (frame.hovered && frame.hovered->nonbasic) scene.lit.push_back(*frame.hovered->nonbasic);
  if (auto key = std::tuple(frame.state.revision, camera, area.size() * (1 / em), scene.lit, level_);
      drawn_ != key) {
    picture_ = draw_scene(scene, box != nullptr ? *box : box_, camera, std::get<Point>(key));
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
  frame.landmarks->texts.emplace_back("level", level_ ? level_->str() : "");
}

}  // namespace pivotlab::gui
