// Records and listens through `live` in real time, on simulated devices whose clocks differ.
// usage: auscult-live-bench [MINUTES]

#include "core/audio/files/sound_file.h"
#include "core/denoise/methods.h"
#include "core/dsp/resample.h"
#include "core/synthetic/synthesis.h"
#include "tests/fixtures/fixtures.h"
#include "tests/fixtures/live_rig.h"

#include <fmt/core.h>
#include <unistd.h>

#include <fstream>

using namespace auscult;
using namespace auscult::test;

namespace {

using Clock = std::chrono::steady_clock;

double resident_mb() {
    double pages = 0;
    std::ifstream("/proc/self/statm") >> pages >> pages;
    return pages * getpagesize() / 1e6;
}

std::jthread device_ticking(std::chrono::nanoseconds period, std::function<void()> callback) {
    return std::jthread([=, callback = std::move(callback)](const std::stop_token& stop) {
        for (auto due = Clock::now(); !stop.stop_requested();
             std::this_thread::sleep_until(due += period))
            callback();
    });
}

void measure_listening(double minutes) {
    using namespace std::chrono_literals;
    constexpr std::int64_t block_frames = 480;
    const Scratch scratch;
    const ModelStore models(shipped_models());
    Signal heart = resample(synthetic_heart().noisy, 48000);
    scale(heart.samples, 0.1); // well under the click that times the delay
    FakeAudio audio;
    Capture capture(audio.open_input("USB microphone"));
    Monitor monitor(capture.live_sound(), audio.open_output(""), {Track::denoised});
    monitor.set_denoiser([&] { return live_method().make(models); }, Organ::heart);
    pass_block(audio, {}, &monitor);
    capture.start_recording(scratch / "take.wav");

    std::int64_t sent_frames = 0;
    std::atomic<bool> wants_click = false;
    std::atomic<Clock::time_point> clicked_at;
    std::atomic<double> delay_ms = 0;
    auto input =
        device_ticking(9998us, [&, block = std::vector<float>(2 * block_frames)]() mutable {
            for (std::int64_t i = 0; i < block_frames; ++i)
                block[2 * i] = heart.samples[sent_frames++ % heart.size()];
            if (wants_click.exchange(false)) {
                block[2 * block_frames - 2] = 0.8F;
                clicked_at = Clock::now();
            }
            audio.push(block);
        });
    auto output = device_ticking(5ms, [&] {
        const std::chrono::duration<double, std::milli> since = Clock::now() - clicked_at.load();
        const auto heard = audio.pull(0.005);
        if (const auto top = std::ranges::max_element(heard); *top > 0.4F)
            delay_ms = since.count() + static_cast<double>(top - heard.begin()) / 48;
    });
    const auto wait_s = [&](double seconds) {
        for (int tick = 0; tick < 20 * seconds; ++tick, std::this_thread::sleep_for(50ms))
            std::ignore = capture.poll();
    };

    wait_s(10);
    const double memory_mb = resident_mb();
    const auto start = Clock::now();
    const std::clock_t cpu_start = std::clock();
    wait_s(60 * minutes);
    fmt::print("share of one core    {:.1f}%\n",
               100.0 * static_cast<double>(std::clock() - cpu_start) / CLOCKS_PER_SEC /
                   std::chrono::duration<double>(Clock::now() - start).count());
    fmt::print("memory               {:.1f} MB, then {:.1f} MB\n", memory_mb, resident_mb());
    fmt::print("denoiser late        {} times\n", monitor.feed().late_count());
    fmt::print("input late           {} times\n", monitor.feed().starved_count());

    monitor.choose({Track::original}); // which has the same delay, and lets a click through
    wait_s(0.5);
    wants_click = true;
    wait_s(0.5);
    input = {};
    output = {};
    capture.stop_recording();
    fmt::print("delay                {:.0f} ms\n", delay_ms.load());
    fmt::print("samples lost         {} of {}\n",
               sent_frames - read_recording(scratch / "take.wav").signal.size(), sent_frames);
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    try {
        measure_listening(QCoreApplication::arguments().value(1, "10").toDouble());
    } catch (const std::exception& error) {
        qCritical() << error.what();
        return 1;
    }
}
