/** What a node can be told: its fields, taken from the core's options, and their values. */
@NullMarked
package org.blockgc.knime.form;

import org.jspecify.annotations.NullMarked;
