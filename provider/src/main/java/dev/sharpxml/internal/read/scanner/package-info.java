/** From bytes straight to events, for plain, well-formed UTF-8. It refuses nothing: it stops, and Woodstox goes on. */
@NullMarked
package dev.sharpxml.internal.read.scanner;

import org.jspecify.annotations.NullMarked;
