#include "core/files/delimited_text.h"

#include "core/files/cell_budget.h"
#include "core/files/data_limits.h"
#include "core/files/text_encoding.h"
#include "core/input/input_error.h"

#include <algorithm>
#include <map>

namespace beplan::analysis {
namespace {

class LineSplitter {
public:
    LineSplitter(std::string_view text, char delimiter) : rest_(text), delimiter_(delimiter) {}

    [[nodiscard]] bool done() const { return rest_.empty(); }

    /// The next record, cut off one cell beyond the limit on columns.
    Row next() {
        Row row{.number = line_};
        do {
            skipBlanks();
            if (delimiter_ == ' ' && atLineEnd())
                break;
            row.cells.push_back({tidied(field(row.cells.size()))});
        } while (row.cells.size() <= kMaxColumns && take(delimiter_));
        take('\r');
        take('\n');
        ++line_;
        lastWidth_ = row.cells.size() >= 3 ? row.cells.size() : lastWidth_;
        return row;
    }

private:
    bool take(char wanted) {
        const bool there = !rest_.empty() && (rest_[0] == wanted || (wanted == ' ' && rest_[0] == '\t'));
        rest_.remove_prefix(there ? 1 : 0);
        return there;
    }
    [[nodiscard]] bool atLineEnd() const { return rest_.empty() || rest_[0] == '\r' || rest_[0] == '\n'; }
    [[nodiscard]] bool endsField(char c) const {
        return c == delimiter_ || c == '\r' || c == '\n' || (delimiter_ == ' ' && c == '\t');
    }
    void skipBlanks() {
        while (rest_.starts_with(' ') || (delimiter_ != '\t' && rest_.starts_with('\t')))
            rest_.remove_prefix(1);
    }

    /// Where the quotation that opens the field closes; npos if the quote is merely a character of the field.
    [[nodiscard]] std::size_t closingQuote() const {
        std::size_t at = rest_.starts_with('"') ? rest_.find('"', 1) : std::string_view::npos;
        while (at != std::string_view::npos && rest_.substr(at).starts_with("\"\""))
            at = rest_.find('"', at + 2);
        if (at == std::string_view::npos)
            return at;
        const std::size_t after = delimiter_ == ' ' ? at + 1 : rest_.find_first_not_of(' ', at + 1);
        return after >= rest_.size() || endsField(rest_[after]) ? at : std::string_view::npos;
    }

    [[nodiscard]] std::size_t cellsIn(std::string_view line) const {
        return static_cast<std::size_t>(std::ranges::count(line, delimiter_)) + 1;
    }

    [[nodiscard]] bool hasNumberCell(std::string_view line) const {
        for (std::size_t at = 0; at < line.size();) {
            const std::string_view cell = line.substr(at, line.find(delimiter_, at) - at);
            if (cell.find_first_not_of("0123456789.,") == std::string_view::npos &&
                cell.find_first_of("0123456789") != std::string_view::npos)
                return true;
            at += cell.size() + 1;
        }
        return false;
    }

    /// Whether a quotation runs from a complete row into another, as that between two ditto marks does.
    [[nodiscard]] bool swallowsRow(std::size_t close, std::size_t cellsBefore) const {
        std::size_t end = rest_.substr(0, close).find_first_of("\r\n");
        if (end == std::string_view::npos || lastWidth_ < 3 || cellsBefore + cellsIn(rest_.substr(0, end)) < lastWidth_)
            return false;
        while (end < close) {
            const std::size_t start = end + 1;
            end = rest_.find_first_of("\r\n", start);
            const std::string_view line = rest_.substr(start, end - start);
            if (cellsIn(line) >= lastWidth_ && hasNumberCell(line))
                return true;
        }
        return false;
    }

    std::string field(std::size_t cellsBefore) {
        std::string text;
        if (const std::size_t close = closingQuote();
            close != std::string_view::npos && !swallowsRow(close, cellsBefore)) {
            for (std::size_t at = 1; at < close; at += rest_[at] == '"' ? 2 : 1) {
                text += rest_[at];
                line_ += rest_[at] == '\n' || (rest_[at] == '\r' && rest_[at + 1] != '\n') ? 1 : 0;
            }
            rest_.remove_prefix(close + 1);
        }
        for (; !rest_.empty() && !endsField(rest_[0]); rest_.remove_prefix(1))
            text += rest_[0];
        return text;
    }

    std::string_view rest_;
    char delimiter_;
    int line_ = 1;
    std::size_t lastWidth_ = 0;
};

/// How many of the first lines `delimiter` splits into the commonest number of cells, of at least three.
int evenlySplitLines(std::string_view text, char delimiter) {
    std::map<std::size_t, int> lines;
    int most = 0;
    LineSplitter splitter(text.substr(0, kMegabyte / 4), delimiter);
    for (int line = 0; line < 500 && !splitter.done(); ++line) {
        const Row row = splitter.next();
        if (row.cells.size() >= 3 && !row.cells[0].text.starts_with('#'))
            most = std::max(most, ++lines[row.cells.size()]);
    }
    return most;
}

char guessDelimiter(std::string_view text) {
    char best = ',';
    int mostLines = 0;
    // Commas and blanks also occur inside cells, so a later candidate must be clearly better.
    for (const char delimiter : {'\t', ';', '|', ',', ' '}) {
        if (const int lines = evenlySplitLines(text, delimiter); lines > 2 * mostLines) {
            best = delimiter;
            mostLines = lines;
        }
    }
    return best;
}

} // namespace

Sheet parseDelimitedText(std::string_view text) {
    Sheet sheet{.delimiter = guessDelimiter(text)};
    CellBudget budget;
    for (LineSplitter splitter(text, sheet.delimiter); !splitter.done();) {
        Row row = splitter.next();
        checkColumnCount(row.cells.size());
        budget.append(sheet, std::move(row));
    }
    return sheet;
}

} // namespace beplan::analysis
