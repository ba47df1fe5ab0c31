#pragma once

#include "core/files/cell_budget.h"

#include <functional>
#include <memory>

struct zip;

namespace beplan::analysis {

/// A count or an index in an attribute. Throws InputError if it is none, or absurdly large.
int xmlIndex(std::string_view digits);

/// An opening tag. Names come without their namespace prefix.
struct XmlTag {
    std::string_view name;
    const char** attributes = nullptr;
    std::string_view textBefore; ///< since the last tag

    /// Empty if the tag has no such attribute.
    [[nodiscard]] std::string_view attribute(std::string_view wanted) const;
};

struct XmlHandlers {
    std::function<void(const XmlTag&)> open;
    /// Given the text since the last tag.
    std::function<void(std::string_view name, const std::string& text)> close;
};

/// A ZIP archive of XML parts, which are streamed and never held whole.
class XmlPackage {
public:
    /// `bytes` and `budget` must outlive the package.
    XmlPackage(std::string_view bytes, CellBudget& budget);

    [[nodiscard]] bool contains(const std::string& part) const;
    /// Throws InputError if the part is missing, damaged or too large.
    void parse(const std::string& part, const XmlHandlers& handlers) const;

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    CellBudget& budget_;
};

} // namespace beplan::analysis
