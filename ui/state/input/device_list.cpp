#include "ui/state/input/device_list.h"

#include "core/support/log.h"
#include "ui/state/words.h"

namespace auscult::ui {
namespace {

struct OpenedInput {
    std::vector<Device> devices;
    std::unique_ptr<Capture> capture;
    QString failure;
};

OpenedInput scan_and_open(AudioSystem& audio, const QString& saved_name) {
    OpenedInput opened;
    try {
        // With an old list, a card number could stand for another microphone by now.
        opened.devices = audio.devices();
        const auto same =
            find_same_device(opened.devices, saved_name.toStdString(), Direction::input);
        if (same || saved_name.isEmpty())
            opened.capture =
                std::make_unique<Capture>(audio.open_input(same ? opened.devices[*same].name : ""));
        else
            opened.failure = DeviceList::tr("The input \"%1\" is not connected. Plug it in, or "
                                            "choose another.")
                                 .arg(saved_name);
    } catch (const std::exception& error) {
        log_failure("opening the input", error);
        opened.failure = Words::sentence(message_of(error));
    }
    return opened;
}

} // namespace

DeviceList::DeviceList(WorkerPool& pool, AudioSystem& audio)
    : audio_(audio), worker_(pool, Lane::prompt, "scanning for devices") {
    connect(&worker_, &Worker::failed, this, &DeviceList::error);
    connect(&worker_, &Worker::changed, this, [this] {
        if (!is_scanning())
            Q_EMIT changed();
    });
}

void DeviceList::refresh() {
    worker_.enqueue([&audio = audio_](Progress&) { return audio.devices(); },
                    [this](std::vector<Device> devices) {
                        devices_ = std::move(devices);
                        is_known_ = true;
                    });
}

void DeviceList::open_input(const QString& saved_name,
                            std::function<void(std::unique_ptr<Capture>)> done) {
    worker_.enqueue(
        [&audio = audio_, saved_name](Progress&) { return scan_and_open(audio, saved_name); },
        [this, done = std::move(done)](OpenedInput opened) {
            devices_ = std::move(opened.devices);
            is_known_ = true;
            if (!opened.capture)
                Q_EMIT error(opened.failure);
            done(std::move(opened.capture));
        });
}

QStringList DeviceList::names(Direction direction) const {
    QStringList result;
    for (const Device& device : devices_)
        if (device.channels(direction) > 0)
            result << to_text(device.name);
    return result;
}

QString DeviceList::present_name(const QString& saved_name, Direction direction) const {
    const auto same = find_same_device(devices_, saved_name.toStdString(), direction);
    return same ? to_text(devices_[*same].name) : QString();
}

} // namespace auscult::ui
