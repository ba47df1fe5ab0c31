#include "ui/export/pagination.h"

namespace beplan::ui {
namespace {

/// The height of a strip and of all that is kept with it.
double keptHeight(const std::vector<Strip>& strips, std::size_t first) {
    double height = strips[first].height;
    for (std::size_t at = first + 1; at < strips.size() && strips[at - 1].keepWithNext; ++at)
        height += strips[at].spaceBefore + strips[at].height;
    return height;
}

} // namespace

std::vector<Page> paginate(const std::vector<Strip>& strips, double pageHeight) {
    std::vector<Page> pages(1);
    double y = 0;
    for (std::size_t at = 0; at < strips.size(); ++at) {
        const Strip& strip = strips[at];
        const bool opensGroup = at == 0 || !strips[at - 1].keepWithNext;
        const double needed = opensGroup ? keptHeight(strips, at) : strip.height;
        if (!pages.back().empty() && y + strip.spaceBefore + needed > pageHeight) {
            pages.emplace_back();
            y = 0;
            if (strip.header) {
                pages.back().push_back({strip.header.get(), 0});
                y = strip.header->height;
            }
        } else if (!pages.back().empty()) {
            y += strip.spaceBefore;
        }
        pages.back().push_back({&strip, y});
        y += strip.height;
    }
    return pages;
}

} // namespace beplan::ui
