/** Facts about XML and Java that every other package needs. */
@NullMarked
package dev.sharpxml.internal.support;

import org.jspecify.annotations.NullMarked;
