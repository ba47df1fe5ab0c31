#pragma once
// A study is a value: its metrics, its regulators, the other assumptions, and the candidate designs.

#include "core/catalogue/methods.h"
#include "core/design/characteristics.h"
#include "core/design/correlations.h"
#include "core/design/knowledge.h"
#include "core/document/figure.h"
#include "core/protocol/protocol.h"
#include "core/study/budget.h"
#include "core/study/place.h"
#include "core/study/report_choices.h"

namespace beplan {

inline constexpr std::size_t kMaxDesigns = 12;
inline constexpr std::size_t kMaxRegulators = 12;

/// Where a CV comes from, in the user's words.
struct CvOrigin {
    QString text;
    double cv = 0; ///< the one that the text speaks of
    bool operator==(const CvOrigin&) const = default;
};

struct Metric {
    MetricKind kind = MetricKind::Cmax;
    Scenario scenario;
    QString ownName; ///< empty: named after its kind
    CvOrigin origin;
    Knowledge knowledge; ///< an edit keeps the scenario at its centre; a chart moves that, and leaves it as uncertain

    OwnLimits own;

    /// Throws InputError.
    void followKnowledge() { scenario = knowledge.centreOf(scenario); }
    /// An edit that takes these as known, where they are new.
    void assume(const Scenario& given);

    /// Empty while the CV is another than the one for which the source was given.
    [[nodiscard]] QString cvSource() const { return origin.cv == scenario.cv ? origin.text : QString(); }
    void setCvSource(const QString& text) { origin = text.isEmpty() ? CvOrigin{} : CvOrigin{text, scenario.cv}; }
    [[nodiscard]] QString name() const;
    /// Its name in lower-case letters, digits and underscores, for result fields and file names.
    [[nodiscard]] std::string key() const;
    bool operator==(const Metric&) const = default;
};

struct Candidate {
    QString name; ///< empty: named after its method and size
    SeriesStyle style;
    Design design = designForMethod(kBasicMethod);
    bool sizedForPower = false; ///< its size is the smallest that reaches the target and the regulators' minima
    std::string origin;         ///< the framework from which a two-stage design was derived
    int id = 0; ///< its own among the designs of its study, whatever its name, colour and place; −1 if it is in none

    bool operator==(const Candidate&) const = default;
};

/// What the tables, and the families of curves, run over. An empty list stands for values around the study's own.
struct TableValues {
    std::vector<double> cvs;
    std::vector<double> ratios;
    std::vector<double> targetPowers;
    std::vector<int> sizes; ///< n, or n1
    double powerFloor = 0.70;
    bool operator==(const TableValues&) const = default;
};

/// Which designs may be recommended.
enum class Standard {
    Level,    ///< those that hold the type I error at the nominal level
    Guideline ///< also a guideline's own method, whatever its error
};

/// What is to reach the target.
enum class Aim {
    Power,
    Success ///< the power averaged over what is not known; so are the sizes and costs of two stages
};

/// Who chooses a study's designs.
enum class Chooser {
    User,
    Program ///< they are the suggestions for its assumptions, and follow those
};

struct Study {
    QString title;
    QString notes;
    std::vector<Regulator> regulators{findRegulator("ema")};
    DrugClass drugClass = DrugClass::Usual;
    std::vector<Metric> metrics{{MetricKind::Cmax, {0.30}}, {MetricKind::Auc, {0.20}}};
    Correlations correlations;
    bool likeForLike = false;
    double targetPower = 0.80;
    double dropout = 0;
    std::optional<Interval> varianceRatios = kUsualVarianceRatios; ///< over which the level is held
    Filing filing = Filing::Together;
    Standard standard = Standard::Level;
    Budget budget;
    std::optional<Ranking> compareBy; ///< ask comparedBy()
    TableValues tables;
    QString treatments; ///< the names of T, R and any further ones, with semicolons between them
    EngineSettings engine;
    Chooser designsBy = Chooser::User;
    std::vector<Candidate> designs;
    ReportChoices report;
    Aim aim = Aim::Power;
    Place place;
    Stakes stakes;
    Release release = Release::Immediate;
    Prespecified prespecified;

    bool operator==(const Study&) const = default;
};

/// Everything but the designs. Throws InputError.
void checkAssumptions(const Study& study);
/// Throws InputError. Quick enough to run on every keystroke.
void check(const Study& study);

/// Without its title, its notes, its place in a programme, and what it asks of tables and reports.
Study withoutPresentation(Study study);
Study underOtherStandard(Study study);

/// Whether some CV or ratio is a range, or rests on earlier studies.
bool isUncertain(const Study& study);
bool aimsAtSuccess(const Study& study);
/// None if all is taken as known.
Uncertainties uncertaintiesOf(const Study& study);
/// Those over which the quantity is averaged that is to reach the target.
Uncertainties aimedUncertainties(const Study& study);

/// The same study with its metrics in this order.
Study withMetricsInOrder(Study study, std::span<const std::size_t> order);

/// The user's choice, or else money. Without prices, administrations stand in for money.
Ranking comparedBy(const Study& study);

struct NamedTreatment {
    char letter = 'T';
    QString name; ///< empty unless the user has given one
};
/// T, R, and then the layout's further letters in their order.
std::vector<NamedTreatment> treatmentsOf(const Study& study, const Layout& layout);

Terms termsOf(const Study& study, const Design& design);
/// The one way from a study and a design to what is planned, written and evaluated. Throws InputError.
Protocol protocolOf(const Study& study, const Design& design);

/// A design that follows each regulator's basic rule, in a layout that suits that, sized for the target power.
Candidate basicDesign(const Study& study);
/// One whose designs are to follow its assumptions.
Study newStudy();
/// Molins' comparison, with which the window opens.
Study openingExample();

/// Appends a design with a new id and the first colour that is free.
void addDesign(Study& study, Candidate candidate);
/// Gives a design another method, in a layout that suits the study's regulators.
void chooseMethod(const Study& study, Candidate& candidate, std::string_view id);
/// Appends the metric that is usually asked for next.
void addMetric(Study& study);
/// Gives a study whose product or dosing has changed the metrics that these call for. It removes none.
void followProduct(Study& study);
void removeMetric(Study& study, std::size_t metric);
/// In place of the one with its id, or else in the catalogue's order.
void addRegulator(Study& study, const Regulator& regulator);

} // namespace beplan
