/** Reads and rewrites captured documents with the user's classes, and finds what differs. */
@NullMarked
package dev.sharpxml.importer.internal.verify;

import org.jspecify.annotations.NullMarked;
