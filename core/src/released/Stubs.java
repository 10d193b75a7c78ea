import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the signatures of the public packages as Java without code, which the build compiles for
 * japicmp to compare with. So the check needs neither the released jar nor the history.
 *
 * <p>The stubs beside this file are those of release 1.0.0. Only a release renews them. After its
 * {@code mvn verify}, run this in the root, with the lib folder of the unpacked archive:
 *
 * <pre>java -cp 'LIB/*' core/src/released/Stubs.java core/src/main/java core/src/released/java
 * </pre>
 */
final class Stubs {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final int KEPT = VISIBLE | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;
  private static final String NO_CODE = " { throw null; }";

  private Stubs() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    for (String name : List.of("org.blockgc", "org.blockgc.data", "org.blockgc.options")) {
      String folder = name.replace('.', '/');
      for (String file :
          Path.of(args[0], folder).toFile().list((in, f) -> f.matches("\\w+\\.java"))) {
        Class<?> type = Class.forName(name + "." + file.replace(".java", ""));
        if (Modifier.isPublic(type.getModifiers())) {
          Files.writeString(
              Files.createDirectories(Path.of(args[1], folder)).resolve(file),
              "package " + name + ";\n\n" + stub(type) + "\n");
        }
      }
    }
  }

  private static String stub(Class<?> type) {
    List<String> members = new ArrayList<>();
    if (type.isEnum()) {
      members.add(list(type.getEnumConstants(), constant -> ((Enum<?>) constant).name()) + ";");
    } else if (!type.isInterface() && !type.isRecord() && type.getConstructors().length == 0) {
      members.add(type.getSimpleName() + "()" + NO_CODE);
    }
    Stream.of(
            Stream.of(type.getFields())
                .filter(field -> field.getDeclaringClass() == type && !field.isEnumConstant())
                .map(Stubs::stub),
            Stream.concat(
                    Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> (member.getModifiers() & VISIBLE) != 0 && !member.isSynthetic())
                .filter(member -> !(type.isEnum() && member.getName().matches("values|valueOf")))
                .map(Stubs::stub),
            Stream.of(type.getDeclaredClasses())
                .filter(inner -> (inner.getModifiers() & VISIBLE) != 0)
                .map(Stubs::stub))
        .forEach(kind -> kind.filter(member -> !member.isEmpty()).sorted().forEach(members::add));
    return heading(type) + " {\n" + String.join("\n", members).indent(2) + "}";
  }

  private static String heading(Class<?> type) {
    String name = type.getSimpleName() + variables(type.getTypeParameters());
    String kind;
    if (type.isRecord()) {
      kind =
          "public record "
              + name
              + "("
              + list(
                  type.getRecordComponents(),
                  part -> name(part.getGenericType()) + " " + part.getName())
              + ")";
    } else if (type.isEnum() || type.isInterface()) {
      kind = (type.isEnum() ? "public enum " : "public interface ") + name;
    } else {
      kind =
          Modifier.toString(type.getModifiers() & KEPT)
              + " class "
              + name
              + (type.getSuperclass() == Object.class
                  ? ""
                  : " extends " + name(type.getGenericSuperclass()));
    }
    return kind
        + clause(type.isInterface() ? " extends " : " implements ", type.getGenericInterfaces());
  }

  private static String stub(Field field) {
    Class<?> type = field.getType();
    String value = type == boolean.class ? "false" : type.isPrimitive() ? "0" : "null";
    return Modifier.toString(field.getModifiers() & KEPT)
        + " "
        + name(field.getGenericType())
        + " "
        + field.getName()
        + " = "
        + value
        + ";";
  }

  private static String stub(Executable member) {
    Class<?> owner = member.getDeclaringClass();
    Type[] types = member.getGenericParameterTypes();
    String parameters =
        IntStream.range(0, types.length)
            .mapToObj(i -> name(types[i]) + " p" + i)
            .collect(Collectors.joining(", "));
    if (member.isVarArgs()) {
      parameters = parameters.replaceFirst("\\[] (\\w+)$", "... $1");
    }
    String head = Modifier.toString(member.getModifiers() & KEPT) + " ";
    String tail = "(" + parameters + ")" + clause(" throws ", member.getGenericExceptionTypes());
    if (member instanceof Method method) {
      return head
          + (method.isDefault() ? "default " : "")
          + variables(method.getTypeParameters())
          + name(method.getGenericReturnType())
          + " "
          + method.getName()
          + tail
          + (Modifier.isAbstract(method.getModifiers()) ? ";" : NO_CODE);
    }
    if (!owner.isRecord()) {
      return head + owner.getSimpleName() + tail + NO_CODE;
    }
    // A record's own constructor comes with its heading, and every other must call that.
    String own = list(owner.getRecordComponents(), part -> name(part.getGenericType()));
    return own.equals(list(types, Stubs::name))
        ? ""
        : head
            + owner.getSimpleName()
            + tail
            + " { this("
            + list(
                owner.getRecordComponents(),
                part -> "(" + name(part.getGenericType()) + ") (Object) null")
            + "); }";
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : "<" + list(variables, one -> one + clause(" extends ", one.getBounds())) + "> ";
  }

  private static String clause(String keyword, Type[] types) {
    return types.length == 0 ? "" : keyword + list(types, Stubs::name);
  }

  private static String name(Type type) {
    return type.getTypeName().replace('$', '.').replaceAll("java\\.lang\\.(?=[A-Z])", "");
  }

  private static <T> String list(T[] items, Function<T, String> spelled) {
    return Stream.of(items).map(spelled).collect(Collectors.joining(", "));
  }
}
