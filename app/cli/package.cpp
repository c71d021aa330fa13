#include <iostream>
#include <memory>
#include "app/cli/exercise_options.hpp"
#include "app/platform/course_package.hpp"
#include "core/homework/generate.hpp"
#include "core/questions/exercise.hpp"

namespace pivotlab::cli {
namespace {

struct PackageArguments {
  Input input;
  RecipeOptions recipe;
  Terms terms;
  bool has_recipe = false;
  bool has_terms = false;
  std::optional<std::string> site;
  Output output;
};

CourseExercise exercise_to_package(const PackageArguments& arguments) {
  if (arguments.input.file.has_value() == arguments.has_recipe)
    throw UsageError("give either a FILE for the whole class, or a recipe such as --level standard");
  if (arguments.has_recipe) return arguments.recipe.series(arguments.terms);
  Worksheet source = arguments.input.open().worksheet.value();
  const auto set = source.practice ? source.practice->assignment : Assignment();
  if (set.is_set_by_lecturer && arguments.has_terms)
    throw UsageError("this assignment has its terms already: use assign to change them");
  const Assignment assignment = set.is_set_by_lecturer ? set : arguments.terms.apply(source.settings);
  arguments.terms.cover.apply(source.cover);
  source.cover.name.clear();
  return for_practice(source, assignment);
}

ExitCode run(const PackageArguments& arguments) {
  if (!arguments.output.file) throw UsageError("name the package, as in --output week3.zip");
  if (arguments.terms.cover.name)
    throw UsageError("--name has no use here: the course system gives each student's");
  const CourseExercise exercise = exercise_to_package(arguments);
  try {
    if (const auto warning = try_course_exercise(exercise))
      std::cerr << "pivotlab-cli: warning: " << *warning << '\n';
  } catch (const ImpossibleExercise& impossible) {
    throw UsageError(impossible.what());
  }
  arguments.output.write(Export::of(course_package(exercise, find_site(arguments.site))), arguments.input);
  return answered;
}

}  // namespace

Command package_command() {
  const auto arguments = std::make_shared<PackageArguments>();
  std::vector<Option> options = arguments->input.options("A problem or an assignment, the same for everyone");
  for (Option& option : options) option.required = false;
  append(options, watched(arguments->recipe.options(), arguments->has_recipe));
  append(options, watched(arguments->terms.options(), arguments->has_terms));
  options.push_back(text_option("--site", "FOLDER", "Where the browser build is", arguments->site));
  append(options, arguments->output.options());
  return {
      "package", "Export for a course system, as a SCORM 1.2 zip file",
      "  pivotlab-cli package week3.pivot --output week3.zip\n"
      "  pivotlab-cli package --kind phase1 --level standard --variant week4 --hints 1 --output week4.zip",
      std::move(options), [arguments] { return run(*arguments); }};
}

}  // namespace pivotlab::cli
