package org.blockgc.fiji.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What a dialog asks.
 *
 * @param section the heading of the manual that Help opens
 * @param initial the values to start with, in place of the defaults
 * @param suggestions values that follow from other fields', and are set when those change
 * @param check throws for values that cannot be taken
 */
public record Question(
    String title,
    String introduction,
    String section,
    List<CommandField> fields,
    Map<String, String> initial,
    UnaryOperator<Map<String, String>> suggestions,
    Supplier<Optional<SidePanel>> sidePanel,
    Consumer<Map<String, String>> check) {}
