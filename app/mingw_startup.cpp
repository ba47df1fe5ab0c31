// Part of every program that MinGW builds.
#ifdef __MINGW32__

#include <QByteArray>

namespace {

/// When a thread ends, MinGW's runtime frees its thread_local objects before it runs their destructors (GCC's bug
/// 83562). Qt keeps such an object in each thread that matches a compiled regular expression, and then crashes.
void interpretRegularExpressions() {
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
}

} // namespace

Q_CONSTRUCTOR_FUNCTION(interpretRegularExpressions)

#endif
