public class Kmp {
  static int[] getNext(String p) {
    int[] next = new int[p.length()];
    for (int i = 1, j = 0; i < p.length(); next[i++] = j) {
      while (j > 0 && p.charAt(i) != p.charAt(j)) j = next[j - 1];
      if (p.charAt(i) == p.charAt(j))
        ++j;
    }
    return next;
  }
  static int kmp(String s, String p) {
    int[] next = getNext(p);
    for (int i = 0, j = 0; i < s.length(); ++i) {
      while (j > 0 && s.charAt(i) != p.charAt(j)) j = next[j - 1];
      if (s.charAt(i) == p.charAt(j) && ++j == p.length())
        return i + 1 - j;
    }
    return -1;
  }
}
