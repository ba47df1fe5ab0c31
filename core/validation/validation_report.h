#pragma once

#include "core/document/report.h"
#include "core/input/named.h"
#include "core/validation/validation.h"

#include <span>

namespace beplan {

template <>
inline const Names<validation::Verdict> kNames<validation::Verdict>{
    {validation::Verdict::Agrees, "agrees"},
    {validation::Verdict::KnownErratum, "known-erratum"},
    {validation::Verdict::NotReproduced, "not-reproduced"},
    {validation::Verdict::Fails, "fails"}};

template <>
inline const Names<validation::Basis> kNames<validation::Basis>{{validation::Basis::Publication, "publication"},
                                                                {validation::Basis::OtherProgram, "other-program"},
                                                                {validation::Basis::OtherEngine, "other-engine"},
                                                                {validation::Basis::ClosedForm, "closed-form"}};

QString validationSummary(std::span<const validation::Check> checks);
/// All rows, with their source in the first column.
Table validationTable(std::span<const validation::Check> checks);
/// Dated, with the machine that it was made on and a table for each source.
Report validationReport(std::span<const validation::Check> checks);

/// Writes a report's text and tables as Markdown, atomically. Throws InputError.
void saveAsText(const Report& report, const QString& path);

} // namespace beplan
