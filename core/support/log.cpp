#include "core/support/log.h"

#include <QLoggingCategory>
#include <fmt/core.h>

#include <typeinfo>

namespace auscult {
namespace {

Q_LOGGING_CATEGORY(events, log_category, QtCriticalMsg)

std::string text_of(SourcePlace place) {
    return fmt::format("{}:{}", std::filesystem::path(place.file).filename().string(), place.line);
}

} // namespace

void log_event(const std::string& event) {
    qCInfo(events, "%s", event.c_str());
}

void log_failure(const std::string& activity, const std::exception& error) {
    const auto* const own = dynamic_cast<const Error*>(&error);
    log_event(fmt::format("{} failed: {}", activity,
                          own != nullptr ? text_of(own->place()) : typeid(error).name()));
}

bool precondition(bool holds, SourcePlace place) {
    if (!holds)
        qCCritical(events, "a precondition failed at %s", text_of(place).c_str());
    Q_ASSERT(holds);
    return holds;
}

} // namespace auscult
