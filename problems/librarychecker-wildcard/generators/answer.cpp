// Each letter is a point on the unit circle, and a wildcard is 0. The cosines of the angles between
// the pairs add up to the number of pairs only at a match.
#include <bits/stdc++.h>

using Points = std::vector<std::complex<double>>;

const double kTurn = 2 * std::acos(-1.0);

// Needs turns[k] to be k / n of a turn.
void fourier(const Points& turns, const Points& from, size_t start, size_t stride,
             std::complex<double>* to) {
  const size_t half = from.size() / stride / 2;
  if (half == 0) {
    *to = from[start];
    return;
  }
  fourier(turns, from, start, 2 * stride, to);
  fourier(turns, from, start + stride, 2 * stride, to + half);
  for (size_t i = 0; i < half; ++i) {
    const std::complex<double> odd = to[half + i] * turns[i * stride];
    to[half + i] = to[i] - odd;
    to[i] += odd;
  }
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  size_t size = 1;
  while (size < text.size()) size *= 2;
  Points turns(size), gaps(size), sums(size);
  for (size_t i = 0; i < size; ++i) turns[i] = std::polar(1.0, kTurn * i / size);
  for (const int weight : {0, 1}) {  // the pairs, less the cosines
    const auto spectrum = [&](const std::string& word) {
      Points points(size), result(size);
      for (size_t i = 0; i < word.size(); ++i)
        points[i] = std::polar(word[i] == '*' ? 0.0 : 1.0, kTurn * weight * word[i] / 26);
      fourier(turns, points, 0, 1, result.data());
      return result;
    };
    const Points one = spectrum(text), other = spectrum(pattern);
    for (size_t i = 0; i < size; ++i) gaps[i] += std::conj(one[i]) * other[i] * (1.0 - 2 * weight);
  }
  fourier(turns, gaps, 0, 1, sums.data());
  // One mismatch leaves a gap of at least 1 - cos(kTurn / 26), which is 0.029.
  for (size_t i = 0; i + pattern.size() <= text.size(); ++i)
    std::cout << (sums[i].real() / size < 0.01);
  std::cout << '\n';
}
