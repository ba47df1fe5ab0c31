#include "core/analysis/randomisation.h"

#include <algorithm>

namespace beplan::analysis {
namespace {

class SplitMix64 {
public:
    explicit SplitMix64(std::uint64_t state) : state_(state) {}

    /// Uniform on 0 … count − 1.
    std::uint64_t below(std::uint64_t count) {
        const std::uint64_t biased = (0 - count) % count; // 2^64 mod count
        std::uint64_t word = next();
        while (word < biased)
            word = next();
        return word % count;
    }

private:
    std::uint64_t next() {
        std::uint64_t word = state_ += 0x9e3779b97f4a7c15;
        word = (word ^ (word >> 30U)) * 0xbf58476d1ce4e5b9;
        word = (word ^ (word >> 27U)) * 0x94d049bb133111eb;
        return word ^ (word >> 31U);
    }

    std::uint64_t state_;
};

void checkRandomisation(const RandomisationRequest& request, int blockSize) {
    const int sequences = request.layout.sequenceCount();
    check(request.subjects, sequences, kMaxRandomised, Field::N);
    if (blockSize < sequences || blockSize > kMaxRandomised || blockSize % sequences != 0)
        throw InputError(Field::BlockSize, Message::tr("The block size is %1; with %2 sequences it must be a multiple "
                                                       "of %2, and at most %3.")
                                               .with(blockSize, sequences, kMaxRandomised));
    if (request.seed > kMaxRandomisationSeed)
        throw InputError(Field::RandomisationSeed, Message::tr("The seed is too long; use at most 15 digits."));
    if (request.stage != 1 && request.stage != 2)
        throw InputError(Field::Stage, Message::tr("The stage is %1; it must be 1 or 2.").with(request.stage));
    constexpr int highest = 999'999'999;
    if (request.firstSubject < 1 || request.firstSubject > highest)
        throw InputError(Field::FirstSubject,
                         Message::tr("The first subject's number is %1; it must lie between 1 and %2.")
                             .with(request.firstSubject, highest));
}

} // namespace

std::string treatmentsOf(const Layout& layout, int sequence) {
    const std::string& letters = layout.sequences.at(sequence);
    std::string treatments;
    for (std::size_t at = 0; at < letters.size(); at += layout.model == PeriodModel::MeasuredTwice ? 2 : 1)
        treatments += letters[at];
    return treatments;
}

Randomisation randomise(const RandomisationRequest& request) {
    const int sequences = request.layout.sequenceCount();
    Randomisation list{request, request.blockSize.value_or(2 * sequences)};
    checkRandomisation(request, list.blockSize);
    std::vector<int> places = request.subjects.over(sequences);
    if (sequences == 1)
        list.warnings.push_back(Message::tr("The design has one sequence, so there is nothing to randomise."));
    else if (std::ranges::min(places) != std::ranges::max(places))
        list.warnings.push_back(Message::tr("The sequences have unequal sizes, from %1 to %2 subjects.")
                                    .with(std::ranges::min(places), std::ranges::max(places)));

    SplitMix64 generator(request.seed + (request.stage == 2 ? std::uint64_t{1} << 63U : 0));
    for (int block = 1; std::ssize(list.assignments) < request.subjects.total; ++block) {
        std::vector<int> order;
        for (int sequence = 0; sequence < sequences; ++sequence) {
            const int taken = std::min(places[sequence], list.blockSize / sequences);
            places[sequence] -= taken;
            order.insert(order.end(), taken, sequence);
        }
        for (std::size_t count = order.size(); count > 1; --count)
            std::swap(order[count - 1], order[generator.below(count)]);
        for (const int sequence : order)
            list.assignments.push_back(
                {request.firstSubject + static_cast<int>(list.assignments.size()), block, sequence});
    }
    return list;
}

} // namespace beplan::analysis
