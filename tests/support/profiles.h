#pragma once

#include <QStringList>

#include <cmath>
#include <functional>
#include <vector>

namespace beplan::testing {

/// A table with a column for each time. Every profile has one shape, so each measure of exposure is proportional to its
/// `level`, which is asked with the subject and the period, both from 0, and the treatment.
inline QString proportionalProfiles(int subjects, const QStringList& sequences, const std::vector<double>& times,
                                    double start, const std::function<double(int, int, QChar)>& level) {
    QString text = "Subject,Sequence,Period,Treatment";
    for (const double time : times)
        text += QString(",%1 h").arg(time);
    for (int subject = 0; subject < subjects; ++subject) {
        const QString& sequence = sequences[subject % sequences.size()];
        for (int period = 0; period < sequence.size(); ++period) {
            text += QString("\n%1,%2,%3,%4").arg(subject + 1).arg(sequence).arg(period + 1).arg(sequence[period]);
            for (const double time : times)
                text += ',' + QString::number(
                                  level(subject, period, sequence[period]) *
                                      (time < 2 ? std::lerp(start, 100, time / 2) : 100 * std::exp2((2 - time) / 4)),
                                  'g', 9);
        }
    }
    return text + '\n';
}

} // namespace beplan::testing
