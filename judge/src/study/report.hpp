// The few lines of `study`, in English or in Chinese.
#pragma once
#include "report/report.hpp"
#include "study/whole_file.hpp"

namespace judge::study {

std::string report_of(const FileResult& result, const Invocation& invocation, bool chinese);

}  // namespace judge::study
