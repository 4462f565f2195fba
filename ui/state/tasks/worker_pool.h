#pragma once

#include <QThreadPool>

#include <atomic>
#include <memory>

namespace auscult::ui {

/// The kinds of background work, which decide what a task waits for.
enum class Lane {
    /// Short work, and work that mostly waits: pictures, files and devices. It starts at once.
    prompt,
    /// As `prompt`, but its tasks are still done when their Worker is gone: saving.
    storage,
    /// Networks and denoisers. One task runs at a time, on as many cores as Models allows.
    compute,
    /// As `compute`, for work that nobody waits for. It gives way, and is then started again.
    background
};

/// The threads that all Workers share. It must outlive them, and waits for their tasks as it ends.
class WorkerPool : public QObject {
    Q_OBJECT

public:
    WorkerPool();
    ~WorkerPool() override;

    // Any thread may call these.
    void start(Lane lane, std::function<void()> task);
    [[nodiscard]] bool is_compute_waiting() const { return waiting_compute_count_ > 0; }
    /// Has the window's thread call it.
    void post(std::function<void()> delivery);

    /// Whether any task is under way, or its result is on its way to the window's thread.
    [[nodiscard]] bool is_busy() const { return unfinished_count_ > 0; }

private:
    std::atomic<int> waiting_compute_count_ = 0;
    std::atomic<int> unfinished_count_ = 0;
    QThreadPool prompt_threads_;
    QThreadPool compute_thread_;
};

} // namespace auscult::ui
