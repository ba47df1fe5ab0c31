#include "core/design/characteristics.h"

namespace beplan {

void check(const EngineSettings& settings) {
    if (!kToleranceRange.contains(settings.tolerance))
        throw InputError(Field::Tolerance, Message::tr("The tolerance is %1; it must lie between %2 and %3.")
                                               .with(settings.tolerance, kToleranceRange.lower, kToleranceRange.upper));
    if (settings.runs < kMinRuns || settings.runs > kMaxRuns)
        throw InputError(Field::Runs,
                         Message::tr("The number of simulated studies is %1; it must lie between %2 and %3.")
                             .with(static_cast<double>(settings.runs), static_cast<double>(kMinRuns),
                                   static_cast<double>(kMaxRuns)));
}

Characteristics Characteristics::ofSingleStage(int n, double pass) {
    Characteristics result{.n1 = n};
    result[Branch::PassFirstTest] = std::clamp(pass, 0.0, 1.0);
    result[Branch::FailPowered] = 1 - result[Branch::PassFirstTest];
    return result;
}

double Characteristics::passStage1() const {
    return std::min(1.0, (*this)[Branch::PassFirstTest] + (*this)[Branch::PassPowered]);
}

double Characteristics::stopped() const {
    return std::min(1.0, (*this)[Branch::EstimateOutside] + (*this)[Branch::FutileInterval] +
                             (*this)[Branch::FutileEstimate] + (*this)[Branch::TooLarge]);
}

double Characteristics::passStage2() const {
    double sum = 0;
    for (const SizeShare& share : secondStage)
        sum += share.pass;
    return std::min(1.0, sum);
}

double Characteristics::replicated() const {
    double sum = 0;
    for (const SizeShare& share : secondStage)
        sum += share.replicated;
    return std::min(1.0, sum);
}

Probability Characteristics::withError(double probability) const {
    if (engine == Engine::Exact)
        return {probability, bound, engine};
    // A count of none, or of all, is still uncertain: it is given the error of a count of one.
    const auto studies = static_cast<double>(runs);
    const double binomial = std::sqrt(std::max(probability * (1 - probability), 1 / studies) / studies);
    return {probability, measured ? std::min(binomial, measured->others) : binomial, engine, runs, seed};
}

Probability Characteristics::power() const {
    return measured ? Probability{pass(), measured->pass, engine, runs, seed} : withError(pass());
}

double Characteristics::meanN() const {
    double mean = n1;
    for (const SizeShare& share : secondStage)
        mean += (share.pass + share.fail) * (share.total - n1);
    return mean;
}

double Characteristics::meanNError() const {
    if (engine == Engine::Exact)
        return meanNBound;
    if (measured)
        return measured->meanN;
    const double mean = meanN();
    double variance = (1 - stage2()) * (n1 - mean) * (n1 - mean);
    for (const SizeShare& share : secondStage)
        variance += (share.pass + share.fail) * (share.total - mean) * (share.total - mean);
    return std::sqrt(variance / static_cast<double>(runs));
}

int Characteristics::quantileN(double share) const {
    double reached = 1 - stage2();
    int total = n1;
    for (const SizeShare& next : secondStage) {
        if (reached >= share - 1e-9)
            break;
        reached += next.pass + next.fail;
        total = next.total;
    }
    return total;
}

} // namespace beplan
