#include "core/workflow/quiz.h"

#include "core/analysis/analyse.h"
#include "core/library/corrections.h"
#include "core/library/import/intake.h"
#include "core/library/visit.h"
#include "core/support/hash.h"
#include "core/synthetic/classics/classic_sounds.h"

#include <fmt/ranges.h>

namespace auscult {
namespace {

constexpr double longest_question_s = 20;

bool is_among_kinds(FindingKind kind, const std::set<FindingKind>& kinds) {
    return std::ranges::any_of(kinds, std::bind_front(can_be_same, kind));
}

/// The model's beats or breaths, and those of its marks that the conclusion bears out.
AnnotatedSound concluded_sound(const Library& library, const Entry& entry, Organ organ,
                               const std::set<FindingKind>& kinds, const ModelStore& models,
                               Progress& progress) {
    Signal start = read_entry(library, entry).signal;
    start.samples.resize(std::min(start.size(), start.index_at(longest_question_s)));
    Analysis analysis = with_corrections(analyse(models, start, organ, progress),
                                         library.full_entry(entry.fingerprint));
    std::erase_if(analysis.findings,
                  [&](const Finding& finding) { return !is_among_kinds(finding.kind, kinds); });
    return AnnotatedSound::cut(start, analysis, {0, start.seconds()});
}

QuizCase concluded_case(const Library& library, const Entry& entry, Organ organ,
                        const std::set<FindingKind>& kinds) {
    const Site* const site = site_called(entry.details[Detail::site]);
    std::vector<std::string> names;
    std::ranges::transform(kinds, std::back_inserter(names),
                           [](FindingKind kind) { return name_of(kind); });
    QuizCase made{hash_of("quiz " + entry.fingerprint).substr(0, 16),
                  site != nullptr ? filled(Text::tr("{}: what do you hear?"), site->name())
                                  : Text::tr("What do you hear?"),
                  kinds.empty() ? Text::tr("Normal") : fmt::to_string(fmt::join(names, " + ")),
                  Text::tr("The answer is a clinician's signed conclusion. The marks on the "
                           "picture are a model's.")};
    if (!kinds.empty())
        made.wrong_answers.push_back(Text::tr("Normal"));
    for (const FindingKind kind : named_kinds_of(organ))
        if (!is_among_kinds(kind, kinds))
            made.wrong_answers.push_back(name_of(kind));
    made.make = std::bind_front(concluded_sound, library, entry, organ, kinds);
    return made;
}

} // namespace

std::vector<std::string> QuizCase::choices(Random& random) const {
    std::vector<std::string> offered = wrong_answers;
    random.shuffle(offered);
    offered.resize(std::min<std::size_t>(offered.size(), 3));
    offered.push_back(answer);
    random.shuffle(offered);
    return offered;
}

std::vector<QuizCase> synthetic_quiz_cases(std::uint64_t seed) {
    Random random(seed);
    const std::vector<ClassicSound> sounds = classic_sounds();
    std::vector<QuizCase> cases;
    for (const ClassicSound& sound : sounds) {
        QuizCase& made = cases.emplace_back(
            QuizCase{sound.id, Text::tr("This sound is synthetic. What do you hear?"), sound.name,
                     sound.advice});
        for (const ClassicSound& other : sounds)
            if (other.organ == sound.organ && other.id != sound.id)
                made.wrong_answers.push_back(other.name);
        const double rate_bpm =
            sound.organ == Organ::heart ? random.uniform(62, 88) : random.uniform(16, 24);
        made.make = [=](const ModelStore&, Progress&) { return sound.make({rate_bpm}); };
    }
    return cases;
}

std::vector<QuizCase> concluded_quiz_cases(const Library& library) {
    std::vector<QuizCase> cases;
    for (const Entry& entry : library.entries())
        if (const auto organ = entry.organ();
            organ && entry.is_listed && !entry.conclusions.empty())
            if (const auto kinds = concluded_kinds(entry))
                cases.push_back(concluded_case(library, entry, *organ, *kinds));
    return cases;
}

std::string right_answer_text(const std::string& answer) {
    return filled(Text::tr("Right: {}"), answer);
}

std::string wrong_answer_text(const std::string& answer) {
    return filled(Text::tr("Not quite. The answer: {}"), answer);
}

std::string no_quiz_cases_text() {
    return Text::tr("no recording in the library has a signed conclusion yet");
}

} // namespace auscult
