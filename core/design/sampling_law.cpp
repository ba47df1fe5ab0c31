#include "core/design/sampling_law.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace beplan {
namespace {

using CellVector = SamplingLaw::Row;

double dotProduct(const CellVector& a, const CellVector& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

int timesGiven(const std::string& sequence, char treatment) {
    return static_cast<int>(std::ranges::count(sequence, treatment));
}

/// An orthonormal basis that grows by Gram–Schmidt. The order of the model's terms matters here (the estimate is the
/// treatment's column after all others), which a pivoting decomposition would not keep.
struct ColumnSpace {
    std::vector<CellVector> basis;

    /// The part of `column` outside the space; empty if there is none.
    [[nodiscard]] CellVector residual(CellVector column) const {
        const double before = dotProduct(column, column);
        for (int pass = 0; pass < 2; ++pass)
            for (const CellVector& direction : basis) {
                const double share = dotProduct(direction, column);
                for (std::size_t cell = 0; cell < column.size(); ++cell)
                    column[cell] -= share * direction[cell];
            }
        return dotProduct(column, column) > 1e-18 * before ? column : CellVector();
    }

    bool add(CellVector column) {
        column = residual(std::move(column));
        if (column.empty())
            return false;
        const double length = std::sqrt(dotProduct(column, column));
        for (double& entry : column)
            entry /= length;
        basis.push_back(std::move(column));
        return true;
    }
};

/// The columns of the design matrix over the cells.
struct Cells {
    const Layout& layout;
    const std::vector<int>& sizes;
    bool pairwise = false;
    std::size_t periods = layout.sequences.front().size();

    /// `applies(sequence, period)` says where the effect is present.
    template <class Applies>
    [[nodiscard]] CellVector column(Applies applies) const {
        CellVector values(sizes.size() * periods, 0.0);
        for (std::size_t cell = 0; cell < values.size(); ++cell)
            if (applies(cell / periods, cell % periods))
                values[cell] = std::sqrt(sizes[cell / periods]);
        return values;
    }

    [[nodiscard]] CellVector treatment(char letter, std::size_t lag = 0) const {
        return column([&](std::size_t s, std::size_t p) { return p >= lag && layout.sequences[s][p - lag] == letter; });
    }

    [[nodiscard]] bool holds(std::size_t sequence, std::size_t period, std::optional<char> only) const {
        const char letter = layout.sequences[sequence][period];
        return only ? letter == *only : !pairwise || letter == 'T' || letter == 'R';
    }

    /// Subjects and periods, on the cells of one treatment or of all.
    [[nodiscard]] ColumnSpace nuisance(std::optional<char> only) const {
        ColumnSpace space;
        if (!layout.parallel())
            for (std::size_t sequence = 0; sequence < sizes.size(); ++sequence)
                space.add(column([&](std::size_t s, std::size_t p) { return s == sequence && holds(s, p, only); }));
        const std::size_t letters = layout.model == PeriodModel::MeasuredTwice ? 2 : 1;
        if (layout.model != PeriodModel::None)
            for (std::size_t period = 0; period < periods / letters; ++period)
                space.add(
                    column([&](std::size_t s, std::size_t p) { return p / letters == period && holds(s, p, only); }));
        return space;
    }

    /// An orthonormal basis of the residuals that the model `space` leaves on those cells.
    [[nodiscard]] std::vector<CellVector> residualRows(ColumnSpace space, std::optional<char> only) const {
        const std::size_t rank = space.basis.size();
        const std::size_t cells = sizes.size() * periods;
        for (std::size_t cell = 0; cell < cells && space.basis.size() < cells; ++cell)
            if (holds(cell / periods, cell % periods, only))
                space.add(column([&](std::size_t s, std::size_t p) { return s * periods + p == cell; }));
        return {space.basis.begin() + static_cast<std::ptrdiff_t>(rank), space.basis.end()};
    }
};

} // namespace

bool mixesVariances(const Layout& layout, const Scenario& scenario) {
    return !scenario.equalVariances() && (layout.replicates('T') || layout.replicates('R'));
}

LinearModel::LinearModel(Layout layout, std::vector<int> sizes, Estimation estimation, Comparison comparison,
                         double interactionSd)
    : layout_(std::move(layout)), sizes_(std::move(sizes)),
      estimation_(layout_.parallel() ? Estimation::Anova : estimation),
      pairwise_(comparison == Comparison::Pairwise && layout_.hasFurtherTreatments()), interactionSd_(interactionSd) {
    if (layout_.parallel()) {
        sizes_ = layout_.overDistinct(sizes_);
        layout_ = layout_.distinct();
    }
    if (estimation_ == Estimation::Anova)
        fitAnova();
    else
        fitContrasts();
    varianceFactor_ = dotProduct(estimate_, estimate_);
    df_.reference = withinDf('R') + static_cast<int>(referenceRows_.size());
    df_.test = withinDf('T') + static_cast<int>(testRows_.size());
}

void LinearModel::fitAnova() {
    const Cells cells{layout_, sizes_, pairwise_};
    ColumnSpace space = cells.nuisance(std::nullopt);
    const std::string letters = layout_.joinedSequences();
    for (const char other : std::set(letters.begin(), letters.end()))
        if (!pairwise_ && other != 'T' && other != 'R' && other != '|')
            space.add(cells.treatment(other));

    ColumnSpace adjustedFor = space;
    if (layout_.model == PeriodModel::CarryOver)
        adjustedFor.add(cells.treatment('T', 1));
    estimate_ = adjustedFor.residual(cells.treatment('T'));
    if (estimate_.empty())
        throw InputError(Field::Layout, Message::tr("In the design %1 the treatments cannot be told from periods or "
                                                    "subjects; add sequences that give them in another order.")
                                            .with(letters));
    const double information = dotProduct(estimate_, estimate_);
    for (double& entry : estimate_)
        entry /= information;

    space.add(cells.treatment('T'));
    adjustedFor.add(cells.treatment('T'));
    errorRows_ = cells.residualRows(adjustedFor, std::nullopt);
    carryOverDf_ = static_cast<int>(adjustedFor.basis.size() - space.basis.size());
    df_.error = static_cast<int>(errorRows_.size()) + carryOverDf_;
    for (std::size_t s = 0; s < sizes_.size(); ++s) {
        const std::string& sequence = layout_.sequences[s];
        const int used =
            pairwise_ ? timesGiven(sequence, 'T') + timesGiven(sequence, 'R') : static_cast<int>(cells.periods);
        df_.error += (sizes_[s] - 1) * (layout_.parallel() ? used : std::max(0, used - 1));
    }
    if (!layout_.parallel()) {
        referenceRows_ = cells.residualRows(cells.nuisance('R'), 'R');
        testRows_ = cells.residualRows(cells.nuisance('T'), 'T');
    }
}

void LinearModel::fitContrasts() {
    const std::size_t periods = layout_.sequences.front().size();
    const auto hasBoth = [](const std::string& s) { return timesGiven(s, 'T') > 0 && timesGiven(s, 'R') > 0; };
    const auto used = static_cast<double>(std::ranges::count_if(layout_.sequences, hasBoth));
    estimate_.assign(sizes_.size() * periods, 0.0);
    std::vector<double> periodBias(periods, 0.0);
    for (std::size_t s = 0; s < sizes_.size(); ++s) {
        const std::string& sequence = layout_.sequences[s];
        if (!hasBoth(sequence))
            continue;
        df_.error += sizes_[s] - 1;
        meanContrastFactor_ += 1 / (used * used * sizes_[s]);
        for (std::size_t p = 0; p < periods; ++p) {
            const int sign = static_cast<int>(sequence[p] == 'T') - static_cast<int>(sequence[p] == 'R');
            const double weight = sign / (used * timesGiven(sequence, sequence[p]));
            periodBias[p] += weight;
            estimate_[s * periods + p] = weight / std::sqrt(sizes_[s]);
        }
    }
    if (used == 0 || layout_.model == PeriodModel::CarryOver ||
        (layout_.model != PeriodModel::None && dotProduct(periodBias, periodBias) > 1e-12))
        throw InputError(Field::Layout, Message::tr("In the design %1 period effects do not cancel out of the "
                                                    "intra-subject contrasts; use the ANOVA or a balanced design.")
                                            .with(layout_.joinedSequences()));
}

int LinearModel::withinDf(char treatment) const {
    int df = 0;
    for (std::size_t s = 0; s < sizes_.size(); ++s)
        df += (sizes_[s] - 1) * std::max(0, timesGiven(layout_.sequences[s], treatment) - (layout_.parallel() ? 0 : 1));
    return df;
}

double LinearModel::contrastVariance(std::size_t sequence, const Scenario& scenario) const {
    return interactionSd_ * interactionSd_ + scenario.testVariance() / timesGiven(layout_.sequences[sequence], 'T') +
           scenario.referenceVariance() / timesGiven(layout_.sequences[sequence], 'R');
}

LinearModel::Row LinearModel::scaledByCell(Row row, const Scenario& scenario, double factor) const {
    const std::size_t periods = layout_.sequences.front().size();
    const double test = std::sqrt(factor * scenario.testVariance());
    const double reference = std::sqrt(factor * scenario.referenceVariance());
    // An interaction gives each sequence one more normal, which moves all its cells of T alike.
    const std::size_t cells = row.size();
    row.resize(cells + (hasInteraction() ? sizes_.size() : 0));
    for (std::size_t cell = 0; cell < cells; ++cell) {
        const bool ofTest = layout_.sequences[cell / periods][cell % periods] == 'T';
        if (ofTest && hasInteraction())
            row[cells + cell / periods] += std::sqrt(factor) * interactionSd_ * row[cell];
        row[cell] *= ofTest ? test : reference;
    }
    return row;
}

SamplingLaw LinearModel::law(const Scenario& scenario) const {
    SamplingLaw law = lawWithEveryTerm(scenario);
    if (!layout_.parallel())
        std::erase_if(law.chiSquares, [](const SamplingLaw::ChiSquare& term) { return term.df == 0; });
    return law;
}

SamplingLaw LinearModel::lawWithEveryTerm(const Scenario& scenario) const {
    const bool anova = estimation_ == Estimation::Anova;
    const double reference = scenario.referenceVariance();
    const double test = scenario.testVariance();
    const Variances perSquare{(anova ? varianceFactor_ : meanContrastFactor_) / df_.error,
                              1.0 / std::max(1, df_.reference), 1.0 / std::max(1, df_.test)};

    SamplingLaw law{.df = df_, .estimate = scaledByCell(estimate_, scenario, 1)};
    for (const Row& row : errorRows_)
        law.errorRows.push_back(scaledByCell(row, scenario, perSquare.error));
    for (const Row& row : referenceRows_)
        law.referenceRows.push_back(scaledByCell(row, scenario, perSquare.reference));
    for (const Row& row : testRows_)
        law.testRows.push_back(scaledByCell(row, scenario, perSquare.test));

    const double pooled = anova ? perSquare.error : 0;
    law.chiSquares.push_back({withinDf('R'), {pooled * reference, perSquare.reference * reference, 0}});
    law.chiSquares.push_back({withinDf('T'), {pooled * test, 0, perSquare.test * test}});
    if (layout_.parallel()) {
        if (const int further = df_.error - withinDf('R') - withinDf('T'); further > 0)
            law.chiSquares.push_back({further, {pooled * reference}});
        return law;
    }
    int furtherDf = 0; // contrasts with further treatments, which vary as the reference does
    for (std::size_t s = 0; s < sizes_.size(); ++s) {
        const int tests = timesGiven(layout_.sequences[s], 'T');
        const int references = timesGiven(layout_.sequences[s], 'R');
        const int further = static_cast<int>(layout_.sequences[s].size()) - tests - references;
        if (!pairwise_)
            furtherDf += (sizes_[s] - 1) * (further - (tests + references == 0 ? 1 : 0));
        if (tests > 0 && references > 0) {
            const double squaredLength = anova ? 1.0 / tests + 1.0 / references : 1;
            law.chiSquares.push_back({sizes_[s] - 1,
                                      {perSquare.error * contrastVariance(s, scenario) / squaredLength},
                                      references / (references + tests * (reference / test))});
        }
    }
    law.chiSquares.push_back({furtherDf + carryOverDf_, {pooled * reference}});
    return law;
}

std::optional<SimpleLaw> LinearModel::simpleLaw(const Scenario& scenario) const {
    const Row estimate = scaledByCell(estimate_, scenario, 1);
    const double variance = dotProduct(estimate, estimate);
    SimpleLaw simple{df_, std::sqrt(variance), scenario.referenceVariance(), scenario.testVariance()};
    simple.errorPerRest = variance / df_.error;
    simple.dfRest = df_.error;

    if (estimation_ == Estimation::Contrasts) {
        // Every sequence's contrast must have the same variance.
        for (std::size_t s = 0; s < sizes_.size(); ++s)
            if (const double own = contrastVariance(s, scenario);
                std::isfinite(own) && std::abs(own * meanContrastFactor_ / variance - 1) > 1e-12)
                return std::nullopt;
        simple.testVarianceIndependent = true;
        return simple;
    }
    if (hasInteraction())
        return std::nullopt;
    if (scenario.equalVariances()) {
        simple.errorPerReference = simple.errorPerRest;
        simple.dfRest -= df_.reference;
        return simple;
    }
    const auto isPair = [this](const std::string& sequence) {
        return timesGiven(sequence, 'T') == 1 && timesGiven(sequence, 'R') == 1 && (pairwise_ || sequence.size() == 2);
    };
    return std::ranges::all_of(layout_.sequences, isPair) ? std::optional(simple) : std::nullopt;
}

} // namespace beplan
