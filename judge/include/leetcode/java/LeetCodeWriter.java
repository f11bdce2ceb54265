import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Prints values as the site does. */
final class LeetCodeWriter {
  private final StringBuilder text = new StringBuilder();

  LeetCodeWriter put(String piece) {
    text.append(piece);
    return this;
  }

  void writeTo(OutputStream stream) throws IOException {
    stream.write(text.toString().getBytes(StandardCharsets.UTF_8));
    stream.flush();
  }

  void write(Object value, Type type) throws ReflectiveOperationException {
    if (value == null) {
      put(LeetCodeReader.nodeFields(LeetCodeReader.classOf(type)) == null ? "null" : "[]");
    } else if (value instanceof String || value instanceof Character) {
      string(value.toString());
    } else if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      if (!Double.isFinite(number))
        put(value.toString());
      else
        put(new BigDecimal(number).setScale(5, RoundingMode.HALF_EVEN).toPlainString());
    } else if (value instanceof Number || value instanceof Boolean) {
      text.append(value);
    } else {
      text.append('[');
      items(value, LeetCodeReader.itemOf(type));
      if (text.charAt(text.length() - 1) == ',')
        text.setLength(text.length() - 1);
      text.append(']');
    }
  }

  /** With a comma after each. */
  private void items(Object value, Type item) throws ReflectiveOperationException {
    if (value instanceof int[]) {
      for (int number : (int[]) value) text.append(number).append(',');
    } else if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); ++i) {
        write(Array.get(value, i), item);
        text.append(',');
      }
    } else if (value instanceof Iterable) {
      for (Object each : (Iterable<?>) value) {
        write(each, item);
        text.append(',');
      }
    } else {
      nodes(value);
    }
  }

  private void nodes(Object root) throws ReflectiveOperationException {
    Field[] fields = LeetCodeReader.nodeFields(root.getClass());
    if (fields == null)
      throw LeetCodeDriver.refuse("the type " + root.getClass().getName() + " is not supported");
    List<Object> order = new ArrayList<>();
    order.add(root);
    Map<Object, Object> seen = new IdentityHashMap<>();
    int end = 0; // of the last value, after which no null is shown
    for (int i = 0; i < order.size(); ++i) {
      Object node = order.get(i);
      text.append(node == null ? null : fields[0].get(node)).append(',');
      if (node == null)
        continue;
      if (fields.length == 2 && seen.put(node, node) != null)
        throw new IllegalStateException("the returned list has a cycle");
      end = text.length();
      for (int k = 1; k < fields.length; ++k) order.add(fields[k].get(node));
    }
    text.setLength(end);
  }

  private void string(String value) {
    text.append('"');
    for (int i = 0; i < value.length(); i = value.offsetByCodePoints(i, 1)) {
      int letter = value.codePointAt(i);
      int special = letter > '\\' ? -1 : "\"\\\b\f\n\r\t".indexOf(letter);
      if (special >= 0)
        text.append('\\').append("\"\\bfnrt".charAt(special));
      else if (letter < ' ' || Character.getType(letter) == Character.SURROGATE)
        text.append(String.format("\\u%04x", letter));
      else
        text.appendCodePoint(letter);
    }
    text.append('"');
  }
}
