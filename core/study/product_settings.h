#pragma once

#include "core/study/codecs.h"
#include "core/study/names.h"

// The settings about the product and its data. A study has them, and so have the terms of its frozen protocol.

namespace beplan {

inline constexpr FieldKey kReleaseField{"release"};
inline constexpr FieldKey kTrapezoidsField{"auc_method"};

/// `follow` is the consequence of a change of the release or the dosing.
template <class Owner>
void declareProduct(Settings<Owner>& table, const std::function<void(Owner&, const Owner&)>& follow = {}) {
    const auto addForProfiles = [&table](Declaration declaration, auto member) -> Setting<Owner>& {
        return table.add(std::move(declaration), &Owner::prespecified, &Prespecified::profiles, member);
    };
    table
        .add({.field = kReleaseField,
              .option = "--release",
              .label = Message::tr("Release"),
              .help = Message::tr("With modified release the EMA also scales troughs and partial AUCs, and at steady "
                                  "state every regulator asks for Cτ."),
              .placement = Placement::Main,
              .choices = {Message::tr("Immediate"), Message::tr("Modified")}},
             &Owner::release)
        .then(follow);
    addForProfiles({.field = kDosingField,
                    .label = Message::tr("Dosing"),
                    .help = Message::tr("At steady state the metrics are those of one dosing interval, and no period "
                                        "is excluded for its pre-dose value."),
                    .placement = Placement::Main,
                    .choices = {Message::tr("Single dose"), Message::tr("Steady state")}},
                   &ProfileRules::dosing)
        .then(follow);
    addForProfiles({.field = kTauField,
                    .label = Message::tr("Interval τ (h)"),
                    .help = Message::tr("The hours between two doses. Concentrations cannot be evaluated without it."),
                    .placement = Placement::Main,
                    .range = Interval{0.1, 10'000}},
                   &ProfileRules::tau)
        .shownIf([](const Owner& owner) { return owner.prespecified.profiles.atSteadyState(); });
    table.add({.field = kSecondaryField,
               .label = Message::tr("Secondary metrics"),
               .help = Message::tr("Those that are described and never judged, with semicolons between them: “tmax; "
                                   "AUC0-∞; AUC0-2”. They need no CV.")},
              &Owner::prespecified, &Prespecified::secondary);
    addForProfiles({.field = kTrapezoidsField,
                    .option = "--auc-method",
                    .label = Message::tr("Trapezoids"),
                    .help = Message::tr("How areas are computed from concentrations."),
                    .choices = {Message::tr("Linear"), Message::tr("Linear up, log down")}},
                   &ProfileRules::trapezoids);
    addForProfiles(
        {.field = FieldKey{"baseline"},
         .label = Message::tr("Baseline"),
         .help = Message::tr(
             "For a substance that the body makes itself, each period's mean pre-dose concentration is subtracted."),
         .choices = {Message::tr("None"), Message::tr("Subtracted")}},
        &ProfileRules::substance);
    table.add({.field = FieldKey{"correction"},
               .label = Message::tr("Content or dose"),
               .help = Message::tr("Values that are divided by the batch's content, or by the dose, decide only if the "
                                   "protocol says so. Both analyses are reported."),
               .choices = {Message::tr("Uncorrected values decide"), Message::tr("Corrected values decide")}},
              &Owner::prespecified, &Prespecified::correction);
    table.add({.field = kCovariatesField,
               .label = Message::tr("Covariates"),
               .help = Message::tr("For parallel groups: the columns of the data that enter the model, with semicolons "
                                   "between them, such as “Weight; Sex”.")},
              &Owner::prespecified, &Prespecified::covariates);
}

} // namespace beplan
