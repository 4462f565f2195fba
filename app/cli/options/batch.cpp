#include "app/cli/options/batch.h"

#include <QStringList>

namespace auscult::cli {

Shard::Shard(CLI::App& app) {
    app.add_option_function<std::string>("--shard", std::bind_front(&Shard::take, this),
                                         "Do part I of N, counting from 1")
        ->type_name("I/N");
}

void Shard::take(const std::string& text) {
    const QStringList numbers = QString::fromStdString(text).split('/');
    number_ = numbers.value(0).toInt();
    count_ = numbers.value(1).toInt();
    if (numbers.size() != 2 || number_ < 1 || number_ > count_)
        throw CLI::ValidationError("--shard", text + " is not I/N, with I from 1 to N");
}

std::vector<std::size_t> Shard::indices_among(std::size_t input_count) const {
    std::vector<std::size_t> indices;
    for (std::size_t index = number_ - 1; index < input_count; index += count_)
        indices.push_back(index);
    return indices;
}

int spread_over_files(ModelStore::Options& options, std::size_t file_count) {
    const int threads = options.resolved_thread_count();
    options.caller_count = static_cast<int>(std::clamp<std::size_t>(file_count, 1, threads));
    options.thread_count = threads / options.caller_count;
    return options.caller_count;
}

} // namespace auscult::cli
