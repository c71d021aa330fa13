#include "app/gui/layout/code_view.hpp"

#include <qrcodegen.hpp>
#include "app/gui/draw/painter.hpp"
#include "app/gui/draw/widgets.hpp"
#include "core/storage/link.hpp"

namespace pivotlab::gui {

CodeView::Code CodeView::code_of(const AppState& state) {
  const Desk& desk = state.desk();
  Code code{link_to_step(desk.work, kind_of(desk.view()).is_part() ? desk.view() : View(), state.site()), {}};
  try {
    // A screen does not get scratched, so the least correction is taken for the largest squares.
    const auto squares = qrcodegen::QrCode::encodeText(code.link.c_str(), qrcodegen::QrCode::Ecc::LOW);
    for (int y = 0; y < squares.getSize(); ++y) {
      auto& row = code.is_dark.emplace_back();
      for (int x = 0; x < squares.getSize(); ++x) row.push_back(squares.getModule(x, y));
    }
  } catch (const qrcodegen::data_too_long&) {
    code.is_dark.clear();
  }
  return code;
}

void CodeView::draw(Frame& frame, Rect area, float type) {
  constexpr std::size_t quiet_zone = 4;
  constexpr std::size_t most_for_a_hall = 85;
  const Code& code = code_.get(frame, [&] { return code_of(frame.state); });
  const std::size_t size = code.is_dark.size();
  const Sentence caption = size == 0                ? s::code_is_too_long
                           : size > most_for_a_hall ? s::code_is_dense
                                                    : s::scan_the_code;
  const Document said{Paragraph{words(caption), size == 0 ? Mark::trouble : Mark::none}};
  const Point text = caption_.lay_out(frame, said, type, area.width());
  area.high.y -= text.y;
  ImGui::SetCursorScreenPos({area.centre().x - text.x / 2, size == 0 ? area.centre().y : area.high.y});
  caption_.draw(frame, "sentence", said, type, area.width());
  if (size == 0) return;
  if (frame.mirror != nullptr)
    frame.mirror->add({"a", "code", std::string(s::code_described), {{"href", code.link}}}, area);
  const auto across = static_cast<float>(size + 2 * quiet_zone);
  const float square = std::max(std::floor(std::min(area.width(), area.height()) / across), 1.0F);
  const Point corner{std::floor(area.centre().x - across * square / 2),
                     std::floor(area.centre().y - across * square / 2)};
  const auto at = [&](std::size_t x, std::size_t y) {
    return vec(corner + Point{static_cast<float>(x), static_cast<float>(y)} * square);
  };
  // Scanners want dark on light, whatever the theme.
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(at(0, 0), at(size + 2 * quiet_zone, size + 2 * quiet_zone), IM_COL32_WHITE);
  for (const auto y : up_to(size)) {
    for (std::size_t x = 0, end = 0; x < size; x = end + 1) {
      for (end = x; end < size && code.is_dark[y][end];) ++end;
      if (end > x)
        list.AddRectFilled(at(x + quiet_zone, y + quiet_zone), at(end + quiet_zone, y + quiet_zone + 1),
                           IM_COL32_BLACK);
    }
  }
  frame.report("code", std::to_string(size));
}

}  // namespace pivotlab::gui
