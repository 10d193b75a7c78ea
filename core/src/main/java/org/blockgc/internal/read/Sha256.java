package org.blockgc.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.blockgc.internal.run.Job;

/** Hashes, in hex, that tell whether an input or a result has changed. */
public final class Sha256 {
  private Sha256() {}

  public static String of(String text) {
    return HexFormat.of().formatHex(digest().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Of the files' bytes, one after the other. */
  public static String of(List<Path> files, Job job) throws IOException {
    MessageDigest digest = digest();
    byte[] buffer = new byte[1 << 18];
    for (Path file : files) {
      double size = (double) Files.size(file);
      long done = 0;
      try (InputStream in = Files.newInputStream(file)) {
        for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
          digest.update(buffer, 0, count);
          done += count;
          job.report("Checksum", done / size);
        }
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java has SHA-256.", e);
    }
  }
}
