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
  private int at = 0, argument = 0;

  LeetCodeReader(byte[] bytes) {
    this.bytes = bytes;
  }

  private static Class<?> classOf(Type type) {
    if (type instanceof ParameterizedType)
      return classOf(((ParameterizedType) type).getRawType());
    if (type instanceof GenericArrayType)
      return Array.newInstance(classOf(itemOf(type)), 0).getClass();
    return type instanceof Class ? (Class<?>) type : Object.class;
  }

  private static Type itemOf(Type type) {
    if (type instanceof ParameterizedType)
      return ((ParameterizedType) type).getActualTypeArguments()[0];
    if (type instanceof GenericArrayType)
      return ((GenericArrayType) type).getGenericComponentType();
    return classOf(type).isArray() ? classOf(type).getComponentType() : Object.class;
  }

  /** A node's val and its links. A solution may define its own node types. */
  static Field[] nodeFields(Class<?> type) throws NoSuchFieldException {
    boolean tree = type.getName().endsWith("TreeNode");
    if (!tree && !type.getName().endsWith("ListNode"))
      throw LeetCodeDriver.refuse("the type " + type.getName() + " is not supported");
    String[] names = (tree ? "val left right" : "val next").split(" ");
    Field[] fields = new Field[names.length];
    for (int i = 0; i < names.length; ++i) fields[i] = type.getDeclaredField(names[i]);
    Field.setAccessible(fields, true);
    return fields;
  }

  Object argument(int index, Type type) throws ReflectiveOperationException {
    argument = index + 1;
    return read(type);
  }

  private Object read(Type type) throws ReflectiveOperationException {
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
    if (kind == String.class || kind == CharSequence.class)
      return string();
    if (kind == char[].class&& peek() == '"')
      return string().toCharArray();
    if (kind == boolean.class || kind == Boolean.class) {
      require(peek() == 't' || peek() == 'f', "true or false");
      return word().equals("true");
    }
    if (kind == char.class || kind == Character.class) {
      String text = string();
      require(text.length() == 1, "one letter");
      return text.charAt(0);
    }
    require(takes('['), "a list");
    if (kind == int[].class) {
      int[] numbers = new int[countItems()];
      for (int i = 0; !takes(']'); ++i) numbers[i] = (int) whole(32);
      return numbers;
    }
    Type item = itemOf(type);
    if (kind.isArray()) {
      Object array = Array.newInstance(kind.getComponentType(), countItems());
      for (int i = 0; !takes(']'); ++i) Array.set(array, i, read(item));
      return array;
    }
    if (!Iterable.class.isAssignableFrom(kind))
      return nodes(kind);
    List<Object> list = kind == LinkedList.class ? new LinkedList<>() : new ArrayList<>();
    while (!takes(']')) list.add(read(item));
    return list;
  }

  private Object nodes(Class<?> kind) throws ReflectiveOperationException {
    Field[] fields = nodeFields(kind);
    Constructor<?> make = kind.getDeclaredConstructor(int.class);
    make.setAccessible(true);
    List<Object> nodes = new ArrayList<>();
    for (int i = 0, links = fields.length - 1; !takes(']'); ++i) {
      if (peek() == 'n' && word().equals("null"))
        continue;
      Object node = make.newInstance((int) whole(32));
      if (i > 0)
        fields[1 + (i - 1) % links].set(nodes.get((i - 1) / links), node);
      nodes.add(node);
    }
    return nodes.isEmpty() ? null : nodes.get(0);
  }

  /** Of the list that has just been opened, which stays unread. */
  private int countItems() {
    int count = peek() == ']' ? 0 : 1;
    for (int depth = count, i = at; depth > 0; ++i) {
      if (bytes[i] == '"')
        i = closingQuote(i);
      depth += bytes[i] == '[' ? 1 : bytes[i] == ']' ? -1 : 0;
      if (bytes[i] == ',' && depth == 1)
        ++count;
    }
    return count;
  }

  private String word() {
    peek();
    int start = at;
    while (bytes[at] != ',' && bytes[at] != ']') ++at;
    return new String(bytes, start, at - start, StandardCharsets.ISO_8859_1);
  }

  private long whole(int bits) {
    try {
      long number = Long.parseLong(word());
      require(number >> (bits - 1) == number >> 63, "a number that fits its type");
      return number;
    } catch (NumberFormatException other) {
      throw expected("a whole number that fits its type");
    }
  }

  private double fraction() {
    require(peek() == '-' || Character.isDigit(peek()), "a number");
    return Double.parseDouble(word());
  }

  private int closingQuote(int start) {
    int stop = start + 1;
    while (bytes[stop] != '"') stop += bytes[stop] == '\\' ? 2 : 1;
    return stop;
  }

  String string() {
    require(peek() == '"', "a string");
    int start = at + 1;
    at = closingQuote(at) + 1;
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
    while (at < bytes.length && (bytes[at] == ',' || bytes[at] == '\n')) ++at;
    return at < bytes.length ? bytes[at] : 0;
  }

  boolean takes(char sign) {
    boolean found = peek() == sign;
    at += found ? 1 : 0;
    return found;
  }

  private void require(boolean holds, String wanted) {
    if (!holds)
      throw expected(wanted);
  }

  private RuntimeException expected(String wanted) {
    return LeetCodeDriver.refuse("expected " + wanted + " in argument " + argument);
  }
}
