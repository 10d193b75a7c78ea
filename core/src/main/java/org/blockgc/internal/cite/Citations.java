package org.blockgc.internal.cite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps track of what a text has cited. */
public final class Citations {
  private final Set<Reference> cited = new HashSet<>();

  /** Such as " (Granger, 1969)", with its leading space. */
  public String of(Reference reference) {
    return of("", List.of(reference));
  }

  /** The same after an abbreviation; either may be empty. */
  public String of(String abbreviation, List<Reference> references) {
    cited.addAll(references);
    List<String> parts =
        new ArrayList<>(abbreviation.isEmpty() ? List.of() : List.of(abbreviation));
    references.forEach(reference -> parts.add(reference.citation()));
    return parts.isEmpty() ? "" : " (" + String.join("; ", parts) + ")";
  }

  /** In alphabetical order. */
  public List<String> entries() {
    return cited.stream().map(Reference::entry).sorted().toList();
  }
}
