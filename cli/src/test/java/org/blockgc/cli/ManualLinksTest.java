package org.blockgc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the manual points to is there, and nothing in it is out of reach. */
class ManualLinksTest {
  private static final Path ROOT = Path.of("..");
  private static final Path STUDIES =
      ROOT.resolve("benchmarks/src/main/java/org/blockgc/benchmarks");
  private static final Pattern CODE = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
  private static final Pattern STUDY = Pattern.compile("benchmarks/run\\s+(\\w+\\.\\w+)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsToAFileAndEachAnchorToAHeading(Path page) throws IOException {
    for (String link : found(LINK, prose(page))) {
      Path target = target(page, link);
      assertThat(target).as(link).exists();
      if (link.contains("#")) {
        assertThat(anchors(target)).as(link).contains(link.substring(link.indexOf('#') + 1));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachStudyThatIsNamedExists(Path page) throws IOException {
    for (String study : found(STUDY, Files.readString(page))) {
      assertThat(STUDIES.resolve(study.replace('.', '/') + ".java")).exists();
    }
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    List<Path> pages = pages();
    assertThat(targets(pages.get(0))).containsAll(pages.subList(1, pages.size()));
  }

  @Test
  void everyPictureIsShown() throws IOException {
    List<Path> linked = new ArrayList<>();
    for (Path page : pages()) {
      linked.addAll(targets(page));
    }
    try (Stream<Path> pictures = Files.list(ROOT.resolve("docs/images"))) {
      assertThat(pictures).isNotEmpty().isSubsetOf(linked);
    }
  }

  private static List<Path> targets(Path page) throws IOException {
    return found(LINK, prose(page)).stream().map(link -> target(page, link)).toList();
  }

  private static Path target(Path page, String link) {
    return link.startsWith("#")
        ? page
        : page.resolveSibling(link.replaceFirst("#.*", "")).normalize();
  }

  /** As GitHub spells them, and Fiji's help does too. */
  private static List<String> anchors(Path page) throws IOException {
    return found(HEADING, prose(page)).stream()
        .map(text -> text.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return CODE.matcher(Files.readString(page)).replaceAll("");
  }

  private static List<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
