// Walks every kind of page without a window: its layouts, its controls, its beats, its exports and its file.

#include <nlohmann/json.hpp>

#include <map>
#include <utility>
#include "app/assets/examples.hpp"
#include "app/gui/draw/widgets.hpp"
#include "app/gui/layout/page_mirror.hpp"
#include "app/platform/pdf.hpp"
#include "core/formats/text/writer.hpp"
#include "core/homework/generate.hpp"
#include "core/questions/exercise.hpp"
#include "core/storage/file.hpp"
#include "core/storage/link.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/plain.hpp"
#include "tests/headless/headless.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

using namespace gui;

const std::vector<Point> screens = {{1280, 720}, {1024, 768}, {390, 844}, {360, 640}, {640, 360}};
const std::string diet = "min 2x1 + 3x2\nprotein: x1 + x2 >= 4\nfibre: x1 + 3x2 >= 6\ncap: x1 <= 5";

std::string exercise_text(std::size_t rows, std::size_t columns, const std::string& seed) {
  return write_text(generate({rows, columns, ExerciseKind::optimal, seed}));
}

std::optional<Rect> area_of(const Landmarks& seen, const std::string& name) {
  const auto at = position_if(seen.areas, [&](const auto& one) { return one.first == name; });
  return at ? std::optional(seen.areas[*at].second) : std::nullopt;
}

std::string text_of(const Landmarks& seen, const std::string& name) {
  const auto at = position_if(seen.texts, [&](const auto& one) { return one.first == name; });
  return at ? seen.texts[*at].second : "";
}

void run_to_the_end(Headless& app) {
  app.act(action::StartRun{});
  while (app.state.desk().run) app.act(action::ContinueRun{});
}

/// Ticks the first box among the page's inputs, and types in its first field.
void give_inputs(Headless& app) {
  for (const Control& control : page_of(situation_of(app.state)).controls) {
    if (control.zone != Zone::inputs) continue;
    if (const auto* toggle = std::get_if<Toggle>(&control.kind)) {
      for (const PageAction& effect : toggle->effects) app.act(as_action(effect));
      return;
    }
    if (const auto* field = std::get_if<TextField>(&control.kind)) {
      const std::string first = app.state.desk().work.problem().variables[0].name;
      const bool wants_number = field->keeps == TextField::Keeps::whole_input;
      return app.act(as_action(field->typed(control.name, wants_number ? "29/2" : first + " = 1")));
    }
  }
}

struct Case {
  std::string text;
  Style style;
  bool is_solved;
};

/// Opens each page on a problem of its own.
template <class Check>
void for_every_page(const std::vector<Case>& cases, Check check) {
  for (const Case& one : cases) {
    Headless app;
    for (const PageKind* kind : page_kinds()) {
      INFO(std::string(kind->name), one.is_solved ? " at the end of " : " at the start of ", one.text);
      app.act(action::Present{false});
      app.act(action::CloseDesk{true});
      app.act(action::NewProblem{one.text});
      Settings settings;
      settings.notation.style = one.style;
      app.act(action::SetSettings{settings});
      if (one.is_solved) run_to_the_end(app);
      app.act(kind == &practise_page ? Action(action::Practise{true})
                                     : action::ShowView{{std::string(kind->name)}});
      give_inputs(app);
      check(app);
    }
  }
}

std::vector<Case> varied_cases() {
  return {{diet, Style::indexed, true},
          {diet, Style::cj_zj, false},
          {find_example("blend").value().text, Style::tableau, true},
          {find_example("unbounded").value().text, Style::vanderbei, true},
          {exercise_text(4, 4, "1"), Style::chvatal, false},
          {exercise_text(6, 8, "3"), Style::indexed, true},
          {"min 5x1 + 4x2\n3x1 + 2x2 >= 5\n2x1 + 3x2 >= 7\nx1, x2 integer", Style::tableau, true}};
}

void check_nothing_is_clipped(Headless& app) {
  INFO(app.size.x, " x ", app.size.y);
  const Landmarks seen = app.look();
  CHECK(seen.clipped == Lines());
  std::map<unsigned, std::string> owners;
  Lines twins;
  unsigned last = 0;
  for (const auto& [name, id] : seen.ids) {
    // One widget may be marked twice in a row.
    if (std::exchange(last, id) != id && !owners.emplace(id, name).second)
      twins.push_back(owners[id] + " and " + name);
  }
  CHECK(twins == Lines());
}

/// Turns the wheel over the page's scroll bar until the landmark is in view.
std::optional<Rect> scroll_to(Headless& app, const std::string& name) {
  Landmarks seen = app.look();
  const auto column = area_of(seen, "column");
  for (int turns = 0; column && !area_of(seen, name) && turns < 100; ++turns) {
    feed_position(Point{column->high.x - 4, column->low.y + 20});
    app.draw();
    feed_wheel({0, turns == 0 ? 1000.0F : -1.0F});
    seen = app.look();
  }
  return area_of(seen, name);
}

std::vector<Action> actions_of_click(Headless& app, Point at) {
  std::vector<Action> actions;
  feed_position(at);
  for (const bool is_down : {false, false, true, false, false}) {
    feed_button(0, is_down);
    append(actions, app.actions_of_frame());
  }
  return actions;
}

TEST_CASE("no page is clipped, wide or narrow") {
  for_every_page(varied_cases(), [](Headless& app) {
    for (const Point size : screens) {
      app.size = size;
      check_nothing_is_clipped(app);
    }
  });
}

TEST_CASE("every part of every question fits, and its answer can be sent") {
  Headless app;
  for (const Ask kind : all_values<Ask>()) {
    const Recipe recipe = recipe_for(kind, "1");
    app.act(action::CloseDesk{true});
    app.act(action::OpenExercise{recipe, generate(recipe), {{kind}}});
    while (app.state.desk().is_practising()) {
      const Worksheet& work = app.state.desk().work;
      const Part part = Progress(work).part(work);
      INFO(std::string(spell(kind)), ", part ", part.number);
      for (const Point size : screens) {
        app.size = size;
        check_nothing_is_clipped(app);
        CHECK(area_of(app.look(), kind == Ask::solve ? "optimal" : "Check"));
      }
      // A keyboard may leave the page no room at all.
      for (const float height : {40.0F, 70.0F, 100.0F}) {
        app.size = {640, height};
        CHECK_NOTHROW(app.look());
      }
      app.act(action::GiveLine{part.right});
      REQUIRE(app.state.desk().choice.refusal.empty());
    }
  }
}

TEST_CASE("every beat of every page shows something, and is not clipped") {
  for_every_page(varied_cases(), [](Headless& app) {
    if (app.state.desk().is_practising() || page_of(situation_of(app.state)).awaits_input) return;
    app.act(action::TogglePin{});
    app.act(action::Present{true});
    app.act(action::OpenPin{0});
    const std::size_t beats = page_of(situation_of(app.state)).beats().size();
    for (const auto beat : up_to(beats)) {
      INFO("beat ", beat);
      REQUIRE(app.state.desk().choice.beat == beat);
      for (const Point size :
           beat < 6 || beat + 1 == beats ? screens : std::vector{screens[beat % screens.size()]}) {
        app.size = size;
        INFO(size.x, " x ", size.y);
        const Landmarks seen = app.look();
        CHECK(seen.clipped == Lines());
        CHECK((area_of(seen, "stage") || !text_of(seen, "slide").empty()));
      }
      app.act(action::Forward{});
    }
  });
}

TEST_CASE("in a browser every control is an element with a name, and sends what its page says") {
  for_every_page(
      {{diet, Style::indexed, true}, {exercise_text(4, 4, "1"), Style::tableau, false}}, [](Headless& app) {
        app.act(action::SetSurroundings{{true}});
        const Page page = page_of(situation_of(app.state));
        for (const Point size : {Point{1280, 720}, {390, 844}, {320, 256}}) {
          app.size = size;
          check_nothing_is_clipped(app);
          CHECK_FALSE(app.mirror.value().announcements.empty());
          for (const Control& control : page.controls) {
            if (is<Caption>(control.kind)) continue;
            INFO(control.name, " at ", size.x, " x ", size.y);
            const std::string id = "page " + element_name(page, control);
            const auto& entries = app.mirror.value().entries();
            const auto at = position_if(entries, [&](const Mirror::Entry& entry) { return entry.id == id; });
            REQUIRE(at);
            const Element element = entries[at.value()].element;
            CHECK_FALSE((element.text.empty() && !element.attributes.contains("aria-label")));
            CHECK((app.mirror.value().place_of(id) != nullptr || control.zone == Zone::links));
            app.use = input::Use{id, element.value ? input::Use::How::type : input::Use::How::press, "0"};
            const Effects expected = match(
                control.kind,
                [](const Button& button) { return button.is_enabled ? button.effects : Effects(); },
                [](const Toggle& toggle) { return toggle.effects; },
                [](const Options& options) { return options.options[0].effects; },
                [&](const TextField& field) {
                  Effects typed{field.typed(control.name, "0")};
                  if (field.keeps == TextField::Keeps::whole_input) append(typed, field.on_enter);
                  return typed;
                },
                [](const Caption&) { return Effects(); });
            CHECK(mapped(app.actions_of_frame(), [](const Action& sent) { return sent.index(); }) ==
                  mapped(expected, [](const PageAction& effect) { return as_action(effect).index(); }));
          }
        }
      });
}

/// By the formula of WCAG 2.1.
double contrast_of(ImU32 a, ImU32 b) {
  const auto luminance = [](ImU32 colour) {
    const auto linear = [](double c) {
      return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
    };
    const ImVec4 parts = ImGui::ColorConvertU32ToFloat4(colour);
    return 0.2126 * linear(parts.x) + 0.7152 * linear(parts.y) + 0.0722 * linear(parts.z) + 0.05;
  };
  return std::max(luminance(a), luminance(b)) / std::min(luminance(a), luminance(b));
}

TEST_CASE("in every theme each ink has a contrast of 4.5 on each ground, and the edge of a field one of 3") {
  for (const Theme theme : {Theme::light, Theme::dark, Theme::contrast, Theme::dark_contrast}) {
    const Palette& palette = palette_of(theme);
    const std::vector inks{palette.ink,     palette.muted,   palette.entering,
                           palette.leaving, palette.trouble, palette.good};
    std::vector grounds{palette.paper, palette.panel, palette.control};
    for (const ImU32 ground : grounds) CHECK(contrast_of(palette.edge, ground) >= 3);
    for (const ImU32 tint : inks) grounds.push_back(mixed(palette.paper, tint, palette.shade_opacity));
    // A pivot lies in both a shaded column and a shaded row.
    grounds.push_back(mixed(mixed(palette.paper, palette.entering, palette.shade_opacity), palette.leaving,
                            palette.shade_opacity));
    grounds.push_back(mixed(palette.control, palette.entering, 0.2F));
    for (const ImU32 ink : inks) {
      for (const ImU32 ground : grounds) {
        INFO(formatted("{:08x} on {:08x}", ink, ground));
        CHECK(contrast_of(ink, ground) >= 4.5);
      }
    }
  }
}

TEST_CASE("every control can be reached, and does what its page says") {
  for_every_page(
      {{diet, Style::indexed, true}, {exercise_text(4, 4, "1"), Style::tableau, false}}, [](Headless& app) {
        const Page page = page_of(situation_of(app.state));
        for (const Point size : screens) {
          app.size = size;
          const bool is_narrow = size.x < 900;
          for (const auto k : up_to(page.controls.size())) {
            const Control& control = page.controls[k];
            if (is<Caption>(control.kind) || (control.zone == Zone::choices && !is_narrow)) continue;
            INFO(control.name, " at ", size.x, " x ", size.y);
            CHECK(position_if(page.controls,
                              [&](const Control& other) { return other.name == control.name; }) == k);
            const auto area =
                scroll_to(app, control.zone == Zone::links ? formatted("link {}", k) : control.name);
            REQUIRE(area);
            if (is_narrow && control.zone != Zone::links)
              CHECK(std::min(area->width(), area->height()) >= thumb_size);
            const auto actions = actions_of_click(app, area->centre());
            const auto sends = [&](const Effects& effects) {
              return mapped(actions, [](const Action& sent) { return sent.index(); }) ==
                     mapped(effects, [](const PageAction& effect) { return as_action(effect).index(); });
            };
            CHECK(match(
                control.kind,
                [&](const Button& button) { return sends(button.is_enabled ? button.effects : Effects()); },
                [&](const Toggle& toggle) { return sends(toggle.effects); },
                [](const TextField&) { return is_typing(); },
                [](const auto&) { return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup); }));
            leave_text_field();
            close_menus();
          }
        }
      });
}

TEST_CASE("every page is exported in every format, and comes back from a file and a link with its inputs") {
  for_every_page(varied_cases(), [](Headless& app) {
    app.act(action::TogglePin{});
    const Worksheet& work = app.state.desk().work;
    const Pin shown{work.current, situation_of(app.state).view};
    const auto exported = [&](const Worksheet& from, LogFormat format) {
      return export_page(from, shown, format, any_writer).whole();
    };
    const std::string text = exported(work, LogFormat::text);
    const std::string heading = text.substr(0, text.find_first_of(" \n"));
    CHECK(text.size() > heading.size() + 30);
    for (const LogFormat format : {LogFormat::latex, LogFormat::markdown, LogFormat::html, LogFormat::csv})
      CHECK(mentions(exported(work, format), heading));
    CHECK(mentions(exported(work, LogFormat::beamer), "\\begin{frame}"));
    CHECK((!can_write_pdf() || exported(work, LogFormat::pdf).starts_with("%PDF")));
    CHECK(parse_json(exported(work, LogFormat::json))["inputs"].get<Inputs>() == shown.view.inputs);
    CHECK(read_worksheet(exported(work, LogFormat::worksheet)).views.open == shown.view);
    for (const std::string& file : {write_worksheet(work), worksheet_in_link(link_to(work, ""))}) {
      const Worksheet opened = read_worksheet(file);
      CHECK(opened.views.open == work.views.open);
      CHECK(opened.pins == work.pins);
      CHECK(exported(opened, LogFormat::text) == text);
    }
  });
}

TEST_CASE("no sheet and no dialog is clipped") {
  Headless app;
  app.act(action::OpenExample{"blend"});
  run_to_the_end(app);
  app.act(action::TogglePin{});
  for (const Point size : screens) {
    app.size = size;
    for (const Sheet sheet : {Sheet::menu, Sheet::pages, Sheet::problem, Sheet::history}) {
      INFO("sheet ", static_cast<int>(sheet));
      app.act(action::ShowSheet{sheet});
      check_nothing_is_clipped(app);
    }
    for (const auto dialog : up_to(static_cast<std::size_t>(Dialog::close_unsaved) + 1)) {
      INFO("dialog ", dialog);
      app.act(action::ShowDialog{Dialog::none});
      app.look();
      app.act(action::ShowDialog{static_cast<Dialog>(dialog)});
      app.look();
      check_nothing_is_clipped(app);
    }
    app.act(action::ShowDialog{Dialog::none});
  }
}

TEST_CASE("the clipping that these tests look for can be found") {
  Headless app;
  app.size = {150, 150};
  CHECK_FALSE(app.look().clipped.empty());
}

TEST_CASE("the dictionaries hold still through a run, and the text scrolls only when no room is left") {
  Headless app;
  for (const Example& one : examples()) {
    for (const Point size : screens) {
      for (const bool presents : {false, true}) {
        INFO(one.name, " at ", size.x, " x ", size.y, presents ? " in a lecture" : "");
        app.size = size;
        app.act(action::OpenExample{one.name});
        app.act(action::Present{presents});
        app.act(action::ShowTab{Tab::steps});
        const Landmarks first = app.look();
        REQUIRE_FALSE(text_of(first, "type size").empty());
        for (int moves = 0; moves < 12 && app.state.desk().planned_move(); ++moves) {
          if (!presents) app.act(action::ShowHint{});
          CHECK(text_of(app.look(), "type size") == text_of(first, "type size"));
          app.act(action::Take{app.state.desk().planned_move().value()});
          const Landmarks seen = app.look();
          CHECK(text_of(seen, "arrangement") == text_of(first, "arrangement"));
          CHECK(text_of(seen, "type size") == text_of(first, "type size"));
          if (text_of(seen, "scrolls") == "yes")
            CHECK(area_of(seen, "stage")->height() <= area_of(seen, "grids")->height() + 1);
        }
        app.act(action::Present{false});
      }
    }
  }
}

TEST_CASE("zooming in never makes the dictionary smaller") {
  Headless app;
  for (const std::string& text : {exercise_text(4, 4, "1"), exercise_text(4, 4, "2"),
                                  exercise_text(3, 2, "1"), exercise_text(6, 8, "3"), diet}) {
    for (const Action& look :
         std::vector<Action>{action::GoOn{}, action::Practise{true}, action::ShowTab{Tab::matrix},
                             action::SetShowing{{Sides::both, true, true}}}) {
      for (const Point size : {Point{1280, 720}, {1024, 768}, {1920, 1080}, {800, 600}, {390, 844}}) {
        app.size = size;
        app.act(action::CloseDesk{true});
        app.act(action::NewProblem{text});
        app.act(action::SetShowing{});
        app.act(look);
        float before = 0;
        for (const std::size_t zoom : {70U, 90U, 100U, 110U, 120U, 140U, 150U, 200U, 250U}) {
          INFO(text, size.x, " x ", size.y, " at ", zoom, "% after action ", look.index());
          Preferences preferences = app.state.preferences;
          preferences.zoom = zoom;
          app.act(action::SetPreferences{preferences});
          const float type = std::stof(text_of(app.look(), "type size"));
          CHECK(type >= std::exchange(before, type) - 0.01F);
        }
      }
    }
  }
}

}  // namespace
}  // namespace pivotlab::test
