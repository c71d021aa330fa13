#include "app/platform/course_package.hpp"

#include <cstdlib>
#include "app/platform/files.hpp"
#include "app/platform/system.hpp"
#include "app/platform/zip.hpp"
#include "core/grading/course_record.hpp"
#include "core/storage/link.hpp"
#include "core/storage/packing.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/sentences/messages.hpp"
#include "core/writers/svg.hpp"

namespace pivotlab {
namespace {

/// Where index.html has room for an exercise. It names the version that can read one.
constexpr std::string_view exercise_slot = "name=\"pivotlab-exercise-3\" content=\"";

std::string title_of(const CourseExercise& exercise) {
  const auto* work = std::get_if<Worksheet>(&exercise);
  const Cover& cover = work != nullptr ? work->cover : std::get<Series>(exercise).cover;
  return !cover.exercise.empty()                   ? cover.exercise
         : work != nullptr && !work->title.empty() ? work->title
                                                   : "PivotLab";
}

std::string manifest(const std::string& identifier, const std::string& title) {
  std::string files;
  for (const char* name : site_files) files += formatted("      <file href=\"{}\"/>\n", name);
  return formatted(R"(<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="pivotlab-{0}" version="1.0" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
          xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{1}</title>
      <item identifier="exercise" identifierref="page" isvisible="true">
        <title>{1}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
{2}    </resource>
  </resources>
</manifest>
)",
                   identifier, xml_escaped(abridged(title, 200)), files);
}

}  // namespace

std::string find_site(const std::optional<std::string>& given) {
  const char* named = std::getenv("PIVOTLAB_SITE");
  const std::filesystem::path here = program_folder();
  const auto folders = given              ? std::vector{native_path(*given)}
                       : named != nullptr ? std::vector{native_path(named)}
                                          : std::vector{here / "site", here / "../share/pivotlab/site",
                                                        here / "../../build-web/site"};
  std::error_code ignored;
  for (const auto& folder : folders) {
    if (std::filesystem::exists(folder / "pivotlab.wasm", ignored)) return utf8_path(folder);
  }
  throw FileError(tell<sentence::site_is_missing>(utf8_path(folders.front())));
}

std::optional<std::string> try_course_exercise(const CourseExercise& exercise) {
  // An answer takes some 20 characters, and a typed problem some 100.
  constexpr std::size_t room_for_answers = 1500;
  const std::size_t size = link_to(exercise_for_student(write_course_exercise(exercise), "1", ""), "").size();
  if (size + room_for_answers <= most_suspend_data) return std::nullopt;
  return tell<sentence::package_is_large>(size);
}

std::string course_package(const CourseExercise& exercise, const std::string& site) {
  const std::string written = write_course_exercise(exercise);
  std::vector<NamedBytes> files{{"imsmanifest.xml", manifest(checksum(written), title_of(exercise))}};
  std::string page = read_file(site + "/" + site_files.front());
  const std::size_t slot = page.find(exercise_slot);
  if (slot == std::string::npos) throw FileError(tell<sentence::site_is_other>(site));
  const std::size_t start = slot + exercise_slot.size();
  files.push_back({site_files.front(), page.replace(start, page.find('"', start) - start, written)});
  for (std::size_t k = 1; k < site_files.size(); ++k)
    files.push_back({site_files.at(k), read_file(site + "/" + site_files.at(k))});
  return zip_of(files);
}

}  // namespace pivotlab
