// Measures the window with an hour of sound at 48 kHz: opening, scrolling, and the memory that
// denoising and analysing take. It needs a display, and Linux for the memory.
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"
#include "core/synthetic/synthesis.h"
#include "tests/fixtures/desk.h"
#include "ui/panes/pane_stack.h"

#include <sndfile.hh>
#include <sys/resource.h>

using namespace auscult;
using namespace auscult::test;

namespace {

void write_hour(const std::filesystem::path& file) {
    const Signal heart = resample(synthetic_heart().noisy, 48000);
    SndfileHandle sound(file.c_str(), SFM_WRITE, SF_FORMAT_WAV | SF_FORMAT_PCM_16, 1,
                        heart.rate_hz);
    for (int i = 0; i < 3600 / heart.seconds(); ++i)
        sound.write(heart.samples.data(), heart.size());
}

void measure_hour() {
    Desk desk(FakeAudio::usual_devices(), ModelStore::installed());
    write_hour(desk.scratch / "hour.wav");
    desk.station.models.warm_up(); // as the program does once its window shows
    desk.settle();
    const auto wait_for = [](const std::function<bool()>& is_done) {
        QElapsedTimer timer;
        timer.start();
        while (!is_done())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        return static_cast<float>(timer.nsecsElapsed()) / 1e9F;
    };
    desk.station.playlist.open({desk.scratch / "hour.wav"});
    const float open_s = wait_for([&] { return desk.station.session.recording() != nullptr; });
    const auto has_part_at = [&](double time_s) {
        return desk.station.session.tracks().denoised_part().contains(time_s);
    };
    const float part_s = open_s + wait_for([&] { return has_part_at(0); });
    const float drawn_s = part_s + wait_for([&] {
                              return desk.visible_panes().front()->content().picture != nullptr;
                          });
    fmt::print("ready to play after   {:.1f} s, with B after {:.1f} s, and drawn after {:.1f} s\n",
               open_s, part_s, drawn_s);
    desk.station.timeline.seek(1800);
    fmt::print("B after a jump        {:.1f} s\n", wait_for([&] { return has_part_at(1800); }));
    const float denoised_s = wait_for([&] { return desk.station.session.tracks().is_denoised(); });
    wait_for([&] { return desk.station.recording_analyser.check().has_value(); });
    desk.settle();
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    fmt::print("denoised after        {:.0f} s more, with a peak of {:.2f} GB\n", denoised_s,
               static_cast<double>(usage.ru_maxrss) * 1024 /
                   1e9); // NOLINT(*-union-access): as POSIX has it

    desk.press(Qt::Key_B);
    desk.station.timeline.set_view({1000, 1010});
    desk.settle();
    std::vector<float> frames_ms;
    for (int i = 0; i < 100; ++i) {
        const auto& content = desk.visible_panes().back()->content();
        const auto old = content.picture;
        desk.station.timeline.pan(1);
        frames_ms.push_back(1000 * wait_for([&] { return content.picture != old; }));
    }
    fmt::print(
        "scrolling 10 s        {:.0f} ms to draw three panes (median of 100; slowest {:.0f})\n",
        quantile(frames_ms, 0.5), peak(frames_ms));
}

} // namespace

int main(int argc, char** argv) {
    return run_benchmark(argc, argv, measure_hour);
}
