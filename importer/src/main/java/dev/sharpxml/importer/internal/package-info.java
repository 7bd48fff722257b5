/** Runs one import, from its files to its sources. */
@NullMarked
package dev.sharpxml.importer.internal;

import org.jspecify.annotations.NullMarked;
