#include "app/gui/layout/page_mirror.hpp"

#include "app/gui/draw/mirrored.hpp"
#include "app/gui/draw/views.hpp"
#include "core/pages/printing.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/for_listeners.hpp"
#include "core/writers/spoken.hpp"

namespace pivotlab::gui {
namespace {

void add_field_element(Frame& frame, const Control& control, const TextField& field, const std::string& label,
                       const std::string& name) {
  const bool waits = field.keeps == TextField::Keeps::whole_input;
  std::string text = field.text;
  const FieldUse use = mirror_field(frame,
                                    {name, label, field.hint, field.holds_numbers, waits, field.lines > 1,
                                     false, control.zone == Zone::answer},
                                    text, {});
  if (use.has_changed) frame.act(as_action(field.typed(control.name, text)));
  if (waits ? use.has_changed : use.has_entered) frame.act(field.on_enter);
}

/// A caption is heard as the beginning of each name after it, as in "Enter x1".
void add_zone_elements(Frame& frame, const Page& page, std::initializer_list<Zone> zones) {
  for (const Zone zone : zones) {
    std::string caption;
    for (const Control& control : page.controls) {
      if (control.zone != zone) continue;
      const std::string own = spoken(control.label);
      const bool says_enough = any_of(control.label.atoms(), [](const Atom& atom) {
        return !is<Words>(atom) || any_of(characters(std::get<Words>(atom).text),
                                          [](char32_t c) { return is_letter(c) || is_digit(c); });
      });
      const std::string label = caption + (says_enough ? own : control.name);
      const std::string name = element_name(page, control);
      match(
          control.kind,
          [&](const Button& button) {
            const auto is_on =
                zone == Zone::choices ? std::optional(button.look == Button::Look::main) : std::nullopt;
            if (mirror_button(frame, {name, label, button.is_enabled, button.tip, is_on}, {}))
              frame.act(button.effects);
          },
          [&](const Toggle& toggle) {
            if (mirror_checkbox(frame, name, label, toggle.is_on, {})) frame.act(toggle.effects);
          },
          [&](const Options& options) {
            const auto labels = mapped(options.options, [](const Options::Option& option) {
              return std::string_view(option.label);
            });
            if (const auto picked = mirror_choice(frame, name, own, labels, options.selected, {}))
              frame.act(options.options[*picked].effects);
          },
          [&](const TextField& field) { add_field_element(frame, control, field, label, name); },
          [&](const Caption&) {
            mirror_text(frame, "p", own);
            caption = zone == Zone::options ? "" : own + " ";
          });
    }
  }
}

void announce(const Frame& frame, const Text& text, const std::string& occasion) {
  std::string sentence = spoken(text);
  if (sentence.empty()) return;
  if (sentence.find_last_of(".?!:") + 1 != sentence.size()) sentence += '.';
  if (!any_of(frame.mirror->announcements,
              [&](const Mirror::Announcement& one) { return one.sentence == sentence; }))
    frame.mirror->announcements.push_back({sentence, occasion});
}

/// A last sentence that leads into a table would be heard as broken off.
Text whole_sentences(const Document& document, std::size_t k) {
  const Text& text = std::get<Paragraph>(document[k]).text;
  if (k + 1 == document.size() || !is<Display>(document[k + 1])) return text;
  const std::string line = spoken(text) + " ";
  const std::size_t end = line.rfind(". ");
  return end == std::string::npos ? text : words(line.substr(0, end + 1));
}

/// The title, how things stand, the first thing that the page says or all that a question does, and what to
/// do now.
void announce_page(const Frame& frame, const Page& page) {
  if (frame.desk().run) return;
  const std::string step = std::to_string(frame.work().current.index);
  announce(frame, page.title, step);
  announce(frame, page.news, step);
  if (page.status && page.question.empty()) announce(frame, page.status->text, step);
  for (const auto k : up_to(page.document.size())) {
    const auto* paragraph = std::get_if<Paragraph>(&page.document[k]);
    if (paragraph == nullptr) continue;
    announce(frame, whole_sentences(page.document, k), paragraph->mark == Mark::muted ? "" : step);
    if (page.question.empty()) break;
  }
  const std::string attempt = " " + std::to_string(frame.desk().attempts);
  for (const Block& block : page.prompt) {
    if (const auto* paragraph = std::get_if<Paragraph>(&block))
      announce(frame, paragraph->text, step + (paragraph->mark == Mark::trouble ? attempt : page.question));
  }
  if (const auto& variable = frame.desk().choice.cursor)
    announce(frame, say<s::keyboard_is_at>(frame.work().names()(*variable)), step);
}

}  // namespace

std::string element_name(const Page& page, const Control& control) {
  if (control.zone == Zone::links)
    return link_name(static_cast<std::size_t>(&control - page.controls.data()));
  if (control.zone != Zone::main) return control.name;
  return "main " + std::to_string(std::count_if(page.controls.data(), &control, [](const Control& other) {
           return other.zone == Zone::main;
         }));
}

void PageMirror::add(Frame& frame, const Page& page) {
  if (frame.mirror == nullptr) return;
  const auto html = [&](const Document& document) {
    return html_for_listeners(document, frame.type_style().numbers);
  };
  const auto& markup = markup_.get(frame, [&] {
    return std::array{frame.desk().run ? "" : html(printed(page.exhibits)), html(page.document),
                      page.aside ? html({display(*page.aside)}) : "", html(page.prompt)};
  });
  mirror_text(frame, "h2", spoken(page.title));
  if (page.status) mirror_text(frame, "p", spoken(page.status->text));
  add_zone_elements(frame, page, {Zone::inputs});
  mirror_markup(frame, "exhibits", markup[0]);
  mirror_markup(frame, "document", markup[1]);
  add_zone_elements(frame, page, {Zone::links, Zone::ending});
  frame.mirror->add({"div", "text prompt", "", {{"id", "prompt"}}, markup[3]});
  add_zone_elements(frame, page, {Zone::choices, Zone::answer, Zone::main, Zone::options, Zone::head});
  mirror_markup(frame, "aside", markup[2]);
  announce_page(frame, page);
}

void PageMirror::add(Frame& frame, const Beat& beat, const Text& sentence) {
  if (frame.mirror == nullptr) return;
  const auto html = [&](const Document& document) {
    return html_for_listeners(document, frame.type_style().numbers);
  };
  const Document revealed(beat.document.begin(),
                          beat.document.begin() + static_cast<std::ptrdiff_t>(beat.revealed));
  const auto& markup = markup_.get(frame, [&] {
    return std::array{html(printed(beat.exhibits)), html(revealed), std::string(),
                      html({Paragraph{sentence}})};
  });
  mirror_text(frame, "h2", spoken(beat.title));
  for (const std::string& part : markup) mirror_markup(frame, "slide", part);
  announce(frame, beat.title, "");
  for (const Block& block : revealed) {
    if (const auto* paragraph = std::get_if<Paragraph>(&block)) announce(frame, paragraph->text, "");
  }
  announce(frame, sentence, "");
}

}  // namespace pivotlab::gui
