#pragma once

#include "core/input/message.h"

#include <optional>
#include <string>
#include <vector>

namespace beplan::analysis {

/// The values are the letters of a sequence. `Other` is a period with a treatment that is not being compared.
enum class Treatment : char { Test = 'T', Reference = 'R', Other = '-' };

struct Observation {
    int period = 0; ///< from 0, within the subject's stage
    Treatment treatment = Treatment::Test;
    double logValue = 0;
    double logAmount = 0; ///< of the content or the dose by which it may be corrected
    int product = 0;      ///< tells the further treatments apart
};

struct Subject {
    std::string id;
    int stage = 0;                         ///< 0 or 1
    std::string sequence;                  ///< a letter of Treatment for each planned period
    std::vector<Observation> observations; ///< by period, without the missing ones
    std::string group;                     ///< the dosing group, spelled alike for all its subjects; empty if none
    std::optional<Message> exclusion;      ///< why the user or a flag has left out some or all of its values
    std::vector<Observation> further;      ///< under the treatments that are not being compared, where those are pooled
    std::vector<double> covariates;        ///< a category is a number for each of its levels but the first
};

struct SkippedRow {
    int row = 0;
    Message reason;
};

/// One metric of one study, checked for contradictions.
struct SubjectData {
    std::string metric;
    std::vector<Subject> subjects;       ///< in the order of the file
    std::vector<SkippedRow> skippedRows; ///< every row with content that is neither the header nor an observation
    std::vector<Message> notes;          ///< what else the user should know about how the file was read
    std::vector<std::string> unusedColumns;
    std::vector<Message> doubts; ///< that were not asked about
    bool testComesFirst = true;  ///< among the file's test products: it is called T, or else is the first by its label
    std::string product;         ///< its label, if it is one of several that are all compared
    bool correctable = false;    ///< for content or dose
};

/// The notes, and which columns serve neither this metric nor any other that is evaluated.
std::vector<Message> notesOn(const SubjectData& data, const std::vector<std::string>& evaluated);

enum class StudyKind {
    Parallel,  ///< one period
    Crossover, ///< T and R once each
    Replicate  ///< some sequence repeats a treatment
};

StudyKind kindOf(const std::vector<Subject>& subjects);
bool hasSecondStage(const std::vector<Subject>& subjects);
/// The distinct sequences, those that start with T first.
std::vector<std::string> sequencesOf(const std::vector<Subject>& subjects);
int plannedCount(const std::string& sequence, Treatment treatment);
int observedCount(const Subject& subject, Treatment treatment);

/// With each value divided by its content or dose.
std::vector<Subject> corrected(std::vector<Subject> subjects);

} // namespace beplan::analysis
