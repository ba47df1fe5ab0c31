#pragma once

#include "core/planning/results.h"

namespace beplan::ui {

/// Those of a study's designs that a tool can work on, with their sizes settled.
struct DesignChoice {
    DesignChoice(const StudyResult& result, std::size_t selected,
                 const std::function<bool(const DesignResult&)>& suits) {
        for (std::size_t index = 0; index < result.designs.size(); ++index)
            if (suits(result.designs[index])) {
                if (index == selected)
                    preferred = static_cast<int>(indices.size());
                indices.push_back(index);
                names += result.designs[index].name;
            }
    }

    std::vector<std::size_t> indices;
    QStringList names;
    int preferred = 0; ///< the position of the selected design, or else of the first
};

} // namespace beplan::ui
