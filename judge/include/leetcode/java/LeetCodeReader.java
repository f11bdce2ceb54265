import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;

/** Reads JSON values straight into the types that a method takes. */
final class LeetCodeReader {
  private final byte[] bytes;
  private int at = 0;

  LeetCodeReader(byte[] bytes) {
    this.bytes = bytes;
  }

  static Class<?> classOf(Type type) {
    if (type instanceof ParameterizedType)
      return classOf(((ParameterizedType) type).getRawType());
    if (type instanceof GenericArrayType)
      return Array.newInstance(classOf(itemOf(type)), 0).getClass();
    return type instanceof Class ? (Class<?>) type : Object.class;
  }

  static Type itemOf(Type type) {
    if (type instanceof ParameterizedType)
      return ((ParameterizedType) type).getActualTypeArguments()[0];
    if (type instanceof GenericArrayType)
      return ((GenericArrayType) type).getGenericComponentType();
    return classOf(type).isArray() ? classOf(type).getComponentType() : Object.class;
  }

  /** A node's val and its links, or null for any other class. A solution may define its own. */
  static Field[] nodeFields(Class<?> type) throws NoSuchFieldException {
    boolean tree = type.getName().endsWith("TreeNode");
    if (!tree && !type.getName().endsWith("ListNode"))
      return null;
    String[] names = (tree ? "val left right" : "val next").split(" ");
    Field[] fields = new Field[names.length];
    for (int i = 0; i < names.length; ++i) fields[i] = type.getDeclaredField(names[i]);
    Field.setAccessible(fields, true);
    return fields;
  }

  Object read(Type type) throws ReflectiveOperationException {
    Class<?> kind = classOf(type);
    if (kind == int.class || kind == Integer.class)
      return (int) whole(32);
    if (kind == long.class || kind == Long.class)
      return whole(64);
    if (kind == short.class || kind == Short.class)
      return (short) whole(16);
    if (kind == byte.class || kind == Byte.class)
      return (byte) whole(8);
    if (kind == double.class || kind == Double.class)
      return fraction();
    if (kind == float.class || kind == Float.class)
      return (float) fraction();
    if (kind == String.class)
      return string();
    if (kind == boolean.class || kind == Boolean.class) {
      if (takes("true"))
        return true;
      require(takes("false"), "true or false");
      return false;
    }
    if (kind == char.class || kind == Character.class) {
      String text = string();
      require(text.length() == 1, "one letter");
      return text.charAt(0);
    }
    if (kind == int[].class) {
      int[] numbers = new int[countItems()];
      for (int i = 0; another(i == 0); ++i) numbers[i] = (int) whole(32);
      return numbers;
    }
    Type item = itemOf(type);
    if (kind.isArray()) {
      Object array = Array.newInstance(kind.getComponentType(), countItems());
      for (int i = 0; another(i == 0); ++i) Array.set(array, i, read(item));
      return array;
    }
    if (Iterable.class.isAssignableFrom(kind)) {
      List<Object> list = kind == LinkedList.class ? new LinkedList<>() : new ArrayList<>();
      while (another(list.isEmpty())) list.add(read(item));
      return list;
    }
    return nodes(kind);
  }

  private Object nodes(Class<?> kind) throws ReflectiveOperationException {
    Field[] fields = nodeFields(kind);
    if (fields == null)
      throw LeetCodeDriver.refuse("the type " + kind.getName() + " is not supported");
    if (peek() != '[')
      throw LeetCodeDriver.refuse("a node that is given by its value is not supported");
    Constructor<?> make = kind.getDeclaredConstructor(int.class);
    make.setAccessible(true);
    List<Object> nodes = new ArrayList<>();
    for (int i = 0, links = fields.length - 1; another(i == 0); ++i) {
      if (takes("null"))
        continue;
      require(i <= links * nodes.size(), "a node with a parent");
      Object node = make.newInstance((int) whole(32));
      if (i > 0)
        fields[1 + (i - 1) % links].set(nodes.get((i - 1) / links), node);
      nodes.add(node);
    }
    return nodes.isEmpty() ? null : nodes.get(0);
  }

  /** Whether a list has one more item. The first call opens it, and the last closes it. */
  boolean another(boolean first) {
    if (first)
      require(takes("["), "a list");
    if (takes("]"))
      return false;
    require(first || takes(","), "a comma");
    return true;
  }

  /** Of the list that comes next, which stays unread. */
  int countItems() {
    int start = at, count = another(true) ? 1 : 0;
    for (int depth = count; depth > 0 && at < bytes.length; ++at) {
      if (bytes[at] == '"')
        at = closingQuote();
      depth += bytes[at] == '[' ? 1 : bytes[at] == ']' ? -1 : 0;
      if (bytes[at] == ',' && depth == 1)
        ++count;
    }
    at = start;
    return count;
  }

  void expectEnd() {
    if (peek() == 0)
      return;
    throw LeetCodeDriver.refuse(
        "the case has more values than the method takes; a hidden argument, "
        + "which the site uses itself, is not supported");
  }

  private long whole(int bits) {
    boolean negative = takes("-");
    int start = at;
    long below = 0; // counted downwards, as there is one more negative number
    for (; at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9'; ++at) {
      require(below >= (Long.MIN_VALUE + bytes[at] - '0') / 10, "a number that fits its type");
      below = below * 10 - (bytes[at] - '0');
    }
    require(at > start && peek() != '.', "a whole number");
    require(below >= (-1L << (bits - 1)) + (negative ? 0 : 1), "a number that fits its type");
    return negative ? below : -below;
  }

  private double fraction() {
    require(peek() == '-' || Character.isDigit(peek()), "a number");
    int start = at;
    while (at < bytes.length && "+-.eE0123456789".indexOf(bytes[at]) >= 0) ++at;
    return Double.parseDouble(new String(bytes, start, at - start, StandardCharsets.UTF_8));
  }

  private int closingQuote() {
    int stop = at + 1;
    while (stop < bytes.length && bytes[stop] != '"') stop += bytes[stop] == '\\' ? 2 : 1;
    require(stop < bytes.length, "a closing quote");
    return stop;
  }

  private String string() {
    require(peek() == '"', "a string");
    int start = at + 1;
    at = closingQuote() + 1;
    String text = new String(bytes, start, at - 1 - start, StandardCharsets.UTF_8);
    if (text.indexOf('\\') < 0)
      return text;
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); ++i) {
      boolean escaped = text.charAt(i) == '\\';
      char letter = text.charAt(escaped ? ++i : i);
      if (escaped && letter == 'u') {
        letter = (char) Integer.parseInt(text.substring(i + 1, i + 5), 16);
        i += 4;
      } else if (escaped && "bfnrt".indexOf(letter) >= 0) {
        letter = "\b\f\n\r\t".charAt("bfnrt".indexOf(letter));
      }
      plain.append(letter);
    }
    return plain.toString();
  }

  private int peek() {
    while (at < bytes.length && bytes[at] >= 0 && bytes[at] <= ' ') ++at;
    return at < bytes.length ? bytes[at] : 0;
  }

  private boolean takes(String word) {
    if (peek() != word.charAt(0) || at + word.length() > bytes.length)
      return false;
    for (int i = 1; i < word.length(); ++i) {
      if (bytes[at + i] != word.charAt(i))
        return false;
    }
    at += word.length();
    return true;
  }

  private void require(boolean holds, String wanted) {
    if (!holds)
      throw LeetCodeDriver.refuse("expected " + wanted + " at byte " + (at + 1));
  }
}
