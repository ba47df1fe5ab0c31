#pragma once

namespace beplan::exact {

enum class Depth {
    SizesOnly, ///< the branches and the distribution of N; every second stage is booked as failed
    Full
};

} // namespace beplan::exact
