#include "app/console.h"

#ifdef _WIN32

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <cstdio>
#include <iostream>
#include <string>

namespace beplan {
namespace {

bool isConsole(HANDLE handle) {
    DWORD mode = 0;
    return GetConsoleMode(handle, &mode) != 0;
}

/// Hands a console whole lines as UTF-16. Its code page stays as it is, since the shell shares it.
class ConsoleBuffer : public std::streambuf {
public:
    explicit ConsoleBuffer(HANDLE console) : console_(console) {}

private:
    int_type overflow(int_type letter) override {
        if (letter == traits_type::eof())
            return traits_type::not_eof(letter);
        line_ += traits_type::to_char_type(letter);
        return letter != '\n' || sync() == 0 ? letter : traits_type::eof();
    }

    int sync() override {
        if (line_.empty())
            return 0;
        const auto bytes = static_cast<int>(line_.size());
        std::wstring wide(line_.size(), L'\0');
        const int length = MultiByteToWideChar(CP_UTF8, 0, line_.data(), bytes, wide.data(), bytes);
        line_.clear();
        DWORD written = 0;
        return WriteConsoleW(console_, wide.data(), static_cast<DWORD>(length), &written, nullptr) != 0 ? 0 : -1;
    }

    HANDLE console_;
    std::string line_;
};

void connect(std::ostream& stream, std::FILE* file, DWORD device) {
    const HANDLE handle = GetStdHandle(device);
    if (isConsole(handle)) {
        // Never deleted, because the streams are flushed after every static object has gone.
        stream.rdbuf(new ConsoleBuffer(handle));
    } else if (_fileno(file) >= 0) {
        _setmode(_fileno(file), _O_BINARY);
    }
}

} // namespace

void useConsole() {
    AttachConsole(ATTACH_PARENT_PROCESS);
    connect(std::cout, stdout, STD_OUTPUT_HANDLE);
    connect(std::cerr, stderr, STD_ERROR_HANDLE);
}

bool errorsGoToTerminal() {
    return isConsole(GetStdHandle(STD_ERROR_HANDLE));
}

} // namespace beplan

#else

#include <unistd.h>

namespace beplan {

void useConsole() {}

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

} // namespace beplan

#endif
