/** Runs inside a server's own JVM, where none of SharpXml is on the class path. */
@NullMarked
package dev.sharpxml.itests.server;

import org.jspecify.annotations.NullMarked;
