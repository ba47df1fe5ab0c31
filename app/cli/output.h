#pragma once

#include "core/design/characteristics.h"

#include <QString>

#include <QStringList>
#include <functional>
#include <iosfwd>
#include <variant>

namespace beplan::cli {

/// One result: named values in the order in which they are shown.
class Record {
public:
    /// A list of records appears in JSON only.
    using Value = std::variant<std::monostate, bool, std::int64_t, double, std::string, std::vector<Record>>;
    struct Entry {
        std::string name;
        Value value;
    };

    Record& add(std::string name, Value value);
    Record& add(std::string name, double value) { return add(std::move(name), Value(value)); }
    Record& add(std::string name, bool value) { return add(std::move(name), Value(value)); }
    Record& add(std::string name, const std::string& value) { return add(std::move(name), Value(value)); }
    Record& add(std::string name, const char* value) { return add(std::move(name), std::string(value)); }
    Record& add(std::string name, int value) { return add(std::move(name), Value(static_cast<std::int64_t>(value))); }
    Record& add(std::string name, const QString& value) { return add(std::move(name), Value(value.toStdString())); }
    /// NAME and NAME_error.
    Record& add(const std::string& name, const Probability& probability);

    /// `engine` and `error`, and for a simulation `runs` and `seed`.
    Record& addEngine(const Probability& probability);

    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

private:
    std::vector<Entry> entries_;
};

struct Output {
    std::vector<Record> results;
    std::vector<std::string> warnings;
    bool failed = false; ///< exit with status 1
    /// For an output too large to hold: puts the next results in place of those that were printed, and may add
    /// warnings. It leaves none at the end.
    std::function<void(Output&)> advance;

    /// Each text once.
    void warn(const QString& warning);
    void warn(const QStringList& all) {
        for (const QString& warning : all)
            warn(warning);
    }
};

enum class Format { Table, Json, Csv };

/// Warnings are part of the JSON; with the other formats they go to `notes`.
void print(Output& output, Format format, std::ostream& out, std::ostream& notes);

} // namespace beplan::cli
