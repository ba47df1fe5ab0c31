#pragma once
// When each value was taken, and under which treatment. A file needs to give only two of sequence, period and
// treatment.

#include "core/data/treatment_labels.h"

namespace beplan::analysis {

/// Gives each record its stage, and its period if the file tells it. Periods may count from 0, and may go on counting
/// over the stages, the dosing groups or the arms of a parallel study. Throws InputError (Field::DataFile) for an entry
/// that is neither.
void readStagesAndPeriods(const DataTable& table, const ReadOptions& options, MetricRecords& metric);

/// In a table without treatments, takes each from the sequence.
void takeTreatmentsFromSequences(const DataTable& table, MetricRecords& metric);

/// Makes T1, T2, R1 and R2 plain T and R if their numbers count administrations, and do not tell products apart.
void poolReplicateLabels(const DataTable& table, const ReadOptions& options, MetricRecords& metric);

/// In a table without periods, takes each from the sequence. Without sequences either there is one period, or, if the
/// user has said that there is no such column, T and R are a pair. Throws InputError if a period cannot be told.
void takePeriodsFromSequences(const DataTable& table, const TreatmentLabels& treatments, const ReadOptions& options,
                              MetricRecords& metric);

} // namespace beplan::analysis
