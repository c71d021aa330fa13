#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>
#include "app/platform/input.hpp"
#include "core/document/figure.hpp"

namespace pivotlab::gui {

/// The landmarks of index.html.
enum class MirrorRegion { menus, page, problem, history, message, dialog };

struct Element {
  std::string tag;
  std::string name;  ///< It stays the same from frame to frame.
  std::string text{};
  std::map<std::string, std::string> attributes{};
  std::string markup{};  ///< In place of the text.
  std::optional<std::string> value{};
};

/// One frame as elements of a browser's page, in the order of reading. Each control lies unseen over its
/// picture on the canvas, where it takes the focus, the clicks and the typing. Widgets add themselves as they
/// are drawn.
class Mirror {
 public:
  struct Place {
    Rect area;
    Rect clip;
    bool is_covered = false;  ///< By an open menu, so that clicks are for the canvas.
  };

  struct Entry {
    std::string id;
    MirrorRegion region;
    Element element;
  };

  /// A sentence is announced when it is new, or its occasion is.
  struct Announcement {
    std::string sentence;
    std::string occasion;
  };

  /// `use` is what this frame has to carry out.
  explicit Mirror(std::optional<input::Use> use = {}) : use_(std::move(use)) {}

  MirrorRegion region = MirrorRegion::page;
  /// While a page is drawn, widgets add nothing: `PageMirror` does, and they only give their places.
  bool is_muted = false;
  bool focuses_next_field = false;
  std::string focus;  ///< The element that is to get it.
  std::vector<Announcement> announcements;
  std::map<std::string, std::string> style;  ///< The variables of page.css.

  /// Gives what has been done to it, if anything.
  const input::Use* add(Element element, std::optional<Rect> area = {});
  /// Where an element of the present region is drawn, in the current pane. The first place counts.
  void place(const std::string& name, Rect area);

  const std::optional<input::Use>& use() const { return use_; }
  const std::vector<Entry>& entries() const { return entries_; }
  const Place* place_of(const std::string& id) const;
  /// For mirror.js. Markup that `before` has too is left out.
  std::string json(const Mirror& before) const;

 private:
  std::string id_of(const std::string& name) const;

  std::optional<input::Use> use_;
  std::vector<Entry> entries_;
  std::map<std::string, std::size_t> times_named_;
  std::map<std::string, Place> places_;
};

}  // namespace pivotlab::gui
