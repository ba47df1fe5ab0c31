#include "app/cli/command.h"
#include "core/document/table_file.h"
#include "core/document/text.h"
#include "core/reports/randomisation_report.h"

#include <QRandomGenerator>

using namespace Qt::StringLiterals;

namespace beplan::cli {
namespace {

std::uint64_t randomisationSeedOf(const Arguments& arguments) {
    // A fixed default would give every study the same list.
    if (!arguments.has(Option::RandomisationSeed))
        return QRandomGenerator::system()->bounded(100'000'000, 1'000'000'000);
    bool ok = false;
    const qlonglong seed = QString::fromStdString(arguments.text(Option::RandomisationSeed)).toLongLong(&ok);
    if (!ok || seed < 0)
        throw UsageError(Option::RandomisationSeed, "give a whole number of at most 15 digits.");
    return static_cast<std::uint64_t>(seed);
}

analysis::RandomisationRequest randomisationRequestOf(const Arguments& arguments) {
    analysis::RandomisationRequest request;
    if (arguments.has(Option::Design))
        request.layout = Layout::parse(arguments.text(Option::Design));
    const std::vector<Subjects> sizes = sizesOf(arguments, false);
    if (sizes.size() != 1)
        throw UsageError(Option::N, "give one size.");
    request.subjects = sizes.front();
    request.seed = randomisationSeedOf(arguments);
    arguments.read(Option::BlockSize, Quantity::Whole, request.blockSize);
    arguments.read(Option::Stage, Quantity::Whole, request.stage);
    if (request.stage == 2 && !arguments.has(Option::FirstSubject))
        throw UsageError(Option::FirstSubject, "the subjects of stage 2 need numbers of their own; give the first.");
    arguments.read(Option::FirstSubject, Quantity::Whole, request.firstSubject);
    return request;
}

Output runRandomize(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    const analysis::Randomisation list = analysis::randomise(randomisationRequestOf(arguments));
    const Layout& layout = list.request.layout;
    if (arguments.has(Option::Output))
        exportTable(randomisationSheet(list), QString::fromStdString(arguments.text(Option::Output)));
    Output output;
    for (const analysis::Assignment& assignment : list.assignments) {
        Record& record = output.results.emplace_back();
        record.add("subject", assignment.subject).add("block", assignment.block);
        record.add("sequence", analysis::treatmentsOf(layout, assignment.sequence));
        record.add("design", layout.name()).add("stage", list.request.stage).add("block_size", list.blockSize);
        record.add("seed", Record::Value(static_cast<std::int64_t>(list.request.seed)));
    }
    for (const Message& warning : list.warnings)
        output.warn(Text::of(warning));
    if (!arguments.has(Option::RandomisationSeed))
        output.warn(
            u"The seed %1 was drawn at random; give it with --seed to get this list again."_s.arg(list.request.seed));
    return output;
}

} // namespace

Command randomisationCommand() {
    return {"randomize",
            "A randomisation list in blocks; --output also writes it as .xlsx or .csv",
            {Option::Design, Option::N, Option::SequenceSizes, Option::BlockSize, Option::RandomisationSeed,
             Option::Stage, Option::FirstSubject, Option::Output},
            runRandomize};
}

} // namespace beplan::cli
