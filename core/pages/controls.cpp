#include "core/pages/controls.hpp"

#include "core/writers/plain.hpp"

namespace pivotlab {

PageAction TextField::typed(const std::string& name, const std::string& new_text) const {
  if (keeps == Keeps::draft) return action::SetDraft{name, new_text};
  return action::SetInput{name, new_text};
}

Control button_control(Zone zone, Sentence label, Button button) {
  return {zone, std::string(label), words(label), std::move(button)};
}

Control toggle_control(Zone zone, Sentence label, Toggle toggle) {
  return {zone, std::string(label), words(label), std::move(toggle)};
}

Control caption_control(Zone zone, const Text& label, Mark mark) {
  return {zone, plain_text(label), label, Caption{mark}};
}

Control on_new_line(Control control) {
  control.starts_line = true;
  return control;
}

TextField for_numbers(TextField field) {
  field.holds_numbers = true;
  return field;
}

}  // namespace pivotlab
