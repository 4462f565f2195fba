#pragma once

#include "ui/session/worker.h"

#include <QWidget>

#include <filesystem>
#include <optional>

namespace auscult::ui {

class Workstation;

/// Asks where to save a track or the view, and writes it in the background. It never writes over a
/// recording that is open.
class Exports : public QObject {
    Q_OBJECT

public:
    Exports(Workstation& station, QWidget& window);

    /// The track being heard, at the recording's own level: no loudness matching, no limiter.
    void export_track();
    void export_view(QWidget& view);

private:
    [[nodiscard]] std::optional<std::filesystem::path>
    ask_for_file(const QString& title, const QString& ending, const QString& filter);
    void write(const std::filesystem::path& file, std::function<void()> writer);

    Workstation& station_;
    QWidget& window_;
    Worker worker_;
};

} // namespace auscult::ui
