/** Describes the Java classes for compiled schemas. */
@NullMarked
package dev.sharpxml.importer.internal.schema;

import org.jspecify.annotations.NullMarked;
