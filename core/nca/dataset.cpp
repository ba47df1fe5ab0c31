#include "core/nca/dataset.h"

#include "core/data/metric_names.h"
#include "core/data/vocabulary.h"

#include <algorithm>
#include <charconv>
#include <map>
#include <unordered_map>

namespace beplan::analysis {

namespace {

constexpr const char* kPredoseTitle = "Value before the dose";

/// The profiles of a table, and their metrics as a table of their own.
struct Derivation {
    ProfileSet set;
    Workbook workbook;
    ReadOptions options;
    std::vector<Message> notes;
};

/// Without the noise of the last digits.
Cell cellOf(double value) {
    std::array<char, 32> digits{};
    return {{digits.data(),
             std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::general, 12).ptr},
            Cell::Kind::Number};
}

bool isMetric(const Parameter& parameter) {
    return parameter.use != Parameter::Use::Diagnostic;
}

/// It keeps the columns in their places, so that the user's answers hold for it too.
Row rowAt(const Row& original, const std::vector<int>& kept, int width) {
    Row row{original.number, std::vector<Cell>(width)};
    for (const int column : kept)
        row.cells[column] = original.at(column);
    return row;
}

ReadOptions optionsForMetrics(ReadOptions options, const DataTable& table, const std::vector<int>& kept) {
    options.sheet.reset();
    options.filters.clear();
    options.sequenceCodes.clear();
    options.headerRow = -1;
    options.scale = ValueScale::Raw;
    options.metric.reset();
    for (const ColumnRole role : kColumnRoles)
        if (table.has(role) && std::ranges::count(kept, table.columns[role]) == 0)
            options.columns[role] = "";
    for (const ColumnRole role : {ColumnRole::Parameter, ColumnRole::Value, ColumnRole::Baseline, ColumnRole::Time,
                                  ColumnRole::ActualTime, ColumnRole::DoseTime})
        options.columns[role] = "";
    if (options.columns[ColumnRole::Predose] != "")
        options.columns[ColumnRole::Predose] = kPredoseTitle;
    return options;
}

Derivation derive(const DataTable& table, const ReadOptions& options, const ProfileRequest& request) {
    Profiles read = readProfiles(table, options);
    // Neither a filter's column nor a constant time is left to be asked about.
    std::vector<int> kept = read.constantColumns;
    std::erase_if(kept, [&table](int column) {
        return column == table.columns[ColumnRole::DoseTime] ||
               (!table.hasRole(column) && table.isUsed(column) && std::ranges::count(table.covariates, column) == 0);
    });
    Sheet sheet{.name = table.sheet->name, .rows = {Row{-1}}};
    for (int column = 0; column < table.width(); ++column)
        sheet.rows.front().cells.push_back(
            {std::ranges::count(kept, column) > 0 ? table.title(column) : std::string()});
    for (const Profile& profile : read.all)
        sheet.rows.push_back(rowAt(*profile.row, kept, table.width()));

    Derivation derived{.set = analyseProfiles(std::move(read.all), request.rules, request.names),
                       .options = optionsForMetrics(options, table, kept),
                       .notes = table.notes};
    ProfileSet& set = derived.set;
    set.unit = read.unit;
    derived.notes.insert(derived.notes.end(), read.notes.begin(), read.notes.end());
    if (set.rules.atSteadyState() || set.rules.substance == Substance::Endogenous)
        derived.options.columns[ColumnRole::Predose] = "";
    const bool predoses = derived.options.columns[ColumnRole::Predose] != "";
    if (predoses && 2 * set.count(Finding::CarriedOver) > set.measured())
        throw InputError(kTauField,
                         Message::tr("Most pre-dose values exceed 5% of Cmax. At steady state give the dosing "
                                     "interval; for an endogenous substance have the baseline subtracted."));
    const auto addColumn = [&](const std::string& title, const auto& valueOf) {
        sheet.rows.front().cells.push_back({title});
        for (std::size_t at = 0; at < set.profiles.size(); ++at) {
            const std::optional<double> value = valueOf(set.profiles[at]);
            sheet.rows[at + 1].cells.push_back(value ? cellOf(*value) : Cell{});
        }
    };
    for (std::size_t at = 0; at < set.parameters.size(); ++at)
        if (isMetric(set.parameters[at]))
            addColumn(set.parameters[at].name, [at](const AnalysedProfile& profile) { return profile.values[at]; });
    if (predoses)
        addColumn(kPredoseTitle, [](const AnalysedProfile& profile) {
            return profile.exposure ? profile.exposure->predose() : std::nullopt;
        });
    sheet.width = sheet.rows.front().cells.size();
    derived.workbook.push_back(std::move(sheet));
    return derived;
}

void findLowExposure(ProfileSet& set) {
    std::map<std::string, std::pair<std::vector<SubjectValue>, std::vector<AnalysedProfile*>>> products;
    for (AnalysedProfile& profile : set.profiles)
        if (const double area = profile.exposure ? profile.exposure->area({0, kInfinity}).value() : 0;
            area > 0 && !profile.excluded) {
            auto& [values, profiles] = products[labelKey(profile.treatment) + '\n' + profile.analyte];
            values.push_back({profile.subject, std::log(area)});
            profiles.push_back(&profile);
        }
    for (const auto& [label, product] : products)
        for (const std::size_t at : veryLowAmong(product.first))
            product.second[at]->findings.set(static_cast<std::size_t>(Finding::LowExposure));
}

void takeAdministrations(ProfileSet& set, const std::vector<Administration>& read) {
    std::unordered_map<int, const Administration*> byRow;
    for (const Administration& one : read)
        byRow[one.row] = &one;
    for (AnalysedProfile& profile : set.profiles)
        if (const auto found = byRow.find(profile.firstRow); found != byRow.end()) {
            const Administration& given = *found->second;
            profile.treatment = given.label;
            profile.meaning = given.treatment;
            profile.excluded = given.excluded;
            if (profile.period.empty() && given.period)
                profile.period = std::to_string(*given.period);
        }
}

} // namespace

Dataset::Dataset(const Workbook& workbook, const ReadOptions& options, const ProfileRequest& request)
    : reader_(std::make_unique<const DataReader>(workbook, options)) {
    if (!reader_->table().samples)
        return;
    Derivation derived = derive(reader_->table(), options, request);
    skippedRows_ = reader_->table().skippedRows;
    notes_ = std::move(derived.notes);
    profiles_ = std::make_shared<ProfileSet>(std::move(derived.set));
    derived_ = std::make_unique<const Workbook>(std::move(derived.workbook));
    reader_ = std::make_unique<const DataReader>(*derived_, derived.options);
    takeAdministrations(*profiles_, reader_->administrations("Cmax"));
    findLowExposure(*profiles_);
}

std::vector<std::string> Dataset::metrics() const {
    if (!profiles_)
        return reader_->metrics();
    std::vector<std::string> names;
    for (const Parameter& parameter : profiles_->parameters)
        if (isMetric(parameter))
            names.push_back(parameter.name);
    return names;
}

std::string Dataset::metricNamed(const std::optional<std::string>& name) const {
    if (!profiles_)
        return reader_->metricNamed(name);
    const std::vector<std::string> names = metrics();
    const auto same = std::ranges::find_if(names, [&name](const std::string& known) {
        return name && (boundsOfArea(*name) ? boundsOfArea(*name) == boundsOfArea(known)
                                            : metricKey(known) == metricKey(*name));
    });
    if (same == names.end())
        throw InputError(Field::DataMetric, Message::tr("The data hold concentrations. Choose all the metrics that the "
                                                        "regulator asks for, or some of these: %1.")
                                                .with(listed(names)));
    return *same;
}

SubjectData Dataset::read(const std::string& metric, MetricRole role, int product) const {
    SubjectData data = reader_->read(metric, role, product);
    if (!profiles_)
        return data;
    data.notes.insert(data.notes.begin(), notes_.begin(), notes_.end());
    data.skippedRows.insert(data.skippedRows.begin(), skippedRows_.begin(), skippedRows_.end());
    std::erase_if(data.unusedColumns, [this](const std::string& title) {
        return std::ranges::count(profiles_->parameters, title, &Parameter::name) > 0;
    });
    return data;
}

ProfileSet profilesIn(const Workbook& workbook, const ReadOptions& options, const ProfileRequest& request,
                      std::vector<Message>& notes) {
    const DataReader reader(workbook, options);
    if (!reader.table().samples)
        throw InputError(
            Field::DataColumns,
            Message::tr(
                "No concentrations over time were found. Choose the columns of the subject, the time and the value."));
    Profiles read = readProfiles(reader.table(), options);
    notes = reader.table().notes;
    notes.insert(notes.end(), read.notes.begin(), read.notes.end());
    ProfileSet set = analyseProfiles(std::move(read.all), request.rules, request.names);
    set.unit = read.unit;
    findLowExposure(set);
    return set;
}

DataPreview inspectDataset(const Workbook& workbook, const ReadOptions& options, const ProfileRequest& request,
                           MetricScope scope, int previewRows) {
    DataPreview preview = inspect(workbook, options, scope, previewRows);
    if (!preview.concentrations || !preview.problems.empty())
        return preview;
    try {
        const DataReader reader(workbook, options);
        const Derivation derived = derive(reader.table(), options, request);
        DataPreview metrics = inspect(derived.workbook, derived.options, MetricScope::All, previewRows);
        preview.problems = std::move(metrics.problems);
        preview.doubtfulRoles = metrics.doubtfulRoles;
        preview.seriesColumn = metrics.seriesColumn;
        preview.treatmentLabels = metrics.treatmentLabels;
        preview.subjectCount = metrics.subjectCount;
        preview.omittedValues = metrics.omittedValues;
        preview.shownMetrics = metrics.shownMetrics;
        preview.readRows = std::move(metrics.readRows);
        preview.notes = derived.notes;
        preview.notes.insert(preview.notes.end(), metrics.notes.begin(), metrics.notes.end());
    } catch (const InputError& problem) {
        // What the protocol lacks is no question about the file.
        preview.problems.emplace_back(problem.field() == kTauField ? Field(Field::DataFile) : problem.field(),
                                      problem.message());
        if (problem.field() == Field::DataColumns)
            preview.doubtfulRoles.push_back(ColumnRole::DoseTime);
    }
    return preview;
}

} // namespace beplan::analysis
