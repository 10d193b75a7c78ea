package org.blockgc.internal.read.hdf5;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.Input;

/** Lists the datasets of an HDF5 file, with the conventions of MATLAB's version 7.3. */
public final class Hdf5Catalog {
  private final Input input;
  private final boolean matlab;
  private final Set<Long> groups = new HashSet<>();
  private final List<String> unreadable = new ArrayList<>();

  private Hdf5Catalog(boolean matlab, Input input) {
    this.matlab = matlab;
    this.input = input;
  }

  public static boolean isMatlab(Hdf5Node root) {
    return root.children().stream().anyMatch(node -> node.has("MATLAB_class"));
  }

  public static Catalog of(Hdf5Node root, Input input) throws IOException {
    if (root.children().stream().anyMatch(node -> node.has("pandas_type"))) {
      throw input.error(
          "This is a pandas store, whose layout is pandas' own. Save the table with to_csv.");
    }
    Hdf5Catalog lister = new Hdf5Catalog(isMatlab(root), input);
    Catalog catalog = new Catalog();
    lister.listGroup(root, "", 0, catalog);
    if (!lister.unreadable.isEmpty()) {
      String problem =
          Input.quote(lister.unreadable)
              + " cannot be read: damaged, in another file, virtual or of a rare type.";
      if (catalog.names().isEmpty()) {
        throw input.error(problem + " Save the traces as a plain dataset.");
      }
      input.warn(problem + " Check that the traces, and the choice of cells, are elsewhere.");
    }
    return catalog;
  }

  private void listGroup(Hdf5Node group, String prefix, int depth, Catalog catalog)
      throws IOException {
    if (groups.add(group.address())) {
      for (Hdf5Node node : group.children()) {
        if (!node.name().startsWith("#")) {
          list(node, prefix + node.name(), depth + 1, catalog);
        }
      }
    }
  }

  private void list(Hdf5Node node, String name, int depth, Catalog catalog) throws IOException {
    if (depth > Catalog.DEEPEST || node.has("MATLAB_empty")) {
      return;
    }
    if (!node.isReadable()) {
      unreadable.add(name);
    } else if (node.has("MATLAB_sparse")) {
      listSparse(node, name, catalog);
    } else if (node.has("MATLAB_object_decode")) {
      catalog.addObject(name, node.text("MATLAB_class"));
    } else if (node.isGroup()) {
      Map<String, long[]> fields = matlab ? fieldsOfStructs(node) : Map.of();
      if (fields.isEmpty()) {
        listGroup(node, name + (matlab ? "." : "/"), depth, catalog);
      } else {
        listItems(node, name, fields, depth, catalog);
      }
    } else if (node.dataset().isPresent()) {
      listDataset(node, node.dataset().get(), name, depth, catalog);
    }
  }

  private void listDataset(
      Hdf5Node node, Hdf5Dataset dataset, String name, int depth, Catalog catalog)
      throws IOException {
    Optional<Variable> numbers = dataset.numbers().map(stored -> oriented(stored).named(name));
    if (numbers.isPresent() && node.text("MATLAB_class").equals("char")) {
      if (dataset.isSmall() && numbers.get().rank() > 0) {
        StringBuilder text = new StringBuilder();
        Arrays.stream(numbers.get().values(input)).forEach(code -> text.append((char) code));
        catalog.addCharacters(name, text.toString(), numbers.get().length(0));
      }
    } else if (numbers.isPresent()) {
      // netCDF stores a dimension without coordinates as a dataset that is never written.
      if (!node.text("NAME").startsWith("This is a netCDF dimension")) {
        catalog.add(numbers.get());
        catalog.addUnit(name, node.text(node.has("units") ? "units" : "unit"));
      }
    } else if (dataset.isCompound()) {
      catalog.addUnreadable(name);
    } else {
      dataset.texts().ifPresent(texts -> catalog.addTexts(name, texts));
      Optional<long[]> cell = matlab ? dataset.references() : Optional.empty();
      if (cell.isPresent()) {
        listItems(node, name, Map.of("", cell.get()), depth, catalog);
      }
    }
  }

  /** MATLAB writes its dimensions in reverse. */
  private Variable oriented(Variable stored) {
    int rank = stored.rank();
    return matlab
        ? new Variable(
            stored.name(),
            IntStream.range(0, rank).map(axis -> stored.length(rank - 1 - axis)).toArray(),
            true,
            stored.loader())
        : stored;
  }

  /** In an array of structs each field refers to its items, and has no class of its own. */
  private static Map<String, long[]> fieldsOfStructs(Hdf5Node group) {
    Map<String, long[]> fields = new LinkedHashMap<>();
    for (Hdf5Node field : group.children()) {
      if (field.isReadable() && !field.has("MATLAB_class")) {
        field
            .dataset()
            .flatMap(Hdf5Dataset::references)
            .ifPresent(items -> fields.put("." + field.name(), items));
      }
    }
    return fields;
  }

  /** The one field of a cell array is "". */
  private void listItems(
      Hdf5Node node, String name, Map<String, long[]> fields, int depth, Catalog catalog)
      throws IOException {
    int count = fields.values().stream().mapToInt(items -> items.length).min().orElse(0);
    if (count > Catalog.MOST_ITEMS) {
      catalog.addUnreadable(name);
      return;
    }
    for (int i = 0; i < count; i++) {
      Catalog item = new Catalog();
      for (Map.Entry<String, long[]> field : fields.entrySet()) {
        String own =
            name
                + (field.getKey().isEmpty()
                    ? "{" + (i + 1) + "}"
                    : "(" + (i + 1) + ")" + field.getKey());
        list(node.referred(field.getValue()[i], own), own, depth + 1, item);
      }
      catalog.addItem(name, i, item);
    }
  }

  private static void listSparse(Hdf5Node node, String name, Catalog catalog) {
    List<Variable> parts =
        Stream.of("ir", "jc", "data").flatMap(part -> node.variable(part).stream()).toList();
    if (parts.size() == 3) {
      catalog.addSparse(name, new Catalog.Sparse(parts.get(0), parts.get(1), parts.get(2)));
    } else {
      catalog.addUnreadable(name);
    }
  }
}
