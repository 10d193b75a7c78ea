package org.blockgc.fiji.preview;

import java.awt.FlowLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.blockgc.fiji.form.FieldForm;
import org.blockgc.fiji.host.Palette;
import org.blockgc.fiji.host.Widgets;
import org.blockgc.fiji.plot.PlotPanel;
import org.blockgc.fiji.plot.TimeAxis;

/** Shades the epochs of a form on a plot of the traces, and marks one where the user drags. */
final class EpochMarker extends MouseAdapter {
  private static final String EPOCHS = "epochs";
  private static final int SHORTEST_DRAG = 4;

  private final PlotPanel plot;
  private final FieldForm form;
  private final JComboBox<String> name =
      new JComboBox<>(new String[] {"before", "after", "on", "off"});
  private TimeAxis axis = new TimeAxis(OptionalDouble.empty());
  private int frames;
  private OptionalInt pressed = OptionalInt.empty();

  EpochMarker(PlotPanel plot, FieldForm form) {
    this.plot = plot;
    this.form = form;
    name.setEditable(true);
    name.setName("epoch");
    name.setPrototypeDisplayValue("stimulus");
    plot.addMouseListener(this);
    plot.addMouseMotionListener(this);
  }

  static boolean suits(FieldForm form) {
    return form.values().containsKey(EPOCHS);
  }

  JComponent controls() {
    JLabel label = new JLabel("Drag on the traces to mark the epoch");
    label.setLabelFor(name);
    return Widgets.row(FlowLayout.CENTER, label, name, Widgets.button("Clear", this::clear));
  }

  /** The plot now shows this many frames. */
  void plotted(TimeAxis shown, int count) {
    axis = shown;
    frames = count;
  }

  /** The form's values, less an epoch that still waits for a second. */
  Map<String, String> settledValues() {
    Map<String, String> values = new HashMap<>(form.values());
    if (typed().stretches().stream().map(EpochMarks.Stretch::epoch).distinct().count() == 1) {
      values.remove(EPOCHS);
    }
    return values;
  }

  void follow() {
    if (pressed.isEmpty()) {
      shade(typed());
    }
  }

  @Override
  public void mousePressed(MouseEvent event) {
    pressed = OptionalInt.of(event.getX());
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    dragged(event).ifPresent(this::shade);
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    dragged(event)
        .ifPresent(
            marks -> {
              form.set(EPOCHS, marks.text());
              if (epoch().equals(name.getItemAt(0))) {
                offer(1);
              }
            });
    pressed = OptionalInt.empty();
  }

  private Optional<EpochMarks> dragged(MouseEvent event) {
    int start = pressed.orElse(event.getX());
    Optional<Double> from = plot.valueAt(start);
    Optional<Double> to = plot.valueAt(event.getX());
    if (Math.abs(start - event.getX()) < SHORTEST_DRAG || from.isEmpty() || to.isEmpty()) {
      return Optional.empty();
    }
    EpochMarks marks = typed();
    marks.mark(
        epoch(),
        (int) Math.round(axis.frameAt(from.get())),
        (int) Math.round(axis.frameAt(to.get())));
    return Optional.of(marks);
  }

  private void clear() {
    form.set(EPOCHS, "");
    offer(0);
  }

  /** A list that is told to select what it already has keeps what was typed over it. */
  private void offer(int index) {
    name.setSelectedIndex(index);
    name.getEditor().setItem(name.getItemAt(index));
  }

  private String epoch() {
    return String.valueOf(name.getEditor().getItem());
  }

  private EpochMarks typed() {
    return new EpochMarks(form.values().getOrDefault(EPOCHS, ""), frames);
  }

  private void shade(EpochMarks marks) {
    List<EpochMarks.Stretch> stretches = marks.stretches();
    List<String> epochs = stretches.stream().map(EpochMarks.Stretch::epoch).distinct().toList();
    plot.shade(
        stretches.stream()
            .map(
                stretch ->
                    new PlotPanel.Span(
                        axis.timeOf(stretch.first()),
                        axis.timeOf(stretch.last()),
                        stretch.epoch(),
                        Palette.ofBlock(epochs.indexOf(stretch.epoch()))))
            .toList());
  }
}
