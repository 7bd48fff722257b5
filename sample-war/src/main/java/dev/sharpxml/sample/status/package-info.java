/** Loosely shaped data, mapped by convention. */
@NullMarked
package dev.sharpxml.sample.status;

import org.jspecify.annotations.NullMarked;
