/** The command line: it binds arguments to options, calls the core, and prints. */
@NullMarked
package org.blockgc.cli;

import org.jspecify.annotations.NullMarked;
