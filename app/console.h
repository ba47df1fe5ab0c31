#pragma once

#include <clocale>

namespace beplan {

/// Makes std::cout and std::cerr take UTF-8 on Windows as they do elsewhere: a console shows the characters whatever
/// its code page, and a file or pipe gets the same bytes as on Linux. A program without a console joins its parent's,
/// and ends when that is closed, so the window's program calls this only when it has something to print.
void useConsole();

bool errorsGoToTerminal();

/// Qt gives the C library the user's locale, with which libxlsxwriter would put decimal commas into its XML. Call this
/// once the application exists.
inline void useDecimalPointInC() {
    std::setlocale(LC_NUMERIC, "C"); // NOLINT(concurrency-mt-unsafe): no other thread runs yet
}

} // namespace beplan
