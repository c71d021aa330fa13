#include "app/gui/panels/dialogs.hpp"

#include <utility>
#include "app/assets/examples.hpp"
#include "app/gui/draw/widgets.hpp"
#include "app/gui/panels/saving_dialogs.hpp"
#include "app/platform/pdf.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/comparison.hpp"

namespace pivotlab::gui {
namespace {

void draw_gallery(Frame& frame) {
  const Example* pointed = nullptr;
  if (ImGui::BeginTable("topics", frame.is_narrow ? 1 : 3)) {
    for (const std::string& topic : example_topics()) {
      // The last few topics are short, and share a column.
      if (frame.is_narrow || ImGui::TableGetRowIndex() < 1 || ImGui::TableGetColumnIndex() < 2)
        ImGui::TableNextColumn();
      label(frame, words(topic), Mark::entering, Face::bold);
      for (const Example& example : examples()) {
        if (example.topic != topic) continue;
        if (menu_item(frame, example.title)) frame.act(action::OpenExample{example.name});
        if (ImGui::IsItemHovered()) pointed = &example;
      }
    }
    ImGui::EndTable();
  }
  ImGui::Separator();
  if (!frame.is_narrow) {
    const Pane pane("lesson", {cursor(), cursor() + Point{room().x, 2.4F * ImGui::GetTextLineHeight()}});
    wrapped_text(frame, pointed != nullptr ? std::string_view(pointed->lesson) : s::point_at_an_example,
                 pointed != nullptr ? Mark::none : Mark::muted);
  }
  close_button(frame, s::close);
}

void draw_projector_choice(Frame& frame) {
  wrapped_text(frame, s::the_choice_is_kept, Mark::muted);
  const auto& screens = frame.state.screens.all;
  for (const auto k : up_to(screens.size())) {
    const std::string text = std::to_string(k + 1) + ": " + screen_label(screens[k]);
    if (k + 1 == screens.size() ? main_button(frame, text) : button(frame, text))
      frame.act(action::PresentOn{screens[k].name});
  }
  close_button(frame);
}

}  // namespace

std::string screen_label(const Screens::Screen& screen) {
  return tell<s::screen_label>(screen.name, std::to_string(screen.width), std::to_string(screen.height));
}

const std::vector<LogFormat>& document_formats() {
  static const auto formats = [] {
    std::vector<LogFormat> all = {LogFormat::html, LogFormat::latex, LogFormat::beamer, LogFormat::markdown,
                                  LogFormat::text, LogFormat::csv,   LogFormat::json};
    if (can_write_pdf()) all.insert(all.begin(), LogFormat::pdf);
    return all;
  }();
  return formats;
}

void Dialogs::draw_comparison(Frame& frame) {
  const Desk& desk = frame.desk();
  wrapped_text(frame, s::each_rules_run_is_a_branch, Mark::muted);
  const Document table{display(comparison_table(desk.work.history, desk.comparison))};
  const auto hit = comparison_.draw(frame, "comparison", table, frame.prose_size(), room().x);
  if (hit && hit->index.row > 0) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  for (const auto k : up_to(desk.comparison.size())) {
    const std::string rule(s::rule_labels.at(static_cast<std::size_t>(desk.comparison[k].rule)));
    if (!mirror_button(frame, {rule, rule}, {}) && !(hit && hit->clicked && hit->index.row == k + 1))
      continue;
    frame.act(action::GoTo{desk.comparison[k].end});
    frame.act(action::ShowDialog{Dialog::none});
  }
  if (!desk.run) return close_button(frame, s::close);
  if (button(frame, named(s::cancel, "comparison"))) frame.act(action::StopRun{});
  ImGui::SameLine();
  label(frame, say<s::running>(count(desk.work.history[desk.work.current].pivots)), Mark::muted);
}

void Dialogs::draw_cube(Frame& frame) {
  wrapped_text(frame, s::each_dimension_doubles_the_number, Mark::muted);
  count_field(frame, s::dimension, dimension_, 1, largest_cube);
  if (main_button(frame, named(s::open_file, "cube")))
    frame.act(action::OpenExample{"klee-minty-" + std::to_string(dimension_)});
  same_line_or_wrap(button_width(s::cancel));
  close_button(frame);
}

void Dialogs::draw_export(Frame& frame) {
  wrapped_text(frame, s::the_log_holds_the_path, Mark::muted);
  const auto& formats = document_formats();
  if (const auto picked =
          segments(frame, mapped(formats, format_label), position_of(formats, format_).value(), "format "))
    format_ = formats[*picked];
  if (!can_write_pdf()) wrapped_text(frame, s::for_a_pdf_export, Mark::muted);
  if (format_ == LogFormat::latex || format_ == LogFormat::beamer)
    checkbox(frame, s::a_fragment_without_the_preamble, options_.fragment);
  ImGui::Separator();
  cover_fields(frame);
  ImGui::Separator();
  checkbox(frame, frame.work().settings.notation.shows_tableau() ? s::empty_tableaus : s::empty_dictionaries,
           options_.blank);
  checkbox(frame, s::the_dual_dictionaries, options_.dual);
  checkbox(frame, s::the_algebra_of_each_pivot, options_.algebra);
  checkbox(frame, s::the_sensitivity_report, options_.sensitivity);
  checkbox(frame, s::the_picture_label, options_.figure);
  checkbox(frame, s::the_complementary_pairs, options_.pairs);
  for (const MatrixView view : all_values<MatrixView>()) {
    bool is_wanted = contains(options_.matrices, view);
    const Sentence label = s::matrix_labels.at(static_cast<std::size_t>(view));
    if (view != MatrixView::basis) same_line_or_wrap(checkbox_width(label));
    if (!checkbox(frame, label, is_wanted, named(label, "log"))) continue;
    std::erase(options_.matrices, view);
    if (is_wanted) options_.matrices.push_back(view);
  }
  ImGui::Separator();
  if (main_button(frame, s::export_with_name)) {
    frame.act(action::ShowDialog{Dialog::none});
    if (format_ == LogFormat::json) options_.blank = false;
    options_.hides_untyped = true;
    frame.ask(request::ExportLog{format_, options_});
  }
  same_line_or_wrap(button_width(s::cancel));
  close_button(frame);
}

void Dialogs::draw_basis(Frame& frame) {
  wrapped_text(frame, s::name_one_basic_variable, Mark::muted);
  if (ImGui::IsWindowAppearing()) {
    const Names names = frame.work().names();
    const State state = frame.work().state();
    std::vector<std::string> basic;
    for (const Variable variable : state.dictionary.basic()) basic.push_back(names.spelling(variable));
    current_basis_ = joined(basic, ", ");
    basis_.clear();
    focus_next_field(frame);
  }
  const bool entered = text_field(frame, "basis", basis_, room().x, tell<s::basis_now>(current_basis_));
  if (const Text& refusal = frame.desk().choice.refusal; !refusal.empty()) {
    refusal_.draw(frame, "refusal", {Paragraph{refusal, Mark::trouble}}, frame.prose_size(), room().x);
  }
  if (main_button(frame, s::go_there) || entered) frame.act(action::JumpToNamedBasis{basis_});
  same_line_or_wrap(button_width(s::cancel));
  close_button(frame);
}

void Dialogs::draw_address(Frame& frame) {
  wrapped_text(frame, s::address_is, Mark::muted);
  if (ImGui::IsWindowAppearing()) {
    address_ = frame.state.site();
    address_is_wrong_ = false;
  }
  if (std::exchange(wants_keyboard_, false) || ImGui::IsWindowAppearing()) focus_next_field(frame);
  const bool entered = text_field(frame, "address", address_, room().x, s::address_example);
  if (address_is_wrong_) wrapped_text(frame, s::address_is_wrong, Mark::trouble);
  if (main_button(frame, s::use_address) || entered) {
    const std::string address(trimmed(address_));
    const bool is_on_the_web = address.starts_with("https://") || address.starts_with("http://");
    wants_keyboard_ = address_is_wrong_ =
        !address.empty() && (!is_on_the_web || address.find_first_of(" #") != std::string::npos);
    if (!address_is_wrong_) {
      frame.edit_preferences([&](Preferences& preferences) { preferences.site = address; });
      frame.act(action::ShowDialog{Dialog::none});
    }
  }
  same_line_or_wrap(button_width(s::cancel));
  close_button(frame);
}

void Dialogs::draw(Frame& frame) {
  const auto show = [&](Dialog dialog, Sentence title, float width, auto draw) {
    if (!begin_dialog(frame, title, frame.state.dialog == dialog, width)) return;
    draw();
    ImGui::EndPopup();
  };
  show(Dialog::export_log, s::title_export_log, 580, [&] { draw_export(frame); });
  show(Dialog::basis, s::go_to_a_basis_label, 500, [&] { draw_basis(frame); });
  show(Dialog::comparison, s::the_rules_compared, 680, [&] { draw_comparison(frame); });
  show(Dialog::gallery, s::examples_title, 780, [&] { draw_gallery(frame); });
  show(Dialog::cube, s::a_klee_minty_cube_label, 420, [&] { draw_cube(frame); });
  show(Dialog::generate, s::generate_exercises_label, 600, [&] { homework_.draw_generate(frame); });
  show(Dialog::assign, s::save_as_an_assignment_label, 600, [&] { homework_.draw_assign(frame); });
  show(Dialog::package, s::export_for_a_course_label, 600, [&] { homework_.draw_package(frame); });
  show(Dialog::address, s::address_for_links_label, 520, [&] { draw_address(frame); });
  show(Dialog::cover, s::name_course_and_exercise_label, 580, [&] {
    cover_fields(frame);
    close_button(frame, s::close);
  });
  show(Dialog::projector, s::which_screen_is_the_projector, 440, [&] { draw_projector_choice(frame); });
  show(Dialog::close_unsaved, s::close_this_worksheet, 440, [&] { draw_close_unsaved(frame); });
  show(Dialog::quit_unsaved, s::quit_question, 460, [&] { draw_quit_unsaved(frame); });
  show(Dialog::replace_file, s::replace_question, 480, [&] { draw_replace_file(frame); });
  show(Dialog::hand_in, s::your_name, 440, [&] { draw_hand_in(frame); });
  show(Dialog::marks, s::the_class, 1000, [&] { class_.draw(frame); });
  show(Dialog::help, s::keys_and_words, 760, [&] {
    {
      const Pane pane(
          "help",
          {cursor(), cursor() + Point{room().x, ImGui::GetIO().DisplaySize.y * 0.9F -
                                                    3 * ImGui::GetFrameHeight() - 30 * frame.scale}},
          {}, 0, Pane::Scroll::both);
      help_.draw(frame, "help", help_document(frame.is_narrow), 17 * frame.scale);
    }
    close_button(frame, s::close);
  });
}

}  // namespace pivotlab::gui
