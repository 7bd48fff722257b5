/** The commands of sharpxml.jar. */
@NullMarked
package dev.sharpxml.importer.internal.command;

import org.jspecify.annotations.NullMarked;
