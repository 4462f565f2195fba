// libFuzzer's way in. tests/fuzz/run builds and runs it.
#include "tests/fuzz/readers.h"

#include <QByteArray>
#include <QtGlobal>

#include <cstdint>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const std::string reader = qgetenv("FUZZ_READER").toStdString();
    static const std::filesystem::path file = qgetenv("FUZZ_SCRATCH").toStdString();
    auscult::test::feed_reader(reader, {reinterpret_cast<const char*>(data), size}, file);
    return 0;
}
