#include "ui/state/worker.h"

#include "ui/state/words.h"

namespace auscult::ui {

Worker::Worker() : thread_([this](const std::stop_token& quit) { serve(quit); }) {}

Worker::~Worker() {
    drop_tasks();
}

void Worker::push(std::function<Delivery(Progress&)> work) {
    {
        const std::scoped_lock lock(mutex_);
        tasks_.push_back({std::move(work), stop_.get_token()});
    }
    wake_.notify_one();
    if (unfinished_++ == 0)
        fraction_ = 0;
    set_state(State::running);
}

void Worker::drop_tasks() {
    stop_.request_stop();
    stop_ = {};
    unfinished_ = 0;
    const std::scoped_lock lock(mutex_);
    tasks_.clear();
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

void Worker::serve(const std::stop_token& quit) {
    std::unique_lock lock(mutex_);
    while (wake_.wait(lock, quit, [this] { return !tasks_.empty(); })) {
        const Task task = std::move(tasks_.front());
        tasks_.pop_front();
        lock.unlock();
        perform(task);
        lock.lock();
    }
}

void Worker::perform(const Task& task) {
    Progress progress(task.stop, [&](double fraction) {
        post(task.stop, [this, fraction] {
            fraction_ = fraction;
            Q_EMIT progressed();
        });
    });
    const auto finish = [&](State state, Delivery delivery) {
        post(task.stop, [this, state, delivery = std::move(delivery)] {
            // Settled first, so that `done` may start the next task.
            state_ = --unfinished_ == 0 ? state : State::running;
            delivery();
            Q_EMIT changed();
        });
    };
    try {
        finish(State::idle, task.work(progress));
    } catch (const std::exception& thrown) {
        finish(State::failed,
               [this, message = Words::sentence(thrown.what())] { Q_EMIT failed(message); });
    }
}

void Worker::post(const std::stop_token& stop, Delivery delivery) {
    QMetaObject::invokeMethod(
        this,
        [stop, delivery = std::move(delivery)] {
            if (!stop.stop_requested())
                delivery();
        },
        Qt::QueuedConnection);
}

} // namespace auscult::ui
