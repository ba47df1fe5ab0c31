#pragma once
// The names of enumerators in study files and on the command line. They never change and are never translated.

#include "core/catalogue/regulator.h"
#include "core/design/characteristics.h"
#include "core/design/plan.h"
#include "core/input/named.h"
#include "core/search/optimise_design.h"
#include "core/study/display.h"

namespace beplan {

template <>
inline const Names<Criterion> kNames<Criterion>{{Criterion::Average, "abe"},
                                                {Criterion::ExpandingLimits, "abel"},
                                                {Criterion::ScaledBound, "rsabe"},
                                                {Criterion::NarrowIndex, "ntid"},
                                                {Criterion::VariableNarrowIndex, "hvntid"},
                                                {Criterion::NoncentralT, "nctost"},
                                                {Criterion::EstimateOnly, "estimate"}};
template <>
inline const Names<Estimation> kNames<Estimation>{{Estimation::Anova, "anova"}, {Estimation::Contrasts, "contrasts"}};
template <>
inline const Names<AlphaPolicy> kNames<AlphaPolicy>{{AlphaPolicy::Given, "given"},
                                                    {AlphaPolicy::WorstCase, "worst-case"},
                                                    {AlphaPolicy::AtCv, "at-cv"},
                                                    {AlphaPolicy::AtObservedCv, "observed-cv"}};
template <>
inline const Names<PeriodModel> kNames<PeriodModel>{{PeriodModel::Periods, "periods"},
                                                    {PeriodModel::None, "none"},
                                                    {PeriodModel::MeasuredTwice, "measured-twice"},
                                                    {PeriodModel::CarryOver, "carry-over"}};
template <>
inline const Names<SchemeType> kNames<SchemeType>{{SchemeType::One, "1"},
                                                  {SchemeType::Two, "2"},
                                                  {SchemeType::GroupSequential, "fixed"},
                                                  {SchemeType::Combination, "combination"}};
template <>
inline const Names<PowerMethod> kNames<PowerMethod>{
    {PowerMethod::Exact, "exact"}, {PowerMethod::NoncentralT, "nct"}, {PowerMethod::ShiftedT, "shifted"}};
template <>
inline const Names<ReestimationDf> kNames<ReestimationDf>{{ReestimationDf::NMinus2, "n-2"},
                                                          {ReestimationDf::NMinus3, "n-3"}};
template <>
inline const Names<SecondStageSize::Kind> kNames<SecondStageSize::Kind>{{SecondStageSize::Kind::Count, "count"},
                                                                        {SecondStageSize::Kind::HalfOfN1, "half"},
                                                                        {SecondStageSize::Kind::SameAsN1, "n1"}};
template <>
inline const Names<Groups> kNames<Groups>{{Groups::Crossover, "crossover"}, {Groups::Parallel, "parallel"}};
template <>
inline const Names<ParallelTest> kNames<ParallelTest>{
    {ParallelTest::Student, "t"}, {ParallelTest::Welch, "welch"}, {ParallelTest::Anova, "anova"}};
template <>
inline const Names<Engine> kNames<Engine>{{Engine::Exact, "exact"}, {Engine::Simulation, "simulation"}};
template <>
inline const Names<MetricKind> kNames<MetricKind>{{MetricKind::Cmax, "cmax"}, {MetricKind::Auc, "auc"}};
template <>
inline const Names<MetricRule> kNames<MetricRule>{{MetricRule::Unscaled, "unscaled"},
                                                  {MetricRule::Scaled, "scaled"},
                                                  {MetricRule::ScaledInFullReplicate, "scaled-in-full-replicate"},
                                                  {MetricRule::EstimateOnly, "estimate-only"}};
template <>
inline const Names<Component> kNames<Component>{{Component::Average, "abe"},
                                                {Component::Scaled, "scaled"},
                                                {Component::Estimate, "estimate"},
                                                {Component::VarianceRatio, "sd_ratio"}};
template <>
inline const Names<Objective> kNames<Objective>{{Objective::XuCost, "cost"}, {Objective::ExpectedN, "expected-n"}};

template <>
inline const Names<View> kNames<View>{{View::Overview, "overview"},       {View::Power, "power"},
                                      {View::SampleSize, "sample-size"},  {View::TypeOneError, "type-1-error"},
                                      {View::Scheme, "scheme"},           {View::Limits, "limits"},
                                      {View::Sensitivity, "sensitivity"}, {View::Protocol, "protocol"}};
template <>
inline const Names<Chart> kNames<Chart>{{Chart::PowerByCv, "power-by-cv"},
                                        {Chart::PowerByRatio, "power-by-ratio"},
                                        {Chart::PowerBySize, "power-by-size"},
                                        {Chart::OutcomesByRatio, "outcomes-by-ratio"},
                                        {Chart::SizeDistribution, "size-distribution"},
                                        {Chart::SizeByCv, "size-by-cv"},
                                        {Chart::SizeByRatio, "size-by-ratio"},
                                        {Chart::FirstStageCost, "first-stage-cost"},
                                        {Chart::ErrorMap, "error-map"},
                                        {Chart::ErrorByCv, "error-by-cv"},
                                        {Chart::ConsumerRiskMap, "consumer-risk-map"},
                                        {Chart::PowerMap, "power-map"},
                                        {Chart::SizeMap, "size-map"},
                                        {Chart::SecondStageMap, "second-stage-map"},
                                        {Chart::Scheme, "scheme"},
                                        {Chart::Limits, "limits"}};

} // namespace beplan
