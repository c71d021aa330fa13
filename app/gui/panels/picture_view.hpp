#pragma once

#include "app/gui/draw/frame.hpp"
#include "core/geometry/picture.hpp"
#include "core/typeset/figure_layout.hpp"

namespace pivotlab::gui {

/// A scene that answers the mouse: drag to pan or turn, the wheel to zoom, a click on a ring to pivot.
class PictureView {
 public:
  /// `make` is called when the state has changed. Without a `box`, the view is fitted to the scene.
  void draw(Frame& frame, Rect area, float em, const std::function<Scene()>& make,
            const ViewBox* box = nullptr);
  void fit() { camera = {{}, 1, Camera().turn, Camera().tilt, camera.shown}; }
  /// What the last frame showed.
  const Figure& figure() const { return layout_.value().figure(); }

  Camera camera;

 private:
  void follow_mouse(Frame& frame, const Scene& scene, Point origin, float em);

  Cached<Scene> scene_;
  std::optional<Problem> problem_;  ///< That the camera was set for.
  ViewBox box_;
  std::optional<std::tuple<std::uint64_t, Camera, Point, std::vector<Variable>, std::optional<Rational>>>
      drawn_;
  Picture picture_;
  std::optional<FigureLayout> layout_;
  std::optional<Rational> level_;
  std::optional<StepId> level_step_;
  bool drags_level_ = false;
};

/// The current step, with the edge of the variable that is marked as entering.
Scene current_scene(const Desk& desk, std::optional<Variable> entering);

}  // namespace pivotlab::gui
