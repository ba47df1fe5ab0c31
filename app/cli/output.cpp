#include "app/cli/output.h"

#include "core/document/text.h"
#include "core/study/names.h"

#include <array>
#include <charconv>
#include <ostream>

namespace beplan::cli {
namespace {

/// In full, or with this many significant digits; never in the locale's form.
std::string digitsOf(double value, std::optional<int> significant = std::nullopt) {
    std::array<char, 40> buffer{};
    char* const end = buffer.data() + buffer.size();
    return {buffer.data(), significant
                               ? std::to_chars(buffer.data(), end, value, std::chars_format::general, *significant).ptr
                               : std::to_chars(buffer.data(), end, value).ptr};
}

std::string jsonString(const std::string& text) {
    std::string quoted = "\"";
    for (const char letter : text) {
        if (static_cast<unsigned char>(letter) < 0x20)
            quoted += QString::asprintf("\\u%04x", letter).toStdString();
        else
            quoted.append(letter == '"' || letter == '\\' ? "\\" : "").push_back(letter);
    }
    return quoted + '"';
}

/// Any value but text and lists; empty for none.
std::string plainValue(const Record::Value& value) {
    if (const auto* real = std::get_if<double>(&value))
        return std::isfinite(*real) ? digitsOf(*real) : "";
    if (const auto* whole = std::get_if<std::int64_t>(&value))
        return std::to_string(*whole);
    if (const auto* truth = std::get_if<bool>(&value))
        return *truth ? "true" : "false";
    return {};
}

void writeJson(const std::vector<Record>& records, std::string& json);

// Written directly: QJsonDocument would sort the fields, and take longer over a large map than the engine does.
void writeJson(const Record& record, std::string& json) {
    json += '{';
    for (const auto& [name, value] : record.entries()) {
        json.append(json.back() == '{' ? "\"" : ", \"").append(name).append("\": ");
        if (const auto* list = std::get_if<std::vector<Record>>(&value))
            writeJson(*list, json);
        else if (const auto* text = std::get_if<std::string>(&value))
            json += jsonString(*text);
        else if (const std::string plain = plainValue(value); !plain.empty())
            json += plain;
        else
            json += "null";
    }
    json += '}';
}

void writeJson(const std::vector<Record>& records, std::string& json) {
    json += '[';
    for (const Record& record : records)
        writeJson(record, json.append(&record == records.data() ? "" : ","));
    json += ']';
}

void forEachResult(Output& output, const std::function<void(const Record&)>& visit) {
    while (!output.results.empty()) {
        std::ranges::for_each(output.results, visit);
        if (!output.advance)
            return;
        output.advance(output);
    }
}

void printJson(Output& output, std::ostream& out) {
    out << "{\"version\": " << jsonString(programVersion().toStdString()) << ", \"results\": [";
    const char* separator = "\n";
    forEachResult(output, [&](const Record& record) {
        std::string json = std::exchange(separator, ",\n");
        writeJson(record, json);
        if (!(out << json))
            throw std::runtime_error("the output could not be written.");
    });
    std::string warnings;
    for (const std::string& warning : output.warnings)
        warnings += (warnings.empty() ? "" : ", ") + jsonString(warning);
    out << "],\n\"warnings\": [" << warnings << "]}\n";
}

std::string csvCell(const Record::Entry& entry) {
    const auto* text = std::get_if<std::string>(&entry.value);
    if (text == nullptr)
        return plainValue(entry.value);
    // An apostrophe keeps a spreadsheet from reading the text as a formula.
    const QString cell = QString::fromStdString(*text);
    const bool formula = !cell.trimmed().isEmpty() && QStringView(u"=+-@").contains(cell.trimmed().front());
    if (!formula && text->find_first_of(",;\"\t\r\n") == std::string::npos)
        return *text;
    return (formula ? "\"'" : "\"") + QString(cell).replace(u'"', "\"\"").toStdString() + '"';
}

std::string tableCell(const Record::Entry& entry) {
    if (const auto* text = std::get_if<std::string>(&entry.value))
        return *text;
    const auto* real = std::get_if<double>(&entry.value);
    if (real == nullptr)
        return plainValue(entry.value);
    if (entry.name.ends_with("error"))
        return digitsOf(*real, 2);
    return entry.name.starts_with("alpha") && *real > 0 ? Text::alpha(*real).toStdString() : digitsOf(*real, 6);
}

using Grid = std::vector<std::vector<std::string>>;

/// The header and a row for each record.
Grid gridOf(Output& output, std::string (*cell)(const Record::Entry&)) {
    Grid grid(1);
    forEachResult(output, [&](const Record& record) {
        std::vector<std::string> row;
        for (const Record::Entry& entry : record.entries()) {
            if (std::holds_alternative<std::vector<Record>>(entry.value))
                continue;
            const std::size_t column = std::ranges::find(grid[0], entry.name) - grid[0].begin();
            if (column == grid[0].size())
                grid[0].push_back(entry.name);
            row.resize(grid[0].size());
            row[column] = cell(entry);
        }
        row.shrink_to_fit();
        grid.push_back(std::move(row));
    });
    for (auto& row : grid)
        row.resize(grid[0].size());
    return grid;
}

/// What all results share is listed first; the rest is a table, without the errors of its minor columns.
void printTable(const Grid& grid, std::ostream& out) {
    const auto lengthOf = [](const std::string& text) {
        return static_cast<std::size_t>(QString::fromStdString(text).size());
    };
    std::vector<std::pair<std::size_t, std::size_t>> columns; // with their widths
    for (std::size_t column = 0; column < grid[0].size(); ++column) {
        const std::string& name = grid[0][column];
        if (std::all_of(grid.begin() + 1, grid.end(),
                        [&](const auto& row) { return row[column] == grid[1][column]; })) {
            out << name << std::string(std::max<std::size_t>(28, name.size() + 1) - name.size(), ' ') << grid[1][column]
                << '\n';
        } else if (!name.ends_with("_error")) {
            std::size_t width = 0;
            for (const auto& row : grid)
                width = std::max(width, lengthOf(row[column]));
            columns.emplace_back(column, width);
        }
    }
    if (columns.empty())
        return;
    out << '\n';
    for (const auto& row : grid) {
        std::string line;
        for (const auto& [column, width] : columns)
            line += row[column] + std::string(width + 2 - lengthOf(row[column]), ' ');
        out << line.erase(line.find_last_not_of(' ') + 1) << '\n';
    }
}

} // namespace

Record& Record::add(std::string name, Value value) {
    entries_.push_back({std::move(name), std::move(value)});
    return *this;
}

Record& Record::add(const std::string& name, const Probability& probability) {
    return add(name, probability.value).add(name + "_error", probability.error);
}

Record& Record::addEngine(const Probability& probability) {
    add("engine", nameOf(probability.engine)).add("error", probability.error);
    if (probability.engine == Engine::Simulation)
        add("runs", Value(probability.runs))
            .add("seed", Value(static_cast<std::int64_t>(probability.seed.value_or(0))));
    return *this;
}

void Output::warn(const QString& warning) {
    if (std::string text = warning.toStdString(); std::ranges::find(warnings, text) == warnings.end())
        warnings.push_back(std::move(text));
}

void print(Output& output, Format format, std::ostream& out, std::ostream& notes) {
    if (format == Format::Json) {
        printJson(output, out);
        return;
    }
    if (format == Format::Table) {
        printTable(gridOf(output, tableCell), out);
    } else {
        for (const auto& row : gridOf(output, csvCell))
            for (const std::string& cell : row)
                out << cell << (&cell == &row.back() ? '\n' : ',');
    }
    for (const std::string& warning : output.warnings)
        notes << "Warning: " << warning << '\n';
}

} // namespace beplan::cli
