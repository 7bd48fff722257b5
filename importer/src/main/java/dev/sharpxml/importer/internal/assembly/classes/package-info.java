/** Describes the Java class for each type of a model: its annotations, its Javadoc, and its stand-ins. */
@NullMarked
package dev.sharpxml.importer.internal.assembly.classes;

import org.jspecify.annotations.NullMarked;
