#include "core/neural/model_store.h"

#include "core/neural/weights.h"
#include "core/support/error.h"

#include <QCoreApplication>
#include <QLibrary>
#include <QThread>

namespace auscult {

ModelStore::Options ModelStore::installed() {
    const auto prefix =
        std::filesystem::path(QCoreApplication::applicationDirPath().toStdString()).parent_path();
    return {prefix / "lib/auscult/auscult-torch", prefix / "share/auscult/models"};
}

const Backend& ModelStore::backend() const {
    const std::scoped_lock lock(mutex_);
    if (!backend_) {
        // QLibrary leaves the module loaded, as LibTorch's own threads require.
        QLibrary module(QString::fromStdString(options_.module.string()));
        const auto make = reinterpret_cast<MakeBackend>(module.resolve("auscult_make_backend"));
        if (make == nullptr)
            throw Error("the trained networks cannot run, because LibTorch did not load: " +
                        module.errorString().toStdString());
        make(options_.thread_count > 0 ? options_.thread_count : QThread::idealThreadCount(),
             &backend_);
    }
    return *backend_;
}

std::shared_ptr<const Network> ModelStore::network(const std::string& id) const {
    const std::scoped_lock lock(mutex_);
    auto& network = networks_[id];
    if (!network) {
        const auto file = options_.folder / (id + ".safetensors");
        Weights weights = read_weights(file);
        // The file names its layers, so that a model can change them and old files still load.
        const std::string& architecture =
            weights.metadata.try_emplace("architecture", id).first->second;
        if (weights.metadata.try_emplace("model", id).first->second != id)
            throw FileError(file, "these weights are for " + weights.metadata["model"]);
        const Backend& torch = backend();
        try {
            network = torch.load(architecture, weights.arrays);
        } catch (const std::exception& mismatch) {
            throw FileError(file, "the weights do not fit " + id + ": " + mismatch.what());
        }
    }
    return network;
}

} // namespace auscult
