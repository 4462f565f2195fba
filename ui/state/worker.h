#pragma once

#include "core/support/progress.h"

#include <QObject>

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace auscult::ui {

/// Does slow work on a thread of its own, one task at a time, and hands each result back on the
/// window's thread. The result of a task that was cancelled or replaced is dropped.
class Worker : public QObject {
    Q_OBJECT

public:
    enum class State { idle, running, failed, cancelled };

    Worker();
    ~Worker() override;

    /// `work(Progress&)` may touch only what it owns; `done` gets what it returns.
    template <typename Work, typename Done>
    void enqueue(Work work, Done done) {
        push([work = std::move(work), done = std::move(done)](Progress& progress) mutable {
            auto result = std::make_shared<decltype(work(progress))>(work(progress));
            return Delivery([done, result] { done(std::move(*result)); });
        });
    }

    /// As enqueue(), in place of all earlier tasks.
    template <typename Work, typename Done>
    void replace(Work work, Done done) {
        drop_tasks();
        enqueue(std::move(work), std::move(done));
    }

    /// Forgets all tasks, because they no longer matter.
    void clear();
    /// Forgets all tasks, because the user asked.
    void cancel();

    [[nodiscard]] State state() const { return state_; }
    [[nodiscard]] bool is_running() const { return state_ == State::running; }
    [[nodiscard]] double fraction() const { return fraction_; }

Q_SIGNALS:
    void changed();
    void progressed();
    void failed(const QString& message);

private:
    using Delivery = std::function<void()>;
    struct Task {
        std::function<Delivery(Progress&)> work;
        std::stop_token stop;
    };

    void push(std::function<Delivery(Progress&)> work);
    void drop_tasks();
    void set_state(State state);
    void serve(const std::stop_token& quit);
    void perform(const Task& task);
    /// From the worker's thread to the window's, unless the task is dropped on the way.
    void post(const std::stop_token& stop, Delivery delivery);

    State state_ = State::idle;
    double fraction_ = 0;
    int unfinished_ = 0;
    std::stop_source stop_;

    std::mutex mutex_;
    std::condition_variable_any wake_;
    std::deque<Task> tasks_;
    std::jthread thread_;
};

} // namespace auscult::ui
