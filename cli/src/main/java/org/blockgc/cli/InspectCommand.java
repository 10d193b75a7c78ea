package org.blockgc.cli;

import org.blockgc.BlockGC;
import org.blockgc.Inspection;
import org.blockgc.data.Progress;

/** Shows what would be read from a file, and fits nothing. */
final class InspectCommand {
  private InspectCommand() {}

  static int run(Invocation call) {
    // Here the notices are the answer, so they go to standard output, and only there.
    Inspection inspection =
        Inspection.of(
            new BlockGC(call.settings(), new WithoutNotices(call.terminal())).read(call.path(0)));
    call.terminal().print(inspection.summary());
    inspection.save(call.out());
    call.terminal()
        .print(
            "Look at "
                + call.out().resolve("traces-as-read.png")
                + "; channels.csv beside it lists every channel.");
    return Main.DONE;
  }

  private record WithoutNotices(Terminal terminal) implements Progress {
    @Override
    public void report(String step, double fraction) {
      terminal.report(step, fraction);
    }

    @Override
    public boolean cancelled() {
      return terminal.cancelled();
    }
  }
}
