#include "app/gui/draw/palette.hpp"

#include <array>

namespace pivotlab::gui {
namespace {

constexpr ImU32 rgb(ImU32 hex) { return IM_COL32(hex >> 16U, hex >> 8U & 0xFFU, hex & 0xFFU, 0xFFU); }

}  // namespace

ImU32 mixed(ImU32 base, ImU32 tint, float share) {
  const ImVec4 a = ImGui::ColorConvertU32ToFloat4(base);
  const ImVec4 b = ImGui::ColorConvertU32ToFloat4(tint);
  return ImGui::ColorConvertFloat4ToU32(
      {a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share, a.z + (b.z - a.z) * share, 1});
}

ImU32 Palette::of(Mark mark) const {
  switch (mark) {
    case Mark::muted: return muted;
    case Mark::entering: return entering;
    case Mark::leaving: return leaving;
    case Mark::trouble: return trouble;
    case Mark::good:
    case Mark::region: return good;
    case Mark::paper: return paper;
    default: return ink;
  }
}

const Palette& palette_of(Theme theme) {
  static constexpr std::array<Palette, 4> palettes = {{
      {rgb(0xFEFDFB), rgb(0xF3F1EC), rgb(0xFFFFFF), rgb(0xD3CFC6), rgb(0x8A877F), rgb(0x1B1B1F),
       rgb(0x54545C), rgb(0x00569D), rgb(0x8C4400), rgb(0xA80F57), rgb(0x00624C), 0.12F},
      {rgb(0x1C1E23), rgb(0x25282E), rgb(0x30343C), rgb(0x454A54), rgb(0x7F8490), rgb(0xECECEE),
       rgb(0xC0C4CC), rgb(0x8CC8FF), rgb(0xFFB45C), rgb(0xFFB0D2), rgb(0x5FD9B4), 0.15F},
      {rgb(0xFFFFFF), rgb(0xFFFFFF), rgb(0xFFFFFF), rgb(0x000000), rgb(0x000000), rgb(0x000000),
       rgb(0x303030), rgb(0x0032BA), rgb(0x763300), rgb(0x900043), rgb(0x00523C), 0.2F},
      {rgb(0x000000), rgb(0x000000), rgb(0x000000), rgb(0xFFFFFF), rgb(0xFFFFFF), rgb(0xFFFFFF),
       rgb(0xE0E0E0), rgb(0x9CD0FF), rgb(0xFFC878), rgb(0xFFB0D4), rgb(0x7CEBC8), 0.22F},
  }};
  return palettes.at(static_cast<std::size_t>(theme));
}

ImU32 with_opacity(ImU32 colour, float opacity) {
  return (colour & ~ImU32{IM_COL32_A_MASK}) | static_cast<ImU32>(opacity * 255) << IM_COL32_A_SHIFT;
}

void style_widgets(const Palette& palette, float scale) {
  ImGuiStyle& style = ImGui::GetStyle() = ImGuiStyle();
  style.WindowPadding = {12, 10};
  style.ItemSpacing = {7, 7};
  style.CellPadding = {2, 2};
  style.ScrollbarSize = 11;
  style.FrameRounding = style.GrabRounding = style.TabRounding = 4;
  style.PopupRounding = style.WindowRounding = 6;
  style.ScaleAllSizes(scale);
  style.FrameBorderSize = 1;
  style.DisabledAlpha = 0.45F;

  // Parts that only some versions have, such as the text cursor, are then drawn in ink.
  for (ImVec4& colour : style.Colors) colour = ImGui::ColorConvertU32ToFloat4(palette.ink);
  const auto paint = [&](ImU32 colour, std::initializer_list<ImGuiCol> parts) {
    for (const ImGuiCol part : parts) style.Colors[part] = ImGui::ColorConvertU32ToFloat4(colour);
  };
  paint(palette.muted, {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive});
  paint(palette.paper, {ImGuiCol_WindowBg, ImGuiCol_PopupBg});
  paint(palette.panel,
        {ImGuiCol_MenuBarBg, ImGuiCol_TitleBg, ImGuiCol_TitleBgActive, ImGuiCol_TableHeaderBg});
  paint(palette.control, {ImGuiCol_FrameBg, ImGuiCol_Button});
  paint(palette.line, {ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_ScrollbarGrab, ImGuiCol_TableBorderLight,
                       ImGuiCol_TableBorderStrong});
  paint(mixed(palette.control, palette.entering, 0.1F),
        {ImGuiCol_FrameBgHovered, ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered});
  paint(mixed(palette.control, palette.entering, 0.2F),
        {ImGuiCol_FrameBgActive, ImGuiCol_ButtonActive, ImGuiCol_HeaderActive, ImGuiCol_Header});
  paint(palette.entering,
        {ImGuiCol_CheckMark, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive, ImGuiCol_PlotHistogram});
  paint(with_opacity(palette.entering, 0.25F), {ImGuiCol_TextSelectedBg});
  paint(IM_COL32(0, 0, 0, 70), {ImGuiCol_ModalWindowDimBg});
  paint(0, {ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg, ImGuiCol_BorderShadow, ImGuiCol_NavHighlight});
}

}  // namespace pivotlab::gui
