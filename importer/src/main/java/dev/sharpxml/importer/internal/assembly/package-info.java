/** Imports a compiled .NET assembly: finds the roots, has their model checked, and has its classes described. */
@NullMarked
package dev.sharpxml.importer.internal.assembly;

import org.jspecify.annotations.NullMarked;
