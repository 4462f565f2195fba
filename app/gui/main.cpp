#include "ui/theme/theme.h"
#include "ui/theme/words.h"
#include "ui/window/main_window.h"
#include "ui/window/workstation.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QLoggingCategory>
#include <QThread>

#include <csignal>
#include <iostream>

namespace {

using namespace auscult;
using namespace auscult::ui;

struct Request {
    QStringList paths;
    bool wants_samples = false;
    std::optional<Organ> organ;
    std::filesystem::path library_folder;
};

/// Reads the arguments before there is a window, so that --help works with no display. Returns
/// none if the program is to end with `status`.
std::optional<Request> parse_arguments(int argc, char** argv, int& status) {
    QCommandLineParser parser;
    const QCommandLineOption help({"h", "help"}, "Show this help.");
    const QCommandLineOption version("version", "Show the version.");
    const QCommandLineOption samples("samples", "Open a synthetic heart and a synthetic lung.");
    const QCommandLineOption organ("organ", "Take all as heart or lung, with no guessing.", "organ",
                                   "heart");
    const QCommandLineOption library("library", "Keep the library in this folder.", "DIR");
    parser.setApplicationDescription("A workstation for heart and lung sounds.");
    parser.addOptions({help, version, samples, organ, library});
    parser.addPositionalArgument("files", "Sound files or folders to open.", "[FILE|FOLDER...]");

    const QCoreApplication application(argc, argv);
    status = 2;
    if (!parser.parse(QCoreApplication::arguments())) {
        std::cerr << "auscult: " << parser.errorText().toStdString() << '\n';
    } else if (parser.value(organ) != "heart" && parser.value(organ) != "lung") {
        std::cerr << "auscult: --organ is heart or lung\n";
    } else if (parser.isSet(help) || parser.isSet(version)) {
        std::cout << (parser.isSet(help) ? parser.helpText().toStdString()
                                         : "Auscult " AUSCULT_VERSION "\n");
        status = 0;
    } else {
        const Organ named = parser.value(organ) == "lung" ? Organ::lung : Organ::heart;
        return Request{parser.positionalArguments(), parser.isSet(samples),
                       parser.isSet(organ) ? std::optional(named) : std::nullopt,
                       parser.isSet(library) ? to_path(parser.value(library))
                                             : Library::default_folder()};
    }
    return std::nullopt;
}

} // namespace

int main(int argc, char** argv) {
    int status = 0;
    const auto request = parse_arguments(argc, argv, status);
    if (!request)
        return status;

    std::signal(SIGXFSZ, SIG_IGN); // a limit on file size is then an error, as a full disk is
    QApplication application(argc, argv);
    QApplication::setApplicationName("Auscult");
    QApplication::setApplicationVersion(AUSCULT_VERSION);
    install_translation(application);

    const auto audio = make_portaudio_system();
    ModelStore::Options options = ModelStore::installed();
    // One core is left for the sound and the window.
    options.thread_count = std::max(1, QThread::idealThreadCount() - 1);
    Workstation station(*audio, options, Settings::default_file(), request->library_folder);
    if (request->organ) {
        station.session.set_guessing(false);
        station.session.set_organ(*request->organ);
    }
    apply_theme(station.settings.is_dark());

    MainWindow window(station);
    QObject::connect(&window, &MainWindow::appeared, &station, [&] {
        const QLoggingCategory start("auscult.start", QtWarningMsg); // the benchmark reads it
        qCDebug(start) << "the window is painted";
        if (request->wants_samples)
            station.playlist.open_samples();
        else if (request->paths.empty())
            station.playlist.resume();
        station.playlist.open(to_paths(request->paths));
        station.offer_unfinished_recordings();
        station.warm_up();
    });
    window.show();
    window.activateWindow();
    return QApplication::exec();
}
