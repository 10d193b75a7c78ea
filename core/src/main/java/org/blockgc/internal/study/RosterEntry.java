package org.blockgc.internal.study;

import java.util.List;
import org.blockgc.data.Message;

/**
 * What is known of a recording besides its edges.
 *
 * @param failedChecks the names of the diagnostics that it failed
 * @param error why it has no results, or empty
 */
public record RosterEntry(String name, List<String> failedChecks, Message error) {}
