package org.blockgc.internal.prepare;

import org.blockgc.internal.cite.Citations;

/** What a step did to the traces, in the past tense, for a methods section. */
public interface Clause {
  String text(Citations cite);
}
