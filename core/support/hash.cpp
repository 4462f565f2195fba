#include "core/support/hash.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <fmt/ranges.h>
#include <openssl/evp.h>

#include <array>
#include <fstream>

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

std::string hash_of_file(const std::filesystem::path& file) {
    Sha256 hash;
    std::ifstream stream(file, std::ios::binary);
    std::vector<char> block(1 << 16);
    while (stream.read(block.data(), std::ssize(block)).gcount() > 0)
        hash.add({block.data(), static_cast<std::size_t>(stream.gcount())});
    if (!stream.eof() || stream.bad())
        throw FileError(file, filled(Text::tr("it cannot be read: {}"),
                                     std::generic_category().message(errno)));
    return hash.finish();
}

} // namespace auscult
