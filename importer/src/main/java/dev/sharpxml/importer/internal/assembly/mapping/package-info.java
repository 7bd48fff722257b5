/** Decides the Java counterpart of each .NET type and member: its package, its name and its type. */
@NullMarked
package dev.sharpxml.importer.internal.assembly.mapping;

import org.jspecify.annotations.NullMarked;
