package org.blockgc.internal.compare;

import java.util.List;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.internal.diagnose.Diagnostic;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.significance.TestedLinks;

/**
 * A part of a recording, analysed by itself.
 *
 * @param prepared its own samples
 * @param samples their places in the whole recording's prepared traces
 * @param estimates one for each edge
 */
public record Epoch(
    String name,
    Prepared prepared,
    int[] samples,
    List<Diagnostic> diagnostics,
    TestedLinks edges,
    List<Estimate> estimates) {
  /** A part that is compared with no other. */
  public Epoch(
      String name,
      Prepared prepared,
      int[] samples,
      List<Diagnostic> diagnostics,
      TestedLinks edges) {
    this(name, prepared, samples, diagnostics, edges, List.of());
  }

  public Epoch withDiagnostics(List<Diagnostic> others) {
    return new Epoch(name, prepared, samples, others, edges, estimates);
  }

  static Message named(String epoch, Message message) {
    return Message.of("In the epoch '", epoch, "': ", message);
  }

  /** A notice of one epoch, as the whole analysis lists it. */
  public static Notice named(String epoch, Notice notice) {
    return new Notice(notice.warning(), named(epoch, notice.message()), notice.gravity());
  }
}
