/** Attributes, a namespace, and wrapped and flat lists, in both directions. */
@NullMarked
package dev.sharpxml.sample.cities;

import org.jspecify.annotations.NullMarked;
