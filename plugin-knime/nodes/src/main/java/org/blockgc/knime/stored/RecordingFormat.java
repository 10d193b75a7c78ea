package org.blockgc.knime.stored;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Recording;

/** A recording as bytes, exact to the last bit. Its notices are in the model, and are left out. */
final class RecordingFormat {
  private RecordingFormat() {}

  static byte[] write(Recording recording) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeUTF(recording.name());
      writeNames(out, recording.channels());
      out.writeInt(recording.trialLengths().length);
      for (int length : recording.trialLengths()) {
        out.writeInt(length);
      }
      out.writeDouble(recording.rate().orElse(Double.NaN));
      writeNames(out, recording.condition());
      writeNames(out, recording.blocks().keySet());
      for (List<String> members : recording.blocks().values()) {
        writeNames(out, members);
      }
      writeTraces(out, recording);
      out.writeBoolean(recording.neuropil().isPresent());
      if (recording.neuropil().isPresent()) {
        writeTraces(out, recording.neuropil().get());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Recording read(byte[] bytes) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      String name = in.readUTF();
      List<String> channels = readNames(in);
      int[] trials = new int[in.readInt()];
      for (int t = 0; t < trials.length; t++) {
        trials[t] = in.readInt();
      }
      double rate = in.readDouble();
      List<String> condition = readNames(in);
      Map<String, List<String>> blocks = new LinkedHashMap<>();
      for (String block : readNames(in)) {
        blocks.put(block, readNames(in));
      }
      int samples = Arrays.stream(trials).sum();
      Recording recording =
          Recording.of(channels, readTraces(in, channels.size(), samples))
              .withName(name)
              .withTrials(trials)
              .withBlocks(blocks)
              .withCondition(condition);
      if (in.readBoolean()) {
        recording = recording.withNeuropil(readTraces(in, channels.size(), samples));
      }
      return Double.isNaN(rate) ? recording : recording.withRate(rate);
    } catch (IOException e) {
      throw new BlockGcException("The saved traces are damaged. Execute the node again.", e);
    }
  }

  private static void writeNames(DataOutputStream out, Collection<String> names)
      throws IOException {
    out.writeInt(names.size());
    for (String name : names) {
      out.writeUTF(name);
    }
  }

  private static List<String> readNames(DataInputStream in) throws IOException {
    List<String> names = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      names.add(in.readUTF());
    }
    return names;
  }

  private static void writeTraces(DataOutputStream out, Recording recording) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * recording.samples());
    for (int c = 0; c < recording.channels().size(); c++) {
      buffer.asDoubleBuffer().put(recording.trace(c));
      out.write(buffer.array());
    }
  }

  private static double[][] readTraces(DataInputStream in, int channels, int samples)
      throws IOException {
    double[][] traces = new double[channels][samples];
    byte[] buffer = new byte[Double.BYTES * samples];
    for (double[] trace : traces) {
      in.readFully(buffer);
      ByteBuffer.wrap(buffer).asDoubleBuffer().get(trace);
    }
    return traces;
  }
}
