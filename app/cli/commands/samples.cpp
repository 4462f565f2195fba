#include "app/cli/command.h"
#include "core/audio/files/sound_writer.h"
#include "core/support/output_file.h"
#include "core/synthetic/synthesis.h"

#include <fmt/core.h>

namespace auscult::cli {
namespace {

class Samples : public Command {
public:
    explicit Samples(CLI::App& app) {
        app.add_option("--out", folder_, "The folder for them")->required()->type_name("DIR");
    }

    ExitStatus run() override {
        for (const SyntheticSample& sample : {synthetic_heart(), synthetic_lung()}) {
            const auto file = std::filesystem::path(folder_) / (sample.name + ".wav");
            OutputFile(file, sample.name).write([&](const auto& out) {
                write_wav(out, sample.noisy, false);
            });
            fmt::print("{}\n", file.string());
        }
        return done;
    }

private:
    std::string folder_;
};

} // namespace

std::unique_ptr<Command> make_samples(CLI::App& app) {
    return std::make_unique<Samples>(app);
}

} // namespace auscult::cli
