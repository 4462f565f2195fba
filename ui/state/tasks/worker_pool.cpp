#include "ui/state/tasks/worker_pool.h"

namespace auscult::ui {

WorkerPool::WorkerPool() {
    prompt_threads_.setMaxThreadCount(16); // more than there are Workers to wait on anything
    compute_thread_.setMaxThreadCount(1);
    compute_thread_.setExpiryTimeout(-1); // LibTorch's own threads belong to it
}

WorkerPool::~WorkerPool() {
    compute_thread_.waitForDone();
    prompt_threads_.waitForDone();
}

void WorkerPool::start(Lane lane, std::function<void()> task) {
    const int is_compute = lane == Lane::compute ? 1 : 0;
    waiting_compute_count_ += is_compute;
    ++unfinished_count_;
    (lane < Lane::compute ? prompt_threads_ : compute_thread_)
        .start(
            [this, is_compute, task = std::move(task)] {
                waiting_compute_count_ -= is_compute;
                task();
                --unfinished_count_;
            },
            is_compute);
}

void WorkerPool::post(std::function<void()> delivery) {
    ++unfinished_count_;
    QMetaObject::invokeMethod(
        this,
        [this, delivery = std::move(delivery)] {
            --unfinished_count_;
            delivery();
        },
        Qt::QueuedConnection);
}

} // namespace auscult::ui
