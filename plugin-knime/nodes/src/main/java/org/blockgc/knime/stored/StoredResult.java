package org.blockgc.knime.stored;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.blockgc.Analysis;
import org.blockgc.Result;
import org.blockgc.Study;
import org.blockgc.data.Figure;
import org.jspecify.annotations.Nullable;

/** The report and the figures of a test or a study. They are drawn when first needed. */
public final class StoredResult implements Stored {
  private static final String REPORT = "report.html";
  private static final String TEXT = "summary.txt";

  private final Upstream upstream;
  private final Supplier<Archive> source;
  private @Nullable Archive archive;

  private StoredResult(Upstream upstream, Supplier<Archive> source) {
    this.upstream = upstream;
    this.source = source;
  }

  public static StoredResult of(Analysis analysis) {
    return of(analysis, analysis::summary, analysis::report);
  }

  public static StoredResult of(Study study) {
    return of(study, study::summary, study::report);
  }

  private static StoredResult of(Result result, Supplier<String> summary, Supplier<String> report) {
    Upstream upstream = new Upstream(result.settings(), false);
    return new StoredResult(
        upstream,
        () ->
            draw(
                upstream.archive(),
                Preview.of(summary.get(), result.notices(), result.figures()),
                report.get()));
  }

  public static StoredResult from(Archive archive) {
    return new StoredResult(Upstream.from(archive), () -> archive);
  }

  private static Archive draw(Archive archive, Preview preview, String report) {
    archive.putText(TEXT, preview.text()).putText(REPORT, report);
    List<Figure> figures = preview.figures();
    for (int f = 0; f < figures.size(); f++) {
      Figure figure = figures.get(f);
      archive
          .putText(folder(f) + "name", figure.name())
          .putText(folder(f) + "title", figure.title())
          .putText(folder(f) + "caption", figure.caption())
          .put(folder(f) + "png", figure.png())
          .putText(folder(f) + "svg", figure.svg());
    }
    return archive;
  }

  private static String folder(int figure) {
    return "figures/" + figure + "/";
  }

  public byte[] report() {
    return archive().bytes(REPORT);
  }

  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    for (int f = 0; archive().has(folder(f) + "name"); f++) {
      figures.add(new Drawn(archive(), folder(f)));
    }
    return figures;
  }

  @Override
  public synchronized Archive archive() {
    if (archive == null) {
      archive = source.get();
    }
    return archive;
  }

  @Override
  public Upstream upstream() {
    return upstream;
  }

  @Override
  public String summary() {
    return "Report and figures";
  }

  @Override
  public Preview preview() {
    return new Preview(archive().text(TEXT), figures());
  }

  private record Drawn(Archive archive, String folder) implements Figure {
    @Override
    public String name() {
      return archive.text(folder + "name");
    }

    @Override
    public String title() {
      return archive.text(folder + "title");
    }

    @Override
    public String caption() {
      return archive.text(folder + "caption");
    }

    @Override
    public byte[] png() {
      return archive.bytes(folder + "png").clone();
    }

    @Override
    public String svg() {
      return archive.text(folder + "svg");
    }
  }
}
