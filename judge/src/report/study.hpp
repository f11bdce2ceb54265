// The few lines of `study`, in English or in Chinese.
#pragma once
#include "report/report.hpp"
#include "session/study.hpp"

namespace judge {

std::string study_report(const StudyResult& result, const Invocation& invocation, bool chinese);

}  // namespace judge
