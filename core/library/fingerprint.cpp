#include "core/library/fingerprint.h"

#include "core/support/error.h"

#include <QFile>
#include <fmt/format.h>
#include <openssl/evp.h>

#include <array>

namespace auscult {

namespace {

/// OpenSSL's, which is ten times as fast as Qt's. An hour's recording is hashed as it opens.
class Sha256 {
public:
    Sha256() {
        if (!context_ || EVP_DigestInit_ex(context_.get(), EVP_sha256(), nullptr) != 1)
            throw std::bad_alloc();
    }

    void add(std::string_view bytes) {
        EVP_DigestUpdate(context_.get(), bytes.data(), bytes.size());
    }

    std::string finish() {
        std::array<unsigned char, 32> digest{};
        EVP_DigestFinal_ex(context_.get(), digest.data(), nullptr);
        return fmt::format("{:02x}", fmt::join(digest, ""));
    }

private:
    std::unique_ptr<EVP_MD_CTX, decltype(&EVP_MD_CTX_free)> context_{EVP_MD_CTX_new(),
                                                                     EVP_MD_CTX_free};
};

} // namespace

std::string hash_of(std::string_view bytes) {
    Sha256 hash;
    hash.add(bytes);
    return hash.finish();
}

std::string fingerprint_of_file(const std::filesystem::path& file) {
    Sha256 hash;
    QFile stream(file);
    std::vector<char> block(1 << 16);
    qint64 count = stream.open(QFile::ReadOnly) ? 0 : -1;
    while (count >= 0 && (count = stream.read(block.data(), std::ssize(block))) > 0)
        hash.add({block.data(), static_cast<std::size_t>(count)});
    if (count < 0)
        throw FileError(file, stream.errorString().toStdString());
    return hash.finish();
}

std::string fingerprint_of(const Recording& recording) {
    if (!recording.file.empty())
        return fingerprint_of_file(recording.file);
    const std::span samples(recording.signal.samples);
    return hash_of({reinterpret_cast<const char*>(samples.data()), samples.size_bytes()});
}

std::string stamp_of(const std::filesystem::path& file) {
    std::error_code error;
    const auto size = std::filesystem::file_size(file, error);
    if (error)
        return {};
    return fmt::format("{} {}", size,
                       std::filesystem::last_write_time(file, error).time_since_epoch().count());
}

} // namespace auscult
