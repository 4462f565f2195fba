#pragma once

#include "core/support/error.h"

namespace auscult {

/// The library's file is corrupt. Nothing is written to it.
class DamagedLibrary : public FileError {
public:
    using FileError::FileError;
};

/// Another program has held the library for half a minute. Trying again may work.
class LockedLibrary : public FileError {
public:
    using FileError::FileError;
};

} // namespace auscult
