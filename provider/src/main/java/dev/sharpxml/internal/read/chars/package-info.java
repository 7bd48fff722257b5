/** From bytes to characters: encodings, and what is checked before a parser sees it. */
@NullMarked
package dev.sharpxml.internal.read.chars;

import org.jspecify.annotations.NullMarked;
