/** Turns described classes into Java source, and writes its files. */
@NullMarked
package dev.sharpxml.importer.internal.print;

import org.jspecify.annotations.NullMarked;
