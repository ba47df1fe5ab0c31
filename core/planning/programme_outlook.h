#pragma once
// What a programme can expect from here on, and whether a pilot is worth it. These throw InputError.

#include "core/planning/results.h"
#include "core/study/programme.h"

namespace beplan {

/// A study that is still to be run, with the design that it is taken to have: that of its frozen protocol, or its only
/// one, or the recommended one, or else the strongest.
struct PlannedStudy {
    QString name;
    Study study;
    DesignResult design; ///< with its risks
    std::size_t wave = 0;
};

/// All that is planned of a programme. Only this takes the searches of the single studies.
struct ProgrammePlan {
    std::optional<PlannedStudy> pilot;
    std::vector<PlannedStudy> studies; ///< the pivotal ones, wave by wave
    QStringList passed;                ///< the names of those that are over
    QStringList failed;                ///< likewise, unless they are repeated
    bool isUnderWay = false;           ///< some study is over, so that a pilot comes too late

    /// Whether there is anything to expect.
    [[nodiscard]] bool isOpen() const { return failed.isEmpty() && !studies.empty(); }
    /// For what the studies share. The plan must be open.
    [[nodiscard]] const Study& first() const { return studies.front().study; }
};

ProgrammePlan planOf(const Programme& programme, const Control& control = {});

struct ProgrammeOutlook {
    ProgrammePlan plan;
    ProgrammeOdds odds; ///< empty unless the plan is open
    /// If every study is run. One whose size is open takes what 95% of such studies do not exceed.
    Amounts worst;
    std::vector<Amounts> worstOfEach; ///< of the pivotal studies
};

/// Each chance has a standard error of at most 0.0004, and depends on no seed.
ProgrammeOutlook outlookOf(ProgrammePlan given, const Control& control = {});

/// One way to begin the programme.
struct Opening {
    enum class Kind { AsPlanned, TwoStages, Pilot };

    Kind kind = Kind::AsPlanned;
    int subjects = 0; ///< of the pilot, or of the first stage
    int candidates = 1;
    double go = 0;
    ProgrammeOdds odds;
    /// The expected gain if approval has a value, and else the expected cost of each success.
    double worth = 0;
    std::optional<Candidate> staged; ///< the first study's design in two stages
};

struct PilotComparison {
    bool byGain = false;
    /// No pilot; two stages in the first study, if it has one and they are provided; and the best pilot for each number
    /// of candidates.
    std::vector<Opening> openings;
    std::size_t best = 0; ///< of those for which the candidates are at hand
    std::size_t bestOfAll = 0;
    std::vector<Opening> pilots; ///< every size and number of candidates, each with its best rule
};

/// The plan must be open. Its own pilot only says whether the pivotal sizes follow a pilot's CV.
PilotComparison comparePilots(const ProgrammePlan& plan, const Control& control = {});

/// Gives the programme this opening's pilot or none, and its first study any design in two stages.
void takeOpening(Programme& programme, const Opening& opening);

/// Money if there are prices, and doses if not.
double spentOn(const Study& study, const Amounts& amounts);

} // namespace beplan
