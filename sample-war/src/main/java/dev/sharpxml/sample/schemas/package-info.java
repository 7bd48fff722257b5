/** The schemas from which a .NET partner generates its classes. */
@NullMarked
package dev.sharpxml.sample.schemas;

import org.jspecify.annotations.NullMarked;
