/** Reads .NET assemblies, as ECMA-335 lays them out. It knows nothing of XML, and trusts no number in a file. */
@NullMarked
package dev.sharpxml.importer.internal.metadata;

import org.jspecify.annotations.NullMarked;
