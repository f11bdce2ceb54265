import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Calls a Java solution as LeetCode does. The judge adds the main that calls run.
 * judge/src/adapter/calls.hpp describes what is read and written.
 */
final class LeetCodeDriver {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final Map<List<Object>, Executable> KNOWN = new HashMap<>();
  private static StringBuilder printed;

  /** For a function whose result is the whole numbers that it prints between these two calls. */
  static void keepPrinted() {
    if (printed == null) {
      printed = new StringBuilder();
      System.setOut(new PrintStream(new OutputStream() {
        @Override
        public void write(int letter) {
          boolean belongs = letter == '-' || (letter >= '0' && letter <= '9');
          if (belongs || printed.charAt(printed.length() - 1) != ' ')
            printed.append(belongs ? (char) letter : ' ');
        }
      }));
    }
    printed.replace(0, printed.length(), " ");
  }

  static String takePrinted() {
    return printed.toString();
  }

  static RuntimeException refuse(String cause) {
    System.err.println("leetcode driver: " + cause);
    Runtime.getRuntime().halt(97);
    return null;
  }

  static void run(Class<?> owner) throws Throwable {
    // As on LeetCode, what the solution prints itself is shown and not judged.
    OutputStream results = System.out;
    System.setOut(System.err);
    LeetCodeReader in = new LeetCodeReader(System.in.readAllBytes());
    try {
      while (in.takes('[')) runCase(owner, in).writeTo(results);
    } catch (InvocationTargetException thrown) {
      throw withOwnFramesOnly(thrown.getCause());
    }
  }

  private static LeetCodeWriter runCase(Class<?> owner, LeetCodeReader in) throws Exception {
    LeetCodeWriter out = new LeetCodeWriter().item("{\"calls\":[");
    Object instance = null;
    long nanos = 0;
    for (boolean first = true; !in.takes(']') && in.takes('['); in.takes(']'), first = false) {
      String name = in.string(), shown = in.string();
      List<Object> key = List.of(first ? "" : name, shown.length());
      if (!KNOWN.containsKey(key))
        KNOWN.put(key, find(owner, first ? "" : name, shown.length()));
      Executable target = KNOWN.get(key);
      Type[] types = target.getGenericParameterTypes();
      Object[] arguments = new Object[types.length];
      for (int i = 0; i < types.length; ++i) arguments[i] = in.argument(i, types[i]);
      long threads = THREADS.getTotalStartedThreadCount(), wall = System.nanoTime();
      long own = THREADS.getCurrentThreadCpuTime();
      Object result = first ? null : ((Method) target).invoke(instance, arguments);
      if (first)
        instance = ((Constructor<?>) target).newInstance(arguments);
      // A thread that has ended has no processor time to ask for.
      nanos += threads == THREADS.getTotalStartedThreadCount()
          ? THREADS.getCurrentThreadCpuTime() - own
          : System.nanoTime() - wall;
      out.item("[").write(result);
      for (int i = 0; i < types.length; ++i) {
        if (shown.charAt(i) == '+')
          out.write(arguments[i]);
      }
      out.put("]");
    }
    return out.put("],\"seconds\":").put(Double.toString(nanos / 1e9)).put("}\n");
  }

  /** With no name, a constructor. Of several, the one public one is meant. */
  private static Executable find(Class<?> owner, String name, int count) {
    List<Executable> all = new ArrayList<>(), open = new ArrayList<>();
    for (Class<?> type = owner; type != null && all.isEmpty(); type = type.getSuperclass()) {
      for (Executable each :
          name.isEmpty() ? owner.getDeclaredConstructors() : type.getDeclaredMethods()) {
        if (each.isSynthetic() || each.getParameterCount() != count)
          continue;
        if (!name.isEmpty() && !each.getName().equals(name))
          continue;
        all.add(each);
        if (Modifier.isPublic(each.getModifiers()))
          open.add(each);
      }
    }
    List<Executable> found = open.isEmpty() ? all : open;
    if (found.size() != 1) {
      throw refuse("it calls " + (name.isEmpty() ? owner.getName() : name) + " with " + count
          + " arguments, and the class has "
          + (found.isEmpty() ? "no such method" : "several such methods; make only one public"));
    }
    found.get(0).setAccessible(true);
    return found.get(0);
  }

  private static Throwable withOwnFramesOnly(Throwable thrown) {
    StackTraceElement[] frames = thrown.getStackTrace();
    int count = 0;
    while (
        count < frames.length && !frames[count].toString().matches(".*(\\.reflect\\.|\\.lcCall).*"))
      ++count;
    thrown.setStackTrace(Arrays.copyOf(frames, count));
    return thrown;
  }
}
