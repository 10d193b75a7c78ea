package org.blockgc.cli;

import static org.blockgc.options.Step.FIT;
import static org.blockgc.options.Step.MEASURE;
import static org.blockgc.options.Step.PREPARE;
import static org.blockgc.options.Step.READ;
import static org.blockgc.options.Step.SIMULATE;
import static org.blockgc.options.Step.STUDY;
import static org.blockgc.options.Step.TEST;

import java.util.List;
import java.util.stream.Stream;
import org.blockgc.Options;
import org.blockgc.Settings;
import org.blockgc.cli.Command.Operand;
import org.blockgc.options.Option;

/** Every command, with its help. */
final class Commands {
  private static final Operand INPUT =
      new Operand(
          "INPUT",
          false,
          "The traces: a table (CSV, TSV, Excel, Fiji's Multi Measure, a microscope's export), a"
              + " Suite2p folder, or an NPY, MAT, NWB, CaImAn, EDF, BrainVision or EEGLAB file.");
  private static final Operand MODEL =
      new Operand("MODEL", false, "A model.json, from fit or analyze or written by hand.");

  static final List<Command> ALL =
      List.of(
          new Command(
              "demo",
              "Analyze a simulated recording whose wiring is known",
              "Prints the links found beside the true ones, and writes what analyze writes.",
              List.of(),
              List.of(SIMULATE, PREPARE, FIT, MEASURE, TEST),
              DemoCommand.settings(),
              List.of("", "--seed 7 --out demo"),
              DemoCommand::run),
          new Command(
              "inspect",
              "Show what would be read from a file, and fit nothing",
              "Prints the channels, the rate, what is left out and the first values. Writes"
                  + " channels.csv and a picture of the traces, traces-as-read.png and .svg.",
              List.of(INPUT),
              List.of(READ),
              Settings.defaults(),
              List.of("traces.csv", "session.nwb --dataset DfOverF --out look"),
              InspectCommand::run),
          new Command(
              "analyze",
              "Find the links in a recording: prepare, fit, measure and test",
              "Prints the significant links. Writes report.html, which is the place to start, and"
                  + " edges.csv, nodes.csv, network.graphml, spectra.csv, time-domain.csv,"
                  + " orders.csv, diagnostics.csv, methods-paragraph.txt, model.json, settings.json"
                  + " and figures/. With --epochs, comparison.csv says what changed between them.",
              List.of(INPUT),
              List.of(READ, PREPARE, FIT, MEASURE, TEST),
              Settings.defaults(),
              List.of(
                  "traces.csv --rate 4 --blocks 'V1=V1*;M2=M2*' --out results",
                  "suite2p/plane0 --rate 30 --preset calcium --out results",
                  "traces.csv --epochs 'before=1-3000;drug=3601-' --out change",
                  "eeg.edf --bands 'theta=4-8,alpha=8-13' --measures gpdc",
                  "other.csv --settings results/settings.json --out other"),
              RecordingCommands::analyze),
          new Command(
              "blocks",
              "Find the groups of cells that are active together",
              "Writes blocks.csv, which --blocks reads, and a figure of the traces sorted by group."
                  + " analyze does the same by itself with --blocks auto.",
              List.of(INPUT),
              List.of(READ, PREPARE),
              Settings.defaults(),
              List.of(
                  "traces.csv --rate 10 --preset calcium --out groups",
                  "traces.csv --blocks auto:4"),
              RecordingCommands::blocks),
          new Command(
              "fit",
              "Prepare a recording and fit a VAR model to it",
              "Writes model.json, orders.csv and diagnostics.csv.",
              List.of(INPUT),
              List.of(READ, PREPARE, FIT),
              Settings.defaults(),
              List.of("traces.csv --rate 4 --blocks 'V1=V1*;M2=M2*' --out fit"),
              RecordingCommands::fit),
          new Command(
              "measure",
              "Compute a model's measures, without testing them",
              "Writes spectra.csv, edges.csv and time-domain.csv.",
              List.of(MODEL),
              List.of(MEASURE),
              Settings.defaults(),
              List.of("fit/model.json --bands 'slow=0-0.5,fast=0.5-2' --out bands"),
              RecordingCommands::measure),
          new Command(
              "test",
              "Test the links of a saved model on its traces",
              "The traces are read and prepared as the model records. Writes what analyze writes.",
              List.of(MODEL, INPUT),
              List.of(READ, MEASURE, TEST),
              Settings.defaults(),
              List.of("fit/model.json traces.csv --null cft --out tested"),
              RecordingCommands::test),
          new Command(
              "simulate",
              "Make traces with known wiring",
              "Writes traces.csv, blocks.csv and truth.csv.",
              List.of(new Operand("SYSTEM", false, "One of the systems below, or a model.json.")),
              List.of(SIMULATE),
              Settings.defaults(),
              List.of(
                  "faes2013 --samples 500 --out simulated",
                  "fit/model.json --samples 200 --trials 30 --seed 1"),
              RecordingCommands::simulate),
          new Command(
              "batch",
              "Analyze many recordings, and summarize each link over them",
              "Writes a folder for each recording, and beside those the study's report.html,"
                  + " group.csv, recordings.csv and edges.csv; with --design or epochs,"
                  + " comparison.csv too. A recording that fails does not stop"
                  + " the rest, but makes the exit status 1. Run the same command again to resume:"
                  + " it skips what is finished with the same input and settings.",
              List.of(
                  new Operand(
                      "INPUT",
                      true,
                      "The recordings, each as analyze takes it, or a folder that holds them.")),
              List.of(READ, PREPARE, FIT, MEASURE, TEST, STUDY),
              Settings.defaults(),
              List.of(
                  "data/*.csv --rate 4 --blocks 'V1=V1*;M2=M2*' --out study",
                  "data --preset calcium --design design.csv --out study",
                  "mouse*/suite2p/plane0 --settings pilot/settings.json"),
              StudyCommands::batch),
          new Command(
              "summarize",
              "Summarize each link over analyses that are finished",
              "Writes the study's report.html, group.csv, recordings.csv and edges.csv, as batch"
                  + " does. --alpha and --correction apply to the comparisons, and to the test"
                  + " between directions.",
              List.of(
                  new Operand(
                      "RESULTS",
                      true,
                      "Folders that analyze wrote, a folder of such folders, or tables of edges. A"
                          + " recording takes its folder's name, unless a column recording names"
                          + " it.")),
              List.of(TEST, STUDY),
              Stream.of("alpha", "correction", "design").map(Options::named).toList(),
              Settings.defaults(),
              List.of("study/control* --out control", "study --design design.csv --out groups"),
              StudyCommands::summarize));

  private Commands() {}

  /** The commands that take an option of the core. */
  static List<String> taking(Option option) {
    return ALL.stream().filter(c -> c.options().contains(option)).map(Command::name).toList();
  }
}
