/** Describes Java classes. It knows nothing of .NET, of XSD, or of how they are printed. */
@NullMarked
package dev.sharpxml.importer.internal.source;

import org.jspecify.annotations.NullMarked;
