class StreamChecker {
 public:
  StreamChecker(vector<string>& words) {
    for (const string& word : words) by_length[word.size()].insert(word);
  }

  bool query(char letter) {
    stream += letter;
    for (const auto& group : by_length) {
      if (group.first <= stream.size() &&
          group.second.count(stream.substr(stream.size() - group.first)))
        return true;
    }
    return false;
  }

 private:
  map<size_t, set<string>> by_length;
  string stream;
};
