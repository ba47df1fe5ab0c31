#pragma once

namespace beplan {

/// Makes std::cout and std::cerr take UTF-8 on Windows as they do elsewhere: a console shows the characters whatever
/// its code page, and a file or pipe gets the same bytes as on Linux. A program without a console joins its parent's,
/// and ends when that is closed, so the window's program calls this only when it has something to print.
void useConsole();

bool errorsGoToTerminal();

} // namespace beplan
