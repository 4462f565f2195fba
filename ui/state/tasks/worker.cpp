#include "ui/state/tasks/worker.h"

#include "core/support/log.h"
#include "ui/state/words.h"

#include <deque>
#include <mutex>

namespace auscult::ui {

/// The part of a Worker that the pool's threads share. It can outlive the Worker, which only the
/// window's thread touches, and only for a task that has not been stopped.
class Worker::Queue : public std::enable_shared_from_this<Queue> {
public:
    struct Task {
        std::function<Delivery(Progress&)> work;
        std::stop_token stop;
    };

    Queue(Worker& worker, WorkerPool& pool, Lane lane, const char* name)
        : worker_(worker), pool_(pool), lane_(lane), name_(name) {}

    void push(Task task) {
        const std::scoped_lock lock(mutex_);
        tasks_.push_back(std::move(task));
        if (!std::exchange(is_scheduled_, true))
            schedule();
    }

    void drop() {
        const std::scoped_lock lock(mutex_);
        if (lane_ != Lane::storage)
            tasks_.clear();
    }

private:
    /// Unwinds a task of the `background` lane that gives way.
    class Preempted : public Cancelled {};

    void schedule() {
        pool_.start(lane_, [self = shared_from_this()] { self->run_next(); });
    }

    void run_next() {
        std::unique_lock lock(mutex_);
        if (!tasks_.empty()) {
            Task task = std::move(tasks_.front());
            tasks_.pop_front();
            lock.unlock();
            const bool is_over = perform(task);
            lock.lock();
            if (!is_over && !task.stop.stop_requested())
                tasks_.push_front(std::move(task));
        }
        is_scheduled_ = !tasks_.empty();
        if (is_scheduled_)
            schedule();
    }

    /// False if it gave way.
    bool perform(const Task& task) {
        Progress progress(task.stop, [&](double fraction) {
            if (lane_ == Lane::background && pool_.is_compute_waiting())
                throw Preempted();
            post(task, [fraction](Worker& worker) {
                worker.fraction_ = fraction;
                Q_EMIT worker.progressed();
            });
        });
        try {
            post(task, [delivery = task.work(progress)](Worker& worker) {
                worker.finish(State::idle, delivery);
            });
        } catch (const Preempted&) {
            return false;
        } catch (const std::exception& error) {
            if (!task.stop.stop_requested())
                log_failure(name_, error);
            post(task, [message = Words::sentence(message_of(error))](Worker& worker) {
                worker.finish(State::failed, [&] { Q_EMIT worker.failed(message); });
            });
        }
        return true;
    }

    void post(const Task& task, std::function<void(Worker&)> delivery) {
        pool_.post([worker = &worker_, stop = task.stop, delivery = std::move(delivery)] {
            if (!stop.stop_requested())
                delivery(*worker);
        });
    }

    Worker& worker_;
    WorkerPool& pool_;
    const Lane lane_;
    const char* const name_;
    std::mutex mutex_;
    std::deque<Task> tasks_;
    bool is_scheduled_ = false;
};

Worker::Worker(WorkerPool& pool, Lane lane, const char* name)
    : queue_(std::make_shared<Queue>(*this, pool, lane, name)) {}

Worker::~Worker() {
    drop_tasks();
}

void Worker::push(std::function<Delivery(Progress&)> work) {
    queue_->push({std::move(work), stop_.get_token()});
    if (unfinished_++ == 0)
        fraction_ = 0;
    set_state(State::running);
}

void Worker::drop_tasks() {
    stop_.request_stop();
    stop_ = {};
    unfinished_ = 0;
    queue_->drop();
}

void Worker::clear() {
    drop_tasks();
    set_state(State::idle);
}

void Worker::cancel() {
    if (!is_running())
        return;
    drop_tasks();
    set_state(State::cancelled);
}

void Worker::set_state(State state) {
    state_ = state;
    Q_EMIT changed();
}

void Worker::finish(State state, const Delivery& delivery) {
    // The state is settled first, so that the delivery may start the next task.
    state_ = --unfinished_ == 0 ? state : State::running;
    delivery();
    Q_EMIT changed();
}

} // namespace auscult::ui
