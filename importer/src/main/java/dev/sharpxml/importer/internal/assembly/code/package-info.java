/** Turns the values and tests that were found in method bodies into Java code. */
@NullMarked
package dev.sharpxml.importer.internal.assembly.code;

import org.jspecify.annotations.NullMarked;
