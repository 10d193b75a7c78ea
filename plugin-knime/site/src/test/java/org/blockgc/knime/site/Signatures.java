package org.blockgc.knime.site;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Lists all that the bundle's classes assume of KNIME, as the JVM will link it. */
final class Signatures {
  private static final Pattern HOST_TYPE = Pattern.compile("org/(knime|apache/xmlbeans)/[\\w/$]+");

  private final SortedSet<String> lines = new TreeSet<>();

  private Signatures() {}

  static SortedSet<String> of(Path bundle) throws IOException {
    Signatures signatures = new Signatures();
    for (Map.Entry<String, byte[]> entry : Artifacts.entries(bundle).entrySet()) {
      if (entry.getKey().endsWith(".class")) {
        signatures.addClass(entry.getValue());
      }
    }
    return signatures.lines;
  }

  private void addClass(byte[] bytes) throws IOException {
    ClassNode type = parse(bytes);
    for (String name :
        HOST_TYPE
            .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
            .results()
            .map(match -> match.group())
            .toList()) {
      // The match may run on into the next constant.
      if (Signatures.class.getResource("/" + name + ".class") != null) {
        lines.add(
            ((load(name).access & Opcodes.ACC_INTERFACE) == 0 ? "class " : "interface ") + name);
      }
    }
    for (MethodNode method : type.methods) {
      String overridden =
          method.name.startsWith("<") ? null : hostDeclaring(type.name, method.name, method.desc);
      if (overridden != null) {
        lines.add("override " + overridden + "." + method.name + method.desc);
      }
      for (AbstractInsnNode instruction : method.instructions) {
        addInstruction(instruction);
      }
    }
  }

  private void addInstruction(AbstractInsnNode instruction) throws IOException {
    if (instruction instanceof MethodInsnNode call) {
      addCall(call.getOpcode() == Opcodes.INVOKESTATIC, call.owner, call.name, call.desc);
    } else if (instruction instanceof FieldInsnNode field && isHost(field.owner)) {
      lines.add("field " + field.owner + "." + field.name + " " + field.desc);
    } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
      for (Object argument : lambda.bsmArgs) {
        if (argument instanceof Handle handle) {
          addCall(
              handle.getTag() == Opcodes.H_INVOKESTATIC,
              handle.getOwner(),
              handle.getName(),
              handle.getDesc());
        }
      }
    }
  }

  private void addCall(boolean isStatic, String owner, String name, String descriptor)
      throws IOException {
    String host =
        isHost(owner)
            ? owner
            : name.startsWith("<") ? null : hostDeclaring(owner, name, descriptor);
    if (host != null) {
      lines.add((isStatic ? "static " : "call ") + host + "." + name + descriptor);
    }
  }

  /** The KNIME type among these ancestors that declares the method. */
  private static @Nullable String hostDeclaring(String name, String method, String descriptor)
      throws IOException {
    if (!isHost(name) && !name.startsWith("org/blockgc/knime/")) {
      return null;
    }
    ClassNode type = load(name);
    if (isHost(name)
        && type.methods.stream()
            .anyMatch(other -> other.name.equals(method) && other.desc.equals(descriptor))) {
      return name;
    }
    for (String parent :
        Stream.concat(Stream.of(type.superName), type.interfaces.stream()).toList()) {
      String found = hostDeclaring(parent, method, descriptor);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static boolean isHost(String name) {
    return HOST_TYPE.matcher(name).matches();
  }

  private static ClassNode load(String name) throws IOException {
    try (InputStream in = Signatures.class.getResourceAsStream("/" + name + ".class")) {
      return parse(in.readAllBytes());
    }
  }

  private static ClassNode parse(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, ClassReader.SKIP_DEBUG);
    return type;
  }
}
