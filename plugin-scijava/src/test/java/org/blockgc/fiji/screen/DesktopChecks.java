package org.blockgc.fiji.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blockgc.fiji.screen.Hands.VIEWER;
import static org.blockgc.fiji.screen.Hands.act;
import static org.blockgc.fiji.screen.Hands.awaitPreview;
import static org.blockgc.fiji.screen.Hands.choose;
import static org.blockgc.fiji.screen.Hands.press;
import static org.blockgc.fiji.screen.Hands.text;
import static org.blockgc.fiji.screen.Hands.titles;
import static org.blockgc.fiji.screen.Hands.type;
import static org.blockgc.fiji.screen.Hands.until;
import static org.blockgc.fiji.screen.Hands.window;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import ij.text.TextWindow;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTable;
import org.blockgc.BlockGC;
import org.blockgc.fiji.host.Parts;
import org.blockgc.fiji.movie.RoiGroups;
import org.blockgc.fiji.movie.RoiSource;
import org.blockgc.fiji.movie.SimulatedMovie;
import org.scijava.Context;

/** What only a real ImageJ2 with a screen can show. {@code InstallationIT} runs it. */
final class DesktopChecks {
  private final Path folder;
  private final ImagePlus movie =
      SimulatedMovie.of("fish", SimulatedMovie.cells(3, 12, 2, 3000), 256, 0);

  /** Takes a folder to write in. */
  static final class Main {
    private Main() {}

    public static void main(String[] arguments) {
      Desk.start(context -> new DesktopChecks(Path.of(arguments[0])).all(context));
    }
  }

  private DesktopChecks(Path folder) {
    this.folder = folder;
  }

  private void all(Context context) {
    theSearchFindsAnalyze(context);
    movie.show();
    findBlocksFillsTheManager();
    theViewerTheMovieAndTheManagerShareTheSelection();
    ourDrawingInTheManagerGivesBackTheCells();
    epochsAreMarkedByDragging();
    theArrowsFollowTheSlider();
    theStepsStartOnCalcium();
    aFolderReopens();
    groupsAreTypedIntoATable();
    theOtherDialogsRun();
    anErrorInAMacroIsShownAndStopsIt();
    aLongErrorFillsItsLines();
    cancelLeavesAnotherMacroRunning();
    aReleasedMacroGetsItsTables();
    System.out.println("All screen checks passed.");
  }

  private static void theSearchFindsAnalyze(Context context) {
    try {
      Class<?> type = Class.forName("org.scijava.search.module.ModuleSearcher");
      Object searcher = type.getConstructor().newInstance();
      context.inject(searcher);
      for (String word : List.of("granger", "calcium", "connectivity")) {
        List<String> names = new ArrayList<>();
        for (Object hit :
            (List<?>)
                type.getMethod("search", String.class, boolean.class)
                    .invoke(searcher, word, false)) {
          names.add((String) hit.getClass().getMethod("name").invoke(hit));
        }
        assertThat(names).anyMatch(name -> name.startsWith("BlockGC Analyze"));
      }
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private void findBlocksFillsTheManager() {
    press(choose("Find Blocks"), "OK");
    until("the groups", () -> String.valueOf(IJ.getLog()).contains("now have these groups"));
    assertThat(Arrays.stream(RoiManager.getInstance().getRoisAsArray()).map(Roi::getGroup))
        .hasSize(36)
        .contains(1, 2, 3);
  }

  private Window analyze(Consumer<Window> filling) {
    IJ.selectWindow(movie.getID());
    Window dialog = choose("Analyze");
    press(dialog, "Defaults");
    awaitPreview(dialog);
    filling.accept(dialog);
    press(dialog, "OK");
    return window(VIEWER);
  }

  private void theViewerTheMovieAndTheManagerShareTheSelection() {
    Window viewer =
        analyze(
            dialog -> {
              assertThat(text(dialog, "facts"))
                  .contains("36 ROIs from the ROI Manager", "3,000 frames", "10 Hz");
              assertThat(text(dialog, "state")).contains("Expected time");
              press(dialog, "Help");
              act(window("BlockGC Manual")::dispose);
              press(dialog, "Glossary");
              Window manual = window("BlockGC Manual");
              until("the glossary", () -> text(manual, "page").contains("name=\"robust\""));
              act(manual::dispose);
              anErrorNamesItsFieldUntilItIsMended(dialog);
              type(dialog, "out", folder.resolve("study/fish"));
            });
    until("the report", () -> IJ.getLog().contains("report.html"));
    assertThat(titles())
        .noneMatch(title -> title.startsWith("fish edges") || title.contains("by frequency"));
    RoiManager manager = RoiManager.getInstance();
    Roi cell = manager.getRoi(0);
    Rectangle at = cell.getBounds();
    ImageCanvas canvas = movie.getCanvas();
    act(
        () ->
            Parts.click(
                canvas,
                new Point(canvas.screenXD(at.getCenterX()), canvas.screenYD(at.getCenterY()))));
    until(
        "a click on the movie",
        () -> text(viewer, "selection").startsWith("G" + cell.getGroup() + " is driven"));
    until("the manager", () -> manager.getSelectedIndexes().length > 1);
    assertThat(manager.getSelectedRoisAsArray()).allMatch(roi -> roi.getGroup() == cell.getGroup());
    act(() -> manager.select(35));
    until(
        "the manager's selection",
        () -> text(viewer, "selection").startsWith("G" + manager.getRoi(35).getGroup() + " is"));
    act(viewer::dispose);
  }

  private static void anErrorNamesItsFieldUntilItIsMended(Window dialog) {
    type(dialog, "max-order", "many");
    press(dialog, "OK");
    JComponent field = Parts.named(dialog, "max-order", JComponent.class);
    assertThat(text(dialog, "help")).startsWith("'Fit › Highest order': 'many'");
    assertThat(field.isShowing()).isTrue();
    assertThat(field.getClientProperty("JComponent.outline")).isEqualTo("error");
    type(dialog, "max-order", "");
    until("the error to go", () -> !text(dialog, "help").contains("many"));
    assertThat(field.getClientProperty("JComponent.outline")).isNull();
  }

  private void ourDrawingInTheManagerGivesBackTheCells() {
    Map<String, List<String>> before = RoiGroups.blocks(RoiSource.read("auto", movie));
    IJ.run(movie, "To ROI Manager", "");
    assertThat(RoiManager.getInstance().getCount()).isGreaterThan(36);
    assertThat(RoiSource.read("auto", movie)).hasSize(36);
    assertThat(RoiGroups.blocks(RoiSource.read("auto", movie))).isEqualTo(before);
  }

  private void epochsAreMarkedByDragging() {
    Window viewer =
        analyze(
            dialog -> {
              JComponent plot = Parts.named(dialog, "as read", JComponent.class);
              Hands.drag(plot, 0.2, 0.3);
              press(dialog, "Clear");
              Hands.drag(plot, 0, 0.5);
              IJ.wait(1000);
              Hands.drag(plot, 0.45, 1);
              assertThat(text(dialog, "epochs")).matches("before=1-\\d+;after=\\d+-3000");
            });
    assertThat(Parts.named(viewer, "Epoch", JComboBox.class).getItemAt(2))
        .hasToString("after − before");
    act(viewer::dispose);
  }

  private void theArrowsFollowTheSlider() {
    Window viewer = analyze(dialog -> type(dialog, "window", 1000));
    JSlider slider = Parts.named(viewer, "Window", JSlider.class);
    movie.setSlice(2900);
    until("the last window", () -> slider.getValue() == slider.getMaximum());
    act(() -> slider.setValue(1));
    assertThat(movie.getCurrentSlice()).isBetween(999, 1002);
    act(viewer::dispose);
  }

  private void theStepsStartOnCalcium() {
    press(choose("Extract Traces"), "OK");
    window("fish trace plot");
    Window fit = choose("Fit VAR");
    assertThat(text(fit, "preset")).isEqualTo("calcium");
    press(fit, "OK");
    until("the model", () -> IJ.getLog().contains("Next comes Block Measures"));
    press(choose("Block Measures"), "OK");
    TextWindow edges = (TextWindow) window("fish edges");
    act(() -> edges.close(false));
    press(choose("Surrogate Test"), "OK");
    act(window(VIEWER)::dispose);
  }

  private void aFolderReopens() {
    IJ.selectWindow(movie.getID());
    movie.setOverlay(null);
    Window dialog = choose("Network Viewer");
    type(dialog, "input", folder.resolve("study/fish"));
    press(dialog, "OK");
    Window viewer = window(VIEWER);
    until("the drawing", () -> movie.getOverlay() != null);
    assertThat(Parts.named(viewer, "links", JTable.class).getRowCount()).isPositive();
    act(viewer::dispose);
  }

  private void groupsAreTypedIntoATable() {
    for (int seed = 0; seed < 4; seed++) {
      BlockGC core =
          new BlockGC()
              .with("seed", seed)
              .with("order", 2)
              .with("measures", "bpdc")
              .with("null", "wald");
      core.analyze(core.simulate("faes2013").recording())
          .save(folder.resolve("groups/animal" + seed));
    }
    Window dialog = choose("Compare Groups");
    type(dialog, "input", folder.resolve("groups"));
    press(dialog, "OK");
    until(
        "the design",
        () ->
            Arrays.stream(Window.getWindows())
                .filter(Window::isShowing)
                .flatMap(Parts::of)
                .anyMatch(part -> part instanceof JTable && "design".equals(part.getName())));
    Window design = window("BlockGC Compare Groups");
    JTable table = Parts.named(design, "design", JTable.class);
    act(
        () ->
            IntStream.range(0, 4)
                .forEach(row -> table.setValueAt(row < 2 ? "wild" : "mutant", row, 1)));
    press(design, "OK");
    window("Study comparison");
    assertThat(folder.resolve("groups/typed-design.csv")).content().contains("animal3,mutant");
  }

  private void theOtherDialogsRun() {
    Path model = folder.resolve("kept.json");
    fill("Save Report", "out", folder.resolve("alone.html"));
    until("the report", () -> IJ.getLog().contains("alone.html"));
    fill("Save VAR Model", "file", model);
    until("the model", () -> IJ.getLog().contains("kept.json"));
    fill("Open VAR Model", "file", model);
    window("kept diagnostics");
    fill("Group Summary", "input", folder.resolve("groups"));
    window("Study group");
    fill("Simulate Traces", "system", "faes2013");
    window("faes2013 trace plot");
  }

  private static void fill(String command, String field, Object value) {
    Window dialog = choose(command);
    type(dialog, field, value);
    press(dialog, "OK");
  }

  private static Thread macro(String code) {
    Thread thread = new Thread(() -> IJ.runMacro(code), "Run$_checks_Macro$");
    thread.start();
    return thread;
  }

  private static void anErrorInAMacroIsShownAndStopsIt() {
    Thread macro = macro("run('Simulate Traces', 'rate=abc'); print('went' + ' on');");
    Window error = window("BlockGC Simulate Traces");
    assertThat(
            Parts.of(error)
                .filter(JLabel.class::isInstance)
                .map(label -> ((JLabel) label).getText()))
        .anyMatch(line -> line != null && line.contains("'abc'"));
    press(error, "OK");
    until("the macro's end", () -> !macro.isAlive());
    assertThat(IJ.getLog()).contains("'abc'").doesNotContain("went on");
  }

  private static void aLongErrorFillsItsLines() {
    Thread macro = macro("run('BlockGC Fit VAR', 'input=[faes2013 traces] order=900');");
    Window error = window("BlockGC Fit VAR");
    List<String> lines =
        Parts.of(error)
            .filter(part -> "OptionPane.label".equals(part.getName()))
            .map(label -> ((JLabel) label).getText())
            .toList();
    assertThat(lines).hasSizeGreaterThan(1);
    assertThat(lines.subList(0, lines.size() - 1)).allMatch(line -> line.length() > 50);
    press(error, "OK");
    until("the macro's end", () -> !macro.isAlive());
  }

  private static void cancelLeavesAnotherMacroRunning() {
    Thread macro =
        macro(
            "print('waiting'); while (indexOf(getInfo('log'), 'go ' + 'ahead') < 0) wait(50);"
                + " print('came' + ' through');");
    until("the macro's start", () -> IJ.getLog().contains("waiting"));
    press(choose("Simulate Traces"), "Cancel");
    IJ.wait(1000);
    IJ.log("go ahead");
    until("the macro's end", () -> !macro.isAlive());
    assertThat(IJ.getLog()).contains("came through");
  }

  private static void aReleasedMacroGetsItsTables() {
    Thread macro =
        macro(
            "selectImage('fish'); run('Analyze', 'rois=auto preset=calcium order=aic"
                + " measures=bpdc');");
    until("the macro's end", () -> !macro.isAlive());
    assertThat(titles())
        .contains("fish edges", "fish bpdc by frequency")
        .noneMatch(title -> title.startsWith(VIEWER));
  }
}
