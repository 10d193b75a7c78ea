package org.blockgc.internal.read.hdf5;

import io.jhdf.Constants;
import io.jhdf.FractalHeap;
import io.jhdf.GroupSymbolTableNode;
import io.jhdf.LocalHeap;
import io.jhdf.ObjectHeader;
import io.jhdf.SymbolTableEntry;
import io.jhdf.btree.BTreeV1;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.btree.record.LinkNameForIndexedGroupRecord;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.LinkInfoMessage;
import io.jhdf.object.message.LinkMessage;
import io.jhdf.object.message.SymbolTableMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.Input;
import org.jspecify.annotations.Nullable;

/**
 * A group or a dataset. jHDF's own groups are not used, since one member that it cannot parse, such
 * as a region reference or a virtual dataset, makes a whole group fail.
 */
public final class Hdf5Node {
  private static final int MOST_LINKS_IN_A_ROW = 8;
  private static final int SOFT_LINK_ENTRY = 2;

  private final Hdf5File file;
  private final String path;
  private final long address;
  private final @Nullable ObjectHeader header;
  private @Nullable Map<String, Destination> links;
  private @Nullable Map<String, AttributeMessage> attributes;

  /**
   * Where a name in a group leads.
   *
   * @param address negative for a soft link, and for a link to another file
   * @param target the path of a soft link; otherwise empty
   */
  private record Destination(long address, String target) {}

  Hdf5Node(Hdf5File file, String path, long address, @Nullable ObjectHeader header) {
    this.file = file;
    this.path = path;
    this.address = address;
    this.header = header;
  }

  /** Without a slash at either end. */
  public String path() {
    return path;
  }

  public String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  public long address() {
    return address;
  }

  /** False for virtual and external datasets, links to other files and a few rare types. */
  public boolean isReadable() {
    return header != null;
  }

  public boolean isGroup() {
    return header != null
        && (header.hasMessageOfType(SymbolTableMessage.class)
            || header.hasMessageOfType(LinkInfoMessage.class));
  }

  /** Empty if it is a group. An unreadable node is refused. */
  public Optional<Hdf5Dataset> dataset() {
    if (header == null) {
      throw file.input()
          .error(
              Input.quote(path)
                  + " is damaged, lies in another file or is of a kind that cannot be read. Save it"
                  + " as a plain dataset.");
    }
    return header.hasMessageOfType(DataLayoutMessage.class)
        ? Optional.of(new Hdf5Dataset(file, this, header))
        : Optional.empty();
  }

  /** The numbers of a member, if it is there and has any. */
  public Optional<Variable> variable(String name) {
    return child(name).flatMap(Hdf5Node::dataset).flatMap(Hdf5Dataset::numbers);
  }

  /** The names of the members, in order. */
  public List<String> names() {
    return List.copyOf(links().keySet());
  }

  /** The members, by name. Soft links are not followed. */
  public List<Hdf5Node> children() {
    return links().entrySet().stream()
        .filter(entry -> entry.getValue().target().isEmpty())
        .flatMap(entry -> child(entry.getKey()).stream())
        .toList();
  }

  /** A link within the file is followed; a link to another file is not. */
  public Optional<Hdf5Node> child(String name) {
    return child(name, MOST_LINKS_IN_A_ROW);
  }

  private Optional<Hdf5Node> child(String name, int linksLeft) {
    Destination link = links().get(name);
    if (link == null) {
      return Optional.empty();
    }
    String inner = path.isEmpty() ? name : path + "/" + name;
    if (link.target().isEmpty() || linksLeft == 0) {
      return Optional.of(
          link.address() < 0 ? file.unreadable(inner) : file.node(inner, link.address()));
    }
    Optional<Hdf5Node> target = Optional.of(link.target().startsWith("/") ? file.root() : this);
    for (String step : link.target().split("/", -1)) {
      if (!step.isEmpty()) {
        target = target.flatMap(node -> node.child(step, linksLeft - 1));
      }
    }
    return target.or(() -> Optional.of(file.unreadable(inner)));
  }

  /** The node that a reference in the same file points to, under a name for messages. */
  public Hdf5Node referred(long reference, String name) {
    return file.node(name, reference);
  }

  private Map<String, Destination> links() {
    if (links == null) {
      links = new TreeMap<>();
      if (header != null && header.hasMessageOfType(SymbolTableMessage.class)) {
        readSymbolTable(header.getMessageOfType(SymbolTableMessage.class), links);
      } else if (header != null && header.hasMessageOfType(LinkInfoMessage.class)) {
        readLinks(header, links);
      }
    }
    return links;
  }

  private void readSymbolTable(SymbolTableMessage table, Map<String, Destination> found) {
    HdfBackingStorage storage = file.storage();
    ByteBuffer heap = new LocalHeap(storage, table.getLocalHeapAddress()).getDataBuffer();
    for (long leaf :
        BTreeV1.createGroupBTree(storage, table.getBTreeAddress()).getChildAddresses()) {
      for (SymbolTableEntry entry :
          new GroupSymbolTableNode(storage, leaf).getSymbolTableEntries()) {
        found.put(
            nameAt(heap, entry.getLinkNameOffset()),
            entry.getCacheType() == SOFT_LINK_ENTRY
                ? new Destination(-1, nameAt(heap, entry.getLinkValueOffset()))
                : new Destination(entry.getObjectHeaderAddress(), ""));
      }
    }
  }

  private static String nameAt(ByteBuffer heap, int from) {
    int to = from;
    while (heap.get(to) != 0) {
      to++;
    }
    return StandardCharsets.UTF_8.decode(heap.slice(from, to - from)).toString();
  }

  private void readLinks(ObjectHeader group, Map<String, Destination> found) {
    HdfBackingStorage storage = file.storage();
    List<LinkMessage> messages = new ArrayList<>(group.getMessagesOfType(LinkMessage.class));
    LinkInfoMessage dense = group.getMessageOfType(LinkInfoMessage.class);
    if (dense.getBTreeNameIndexAddress() != Constants.UNDEFINED_ADDRESS) {
      FractalHeap heap = new FractalHeap(storage, dense.getFractalHeapAddress());
      new BTreeV2<LinkNameForIndexedGroupRecord>(storage, dense.getBTreeNameIndexAddress())
          .getRecords()
          .forEach(
              entry ->
                  messages.add(
                      LinkMessage.fromBuffer(heap.getId(entry.getId()), storage.getSuperblock())));
    }
    for (LinkMessage link : messages) {
      found.put(
          link.getLinkName(),
          switch (link.getLinkType()) {
            case HARD -> new Destination(link.getHardLinkAddress(), "");
            case SOFT -> new Destination(-1, link.getSoftLink());
            case EXTERNAL -> new Destination(-1, "");
          });
    }
  }

  public boolean has(String attribute) {
    return attributes().containsKey(attribute);
  }

  /** An attribute's text, or "". */
  public String text(String attribute) {
    return first(attribute).orElse("") instanceof String text ? text : "";
  }

  public OptionalDouble number(String attribute) {
    return first(attribute).orElse("") instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }

  /** The node that an attribute refers to. */
  public Optional<Hdf5Node> reference(String attribute) {
    return first(attribute).orElse("") instanceof Long reference
        ? Optional.of(referred(reference, attribute))
        : Optional.empty();
  }

  /** MATLAB and netCDF write a single value as an array of one. */
  private Optional<Object> first(String attribute) {
    AttributeMessage message = attributes().get(attribute);
    if (message == null || message.getDataBuffer() == null) {
      return Optional.empty();
    }
    Object values =
        DatasetReader.readDataset(
            message.getDataType(), message.getDataBuffer(), 1, file.storage());
    return values.getClass().isArray()
        ? Optional.ofNullable(Array.get(values, 0))
        : Optional.empty();
  }

  private Map<String, AttributeMessage> attributes() {
    if (attributes != null) {
      return attributes;
    }
    Map<String, AttributeMessage> found = new HashMap<>();
    if (header != null) {
      header
          .getMessagesOfType(AttributeMessage.class)
          .forEach(one -> found.put(one.getName(), one));
      header.getMessagesOfType(AttributeInfoMessage.class).stream()
          .filter(dense -> dense.getFractalHeapAddress() != Constants.UNDEFINED_ADDRESS)
          .flatMap(this::denseAttributes)
          .forEach(one -> found.put(one.getName(), one));
    }
    attributes = found;
    return found;
  }

  private Stream<AttributeMessage> denseAttributes(AttributeInfoMessage dense) {
    HdfBackingStorage storage = file.storage();
    FractalHeap heap = new FractalHeap(storage, dense.getFractalHeapAddress());
    return new BTreeV2<AttributeNameForIndexedAttributesRecord>(
            storage, dense.getAttributeNameBTreeAddress())
        .getRecords().stream()
            .map(
                entry ->
                    new AttributeMessage(heap.getId(entry.getHeapId()), storage, entry.getFlags()));
  }
}
