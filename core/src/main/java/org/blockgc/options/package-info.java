/**
 * The choices that options take, and what a front end needs to know of an option. Supported API.
 */
@NullMarked
package org.blockgc.options;

import org.jspecify.annotations.NullMarked;
