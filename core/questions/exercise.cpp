#include "core/questions/exercise.hpp"

#include <utility>

#include "core/homework/generate.hpp"
#include "core/homework/stories.hpp"
#include "core/homework/terms.hpp"
#include "core/support/random.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

constexpr std::size_t most_questions = 50;

bool is_skip(const Reply& reply) { return lower_case(trimmed(reply.text)) == skip_word; }

std::string posed_for(const Worksheet& work, const Progress& progress, const Posed& posed) {
  const QuestionKind& kind = kind_of(posed.kind);
  try {
    if (posed.kind == Ask::model && work.problem().has_integers())
      throw InputError({}, "models with integer variables cannot be compared");
    return kind.pose != nullptr ? kind.pose({work, progress, posed.given, {}}) : "";
  } catch (const InputError& error) {
    throw InputError({},
                     std::string("the question ") + spell(posed.kind) + " cannot be set: " + error.what());
  }
}

void pose_all(const Worksheet& work, std::vector<Posed>& questions) {
  if (questions.size() > most_questions)
    throw InputError({}, "an exercise has at most " + std::to_string(most_questions) + " questions");
  if (std::count_if(questions.begin(), questions.end(),
                    [](const Posed& posed) { return posed.kind == Ask::solve; }) > 1)
    throw InputError({}, "an exercise can ask only once for the problem to be solved");
  const Progress none(work.afresh(work.settings));
  for (Posed& posed : questions) posed.given = posed_for(work, none, posed);
}

}  // namespace

Worksheet for_practice(const Worksheet& source, Assignment assignment) {
  Worksheet work = source.afresh(source.settings);
  auto& questions = assignment.questions;
  // Solving alone is the exercise that every version of a worksheet can hold.
  if (questions == std::vector{Posed{}}) questions.clear();
  if (!questions.empty() && std::exchange(assignment.asks_ranges, false)) questions.push_back({Ask::ranges});
  for (Posed& posed : questions) {
    if (posed.kind == Ask::model && posed.given.empty() && work.recipe && work.recipe->shape == Shape::story)
      posed.given = story_for(*work.recipe).text;
  }
  if (!questions.empty()) assignment.style = work.settings.notation.style;
  work.practice = Practice{assignment, {}};
  pose_all(work, work.practice->assignment.questions);
  follow_epsilons(work);
  return work;
}

void require_fit(const Worksheet& work) {
  auto questions = work.practice.value().assignment.questions;
  pose_all(work, questions);
  if (questions != work.practice->assignment.questions)
    throw InputError({}, "a question lacks what it should give");
  static_cast<void>(Progress(work));
}

Judgement answer(Worksheet& work, const decltype(Answer::what)& what) {
  const Progress progress(work);
  // A range is of the optimum, even if the learner has looked back since.
  if (is<RangeAnswer>(what) && progress.declared_at && work.history[work.current].status != Status::optimal) {
    work.current = *progress.declared_at;
    for (const Move& move : moves_to_verdict(work.state(), Status::optimal).value_or(std::vector<Move>()))
      work.take(move);
  }
  const Answer given{work.current, what};
  Judgement judgement = progress.judgement_of(work, given);
  auto& answers = work.practice.value().answers;
  if (!judgement || (judgement->counts() && (answers.empty() || answers.back() != given)))
    answers.push_back(given);
  if (judgement) return judgement;
  if (const auto* move = std::get_if<Move>(&what)) work.take(*move);
  if (const auto* declaration = std::get_if<Declaration>(&what)) {
    const auto moves = moves_to_verdict(work.state(), declaration->status);
    for (const Move& move : moves.value()) work.take(move);
  }
  if ((is<Move>(what) || is<TypedEntry>(what)) && Progress(work).untyped(work, work.current).empty())
    follow_epsilons(work);
  return std::nullopt;
}

MadeMistake::MadeMistake(const History& history, const Answer& answer, Mistake made)
    : at(answer.at),
      step(history[at].depth + (is<TypedEntry>(answer.what) ? 0 : 1)),
      mistake(std::move(made)) {
  if (const auto* typed = std::get_if<Reply>(&answer.what)) {
    reply = *typed;
    step = 0;
  }
  const std::string line = match(
      answer.what, [](const Reply& own) { return own.text; },
      [](const TypedEntry& entry) { return entry.text; },
      [](const RangeAnswer& range) { return range.low + "; " + range.high; },
      [](const Declaration& said) {
        return spell(said.status) + (said.value.empty() ? "" : " " + said.value + "; " + said.point);
      },
      [](const auto&) { return std::string(); });
  given = abridged(joined(split(trimmed(line), '\n'), "; "), 200);
}

Text MadeMistake::told(std::size_t hints) const {
  const Text& why = mistake.told(hints);
  if (reply) return say<s::summary_reply>(count(reply->question + 1), words(given), why);
  return given.empty() ? say<s::summary_mistake>(count(step), why)
                       : say<s::summary_answer>(count(step), words(given), why);
}

Progress::Progress(const Worksheet& work) {
  if (!work.practice) return;
  const Assignment& terms = work.practice->assignment;
  for (const Posed& posed : terms.questions) questions.push_back({posed});
  if (terms.questions.empty()) questions.push_back({{Ask::solve}});
  if (terms.questions.empty() && terms.asks_ranges) questions.push_back({{Ask::ranges}});
  move_on(work);
  for (const Answer& given : work.practice->answers) count_in(work, given);
}

void Progress::move_on(const Worksheet& work) {
  for (asked_.reset(); current < questions.size(); ++current) {
    if (is_asking(Ask::solve)
            ? !declared_at && !given_up_at
            : (asked_ = kind_of(questions[current].posed.kind).next_part(setting(work, current))).has_value())
      return;
  }
}

Judgement Progress::judgement_of(const Worksheet& work, const Answer& given) const {
  const auto* reply = std::get_if<Reply>(&given.what);
  const bool is_aside = is<HintTaken>(given.what) || is<Undone>(given.what);
  const bool is_out_of_turn = reply != nullptr ? !work.has_questions() || reply->question != current ||
                                                     is_finished() || (!asked_ && !is_skip(*reply))
                                               : work.has_questions() && !is_aside &&
                                                     (!is_asking(Ask::solve) || is<RangeAnswer>(given.what));
  if (is_out_of_turn) throw InputError({}, "this answer does not belong to the question that is being asked");
  if (reply == nullptr) return judge(work, given);
  return is_skip(*reply) ? std::nullopt : asked_.value().judge(reply->text);
}

void Progress::count_in(const Worksheet& work, const Answer& given) {
  Question& question = questions[std::min(current, questions.size() - 1)];
  Tally spare;
  Tally& tally = is_finished() ? spare : question.parts[asked_ ? asked_->number : 0];
  if (auto mistake = judgement_of(work, given)) {
    if (!mistake->counts()) return;
    mistakes.emplace_back(work.history, given, std::move(*mistake)).kind = question.posed.kind;
    ++tally.mistakes;
    return;
  }
  hint_level = is<HintTaken>(given.what) ? std::min(hint_level + 1, hint_levels) : 0;
  deepest_hint = std::max(deepest_hint, hint_level);
  match(
      given.what,
      [&](HintTaken) {
        ++hints;
        ++tally.hints;
      },
      [&](Undone) { ++undos; }, [&](const TypedEntry& entry) { typed[given.at].push_back(entry.place); },
      [&](const RangeAnswer& range) {
        if (!is_asking(Ask::ranges) || range.question != question.replies.size()) return;
        question.replies.push_back(range.low + "; " + range.high);
        move_on(work);
      },
      [&](const Declaration&) {
        declared_at = given.at;
        move_on(work);
      },
      [&](const Reply& reply) {
        tally.is_skipped = is_skip(reply);
        if (!asked_) given_up_at = given.at;
        if (!tally.is_skipped) question.replies.push_back(reply.text);
        for (const Part& ahead : tally.is_skipped&& asked_
                                     ? parts_ahead(question.posed.kind, setting(work, current))
                                     : std::vector<Part>()) {
          if (ahead.number == asked_->number) question.replies.push_back(ahead.right);
        }
        move_on(work);
      },
      [](const Move&) {});
}

bool Progress::has_skipped() const {
  return any_of(questions, [](const Question& question) {
    return any_of(question.parts, [](const auto& part) { return part.second.is_skipped; });
  });
}

Part Progress::part(const Worksheet& work) const {
  return asked_ ? *asked_ : kind_of(Ask::solve).next_part(setting(work, current)).value();
}

decltype(Answer::what) Progress::read(const Worksheet& work, const std::string& text) const {
  if (trimmed(text).empty()) throw InputError({}, "nothing was typed");
  const Reply reply{current, text};
  const auto own = part(work).read;
  return own && !(work.has_questions() && is_skip(reply)) ? own(text) : reply;
}

std::vector<Place> Progress::untyped(const Worksheet& work, StepId at) const {
  std::vector<Place> places = places_to_type(work, at);
  if (const auto done = typed.find(at); done != typed.end())
    std::erase_if(places, [&](const Place& place) { return contains(done->second, place); });
  return places;
}

std::vector<Part> parts_ahead(Ask kind, Setting at) {
  std::vector<Part> parts;
  while (auto part = kind == Ask::solve ? std::nullopt : kind_of(kind).next_part(at)) {
    at.replies.push_back(part->right);
    parts.push_back(std::move(*part));
  }
  return parts;
}

Rational points_for_questions(const Worksheet& work, const Progress& progress, const Scheme& scheme,
                              const std::optional<Rational>& solved) {
  Rational points;
  for (const auto k : up_to(std::min(progress.current + 1, progress.questions.size()))) {
    const Progress::Question& question = progress.questions[k];
    const auto ahead = k == progress.current ? parts_ahead(question.posed.kind, progress.setting(work, k))
                                             : std::vector<Part>();
    const std::size_t parts =
        ahead.empty() ? std::max<std::size_t>(question.parts.size(), 1) : ahead.back().number + 1;
    const Rational share(1, static_cast<std::int64_t>(parts * progress.questions.size()));
    const Scheme own{scheme.full * share, scheme.per_mistake, scheme.per_hint, scheme.least * share};
    if (question.posed.kind == Ask::solve && (solved || !progress.declared_at)) {
      points += own.least * solved.value_or(0);
      continue;
    }
    for (const auto& part : question.parts) {
      const bool is_answered =
          !part.second.is_skipped && (ahead.empty() || part.first < ahead.front().number);
      if (is_answered) points += points_if_finished(own, part.second.mistakes, part.second.hints);
    }
  }
  return points;
}

Document exercise_summary(const Worksheet& work, const Progress& progress) {
  const std::size_t pivots = work.history[progress.declared_at.value_or(work.current)].pivots;
  const Assignment& terms = work.practice.value().assignment;
  const Text mistakes = count(progress.mistakes.size());
  std::vector<Text> parts{
      work.has_questions()
          ? say<s::summary_questions>(count(progress.questions.size()), mistakes, count(progress.hints))
          : say<s::summary_counts>(count(pivots), mistakes, count(progress.hints), count(progress.undos))};
  if (!progress.is_finished()) parts.insert(parts.begin(), say<s::summary_unfinished>());
  if (progress.has_skipped()) parts.push_back(say<s::summary_skipped>());
  // What a solution that was given up is worth takes a replay, which is the marker's.
  if (progress.is_finished() && terms.is_set_by_lecturer && !progress.given_up_at) {
    const Rational points = work.has_questions()
                                ? points_for_questions(work, progress, terms.scheme)
                                : points_if_finished(terms.scheme, progress.mistakes.size(), progress.hints);
    parts.push_back(
        say<s::summary_points>(words(points_text(points)), words(points_text(terms.scheme.full))));
  }
  Document page{Paragraph{sentences(parts)}};
  for (const MadeMistake& made : progress.mistakes)
    page.push_back(Paragraph{made.told(progress.is_finished() ? hint_levels : terms.hints), Mark::muted});
  return page;
}

Worksheet answer_key(const Worksheet& exercise) {
  Worksheet key = exercise.afresh(exercise.settings);
  key.run();
  return key;
}

Recipe suited_to(Recipe recipe, const std::vector<Posed>& questions) {
  constexpr int most_tries = 12;
  const auto asks = [&](Ask kind) {
    return any_of(questions, [&](const Posed& posed) { return posed.kind == kind; });
  };
  if (asks(Ask::dual) || asks(Ask::standard_form))
    recipe.shape = asks(Ask::graphical) ? Shape::mixed : Shape::general;
  if (asks(Ask::branch) || asks(Ask::cut)) recipe.shape = Shape::integer;
  if (asks(Ask::model)) recipe.shape = Shape::story;
  // A few problems have only one vertex, or more variables than a picture; then the next variant is taken.
  Recipe next = recipe;
  for (int tries = 0; tries < most_tries && (asks(Ask::matrix) || asks(Ask::graphical));
       ++tries, next.variant += '\'') {
    Assignment trial;
    trial.questions = questions;
    try {
      for_practice(generated_worksheet(next, {}), trial);
      return next;
    } catch (const InputError&) {
      continue;
    }
  }
  return recipe;
}

Recipe recipe_for(Ask kind, const std::string& seed) {
  const bool is_general = kind == Ask::dual || kind == Ask::standard_form;
  const ExerciseKind problem =
      is_general || Random(seed).one_in(2) ? ExerciseKind::optimal : ExerciseKind::dual_feasible;
  return suited_to({kind == Ask::recover || kind == Ask::branch || kind == Ask::cut ? 2U : 3U,
                    is_general || kind == Ask::prices || kind == Ask::slackness ? 3U : 2U,
                    problem,
                    seed,
                    {},
                    Level::standard},
                   {{kind}});
}

}  // namespace pivotlab
