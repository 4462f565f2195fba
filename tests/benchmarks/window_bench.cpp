// Measures the window: how soon it shows, what three live panes cost, and whether denoising holds
// it up. It needs a display.

#include "core/audio/sound_file.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"
#include "core/synthetic/synthesis.h"
#include "tests/fixtures/desk.h"

#include <QElapsedTimer>
#include <QProcess>
#include <fmt/core.h>

#include <ctime>

using namespace auscult;
using namespace auscult::test;

namespace {

double seconds_on(const QElapsedTimer& timer) {
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

void wait_s(int seconds) {
    QEventLoop loop; // QTest::qWait() would poll, and count against the window
    QTimer::singleShot(1000 * seconds, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

/// From starting the real program to its first paint.
void measure_start() {
    std::vector<float> times_s;
    for (int run = 0; run < 9; ++run) {
        QProcess program;
        auto environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_LOGGING_RULES", "auscult.start.debug=true");
        program.setProcessEnvironment(environment);
        program.setProcessChannelMode(QProcess::MergedChannels);
        QElapsedTimer timer;
        timer.start();
        program.start(QCoreApplication::applicationDirPath() + "/auscult", {"--samples"});
        while (!program.readAll().contains("the window is painted"))
            if (!program.waitForReadyRead())
                throw Error("the program did not show its window");
        times_s.push_back(static_cast<float>(seconds_on(timer)));
        program.kill();
        program.waitForFinished();
    }
    fmt::print("window shows after    {:.2f} s (median of 9; slowest {:.2f})\n",
               quantile(times_s, 0.5), peak(times_s));
}

/// Records 48 kHz stereo that arrives in real time, in blocks of 10 ms.
void measure_live() {
    constexpr int seconds = 20;
    constexpr std::int64_t block_frames = 480;
    const Signal heart = resample(synthetic_heart().noisy, 48000);
    Desk desk;
    desk.station.settings.set_input("USB microphone");
    desk.station.recorder.record();
    desk.catch_up();
    const std::filesystem::path file = desk.station.recorder.file();

    std::int64_t sent_frames = 0;
    std::jthread device([&](const std::stop_token& stop) {
        std::vector<float> block(2 * block_frames);
        for (auto due = std::chrono::steady_clock::now(); !stop.stop_requested();) {
            for (std::int64_t i = 0; i < block_frames; ++i)
                block[2 * i] = heart.samples[sent_frames++ % heart.size()];
            desk.audio.push(block);
            std::this_thread::sleep_until(due += std::chrono::milliseconds(10));
        }
    });
    wait_s(2);

    int frames = 0;
    QObject::connect(desk.visible_panes().back(), &QCustomPlot::afterReplot, [&] { ++frames; });
    const std::clock_t start = std::clock();
    wait_s(seconds);
    const double core_share = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / seconds;
    const double frames_per_s = static_cast<double>(frames) / seconds;
    desk.visible_panes().back()->disconnect(SIGNAL(afterReplot()));
    device = {};
    desk.station.recorder.stop();
    fmt::print("three live panes      {:.1f} frames a second on {:.0f}% of one core\n",
               frames_per_s, 100 * core_share);
    fmt::print("samples dropped       {} of {}\n", sent_frames - read_recording(file).signal.size(),
               sent_frames);
}

/// The longest that the window goes without answering while it opens, denoises and classifies.
void measure_responsiveness() {
    Desk desk;
    const auto file = desk.scratch.write("long.wav", white_noise(300 * 48000, 48000));
    desk.press(Qt::Key_U);
    desk.station.session.set_method(method_called("lunet"));
    QElapsedTimer since_tick;
    double longest_s = 0;
    QTimer ticker;
    ticker.callOnTimeout([&] {
        longest_s = std::max(longest_s, seconds_on(since_tick));
        since_tick.start();
    });
    since_tick.start();
    ticker.start(1);
    desk.open({file});
    fmt::print("longest pause         {:.0f} ms while 5 minutes are denoised and classified\n",
               1000 * longest_s);
}

} // namespace

int main(int argc, char** argv) {
    return run_benchmark(argc, argv, [] {
        measure_start();
        measure_live();
        measure_responsiveness();
    });
}
