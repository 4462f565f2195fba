#pragma once

#include "core/library/library.h"
#include "core/library/transaction.h"

namespace auscult {

// What the library's sources share.

inline constexpr auto reading = Transaction::Purpose::reading;
inline constexpr auto writing = Transaction::Purpose::writing;

/// The version that brought all tables but the reviews.
inline constexpr std::size_t desk_version = 2;

/// Gives the recording a blank, unlisted row if it has none. Returns whether it had none.
bool ensure_row(const Transaction& transaction, const std::string& fingerprint);

/// Of one recording, or with no fingerprint of all.
[[nodiscard]] std::vector<Entry> read_entries(const Transaction& transaction,
                                              const std::string& fingerprint = {});
[[nodiscard]] std::vector<StoredLabel> read_stored_labels(const Transaction& transaction,
                                                          const std::string& fingerprint);
[[nodiscard]] std::vector<Review> read_reviews(const Transaction& transaction,
                                               const std::string& fingerprint);

void write_detail(const Transaction& transaction, const std::string& fingerprint, Detail detail,
                  const std::string& text);
void write_row(const Transaction& transaction, const std::string& fingerprint, const Grade& grade);
void write_row(const Transaction& transaction, const std::string& fingerprint,
               const StoredLabel& stored);
void write_row(const Transaction& transaction, const std::string& fingerprint,
               const Review& review);

/// After labels were written or deleted.
void update_label_texts(const Transaction& transaction, const std::string& fingerprint);

/// Takes in the label files beside a recording, if they have changed since they were last seen.
void take_label_files(const Transaction& transaction, const Sighting& sighting);

} // namespace auscult
