/** Builds the model from annotations, overrides or conventions. */
@NullMarked
package dev.sharpxml.internal.introspect;

import org.jspecify.annotations.NullMarked;
