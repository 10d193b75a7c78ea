package org.blockgc.fiji;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.blockgc.Options;
import org.blockgc.fiji.help.Manual;
import org.blockgc.fiji.task.MacroHost;
import org.junit.jupiter.api.Test;

/** The manual inside the packaged jar. */
class ManualIT {
  private static final String PAGE = Manual.html("fiji.md").orElseThrow();

  @Test
  void eachDialogsHelpOpensAHeadingThatExists() {
    assertThat(MacroHost.sections())
        .isNotEmpty()
        .allSatisfy(section -> assertThat(PAGE).contains("<a name='" + section + "'>"));
  }

  @Test
  void itsPicturesAndThePagesThatItLinksToAreInTheJar() {
    assertThat(found("<img src=\"(.*?)\""))
        .isNotEmpty()
        .allMatch(source -> source.contains("/manual/images/"));
    assertThat(found("href=\"([\\w-]+\\.md)"))
        .isNotEmpty()
        .allMatch(page -> Manual.html(page).isPresent());
  }

  @Test
  void theGlossaryOpensAtTheTermInAFieldsLabel() {
    assertThat(Manual.term(Options.named("order").label())).isEqualTo("model-order");
    assertThat(Manual.term(Options.named("surrogates").label())).isEqualTo("surrogate");
    assertThat(Manual.term("Results folder")).isEmpty();
    assertThat(Manual.html("glossary.md").orElseThrow()).contains("<a name='model-order'>");
  }

  private static List<String> found(String pattern) {
    return Pattern.compile(pattern).matcher(PAGE).results().map(match -> match.group(1)).toList();
  }
}
