#include "app/cli/library/library_commands.h"
#include "core/library/store/erasure.h"

#include <fmt/core.h>

namespace auscult::cli {
namespace {

class LibraryErasing : public Command {
public:
    LibraryErasing(CLI::App& app, const std::filesystem::path& folder) : folder_(folder) {
        app.add_option("--patient", patient_, "The patient's code")->required()->type_name("CODE");
        app.add_flag("--yes", is_confirmed_, "Erase. Without this, it only lists what would go");
    }

    ExitStatus run() override {
        const Library library(folder_);
        const Erasure erasure = plan_erasure(library, patient_);
        fmt::print("{} recordings, with their details, grades and labels, in the library and in {} "
                   "copies of it\n",
                   erasure.fingerprints.size(), erasure.copies.size());
        for (const std::filesystem::path& take : erasure.takes)
            fmt::print("delete  {}\n", take.string());
        for (const std::filesystem::path& file : erasure.other_files)
            fmt::print("leave   {}\n", file.string());
        if (!is_confirmed_) {
            print_message("nothing was erased; --yes does it, and cannot be undone");
            return done;
        }
        const std::vector<std::string> failures = erase_patient(library, erasure);
        std::ranges::for_each(failures, print_message);
        return failures.empty() ? done : input_failed;
    }

private:
    const std::filesystem::path& folder_;
    std::string patient_;
    bool is_confirmed_ = false;
};

} // namespace

std::unique_ptr<Command> make_library_erasing(CLI::App& app, const std::filesystem::path& folder) {
    return std::make_unique<LibraryErasing>(app, folder);
}

} // namespace auscult::cli
