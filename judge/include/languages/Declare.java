import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Prints what the source on standard input declares, as javac's own parser reads it. */
final class Declare extends TreeScanner<Void, Void> {
  private final List<String> uses = new ArrayList<>();
  private boolean hasMain = false, readsInput = false;

  @Override
  public Void visitMethod(MethodTree method, Void unused) {
    hasMain |= method.getName().contentEquals("main");
    return super.visitMethod(method, unused);
  }

  @Override
  public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
    String name = call.getMethodSelect().toString().replaceFirst("^this\\.", "");
    uses.add(quoted(name.contains(".") ? name : "." + name));
    return super.visitMethodInvocation(call, unused);
  }

  @Override
  public Void visitMemberReference(MemberReferenceTree reference, Void unused) {
    uses.add(quoted("." + reference.getName()));
    return super.visitMemberReference(reference, unused);
  }

  @Override
  public Void visitMemberSelect(MemberSelectTree member, Void unused) {
    readsInput |= member.getIdentifier().contentEquals("in")
        && member.toString().matches(".*(System|FileDescriptor)\\.in");
    return super.visitMemberSelect(member, unused);
  }

  private static String quoted(Object code) {
    String text = code == null ? "" : code.toString();
    return '"' + text.replaceAll("@\\w+|[\"\\\\\\p{Cntrl}]", " ").trim() + '"';
  }

  private static String described(MethodTree method, String owner) {
    List<String> parameters = new ArrayList<>();
    method.getParameters().forEach(each
        -> parameters.add(String.format(
            "{\"type\": %s, \"name\": %s}", quoted(each.getType()), quoted(each.getName()))));
    Declare body = new Declare();
    body.scan(method.getBody(), null);
    return String.format(
        "{\"name\": %s, \"result\": %s, \"public\": %b, \"parameters\": %s, \"uses\": %s,"
            + " \"static\": %b, \"owner\": %s}",
        quoted(method.getReturnType() == null ? owner : method.getName()),
        quoted(method.getReturnType()),
        !method.getModifiers().getFlags().contains(Modifier.PRIVATE), parameters, body.uses,
        method.getModifiers().getFlags().contains(Modifier.STATIC), quoted(owner));
  }

  private static String described(ClassTree owner, String name, List<String> methods) {
    List<String> nested = new ArrayList<>();
    for (Tree member : owner.getMembers()) {
      if (member instanceof ClassTree) {
        ClassTree inner = (ClassTree) member;
        nested.add(quoted(inner.getSimpleName()));
        described(inner, name + "." + inner.getSimpleName(), methods);
      }
      if (member instanceof MethodTree && !((MethodTree) member).getName().contentEquals("main"))
        methods.add(described((MethodTree) member, name));
    }
    return String.format("{\"name\": %s, \"derived\": %b, \"nested\": %s}",
        quoted(owner.getSimpleName()), owner.getExtendsClause() != null, nested);
  }

  public static void main(String[] words) throws IOException {
    String source = new String(System.in.readAllBytes(), StandardCharsets.UTF_8);
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Main.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoresErrors) {
            return source;
          }
        };
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(
        null, null, found, List.of("-proc:none"), null, List.of(file));
    CompilationUnitTree unit = task.parse().iterator().next();
    boolean broken =
        found.getDiagnostics().stream().anyMatch(each -> each.getKind() == Diagnostic.Kind.ERROR);
    List<String> classes = new ArrayList<>(), methods = new ArrayList<>();
    for (Tree type : unit.getTypeDecls()) {
      if (type instanceof ClassTree && !broken)
        classes.add(
            described((ClassTree) type, ((ClassTree) type).getSimpleName().toString(), methods));
    }
    Declare whole = new Declare();
    whole.scan(unit, null);
    String json =
        String.format("{\"classes\": %s, \"functions\": %s, \"has_main\": %b, \"reads_input\": %b}",
            classes, methods, whole.hasMain || broken, whole.readsInput);
    System.out.write(json.getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }
}
