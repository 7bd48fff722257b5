/** Calls into the user's classes: getters, setters, constructors and collections. */
@NullMarked
package dev.sharpxml.internal.access;

import org.jspecify.annotations.NullMarked;
