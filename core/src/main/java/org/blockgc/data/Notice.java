package org.blockgc.data;

/**
 * Something that the user should know about a result.
 *
 * @param warning whether it puts the result in doubt
 * @param text one or two plain sentences
 */
public record Notice(boolean warning, String text) {}
