#include "core/design/layout.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <set>

namespace beplan {
namespace {

constexpr std::size_t kMaxSequences = 24;
constexpr std::size_t kMaxPeriods = 8;

std::vector<std::string> splitSequences(std::string_view text) {
    std::vector<std::string> sequences(1);
    for (const char letter : text) {
        if (letter == '|' || letter == '/' || letter == ',')
            sequences.emplace_back();
        else if (letter != ' ')
            sequences.back() += letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
    return sequences;
}

} // namespace

std::span<const NamedLayout> namedLayouts() {
    static const std::vector<NamedLayout> layouts{
        {"2x2", Message::tr("2×2 crossover"), {{"TR", "RT"}}},
        {"2x2x4", Message::tr("4-period full replicate"), {{"TRTR", "RTRT"}}},
        {"2x2x3", Message::tr("3-period full replicate"), {{"TRT", "RTR"}}},
        {"2x3x3", Message::tr("Partial replicate"), {{"TRR", "RTR", "RRT"}}},
        {"2x4x4", Message::tr("4-sequence full replicate"), {{"TRTR", "RTRT", "TRRT", "RTTR"}}},
        {"parallel", Message::tr("Parallel groups"), {{"T", "R"}}},
        {"paired", Message::tr("Paired means"), {{"TR"}, PeriodModel::None}},
        {"3x3", Message::tr("3×3 Latin square"), {{"TRU", "RUT", "UTR"}}},
        {"3x6x3", Message::tr("Williams, 3 treatments"), {{"TRU", "RUT", "UTR", "TUR", "RTU", "URT"}}},
        {"4x4", Message::tr("Williams, 4 treatments"), {{"TRVU", "RUTV", "UVRT", "VTUR"}}},
        {"2x4x2", Message::tr("Balaam's design"), {{"TR", "RT", "TT", "RR"}, PeriodModel::CarryOver}},
        {"2x2x2r", Message::tr("2×2, measured twice"), {{"TTRR", "RRTT"}, PeriodModel::MeasuredTwice}}};
    return layouts;
}

Layout Layout::parse(std::string_view text) {
    const std::vector<std::string> sequences = splitSequences(text);
    std::string names;
    for (const NamedLayout& named : namedLayouts()) {
        if (sequences == splitSequences(named.name) || (named.name == "2x2" && sequences == splitSequences("2x2x2")))
            return named.layout;
        names += (names.empty() ? "" : ", ") + named.name;
    }
    std::set<char> letters;
    for (const std::string& sequence : sequences)
        letters.insert(sequence.begin(), sequence.end());
    if (sequences.size() < 2 || !letters.contains('T') || !letters.contains('R') || *letters.begin() < 'A' ||
        *letters.rbegin() > 'Z')
        throw InputError(Field::Layout, Message::tr("“%1” is not a design. Give sequences of T and R such as "
                                                    "TRTR|RTRT, or one of these names: %2.")
                                            .with(std::string(text), names));
    const std::size_t periods = sequences.front().size();
    if (!std::ranges::all_of(sequences, [periods](const std::string& sequence) { return sequence.size() == periods; }))
        throw InputError(Field::Layout, Message::tr("All sequences of a design must have the same number of periods."));
    if (sequences.size() > kMaxSequences || periods > kMaxPeriods)
        throw InputError(Field::Layout, Message::tr("A design may have at most %1 sequences and %2 periods.")
                                            .with(static_cast<int>(kMaxSequences), static_cast<int>(kMaxPeriods)));
    if (std::set(sequences.begin(), sequences.end()).size() < sequences.size() && (periods > 1 || letters.size() > 2))
        throw InputError(Field::Layout, Message::tr("A sequence is listed twice; list each once and give the size of "
                                                    "each sequence instead."));
    return {sequences};
}

Layout Layout::forProducts(int products, Groups groups) {
    constexpr std::array kCrossovers{"2x2", "3x6x3", "4x4"};
    constexpr std::array kGroups{"parallel", "T|R|U", "T|R|U|V"};
    if (products < 1 || products > std::ssize(kGroups))
        throw InputError(
            kTestsField,
            Message::tr(
                "BEplan has layouts for 1 to %1 test products. For more, enter the sequences of a design of your own.")
                .with(static_cast<int>(kGroups.size())));
    return parse((groups == Groups::Parallel ? kGroups : kCrossovers).at(products - 1));
}

Layout Layout::allocating(std::string_view ratio) {
    constexpr int kMostShares = 9;
    std::string plain(ratio);
    std::erase(plain, ' ');
    const auto isShare = [](char digit) { return digit >= '1' && digit <= '0' + kMostShares; };
    if (plain.size() != 3 || !isShare(plain[0]) || plain[1] != ':' || !isShare(plain[2]))
        throw InputError(kAllocationField, Message::tr("Give the allocation of test to reference as two whole numbers "
                                                       "from 1 to %1, such as 2:1.")
                                               .with(kMostShares));
    const int common = std::gcd(plain[0] - '0', plain[2] - '0');
    std::vector<std::string> groups((plain[0] - '0') / common, "T");
    groups.insert(groups.end(), (plain[2] - '0') / common, "R");
    return {groups};
}

std::string Layout::allocation() const {
    return std::to_string(std::ranges::count(sequences, "T")) + ':' +
           std::to_string(std::ranges::count(sequences, "R"));
}

Layout Layout::distinct() const {
    Layout once{{}, model};
    for (const std::string& sequence : sequences)
        if (std::ranges::count(once.sequences, sequence) == 0)
            once.sequences.push_back(sequence);
    return once;
}

std::vector<int> Layout::overDistinct(const std::vector<int>& sizes) const {
    const std::vector<std::string> once = distinct().sequences;
    std::vector<int> merged(once.size());
    for (std::size_t at = 0; at < sequences.size(); ++at)
        merged[std::ranges::find(once, sequences[at]) - once.begin()] += sizes.at(at);
    return merged;
}

std::size_t Layout::groupOf(char treatment) const {
    return static_cast<std::size_t>(std::ranges::find(sequences, std::string(1, treatment)) - sequences.begin());
}

std::string Layout::name() const {
    const auto named = std::ranges::find(namedLayouts(), *this, &NamedLayout::layout);
    return named != namedLayouts().end() ? named->name : joinedSequences();
}

std::string Layout::joinedSequences() const {
    std::string joined;
    for (const std::string& sequence : sequences)
        joined += (joined.empty() ? "" : "|") + sequence;
    return joined;
}

int Layout::periods() const {
    return static_cast<int>(sequences.front().size()) / (model == PeriodModel::MeasuredTwice ? 2 : 1);
}

bool Layout::hasFurtherTreatments() const {
    return joinedSequences().find_first_not_of("TR|") != std::string::npos;
}

bool Layout::replicates(char treatment) const {
    return model != PeriodModel::MeasuredTwice &&
           std::ranges::any_of(sequences, [treatment](const std::string& sequence) {
               return std::ranges::count(sequence, treatment) > 1;
           });
}

Subjects Subjects::ofSequences(std::vector<int> sizes) {
    const double total = std::accumulate(sizes.begin(), sizes.end(), 0.0);
    return {static_cast<int>(std::clamp(total, -2e9, 2e9)), std::move(sizes)};
}

std::vector<int> Subjects::over(int sequences) const {
    if (!perSequence.empty())
        return perSequence;
    std::vector<int> sizes(sequences, total / sequences);
    std::for_each_n(sizes.begin(), total % sequences, [](int& size) { ++size; });
    return sizes;
}

void check(const Subjects& subjects, int sequences, int most, Field totalField) {
    const bool listed = !subjects.perSequence.empty();
    if (listed && (std::ssize(subjects.perSequence) != sequences || std::ranges::min(subjects.perSequence) < 1 ||
                   Subjects::ofSequences(subjects.perSequence).total != subjects.total))
        throw InputError(
            Field::SequenceSizes,
            Message::tr("The design has %1 sequences; give as many sizes, each at least 1.").with(sequences));
    if (subjects.total < sequences || subjects.total > most)
        throw InputError(listed ? Field::SequenceSizes : totalField,
                         Message::tr("The number of subjects is %1; as the total over all %2 sequences it must lie "
                                     "between %2 and %3.")
                             .with(subjects.total, sequences, most));
}

int subjectsToEnrol(int evaluable, double dropout, int sequences) {
    if (dropout == 0)
        return evaluable;
    return sequences * static_cast<int>(std::ceil(evaluable / (1 - dropout) / sequences - 1e-9));
}

} // namespace beplan
