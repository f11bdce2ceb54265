#pragma once
#include <map>

#include "searchers.hpp"

// GB/s by row name, then by searcher name.
using Speeds = std::map<std::string, std::map<std::string, double>>;

std::string tables(const std::vector<Row>& rows, const Speeds& speeds);
std::string chart(const std::vector<Row>& rows, const Speeds& speeds);
// Prints each target with its measured ratio, and says whether all were met.
bool check_targets(const std::vector<Row>& rows, const Speeds& speeds);
