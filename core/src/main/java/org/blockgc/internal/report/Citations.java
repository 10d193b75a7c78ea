package org.blockgc.internal.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Keeps track of what a text has cited. */
final class Citations {
  private final Set<Reference> cited = EnumSet.noneOf(Reference.class);

  /** Such as " (Granger, 1969)", with its leading space. */
  String of(Reference reference) {
    return of("", List.of(reference));
  }

  /** The same after an abbreviation; either may be empty. */
  String of(String abbreviation, List<Reference> references) {
    cited.addAll(references);
    List<String> parts =
        new ArrayList<>(abbreviation.isEmpty() ? List.of() : List.of(abbreviation));
    references.forEach(reference -> parts.add(reference.citation()));
    return parts.isEmpty() ? "" : " (" + String.join("; ", parts) + ")";
  }

  List<String> entries() {
    return cited.stream().map(Reference::entry).toList();
  }
}
