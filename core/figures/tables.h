#pragma once
// The tables that the views offer beside their charts. Each is one record.

#include "core/figures/charts.h"

namespace beplan {

struct Tabulation : Page {
    /// Throws InputError.
    std::function<Table(const StudyResult&, Focus, const Control&)> build;
};

std::vector<const Tabulation*> tablesOf(View view);
/// Null for an id that is not known.
/// In the order in which the views list them.
std::span<const Tabulation> tabulations();
const Tabulation* findTable(const ChartId& id);

/// Throws InputError.
Table makeTable(const StudyResult& result, const Tabulation& table, Focus focus = {}, const Control& control = {});

/// The setting that lists the members of a family.
std::optional<Field> fieldOf(Family family);
/// What one of the study's lists for tables stands for; empty for any other field. Throws InputError.
std::vector<double> valuesOf(Field field, const StudyResult& result, Focus focus);

} // namespace beplan
