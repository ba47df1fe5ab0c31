#pragma once

#include <functional>
#include <memory>
#include <vector>

class QPainter;

namespace beplan::ui {

/// A strip across the page that is never split: a line of text, a row of a table, a figure.
struct Strip {
    double height = 0;
    std::function<void(QPainter&)> paint; ///< with the strip's top left corner at the origin
    double spaceBefore = 0;               ///< dropped at the top of a page
    bool keepWithNext = false;
    std::shared_ptr<const Strip> header; ///< repeated above the strip if that opens a page
};

struct PlacedStrip {
    const Strip* strip = nullptr;
    double top = 0;
};

using Page = std::vector<PlacedStrip>;

/// At least one page. The pages point into `strips`.
std::vector<Page> paginate(const std::vector<Strip>& strips, double pageHeight);

} // namespace beplan::ui
