#include "core/design/characteristics.h"

#include <map>

namespace beplan {

EngineSettings roughly(EngineSettings settings) {
    settings.tolerance = std::max(settings.tolerance, 1e-4);
    settings.rigour = Rigour::Rough;
    return settings;
}

double roughError(double probability) {
    return 1e-4 + 4e-3 * std::sqrt(std::max(0.0, probability * (1 - probability)));
}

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

double Characteristics::passReplicated() const {
    double sum = 0;
    for (const SizeShare& share : secondStage)
        sum += share.replicatedPass;
    return std::min(1.0, sum);
}

Characteristics Characteristics::inAdministrations(const Layout& layout, const Layout& second) const {
    Characteristics counted = *this;
    counted.n1 = n1 * layout.periods();
    std::map<int, SizeShare> shares;
    for (const SizeShare& share : secondStage) {
        const double replicatedFail = share.replicated - share.replicatedPass;
        SizeShare& alike = shares[counted.n1 + (share.total - n1) * second.periods()];
        alike.pass += std::max(0.0, share.pass - share.replicatedPass);
        alike.fail += std::max(0.0, share.fail - replicatedFail);
        if (share.replicated == 0)
            continue;
        SizeShare& changed = shares[counted.n1 + (share.total - n1) * SecondStage::replicateLayout().periods()];
        changed.pass += share.replicatedPass;
        changed.fail += replicatedFail;
        changed.replicated += share.replicated;
        changed.replicatedPass += share.replicatedPass;
    }
    counted.secondStage.clear();
    for (const auto& [administrations, share] : shares)
        if (share.pass + share.fail > 1e-15)
            counted.secondStage.emplace_back(share).total = administrations;
    const int mostPeriods = replicated() > 0 ? SecondStage::replicateLayout().periods() : layout.periods();
    counted.meanNBound *= mostPeriods;
    if (counted.measured)
        counted.measured->meanN *= mostPeriods;
    return counted;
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
