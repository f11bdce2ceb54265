import java.util.*;

class Main {
  // ---- YOUR FUNCTION: the table of `pattern`, in any convention. 在这里写你的函数。 ----
  int[] getNext(String pattern) {
    int[] next = new int[pattern.length()];
    return next;
  }
  // ---- END OF YOUR FUNCTION ----

  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    for (int count = in.nextInt(); count > 0; --count)
      System.out.println(Arrays.toString(new Main().getNext(in.next())));
  }
}
