import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Writes values as JSON. */
final class LeetCodeWriter {
  private final StringBuilder text = new StringBuilder();

  LeetCodeWriter put(String piece) {
    text.append(piece);
    return this;
  }

  /** Starts an item, after a comma if one is needed. */
  LeetCodeWriter item(String start) {
    return put(text.length() == 0 || text.charAt(text.length() - 1) == '[' ? "" : ",").put(start);
  }

  void writeTo(OutputStream stream) throws IOException {
    stream.write(text.toString().getBytes(StandardCharsets.UTF_8));
    stream.flush();
  }

  void write(Object value) throws ReflectiveOperationException {
    if (value instanceof String || value instanceof Character) {
      string(value.toString());
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      item(String.valueOf(value instanceof Float ? (Object) (double) (Float) value : value));
    } else if (value instanceof int[]) {
      item("[");
      for (int number : (int[]) value) item("").text.append(number);
      put("]");
    } else if (value.getClass().isArray()) {
      item("[");
      for (int i = 0; i < Array.getLength(value); ++i) write(Array.get(value, i));
      put("]");
    } else if (value instanceof Iterable) {
      item("[");
      for (Object each : (Iterable<?>) value) write(each);
      put("]");
    } else {
      nodes(value);
    }
  }

  private void nodes(Object root) throws ReflectiveOperationException {
    Field[] fields = LeetCodeReader.nodeFields(root.getClass());
    List<Object> nodes = new ArrayList<>(List.of(root));
    Map<Object, Integer> numbers = new IdentityHashMap<>(Map.of(root, 1));
    numbers.put(null, 0);
    item(fields.length == 2 ? "{\"@ListNode\":[" : "{\"@TreeNode\":[");
    for (int i = 0; i < nodes.size(); ++i) {
      write(fields[0].get(nodes.get(i)));
      for (int k = 1; k < fields.length; ++k) {
        Object child = fields[k].get(nodes.get(i));
        if (numbers.putIfAbsent(child, nodes.size() + 1) == null)
          nodes.add(child);
        write(numbers.get(child));
      }
    }
    put("]}");
  }

  private void string(String value) {
    item("\"");
    for (int i = 0; i < value.length(); ++i) {
      char letter = value.charAt(i);
      if (letter < ' ' || letter == '"' || letter == '\\' || Character.isSurrogate(letter))
        put("\\u").put(Integer.toHexString(0x10000 + letter).substring(1));
      else
        text.append(letter);
    }
    put("\"");
  }
}
