#include "app/platform/pdf.hpp"

#include "app/platform/files.hpp"

#ifdef PIVOTLAB_CAIRO
#include <cairo-ft.h>
#include <cairo-pdf.h>
#include <dlfcn.h>

#include <utility>

#include "app/assets/assets.hpp"
#include "core/typeset/page.hpp"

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

/// Made once and never freed, since Cairo's caches outlive any one document.
cairo_font_face_t* font_face(Face face) {
  static const auto faces = [] {
    FT_Library freetype = nullptr;
    CAIRO(FT_Init_FreeType)(&freetype);
    return mapped(font_names, [&](const char* name) {
      const std::string_view file = font_file(name);
      FT_Face outline = nullptr;
      CAIRO(FT_New_Memory_Face)
      (freetype, reinterpret_cast<const FT_Byte*>(file.data()), static_cast<FT_Long>(file.size()), 0,
       &outline);
      return CAIRO(cairo_ft_font_face_create_for_ft_face)(outline, 0);
    });
  }();
  return faces.at(static_cast<std::size_t>(face));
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
    const Page page(fitted, {this, numbers_, Face::roman, true, false}, width, 0.01F);
    if (used_ + page.size().y > height && page.size().y < height * 0.45F) turn_page();
    float top = -used_;
    for (auto band = page.bands().begin(); band != page.bands().end(); ++band) {
      const auto kept =
          band->keep_with_next && std::next(band) != page.bands().end() ? std::next(band) : band;
      if (kept->bottom - top > height && band->top > top) {
        turn_page();
        top = band->top;
      }
      for (const auto& element : band->elements)
        Page::draw(element, *this, {margin, margin - top * em}, em, {{}, page.size()});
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
    cairo_text_extents_t extents;
    set_font(face, large);
    CAIRO(cairo_text_extents)(cairo_, std::string(text).c_str(), &extents);
    return static_cast<float>(extents.x_advance) / large;
  }

  void text(Point baseline, Face face, float size, std::string_view text, Mark mark) override {
    set_font(face, size);
    set_colour(mark, 1);
    CAIRO(cairo_move_to)(cairo_, baseline.x, baseline.y);
    CAIRO(cairo_show_text)(cairo_, std::string(text).c_str());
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

  void set_font(Face face, float size) const {
    CAIRO(cairo_set_font_face)(cairo_, font_face(face));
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
