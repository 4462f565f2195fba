#pragma once

namespace auscult {

/// The portable archive brings fonts, for a system that has none, or none for Chinese. There must
/// be a QGuiApplication.
void add_bundled_fonts();

} // namespace auscult
