/** What .NET's XmlSerializer makes of a type: which members it takes, and what it refuses. It knows nothing of Java. */
@NullMarked
package dev.sharpxml.importer.internal.assembly.rules;

import org.jspecify.annotations.NullMarked;
