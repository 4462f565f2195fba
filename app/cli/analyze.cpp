#include "app/cli/reports.h"

namespace auscult::cli {
namespace {

class Analyze : public Command {
public:
    explicit Analyze(CLI::App& app) : reporter_(app) {
        app.add_option("--organ", organ_, "What was recorded")
            ->capture_default_str()
            ->check(CLI::IsMember({"heart", "lung"}));
    }

    ExitStatus run() override {
        const Organ organ = organ_ == "lung" ? Organ::lung : Organ::heart;
        return reporter_.for_each(organ, [&](const Reporter::Entry& entry) {
            if (!reporter_.wants_json()) {
                Reporter::print_verdict(entry);
                return Reporter::print_marks(entry);
            }
            Json object = Reporter::to_json(entry);
            object["organ"] = organ_;
            if (organ == Organ::lung)
                object["murmur"] = nullptr;
            print_json(object);
        });
    }

private:
    Reporter reporter_;
    std::string organ_ = "heart";
};

} // namespace

std::unique_ptr<Command> make_analyze(CLI::App& app) {
    return std::make_unique<Analyze>(app);
}

} // namespace auscult::cli
