package org.blockgc.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.blockgc.internal.cite.Citations;
import org.blockgc.internal.cite.MethodsText;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.figure.ShownLinks;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.fit.Window;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.MeasureOptions;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.store.Product;
import org.blockgc.options.Criterion;

/** A paragraph for a paper that says what was really done, with its references. */
final class Methods {
  private final Findings findings;
  private final Values values;
  private final VarModel model;
  private final Citations cite = new Citations();

  private Methods(Findings findings) {
    this.findings = findings;
    values = findings.values();
    model = findings.edges().spectra().model();
  }

  static MethodsText of(Findings findings, List<ShownLinks> measures, String comparison) {
    Methods methods = new Methods(findings);
    List<String> sentences = new ArrayList<>();
    sentences.add(methods.data(measures));
    sentences.addAll(methods.preparation());
    sentences.addAll(methods.fit());
    sentences.addAll(methods.measures(measures));
    sentences.addAll(
        new TestMethods(findings.values(), methods.cite).sentences(measures, findings.edges()));
    sentences.add(comparison);
    sentences.removeIf(String::isEmpty);
    return new MethodsText(sentences, methods.cite.entries());
  }

  static void write(Page page, MethodsText text, Findings findings) {
    page.section("Methods")
        .note(
            "For a paper. One click selects the paragraph; the file settings.json has every option,"
                + " and replays the run.");
    page.quote(text.paragraph()).heading("References").references(text.references());
    String hash = findings.prepared().before().hash();
    if (!hash.isEmpty()) {
      page.note("SHA-256 of the input: " + hash);
    }
  }

  /** Such as "a, b and c", however many. */
  static String all(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  private String data(List<ShownLinks> measures) {
    Blocks blocks = model.blocks();
    return (measures.stream().anyMatch(links -> links.measure().hypothesis().directed())
            ? "Granger causality" + cite.of(Reference.GRANGER)
            : "Dependence between signals")
        + " was analysed with BlockGC "
        + Product.version()
        + ", on "
        + Background.channels(blocks, findings.prepared())
        + " ("
        + Background.samples(findings.prepared(), model.rate())
        + ")"
        + (blocks.condition().length > 0
            ? ", conditioned on " + Words.list(blocks.names(blocks.condition()))
            : "")
        + ".";
  }

  private List<String> preparation() {
    List<String> lines = new ArrayList<>();
    findings.prepared().clauses().forEach(step -> lines.add(MethodsText.clause(step.text(cite))));
    if (!lines.isEmpty()) {
      lines.add(0, "The traces were prepared as follows:");
    }
    return lines;
  }

  private List<String> fit() {
    String method =
        model.ridge() == 0
            ? "least squares"
            : "ridge regression (penalty "
                + Words.rounded(model.ridge())
                + (FitOptions.penalty(values).isEmpty()
                    ? ", chosen by cross-validation in time order)"
                    : ")");
    String criterion = model.chosenBy(values).map(this::title).orElse("");
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "A vector autoregressive model"
            + cite.of(Reference.LUTKEPOHL)
            + " of order "
            + model.process().order()
            + " was fitted by "
            + method
            + " to the mean-centred traces.");
    if (!criterion.isEmpty() && !model.criteria().isEmpty()) {
      sentences.add(
          "The order was chosen by the "
              + criterion
              + " among orders up to "
              + model.criteria().get(model.criteria().size() - 1).order()
              + (Background.orderAdvised(findings)
                  ? ", as the checks of the model advised."
                  : "."));
    }
    if (criterion.isEmpty() && Background.orderAdvised(findings)) {
      sentences.add(
          "The order was set by the checks of the model, which failed at that of the information"
              + " criteria.");
    }
    List<Window> windows = model.windows();
    if (!windows.isEmpty()) {
      sentences.add(
          "A model of that order was then fitted to each of "
              + Words.count(windows.size(), "window")
              + " of "
              + Words.count(windows.get(0).length(), "sample")
              + (windows.size() > 1
                  ? ", "
                      + Words.count(windows.get(1).start() - windows.get(0).start(), "sample")
                      + " apart"
                  : "")
              + (findings.prepared().timeline().repeatCount() > 1 ? ", across all trials." : "."));
    }
    return sentences;
  }

  private String title(Criterion criterion) {
    return switch (criterion) {
      case AIC -> "Akaike information criterion" + cite.of(Reference.AKAIKE);
      case BIC -> "Bayesian information criterion";
      case HQ -> "Hannan–Quinn criterion";
      case AUTO -> "";
    };
  }

  private List<String> measures(List<ShownLinks> measures) {
    List<String> names = new ArrayList<>();
    for (ShownLinks links : measures.stream().filter(links -> !links.terms().zeroLag()).toList()) {
      String label = links.terms().label();
      names.add(
          links.measure().title()
              + cite.of(
                  links.measure().title().contains(label) ? "" : label,
                  links.measure().references()));
    }
    List<String> sentences = new ArrayList<>();
    sentences.add("From the model we computed " + all(names) + ".");
    if (measures.stream().anyMatch(links -> links.measure().is(MeasureDescription.Trait.NOISE))) {
      sentences.add(
          switch (values.get(MeasureOptions.NOISE)) {
            case DIAGONAL -> "The noise covariance was taken as diagonal.";
            case BLOCK -> "The noise covariance was taken as block-diagonal.";
            case EXTENDED ->
                "The noise covariance was read as zero-lag effects, by Cholesky decomposition in"
                    + " the order of the blocks"
                    + cite.of(Reference.FAES_2010)
                    + ".";
          });
    }
    if (measures.stream().anyMatch(links -> links.measure().name().equals("new-causality-total"))) {
      sentences.add(
          "Routes of up to "
              + Words.count(values.get(MeasureOptions.ROUTE_LENGTH), "link")
              + " were followed.");
    }
    if (!values.get(MeasureOptions.PAIRS).isEmpty()) {
      sentences.add("Only chosen pairs were analysed (" + values.get(MeasureOptions.PAIRS) + ").");
    }
    measures.stream()
        .filter(ShownLinks::spectral)
        .findFirst()
        .ifPresent(links -> sentences.add(frequencies(links)));
    return sentences;
  }

  private static String frequencies(ShownLinks links) {
    double[] grid = links.spectra().frequencies();
    return "Spectra were evaluated at "
        + Words.number(grid.length)
        + " frequencies from 0 to "
        + links.units().frequency(grid[grid.length - 1])
        + ", and averaged over "
        + (links.banded()
            ? (links.bands().size() == 1 ? "the band " : "the bands ")
                + all(links.bands().stream().map(links.units()::band).toList())
            : "all of them")
        + ".";
  }
}
