#include "app/gui/panels/menus.hpp"

#include "app/assets/examples.hpp"
#include "app/gui/draw/widgets.hpp"
#include "app/gui/layout/grids_view.hpp"
#include "app/gui/panels/dialogs.hpp"
#include "core/document/step_grids.hpp"
#include "core/questions/question.hpp"

namespace pivotlab::gui {
namespace {

/// A browser keeps these for itself.
const char* desktop_keys(const Frame& frame, const char* keys) {
  return frame.state.surroundings.is_browser ? nullptr : keys;
}

void file_menu(Frame& frame) {
  if (menu_item(frame, s::new_problem, desktop_keys(frame, "Ctrl+N"))) frame.act(action::NewProblem{});
  if (menu_item(frame, s::open, "Ctrl+O")) frame.ask(request::Open{});
  if (menu_item(frame, s::open_from_the_clipboard, "Ctrl+V")) frame.ask(request::Paste{});
  ImGui::Separator();
  if (menu_item(frame, s::save, "Ctrl+S")) frame.ask(request::Save{});
  if (menu_item(frame, s::save_as, "Ctrl+Shift+S")) frame.ask(request::Save{true});
  if (begin_menu(frame, s::save_the_problem_as, !frame.desk().hides_problem)) {
    const std::array formats = {Format::text, Format::cplex, Format::mps, Format::csv};
    for (const auto k : up_to(formats.size())) {
      if (menu_item(frame, s::problem_formats.at(k))) frame.ask(request::SaveProblem{formats.at(k)});
    }
    end_menu(frame);
  }
  if (menu_item(frame, s::export_the_log, "Ctrl+E")) frame.act(action::ShowDialog{Dialog::export_log});
  ImGui::Separator();
  if (menu_item(frame, s::copy_link)) frame.ask(request::CopyLink{});
  if (menu_item(frame, s::copy_for_a_web_page)) frame.ask(request::CopyLink{true});
  if (menu_item(frame, s::address_for_links)) frame.act(action::ShowDialog{Dialog::address});
  if (!frame.desk().is_practising())
    copy_items(frame, [&] { return primal_grid(frame.work().state(), frame.work().names(), {}); });
  if (menu_item(frame, s::name_course_and_exercise)) frame.act(action::ShowDialog{Dialog::cover});
  ImGui::Separator();
  if (menu_item(frame, s::generate_exercises)) frame.act(action::ShowDialog{Dialog::generate});
  if (menu_item(frame, s::save_as_an_assignment)) frame.act(action::ShowDialog{Dialog::assign});
  if (menu_item(frame, s::export_for_a_course)) frame.act(action::ShowDialog{Dialog::package});
  if (menu_item(frame, s::mark_a_class)) frame.ask(request::ClassFile{request::ClassFile::Part::hand_ins});
  if (frame.state.grading && menu_item(frame, s::show_the_class))
    frame.act(action::ShowDialog{Dialog::marks});
  ImGui::Separator();
  if (menu_item(frame, s::close_worksheet, desktop_keys(frame, "Ctrl+W"))) frame.act(action::CloseDesk{});
  if (menu_item(frame, s::quit, "Ctrl+Q")) frame.ask(request::Quit{});
}

void examples_menu(Frame& frame) {
  if (menu_item(frame, s::gallery, "Ctrl+G")) frame.act(action::ShowDialog{Dialog::gallery});
  ImGui::Separator();
  for (const std::string& topic : example_topics()) {
    if (!begin_menu(frame, topic)) continue;
    for (const Example& example : examples()) {
      if (example.topic != topic) continue;
      if (menu_item(frame, example.title, example.name.c_str())) frame.act(action::OpenExample{example.name});
      if (ImGui::IsItemHovered()) tooltip(example.lesson);
    }
    end_menu(frame);
  }
  ImGui::Separator();
  if (menu_item(frame, s::a_klee_minty_cube)) frame.act(action::ShowDialog{Dialog::cube});
}

void practise_menu(Frame& frame) {
  for (const Ask kind : all_values<Ask>()) {
    if (menu_item(frame, kind_of(kind).label)) frame.ask(request::FreshExercise{kind});
  }
}

void method_menu(Frame& frame) {
  frame.edit_settings([&](Settings& settings) {
    Strategy& strategy = settings.strategy;
    const Method before = strategy.method;
    menu_choice(frame, s::methods, strategy.method);
    if (strategy.method != before && (strategy.method == Method::dual || strategy.start == Start::dual)) {
      strategy.start = strategy.method == Method::dual ? Start::dual : Start::x0;
    }
    ImGui::Separator();
    submenu_choice(frame, s::pivot_rule, s::rule_labels, strategy.rule);
    submenu_choice(frame, s::ties_in_the_ratio_test, s::tie_rules, strategy.ties);
    submenu_choice(frame, s::finding_a_start, s::starts, strategy.start);
    submenu_choice(frame, s::equalities, s::equality_treatments, settings.equalities);
    submenu_choice(frame, s::when_a_run_cycles, s::cycle_policies, settings.on_cycle);
    if (!begin_menu(frame, s::epsilons)) return;
    menu_choice(frame, s::epsilon_orders, strategy.epsilons);
    ImGui::Separator();
    menu_choice(frame, s::epsilon_moments, strategy.perturb);
    ImGui::Separator();
    const State state = frame.work().state();
    const Side side = next_task(state, strategy) == Task::dual_pivot ? Side::dual : Side::primal;
    if (menu_item(frame, s::add_them_now, nullptr, false, !state.perturbation))
      frame.act(action::Take{Perturb{strategy.epsilons, side}});
    if (menu_item(frame, s::drop_them_now, nullptr, false, state.perturbation.has_value()))
      frame.act(action::Take{DropEpsilons{}});
    end_menu(frame);
  });
  ImGui::Separator();
  if (menu_item(frame, s::skip_to_the_end, nullptr, false,
                !frame.desk().is_practising() &&
                    frame.work().history[frame.work().current].status == Status::unfinished))
    frame.act(action::StartRun{false, true});
  if (menu_item(frame, s::compare_rules)) {
    frame.act(action::StartRun{true});
    frame.act(action::ShowDialog{Dialog::comparison});
  }
  if (menu_item(frame, s::go_to_a_basis)) frame.act(action::ShowDialog{Dialog::basis});
}

void notation_menu(Frame& frame) {
  frame.edit_settings([&](Settings& settings) {
    Notation& notation = settings.notation;
    Style style = notation.style;
    menu_choice(frame, s::notations, style);
    notation.change_style(style);
    ImGui::Separator();
    bool on_top = notation.objective_on_top();
    menu_toggle(frame, s::objective_on_top, on_top);
    if (on_top != notation.objective_on_top())
      notation.objective_row = on_top ? ObjectiveRow::top : ObjectiveRow::bottom;
    if (begin_menu(frame, s::objectives_letter)) {
      if (menu_item(frame, s::the_notations_own, nullptr, notation.objective_letter.empty()))
        notation.objective_letter.clear();
      for (const char* name : {"z", "Z", "ζ", "η", "f", "P", "v"}) {
        if (menu_item(frame, name, nullptr, notation.objective_letter == name))
          notation.objective_letter = name;
      }
      end_menu(frame);
    }
    menu_toggle(frame, s::sort_the_rows, notation.sort_rows);
    menu_toggle(frame, s::sort_the_columns, notation.sort_columns);
    menu_toggle(frame, s::mark_the_inverse_in_tableaus, notation.mark_inverse);
    menu_toggle(frame, s::decimals, notation.numbers.decimals);
  });
}

void projector_menu(const Frame& frame, std::string& projector) {
  const Screens& screens = frame.state.screens;
  ImGui::Separator();
  if (!begin_menu(frame, s::present_on)) return;
  if (menu_item(frame, screens.knows_position ? s::the_screen_that_the_window : s::ask_me, nullptr,
                !screens.has(projector)))
    projector.clear();
  for (const Screens::Screen& screen : screens.all) {
    if (menu_item(frame, screen_label(screen), nullptr, projector == screen.name)) projector = screen.name;
  }
  end_menu(frame);
}

void theme_items(const Frame& frame, Preferences& preferences) {
  const bool can_follow = frame.state.surroundings.is_browser;
  const bool follows = can_follow && preferences.follows_system;
  if (can_follow && menu_item(frame, s::follow_the_system, nullptr, follows))
    preferences.follows_system = true;
  for (const Theme theme : all_values<Theme>()) {
    if (!menu_item(frame, s::themes.at(static_cast<std::size_t>(theme)), nullptr,
                   !follows && preferences.theme == theme))
      continue;
    preferences.theme = theme;
    preferences.follows_system = false;
  }
}

void view_menu(Frame& frame) {
  frame.edit_preferences([&](Preferences& preferences) {
    menu_toggle(frame, s::picture_beside_the_dictionaries, preferences.showing.picture);
    if (!frame.is_narrow) {
      menu_toggle(frame, s::problem_panel, preferences.problem_panel);
      menu_toggle(frame, s::history_panel, preferences.history_panel);
    }
    ImGui::Separator();
    theme_items(frame, preferences);
    if (frame.state.screens.all.size() > 1) projector_menu(frame, preferences.projector);
  });
  ImGui::Separator();
  if (!frame.desk().is_practising() &&
      menu_item(frame, s::pin_this_page_for_the_lecture, "K", frame.desk().pin_of_view().has_value()))
    frame.act(action::TogglePin{});
  ImGui::Separator();
  if (menu_item(frame, s::larger, "Ctrl++")) frame.act(action::Zoom{1});
  if (menu_item(frame, s::smaller, "Ctrl+−")) frame.act(action::Zoom{-1});
  if (menu_item(frame, s::usual_size, "Ctrl+0")) frame.act(action::Zoom{0});
}

void help_menu(Frame& frame) {
  if (menu_item(frame, s::keys_and_words, "F1")) frame.act(action::ShowDialog{Dialog::help});
  ImGui::TextDisabled("%s", tell<s::version>(PIVOTLAB_VERSION).c_str());
}

void draw_menus(Frame& frame) {
  const std::array menus = {file_menu,     examples_menu, practise_menu, method_menu,
                            notation_menu, view_menu,     help_menu};
  for (const auto k : up_to(menus.size())) {
    if (!begin_menu(frame, s::menu_titles.at(k),
                    menus.at(k) != method_menu || !frame.desk().has_fixed_problem()))
      continue;
    menus.at(k)(frame);
    end_menu(frame);
  }
}

void draw_modes(Frame& frame) {
  // One of the modes has the name of a menu, and Dear ImGui would take them for one widget.
  ImGui::PushID("modes");
  if (const auto picked = segments(frame, s::modes, frame.desk().is_practising() ? 1 : 0))
    frame.act(action::Practise{picked == 1});
  ImGui::PopID();
  if (menu_item(frame, s::present)) frame.act(action::Present{true});
  if (menu_item(frame, s::export_menu)) frame.act(action::ShowDialog{Dialog::export_log});
}

}  // namespace

void draw_menu_bar(Frame& frame) {
  if (!ImGui::BeginMenuBar()) return;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, vec(Point{14, 8} * frame.scale));
  ImGui::SetCursorPosX(6 * frame.scale);
  draw_menus(frame);
  ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), ImGui::GetWindowWidth() - segments_width(s::modes) -
                                                            button_width(s::present) -
                                                            button_width(s::export_menu) - 20 * frame.scale));
  draw_modes(frame);
  ImGui::PopStyleVar();
  ImGui::EndMenuBar();
}

void draw_menu_list(Frame& frame) {
  draw_modes(frame);
  ImGui::Separator();
  draw_menus(frame);
}

}  // namespace pivotlab::gui
