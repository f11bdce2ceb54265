import java.io.FileOutputStream;
import java.io.OutputStream;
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

/** Calls a Java solution as LeetCode does. The judge adds the main that calls run. */
final class LeetCodeDriver {
  private static long solutionNanos = 0;

  /** The judge knows this prefix and exit code as a case that cannot be judged. */
  static RuntimeException refuse(String cause) {
    System.err.println("leetcode driver: " + cause);
    Runtime.getRuntime().halt(97);
    return null;
  }

  static void run(Class<?> owner, String method, int arity, String[] words) throws Throwable {
    // As on the site, what the solution prints itself is shown and not judged.
    OutputStream results = System.out;
    System.setOut(System.err);
    LeetCodeReader in = new LeetCodeReader(System.in.readAllBytes());
    LeetCodeWriter out = new LeetCodeWriter(), report = new LeetCodeWriter();
    try {
      if (method.isEmpty()) {
        design(owner, in, out);
      } else {
        call(owner, (Method) find(owner, method, arity), in, out, report, words.length > 1);
      }
    } catch (InvocationTargetException thrown) {
      throw withOwnFramesOnly(thrown.getCause());
    }
    out.put("\n").writeTo(results);
    try (OutputStream file = new FileOutputStream(words[0])) {
      report.put("t").put(Double.toString(solutionNanos / 1e9)).writeTo(file);
    }
  }

  private static Object timed(Executable target, Object instance, Object... arguments)
      throws ReflectiveOperationException {
    long start = System.nanoTime();
    Object result = target instanceof Method ? ((Method) target).invoke(instance, arguments)
                                             : ((Constructor<?>) target).newInstance(arguments);
    solutionNanos += System.nanoTime() - start;
    return result;
  }

  private static void call(Class<?> owner, Method method, LeetCodeReader in, LeetCodeWriter out,
      LeetCodeWriter report, boolean shows) throws Exception {
    Type[] types = method.getGenericParameterTypes();
    Object[] arguments = new Object[types.length];
    int[] before = new int[types.length];
    for (int i = 0; i < types.length; ++i) {
      arguments[i] = in.read(types[i]);
      before[i] = Arrays.deepHashCode(new Object[] {arguments[i]});
    }
    in.expectEnd();
    boolean isStatic = Modifier.isStatic(method.getModifiers());
    Object solution = isStatic ? null : timed(find(owner, "", 0), null);
    Object result = timed(method, solution, arguments);
    boolean inPlace = method.getReturnType() == void.class && types.length > 0;
    out.write(inPlace ? arguments[0] : result, inPlace ? types[0] : method.getGenericReturnType());

    for (int i = 0; i < types.length; ++i) {
      Object value = arguments[i];
      boolean plain = !types[i].getTypeName().contains("Node")
          && (value instanceof String || value instanceof List || value.getClass().isArray());
      boolean changed = plain && Arrays.deepHashCode(new Object[] {value}) != before[i];
      report.put(changed && !(inPlace && i == 0) ? "1" : "0");
      if (plain && shows)
        report.write(value, types[i]);
      report.put("\n");
    }
  }

  private static void design(Class<?> owner, LeetCodeReader in, LeetCodeWriter out)
      throws Exception {
    String[] names = (String[]) in.read(String[].class);
    Map<List<Object>, Executable> known = new HashMap<>();
    Object instance = null;
    for (int i = 0; i < names.length; ++i) {
      if (!in.another(i == 0))
        throw refuse("the two lists must be of one length");
      int count = in.countItems();
      List<Object> key = List.of(names[i], count);
      if (!known.containsKey(key))
        known.put(key, find(owner, i == 0 ? "" : names[i], count));
      Executable target = known.get(key);
      Type[] types = target.getGenericParameterTypes();
      Object[] arguments = new Object[count];
      for (int k = 0; in.another(k == 0); ++k) arguments[k] = in.read(types[k]);
      if (i == 0) {
        instance = timed(target, null, arguments);
        out.put("[null");
      } else {
        Method method = (Method) target;
        out.put(",").write(timed(method, instance, arguments), method.getGenericReturnType());
      }
    }
    if (names.length == 0 || in.another(false))
      throw refuse("the two lists must be of one length, and not empty");
    in.expectEnd();
    out.put("]");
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
    while (count < frames.length && !frames[count].getClassName().contains(".reflect.")) ++count;
    thrown.setStackTrace(Arrays.copyOf(frames, count));
    return thrown;
  }
}
