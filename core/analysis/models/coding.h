#pragma once
// The fixed effects of a study as columns of numbers, in sum-to-zero coding and without the subjects.

#include "core/analysis/models/cross_products.h"
#include "core/analysis/models/model_fit.h"
#include "core/data/subject_data.h"

#include <map>

namespace beplan::analysis {

/// The terms that a model may have. Each enters only as far as the data have levels for it.
struct Terms {
    bool stages = true;    ///< and the dosing groups within them
    bool sequences = true; ///< and their products with the groups
    bool sequenceByStage = true;
    bool periods = true;
    bool groupByTreatment = false;
};

/// A row has the intercept first, then the terms, of which the treatment is the last, and then the response.
class Coding {
public:
    /// Each subject must have an observation. Throws InputError if there are too many groups.
    Coding(const std::vector<Subject>& subjects, const Terms& terms);

    [[nodiscard]] int size() const { return static_cast<int>(columns_.size()) + 1; }
    /// The dosing groups of both stages; 0 if no stage has several.
    [[nodiscard]] int groups() const { return groups_; }
    [[nodiscard]] int covariates() const { return covariates_; }
    [[nodiscard]] int furtherTreatments() const { return further_; }
    /// All columns but those of one term.
    [[nodiscard]] std::vector<int> without(Source source) const;
    [[nodiscard]] std::vector<int> all() const { return without(Source::Residual); }

    /// Subjects of one sequence who were dosed together share a cell.
    [[nodiscard]] int cellOf(const Subject& subject) const;
    /// The response is taken from an origin near the data, which keeps the cross-products accurate.
    [[nodiscard]] std::vector<double> row(const Subject& subject, const Observation& observation) const;
    /// `offset` is what the absorbed subjects add.
    [[nodiscard]] TreatmentMeans means(std::span<const double> coefficients, double offset = 0) const;

private:
    /// The subjects of one stage and dosing group.
    struct Block {
        int stage = 0;
        std::vector<int> periods; ///< that have an observation, ascending
    };
    struct Cell {
        int block = 0;
        int sequence = 0;
        bool operator<(const Cell& other) const {
            return std::pair(block, sequence) < std::pair(other.block, other.sequence);
        }
    };
    /// 1 at one level, −1 at the last, 0 at the others.
    struct Contrast {
        int level = 0;
        int last = 0;
        [[nodiscard]] double at(int other) const { return other == level ? 1 : other == last ? -1 : 0; }
    };
    struct Column {
        Source source = Source::Total;
        Contrast block; ///< for a period, `level` is its block
        Contrast other; ///< of sequences or periods; `level` is also a covariate, or a further treatment from 1
    };

    void addColumns(const Terms& terms);
    [[nodiscard]] std::pair<int, std::string> blockKey(const Subject& subject) const;
    [[nodiscard]] Cell locate(const Subject& subject) const;
    [[nodiscard]] std::vector<double> rowAt(Cell cell, int period, Treatment treatment) const;

    bool stages_;
    double origin_;
    std::vector<std::string> sequences_;
    std::map<std::pair<int, std::string>, int> blockNumbers_;
    std::vector<Block> blocks_;
    std::map<Cell, int> cells_;
    std::vector<Column> columns_;
    int groups_ = 0;
    int covariates_ = 0;
    int further_ = 0;
};

/// The test of a term, adjusted for all others in `products`.
AnovaRow testOfTerm(const CrossProducts& products, const Coding& coding, Source source, const AnovaRow& error);
/// For a coding with that term, and `products` of rows with `df` degrees of freedom. None if it cannot be tested.
std::optional<AnovaRow> testOfGroupByTreatment(const CrossProducts& products, const Coding& coding, int df);

} // namespace beplan::analysis
