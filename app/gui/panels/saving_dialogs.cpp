#include "app/gui/panels/saving_dialogs.hpp"

#include "app/gui/draw/widgets.hpp"

namespace pivotlab::gui {
namespace {

void close_and_ask(Frame& frame, const Request& request) {
  frame.act(action::ShowDialog{Dialog::none});
  frame.ask(request);
}

/// The safe way, the other way, and Cancel. True for the other way.
bool choose_way(Frame& frame, Sentence safe, request::Save save, Sentence other) {
  if (main_button(frame, safe)) close_and_ask(frame, save);
  same_line_or_wrap(button_width(other));
  const bool takes_other = button(frame, other);
  same_line_or_wrap(button_width(s::cancel));
  close_button(frame);
  return takes_other;
}

}  // namespace

void draw_close_unsaved(Frame& frame) {
  wrapped_text(frame, tell<s::has_unsaved_work>(in_quotes(frame.desk().title())));
  if (choose_way(frame, s::save_with_name, {}, s::close_without_saving)) frame.act(action::CloseDesk{true});
}

void draw_quit_unsaved(Frame& frame) {
  wrapped_text(frame, tell<s::answers_not_in_file>(in_quotes(frame.desk().title())));
  if (choose_way(frame, s::save_and_quit, {false, true}, s::quit_without_saving))
    close_and_ask(frame, request::Quit{true});
}

void draw_replace_file(Frame& frame) {
  const PendingSave& save = frame.state.pending_save;
  const std::string name = save.path.substr(save.path.find_last_of("/\\") + 1);
  wrapped_text(frame,
               save.drops_answers ? tell<s::file_holds_answers>(name) : tell<s::file_has_changed>(name));
  if (choose_way(frame, s::save_under_another_name, {true}, s::replace_file))
    close_and_ask(frame, request::Replace{});
}

void draw_hand_in(Frame& frame) {
  wrapped_text(frame, s::name_is_needed, Mark::muted);
  Cover cover = frame.work().cover;
  if (ImGui::IsWindowAppearing()) focus_next_field(frame);
  const bool entered = text_field(frame, "your name", cover.name, room().x, s::name);
  if (cover != frame.work().cover) frame.act(action::SetCover{cover});
  if (main_button(frame, named(s::save, "hand in")) || entered) close_and_ask(frame, request::Save{});
  same_line_or_wrap(button_width(s::cancel));
  close_button(frame);
}

}  // namespace pivotlab::gui
