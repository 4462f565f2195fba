#pragma once

#include "core/library/export/exchange.h"
#include "ui/state/tasks/worker.h"

#include <QWidget>

namespace auscult::ui {

class Sheet;
class Workstation;

/// Asks where to save something, and writes it in the background. It never writes over a recording
/// that the library knows, or over the label file beside the one on show.
class Saver : public QObject {
    Q_OBJECT

public:
    Saver(Workstation& station, QWidget& window);

    struct Target {
        std::filesystem::path file;
        qsizetype filter_index = 0;
    };

    /// Each filter ends with its one pattern, as in "Text (*.txt)".
    [[nodiscard]] std::optional<Target> ask_for_file(const QString& title, const QString& name,
                                                     const QStringList& filters);

    /// The boxes start from `omissions`, and keep the answer there.
    static void offer_omissions(Sheet& sheet, Omissions& omissions);

    /// It returns anything more that the user should hear.
    using Writer = std::function<QString(Progress&)>;
    void write(const std::filesystem::path& file, Writer writer) {
        write_on(worker_, file, std::move(writer));
    }
    /// For work that runs a model, and so takes its turn and a while.
    void compute_and_write(const std::filesystem::path& file, Writer writer);

private:
    void write_on(Worker& worker, const std::filesystem::path& file, Writer writer);
    [[nodiscard]] bool is_original(const std::filesystem::path& file) const;
    void refuse(const std::filesystem::path& file);

    Workstation& station_;
    QWidget& window_;
    Worker worker_;
    Worker compute_worker_;
};

} // namespace auscult::ui
