#include "core/analysis/models/coding.h"

#include "core/input/input_error.h"

#include <set>

namespace beplan::analysis {
namespace {

/// The work grows with the cube of this. It admits 85 groups in a 2×2 crossover, and 51 in TRTR|RTRT.
constexpr std::size_t kMostColumns = 256;

} // namespace

Coding::Coding(const std::vector<Subject>& subjects, const Terms& terms)
    : stages_(terms.stages), origin_(subjects.front().observations.front().logValue),
      sequences_(sequencesOf(subjects)) {
    std::map<std::pair<int, std::string>, std::set<int>> periods;
    for (const Subject& subject : subjects)
        for (const Observation& observation : subject.observations) {
            periods[blockKey(subject)].insert(observation.period);
            if (observation.treatment == Treatment::Other)
                further_ = std::max(further_, observation.product + 1);
        }
    covariates_ = static_cast<int>(subjects.front().covariates.size());
    for (const auto& [key, observed] : periods) {
        blockNumbers_[key] = static_cast<int>(blocks_.size());
        blocks_.push_back({key.first, {observed.begin(), observed.end()}});
    }
    for (const Subject& subject : subjects)
        cells_.emplace(locate(subject), static_cast<int>(cells_.size()));
    addColumns(terms);
}

void Coding::addColumns(const Terms& terms) {
    const auto blocks = static_cast<int>(blocks_.size());
    const auto inFirstStage = static_cast<int>(std::ranges::count(blocks_, 0, &Block::stage));
    const bool twoStages = inFirstStage > 0 && inFirstStage < blocks;
    std::vector<Contrast> groups;
    for (int block = 0; block < blocks; ++block)
        if (const int last = (block < inFirstStage ? inFirstStage : blocks) - 1; block != last)
            groups.push_back({block, last});
    groups_ = groups.empty() ? 0 : blocks;

    const auto add = [&](Source source, Contrast block, Contrast other) {
        if (columns_.size() == kMostColumns)
            throw InputError(Field::DataColumns, Message::tr("%1 dosing groups are too many for the model. Check the "
                                                             "column of groups, or evaluate without it.")
                                                     .with(blocks));
        columns_.push_back({source, block, other});
    };
    const auto addForSequences = [&](Source source, Contrast block) {
        const int last = terms.sequences ? static_cast<int>(sequences_.size()) - 1 : 0;
        for (int sequence = 0; sequence < last; ++sequence)
            add(source, block, {sequence, last});
    };
    add(Source::Total, {}, {});
    if (twoStages)
        add(Source::Stage, {}, {});
    for (const Contrast group : groups)
        add(Source::Group, group, {});
    addForSequences(Source::Sequence, {});
    if (twoStages && terms.sequenceByStage)
        addForSequences(Source::SequenceByStage, {});
    for (const Contrast group : groups)
        addForSequences(Source::SequenceByGroup, group);
    for (int block = 0; terms.periods && block < blocks; ++block)
        for (const int period : blocks_[block].periods)
            if (period != blocks_[block].periods.back())
                add(Source::Period, {block}, {period, blocks_[block].periods.back()});
    for (int block = 0; terms.groupByTreatment && block + 1 < blocks; ++block)
        columns_.push_back({Source::GroupByTreatment, {block, blocks - 1}});
    for (int covariate = 0; covariate < covariates_; ++covariate)
        add(Source::Covariate, {}, {covariate});
    for (int further = 1; further <= further_; ++further)
        add(Source::Treatment, {}, {further});
    add(Source::Treatment, {}, {});
}

std::pair<int, std::string> Coding::blockKey(const Subject& subject) const {
    return stages_ ? std::pair(subject.stage, subject.group) : std::pair(0, std::string());
}

Coding::Cell Coding::locate(const Subject& subject) const {
    return {blockNumbers_.at(blockKey(subject)),
            static_cast<int>(std::ranges::find(sequences_, subject.sequence) - sequences_.begin())};
}

int Coding::cellOf(const Subject& subject) const {
    return cells_.at(locate(subject));
}

std::vector<int> Coding::without(Source source) const {
    std::vector<int> columns;
    for (int column = 0; column + 1 < size(); ++column)
        if (columns_[column].source != source)
            columns.push_back(column);
    return columns;
}

std::vector<double> Coding::rowAt(Cell cell, int period, Treatment treatment) const {
    const double stage = blocks_[cell.block].stage == 0 ? 1 : -1;
    const double test = treatment == Treatment::Test ? 1 : 0;
    const auto valueOf = [&](const Column& column) -> double {
        switch (column.source) {
        case Source::Stage:
            return stage;
        case Source::Group:
            return column.block.at(cell.block);
        case Source::Sequence:
            return column.other.at(cell.sequence);
        case Source::SequenceByStage:
            return stage * column.other.at(cell.sequence);
        case Source::SequenceByGroup:
            return column.block.at(cell.block) * column.other.at(cell.sequence);
        case Source::Period:
            return column.block.level == cell.block ? column.other.at(period) : 0;
        case Source::GroupByTreatment:
            return column.block.at(cell.block) * test;
        case Source::Covariate:
            return 0;
        case Source::Treatment:
            return column.other.level == 0 ? test : 0;
        default:
            return 1;
        }
    };
    std::vector<double> values(size());
    std::ranges::transform(columns_, values.begin(), valueOf);
    return values;
}

std::vector<double> Coding::row(const Subject& subject, const Observation& observation) const {
    std::vector<double> values = rowAt(locate(subject), observation.period, observation.treatment);
    for (std::size_t at = 0; at < columns_.size(); ++at) {
        const Column& column = columns_[at];
        if (column.source == Source::Covariate)
            values[at] = subject.covariates[column.other.level];
        else if (column.source == Source::Treatment && observation.treatment == Treatment::Other &&
                 column.other.level == observation.product + 1)
            values[at] = 1;
    }
    values.back() = observation.logValue - origin_;
    return values;
}

TreatmentMeans Coding::means(std::span<const double> coefficients, double offset) const {
    // A group that lacks a sequence has no mean for it, so the cells that exist weigh equally.
    double sum = 0;
    for (const auto& entry : cells_) {
        const std::vector<int>& periods = blocks_[entry.first.block].periods;
        for (const int period : periods)
            sum += fitted(coefficients, rowAt(entry.first, period, Treatment::Reference)) /
                   static_cast<double>(periods.size());
    }
    const double reference = origin_ + offset + sum / static_cast<double>(cells_.size());
    return {reference + coefficients[size() - 2], reference};
}

AnovaRow testOfTerm(const CrossProducts& products, const Coding& coding, Source source, const AnovaRow& error) {
    const LeastSquares full = products.regress(coding.all());
    const LeastSquares reduced = products.regress(coding.without(source));
    return anovaRow(source, full.rank - reduced.rank, reduced.squares - full.squares, &error);
}

std::optional<AnovaRow> testOfGroupByTreatment(const CrossProducts& products, const Coding& coding, int df) {
    const LeastSquares full = products.regress(coding.all());
    const AnovaRow row = testOfTerm(products, coding, Source::GroupByTreatment,
                                    anovaRow(Source::Residual, df - full.rank, full.squares));
    return row.p ? std::optional(row) : std::nullopt;
}

} // namespace beplan::analysis
