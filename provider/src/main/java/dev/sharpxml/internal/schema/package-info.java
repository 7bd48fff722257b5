/** Describes the model as XSD. */
@NullMarked
package dev.sharpxml.internal.schema;

import org.jspecify.annotations.NullMarked;
