#pragma once

#include "core/report/examination.h"
#include "ui/state/worker.h"

#include <QWidget>

namespace auscult::ui {

class Workstation;

/// Asks where to save something, and writes it in the background. It never writes over a recording
/// that the library knows, or over the label file beside the one on show.
class Exports : public QObject {
    Q_OBJECT

public:
    Exports(Workstation& station, QWidget& window);

    /// The track being heard, at the recording's own level: no loudness matching, no limiter. An
    /// empty span is the whole.
    void export_track(TimeSpan span);
    void export_view(QWidget& view);
    void export_labels();
    /// Of the examination on show, or of the part of the recording that is in view.
    void export_report();
    /// The examination on show, or the recording.
    void share();
    void export_library();
    void back_up_library();

private:
    struct Target {
        std::filesystem::path file;
        qsizetype filter_index = 0;
    };

    /// Each filter ends with its one pattern, as in "Text (*.txt)".
    [[nodiscard]] std::optional<Target> ask_for_file(const QString& title, const QString& name,
                                                     const QStringList& filters);
    /// It starts from `omissions`, and keeps the answer there.
    [[nodiscard]] bool ask_for_omissions(const QString& title, Omissions& omissions);
    using ExaminationWriter =
        std::function<void(const std::filesystem::path&, const Examination&, const DenoiserChoice&,
                           const ModelStore&, Progress&)>;
    void export_examination(const QString& title, const QString& filter, const Omissions& omissions,
                            const ExaminationWriter& writer);
    [[nodiscard]] QString stem() const;
    [[nodiscard]] bool is_original(const std::filesystem::path& file) const;
    void refuse(const std::filesystem::path& file);
    /// `writer` returns anything more that the user should hear. It runs on `worker`, if one is
    /// given.
    void write(const std::filesystem::path& file, std::function<QString(Progress&)> writer,
               Worker* worker = nullptr);

    Workstation& station_;
    QWidget& window_;
    Omissions omissions_;
    Worker worker_;
    Worker report_worker_;
};

} // namespace auscult::ui
