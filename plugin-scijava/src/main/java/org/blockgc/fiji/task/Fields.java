package org.blockgc.fiji.task;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.blockgc.Options;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.fiji.form.Tab;
import org.blockgc.fiji.movie.RoiSource;
import org.blockgc.options.Option;
import org.blockgc.options.Step;

/** The fields that the plugin adds to the core's options. Macros store their names. */
public final class Fields {
  public static final String INPUT = "input";
  static final String MODEL = "model";
  public static final String FILE = "file";
  public static final String OUT = "out";
  public static final String SETTINGS = "settings";
  public static final String ROIS = "rois";
  static final String CHANNEL = "image-channel";
  static final String SLICE = "image-slice";
  public static final String ARROWS = "arrows";
  public static final String TABLES = "tables";
  public static final String PLOTS = "plots";
  public static final String RESULTS = "results";
  public static final String VIEWER = "viewer";

  public static final String AUTO = "auto";
  public static final String MAIN = "main";
  public static final String ALL = "all";
  public static final String NONE = "none";

  private Fields() {}

  @SafeVarargs
  public static List<CommandField> join(List<CommandField>... lists) {
    List<CommandField> all = new ArrayList<>();
    for (List<CommandField> list : lists) {
      all.addAll(list);
    }
    return all;
  }

  public static CommandField input(String label, String help, List<String> open, String current) {
    return CommandField.text(INPUT, label, help)
        .offering(open)
        .startingOn(current)
        .browsing(CommandField.Browse.FILE);
  }

  /** The input of a command that takes a movie, a table or a file, and the movie's ROIs. */
  public static List<CommandField> movieOrTraces(Desktop desktop) {
    CommandField input =
        input(
            "Movie or traces",
            "An open movie, an open table such as Multi Measure's Results, or a file of traces. By"
                + " default, the active movie.",
            Stream.concat(desktop.movieTitles().stream(), desktop.traceTitles().stream()).toList(),
            desktop.activeMovie().map(ImagePlus::getTitle).orElse(""));
    return join(List.of(input), extraction(desktop, Tab.of(Step.READ)));
  }

  /** The core's fields with the preset calcium, and with only these on the main tab. */
  public static List<CommandField> forCalcium(List<CommandField> fields, Set<String> main) {
    return fields.stream()
        .map(field -> field.name().equals("preset") ? field.byDefault("calcium") : field)
        .map(field -> main.contains(field.name()) ? field.on(Tab.MAIN) : offMain(field))
        .toList();
  }

  private static CommandField offMain(CommandField field) {
    return field.tab() == Tab.MAIN
        ? field.on(Tab.of(Collections.min(Options.named(field.name()).steps())))
        : field;
  }

  public static CommandField viewer() {
    return CommandField.text(
            VIEWER,
            "Network Viewer",
            "auto opens the viewer for you, and the tables and plots for a macro.")
        .as(Option.Kind.CHOICE)
        .offering(List.of(AUTO, "on", "off"))
        .byDefault(AUTO)
        .on(Tab.OUTPUT);
  }

  /** The results of an earlier step, the latest first. */
  static CommandField model(String help, List<String> names) {
    return CommandField.text(MODEL, "Model", help + " By default, the latest.")
        .offering(names)
        .startingOn(names.isEmpty() ? "" : names.get(0));
  }

  public static CommandField out(String help) {
    return CommandField.text(OUT, "Results folder", help).browsing(CommandField.Browse.FOLDER);
  }

  /** What turns a movie into traces. */
  public static List<CommandField> extraction(Desktop desktop, Tab tab) {
    List<String> sources =
        new ArrayList<>(List.of(RoiSource.AUTO, RoiSource.MANAGER, RoiSource.OVERLAY));
    sources.addAll(desktop.stillTitles());
    return List.of(
        CommandField.text(
                ROIS,
                "ROIs",
                "Where a movie's cells are outlined: manager (the ROI Manager), overlay, a ROI zip,"
                    + " or a label image. auto takes the ROI Manager, or the overlay if that is"
                    + " empty. ROI groups become blocks.")
            .byDefault(RoiSource.AUTO)
            .offering(sources)
            .browsing(CommandField.Browse.FILE),
        CommandField.text(
                CHANNEL,
                "Colour channel",
                "The channel of a hyperstack to read, from 1. By default, the one on show.")
            .as(Option.Kind.INTEGER)
            .on(tab),
        CommandField.text(
                SLICE,
                "Slice",
                "The depth of a hyperstack to read, from 1, for ROIs that have none of their own."
                    + " By default, the one on show.")
            .as(Option.Kind.INTEGER)
            .on(tab));
  }

  public static CommandField arrows() {
    return CommandField.text(
            ARROWS,
            "Arrows show",
            "The measure whose significant links are drawn on the movie. auto takes the first; none"
                + " draws nothing.")
        .byDefault(AUTO)
        .offering(List.of(AUTO, NONE))
        .on(Tab.OUTPUT);
  }

  /** Which windows a result opens. */
  public static List<CommandField> display() {
    List<String> amounts = List.of(MAIN, ALL, NONE);
    return List.of(
        CommandField.text(
                TABLES,
                "Open tables",
                "main opens the step's answer, the diagnostics if one failed, and tables that an"
                    + " option asked for; but none of them beside the viewer.")
            .as(Option.Kind.CHOICE)
            .offering(amounts)
            .byDefault(MAIN)
            .on(Tab.OUTPUT),
        CommandField.text(
                PLOTS,
                "Open plots",
                "main opens the most telling plots; all adds every figure of the report.")
            .as(Option.Kind.CHOICE)
            .offering(amounts)
            .byDefault(MAIN)
            .on(Tab.OUTPUT),
        CommandField.text(
                RESULTS,
                "Copy to Results",
                "The table, such as edges or spectra, to put in the Results window for a macro to"
                    + " read. auto leaves that window alone, but without a screen puts the main"
                    + " table there.")
            .byDefault(AUTO)
            .offering(List.of(AUTO, NONE))
            .on(Tab.OUTPUT));
  }
}
