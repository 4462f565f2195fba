#pragma once

#include "core/audio/devices/capture.h"
#include "ui/state/tasks/worker.h"

namespace auscult::ui {

/// The audio devices. They are scanned for, and inputs are opened, in the background.
class DeviceList : public QObject {
    Q_OBJECT

public:
    DeviceList(WorkerPool& pool, AudioSystem& audio);

    /// It finds a device that was just plugged in only while none is open.
    void refresh();
    /// While it is, opening an output would have to wait.
    [[nodiscard]] bool is_scanning() const { return worker_.is_running(); }
    [[nodiscard]] bool is_known() const { return is_known_; }
    [[nodiscard]] QStringList names(Direction direction) const;
    /// What the device that was saved under this name is called now. Empty if it is not there.
    [[nodiscard]] QString present_name(const QString& saved_name, Direction direction) const;

    /// Scans, and opens the device that was saved under this name, and no other. An empty name is
    /// the default input. If it fails, error() says why and `done` gets null.
    void open_input(const QString& saved_name, std::function<void(std::unique_ptr<Capture>)> done);

Q_SIGNALS:
    /// The list, or is_scanning().
    void changed();
    void error(const QString& message);

private:
    AudioSystem& audio_;
    std::vector<Device> devices_;
    bool is_known_ = false;
    Worker worker_;
};

} // namespace auscult::ui
