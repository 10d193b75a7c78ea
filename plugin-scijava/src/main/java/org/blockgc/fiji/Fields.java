package org.blockgc.fiji;

import java.util.ArrayList;
import java.util.List;
import org.blockgc.options.Option;

/** The fields that the plugin adds to the core's options. Macros store their names. */
final class Fields {
  static final String INPUT = "input";
  static final String MODEL = "model";
  static final String FILE = "file";
  static final String OUT = "out";
  static final String SETTINGS = "settings";
  static final String ROIS = "rois";
  static final String CHANNEL = "image-channel";
  static final String SLICE = "image-slice";
  static final String ARROWS = "arrows";
  static final String TABLES = "tables";
  static final String PLOTS = "plots";
  static final String RESULTS = "results";

  static final String AUTO = "auto";
  static final String MAIN = "main";
  static final String ALL = "all";
  static final String NONE = "none";

  private Fields() {}

  @SafeVarargs
  static List<Field> join(List<Field>... lists) {
    List<Field> all = new ArrayList<>();
    for (List<Field> list : lists) {
      all.addAll(list);
    }
    return all;
  }

  static Field input(String label, String help, List<String> open, String current) {
    return Field.text(INPUT, label, help)
        .offering(open)
        .startingOn(current)
        .browsing(Field.Browse.FILE);
  }

  /** The results of an earlier step, the latest first. */
  static Field model(String help, List<String> names) {
    return Field.text(MODEL, "Model", help + " By default, the latest.")
        .offering(names)
        .startingOn(names.isEmpty() ? "" : names.get(0));
  }

  static Field out(String help) {
    return Field.text(OUT, "Results folder", help).browsing(Field.Browse.FOLDER);
  }

  /** What turns a movie into traces. */
  static List<Field> extraction(Desktop desktop, String page) {
    List<String> sources =
        new ArrayList<>(List.of(RoiSource.AUTO, RoiSource.MANAGER, RoiSource.OVERLAY));
    sources.addAll(desktop.stillTitles());
    return List.of(
        Field.text(
                ROIS,
                "ROIs",
                "Where a movie's cells are outlined: manager (the ROI Manager), overlay, a ROI zip,"
                    + " or a label image. auto takes the ROI Manager, or the overlay if that is"
                    + " empty. ROI groups become blocks.")
            .byDefault(RoiSource.AUTO)
            .offering(sources)
            .browsing(Field.Browse.FILE),
        Field.text(
                CHANNEL,
                "Colour channel",
                "The channel of a hyperstack to read, from 1. By default, the one on show.")
            .as(Option.Kind.INTEGER)
            .on(page),
        Field.text(
                SLICE,
                "Slice",
                "The depth of a hyperstack to read, from 1, for ROIs that have none of their own."
                    + " By default, the one on show.")
            .as(Option.Kind.INTEGER)
            .on(page));
  }

  static Field arrows() {
    return Field.text(
            ARROWS,
            "Arrows show",
            "The measure whose significant links are drawn on the movie. auto takes the first; none"
                + " draws nothing.")
        .byDefault(AUTO)
        .offering(List.of(AUTO, NONE))
        .on(Field.OUTPUT);
  }

  /** Which windows a result opens. */
  static List<Field> display() {
    List<String> amounts = List.of(MAIN, ALL, NONE);
    return List.of(
        Field.text(
                TABLES,
                "Open tables",
                "main opens the step's answer, the diagnostics if one failed, and tables that an"
                    + " option asked for.")
            .as(Option.Kind.CHOICE)
            .offering(amounts)
            .byDefault(MAIN)
            .on(Field.OUTPUT),
        Field.text(
                PLOTS,
                "Open plots",
                "main opens the most telling plots; all adds every figure of the report.")
            .as(Option.Kind.CHOICE)
            .offering(amounts)
            .byDefault(MAIN)
            .on(Field.OUTPUT),
        Field.text(
                RESULTS,
                "Copy to Results",
                "The table, such as edges or spectra, to put in the Results window for a macro to"
                    + " read. auto leaves that window alone, but without a screen puts the main"
                    + " table there.")
            .byDefault(AUTO)
            .offering(List.of(AUTO, NONE))
            .on(Field.OUTPUT));
  }
}
