/** Values that are text: how each is printed and parsed. */
@NullMarked
package dev.sharpxml.internal.scalar;

import org.jspecify.annotations.NullMarked;
