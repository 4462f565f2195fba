#include "core/library/fingerprint.h"

#include "core/support/error.h"

#include <QCryptographicHash>
#include <QFile>

namespace auscult {

std::string fingerprint_of(const Recording& recording) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    if (recording.file.empty()) {
        const auto bytes = std::as_bytes(std::span(recording.signal.samples));
        hash.addData(QByteArrayView(bytes.data(), std::ssize(bytes)));
    } else if (QFile file(recording.file); !file.open(QFile::ReadOnly) || !hash.addData(&file)) {
        throw FileError(recording.file, file.errorString().toStdString());
    }
    return hash.result().toHex().toStdString();
}

} // namespace auscult
