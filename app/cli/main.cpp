#include "app/cli/command.h"
#include "core/report/drawing/fonts.h"
#include "core/support/error.h"
#include "core/support/heap.h"
#include "core/support/platform.h"

#include <QGuiApplication>

#include <clocale>

namespace auscult::cli {
namespace {

ExitStatus parse_and_run(int argc, char** argv) {
    CLI::App app("Records, denoises and classifies heart and lung sounds.\n"
                 "For research and teaching; not a medical device.",
                 "auscult-cli");
    app.set_version_flag("--version", "Auscult " AUSCULT_VERSION);
    app.require_subcommand(0, 1);

    std::map<const CLI::App*, std::unique_ptr<Command>> commands;
    const auto add = [&](const char* name, const char* summary, const auto& make) {
        CLI::App* const subcommand = app.add_subcommand(name, summary);
        commands[subcommand] = make(*subcommand);
    };
    add("methods", "List the denoisers", make_methods);
    add("devices", "List the audio devices", make_devices);
    add("record", "Record from a stethoscope", make_record);
    add("denoise", "Remove noise from recordings", make_denoise);
    add("classify", "Find crackles and wheezes in lung recordings", make_classify);
    add("analyze", "Score the quality, find the beats or breaths, and describe the findings",
        make_analyze);
    add("exam", "Sum up a patient from a folder of sites", make_exam);
    add("labels", "Convert label files", make_labels);
    add("library", "Add to the library, import details, list, export, merge and back up",
        make_library);
    add("report", "Write a PDF about a recording", make_report);
    add("share", "Write an examination as one HTML file, with its sound", make_share);
    add("figure", "Draw a recording for a paper, as SVG, PDF or PNG", make_figure);
    add("quiz", "Write a listening quiz as one HTML file", make_quiz);
    add("samples", "Write a synthetic heart and a synthetic lung recording", make_samples);
    add("index", "List data sets for train and evaluate, split by patient", make_index);
    add("train", "Train a model", make_train);
    add("calibrate", "Cross-validate, join and calibrate classifiers", make_calibrate);
    add("evaluate", "Score a denoiser or a classifier on a data set", make_evaluate);
    add("bench", "Time the denoisers and the classifiers", make_bench);

    try {
        app.parse(argc, argv);
        if (app.get_subcommands().empty())
            throw CLI::RequiredError("A command");
        return commands.at(app.get_subcommands().front())->run();
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? done : wrong_usage;
    }
}

} // namespace
} // namespace auscult::cli

int main(int argc, char** argv) {
    auscult::start_no_blas_threads();
    // Qt is here to find the program's own folder, and is shown no arguments to claim.
    int qt_argc = 1;
    // A report needs fonts, though no display.
    const bool needs_fonts = std::ranges::any_of(std::span(argv, argc), [](std::string_view word) {
        return word == "report" || word == "share" || word == "figure" || word == "quiz" ||
               word == "bench" || word.starts_with("--report");
    });
    if (needs_fonts)
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const auto application = needs_fonts ? std::make_unique<QGuiApplication>(qt_argc, argv)
                                         : std::make_unique<QCoreApplication>(qt_argc, argv);
    if (needs_fonts)
        auscult::add_bundled_fonts();
    QCoreApplication::setApplicationVersion(AUSCULT_VERSION);
    // It also adopts the user's locale, in which "0.5" might not be a number.
    std::setlocale(LC_NUMERIC, "C"); // NOLINT(concurrency-mt-unsafe): no other thread runs yet
    auscult::survive_file_size_limit();
    try {
        return auscult::cli::parse_and_run(argc, argv);
    } catch (const std::exception& error) {
        auscult::cli::print_message(auscult::message_of(error));
        return auscult::cli::input_failed;
    }
}
