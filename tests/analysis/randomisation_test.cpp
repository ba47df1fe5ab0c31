#include "core/analysis/randomisation.h"
#include "tests/analysis/samples.h"

#include <map>

using namespace beplan;
using namespace beplan::analysis;

namespace {

std::vector<int> drawnSequences(const RandomisationRequest& request) {
    std::vector<int> sequences;
    for (const Assignment& assignment : randomise(request).assignments)
        sequences.push_back(assignment.sequence);
    return sequences;
}

} // namespace

class RandomisationTest : public QObject {
    Q_OBJECT

private slots:
    // Source: the shuffle done apart from SplitMix64's words for the seed 1234567, which begin 6457827717110365317,
    // 3203168211198807973, 9817491932198370423.
    void followsFromTheSeed() {
        QCOMPARE(drawnSequences({Layout::parse("3x6x3"), {6}, 6, 1234567}), (std::vector{0, 2, 1, 4, 5, 3}));
        QVERIFY(drawnSequences({{}, {48}, 4, 7, 1}) != drawnSequences({{}, {48}, 4, 7, 2}));
    }

    void blocksAreBalancedInEveryLayout() {
        for (const NamedLayout& named : namedLayouts()) {
            const int sequences = named.layout.sequenceCount();
            const Randomisation list = randomise({named.layout, {5 * sequences}, std::nullopt, 3, 2, 25});
            QCOMPARE(list.assignments.back().subject, 24 + 5 * sequences);
            std::map<std::pair<int, int>, int> counts;
            for (const Assignment& assignment : list.assignments)
                ++counts[{assignment.block, assignment.sequence}];
            QCOMPARE(std::ssize(counts), 3 * sequences);
            for (const auto& [cell, count] : counts)
                QCOMPARE(count, cell.first < 3 ? 2 : 1);
        }
    }

    // Source: the six orders of a block of four are equally likely; 20.5 is the 99.9% quantile of χ²(5).
    void ordersAreEquallyLikely() {
        const std::vector<int> drawn = drawnSequences({{}, {24'000}, 4, 11});
        std::map<std::vector<int>, int> counts;
        for (auto block = drawn.begin(); block != drawn.end(); block += 4)
            ++counts[{block, block + 4}];
        QCOMPARE(counts.size(), 6U);
        double statistic = 0;
        for (const auto& entry : counts)
            statistic += std::pow(entry.second - 1000, 2) / 1000;
        QVERIFY(statistic < 20.5);
    }

    void checksItsInput() {
        CHECK_REFUSED(randomise({{}, {24}, 3}), Field::BlockSize, "multiple of 2");
        CHECK_REFUSED(randomise({{}, {24}, 4, 1, 3}), Field::Stage, "1 or 2");
        QCOMPARE(randomise({{}, {13}}).warnings.size(), 1U);
    }
};

BEPLAN_TEST(RandomisationTest);
#include "randomisation_test.moc"
