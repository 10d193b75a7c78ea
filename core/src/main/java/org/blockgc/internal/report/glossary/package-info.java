/** The manual's glossary, and the links of a page to it. */
@NullMarked
package org.blockgc.internal.report.glossary;

import org.jspecify.annotations.NullMarked;
