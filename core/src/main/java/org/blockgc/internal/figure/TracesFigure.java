package org.blockgc.internal.figure;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.blockgc.data.Figure;
import org.blockgc.data.Recording;
import org.blockgc.internal.figure.draw.Box;
import org.blockgc.internal.figure.draw.Colors;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Font;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.draw.Shape;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Extent;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.PanelGrid;
import org.blockgc.internal.figure.plot.Picture;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Prepared;

/** The traces by block: as read and as modelled, if those differ. */
final class TracesFigure {
  private static final double WIDTH = 700;
  private static final double BETWEEN_COLUMNS = 24;
  private static final double BETWEEN_GROUPS = 7;
  private static final double LONGEST_NAME = 110;
  private static final int MOST_TRIAL_LINES = 60;
  private static final Font NAME = Font.of(10, Theme.INK).at(Font.Anchor.END);

  private final Recording before;
  private final Recording after;
  private final boolean changed;

  private final TimeScale readTimes;
  private final TimeScale modelledTimes;

  private TracesFigure(
      Recording before, Recording after, TimeScale modelledTimes, boolean changed) {
    readTimes = TimeScale.of(before);
    this.modelledTimes = modelledTimes;
    this.before = before;
    this.after = after;
    this.changed = changed;
  }

  static Figure of(Recording recording) {
    return new TracesFigure(recording, recording, TimeScale.of(recording), false).figure();
  }

  static Figure of(Prepared prepared) {
    return new TracesFigure(
            prepared.before(), prepared.traces(), TimeScale.of(prepared), differ(prepared))
        .figure();
  }

  private static boolean differ(Prepared prepared) {
    Recording before = prepared.before();
    Recording after = prepared.traces();
    if (before.samples() != after.samples()
        || !new HashSet<>(before.channels()).equals(new HashSet<>(after.channels()))) {
      return true;
    }
    // Without a step no sample has changed, but a step may only have grouped the channels.
    for (int c = 0; !prepared.clauses().isEmpty() && c < before.channels().size(); c++) {
      if (!Arrays.equals(
          before.trace(c), after.trace(after.channels().indexOf(before.channels().get(c))))) {
        return true;
      }
    }
    return false;
  }

  private Figure figure() {
    String title = changed ? "Traces before and after preparation" : "Traces";
    String caption =
        (changed
                ? "On the left are the traces as they were read, and on the right what the model"
                    + " was fitted to. "
                : "")
            + "Each is scaled to its own range. Look for jumps, drift, flat stretches and artefacts"
            + " that many channels share: all of them can make false links."
            + (readTimes.endToEnd() ? " The trials or pieces are laid end to end." : "");
    return new Picture("traces", title, caption, () -> draw(title));
  }

  private Drawing draw(String title) {
    List<TraceRows.BlockRows> groups = TraceRows.of(before, after);
    int rows = TraceRows.rows(groups, Integer.MAX_VALUE);
    double row = Math.max(20, Math.min(64, Math.rint(420.0 / rows)));
    Font blockFont = Theme.LABEL.heavy().at(Font.Anchor.END);
    double blockRoom = 0;
    double nameRoom = 0;
    for (TraceRows.BlockRows group : groups) {
      blockRoom =
          Math.max(
              blockRoom,
              group.name().isEmpty()
                  ? 0
                  : Math.min(LONGEST_NAME, blockFont.width(group.name())) + 14);
      for (TraceRows.Row line : group.rows()) {
        nameRoom =
            Math.max(
                nameRoom, Math.min(LONGEST_NAME, NAME.width(before.channels().get(line.before()))));
      }
    }
    double left = Math.ceil(blockRoom + nameRoom) + 8;
    double width = changed ? (WIDTH + 60 - BETWEEN_COLUMNS) / 2 : WIDTH;
    Box first =
        new Box(
            left, changed ? 20 : 0, width, rows * row + (groups.size() - 1) * BETWEEN_GROUPS + 3);
    Box second = new Box(first.right() + BETWEEN_COLUMNS, first.top(), width, first.height());
    Drawing drawing = new Drawing((changed ? second : first).right() + 14, first.bottom() + 38);
    column(drawing, first, before, readTimes, changed ? "As read" : "");
    if (changed) {
      column(drawing, second, after, modelledTimes, "As modelled");
    }
    double y = first.top();
    for (TraceRows.BlockRows group : groups) {
      double height = group.rows().size() * row;
      if (!group.name().isEmpty()) {
        drawing.text(
            blockFont.fit(group.name(), LONGEST_NAME), blockRoom - 14, y + height / 2, blockFont);
        drawing.fill(Shape.of(new Box(blockRoom - 8, y + 2, 3, height - 4)), group.color());
      }
      for (int place = 0; place < group.rows().size(); place++) {
        TraceRows.Row line = group.rows().get(place);
        String name = before.channels().get(line.before());
        drawing.text(NAME.fit(name, LONGEST_NAME), left - 6, y + row / 2, NAME);
        trace(
            drawing,
            new Box(left, y + 1.5, width, row - 3),
            readTimes.spread(before.trace(line.before())),
            group.color());
        if (changed) {
          prepared(drawing, new Box(second.left(), y + 1.5, width, row - 3), group, place);
        }
        y += row;
      }
      y += BETWEEN_GROUPS;
    }
    int all = before.channels().size();
    return Sheet.of(
        title,
        rows < all ? rows + " of the " + Words.count(all, "channel") + ", evenly chosen." : "",
        drawing,
        new Legend());
  }

  /** A block's components take its first rows, under their own names. */
  private void prepared(Drawing drawing, Box box, TraceRows.BlockRows group, int place) {
    int channel = group.rows().get(place).after();
    if (place < group.components().size()) {
      int component = group.components().get(place);
      trace(drawing, box, modelledTimes.spread(after.trace(component)), group.color());
      String name = NAME.fit(after.channels().get(component), LONGEST_NAME);
      double width = NAME.width(name) + 5;
      drawing.fill(
          Shape.of(new Box(box.right() + 1 - width, box.top() - 1, width, 12)),
          Colors.withOpacity(Colors.WHITE, 0.85));
      drawing.text(name, box.right(), box.top() + 5, NAME);
    } else if (channel >= 0) {
      trace(drawing, box, modelledTimes.spread(after.trace(channel)), group.color());
    } else if (group.components().isEmpty()) {
      drawing.text("not in the model", box.centerX(), box.centerY(), Theme.TICK.centered());
    }
  }

  private static void column(
      Drawing drawing, Box box, Recording recording, TimeScale times, String heading) {
    Axis time = times.axis();
    drawing.text(heading, box.centerX(), box.top() - 12, Theme.LABEL.heavy().centered());
    int[] trials = recording.trialLengths();
    Shape lines = Shape.line(box.left(), box.bottom(), box.right(), box.bottom());
    int start = 0;
    for (int trial = 0; trials.length <= MOST_TRIAL_LINES && trial < trials.length - 1; trial++) {
      start += trials[trial];
      double x = box.left() + box.width() * time.share(times.time(start));
      lines.moveTo(x, box.top()).lineTo(x, box.bottom());
    }
    drawing.stroke(lines, Pen.solid(Theme.FRAME, 0.8));
    PanelGrid.axisBelow(drawing, box, time);
  }

  /** A line through the samples, or where they are denser than the picture, their envelope. */
  private static void trace(Drawing drawing, Box box, double[] samples, int color) {
    Extent extent = new Extent().add(samples);
    Axis y = Axis.exactly("", extent.low(), extent.high());
    Axis x = Axis.exactly("", 0, samples.length);
    int columns = (int) box.width();
    if (samples.length <= 2 * columns) {
      double[] places = new double[samples.length];
      for (int t = 0; t < places.length; t++) {
        places[t] = t;
      }
      new Panel("", x, y).line(places, samples, Pen.solid(color, 0.8)).drawBare(drawing, box);
      return;
    }
    double[] places = new double[columns];
    double[] lows = new double[columns];
    double[] highs = new double[columns];
    double thickness = 0.35 * (y.high() - y.low()) / box.height();
    for (int column = 0; column < columns; column++) {
      int from = (int) ((long) column * samples.length / columns);
      int to = (int) Math.min(samples.length, (column + 1L) * samples.length / columns + 1);
      Extent stretch = new Extent().add(samples, from, to);
      places[column] = (column + 0.5) * samples.length / columns;
      lows[column] = stretch.low() - thickness;
      highs[column] = stretch.high() + thickness;
    }
    new Panel("", x, y).area(places, lows, highs, color).drawBare(drawing, box);
  }
}
