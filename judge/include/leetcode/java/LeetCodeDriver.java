import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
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
  private static String declared;
  private static ByteArrayOutputStream printed; // only if that is the result

  static RuntimeException refuse(String cause) {
    System.err.println("leetcode driver: " + cause);
    Runtime.getRuntime().halt(97);
    return null;
  }

  /** The types of the parameters, if they are given, choose among overloads. */
  static void run(Class<?> owner, String types, boolean printsResult) throws Throwable {
    declared = types.isEmpty() ? null : types.replaceAll("<[^;]*>|\\w+\\.|\\s", "");
    // As on LeetCode, what the solution prints itself is shown and not judged.
    OutputStream results = System.out;
    printed = printsResult ? new ByteArrayOutputStream() : null;
    System.setOut(printsResult ? new PrintStream(printed, true) : System.err);
    LeetCodeReader in = new LeetCodeReader(System.in.readAllBytes());
    try {
      while (in.takes('[')) runCase(owner, in).writeTo(results);
    } catch (InvocationTargetException thrown) {
      throw withOwnFramesOnly(thrown.getCause());
    }
  }

  private static LeetCodeWriter runCase(Class<?> owner, LeetCodeReader in) throws Exception {
    LeetCodeWriter out = new LeetCodeWriter().item("{\"calls\":[");
    Map<List<Object>, Executable> known = new HashMap<>();
    Object instance = null;
    long nanos = 0;
    for (boolean first = true; !in.takes(']') && in.takes('['); in.takes(']'), first = false) {
      String name = in.string(), shown = in.string();
      if (name.isEmpty()) {
        out.item("[null]");
        continue;
      }
      List<Object> key = List.of(name, shown.length());
      if (!known.containsKey(key))
        known.put(
            key, find(owner, first ? "" : name.substring(name.indexOf('.') + 1), shown.length()));
      Executable target = known.get(key);
      Type[] types = target.getGenericParameterTypes();
      Object[] arguments = new Object[types.length];
      for (int i = 0; i < types.length; ++i) arguments[i] = in.argument(i, types[i]);
      nanos -= System.nanoTime();
      Object result = first ? null : ((Method) target).invoke(instance, arguments);
      if (first)
        instance = ((Constructor<?>) target).newInstance(arguments);
      nanos += System.nanoTime();
      if (printed != null) {
        result = first ? null : printed.toString();
        printed.reset();
      }
      out.item("[").write(result);
      for (int i = 0; i < types.length; ++i) {
        if (shown.charAt(i) == '+')
          out.write(arguments[i]);
      }
      out.put("]");
    }
    return out.put("],\"seconds\":").put(Double.toString(nanos / 1e9)).put("}\n");
  }

  private static boolean hasDeclaredTypes(Executable method) {
    List<String> names = new ArrayList<>();
    for (Class<?> type : method.getParameterTypes()) names.add(type.getSimpleName());
    return declared == null || declared.equals(String.join(";", names));
  }

  /** With no name, a constructor. Of several, the one public one is meant. */
  private static Executable find(Class<?> owner, String name, int count) {
    List<Executable> all = new ArrayList<>(), open = new ArrayList<>();
    for (Class<?> type = owner; type != null && all.isEmpty(); type = type.getSuperclass()) {
      for (Executable each :
          name.isEmpty() ? owner.getDeclaredConstructors() : type.getDeclaredMethods()) {
        if (each.isSynthetic() || each.getParameterCount() != count)
          continue;
        if (!name.isEmpty() && !(each.getName().equals(name) && hasDeclaredTypes(each)))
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
    while (count < frames.length && !frames[count].getClassName().contains(".reflect.")) ++count;
    thrown.setStackTrace(Arrays.copyOf(frames, count));
    return thrown;
  }
}
