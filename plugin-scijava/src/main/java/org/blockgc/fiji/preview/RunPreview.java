package org.blockgc.fiji.preview;

import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import org.blockgc.BlockGC;
import org.blockgc.ExpectedTime;
import org.blockgc.Settings;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Notice;
import org.blockgc.data.Recording;
import org.blockgc.fiji.form.FieldForm;
import org.blockgc.fiji.form.SidePanel;
import org.blockgc.fiji.host.Amounts;
import org.blockgc.fiji.host.Screen;
import org.blockgc.fiji.host.Widgets;
import org.blockgc.fiji.host.Wording;
import org.blockgc.fiji.plot.PlotPanel;
import org.blockgc.fiji.plot.Plots;
import org.blockgc.fiji.plot.TimeAxis;
import org.blockgc.fiji.plot.Trace;
import org.blockgc.fiji.task.InputTraces;
import org.blockgc.fiji.task.Request;

/**
 * What a run will read, a few traces before and after preparation, and the time that it will take.
 * It works in the background, and starts again when a field, a ROI or the channel on show changes.
 */
public final class RunPreview implements SidePanel {
  private static final int TRACES = 3;

  private final Function<Map<String, String>, Request> requests;
  private final Function<Request, InputTraces> reader;
  private final Extent extent;
  private final JPanel panel = new JPanel(new BorderLayout(0, 4));
  private final JTextArea facts = Widgets.paragraph(7);
  private final JLabel state = new JLabel(" ");
  private final PlotPanel asRead = new PlotPanel(480, 175);
  private final PlotPanel prepared = new PlotPanel(480, 175);
  private Wording wording = Wording.FIELDS;
  private Optional<EpochMarker> marker = Optional.empty();
  private List<Object> seen = List.of();
  private List<Object> started = List.of();
  private Optional<Reading> reading = Optional.empty();
  private Optional<PreviewProgress> preparing = Optional.empty();

  /** How much of the run there is to show. */
  public enum Extent {
    READING,
    PREPARATION,
    WHOLE_RUN
  }

  /** The traces are kept while only later steps' fields change. */
  private record Reading(
      List<Object> source, PreviewProgress attempt, Future<InputTraces> traces) {}

  /**
   * Builds the panel.
   *
   * @param requests makes a request of a form's values
   */
  public RunPreview(
      Function<Map<String, String>, Request> requests,
      Function<Request, InputTraces> reader,
      Extent extent) {
    this.requests = requests;
    this.reader = reader;
    this.extent = extent;
    facts.setName("facts");
    asRead.setName("as read");
    state.setName("state");
    state.setFont(state.getFont().deriveFont(Font.BOLD));
    JPanel plots = new JPanel(new GridLayout(0, 1));
    plots.add(asRead);
    if (extent != Extent.READING) {
      plots.add(prepared);
    }
    JPanel words = new JPanel(new BorderLayout(0, 4));
    words.add(state, BorderLayout.NORTH);
    words.add(Widgets.scrolling(facts));
    panel.add(words, BorderLayout.NORTH);
    panel.add(plots);
    panel.setBorder(BorderFactory.createEmptyBorder(10, 6, 0, 10));
  }

  @Override
  public JComponent panel(FieldForm form) {
    wording = form.wording();
    if (EpochMarker.suits(form)) {
      marker = Optional.of(new EpochMarker(asRead, form));
      panel.add(marker.get().controls(), BorderLayout.SOUTH);
    }
    return panel;
  }

  @Override
  public void follow(FieldForm form) {
    marker.ifPresent(EpochMarker::follow);
    Map<String, String> values = marker.map(EpochMarker::settledValues).orElseGet(form::values);
    try {
      Request request = requests.apply(values);
      List<Object> now = List.of(request.settings(), InputTraces.source(request));
      // It waits for a pause in the typing.
      if (now.equals(seen) && !now.equals(started)) {
        started = now;
        start(request);
      }
      seen = now;
    } catch (BlockGcException e) {
      preparing.ifPresent(PreviewProgress::cancel);
      started = List.of();
      refuse(List.of(), e);
    }
  }

  @Override
  public void close() {
    reading.ifPresent(earlier -> earlier.attempt().cancel());
    preparing.ifPresent(PreviewProgress::cancel);
  }

  private void start(Request request) {
    preparing.ifPresent(PreviewProgress::cancel);
    List<Object> source = InputTraces.source(request);
    if (reading.filter(earlier -> earlier.source().equals(source)).isEmpty()) {
      reading.ifPresent(earlier -> earlier.attempt().cancel());
      PreviewProgress attempt = new PreviewProgress(state::setText, this::list);
      FutureTask<InputTraces> traces =
          new FutureTask<>(() -> reader.apply(request.watchedBy(attempt)));
      reading = Optional.of(new Reading(source, attempt, traces));
      list(List.of());
      asRead.showPlot("No traces yet.", Optional.empty());
      Screen.inBackground(traces);
    }
    prepared.showPlot("Preparing…", Optional.empty());
    Reading read = reading.orElseThrow();
    PreviewProgress attempt = new PreviewProgress(state::setText, notices -> {});
    preparing = Optional.of(attempt);
    Screen.inBackground(() -> work(request.watchedBy(attempt), read, attempt));
  }

  private void work(Request request, Reading read, PreviewProgress attempt) {
    try {
      InputTraces traces = Screen.await(read.traces());
      String rate = request.settings().get("rate");
      Recording recording =
          rate.isEmpty() ? traces.recording() : traces.recording().withRate(Amounts.parse(rate));
      recording.notices().forEach(attempt::notice);

      attempt.show(
          () -> {
            list(attempt.notices());
            plot(asRead, "As read", recording, recording.channels());
            marker.ifPresent(m -> m.plotted(new TimeAxis(recording.rate()), recording.samples()));
          });
      String time = "";
      if (extent != Extent.READING) {
        BlockGC core = traces.core(request);
        Recording ready = core.with("components", "off").prepare(recording);
        // Preparation leaves some channels out, and both plots must show the same ones.
        List<String> kept =
            ready.channels().stream().filter(recording.channels()::contains).toList();
        attempt.show(
            () -> {
              plot(asRead, "As read", recording, kept.isEmpty() ? recording.channels() : kept);
              plot(prepared, "After preparation", ready, kept.isEmpty() ? ready.channels() : kept);
            });
        time = extent == Extent.WHOLE_RUN ? time(ready, core.settings(), read.attempt()) : "";
      }
      String size =
          Amounts.count(recording.channels().size(), "trace")
              + " of "
              + Amounts.count(recording.samples(), "frame")
              + "."
              + time;
      attempt.show(
          () -> {
            state.setText(size);
            list(attempt.notices());
          });
    } catch (BlockGcException e) {
      attempt.show(() -> refuse(attempt.notices(), e));
    } catch (CancellationException e) {
      attempt.cancel();
    }
  }

  private static String time(Recording prepared, Settings settings, PreviewProgress reading) {
    return ExpectedTime.of(prepared, settings)
        .map(
            time ->
                " Expected time: about "
                    + Amounts.duration(time.toMillis() / 1e3 + reading.seconds())
                    + ".")
        .orElse(" The time left will show once it runs.");
  }

  private void refuse(List<Notice> notices, BlockGcException error) {
    list(notices);
    state.setText("This cannot run yet.");
    facts.setText(wording.of(error.message()) + "\n" + facts.getText());
    facts.setCaretPosition(0);
    facts.setForeground(Widgets.ERROR);
    prepared.showPlot("", Optional.empty());
  }

  /** What was read comes first, then the warnings, then what preparation did. */
  private void list(List<Notice> notices) {
    List<Notice> plain = notices.stream().filter(notice -> !notice.warning()).toList();
    facts.setForeground(UIManager.getColor("Label.foreground"));
    facts.setText(
        Stream.of(plain.stream().limit(1), Notice.ranked(notices).stream(), plain.stream().skip(1))
            .flatMap(part -> part)
            .map(wording::of)
            .collect(Collectors.joining("\n")));
    facts.setCaretPosition(0);
  }

  private static List<String> sample(List<String> channels) {
    return IntStream.range(0, TRACES)
        .mapToObj(i -> channels.get(i * (channels.size() - 1) / (TRACES - 1)))
        .distinct()
        .toList();
  }

  private static void plot(PlotPanel panel, String title, Recording recording, List<String> among) {
    List<Trace> traces = new ArrayList<>();
    for (String name : sample(among)) {
      Trace.meanOf(recording, name, List.of(name), Plots.colour(traces.size()))
          .ifPresent(traces::add);
    }
    panel.showTraces(title, traces, new TimeAxis(recording.rate()), 1, recording.samples());
  }
}
