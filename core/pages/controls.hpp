#pragma once

#include "core/document/sentence.hpp"
#include "core/pages/page_actions.hpp"

namespace pivotlab {

/// What a control belongs with. Each layout finds a place for each.
enum class Zone {
  head,     ///< How the page is shown.
  inputs,   ///< What it is about.
  choices,  ///< Variables that can be clicked in an exhibit too; they are offered where that is too small.
  links,    ///< Lines of the document.
  ending,   ///< What follows from the document.
  answer,   ///< What the prompt asks for.
  main,     ///< Always within reach.
  options   ///< What changes the working of the main controls.
};

struct Button {
  enum class Look { plain, main, link };
  Effects effects;
  bool is_enabled = true;
  Sentence tip{};
  Look look = Look::plain;
};

struct Toggle {
  bool is_on = false;
  Effects effects;
};

/// One of several. The control's label says which.
struct Options {
  struct Option {
    std::string label;
    Effects effects;
  };
  std::vector<Option> options;
  std::optional<std::size_t> selected{};
};

struct TextField {
  /// Where the text goes, under the control's name: to the view with each key, or once it is complete; or to
  /// the drafts with each key.
  enum class Keeps { input, whole_input, draft };
  std::string text;
  Keeps keeps = Keeps::input;
  float letters = 8;  ///< About how many it should have room for.
  std::string hint{};
  Effects on_enter{};
  bool tab_enters = false;
  std::size_t lines = 1;       ///< With more than one, Enter begins a new line.
  bool holds_numbers = false;  ///< Then a phone offers keys for those.

  PageAction typed(const std::string& name, const std::string& new_text) const;
};

/// The label alone.
struct Caption {
  Mark mark = Mark::muted;
};

struct Control {
  Zone zone = Zone::inputs;
  std::string name;  ///< No other control of its page has it.
  Text label;
  std::variant<Button, Toggle, Options, TextField, Caption> kind;
  bool starts_line = false;
};

/// These take their names from their labels.
Control button_control(Zone zone, Sentence label, Button button);
Control toggle_control(Zone zone, Sentence label, Toggle toggle);
Control caption_control(Zone zone, const Text& label, Mark mark = Mark::muted);
Control on_new_line(Control control);
TextField for_numbers(TextField field);

}  // namespace pivotlab
