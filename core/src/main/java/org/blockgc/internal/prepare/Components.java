package org.blockgc.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Parsing;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;

/**
 * How many principal components each block keeps.
 *
 * @param count the most
 * @param share of the block's variance, after which no more are kept
 */
record Components(int count, double share) {
  static final Components OFF = new Components(0, 0);
  static final Components AUTO = new Components(-1, 0);

  /** A link between larger blocks spreads over so many coefficients that chance drowns it. */
  private static final int LARGEST_WHOLE = 8;

  /**
   * A signal of which each cell has little shows only when they are pooled, even if they are few.
   */
  private static final int LARGEST_WHOLE_TOGETHER = 5;

  private static final double TOGETHER = 1.4;
  private static final double NEAR_COPIES = 0.6;
  private static final double TOGETHER_SECONDS = 0.5;

  private static final int MOST_CHANNELS = 1000;
  private static final int SAMPLES_PER_CHANNEL = 20;
  private static final int MOST_SHARED = 3;

  /** The share of the mean that the components may miss. */
  private static final double MISSED_MEAN = 0.5;

  /** Less than this share of a variance is taken for the rounding of a stored file. */
  private static final double NOTHING_NEW = 1e-7;

  private record Kept(List<Channel> channels, double share) {}

  static Components parse(String text) {
    if (text.endsWith("%")) {
      String percent = text.substring(0, text.length() - 1);
      return new Components(Integer.MAX_VALUE, Parsing.number(percent, 1, 100) / 100);
    }
    if (text.equalsIgnoreCase("all")) {
      return new Components(Integer.MAX_VALUE, 1);
    }
    if (text.equalsIgnoreCase("auto")) {
      return AUTO;
    }
    if (text.equalsIgnoreCase("off")) {
      return OFF;
    }
    if (!text.matches("\\d+")) {
      throw new BlockGcException(
          "'"
              + text
              + "' is not known. Give a number such as 2, a share such as 90%, all, auto or off.");
    }
    int count = Parsing.integer(text, 0, Integer.MAX_VALUE);
    return count == 0 ? OFF : new Components(count, 1);
  }

  /** Replaces the blocks that call for it, and says what became of each. */
  List<Reduction> apply(Draft draft, boolean advised, Job job) {
    if (equals(OFF) || (equals(AUTO) && !advised)) {
      return List.of();
    }
    Map<String, List<Channel>> blocks = draft.blocks();
    blocks
        .values()
        .removeIf(members -> members.size() == 1 || (equals(AUTO) && !tooLarge(members, draft)));
    List<Reduction> reductions = new ArrayList<>();
    blocks.forEach(
        (block, members) -> {
          job.report("Reducing blocks", (double) reductions.size() / blocks.size());
          double[][] units =
              job.map(members.size(), c -> Samples.unit(members.get(c).values()))
                  .toArray(double[][]::new);
          Kept kept =
              equals(AUTO) ? shared(block, units, draft, job) : strongest(block, units, draft, job);
          draft.remove(members);
          kept.channels().forEach(draft::add);
          reductions.add(
              new Reduction(block, members.size(), kept.channels().size(), kept.share()));
        });
    if (!reductions.isEmpty()) {
      tell(reductions, draft, job);
    }
    if (!equals(AUTO)) {
      if (reductions.isEmpty()) {
        job.inform(
            "Every block is one channel, so ",
            OptionName.COMPONENTS,
            " only drops redundant channels.");
      }
      dropRedundant(draft, job);
    }
    return List.copyOf(reductions);
  }

  private static boolean tooLarge(List<Channel> members, Draft draft) {
    boolean crowded =
        draft.channels().size() > Math.min(MOST_CHANNELS, draft.samples() / SAMPLES_PER_CHANNEL);
    return crowded
        || members.size() > LARGEST_WHOLE
        || (members.size() > LARGEST_WHOLE_TOGETHER && faintlyTogether(members, draft));
  }

  /**
   * Whether the cells' sum, over short stretches, varies much more than strangers' and less than
   * copies'.
   */
  private static boolean faintlyTogether(List<Channel> members, Draft draft) {
    int width = (int) Math.max(2, Math.round(TOGETHER_SECONDS * draft.likelyRate()));
    double[] sum = new double[Math.max(1, draft.samples() / width)];
    for (Channel cell : members) {
      double[] stretches = new double[sum.length];
      Arrays.setAll(
          stretches,
          i -> Dense.total(cell.values(), i * width, Math.min(draft.samples(), (i + 1) * width)));
      Dense.addScaled(sum, 1, Samples.unit(stretches), 0, sum.length);
    }
    double ratio = Dense.dot(sum, sum) / members.size();
    return ratio > TOGETHER && ratio < NEAR_COPIES * members.size();
  }

  private void tell(List<Reduction> reductions, Draft draft, Job job) {
    String kept =
        Words.list(
            reductions.stream()
                .map(
                    r ->
                        "%s of %s in %s (%s%% of its variance)"
                            .formatted(
                                r.components(),
                                r.channels(),
                                r.block(),
                                Words.rounded(100 * r.share())))
                .toList());
    if (equals(AUTO)) {
      job.inform(
          "Large blocks hide their links, so they were reduced to the components that their cells"
              + " share: ",
          kept,
          ". ",
          OptionName.COMPONENTS.with("off"),
          " keeps every cell.");
      draft.did(
          "each large block was replaced by the principal components of its standardised channels that exceed chance (at most %s), and by their mean where those missed it"
              .formatted(MOST_SHARED));
    } else {
      job.inform("Kept principal components: " + kept + ".");
      draft.did("the standardised channels of each block were replaced by " + described());
    }
  }

  private String described() {
    if (share < 1) {
      return "the principal components that hold "
          + Words.rounded(100 * share)
          + "% of their variance";
    }
    return count == Integer.MAX_VALUE
        ? "their principal components"
        : "at most " + Words.count(count, "principal component");
  }

  private Kept strongest(String block, double[][] units, Draft draft, Job job) {
    int size = units.length;
    Eigen eigen = Eigen.of(TraceProducts.gram(units, job));
    List<Channel> kept = new ArrayList<>();
    double held = 0;
    for (int k = 0;
        k < Math.min(size, count) && held < share && eigen.values()[k] >= NOTHING_NEW;
        k++) {
      job.check();
      held += eigen.values()[k] / size;
      kept.add(component(block, "pc" + (k + 1), eigen.vectors()[k], units, draft));
    }
    return new Kept(kept, held);
  }

  /**
   * The components that are more than chance. Cells that share nothing have none, yet a link
   * between blocks may run through many of them: their mean keeps that.
   */
  private static Kept shared(String block, double[][] units, Draft draft, Job job) {
    SharedPatterns patterns = SharedPatterns.of(units, 0, job);
    List<double[]> loadings = new ArrayList<>();
    List<Channel> kept = new ArrayList<>();
    for (int k = 0; k < Math.min(MOST_SHARED, patterns.beyondChance()); k++) {
      loadings.add(patterns.loadings()[k]);
      kept.add(component(block, "pc" + (k + 1), patterns.loadings()[k], units, draft));
    }
    double[] even = new double[units.length];
    Arrays.fill(even, 1 / Math.sqrt(units.length));
    double missed = Dense.dot(Samples.without(loadings, even), even);
    if (missed > MISSED_MEAN) {
      Arrays.setAll(even, c -> even[c] / Math.sqrt(missed));
      Channel mean = component(block, "mean", even, units, draft);
      // Channels that were referred to their average have no mean.
      if (kept.isEmpty() || Samples.deviation(mean.values()) > Math.sqrt(NOTHING_NEW)) {
        kept.add(mean);
      }
    }
    return new Kept(
        kept,
        kept.stream().mapToDouble(c -> Math.pow(Samples.deviation(c.values()), 2)).sum()
            / units.length);
  }

  private static Channel component(
      String block, String name, double[] loadings, double[][] units, Draft draft) {
    return new Channel(draft.unusedName(block + "." + name), block, scores(loadings, units), null);
  }

  /** In the units of standardised channels, and signed to follow most of them. */
  private static double[] scores(double[] loadings, double[][] units) {
    double[] scores = new double[units[0].length];
    double scale = Math.copySign(Math.sqrt(scores.length), Arrays.stream(loadings).sum());
    for (int c = 0; c < units.length; c++) {
      Dense.addScaled(scores, scale * loadings[c], units[c], 0, scores.length);
    }
    return scores;
  }

  /**
   * A dependence across blocks, as of an average reference, outlasts the components within them.
   */
  private static void dropRedundant(Draft draft, Job job) {
    List<Channel> byRank = new ArrayList<>();
    List<List<Channel>> blocks = List.copyOf(draft.blocks().values());
    int deepest = blocks.stream().mapToInt(List::size).max().orElse(0);
    for (int rank = 0; rank < deepest; rank++) {
      for (List<Channel> block : blocks) {
        if (rank < block.size()) {
          byRank.add(block.get(rank));
        }
      }
    }
    draft.channels().stream().filter(Channel::conditions).forEach(byRank::add);
    if (byRank.size() >= draft.samples()) {
      return; // Chance alone makes so many dependent, and the fit says how many samples they need.
    }
    List<double[]> basis = new ArrayList<>();
    List<Channel> redundant = new ArrayList<>();
    for (Channel channel : byRank) {
      job.check();
      double[] rest = Samples.without(basis, Samples.unit(channel.values()));
      if (Dense.dot(rest, rest) < NOTHING_NEW) {
        redundant.add(channel);
      } else {
        basis.add(Samples.unit(rest));
      }
    }
    if (!redundant.isEmpty()) {
      draft.remove(redundant);
      job.warn(
          "Dropped %s, which the other channels determine exactly. Links that belong to what was"
                  .formatted(Words.list(Draft.names(redundant)))
              + " dropped are credited to those channels.");
      draft.did(Words.count(redundant.size(), "linearly dependent signal") + " left the model");
    }
  }
}
