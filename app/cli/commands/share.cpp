#include "core/report/html/share.h"

#include "app/cli/options/examinations.h"
#include "core/support/error.h"
#include "core/support/output_file.h"

namespace auscult::cli {
namespace {

class Share : public Command {
public:
    explicit Share(CLI::App& app) : examiner_(app) {
        app.add_option("input", input_, "The folder of one examination, or one recording")
            ->required();
        app.add_option("--out", out_, "The HTML file to write")->required()->type_name("FILE");
        app.add_flag("--with-details", has_details_,
                     "Put in the patient, the date and the files' names");
    }

    ExitStatus run() override {
        const OutputFile out(out_, OutputFile::input_at(input_));
        const CommandModels models(examiner_.model_options());
        ExitStatus status = done;
        const Examination examination = examiner_.examine(input_, models, status);
        if (std::ranges::count(examination.takes, nullptr, &ExaminedTake::recording) ==
            std::ssize(examination.takes))
            throw FileError(input_, "it holds no recording to share");
        Progress progress;
        out.write([&](const auto& file) {
            write_shared_page(file, examination, examiner_.denoiser(),
                              has_details_ ? Omissions() : Omissions::all(), models, progress);
        });
        fmt::print("{}\n", out_);
        return status;
    }

private:
    Examiner examiner_;
    std::string input_;
    std::string out_;
    bool has_details_ = false;
};

} // namespace

std::unique_ptr<Command> make_share(CLI::App& app) {
    return std::make_unique<Share>(app);
}

} // namespace auscult::cli
