#include "app/platform/pdf.hpp"

#include "app/platform/files.hpp"

#ifdef PIVOTLAB_CAIRO
#include <cairo-ft.h>
#include <cairo-pdf.h>
#include <dlfcn.h>

#include <map>
#include <utility>

#include "app/assets/assets.hpp"
#include "app/platform/system_fonts.hpp"
#include "core/support/unicode.hpp"
#include "core/typeset/document_layout.hpp"

// Cairo is loaded only when a PDF is asked for. Linked, it would bring the X libraries into the command line
// and slow every start.
#define CAIRO(function) reinterpret_cast<decltype(&(function))>(dlsym(cairo_library(), #function))
#endif

namespace pivotlab {

#ifdef PIVOTLAB_CAIRO
namespace {

void* cairo_library() {
  static void* const library = dlopen("libcairo.so.2", RTLD_NOW);
  return library;
}

/// A font as FreeType and as Cairo know it. Made once and never freed, since Cairo's caches outlive any
/// document.
struct PdfFont {
  FT_Face outline = nullptr;
  cairo_font_face_t* face = nullptr;

  bool has(char32_t c) const { return outline != nullptr && CAIRO(FT_Get_Char_Index)(outline, c) != 0; }
};

const PdfFont& font_of(const SystemFont& file) {
  static FT_Library freetype = nullptr;
  static std::map<std::pair<const char*, int>, PdfFont> fonts;
  if (freetype == nullptr) CAIRO(FT_Init_FreeType)(&freetype);
  const auto [entry, is_new] = fonts.try_emplace({file.bytes.data(), file.index});
  PdfFont& font = entry->second;
  const auto* bytes = reinterpret_cast<const FT_Byte*>(file.bytes.data());
  if (is_new && CAIRO(FT_New_Memory_Face)(freetype, bytes, static_cast<FT_Long>(file.bytes.size()),
                                          file.index, &font.outline) == 0)
    font.face = CAIRO(cairo_ft_font_face_create_for_ft_face)(font.outline, 0);
  return font;
}

/// The face's own font if it has the character, then another embedded one, then the system's.
const PdfFont* font_with(Face face, char32_t c) {
  static std::map<std::pair<Face, char32_t>, const PdfFont*> known;
  const auto [entry, is_new] = known.try_emplace({face, c}, nullptr);
  if (!is_new) return entry->second;
  for (const Face candidate : {face, Face::roman, Face::sans}) {
    const PdfFont& font = font_of({font_file(font_names.at(static_cast<std::size_t>(candidate)))});
    if (c < 0x80 || font.has(c)) return entry->second = &font;
  }
  const auto file = system_font_with(
      c, [&](const SystemFont& one) { return font_of(one).has(c) && FT_IS_SCALABLE(font_of(one).outline); });
  return entry->second = file ? &font_of(*file) : nullptr;
}

/// The text in runs that each have one font.
std::vector<std::pair<const PdfFont*, std::string>> runs_by_font(Face face, std::string_view text) {
  std::vector<std::pair<const PdfFont*, std::string>> runs;
  for (const char32_t c : characters(text)) {
    const PdfFont* font = font_with(face, c) != nullptr ? font_with(face, c) : font_with(face, ' ');
    if (runs.empty() || runs.back().first != font) runs.emplace_back(font, "");
    runs.back().second += to_utf8(c);
  }
  return runs;
}

/// A4, in points.
class PdfWriter final : public Writer, public Canvas, public Metrics {
 public:
  explicit PdfWriter(NumberStyle numbers) : numbers_(numbers) {
    const auto collect = [](void* bytes, const unsigned char* data, unsigned length) {
      static_cast<std::string*>(bytes)->append(reinterpret_cast<const char*>(data), length);
      return CAIRO_STATUS_SUCCESS;
    };
    surface_ = CAIRO(cairo_pdf_surface_create_for_stream)(collect, &bytes_, paper.x, paper.y);
    cairo_ = CAIRO(cairo_create)(surface_);
  }
  PdfWriter(const PdfWriter&) = delete;
  PdfWriter& operator=(const PdfWriter&) = delete;
  ~PdfWriter() override {
    CAIRO(cairo_destroy)(cairo_);
    CAIRO(cairo_surface_destroy)(surface_);
  }

  std::string opening(const Front& front) override {
    CAIRO(cairo_pdf_surface_set_metadata)(surface_, CAIRO_PDF_METADATA_TITLE, front.title.c_str());
    return "";
  }

  // A part that would fit on a page by itself is not broken across two.
  std::string part(const Document& document) override {
    constexpr float width = (paper.x - 2 * margin) / em;
    constexpr float height = (paper.y - 2 * margin) / em;
    Document fitted = document;
    for (Block& block : fitted) {
      if (auto* shown = std::get_if<Display>(&block))
        *shown = cut_to_fit(*shown, numbers_, {width * 1.2, 28});
    }
    const DocumentLayout page(fitted, {this, numbers_, Face::roman, true, false}, width, 0.01F);
    if (used_ + page.size().y > height && page.size().y < height * 0.45F) turn_page();
    float top = -used_;
    for (auto band = page.bands().begin(); band != page.bands().end(); ++band) {
      auto kept = band;
      while (kept->keep_with_next && std::next(kept) != page.bands().end()) ++kept;
      if (kept->bottom - top > height && band->top > top) {
        turn_page();
        top = band->top;
      }
      for (const auto& element : band->elements)
        DocumentLayout::draw(element, *this, {margin, margin - top * em}, em, {{}, page.size()});
    }
    used_ = page.size().y - top + 1.2F;
    return std::exchange(bytes_, "");
  }

  std::string closing() override {
    turn_page();
    CAIRO(cairo_surface_finish)(surface_);
    if (CAIRO(cairo_status)(cairo_) != CAIRO_STATUS_SUCCESS) throw FileError("Cairo could not make the PDF");
    return std::exchange(bytes_, "");
  }

  float advance(Face face, std::string_view text) const override {
    constexpr float large = 100;
    double width = 0;
    for (const auto& [font, run] : runs_by_font(face, text)) {
      cairo_text_extents_t extents;
      set_font(*font, large);
      CAIRO(cairo_text_extents)(cairo_, run.c_str(), &extents);
      width += extents.x_advance;
    }
    return static_cast<float>(width) / large;
  }

  bool can_draw(char32_t character) const override {
    const bool has_font = font_with(Face::roman, character) != nullptr;
    if (!has_font) missing_.insert(character);
    return has_font;
  }

  std::vector<std::string> warnings() const override {
    if (missing_.empty()) return {};
    return {"no font on this computer has " + listed_characters(missing_) +
            ", so the PDF shows a box with the code"};
  }

  void text(Point baseline, Face face, float size, std::string_view text, Mark mark) override {
    set_colour(mark, 1);
    CAIRO(cairo_move_to)(cairo_, baseline.x, baseline.y);
    for (const auto& [font, run] : runs_by_font(face, text)) {
      set_font(*font, size);
      CAIRO(cairo_show_text)(cairo_, run.c_str());
    }
  }

  void rule(Rect area, Mark mark) override { fill(corners_of(area), mark, 1); }
  void shade(Rect area, Mark mark) override { fill(corners_of(area), mark, 0.12F); }
  void frame(Rect area, Mark mark, float thickness) override {
    std::vector<Point> corners = corners_of(area);
    append(corners, {corners[0], corners[1]});
    stroke(corners, mark, thickness);
  }

  void stroke(const std::vector<Point>& points, Mark mark, float thickness) override {
    trace(points, mark, 1);
    CAIRO(cairo_set_line_width)(cairo_, thickness);
    CAIRO(cairo_stroke)(cairo_);
  }

  void fill(const std::vector<Point>& corners, Mark mark, float opacity) override {
    trace(corners, mark, opacity);
    CAIRO(cairo_fill)(cairo_);
  }

 private:
  static constexpr Point paper{595.28F, 841.89F};
  static constexpr float margin = 54;
  static constexpr float em = 10.5F;

  static std::vector<Point> corners_of(Rect area) {
    return {area.low, {area.high.x, area.low.y}, area.high, {area.low.x, area.high.y}};
  }

  void set_font(const PdfFont& font, float size) const {
    CAIRO(cairo_set_font_face)(cairo_, font.face);
    CAIRO(cairo_set_font_size)(cairo_, size);
  }

  void set_colour(Mark mark, float opacity) {
    const Colour ink = printed_colour(mark);
    CAIRO(cairo_set_source_rgba)(cairo_, ink.red / 255.0, ink.green / 255.0, ink.blue / 255.0, opacity);
  }

  void trace(const std::vector<Point>& points, Mark mark, float opacity) {
    set_colour(mark, opacity);
    CAIRO(cairo_new_path)(cairo_);
    for (const Point point : points) CAIRO(cairo_line_to)(cairo_, point.x, point.y);
  }

  void turn_page() {
    text({paper.x / 2, paper.y - margin / 2}, Face::roman, em * 0.9F, std::to_string(++pages_), Mark::muted);
    CAIRO(cairo_show_page)(cairo_);
    used_ = 0;
  }

  NumberStyle numbers_;
  std::string bytes_;
  cairo_surface_t* surface_ = nullptr;
  cairo_t* cairo_ = nullptr;
  float used_ = 0;  ///< Ems of the present page.
  int pages_ = 0;
  mutable std::set<char32_t> missing_;
};

}  // namespace

bool can_write_pdf() {
  return cairo_library() != nullptr && CAIRO(cairo_ft_font_face_create_for_ft_face) != nullptr;
}
#else
bool can_write_pdf() { return false; }
#endif

std::unique_ptr<Writer> any_writer(LogFormat format, NumberStyle numbers) {
  if (format != LogFormat::pdf) return writer_for(format, numbers);
#ifdef PIVOTLAB_CAIRO
  if (can_write_pdf()) return std::make_unique<PdfWriter>(numbers);
#endif
  throw FileError(
      "PDF needs the Cairo library, which is not here: export HTML and print that from a browser");
}

}  // namespace pivotlab
