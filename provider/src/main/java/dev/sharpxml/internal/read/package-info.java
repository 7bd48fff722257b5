/** Carries the model out on a parser's events, within the limits. */
@NullMarked
package dev.sharpxml.internal.read;

import org.jspecify.annotations.NullMarked;
