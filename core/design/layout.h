#pragma once

#include "core/input/input_error.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace beplan {

/// What the linear model holds beside subjects and treatments.
enum class PeriodModel {
    Periods,       ///< one effect a period
    None,          ///< paired means
    MeasuredTwice, ///< each two neighbouring letters are repeated measurements in one period
    CarryOver      ///< the estimate is adjusted for first-order carry-over (Balaam's design)
};

enum class Groups { Crossover, Parallel };

inline constexpr FieldKey kTestsField{"tests"};
inline constexpr FieldKey kAllocationField{"allocation"};

/// A layout is its sequences: strings of T (test), R (reference) and other capitals for further treatments.
struct Layout {
    std::vector<std::string> sequences{"TR", "RT"};
    PeriodModel model = PeriodModel::Periods;

    /// From a name such as "2x2x4" or sequences such as "TRTR|RTRT". Throws InputError.
    static Layout parse(std::string_view text);

    static Layout parallelGroups() { return {{"T", "R"}}; }
    /// The usual one for the reference and this many further products, each given once. Throws InputError for too many.
    static Layout forProducts(int products, Groups groups);

    /// Parallel groups in the ratio "2:1", test to reference: the sequences T|T|R. Throws InputError.
    static Layout allocating(std::string_view ratio);
    [[nodiscard]] std::string allocation() const;
    /// With each sequence once, and the sizes that those then have.
    [[nodiscard]] Layout distinct() const;
    [[nodiscard]] std::vector<int> overDistinct(const std::vector<int>& sizes) const;
    [[nodiscard]] bool allocatesUnequally() const { return distinct() != *this; }

    /// Its name in the catalogue, or else its sequences; parse() reads either.
    [[nodiscard]] std::string name() const;
    [[nodiscard]] std::string joinedSequences() const;
    [[nodiscard]] int sequenceCount() const { return static_cast<int>(sequences.size()); }
    /// Administrations a subject.
    [[nodiscard]] int periods() const;
    [[nodiscard]] bool parallel() const { return sequences.front().size() == 1; }
    [[nodiscard]] bool hasFurtherTreatments() const;
    /// The place of the group that is given this treatment, in a parallel layout.
    [[nodiscard]] std::size_t groupOf(char treatment) const;
    /// Whether some sequence gives this treatment in more than one period.
    [[nodiscard]] bool replicates(char treatment) const;
    bool operator==(const Layout&) const = default;
};

struct NamedLayout {
    std::string name;
    Message description;
    Layout layout;
};

std::span<const NamedLayout> namedLayouts();

/// A number of subjects: a total, or the size of each sequence.
struct Subjects {
    int total = 24;
    std::vector<int> perSequence; ///< empty: as even as possible, the first sequences filled first

    static Subjects ofSequences(std::vector<int> sizes);
    [[nodiscard]] std::vector<int> over(int sequences) const;
    bool operator==(const Subjects&) const = default;
};

/// Throws unless every sequence has a subject and the total is at most `most`. `totalField` is N or N1.
void check(const Subjects& subjects, int sequences, int most, Field totalField);

/// n/(1 − dropout rate), rounded up to whole sequences.
int subjectsToEnrol(int evaluable, double dropout, int sequences);

} // namespace beplan
