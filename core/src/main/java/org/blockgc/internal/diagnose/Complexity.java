package org.blockgc.internal.diagnose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.blockgc.data.Message;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.options.Criterion;

/** Whether the data can carry the order, and whether the search for it ran out of room. */
final class Complexity {
  private static final double ROWS_PER_COEFFICIENT = 10;
  private static final double ROWS_WITH_RIDGE = 2;
  private static final double MOST_CHANCE = 0.25;
  private static final int MANY_COEFFICIENTS = 100;

  private Complexity() {}

  static List<Diagnostic> of(Evidence evidence) {
    boolean searched = FitOptions.criterion(evidence.values()).isPresent();
    List<Diagnostic> results = new ArrayList<>(List.of(samples(evidence)));
    if (searched) {
      results.add(edge(evidence));
    }
    if (evidence.grouped() && evidence.model().blocks().nodes().size() > 1) {
      results.add(blockSize(evidence));
    }
    return results;
  }

  /** Chance alone gives a link between the two largest blocks a value near 1 − exp(−statistic). */
  private static Diagnostic blockSize(Evidence evidence) {
    List<Node> largest =
        evidence.model().blocks().nodes().stream()
            .sorted(Comparator.comparingInt(node -> -node.size()))
            .toList();
    long coefficients = (long) evidence.order() * largest.get(0).size() * largest.get(1).size();
    double share = (double) coefficients / evidence.rowsPerFit();
    String subject = largest.get(0).name() + " and " + largest.get(1).name();
    return Diagnostic.judged(
        Check.BLOCK_SIZE,
        subject,
        share,
        share < MOST_CHANCE || coefficients < MANY_COEFFICIENTS,
        Message.of(
            "The blocks are too large for their links to show: one between ",
            subject,
            " spreads over ",
            Words.count(coefficients, "coefficient"),
            ", so chance alone drives its value towards the ceiling, and weak links are missed."
                + " Give ",
            OptionName.COMPONENTS.with(1),
            " or 2."));
  }

  private static Diagnostic samples(Evidence evidence) {
    double ratio = 1 / evidence.load();
    boolean ridge = evidence.model().ridge() > 0;
    double wanted = ridge ? ROWS_WITH_RIDGE : ROWS_PER_COEFFICIENT;
    Message remedies =
        Message.of(
            evidence.model().windowed()
                ? Message.of("a wider ", OptionName.WINDOW)
                : Message.of("a longer recording"),
            evidence.order() > 1 ? Message.of(", or a lower ", OptionName.ORDER) : Message.EMPTY,
            ", or ",
            evidence.grouped()
                ? Message.of(
                    "fewer channels with ", OptionName.COMPONENTS, " or ", OptionName.EXCLUDE)
                : Message.of(
                    OptionName.BLOCKS.with("auto"),
                    " with ",
                    OptionName.COMPONENTS.with(1),
                    ", or ",
                    OptionName.EXCLUDE));
    return Diagnostic.judged(
        Check.SAMPLES_PER_COEFFICIENT,
        Diagnostic.ALL,
        ratio,
        ratio >= wanted,
        Message.of(
            "There are only ",
            Words.exact(Math.floor(10 * ratio) / 10),
            " samples for each coefficient of a channel, where ",
            Words.exact(wanted),
            " are advised, so values are inflated and weak links are missed. Use ",
            remedies,
            "."));
  }

  private static Diagnostic edge(Evidence evidence) {
    int tried = evidence.model().criteria().size();
    boolean atOption = tried >= evidence.values().get(FitOptions.MAX_ORDER);
    Message remedy =
        atOption
            ? Message.of(
                "Raise ",
                OptionName.MAX_ORDER,
                ", or ",
                OptionName.DOWNSAMPLE,
                " if the traces are sampled much faster than they change.")
            : Message.of(
                "The data carry no higher order: use fewer channels (",
                OptionName.COMPONENTS,
                "), or see whether the links hold at another ",
                OptionName.ORDER,
                ".");
    Optional<Criterion> chooser = evidence.model().chosenBy(evidence.values());
    boolean lenient = chooser.equals(Optional.of(Criterion.AIC)) && tried > 1;
    return Diagnostic.judged(
        Check.ORDER,
        Diagnostic.ALL,
        evidence.order(),
        evidence.order() < tried || chooser.isEmpty(),
        Message.of(
            "The chosen order, ",
            evidence.order(),
            ", is the highest that was tried, so the best may lie beyond it. ",
            remedy,
            lenient
                ? Message.of(" ", OptionName.ORDER.with(Criterion.BIC), " prefers shorter models.")
                : Message.EMPTY));
  }
}
