#include "ui/state/device_list.h"

namespace auscult::ui {

DeviceList::DeviceList(AudioSystem& audio) : audio_(audio) {
    connect(&worker_, &Worker::failed, this, &DeviceList::error);
}

void DeviceList::refresh() {
    worker_.replace([&audio = audio_](Progress&) { return audio.devices(); },
                    [this](std::vector<Device> devices) {
                        devices_ = std::move(devices);
                        is_known_ = true;
                        Q_EMIT changed();
                    });
}

QStringList DeviceList::names(Direction direction) const {
    QStringList result;
    for (const Device& device : devices_)
        if ((direction == Direction::input ? device.input_channels : device.output_channels) > 0)
            result << QString::fromStdString(device.name);
    return result;
}

} // namespace auscult::ui
