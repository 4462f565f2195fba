#include "app/cli/options/headphones.h"
#include "core/dsp/levels.h"
#include "core/library/import/recording_note.h"
#include "core/library/store/library.h"
#include "core/support/table.h"

#include <QScopeGuard>
#include <fmt/core.h>

namespace auscult::cli {
namespace {

class Record : public Command {
public:
    explicit Record(CLI::App& app) : headphones_(app) {
        app.add_option("--out", file_, "The file to make; it must not exist")
            ->required()
            ->type_name("FILE.wav")
            ->check([](const std::string& name) {
                return lower_case(name).ends_with(".wav") ? "" : "the name must end in .wav";
            });
        app.add_option("--seconds", seconds_, "Stop after this long; otherwise at Ctrl+C")
            ->check(between(0.001, 1e6));
        app.add_option("--input", input_, "A name from `devices`, or a part of one");
        add_channel_option(app, channel_);
    }

    ExitStatus run() override {
        const auto& interrupted = catch_interrupts();
        const auto audio = make_portaudio_system();
        Capture capture(audio->open_input(input_));
        if (channel_ >= capture.format().channels)
            throw Error(fmt::format("the input has no channel {}", channel_.value_or(0) + 1));
        capture.choose_channel(channel_);
        headphones_.start(*audio, capture);
        RecordingNote note(Library::default_folder(), file_);
        const auto unless_killed = qScopeGuard([&note] { note.remove(); });
        capture.start_recording(file_, seconds_);
        const StreamFormat& format = capture.format();
        print_message(fmt::format("recording from \"{}\" at {} Hz, {} ch; Ctrl+C stops",
                                  format.device, format.rate_hz, format.channels));
        CaptureStatus status;
        do {
            std::this_thread::sleep_for(std::chrono::milliseconds(50));
            if (interrupted)
                capture.stop_recording();
            status = capture.poll();
            show_level(status);
            headphones_.tend(status);
        } while (status.is_recording);
        headphones_.stop();

        if (!status.flaws.clipped.empty())
            print_message(
                fmt::format("the recording has clipped stretches ({}); lower the input's gain",
                            status.flaws.clipped.size()));
        if (!status.flaws.gaps_s.empty())
            print_message(fmt::format("the recording has gaps where sound was lost ({})",
                                      status.flaws.gaps_s.size()));
        if (status.failure)
            print_message(*status.failure);
        print_message(fmt::format("saved {:.1f} s", status.recorded_s));
        fmt::print("{}\n", file_);
        return status.failure || headphones_.has_failed() ? input_failed : done;
    }

private:
    /// A line for each second.
    void show_level(const CaptureStatus& status) {
        peak_ = std::max(peak_, status.peak);
        if (status.recorded_s < shown_s_ + 1)
            return;
        shown_s_ = std::floor(status.recorded_s);
        const double level_db = amplitude_to_db(peak_);
        const auto bar = static_cast<std::size_t>(std::clamp(20 + level_db / 3, 0.0, 20.0));
        fmt::print(stderr, "{:5.0f} s  [{:20}] {:4.0f} dB{}\n", shown_s_, std::string(bar, '#'),
                   level_db, peak_ >= clipping_level ? "  clipping" : "");
        peak_ = 0;
    }

    Headphones headphones_;
    std::string file_;
    std::string input_;
    std::optional<int> channel_;
    std::optional<double> seconds_;
    double shown_s_ = 0;
    float peak_ = 0;
};

} // namespace

std::unique_ptr<Command> make_record(CLI::App& app) {
    return std::make_unique<Record>(app);
}

} // namespace auscult::cli
