#include "ui/state/analysis/models.h"

#include "core/support/log.h"
#include "ui/state/words.h"

namespace auscult::ui {

Models::Models(WorkerPool& pool, ModelStore::Options options, Settings& settings)
    : settings_(settings), hasher_(pool, Lane::prompt, "hashing weights"),
      worker_(pool, Lane::compute, "loading networks") {
    options.device = settings.compute_device();
    store_ = std::make_shared<const ModelStore>(std::move(options));
    connect(&worker_, &Worker::failed, this, &Models::error);
}

void Models::warm_up() {
    worker_.replace([store = store_](Progress&) { return &store->backend(); },
                    [this](const Backend* backend) {
                        backend_ = backend;
                        log_event("networks run on " + std::string(id_of(backend->device())));
                        Q_EMIT changed();
                    });
    for (const Organ organ : {Organ::heart, Organ::lung})
        hasher_.enqueue(
            [store = store_, organ](Progress&) { return analysis_weights_hash(*store, organ); },
            [this, organ](std::string hash) {
                shipped_hashes_[organ] = std::move(hash);
                Q_EMIT changed();
            });
}

bool Models::has_trial_analysis() const {
    return std::ranges::any_of(store_->options().own_weights, [](const auto& own) {
        return std::ranges::count(methods(), own.first, &Method::id) == 0;
    });
}

std::string Models::shipped_hash(Organ organ) const {
    return shipped_hashes_.contains(organ) ? shipped_hashes_.at(organ) : "";
}

std::optional<ComputeDevice> Models::device_in_use() const {
    return backend_ != nullptr ? std::optional(backend_->device()) : std::nullopt;
}

void Models::choose_device(ComputeDevice device) {
    replace_store([device](ModelStore::Options& options) { options.device = device; },
                  [this, device] { settings_.set_compute_device(device); });
}

void Models::spare_a_core(bool is_on) {
    spares_a_core_ = is_on;
    store_->spare_a_core(is_on);
}

void Models::load_weights(const std::filesystem::path& file) {
    const auto model = std::make_shared<std::string>();
    replace_store(
        [file, model](ModelStore::Options& options) {
            *model = model_of(file);
            options.own_weights[*model] = file;
        },
        [this, model] { Q_EMIT weights_loaded(QString::fromStdString(*model)); });
}

void Models::use_shipped_weights() {
    replace_store([](ModelStore::Options& options) { options.own_weights.clear(); });
}

std::map<std::string, QString> Models::own_weights() const {
    std::map<std::string, QString> names;
    for (const auto& [model, file] : store_->options().own_weights)
        names[model] = to_text(file.filename());
    return names;
}

void Models::replace_store(std::function<void(ModelStore::Options&)> prepare,
                           std::function<void()> on_success) {
    using Loaded = std::pair<std::shared_ptr<const ModelStore>, const Backend*>;
    worker_.replace(
        [options = store_->options(), prepare = std::move(prepare)](Progress&) mutable {
            prepare(options);
            const auto store = std::make_shared<const ModelStore>(options);
            for (const auto& [model, file] : options.own_weights)
                std::ignore = store->network(model);
            return Loaded(store, &store->backend());
        },
        [this, on_success = std::move(on_success)](Loaded loaded) {
            std::tie(store_, backend_) = std::move(loaded);
            store_->spare_a_core(spares_a_core_);
            Q_EMIT replaced();
            on_success();
            Q_EMIT changed();
        });
}

} // namespace auscult::ui
