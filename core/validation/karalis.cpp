// Karalis and Macheras 2014: the term sequence × stage changes nothing that a decision depends on.
#include "core/validation/anova.h"
#include "core/validation/sheet.h"

namespace beplan::validation {
namespace {

/// Made-up observations of a two-stage crossover in unequal sequences, with each one's level in every term.
struct PooledStudy {
    std::vector<double> values;
    std::vector<int> mean, stage, sequence, sequenceByStage, subject, period, treatment;
    std::array<StageSums, 2> sums;

    explicit PooledStudy(const std::array<StageSizes, 2>& sizes) {
        for (int at = 0; at < 2; ++at) {
            const GroupSums testFirst = addSequence(at, 0, sizes[at].first);
            const GroupSums testSecond = addSequence(at, 1, sizes[at].second);
            sums[at] = {(testFirst.mean + testSecond.mean) / 2, (testFirst.squares + testSecond.squares) / 2,
                        sizes[at].varianceFactor(Groups::Crossover), sizes[at].total() - 2};
        }
    }

    /// Returns the sums of the subjects' differences T − R.
    GroupSums addSequence(int inStage, int inSequence, int subjects) {
        GroupSums differences;
        for (int added = 0; added < subjects; ++added) {
            const int number = static_cast<int>(values.size() / 2);
            double difference = 0;
            for (int inPeriod = 0; inPeriod < 2; ++inPeriod) {
                const bool test = inPeriod == inSequence;
                values.push_back(0.3 * std::sin(number * number + 2.0 * inPeriod) + 0.2 * inStage * inSequence);
                difference += test ? values.back() : -values.back();
                mean.push_back(0);
                stage.push_back(inStage);
                sequence.push_back(inSequence);
                sequenceByStage.push_back(2 * inStage + inSequence);
                subject.push_back(number);
                period.push_back(2 * inStage + inPeriod);
                treatment.push_back(test ? 0 : -1);
            }
            differences = merge(differences, {difference, 0, 1});
        }
        return differences;
    }
};

void karalisModels(Sheet& sheet) {
    sheet.cite("Karalis and Macheras 2014, Table 1");
    constexpr int kSubjects = 40;
    const PooledStudy study({{{13, 11}, {7, 9}}});
    const StageSums pooled = pool(study.sums[0], study.sums[1]);
    sheet.compare("pooled stages, 40 subjects: residual df", kSubjects - 3, pooled.df, 0);
    for (const bool interaction : {false, true}) {
        const std::string where = interaction ? "ANOVA with sequence × stage: " : "ANOVA without sequence × stage: ";
        Anova anova(study.values.size());
        for (const std::vector<int>* term : {&study.mean, &study.stage, &study.sequence})
            anova.addTerm(*term);
        if (interaction)
            sheet.compare(where + "df of that term", 1, anova.addTerm(study.sequenceByStage), 0);
        sheet.compare(where + "df of subjects", kSubjects - (interaction ? 4 : 3), anova.addTerm(study.subject), 0);
        sheet.compare(where + "df of periods", 2, anova.addTerm(study.period), 0);
        anova.addTerm(study.treatment);
        sheet.compare(where + "residual df", kSubjects - 3, anova.residualDf(), 0);
        sheet.compare(where + "residual sum of squares less that of the pooled stages", 0,
                      anova.residualSquares(study.values) - pooled.squares, 1e-10);
        sheet.compare(where + "estimate less that of the pooled stages", 0,
                      anova.lastEffect(study.values) - pooled.estimate, 1e-10);
    }
}

void karalisErrors(Sheet& sheet) {
    sheet.cite("Karalis and Macheras 2014, the design");
    for (const int n1 : {24, 48})
        for (const double cv : {0.20, 0.40}) {
            const Probability error = Evaluator(publishedPlan("karalis", n1)).typeOneError({cv}, sheet.control());
            sheet.compare("n1 " + std::to_string(n1) + ", CV " + percentText(cv) + ": type I error in excess of 0.05",
                          0, std::max(0.0, error.value - 0.05), error.margin());
        }
}

} // namespace

void checkKaralis(Sheet& sheet) {
    karalisModels(sheet);
    karalisErrors(sheet);
}

} // namespace beplan::validation
