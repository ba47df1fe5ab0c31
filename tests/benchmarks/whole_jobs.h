#pragma once

namespace beplan::benchmark {

/// Times whole jobs as processes: maps against R, and the searches and exports that take longest against their targets.
void timeWholeJobs();

} // namespace beplan::benchmark
