#include <bits/stdc++.h>
using namespace std;

// ---- YOUR FUNCTION: the table of `pattern`, in any convention. 在这里写你的函数。 ----
vector<int> get_next(const string& pattern) {
  vector<int> next(pattern.size());
  return next;
}
// ---- END OF YOUR FUNCTION ----

int main() {
  int count = 0;
  cin >> count;
  for (string pattern; count-- > 0 && cin >> pattern;) {
    for (const int entry : get_next(pattern)) cout << entry << ' ';
    cout << '\n';
  }
}
