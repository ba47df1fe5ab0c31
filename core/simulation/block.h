#pragma once
// Studies are simulated side by side, in single precision. A loop over a block is compiled once for each width of
// vector, and the compiler vectorises it with the rules' own functions inlined. Such loops use only operations that
// IEEE 754 rounds uniquely, so every processor gives the same numbers.

#include <array>
#include <cstddef>

namespace beplan::simulation {

inline constexpr std::size_t kBlockSize = 512;

template <class Value>
struct alignas(64) Block : std::array<Value, kBlockSize> {};

template <class Value>
Block<Value> blockOf(Value value) {
    Block<Value> all;
    all.fill(value);
    return all;
}

/// Without the jump of &&, which would keep a loop from being vectorised.
constexpr bool both(bool one, bool other) {
    return one & other;
}

/// The floats in a vector of the instruction set that Highway has chosen.
std::size_t vectorWidth();

#if defined(__GNUC__) && defined(__x86_64__)

#ifdef __clang__
#define BEPLAN_INDEPENDENT_STEPS _Pragma("clang loop vectorize(assume_safety)")
#else
#define BEPLAN_INDEPENDENT_STEPS _Pragma("GCC ivdep")
#endif

#define BEPLAN_POINT_LOOP(name, features)                                                                              \
    template <class Body>                                                                                              \
    __attribute__((target(features), flatten, noinline)) void name(const Body& shared) {                               \
        const Body body = shared;                                                                                      \
        BEPLAN_INDEPENDENT_STEPS                                                                                       \
        for (std::size_t point = 0; point < kBlockSize; ++point)                                                       \
            body(point);                                                                                               \
    }
BEPLAN_POINT_LOOP(eachPointBy16, "avx512f,avx512vl,avx512dq,avx512bw")
BEPLAN_POINT_LOOP(eachPointBy8, "avx2")
BEPLAN_POINT_LOOP(eachPointBy4, "sse2")
#undef BEPLAN_POINT_LOOP
#undef BEPLAN_INDEPENDENT_STEPS

/// Calls `body` for each place in a block. It may touch no other place, and should capture its constants by value.
template <class Body>
void eachPoint(const Body& body) {
    const std::size_t width = vectorWidth();
    if (width >= 16)
        eachPointBy16(body);
    else if (width == 8)
        eachPointBy8(body);
    else
        eachPointBy4(body);
}

#else

template <class Body>
void eachPoint(const Body& body) {
    for (std::size_t point = 0; point < kBlockSize; ++point)
        body(point);
}

#endif

inline void addMultiple(Block<float>& sum, float factor, const Block<float>& values) {
    eachPoint([&, factor](std::size_t point) { sum[point] += factor * values[point]; });
}

/// Calls `visit` for the places that are `chosen`, one by one. They are listed first, which spares the processor a jump
/// that it cannot predict.
template <class Chosen, class Visit>
void eachChosenPoint(const Chosen& chosen, const Visit& visit) {
    Block<unsigned> marks;
    eachPoint([&marks, chosen](std::size_t point) { marks[point] = chosen(point) ? 1 : 0; });
    unsigned any = 0;
    for (const unsigned mark : marks)
        any |= mark;
    if (any == 0)
        return;
    Block<unsigned> listed;
    std::size_t count = 0;
    for (unsigned point = 0; point < kBlockSize; ++point) {
        listed[count] = point;
        count += marks[point];
    }
    for (std::size_t at = 0; at < count; ++at)
        visit(std::size_t{listed[at]});
}

} // namespace beplan::simulation
