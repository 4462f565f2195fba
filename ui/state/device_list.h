#pragma once

#include "core/audio/audio_system.h"
#include "ui/state/worker.h"

namespace auscult::ui {

/// The names of the audio devices, looked up in the background.
class DeviceList : public QObject {
    Q_OBJECT

public:
    explicit DeviceList(AudioSystem& audio);

    void refresh();
    [[nodiscard]] bool is_known() const { return is_known_; }
    [[nodiscard]] QStringList names(Direction direction) const;

Q_SIGNALS:
    void changed();
    void error(const QString& message);

private:
    AudioSystem& audio_;
    std::vector<Device> devices_;
    bool is_known_ = false;
    Worker worker_;
};

} // namespace auscult::ui
