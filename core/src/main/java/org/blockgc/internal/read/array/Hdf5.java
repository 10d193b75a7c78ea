package org.blockgc.internal.read.array;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Link;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.links.ExternalLink;
import io.jhdf.nio.FileChannelFromSeekableByteChannel;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Source;

/** HDF5 files, through jHDF: NWB, CaImAn, MATLAB's version 7.3, and plain datasets. */
final class Hdf5 {
  private static final int VALUES_AT_ONCE = 1 << 22;
  private static final int DEEPEST = 8;

  /** LZ4 and bitshuffle, whose decoder is left out for its native code. */
  private static final Set<Integer> ABSENT_FILTERS = Set.of(32004, 32008);

  private final HdfFile file;
  private final long fileBytes;
  private final Source source;
  private final Map<Long, Node> referred = new HashMap<>();

  private Hdf5(HdfFile file, long fileBytes, Source source) {
    this.file = file;
    this.fileBytes = fileBytes;
    this.source = source;
  }

  static Recording read(Path path, Source source) throws IOException {
    // Through a channel nothing is mapped into memory, so Windows lets go of the file afterwards.
    // Closing the channel is enough, and HdfFile.close() fails when it knows no path.
    try (SeekableByteChannel channel = Files.newByteChannel(path)) {
      HdfFile file = new HdfFile(new FileChannelFromSeekableByteChannel(channel));
      long declared = file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
      if (declared > channel.size()) {
        throw source.damaged(
            "it declares " + Words.count(declared, "byte") + ", but has " + channel.size());
      }
      return new Hdf5(file, channel.size(), source).read(path);
    } catch (BlockGcException | CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // jHDF trusts what it reads, so a damaged file can make it throw anything.
      String reason = e instanceof HdfException ? " (" + e.getMessage() + ")" : "";
      throw source.error(
          "This HDF5 file is damaged, or uses a feature that cannot be read"
              + reason
              + ". Copy it again, or save it with gzip or no compression.",
          e);
    }
  }

  private Recording read(Path path) throws IOException {
    if (file.getAttribute("nwb_version") != null
        || text(file, "neurodata_type").equals("NWBFile")) {
      return new Nwb(this, source).read(file);
    }
    Catalog catalog = new Catalog();
    boolean matlab =
        children(file).stream().anyMatch(node -> node.getAttribute("MATLAB_class") != null);
    if (child(file, "#refs#").orElse(null) instanceof Group refs) {
      children(refs).forEach(node -> referred.put(node.getAddress(), node));
    }
    if (children(file).stream().anyMatch(node -> node.getAttribute("pandas_type") != null)) {
      throw source.error(
          "This is a pandas store, whose layout is pandas' own. Save the table with to_csv.");
    }
    listChildren(file, "", matlab, 0, catalog);
    return ArrayFiles.fromCatalog(catalog, matlab, path, source);
  }

  /** The groups and datasets in a group, by name. Links are not followed. */
  List<Node> children(Group group) {
    source.checkCancelled();
    return group.getChildren().values().stream()
        .filter(node -> !node.isLink())
        .sorted(Comparator.comparing(Node::getName))
        .toList();
  }

  /** A link within the file is followed; a link to another file is not. */
  Optional<Node> child(Group group, String name) {
    Node node = group.getChildren().get(name);
    return Optional.ofNullable(
        node instanceof ExternalLink ? null : node instanceof Link link ? link.getTarget() : node);
  }

  Optional<Variable> variable(Group group, String name) {
    return child(group, name).orElse(null) instanceof Dataset dataset && isNumeric(dataset)
        ? Optional.of(variable(dataset.getPath().substring(1), dataset, false))
        : Optional.empty();
  }

  static String text(Node node, String attribute) {
    Attribute found = node.getAttribute(attribute);
    return found != null && found.getData() instanceof String text ? text : "";
  }

  static OptionalDouble number(Node node, String attribute) {
    Attribute found = node.getAttribute(attribute);
    return found != null && found.getData() instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }

  private static boolean isNumeric(Dataset dataset) {
    return (dataset.getDataType() instanceof FixedPoint
            || dataset.getDataType() instanceof FloatingPoint)
        && !dataset.isEmpty();
  }

  private void listChildren(
      Group group, String prefix, boolean matlab, int depth, Catalog catalog) {
    for (Node node : children(group)) {
      if (!node.getName().startsWith("#") && depth < DEEPEST) {
        list(node, prefix + node.getName(), matlab, depth + 1, catalog);
      }
    }
  }

  private void list(Node node, String name, boolean matlab, int depth, Catalog catalog) {
    if (node.getAttribute("MATLAB_sparse") != null
        || node.getAttribute("MATLAB_object_decode") != null) {
      catalog.addUnreadable(name);
    } else if (node instanceof Group group) {
      listChildren(group, name + (matlab ? "." : "/"), matlab, depth, catalog);
    } else if (node instanceof Dataset dataset
        && !dataset.isEmpty()
        && node.getAttribute("MATLAB_empty") == null) {
      boolean small = dataset.getSize() <= Catalog.LONGEST_TEXT;
      if (text(node, "MATLAB_class").equals("char")) {
        if (small && dataset.getDataFlat() instanceof int[] codes) {
          int[] shape = dataset.getDimensions();
          catalog.addCharacters(name, new String(codes, 0, codes.length), shape[shape.length - 1]);
        }
      } else if (isNumeric(dataset)) {
        catalog.add(variable(name, dataset, matlab));
      } else if (dataset.isCompound()) {
        catalog.addUnreadable(name);
      } else if (small && dataset.getDataType() instanceof Reference && depth < DEEPEST) {
        cell(name, (long[]) dataset.getDataFlat(), catalog);
      } else if (small
          && dataset.getJavaType() == String.class
          && dataset.getDataFlat() instanceof String[] texts) {
        catalog.addTexts(name, Arrays.stream(texts).map(String::strip).toList());
      }
    }
  }

  /** MATLAB keeps the items of a cell array elsewhere, and refers to them by address. */
  private void cell(String name, long[] addresses, Catalog catalog) {
    Catalog items = new Catalog();
    for (int i = 0; i < addresses.length; i++) {
      if (referred.get(addresses[i]) instanceof Dataset item) {
        list(item, name + "{" + (i + 1) + "}", true, DEEPEST, items);
      }
    }
    catalog.addCell(name, items, addresses.length);
  }

  /** MATLAB writes its dimensions in reverse. */
  private Variable variable(String name, Dataset dataset, boolean matlab) {
    long[] stored = dataset.getDimensionsAsLong();
    int[] shape =
        IntStream.range(0, stored.length)
            .map(i -> (int) Math.min(Integer.MAX_VALUE, stored[matlab ? stored.length - 1 - i : i]))
            .toArray();
    Variable variable = new Variable(name, shape, matlab, values -> fill(values, dataset));
    if (Arrays.stream(stored).anyMatch(length -> length < 0)
        || (dataset instanceof ContiguousDataset
            && variable.size() * dataset.getDataType().getSize() > (double) fileBytes)) {
      throw source.damaged(variable.describe() + " declares more bytes than the file has");
    }
    return variable;
  }

  private void fill(double[] values, Dataset dataset) {
    if (dataset.getFilters().stream().anyMatch(filter -> ABSENT_FILTERS.contains(filter.getId()))) {
      throw source.error(
          Source.quote(dataset.getPath())
              + " is compressed with LZ4 or bitshuffle. Save it with gzip or no compression.");
    }
    if (values.length <= VALUES_AT_ONCE) {
      copy(dataset.getDataFlat(), values, 0);
      return;
    }
    int[] slab = dataset.getDimensions().clone();
    int rows = slab[0];
    int each = values.length / rows;
    // Whole chunks at a time, so that none is unpacked twice.
    int chunk = dataset instanceof ChunkedDataset chunked ? chunked.getChunkDimensions()[0] : 1;
    int step = chunk * Math.max(1, VALUES_AT_ONCE / each / chunk);
    long[] offset = new long[slab.length];
    for (int row = 0; row < rows; row += slab[0]) {
      source.progress((double) row / rows);
      offset[0] = row;
      slab[0] = Math.min(step, rows - row);
      copy(dataset.getData(offset, slab), values, row * each);
    }
  }

  /** Copies an array of any depth, and returns the place after it. */
  private static int copy(Object array, double[] values, int from) {
    int length = Array.getLength(array);
    int at = from;
    if (array instanceof double[] doubles) {
      System.arraycopy(doubles, 0, values, at, length);
      return at + length;
    }
    if (array instanceof float[] floats) {
      for (float value : floats) {
        values[at++] = value;
      }
      return at;
    }
    for (int i = 0; i < length; i++) {
      Object item = Array.get(array, i);
      if (item instanceof Number number) {
        values[at++] = number.doubleValue();
      } else {
        at = copy(item, values, at);
      }
    }
    return at;
  }
}
