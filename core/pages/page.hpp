#pragma once

#include "core/document/curve_plot.hpp"
#include "core/geometry/picture.hpp"
#include "core/pages/controls.hpp"

// A screen as data. The window, Present, the narrow layout and the exporters lay it out, and know no
// mathematics. docs/architecture.md says how to add one.

namespace pivotlab {

/// One grid, or a pair, as large as there is room for.
struct Grids {
  struct Shown {
    std::string name;
    Grid grid;
    std::optional<Side> side{};     ///< Of the step, whose size through the run it keeps room for.
    std::optional<Place> cursor{};  ///< Where the keyboard is.
  };
  std::vector<Shown> shown;
  bool second_may_go = false;  ///< Where both would be too small to read.
  bool chooses = false;        ///< Whether a click chooses a pivot.
};

/// The region. Its camera is the input "camera", or in a question that draft. Its level line is the draft
/// "level".
struct RegionPicture {
  Scene scene;
  ViewBox box;
  Camera camera;
  /// In a question: what a click at a point does, if it may miss by `reach` along each axis.
  std::function<Effects(const Vector& at, const Vector& reach)> on_click{};
};

/// A curve with a marker, which is dragged to set an input.
struct Slider {
  CurvePlot plot;
  std::string input;
};

struct Chart {
  std::function<Figure(Point size)> figure;
  bool fills_room = false;  ///< Otherwise it keeps the shape of a plot.
  std::function<Effects(Point size, Point at)> on_click{};
  std::optional<Point> size_on_paper{};
};

/// What stays in view and takes the size of its room.
using Exhibit = std::variant<Grids, RegionPicture, Slider, Chart>;

/// What one press of a clicker shows.
struct Beat {
  Text title;
  std::vector<Exhibit> exhibits;
  Text sentence{};
  bool opens_slide = false;  ///< Otherwise it adds to the beat before.
  Document document{};  ///< In place of exhibits: all of the slide, of which the first blocks are revealed.
  std::size_t revealed = 0;
};

/// A step of the run that lies ahead, by which a layout can be chosen that holds still.
struct Glimpse {
  Grid primal;
  Grid dual;
  Document account;
  std::optional<Grid> aside;
};

struct Page {
  /// Which gets the room: the exhibits; the document, below exhibits that stay in view; or neither, in one
  /// column.
  enum class Lead { exhibits, document, neither };

  Text title;
  std::optional<Paragraph> status;  ///< With one, the title is shown on the screen too.
  std::vector<Exhibit> exhibits;
  Document document;
  std::optional<Grid> aside;  ///< Shown smaller, after the document.
  Text news;        ///< What has just been done. It is in the document, and a listener hears it first.
  Document prompt;  ///< What to do now.
  std::vector<Control> controls;
  Lead lead = Lead::neither;
  /// Never empty. They are made only for a lecture.
  std::function<std::vector<Beat>()> beats;

  std::shared_ptr<const std::vector<Glimpse>> run;  ///< The same object for every step of a run.
  /// The field that takes the keyboard, which it does again whenever `question` changes.
  std::string first_field;
  std::string question;
  bool awaits_input = false;   ///< It only says what it needs, so a lecture has no use for it.
  bool is_unfinished = false;  ///< Making it again gets further.
};

}  // namespace pivotlab
