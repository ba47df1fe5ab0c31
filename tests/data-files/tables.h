#pragma once
// One small study, written out by the tests in the many ways in which people save it. What the reader must give is
// known from the numbers here, and not from any reading.

#include "tests/analysis/samples.h"

namespace beplan::testing {

struct Dose {
    int subject = 0;
    QString sequence;
    int period = 0;
    QChar treatment;
    double cmax = 0;
};

inline std::vector<Dose> dosesOf(const QStringList& sequences = {"TR", "RT"}) {
    std::vector<Dose> doses;
    for (int subject = 1; subject <= 8; ++subject) {
        const QString& sequence = sequences[(subject - 1) % sequences.size()];
        for (int period = 1; period <= sequence.size(); ++period)
            doses.push_back({subject, sequence, period, sequence[period - 1], 50.25 + 31 * subject + 7 * period});
    }
    return doses;
}

/// `pattern` with {s}ubject, se{q}uence, {p}eriod, {t}reatment, {c}max, {a}uc, the {h}alf of the study and the {n}umber
/// of the row filled in.
inline QString filled(QString pattern, const Dose& dose) {
    return pattern.replace("{s}", QString::number(dose.subject))
        .replace("{q}", dose.sequence)
        .replace("{p}", QString::number(dose.period))
        .replace("{t}", dose.treatment)
        .replace("{c}", QString::number(dose.cmax))
        .replace("{a}", QString::number(9 * dose.cmax))
        .replace("{h}", dose.subject > 4 ? "2" : "1")
        .replace("{n}", QString::number(100 + 2 * dose.subject + dose.period));
}

using RowPattern = std::function<QString(const Dose&)>;

inline QString tableOf(const QString& header, const RowPattern& pattern, const std::vector<Dose>& doses = dosesOf()) {
    QString text = header + '\n';
    for (const Dose& dose : doses)
        text += filled(pattern(dose), dose) + '\n';
    return text;
}

inline QString tableOf(const QString& header, const QString& pattern, const std::vector<Dose>& doses = dosesOf()) {
    return tableOf(header, RowPattern([&pattern](const Dose&) { return pattern; }), doses);
}

/// The usual five columns and a further one.
inline QString withColumn(const QString& header, const RowPattern& entry) {
    return tableOf("Subject,Sequence,Period,Treatment,Cmax," + header,
                   [&entry](const Dose& dose) { return "{s},{q},{p},{t},{c}," + entry(dose); });
}

inline QString withColumn(const QString& header, const QString& entry) {
    return withColumn(header, RowPattern([&entry](const Dose&) { return entry; }));
}

/// `marked` for period 1 of subject 2, and `plain` for the others.
inline RowPattern marking(const QString& marked, const QString& plain) {
    return [=](const Dose& dose) { return dose.subject == 2 && dose.period == 1 ? marked : plain; };
}

inline QStringList expected(const std::vector<Dose>& doses = dosesOf()) {
    QStringList lines;
    for (const Dose& dose : doses)
        lines << filled("{s} {q} {p} {t} {c}", dose);
    return lines;
}

inline QStringList expectedWithoutMarked() {
    QStringList lines = expected();
    lines.removeAt(2);
    return lines;
}

inline QStringList observed(const analysis::SubjectData& data) {
    QStringList lines;
    for (const analysis::Subject& subject : data.subjects)
        for (const analysis::Observation& one : subject.observations)
            lines << QString::asprintf("%s %s %d %c %g", subject.id.c_str(), subject.sequence.c_str(), one.period + 1,
                                       static_cast<char>(one.treatment), std::exp(one.logValue));
    return lines;
}

inline analysis::SubjectData readTable(const QString& text, const analysis::ReadOptions& options = {}) {
    return readBytes(text.toUtf8(), options);
}

inline analysis::ReadOptions naming(analysis::ColumnRole role, const char* column) {
    analysis::ReadOptions options;
    options.columns[role] = column;
    return options;
}

inline QString joinedNames(const std::vector<std::string>& names) {
    QStringList list;
    for (const std::string& name : names)
        list << QString::fromStdString(name);
    return list.join('|');
}

} // namespace beplan::testing
