#include "app/cli/organ_choice.h"
#include "app/cli/reports.h"

namespace auscult::cli {
namespace {

class Analyze : public Command {
public:
    explicit Analyze(CLI::App& app) : reporter_(app), organ_choice_(app) {}

    ExitStatus run() override {
        return reporter_.for_each(std::bind_front(&OrganChoice::of, &organ_choice_),
                                  [&](const Reporter::Entry& entry) {
                                      if (!reporter_.wants_json()) {
                                          Reporter::print_verdict(entry);
                                          return Reporter::print_marks(entry);
                                      }
                                      Json object = Reporter::to_json(entry);
                                      object["organ"] = id_of(entry.organ);
                                      object["organ_guessed"] = !organ_choice_.given();
                                      if (entry.organ == Organ::lung)
                                          object["murmur"] = nullptr;
                                      print_json(object);
                                  });
    }

private:
    Reporter reporter_;
    OrganChoice organ_choice_;
};

} // namespace

std::unique_ptr<Command> make_analyze(CLI::App& app) {
    return std::make_unique<Analyze>(app);
}

} // namespace auscult::cli
