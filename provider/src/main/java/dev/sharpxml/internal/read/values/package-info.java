/** From events to values, as the model says. */
@NullMarked
package dev.sharpxml.internal.read.values;

import org.jspecify.annotations.NullMarked;
