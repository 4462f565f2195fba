#pragma once

#include "core/support/progress.h"
#include "ui/state/tasks/worker_pool.h"

namespace auscult::ui {

/// Does slow work in the pool, one task at a time and in order, and hands each result back on the
/// window's thread. The result of a task that was cancelled or replaced is dropped.
class Worker : public QObject {
    Q_OBJECT

public:
    enum class State { idle, running, failed, cancelled };

    /// `name` is what the log calls its work.
    Worker(WorkerPool& pool, Lane lane, const char* name);
    /// It does not wait for a task that is under way.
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
    class Queue;

    void push(std::function<Delivery(Progress&)> work);
    void drop_tasks();
    void set_state(State state);
    void finish(State state, const Delivery& delivery);

    State state_ = State::idle;
    double fraction_ = 0;
    int unfinished_ = 0;
    std::stop_source stop_;
    std::shared_ptr<Queue> queue_;
};

} // namespace auscult::ui
