#pragma once

// Where BEplan 1 computed otherwise. Its files open with those choices as settings, and so give the numbers they gave.

#include "core/study/study.h"

#include <QStringList>

namespace beplan {

/// In those files the GCC's name without a year stood for its replaced rule.
std::string datedRegulatorId(const std::string& id);

Study underFirstConventions(Study study);

/// Those of them that this study has and that bear on its results, each in a few words.
QStringList firstConventionsIn(const Study& study);

Study underTodaysConventions(Study study);

} // namespace beplan
