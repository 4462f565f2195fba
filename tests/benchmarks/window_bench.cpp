// Measures the window: how soon it shows, what three live panes cost, and whether denoising holds
// it up. It needs a display. Arguments choose among start, next, live and pause.

#include "core/audio/files/sound_file.h"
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

Signal twenty_seconds_of(const Signal& sound, int extra_samples = 0) {
    Signal longer = in_turn({sound, sound, sound});
    longer.samples.resize(20 * longer.rate_hz + extra_samples);
    return longer;
}

/// In hundredths of a second, from /proc.
int cpu_ticks_of(const QProcess& program) {
    QFile stat(QString("/proc/%1/stat").arg(program.processId()));
    const auto fields = stat.open(QFile::ReadOnly) ? stat.readAll().split(' ') : QByteArrayList();
    return fields.value(13).toInt() + fields.value(14).toInt();
}

/// From starting the real program on 20 s of lungs, which take longer than a heart.
void measure_start() {
    std::vector<float> painted_s;
    std::vector<float> ready_s;
    int idle_ticks = 0;
    for (int run = 0; run < 9; ++run) {
        const Scratch scratch;
        const auto file = scratch.write("a.wav", twenty_seconds_of(synthetic_lung().noisy));
        QProcess program;
        auto environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_LOGGING_RULES", "auscult.start.debug=true");
        program.setProcessEnvironment(environment);
        program.setProcessChannelMode(QProcess::MergedChannels);
        QElapsedTimer timer;
        timer.start();
        program.start(QCoreApplication::applicationDirPath() + "/auscult",
                      {"--library", (scratch / "").c_str(), file.c_str()});
        QByteArray said;
        const auto time_of = [&](const char* words) {
            while (!(said += program.readAll()).contains(words))
                if (!program.waitForReadyRead())
                    throw Error(fmt::format("the program never said that {}", words));
            return static_cast<float>(seconds_on(timer));
        };
        painted_s.push_back(time_of("the window is painted"));
        ready_s.push_back(time_of("B and the findings are ready"));
        if (run == 0) {
            wait_s(8);
            const int before = cpu_ticks_of(program);
            wait_s(10);
            idle_ticks = cpu_ticks_of(program) - before;
        }
        program.kill();
        program.waitForFinished();
    }
    fmt::print("window shows after    {:.2f} s (median of 9; slowest {:.2f})\n",
               quantile(painted_s, 0.5), peak(painted_s));
    fmt::print("B and findings after  {:.2f} s (slowest {:.2f})\n", quantile(ready_s, 0.5),
               peak(ready_s));
    fmt::print("idle                  {:.1f}% of one core\n", idle_ticks / 10.0);
}

/// From the key to B and the findings, once the window has had time to think ahead.
void measure_next() {
    Desk desk(FakeAudio::usual_devices(), ModelStore::installed());
    for (int i = 0; i < 10; ++i)
        desk.scratch.write(
            fmt::format("list/{}.wav", i),
            twenty_seconds_of((i % 2 == 0 ? synthetic_heart() : synthetic_lung()).noisy, i));
    desk.open({desk.scratch / "list"});
    std::vector<float> times_ms;
    for (int i = 1; i < 10; ++i) {
        const auto last = desk.station.session.recording();
        QElapsedTimer timer;
        timer.start();
        desk.station.playlist.step(1);
        while (desk.station.session.recording() == last ||
               !desk.station.recording_analyser.analysis() ||
               !desk.station.session.tracks().is_denoised())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        times_ms.push_back(static_cast<float>(1000 * seconds_on(timer)));
        desk.settle();
    }
    fmt::print("the next in a list    {:.0f} ms (median of 9; slowest {:.0f})\n",
               quantile(times_ms, 0.5), peak(times_ms));
}

struct PaintCounter : QObject {
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        count += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }

    int count = 0;
};

/// Records 48 kHz stereo that arrives in real time, in blocks of 10 ms, and hears it through
/// `live`.
void measure_live() {
    constexpr int seconds = 20;
    constexpr std::int64_t block_frames = 480;
    const Signal heart = resample(synthetic_heart().noisy, 48000);
    Desk desk(FakeAudio::usual_devices(), ModelStore::installed());
    desk.station.models.warm_up();
    desk.station.settings.set_input("USB microphone");
    desk.station.recorder.record();
    desk.catch_up();
    desk.station.session.set_method(method_called("live"));
    desk.station.session.set_track(Track::denoised);
    desk.station.listener.start();
    const std::filesystem::path file = desk.station.recorder.file();

    std::int64_t sent_frames = 0;
    std::jthread device([&](const std::stop_token& stop) {
        std::vector<float> block(2 * block_frames);
        std::vector<float> played(2 * block_frames);
        for (auto due = std::chrono::steady_clock::now(); !stop.stop_requested();) {
            for (std::int64_t i = 0; i < block_frames; ++i)
                block[2 * i] = heart.samples[sent_frames++ % heart.size()];
            desk.audio.push(block);
            desk.audio.fill(played);
            std::this_thread::sleep_until(due += std::chrono::milliseconds(10));
        }
    });
    wait_s(4);
    if (!desk.station.listener.is_denoising())
        throw Error("the input is not heard through the denoiser");

    PaintCounter frames;
    desk.visible_panes().back()->installEventFilter(&frames);
    const std::clock_t start = std::clock();
    wait_s(seconds);
    const double core_share = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / seconds;
    const double frames_per_s = static_cast<double>(frames.count) / seconds;
    device = {};
    desk.station.recorder.stop();
    fmt::print("three live panes      {:.1f} frames a second on {:.0f}% of one core\n",
               frames_per_s, 100 * core_share);
    fmt::print("samples dropped       {} of {}\n", sent_frames - read_recording(file).signal.size(),
               sent_frames);
}

/// The longest that the window goes without answering while it opens, denoises and classifies.
void measure_responsiveness() {
    Desk desk(FakeAudio::usual_devices(), ModelStore::installed());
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
    const std::vector<std::string> wanted(argv + 1, argv + argc);
    return run_benchmark(argc, argv, [&] {
        for (const auto& [name, measure] :
             std::vector<std::pair<std::string, void (*)()>>{{"start", measure_start},
                                                             {"next", measure_next},
                                                             {"live", measure_live},
                                                             {"pause", measure_responsiveness}})
            if (wanted.empty() || std::ranges::count(wanted, name) > 0)
                measure();
    });
}
