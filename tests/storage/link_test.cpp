#include "core/storage/link.hpp"
#include "core/storage/file.hpp"
#include "core/storage/open.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

TEST_CASE("a link holds the problem, the settings and the pivots, and not the student's name") {
  for (const char* padding : {"", "# ζ\n", "# ζζ\n"}) {
    Worksheet work = sheet_of(std::string(padding) + "max x + y\nx + 2y <= 4\nx <= 3");
    work.settings.strategy.rule = Rule::bland;
    work.run(1);
    const std::string file = write_worksheet(work);
    work.cover.name = "A student";
    const std::string link = link_to(work, "https://example.org/lp/");
    CHECK(write_worksheet(open_bytes(link, Settings()).worksheet.value()) == file);
    CHECK(open_bytes(" " + link.substr(0, 60) + "\r\n" + link.substr(60) + "\n", Settings())
              .worksheet.has_value());
  }
}

TEST_CASE("a link that is cut short or changed anywhere is refused as damaged") {
  const std::string link = link_to(example("phase-one"), "");
  for (std::size_t at = link.find('=') + 1; at < link.size(); at += 7) {
    std::string changed = link;
    changed[at] = changed[at] == 'A' ? 'z' : 'A';
    for (const std::string& damaged : {changed, link.substr(0, at)})
      CHECK(mentions(open_bytes(damaged, Settings()).diagnostics.back().message, "link is damaged"));
  }
}

TEST_CASE("links that have been given out go on opening") {
  for (const char* name : {"link-plain.txt", "link-deflated.txt"}) {
    const auto work =
        open_bytes(file_bytes(PIVOTLAB_SAMPLES "/worksheets/" + std::string(name)), Settings()).worksheet;
    CHECK(pivots_of(work.value()) == "x0:x6,x3:x5,x1:x0,x2:x4");
  }
}

TEST_CASE(
    "the link of a QR code is short, and has the present step and nothing that the lecturer has prepared") {
  Worksheet work = example("phase-one");
  work.run();
  work.notes[History::root] = "Ask the room";
  work.pins.push_back({work.current, {"ranges"}});
  work.current = work.history[work.current].parent.value();
  const std::string link = link_to_step(work, {"picture"}, "");
  const Worksheet opened = open_bytes(link, Settings()).worksheet.value();
  CHECK(opened.state().dictionary == work.state().dictionary);
  CHECK(opened.views.open.page == "picture");
  CHECK((opened.notes.empty() && opened.pins.empty() && opened.history[opened.current].children.empty()));
  // What a code of 61 squares holds.
  CHECK(link.size() <= 321);
}

}  // namespace
}  // namespace pivotlab::test
